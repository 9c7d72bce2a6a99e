import { warn } from "./terminal.js";

/** The libraries' options that a flag of the same name sets. */
const OPTIONS =
  /\bthe option (models|top|tieUndriven|muxLowFirst|transparentLatches|sampleClocks|busOrder)\b|"(?:[^"\\]|\\.)*"/g;

/** A library's message, with each option that it names as our flag. Quoted names stay as they are. */
export function withFlags(message: string): string {
  return message.replace(OPTIONS, (found, option?: string) =>
    option ? `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}` : found,
  );
}

const given: string[] = [];

/** Prints a note, and keeps it for the JSON report. */
export function note(text: string): void {
  if (given.includes(text)) return;
  given.push(text);
  warn(`note: ${text}`);
}

/** Every note so far. */
export function notesSoFar(): readonly string[] {
  return given;
}
