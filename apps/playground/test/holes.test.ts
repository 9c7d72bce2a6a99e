// What the proofs' worker offers, held to the checker.
import { readdirSync, readFileSync } from "node:fs";
import { checkProofs, readTheory } from "@harpstring/rewrite";
import { expect, test } from "vitest";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";
import { tokensOf, withImports } from "../src/proofs/tokens.js";
import { reportOn } from "../src/proofs/worker/report.js";
import { StepText } from "../src/proofs/worker/step-text.js";
import { viewAt } from "../src/proofs/worker/view.js";

const look = { direction: "right", dots: [], isWhole: false } as const;
const workspace = (text: string, others = []) => ({
  texts: new Map([...others, ["main.chyp", text]]),
  path: "main.chyp",
});
const view = (text: string, cursor: number, others = []) =>
  viewAt({ ...workspace(text, others), cursor, look, width: 600 }, () => {});
const edited = (text: string, { from, to, insert }) =>
  text.slice(0, from) + insert + text.slice(to);

/** The choices at the § of a text. Each must write a valid step. */
async function choicesIn(marked: string, others = []) {
  const [text, cursor] = [marked.replace("§", ""), marked.indexOf("§")];
  const { choices } = await view(text, cursor, others);
  const load = (path: string) => new Map(others).get(path);
  const texts = choices.map(({ edit }) => edited(text, edit));
  for (const [i, result] of texts.entries()) {
    const own = readTheory(result, { load, outline: true }).outline.filter(
      ({ file }) => file === "main.chyp",
    );
    const move = own
      .flatMap(({ moves }) => moves)
      .findLast(({ start }) => start < choices[i].edit.from);
    expect(move.valid, result).toBe(true);
  }
  return texts.map((result) => result.split("\n").at(-1));
}

const LAWS = "gen a : 1 -> 1 gen b : 1 -> 1 rule aa : a ; a = b rule bb : b ; b = a\n";

test.each([
  [
    "rewrite x : a ; a ; b = §? # why",
    ["b ; b by aa", "a ; a ; a ; a by -aa", "b ; b ; a ; b by -bb", "a ; b ; b ; b by -bb"].map(
      (step) => `${step} # why`,
    ),
  ],
  ["rewrite x : a ; a ; a == §? by rule(aa)", ["b ; a by rule(aa)", "a ; b by rule(aa)"]],
  ["rewrite x : a ; a = §(b) by bb", ["(b) by aa"]],
  ["rewrite x : a ; a = §a by aa", ["b by aa"]],
  ["rewrite x : a ; a ; b = §? by simp(aa, bb)", ["a by simp(aa, bb)"]],
  ["rewrite x : a = §? by aa", []],
])("the choices for %s", async (line, steps) => {
  const written = await choicesIn(LAWS + line);
  expect(written.map((text) => text.replace(/^.*=+ /, "")).sort()).toEqual(steps.sort());
});

test("only rules that come before are offered, under the names that the file needs", async () => {
  const written = await choicesIn(
    'import laws as L gen "c d" : 1 -> 1 rule "a is c" : L.a = "c d"\nrewrite x : L.a ; L.a = §? rule later : L.a = id',
    [["laws.chyp", LAWS]],
  );
  expect(new Set(written.map((text) => /by (.*) rule/.exec(text)[1]))).toEqual(
    new Set(["L.aa", "-L.bb", '"a is c"']),
  );
});

test("the choice that reaches a theorem's goal comes first, from either side", async () => {
  for (const steps of [
    "b ; b = a proof rewrite LHS",
    "b ; b = a proof rewrite RHS",
    "a ; a ; b = a proof rewrite RHS = b ; b by -bb rewrite LHS",
  ]) {
    const text = `${LAWS}lemma x : ${steps} = ? qed`;
    const { choices } = await view(text, text.indexOf("?"));
    expect(
      [choices[0].reachesGoal, checkProofs(edited(text, choices[0].edit)).proved],
      steps,
    ).toEqual([true, true]);
  }
});

test.each([
  [
    "rewrite x : a ; a\n   = b §by aa # why\nrule r : a = b",
    "rewrite x : a ; a\n   = b by aa # why\n   = ?§\nrule r : a = b",
  ],
  ["rewrite x : a ; a\n§", "rewrite x : a ; a\n  = ?§\n"],
  ["lemma §x : a ; a = b", "lemma x : a ; a = b\nproof\n  rewrite LHS\n    = ?§\nqed"],
  ["lemma x : a ; a = b proof\nqed§", "lemma x : a ; a = b proof\n  rewrite LHS\n    = ?§\nqed"],
  [
    "lemma x : a ; a = a proof\n  apply §aa\nqed",
    "lemma x : a ; a = a proof\n  apply aa\n  rewrite LHS\n    = ?§\nqed",
  ],
  ["lemma x : a = b proof rewrite LHS = ? qed§", "lemma x : a = b proof rewrite LHS =§ ? qed"],
  ["lemma x : a ; a = b proof apply §aa qed", undefined],
  ["rule §r : a = b", undefined],
])("the next step from %j", async (marked, expected) => {
  const text = LAWS + marked.replace("§", "");
  const { newStep } = await view(text, LAWS.length + marked.indexOf("§"));
  const result =
    newStep &&
    edited(edited(text, newStep), { from: newStep.cursor, to: newStep.cursor, insert: "§" });
  expect(result?.slice(LAWS.length)).toBe(expected);
});

test("each fault is marked once, where it is", () => {
  const text = `${LAWS}let c = a ; nope\nimport broken\nrewrite x : a = b by aa # why\n = ? lemma open : a = b`;
  const { marks, verdict } = reportOn(workspace(text, [["broken.chyp", "\ngen"]]), () => {});
  expect(marks.map(({ severity, from, to }) => `${severity} ${text.slice(from, to)}`)).toEqual([
    "error nope",
    "error import broken",
    "error = b by aa",
    "info ?",
    "warning open",
  ]);
  expect(marks[1].message).toMatch(/^In broken.chyp, line 2: Expected/);
  expect(marks[0].message).toMatch(/^[^\n]*"nope"[^\n]*$/);
  expect(verdict).toBe("0 of 2 lemmas proved, 3 errors");
});

test("any part of a file that is being typed has a report and a view", async () => {
  const whole = `${readFileSync(new URL("../src/proofs/example.chyp", import.meta.url))}def d = m ; "x\nimport (`;
  for (let end = 0; end <= whole.length; end++) {
    const text = whole.slice(0, end);
    const { marks } = reportOn(workspace(text), () => {});
    expect(
      marks.filter(({ from, to }) => !(from >= 0 && from <= to && to <= end)),
      text,
    ).toEqual([]);
    expect((await view(text, end)).caption, text).toBeTypeOf("string");
  }
});

test("tokens keep their places, whichever way they are spelled", () => {
  const text = 'f ⊗ g → "a b" == # no\n𝔸';
  expect([...tokensOf(text)].map(({ from, to }) => text.slice(from, to))).toEqual([
    "f",
    "⊗",
    "g",
    "→",
    '"a b"',
    "==",
    "𝔸",
  ]);
});

test("a link takes a file's imports, and no other file", () => {
  const texts = new Map(
    Object.entries({
      "x/a.chyp": "import b.c # import d",
      "x/b/c.chyp": "import e",
      "x/b/e.chyp": "",
      "x/d.chyp": "",
    }),
  );
  expect([...withImports(texts, "x/a.chyp").keys()]).toEqual([
    "x/a.chyp",
    "x/b/c.chyp",
    "x/b/e.chyp",
  ]);
});

test.skipIf(!hasShared)(
  "in real proofs, a hole in place of a lemma's last valid step has choices, and all hold",
  async () => {
    const files = readdirSync(`${SHARED}/chyp`)
      .filter((name) => name.endsWith(".chyp"))
      .map((name) => [name, readFileSync(`${SHARED}/chyp/${name}`, "utf8").replaceAll("\r", "")]);
    let holes = 0;
    for (const [, text] of files) {
      const { outline } = readTheory(text, {
        outline: true,
        load: (path) => new Map(files).get(path),
      });
      const moves = outline
        .filter(({ file }) => file === "main.chyp")
        .flatMap((entry) => entry.moves);
      const step = moves
        .filter(({ valid, match }) => valid && match.length > 0)
        .map((move) => new StepText(text, move))
        .findLast(({ isEquation }) => isEquation);
      if (!step) continue;
      expect(
        (await choicesIn(edited(text, step.replacing("§?", null)), files)).length,
      ).toBeGreaterThan(0);
      holes++;
    }
    expect(holes).toBeGreaterThan(5);
  },
);
