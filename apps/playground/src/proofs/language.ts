// Chyp's language for CodeMirror: highlighting and completion.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { tokensOf } from "./tokens.js";
import type { Name } from "./worker/report.js";

const DEFINING = [
  "gen",
  "let",
  "def",
  "rule",
  "rewrite",
  "theorem",
  "lemma",
  "proposition",
  "frobenius",
  "as",
];
const KEYWORDS = [...DEFINING, "import", "show", "proof", "apply", "qed", "by"];
const TACTICS = ["refl", "simp"];
const BUILT_IN = ["id", "id0", "sw", "rd", "LHS", "RHS"];

const chyp = StreamLanguage.define({
  startState: () => ({ last: "" }),
  token(stream, state) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^#.*/)) return "comment";
    const [{ kind, text, to }] = tokensOf(stream.string, stream.pos);
    const { last } = state;
    [stream.pos, state.last] = [to, text];
    if (kind === "symbol") return text === "?" ? "invalid" : "operator";
    if (kind !== "name") return kind;
    if (KEYWORDS.includes(text)) return "keyword";
    if (TACTICS.includes(text) || BUILT_IN.includes(text)) return "atom";
    return DEFINING.includes(last) ? "variableName.definition" : "variableName";
  },
  languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "["] } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--faint)", fontStyle: "italic" },
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: [tags.atom, tags.number, tags.string], color: "var(--atom)" },
  { tag: tags.definition(tags.variableName), fontWeight: "bold" },
  { tag: tags.invalid, color: "var(--mark)", fontWeight: "bold" },
]);

/** What can be named in the file that is shown. */
export interface Scope {
  readonly names: readonly Name[];
  readonly modules: readonly string[];
}

/** The word before a name says whether a rule, a module or a term is wanted there. */
function complete(context: CompletionContext, { names, modules }: Scope): CompletionResult | null {
  const from =
    context.matchBefore(/(?:(?![⊗→+<=>|~])[\p{L}\p{M}\p{N}\p{So}\p{Sm}_.'′])+/u)?.from ??
    context.pos;
  const line = context.state.doc.lineAt(from);
  const before = line.text.slice(0, from - line.from);
  if (before.includes("#") || (from === context.pos && !context.explicit)) return null;
  const last = [...tokensOf(before)].at(-1)?.text ?? "";
  const words = (list: readonly string[], type = "keyword"): Completion[] =>
    list.map((label) => ({ label, type }));
  const named = (isRule: boolean): Completion[] =>
    names
      .filter((name) => name.isRule === isRule && name.offset < from)
      .map(({ text, detail }) => ({
        label: text,
        detail,
        type: isRule ? "method" : "variable",
        boost: 1,
      }));

  if (last === "import") return { from, options: words(modules, "namespace") };
  if (/(\b(by|apply|show)\s+|\b(simp|rule)\s*\([^)]*)-?\s*$/.test(before))
    return { from, options: [...named(true), ...words(TACTICS)] };
  if (last === "rewrite") return { from, options: words(["LHS", "RHS"]) };
  if (DEFINING.includes(last)) return null;
  return { from, options: [...named(false), ...words(BUILT_IN), ...words(KEYWORDS)] };
}

export function language(scope: () => Scope): Extension {
  const autocomplete = (context: CompletionContext) => complete(context, scope());
  return [chyp, chyp.data.of({ autocomplete }), syntaxHighlighting(colours)];
}
