import { expect, test } from "vitest";
import { forAll } from "../../../tooling/testing/random.js";
import { checkProofs, readTheory } from "../src/index.js";

const FILES: Record<string, string> = {
  "lib.chyp": "gen x : 1 -> 1 def d = x ; x rule xx : x ; x = x rewrite dx : d = x by simp(xx)",
};

function axiomsOfLast(text: string) {
  const { proved, lemmas } = checkProofs(`gen f : 1 -> 1 gen g : 1 -> 1\n${text}`, {
    load: (path) => FILES[path],
  });
  expect(proved).toBe(true);
  return lemmas.at(-1).axioms;
}

test.each([
  ["a new name", "def d = f ; g rewrite a : d = f ; g by simp()", []],
  ["a let", "let t = f ; f def t = g rewrite a : f ; f = g by simp()", ["t_def"]],
  ["a gen", "def f = g rewrite a : g = f by -f_def", ["f_def"]],
  ["itself", "def f = f ; f rewrite a : f = f ; f by f_def", ["f_def"]],
  ["a bare wire", "let w = id def w = f rewrite a : g = g ; f by w_def", ["w_def"]],
  ["a let of a def", "def d = f let e = d def e = g rewrite a : d = g by e_def", ["e_def"]],
  ["a name unused", "def f = g rewrite a : g = g by simp()", []],
  [
    "a redistributor",
    'def "rd[1 to 1]" = f rewrite a : rd[1 to 1] = f by simp()',
    ["rd[1 to 1]_def"],
  ],
  ["a new name in an import", "import lib as L(x = f) rewrite a : L.d = f by L.dx", ["L.xx"]],
  [
    "a binding of an import",
    "import lib as L(x = f, d = g) rewrite a : g = f by L.dx",
    ["L.d_def", "L.xx"],
  ],
  ["a name of the importer", "gen d : 1 -> 1 import lib rewrite a : d = x by dx", ["d_def", "xx"]],
])("a def of %s", (_, text, axioms) => expect(axiomsOfLast(text)).toEqual(axioms));

test.each([
  ["a rule that is named like a definition", "rule f_def : f = g rewrite a : f = g by simp()"],
  [
    "a lemma that is named like one",
    "def f = g rewrite h_def : f = g by f_def lemma a : f = g proof apply simp(+nodefs, h_def) qed",
  ],
  [
    "a definition that is unfolded only in a rule",
    "def f = g rewrite b : f = f rewrite a : g = g by simp(b)",
  ],
])("simp counts %s", (_, text) => expect(axiomsOfLast(text)).toEqual(["f_def"]));

test("a lemma's axioms are those without which it is no longer proved", () =>
  forAll((random) => {
    // A tree of equations between generators x0, x1, …, and lemmas along random walks in it.
    const count = 2 + random.below(6);
    const edges = random.list(count - 1, (i) => ({ from: i + 1, to: random.below(i + 1) }));
    const axioms = edges.map(({ from, to }) =>
      random.below(2)
        ? { name: `r${from}`, text: `rule r${from} : x${from} = x${to}` }
        : { name: `x${from}_def`, text: `def x${from} = x${to}` },
    );
    const facts = edges.map((edge, i) => ({ ...edge, name: axioms[i].name }));
    const lemmas = random.list(6, (i) => {
      const from = random.below(count);
      let to = from;
      const steps = random.list(1 + random.below(3), () => {
        const fact = random.pick(facts.filter((each) => each.from === to || each.to === to));
        const isForwards = fact.from === to;
        to = isForwards ? fact.to : fact.from;
        return `= x${to} by ${isForwards ? "" : "-"}${fact.name}`;
      });
      facts.push({ from, to, name: `l${i}` });
      return random.below(2)
        ? `rewrite l${i} : x${from} ${steps.join(" ")}`
        : `theorem l${i} : x${from} = x${to} proof rewrite LHS ${steps.join(" ")} qed`;
    });
    const generators = random.list(count, (i) => `gen x${i} : 1 -> 1`);
    const check = (kept: typeof axioms) =>
      checkProofs([...generators, ...kept.map(({ text }) => text), ...lemmas].join("\n")).lemmas;
    const without = axioms.map((axiom) => check(axioms.filter((other) => other !== axiom)));
    for (const [i, lemma] of check(axioms).entries()) {
      const needed = axioms.filter((_, a) => without[a][i].status !== "proved");
      expect(lemma).toMatchObject({ status: "proved", axioms: needed.map(({ name }) => name) });
    }
  }, 100));

test("a theory's axioms are its rule statements alone", () => {
  const { axioms, rules } = readTheory("gen f : 1 -> 1 def f = id rule r : f = f ; f");
  expect([axioms.map(({ name }) => name), [...rules.keys()]]).toEqual([["r"], ["f_def", "r"]]);
});
