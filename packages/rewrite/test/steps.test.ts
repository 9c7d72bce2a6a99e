import { boxesOf, equivalent, generatorsOf } from "@harpstring/har";
import { expect, test } from "vitest";
import { forAll } from "../../../tooling/testing/random.js";
import { randomDiagram, shuffled } from "../../har/test/support/diagrams.js";
import { applyMatch, checkProofs, matches, readTheory, rule } from "../src/index.js";
import type { Fact } from "../src/proofs/context.js";
import { Definitions } from "../src/proofs/definitions.js";
import { findMatch } from "../src/proofs/step/find-match.js";
import { fingerprintFilter } from "../src/proofs/step/fingerprint.js";
import { diagram, equation, signature } from "./support.js";

const RULES = [
  "f = g",
  "f = id",
  "id = f",
  "m = sw ; m",
  "f = v ; u",
  "f * g = sw",
  "f * id = id * f",
  "n * id ; id * m = m ; n",
  "u = u * s",
].map(equation);

test("a step is accepted just if some match, applied, gives its term", () => {
  const verdicts = { accepted: 0, refused: 0 };
  forAll((random) => {
    const host = randomDiagram(random, { signature, boxes: random.below(50) });
    const [used, other] = [random.pick(RULES), random.pick(RULES)];
    const results = [...matches(used, host)].map((match) => applyMatch(match));
    const others = [...matches(other, host)];
    const target =
      results.length > 0 && random.below(2)
        ? random.pick(results)
        : others.length > 0
          ? applyMatch(random.pick(others))
          : host;
    const verdict = findMatch(used, host, shuffled(random, target), Number.POSITIVE_INFINITY);
    const isTrue = results.some((result) => equivalent(result, target));
    expect(typeof verdict === "string" ? verdict : equivalent(verdict.result, target)).toBe(
      isTrue || "none",
    );
    verdicts[isTrue ? "accepted" : "refused"]++;
  }, 400);
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(100);
});

test("the fingerprint passes every match that gives the term, and hardly any other", () => {
  const wrong = { passed: 0, all: 0 };
  forAll((random) => {
    const used = random.pick(RULES);
    const host = randomDiagram(random, { signature, boxes: random.below(25) });
    const all = [...matches(used, host)];
    if (all.length === 0) return;
    const target = shuffled(random, applyMatch(random.pick(all)));
    const mayGiveTarget = fingerprintFilter(used, host, target);
    for (const match of all) {
      if (equivalent(applyMatch(match), target)) expect(mayGiveTarget(match.nodes)).toBe(true);
      else {
        wrong.all++;
        if (mayGiveTarget(match.nodes)) wrong.passed++;
      }
    }
  }, 400);
  expect(wrong.passed).toBeLessThan(wrong.all / 50);
});

const THEORY = `gen f : 1 -> 1 gen g : 1 -> 1 gen h : 1 -> 1 gen u : 0 -> 1 gen v : 1 -> 0
gen cup : 0 -> 2 gen cap : 2 -> 0
rule one : f = g rule two : f * h = g * g rule padded : f * id = g * id\n`;
const N = 6000;

/** N copies of `part`, with g for f in those at the given places. */
const copies = (part: string, joint: string, ...changed: number[]) =>
  Array.from({ length: N }, (_, i) =>
    changed.includes(i) ? `(${part.replace(/[fh]/, "g")})` : `(${part})`,
  ).join(joint);
const ZIGZAG = "id * cup ; id * f * id ; cap * id";

test.each<[string, string, (...at: number[]) => string]>([
  ["a chain", "one", (...at) => copies("f", ";", ...at)],
  ["a row", "one", (...at) => copies("f", "*", ...at)],
  ["a closed chain", "one", (...at) => `u ; ${copies("f", ";", ...at)} ; v`],
  ["a zigzag", "one", (...at) => copies(ZIGZAG, ";", ...at)],
  ["a closed zigzag", "one", (...at) => `u ; ${copies(ZIGZAG, ";", ...at)} ; v`],
  ["two chains", "two", (...at) => `(${copies("f", ";", ...at)}) * (${copies("h", ";", ...at)})`],
  ["a chain by a wire", "padded", (...at) => `(${copies("f", ";", ...at)}) * (u ; v)`],
])("a step anywhere in %s is found with linear search", (_, tactic, term) => {
  const lemmas = [0, N / 2, N - 1].map(
    (at) => `rewrite at${at} : before = ${term(at)} by ${tactic}`,
  );
  const text = `${THEORY} let before = ${term()} ${lemmas.join("\n")}`;
  const { errors, steps } = checkProofs(text, { maxSearch: 40 * N });
  expect([errors, steps.map(({ reason }) => reason)]).toEqual([[], Array(3).fill(undefined)]);
});

test("a false step in a long chain is refused outright", () => {
  const text = `${THEORY} rewrite a : ${copies("f", ";")} = ${copies("f", ";", 5, N - 5)} by one`;
  expect(checkProofs(text).steps[0].reason).toBe("no match of one gives this term");
});

test("a caller can bound the search of a step and of simp", () => {
  for (const tactic of ["two", "simp(two)"]) {
    const text = `${THEORY} rewrite a : ${"f ; h ; ".repeat(20)} f = g by ${tactic}`;
    expect(checkProofs(text, null).errors).toEqual([]);
    expect(checkProofs(text, { maxSearch: 50 })).toMatchObject({
      errors: [{ code: "TOO_LARGE" }],
      lemmas: [{ status: "unproved" }],
    });
  }
});

test("the definitions that a term reaches are those of a fixed point over all of them", () =>
  forAll((random) => {
    const side = () =>
      diagram(
        random
          .list(1 + random.below(2), () => random.pick(["f", "g", "h", "u ; v", "s", "n ; m"]))
          .map((part) => (["s", "u ; v"].includes(part) ? `id * (${part})` : part))
          .join(" ; "),
      );
    const facts = random.list(
      random.below(7),
      (i): Fact => ({
        rule: rule(`d${i}_def`, random.below(8) ? side() : diagram("id"), side()),
        origin: "def",
        unproved: [],
        axioms: [],
      }),
    );
    const definitions = new Definitions();
    for (const fact of facts) definitions.add(fact);
    const start = side();
    const known = generatorsOf(start).map(({ name }) => name);
    const applies = (fact: Fact) =>
      generatorsOf(fact.rule.lhs).every(({ name }) => known.includes(name));
    for (const _ of facts)
      for (const fact of facts.filter(applies))
        known.push(...generatorsOf(fact.rule.rhs).map(({ name }) => name));
    const names = (list: Fact[]) => list.map((fact) => fact.rule.name);
    expect(names(definitions.reachedFrom([start]))).toEqual(names(facts.filter(applies).reverse()));
  }));

test("an outline has each statement's place, and each proof as a chain from its left side to its right", () => {
  const text = `gen a : 1 -> 1  gen b : 1 -> 1  def c = a ; b
    rule r : a ; a = b
    rewrite chain : b ; a ; a = b ; b by r = ? by -r
    lemma both : a ; a ; b = b ; a ; a proof apply r rewrite RHS = b ; b by r qed
    lemma open : a = b`;
  const { outline } = readTheory(text, { outline: true });
  const names = (f, nodes) =>
    [...boxesOf(f)]
      .filter(({ node }) => nodes?.includes(node) ?? true)
      .map((box) => box.generator.name)
      .join("");
  const shown = outline.map((entry) =>
    entry
      .sides()
      .map(({ diagram, by }) => `${by ? `=${by}= ` : ""}${names(diagram)}`)
      .join(" "),
  );
  expect(shown).toEqual([
    "a",
    "b",
    "c =def= ab",
    "aa =r= b",
    "baa =r= bb",
    "aab =r= bb =-r= baa",
    "a =not proved= b",
  ]);
  expect(text.slice(outline[3].start, outline[3].end).trim()).toBe("rule r : a ; a = b");
  const [step, hole] = outline[4].moves;
  expect([
    names(step.before, step.match),
    step.match.length,
    text.slice(step.start, step.end),
  ]).toEqual(["aa", 3, "= b ; b by r "]);
  expect([text[hole.hole], hole.candidates.map((f) => names(f)).sort()]).toEqual([
    "?",
    ["aab", "baa"],
  ]);
  expect(readTheory(text).outline).toBeUndefined();
});

test("progress is told before each statement, those of imports included", () => {
  const places: string[] = [];
  checkProofs("gen a : 1 -> 1\nimport more\n\nlet c = a ; b", {
    load: () => "\ngen b : 1 -> 1",
    onProgress: ({ file, line }) => places.push(`${file}:${line}`),
  });
  expect(places).toEqual(["main.chyp:1", "main.chyp:2", "more.chyp:2", "main.chyp:4"]);
});
