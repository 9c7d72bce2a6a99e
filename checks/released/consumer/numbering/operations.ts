// The node numbers of what the operations on diagrams give.
import {
  canonicalForm,
  compose,
  composeAll,
  deserialize,
  fromJson,
  fromMatrices,
  fromOpenHypergraphJson,
  generator,
  generatorsOf,
  type Har,
  identity,
  leftBoundaryOrder,
  permutation,
  permuteNodes,
  rightBoundaryOrder,
  serialize,
  singleton,
  substitute,
  symmetry,
  tensor,
  tensorAll,
  toJson,
  toMatrices,
  toOpenHypergraphJson,
} from "@harpstring/har";
import * as algebraic from "@harpstring/har/algebraic";
import { embed, gen, id, par, perm, seq, swap, toHar } from "@harpstring/syntax";
import { grow, PLAIN, SORTED } from "../support/diagrams.js";
import { neg, read } from "../support/examples.js";
import { range } from "../support/random.js";
import { type Operations, type Trial, trials } from "../support/trials.js";

const OPERATIONS: Record<string, (trial: Trial) => Har> = {
  "the operands themselves": ({ operand }) => operand(),
  identity: ({ operand }) => identity(operand().cod),
  symmetry: ({ operand }) => symmetry(operand().cod, operand().cod),
  permutation({ operand, random }) {
    const f = operand();
    return permutation(random.shuffled(range(f.coarity)), f.cod);
  },
  singleton: ({ operand }) => singleton(generator("box", operand().cod, operand().cod)),
  compose({ operand }) {
    const f = operand();
    return compose(f, operand(f.cod));
  },
  "compose with identities"({ operand, renumber }) {
    const f = operand();
    return compose(compose(renumber(identity(f.dom)), f), identity(f.cod));
  },
  composeAll({ operand, random }) {
    const fs = [operand()];
    for (const i of range(random.below(4))) fs.push(operand(fs[i].cod));
    return composeAll(fs);
  },
  tensor: ({ operand }) => tensor(operand(), operand()),
  tensorAll: ({ operand, random }) => tensorAll(range(random.below(5)).map(() => operand())),
  "compose of tensors"({ operand }) {
    const [f, g] = [operand(), operand()];
    return compose(tensor(f, g), tensor(operand(f.cod), operand(g.cod)));
  },
  "build, with diagrams"({ operand, random }) {
    return grow(random, 4, 5, [operand(1), operand(2), operand(0), neg]);
  },
  toHar({ operand, random }) {
    const [f, g] = [operand(), random.pick(SORTED)];
    const top = seq(par(embed(f), gen(g)), swap(f.cod, g.cod));
    const mixed = seq(top, perm(random.shuffled(range(top.coarity)), top.cod));
    return toHar(par(seq(mixed, embed(operand(mixed.cod))), par(id(1), gen(neg))));
  },
  "toHar of one diagram": ({ operand }) => toHar(embed(operand())),
  "toHar of layers"({ random, steps }) {
    let term = id(3);
    for (const g of range(steps).map(() => random.pick(PLAIN))) {
      const spare = term.coarity - g.arity;
      const above = random.below(spare + 1);
      term =
        spare < 0 ? par(gen(g), term) : seq(term, par(par(id(above), gen(g)), id(spare - above)));
    }
    return toHar(term);
  },
  "substitute, of generators": ({ operand, renumber }) =>
    substitute(operand(), {
      neg: renumber(read("dup ; neg * id ; add")),
      add: renumber(read("sw ; id * drop")),
      dup: renumber(read("zero * id")),
    }),
  "substitute, of sorts": ({ operand }) =>
    substitute(operand(), {}, (sort) => (sort === null ? 2 : sort === "A" ? [] : ["C", sort])),
  permuteNodes({ operand, random }) {
    const f = operand();
    return permuteNodes(f, random.shuffled(range(f.size)));
  },
  leftBoundaryOrder: ({ operand }) => leftBoundaryOrder(operand()),
  rightBoundaryOrder: ({ operand }) => rightBoundaryOrder(operand()),
  canonicalForm: ({ operand }) => canonicalForm(operand()),
  "algebraic.identity": ({ operand }) => algebraic.identity(operand().cod),
  "algebraic.symmetry": ({ operand }) => algebraic.symmetry(operand().cod, operand().cod),
  "algebraic.singleton": ({ operand }) =>
    algebraic.singleton(generator("box", operand().cod, operand().cod)),
  "algebraic.tensor": ({ operand }) => algebraic.tensor(operand(), operand()),
  "algebraic.compose"({ operand }) {
    const f = operand();
    return algebraic.compose(f, operand(f.cod));
  },
  "algebraic.compose of algebraic.tensor"({ operand }) {
    const f = algebraic.tensor(operand(), operand());
    return algebraic.compose(f, algebraic.tensor(algebraic.identity(0), operand(f.cod)));
  },
  "algebraic.leftBoundaryOrder": ({ operand }) => algebraic.leftBoundaryOrder(operand()),
  "algebraic.rightBoundaryOrder": ({ operand }) => algebraic.rightBoundaryOrder(operand()),
  fromMatrices: ({ operand }) => fromMatrices(toMatrices(operand())),
  deserialize: ({ operand }) => deserialize(serialize(operand())),
  fromJson: ({ operand }) => fromJson(toJson(operand())),
  "fromJson, with the boxes shuffled"({ operand, random }) {
    const file = JSON.parse(toJson(operand()));
    return fromJson(JSON.stringify({ ...file, boxes: random.shuffled(file.boxes) }));
  },
  fromOpenHypergraphJson: ({ operand }) => fromOpenHypergraphJson(toOpenHypergraphJson(operand())),
};

// Each result comes with the order of its generators, which is also the order in its JSON.
const withGenerators: Operations = {};
for (const [name, operation] of Object.entries(OPERATIONS)) {
  withGenerators[name] = (trial) => {
    const f = operation(trial);
    return [
      f,
      generatorsOf(f)
        .map((g) => g.name)
        .join(" "),
    ];
  };
}

export const cases = trials(withGenerators);
