import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { checkProofs, type ProofReport, readTheory } from "../src/index.js";

const HEAD = "gen f : 1 -> 1\ngen g : 1 -> 1\nrule ff : f ; f = f\n";
const check = (text: string) => checkProofs(HEAD + text);

/** The entries that give a fault of their own. */
function faults({ errors, steps, lemmas }: ProofReport) {
  return [
    ...errors,
    ...steps.filter(({ valid }) => !valid),
    ...lemmas.filter(({ status }) => status !== "proved"),
  ].filter(({ secondary }) => !secondary);
}

test.each([
  "rewrite t : f -> g",
  "rewrite t : f\n-> g",
  "rewrite t : f g = g",
  "rewrite t : f = f g",
  "rewrite t : f = f ) = g",
  "rewrite t : f = f\nbye ff\n= g",
  "rewrite t : f = f rule(ff) = g",
  "rewrite t : f ; f = f bye ff",
  "rewrite t : f ; f = f by ff ff = g",
  "rewrite t : f ; f = f by ff\n  g by ff",
  "rewrite t : f ; f = f by simp(ff)) = g",
  "rewrite t : f = f by simp ff",
  "rewrite t : f = f proof apply refl qed",
  "rewrite t : f rewrite LHS = g",
  "theorem t : f = f g proof apply refl qed",
  "theorem t : f = f , g",
  "theorem t : f = f = g proof apply refl qed",
  "lemma t : f = f prof apply refl qed",
  "lemma t : f = f rewrite LHS = RHS qed",
])("%j is cut short: unproved, not usable, and one fault", (text) => {
  const { report, rules } = readTheory(`${HEAD}${text}\nrewrite use : f = f by t`);
  expect(report.lemmas.map(({ name, status }) => `${name} ${status}`)).toEqual([
    "t unproved",
    "use unproved",
  ]);
  expect(rules.has("t")).toBe(false);
  expect(faults(report)).toMatchObject([{ code: "SYNTAX_ERROR" }]);
});

test.each([
  "rule r : f = g f\nrewrite use : f = g by r",
  "rule r : f = g\n  f\nrewrite use : f = g by r",
  "let x = f g\nrewrite use : x = f",
  "def x = f g\nrewrite use : x = f by simp()",
  "gen x : A -> A B\nrewrite use : x = x",
])("nothing is proved from the declaration that is cut short in %j", (text) => {
  const report = check(text);
  expect([report.lemmas[0].status, faults(report).length]).toEqual(["unproved", 1]);
});

test.each(["gne h : 1 -> 1", "h : 1 -> 1", "lett x = f", "shw ff"])(
  "%j on a line of its own does not spoil the lemma before it",
  (line) => {
    const report = check(`rewrite t : f ; f = f by ff\n${line}`);
    expect([report.lemmas[0].status, faults(report).length]).toEqual(["proved", 1]);
  },
);

const SOUND = `gen mul : 2 -> 1
gen one : 0 -> 1
import lib as L ( x = one )
let two = one * one
def square = two ; mul
rule unit : one * id ; mul = id
rewrite first : square
  = two ; mul by square_def
  = one by rule ( unit )
theorem second : square * square = two
proof
  apply first
  rewrite LHS = two by simp ( unit , first )
    = RHS
qed
rewrite third : square * square = two by second
rewrite fourth : one * one = one * one by L.same
show third`;

test("a word that is misspelt, dropped or doubled is reported, and at most once", () => {
  const load = (path: string) =>
    path === "lib.chyp" ? "gen x : 0 -> 1 rule same : x = x" : undefined;
  expect(checkProofs(SOUND, { load }).proved).toBe(true);
  for (const { 0: word, index } of SOUND.matchAll(/\S+/g)) {
    for (const typo of [`${word}z`, "$", "", `${word} ${word}`]) {
      const text = SOUND.slice(0, index) + typo + SOUND.slice(index + word.length);
      const report = checkProofs(text, { load });
      expect.soft(faults(report), text).toHaveLength(report.proved ? 0 : 1);
    }
  }
});

test("separate faults are each reported", () => {
  const text = [
    "rewrite a : f ; f = f by fff",
    "rewrite b : f = g",
    "let x = f ; ; f",
    "rewrite c : f = g by b",
    "theorem d : f = g proof qed",
    "gne h : 1 -> 1",
  ].join("\n");
  const lines = faults(check(text)).map(({ line }) => line - 3);
  expect(lines.sort()).toEqual([1, 2, 3, 4, 5, 6]);
});

test("a file that is imported twice has its typo reported once", () => {
  const report = checkProofs("import a as A import a as B", { load: () => "gen : 1" });
  expect([report.errors.length, faults(report).length]).toEqual([2, 1]);
});

test.each([
  ["gen f : 2 -> 1\nrule r : f = sw ; f", 'generator "f" is redeclared with type 2 → 1'],
  ["gen f : A -> A", 'generator "f" is redeclared'],
  ["let x = f gen x : 2 -> 2", 'term "x" is redeclared'],
  ["let f = g", 'generator "f" is already defined'],
])("%j is called what it is", (text, message) =>
  expect(faults(check(text))).toMatchObject([{ message: expect.stringContaining(message) }]),
);

test("a failed simp shows the goal that is left", () => {
  const goal = "f ; g = g ; f";
  const statement = "f ; f ; g = g ; f ; f";
  expect(check(`rewrite a : ${statement} by simp(ff)`).steps[0].goal).toBe(goal);
  expect(check(`lemma a : ${statement} proof apply simp(ff) qed`).lemmas[0].goal).toBe(goal);
  expect(check("lemma a : f = g proof apply simp(-ff) qed").lemmas[0].goal).toMatch(
    /^\(a term of \d+ generators\) = g$/,
  );
});

test("only a rewrite with no step is trivial", () => {
  const { lemmas } = check("rewrite a : f rewrite b : f = f lemma c : f = f proof apply refl qed");
  expect(lemmas.map(({ trivial }) => trivial)).toEqual([true, undefined, undefined]);
});

test("a wrong argument, and whatever a loader does, is described", () => {
  expectError(() => checkProofs(new Uint8Array(1) as never), "INVALID_ARGUMENT", "Uint8Array");
  const message = (options: object) => checkProofs("import a", options).errors[0].message;
  const thrower = () => {
    throw { status: 404 };
  };
  expect(message({ load: thrower })).toMatch('load threw an object with "status"');
  expect(message({ load: async () => "" })).toMatch("gave a Promise");
  expect(message({ load: { a: "" } })).toMatch('is an object with "a"');
  expect(message({ file: { path: "a" } })).toMatch('got an object with "path"');
});
