// Where the faults of a file are, for the editor to underline.
import type { OutlineEntry } from "@harpstring/rewrite";
import { tokensOf } from "../tokens.js";
import type { Checked } from "./checked.js";

/** An error or a failed step is an "error"; a lemma that is unproved for another reason a "warning"; a hole "info". */
export interface Mark {
  readonly from: number;
  readonly to: number;
  readonly line: number;
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
}

/** Each fault once, in order. A fault in an imported file is marked at the import. */
export function marksOf(checked: Checked): Mark[] {
  const { text, outline, failures, theory, workspace } = checked;
  const { errors, steps, lemmas } = theory.report;
  const marks: Mark[] = [];
  const mark = (severity: Mark["severity"], from: number, to: number, message: string): void => {
    marks.push({ severity, from, to, line: checked.lineAt(from), message });
  };
  const endOfTokens = (from: number, to: number): number =>
    [...tokensOf(text, from, to)].at(-1)?.to ?? from;
  const isOwn = ({ file, secondary }: { file: string; secondary?: true }): boolean =>
    file === workspace.path && !secondary;

  for (const { line, column, message } of errors.filter(isOwn)) {
    const from = checked.offsetOf(line, column);
    const [token] = tokensOf(text, from);
    mark("error", from, token?.to ?? from, withoutExcerpt(message));
  }
  for (const [{ start, end, hole }, { reason, secondary }] of failures) {
    if (hole !== undefined)
      mark("info", hole, hole + 1, "A hole. Put the cursor here to choose a rewrite.");
    else if (!secondary)
      mark("error", start, endOfTokens(start, end), `This step fails: ${reason}.`);
  }
  for (const { line, name, status, reason, goal } of lemmas.filter(isOwn)) {
    if (status !== "unproved") continue;
    const [from, lineEnd] = [checked.offsetOf(line), checked.offsetOf(line + 1) || text.length];
    const token = [...tokensOf(text, from, lineEnd)].find((other) => other.text === name);
    const left = goal ? ` The goal that is left: ${goal}` : "";
    mark(
      "warning",
      token?.from ?? from,
      token?.to ?? lineEnd,
      `${name} is unproved: ${reason}.${left}`,
    );
  }

  const importOf = new Map<string, OutlineEntry>();
  let lastImport: OutlineEntry | undefined;
  for (const entry of outline) {
    if (entry.file === workspace.path) lastImport = entry;
    else if (lastImport && !importOf.has(entry.file)) importOf.set(entry.file, lastImport);
  }
  const faults = [
    ...errors.map((error) => ({ ...error, reason: withoutExcerpt(error.message) })),
    ...steps.filter(({ valid }) => !valid),
    ...lemmas.filter(({ status }) => status === "unproved"),
  ].filter(({ file, secondary }) => file !== workspace.path && !secondary);
  const seen = new Set<string>();
  for (const { file, line, reason } of faults) {
    if (seen.has(file)) continue;
    seen.add(file);
    // A file in which no statement could be read has no entry, so the first import stands in.
    const { start = 0, end = 0 } =
      importOf.get(file) ?? checked.entries.find(({ keyword }) => keyword === "import") ?? {};
    mark("error", start, endOfTokens(start, end), `In ${file}, line ${line}: ${reason}`);
  }
  return marks.sort((a, b) => a.from - b.from);
}

/** A message ends with its line and a caret under the place, which the editor has no need of. */
function withoutExcerpt(message: string): string {
  return message.replace(/\n {2}.*\n *\^$/, "").replace(/^line \d+, column \d+: /i, "");
}
