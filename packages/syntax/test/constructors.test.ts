import { generator } from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import { expectEquivalent, sortsOf } from "../../har/test/support/diagrams.js";
import { gen, id, par, parseTerm, seq, type Term, toHar } from "../src/index.js";
import { randomTerm } from "./support.js";

test("seq and par take any number of operands, and work under reduce", () => {
  forAll((random) => {
    const terms = [randomTerm(random, undefined, 2)[0]];
    for (let n = random.below(5); n > 0; n--)
      terms.push(randomTerm(random, sortsOf(terms.at(-1).cod), 2)[0]);
    for (const operation of [seq, par]) {
      const pairwise = toHar(terms.reduce((s, t) => operation(s, t)));
      expectEquivalent(toHar(operation(...terms)), pairwise);
      expectEquivalent(toHar(terms.reduce(operation)), pairwise);
    }
  }, 50);
  expect(par().size).toBe(0);
  expectError(() => seq(), "INVALID_ARGUMENT", "empty");
  expectError(() => seq(id(1), id(1), id(2)), "TYPE_MISMATCH", "terms 1 and 2");
});

test("seq tells apart sorts whose names have one polynomial hash", () => {
  const [a, b] = [id(["ahaaoacaeaaalg"]), id(["eavdanaaaffbaa"])];
  expectError(() => seq(a, b), "TYPE_MISMATCH", "wire 0");
  expectError(() => seq(par(id(3), a), par(id(3), b)), "TYPE_MISMATCH", "wire 3");
});

test("seq accepts exactly equal lists of sorts, however they are bracketed and shared", () =>
  forAll((random: Random) => {
    // Few sorts and short pieces, so that many lists are equal, or nearly.
    const pool: [Term, (string | null)[]][] = random.list(5, () => {
      const sorts = random.list(random.below(3), () => random.pick(["A", "A", "B", null]));
      return [id(sorts), sorts];
    });
    for (let i = 0; i < 40; i++) {
      const [[s, a], [t, b]] = [random.pick(pool), random.pick(pool)];
      if (a.length + b.length <= 8)
        pool.push([par(s, t), [...a, ...b]], [id([...a, ...b]), [...a, ...b]]);
    }
    for (let i = 0; i < 200; i++) {
      const [s, a] = random.pick(pool);
      const [t, b] = random.pick(pool.filter(([, sorts]) => sorts.length === a.length));
      if (`${a}` === `${b}`) expect(sortsOf(seq(s, t).cod)).toEqual(a);
      else expectError(() => seq(s, t), "TYPE_MISMATCH");
    }
  }, 20));

test("seq compares 2^29 sorted wires without spelling them out", () => {
  const doubled = () => {
    let t = id(["A", "B"]);
    for (let k = 1; k < 29; k++) t = par(t, t);
    return t;
  };
  expect(seq(doubled(), doubled()).arity).toBe(2 ** 29);
});

test("a term keeps its own copy of a generator made by hand, and refuses a contradictory one", () => {
  const f = generator("f", ["A"], 1);
  const dom = ["A"];
  const terms = [gen({ ...f, dom }), parseTerm("f", [{ ...f, dom }])];
  dom[0] = "B";
  for (const t of terms) expect(toHar(t).dom).toEqual(["A"]);
  expectError(() => gen({ ...f, dom: 3 }), "INVALID_ARGUMENT", "contradicts itself");
});
