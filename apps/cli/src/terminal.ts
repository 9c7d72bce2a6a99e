import { writeOutput } from "./output.js";

let showingProgress = false;

/** Names from files must not be able to steer the terminal. */
export function harmless(text: string): string {
  return text.replace(
    /(?!\n)\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Says what is going on, in one line that the next output replaces. Only on a terminal. */
export function progress(text: string): void {
  if (!process.stderr.isTTY || (text === "" && !showingProgress)) return;
  process.stderr.write(`\r\x1b[K${harmless(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  showingProgress = text !== "";
}

type Write = (text: string) => void;

export const writeError: Write = (text) => process.stderr.write(text);

function print(lines: readonly string[], write: Write): void {
  progress("");
  write(lines.map((line) => `${harmless(line)}\n`).join(""));
}

export function warn(text: string): void {
  print([`harpstring: ${text}`], writeError);
}

/** Prints `data` if JSON was asked for, and else `lines`. */
export function report(
  json: boolean | undefined,
  data: object,
  lines: readonly string[],
  write: Write = writeOutput,
): void {
  progress("");
  if (json) write(`${JSON.stringify(data, null, 2)}\n`);
  else print(lines, write);
}

/** Values by bus, for JSON: hex, since a number there cannot hold them. */
export function inHex(values: Readonly<Record<string, bigint>>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, `0x${value.toString(16)}`]),
  );
}
