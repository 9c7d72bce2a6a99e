// What the editor and the list of lemmas show of a check.
import { showType } from "@harpstring/har/internal";
import type { Lemma, OutlineEntry } from "@harpstring/rewrite";
import { counted } from "@harpstring/sparse/internal";
import type { Tell } from "../../work/protocol.js";
import { tokensOf } from "../tokens.js";
import { type Checked, check, type Workspace } from "./checked.js";
import { type Mark, marksOf } from "./marks.js";

/** A name for completion, as it is written. It is in scope after `offset`. */
export interface Name {
  readonly text: string;
  readonly detail: string;
  readonly isRule: boolean;
  readonly offset: number;
}

export interface Report {
  readonly verdict: string;
  readonly isProved: boolean;
  readonly marks: readonly Mark[];
  readonly lemmas: readonly (Pick<Lemma, "name" | "status"> & {
    readonly offset: number;
    readonly remark: string;
  })[];
  readonly names: readonly Name[];
}

export function reportOn(workspace: Workspace, tell: Tell): Report {
  const checked = check(workspace, tell);
  const { report } = checked.theory;
  const starts = new Map(
    checked.entries.map(({ name, start }) => [`${checked.lineAt(start)} ${name}`, start]),
  );
  const own = report.lemmas.filter(({ file }) => file === workspace.path);
  const lemmas = own.map((lemma) => ({
    name: lemma.name,
    status: lemma.status,
    offset: starts.get(`${lemma.line} ${lemma.name}`) ?? checked.offsetOf(lemma.line),
    remark: remarkOn(lemma),
  }));
  const marks = marksOf(checked);
  const errors = marks.filter(({ severity }) => severity === "error").length;
  const proved = own.filter(({ status }) => status === "proved").length;
  const counts = [
    own.length > 0 ? `${proved} of ${counted(own.length, "lemma")} proved` : "No lemmas",
    ...(errors > 0 ? [counted(errors, "error")] : []),
  ];
  return {
    verdict: counts.join(", "),
    isProved: report.proved && own.length > 0,
    marks,
    lemmas,
    names: namesOf(checked),
  };
}

function remarkOn({ status, reason, restsOn, axioms, trivial }: Lemma): string {
  const assumes = `assumes ${axioms.join(", ") || "nothing"}`;
  if (status === "unproved") return reason ?? "";
  if (status === "conditional") return `rests on the unproved ${restsOn.join(", ")}; ${assumes}`;
  return trivial ? "has no step" : assumes;
}

/** In quotes, unless it reads as one name without them. */
export function written(name: string): string {
  const [token] = tokensOf(name);
  return token?.kind === "name" && token.text === name ? name : JSON.stringify(name);
}

/** The name under which a statement's rule can be used, if it has one. */
export function ruleNameOf({ keyword, name }: OutlineEntry): string | undefined {
  if (name === undefined || ["gen", "let", "show", "import"].includes(keyword)) return undefined;
  return keyword === "def" ? `${name}_def` : name;
}

function namesOf({ outline, theory, workspace }: Checked): Name[] {
  const names = new Map<string, Name>();
  const add = (name: string, detail: string, isRule: boolean, offset: number): void => {
    const key = `${isRule} ${name}`;
    if (!names.has(key)) names.set(key, { text: written(name), detail, isRule, offset });
  };
  // What an import defines is in scope from the import on.
  let offset = 0;
  for (const entry of outline) {
    const { keyword, name = "", file, start } = entry;
    if (file === workspace.path) offset = start;
    const [term, ruleName] = [theory.terms.get(name), ruleNameOf(entry)];
    if (term && ["gen", "let", "def"].includes(keyword)) add(name, showType(term), false, offset);
    if (ruleName !== undefined)
      add(ruleName, keyword === "rewrite" ? "lemma" : keyword, true, offset);
  }
  return [...names.values()];
}
