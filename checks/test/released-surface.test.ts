import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { EXPORTS, REPORTS } from "../released/surface/reports.js";
import { uncovered } from "../released/surface/uncovered.js";
import { manifestOf } from "../workspace.js";

test("the current types cover the released ones", () => {
  expect(uncovered()).toEqual({});
});

test.each(Object.keys(REPORTS))(
  "%s has its released values, by import and require",
  async (path) => {
    const specifier = `@harpstring/${path}`;
    const values = EXPORTS.filter((entry) => entry.path === path && entry.isValue);
    for (const module of [await import(specifier), createRequire(import.meta.url)(specifier)])
      expect(values.map(({ name }) => name).filter((name) => module[name] === undefined)).toEqual(
        [],
      );
    expect(Object.keys(manifestOf(".").exports)).toContain(`./${path}`);
  },
);

type Edit = readonly [path: string, from: string, to: string];

/** The released reports, edited to stand for a later release. */
function edited(edits: readonly Edit[]): Record<string, string> {
  const reports = { ...REPORTS };
  for (const [path, from, to] of edits) {
    expect(reports[path]).toContain(from);
    reports[path] = reports[path].replace(from, to);
  }
  return reports;
}

test("a break is noticed, and blamed on its export", () => {
  const breaks: Record<string, Edit> = {
    // Removed exports
    "har: depth": ["har", "function depth(", "function height("],
    "sparse: Triplet": ["sparse", "type Triplet", "type Entry"],
    // Narrowed, removed and added parameters
    "har: identity": ["har", "identity(ob: Ob)", "identity(ob: number)"],
    "har/wiring: Assembler.embed": ["har/wiring", "Uint32Array | number", "Uint32Array"],
    "sparse: sliceRows": [
      "sparse",
      "sliceRows(m: Csr, from: number, to?: number",
      "sliceRows(m: Csr, from: number",
    ],
    "syntax/text: Lexer": [
      "syntax/text",
      "constructor(text: string",
      "constructor(text: string, at: number",
    ],
    // A widened result
    "har: toJson": ["har", "toJson(f: Har_2): string", "toJson(f: Har_2): string | null"],
    // Removed fields, required and optional
    "rewrite: Normalized": ["rewrite", "readonly done: boolean;", ""],
    "circuits: CompareOptions": ["circuits", "readonly seed?: number;", ""],
    // A required field on what users construct, and a field that they can no longer set
    "rewrite: Rule": ["rewrite", "interface Rule {", "interface Rule { cost: number;"],
    "syntax/text: Lexer.start": ["syntax/text", "start: number", "readonly start: number"],
  };
  const blamed = Object.keys(uncovered(edited(Object.values(breaks))));
  expect(blamed.sort()).toEqual(Object.keys(breaks).sort());
});

test("an addition is no break", () => {
  const additions: Edit[] = [
    ["har", "compose(f: Har_2, g: Har_2", "compose(f: Har_2, ...others: Har_2[]"],
    ["har", "identity(ob: Ob)", "identity<const O extends Ob>(ob: O, name?: string)"],
    ["har", "export function depth(", "export function depth(f: string): string;\n$&"],
    ["har", "interface Wire {", "interface Wire<S = Sort> { readonly node: number;"],
    ["circuits", '"bristol"]', '"bristol", "verilog"]'],
    ["circuits", "interface Circuit {", "interface Circuit { readonly notes?: string[];"],
    ["rewrite", "interface Lemma {", "interface Lemma { readonly axioms: string[];"],
    ["syntax", "class Term_2", "interface Term_2"],
    ["har/wiring", "readonly inputs: Uint32Array", "get inputs(): Uint32Array"],
  ];
  expect(uncovered(edited(additions))).toEqual({});
});
