import { readFileSync } from "node:fs";
import type { ProofError, Theory } from "@harpstring/rewrite";
import { decodeText } from "@harpstring/syntax";
import { explain } from "./failure.js";
import { progress } from "./terminal.js";

/** Reads a `.chyp` file, with its imports from beside it. */
export async function theoryOf(file: string, bytes: Uint8Array, outline = false): Promise<Theory> {
  const { readTheory } = await import("@harpstring/rewrite");
  const load = (path: string): string => {
    progress(`Checking ${path}…`);
    try {
      return decodeText(readFileSync(path));
    } catch (error) {
      throw new Error(explain(error));
    }
  };
  progress(`Checking ${file}…`);
  return readTheory(decodeText(bytes), { file, load, outline });
}

export function describeError({ file, line, column, message }: ProofError): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** As `theoryOf`, for a command that needs its terms or rules, and so cannot go on past an error. */
export async function soundTheoryOf(
  file: string,
  bytes: Uint8Array,
  outline = false,
): Promise<Theory> {
  const theory = await theoryOf(file, bytes, outline);
  const [error] = theory.report.errors;
  if (error) throw new Error(describeError(error));
  return theory;
}
