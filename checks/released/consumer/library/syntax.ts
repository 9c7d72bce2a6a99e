import {
  canonicalHash,
  compose,
  equivalent,
  type Har,
  identity,
  permutation,
  singleton,
  symmetry,
  tensor,
} from "@harpstring/har";
import {
  type Category,
  embed,
  foldTerm,
  fromHar,
  gen,
  id,
  par,
  parseTerm,
  perm,
  printTerm,
  seq,
  swap,
  type Term,
  toHar,
} from "@harpstring/syntax";
import type { Cases } from "../support/cases.js";
import { grow, NUMBERINGS, SORTED } from "../support/diagrams.js";
import { add, backwards, dup, neg, parse, SIGNATURE } from "../support/examples.js";
import { Random, range } from "../support/random.js";

const TERMS: Term[] = [
  gen(parse),
  id(["A", null]),
  swap(["A"], 2),
  perm([2, 0, 1]),
  perm([1, 0], ["A", "B"]),
  seq(par(id(1), gen(neg)), gen(add)),
];

const diagrams: Category<Har> = { compose, tensor, identity, symmetry, singleton };

export const cases: Cases = {
  "a term's fields": () =>
    [...TERMS, embed(backwards)].map((t) => [
      t.kind,
      t.dom,
      t.cod,
      t.arity,
      t.coarity,
      t.generatorCount,
      t.size,
      typeof t.toString(),
    ]),
  toHar: () => TERMS.map(toHar),
  printTerm: () => TERMS.map(printTerm),
  "seq and par as callbacks"() {
    const terms = [dup, add, neg].map(gen);
    return [terms.reduce(seq), terms.reduce(par), terms.reduce(par, id(0))].map(toHar);
  },
  "a variable may hold terms of several types"() {
    let term = id(1);
    term = seq(term, gen(dup));
    return toHar(term);
  },
  parseTerm: () =>
    [
      "id ⊗ neg ; add # a comment",
      'id ; "parse" ; sw',
      "sw[2, 0, 1] ; sw[1 | 2]",
      "id0 * id[2] * id[A * u]",
      "rd[A][2, 3 to 5]",
    ].map((text) => toHar(parseTerm(text, new Set(SIGNATURE)))),
  foldTerm: () =>
    [diagrams, { ...diagrams, permutation }].map((category) =>
      [...TERMS, embed(backwards)].map((t) => canonicalHash(foldTerm(t, category))),
    ),
  // Which term stands for a diagram may change.
  "fromHar gives a term for the same diagram, also as text": () =>
    range(30).every((seed) => {
      const random = new Random(seed);
      const f = NUMBERINGS.shuffled(grow(random, ["A", null], seed, SORTED), random);
      const term = fromHar(f);
      return equivalent(toHar(term), f) && equivalent(toHar(parseTerm(printTerm(term), SORTED)), f);
    }),
};
