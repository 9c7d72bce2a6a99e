// Going on after an error, in panic mode: report it, and skip to a token where reading can resume.
import type { HarpstringError } from "@harpstring/har";
import type { Reader } from "./reader.js";

const secondaries = new WeakSet<Error>();

/** Marks an error as the effect of a fault that has been reported, if it is one. */
export function secondaryIf<E extends Error>(isSecondary: boolean, error: E): E {
  if (isSecondary) secondaries.add(error);
  return error;
}

/** Runs `read`. If it fails, reports the error, skips to a keyword or to one of `stops`, and gives the error. */
export function attempt<T>(reader: Reader, read: () => T, ...stops: string[]): T | HarpstringError {
  const { start } = reader;
  try {
    return read();
  } catch (thrown) {
    const error = thrown as HarpstringError;
    if (error.name !== "HarpstringError") throw thrown;
    report(reader, error, start);
    skip(reader, stops);
    return error;
  }
}

function report(reader: Reader, error: HarpstringError, offset: number): void {
  const { code, message, line, column } = error;
  const { statement } = reader;
  reader.context.errors.add(
    {
      file: reader.file,
      ...(line && column ? { line, column } : reader.source.position(offset)),
      code,
      message: message.replace(/^line \d+, column \d+: /, ""),
    },
    secondaries.has(error) || (code === "TYPE_MISMATCH" && statement.usesRedeclared === true),
  );
  statement.hasError = true;
}

/** The skipped text may hold declarations, such as `gne f : 1 -> 1`, whose names will be missed later. */
function skip(reader: Reader, stops: readonly string[]): void {
  const { prefix } = reader;
  const { errors } = reader.context;
  let previous = "";
  while (!reader.atKeyword() && !stops.includes(reader.text)) {
    const isName = reader.kind === "name";
    const word = reader.next();
    if (isName && previous === "as") errors.excuseNamespace(`${prefix}${word}.`);
    if (isName && previous !== "by" && (reader.at(":") || reader.at("=")))
      errors.excuse(prefix + word);
    previous = word;
  }
}
