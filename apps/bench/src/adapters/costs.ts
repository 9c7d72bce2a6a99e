// Inputs on which a simple implementation is quadratic or worse. The report shows how each grows.

import assert from "node:assert/strict";
import { ONE, XOR } from "@harpstring/circuits";
import {
  build,
  composeAll,
  equivalent,
  generator,
  generatorCounts,
  type Har,
  permutation,
  tensor,
  tensorAll,
} from "@harpstring/har";
import { matches, normalize, readTheory, rule } from "@harpstring/rewrite";
import {
  foldTerm,
  fromHar,
  gen,
  id,
  par,
  parseTerm,
  perm,
  seq,
  swap,
  type Term,
  toHar,
} from "@harpstring/syntax";
import { randomOrder } from "../random.js";
import { shapeOf } from "./paper.js";
import { timing, type Workload, type Workloads } from "./serve.js";

const shapeOfTerm = (t: Term): ReturnType<typeof shapeOf> => shapeOf(toHar(t));

const SIGNATURE = [
  ...["f", "g", "h"].map((name) => generator(name, 1, 1)),
  generator("p", 0, ["A"]),
  generator("q", ["A"], 0),
];
const THEORY = "gen f : 1 -> 1\ngen g : 1 -> 1\nrule r : f = g\n";
const read = (text: string): Har => toHar(parseTerm(text, SIGNATURE));
const copies = (text: string, count: number): Har[] => new Array(count).fill(read(text));

/** Times a rule that must remove every f. */
function removingF(host: Har, lhs: string, rhs: string): Workload {
  const rules = [rule("r", read(lhs), read(rhs))];
  return timing(
    () => normalize(host, rules).diagram,
    (f) => {
      assert(!generatorCounts(f).get("f"));
      return shapeOf(f);
    },
  );
}

/** Times a proof file, which must be all proved. The result is the right side of its last lemma. */
function checking(text: string): Workload {
  return timing(
    () => readTheory(THEORY + text),
    ({ report, rules }) => {
      assert(report.proved);
      return shapeOf([...rules.values()][rules.size - 1].rhs);
    },
  );
}

export const costs: Workloads = {
  "match-pairs": ({ size }) => {
    const host = composeAll(copies("f", size));
    const pair = rule("pair", read("f * f"), read("g * g"));
    return timing(
      () => [...matches(pair, host)],
      (found) => {
        // A path joins any two boxes of a chain.
        assert.equal(found.length, 0);
        return shapeOf(host);
      },
    );
  },
  "disconnected-rule": ({ size }) =>
    removingF(
      tensorAll(["g", "f", "g ; g"].flatMap((text) => copies(text, size))),
      "f * (g ; g)",
      "h * h",
    ),
  "bare-wire-rule": ({ size }) =>
    removingF(tensor(composeAll(copies("f", size)), read("p ; q")), "f * id[A]", "g * id[A]"),
  "far-step": ({ size }) =>
    checking(`rewrite a : ${"f ; ".repeat(size - 1)}f = ${"f ; ".repeat(size - 1)}g by r`),
  "many-definitions": ({ size }) =>
    checking(
      Array.from(
        { length: size },
        (_, i) => `def d${i} = f ; g\nrewrite l${i} : d${i} = f ; g by simp()\n`,
      ).join(""),
    ),
  "fold-permutation": ({ size }) => {
    const order = randomOrder(size);
    const t = perm(order);
    const terms = { singleton: gen, identity: id, symmetry: swap, compose: seq, tensor: par };
    return timing(
      () => foldTerm<Term>(t, terms),
      (folded) => {
        assert(equivalent(toHar(folded), permutation(order)));
        return shapeOfTerm(folded);
      },
    );
  },
  "sorted-seq": ({ size }) => {
    const sorts = Array.from({ length: size }, (_, i) => "AB"[i % 2]);
    const boxes = sorts.map((sort) => gen(generator(sort, [sort], [sort])));
    // Layer i has a box on wire i, and identities above and below it.
    const [above, below] = [[id(0)], [id(0)]];
    for (let i = 0; i < size; i++) {
      above.push(par(above[i], id([sorts[i]])));
      below.push(par(id([sorts[size - 1 - i]]), below[i]));
    }
    return timing(
      () => boxes.map((box, i) => par(above[i], box, below[size - 1 - i])).reduce(seq),
      shapeOfTerm,
    );
  },
  "from-har-sources": ({ size }) => {
    const f = build(1, (b, [input]) => {
      const sources = Array.from({ length: size / 2 }, () => b.apply(ONE)[0]);
      return [sources.reduce((x, y) => b.apply(XOR, [x, y])[0], input)];
    });
    return timing(
      () => fromHar(f),
      (t) => {
        assert(equivalent(toHar(t), f));
        return shapeOf(f);
      },
    );
  },
};
