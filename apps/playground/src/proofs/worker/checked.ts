import {
  type Lemma,
  type OutlineEntry,
  type ProofMove,
  type ProofStep,
  readTheory,
  type Theory,
} from "@harpstring/rewrite";
import { Source } from "@harpstring/syntax/internal";
import type { Tell } from "../../work/protocol.js";

/** The open files, and the one to check. */
export interface Workspace {
  readonly texts: ReadonlyMap<string, string>;
  readonly path: string;
}

/** A file that has been checked. */
export class Checked {
  readonly text: string;
  readonly theory: Theory;
  /** All statements, those of imports included; and the file's own. */
  readonly outline: readonly OutlineEntry[];
  readonly entries: readonly OutlineEntry[];
  /** What the report says of each move that is not valid. */
  readonly failures = new Map<ProofMove, ProofStep>();
  private readonly source: Source;
  private readonly lineStarts: readonly number[];

  constructor(
    readonly workspace: Workspace,
    tell: Tell,
  ) {
    const { texts, path } = workspace;
    this.text = texts.get(path) ?? "";
    this.source = new Source(this.text);
    this.lineStarts = [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    this.theory = readTheory(this.text, {
      file: path,
      outline: true,
      load: (file) => {
        if (!texts.has(file)) throw new Error("it is not open. Drop it on this page.");
        return texts.get(file);
      },
      onProgress: ({ file, line }) => tell(`Checking ${file}, line ${line}`),
    });
    this.outline = this.theory.outline ?? [];
    this.entries = this.outline.filter(({ file }) => file === path);
    // The report and the outline list the steps that are not valid in the same order.
    const failed = this.theory.report.steps.filter(({ file, valid }) => file === path && !valid);
    const moves = this.entries.flatMap(({ moves }) => moves).filter(({ valid }) => !valid);
    for (const [i, move] of moves.entries()) this.failures.set(move, failed[i]);
  }

  /** Undefined unless the statement is a lemma. */
  lemmaOf({ keyword, name, file, start }: OutlineEntry): Lemma | undefined {
    if (!["rewrite", "theorem", "lemma", "proposition"].includes(keyword)) return undefined;
    const line = this.lineAt(start);
    return this.theory.report.lemmas.find(
      (lemma) => lemma.name === name && lemma.file === file && lemma.line >= line,
    );
  }

  lineAt(offset: number): number {
    return this.source.position(offset).line;
  }

  offsetOf(line: number, column = 1): number {
    return this.lineStarts[line - 1] + column - 1;
  }
}

let last: Checked | undefined;

/** The same files are not checked twice running, so moving the cursor costs only the picture. */
export function check(workspace: Workspace, tell: Tell): Checked {
  const { texts, path } = workspace;
  const isSame = ({ workspace: old }: Checked): boolean =>
    old.path === path &&
    old.texts.size === texts.size &&
    [...texts].every(([file, text]) => old.texts.get(file) === text);
  if (!last || !isSame(last)) last = new Checked(workspace, tell);
  return last;
}
