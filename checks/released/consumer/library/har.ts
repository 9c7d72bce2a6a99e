import {
  type Builder,
  build,
  canonicalForm,
  canonicalHash,
  compose,
  composeAll,
  depth,
  deserialize,
  equivalent,
  evaluate,
  fromJson,
  fromMatrices,
  fromOpenHypergraphJson,
  type Generator,
  generator,
  generatorCounts,
  type Har,
  HarpstringError,
  identity,
  isomorphism,
  MAX_NODES,
  type Matrices,
  type Meanings,
  type Ob,
  type Operation,
  permutation,
  type Sort,
  serialize,
  singleton,
  substitute,
  symmetry,
  tensor,
  tensorAll,
  toJson,
  toMatrices,
  toOpenHypergraphJson,
  validate,
  type Wire,
} from "@harpstring/har";
import { fromDense, HarpstringError as SparseError } from "@harpstring/sparse";
import type { Cases } from "../support/cases.js";
import { add, backwards, dup, neg, parse, read, subtract } from "../support/examples.js";

const fieldsOf = (g: Generator) => [g.kind, g.name, g.dom, g.cod, g.arity, g.coarity];

const sum: Operation<number> = ([x, y]) => [x + y];
const arithmetic: Meanings<Operation<number>> = { add: sum, neg: ([x]) => [-x] };

export const cases: Cases = {
  MAX_NODES: () => MAX_NODES,
  "HarpstringError is that of sparse": () => HarpstringError === SparseError,
  generator: () => [add, parse, generator("plain", [null, null], [])].map(fieldsOf),
  "a copy of a generator's fields is a generator": () => singleton({ ...neg }),
  "a diagram's fields": () =>
    [subtract, singleton(parse)].map((f: Har) => ({
      counts: [f.size, f.arity, f.coarity, f.generatorCount],
      type: [f.dom, f.cod],
      tag: f.kind,
      byteLength: f.byteLength,
      text: typeof f.toString(),
      frozen: Object.isFrozen(f),
    })),
  "identity, symmetry and permutation"() {
    const sorts: Sort[] = ["A", null];
    const ob: Ob = sorts;
    return [
      identity(ob),
      symmetry(ob, 1),
      permutation([2, 0, 1]),
      permutation(Uint32Array.of(1, 0), ob),
    ];
  },
  "compose and tensor as callbacks"() {
    const fs = [singleton(dup), subtract, singleton(neg)];
    return [
      equivalent(fs.reduce(compose), composeAll(fs)),
      equivalent(fs.reduce(tensor), tensorAll(fs)),
      equivalent(fs.reduce(tensor, identity(0)), tensorAll(fs)),
      equivalent([...fs].reverse().reduceRight(compose), composeAll(fs)),
    ];
  },
  "functions of one argument as callbacks"() {
    const fs = [add, parse].map(singleton);
    return [
      [1, 2].map(identity),
      fs.map(depth),
      fs.map(canonicalForm).map(canonicalHash),
      fs.map(serialize).map(deserialize),
      fs.map(toJson).map(fromJson),
      fs.map(toOpenHypergraphJson).map(fromOpenHypergraphJson),
      fs.map(toMatrices).map(fromMatrices).map(validate),
    ];
  },
  "a variable may hold generators and diagrams of several types"() {
    let g = generator("first", 1, 1);
    let f = singleton(g);
    g = generator("second", 1, 2);
    f = compose(f, singleton(g));
    const list = [generator("third", 0, 0)];
    list.push(g);
    return [f, list];
  },
  build: () =>
    build(["Text"], (b: Builder, [text]: Wire[]) => {
      const [tree, rest] = b.apply(parse, [b.name(text, "source")]);
      return [...b.apply(subtract, [rest, ...b.apply(read("zero"))]), tree];
    }),
  "the lists of wires in build are ordinary arrays": () =>
    build(3, (b, inputs) => {
      let wires = b.apply(dup, inputs.splice(0, 1));
      wires.push(...inputs);
      while (wires.length > 1) wires = [...b.apply(add, wires.slice(0, 2)), ...wires.slice(2)];
      inputs = b.apply(neg, wires);
      return inputs;
    }),
  equivalent: () => [equivalent(subtract, backwards), equivalent(subtract, read("neg * id ; add"))],
  isomorphism: () => [isomorphism(subtract, backwards), isomorphism(subtract, singleton(add))],
  evaluate: () => [
    evaluate(subtract, [7, 2], arithmetic),
    evaluate<number>(backwards, Float64Array.of(7, 2), arithmetic),
    evaluate(subtract, ["x", "y"], (g) => (values) => [`${g.name}(${values})`]),
    sum([1, 2]),
  ],
  substitute: () => [
    generatorCounts(substitute(subtract, { neg: read("neg ; neg ; neg") })),
    substitute(subtract, (g) => (g.name === "neg" ? identity(1) : undefined)),
    substitute(singleton(parse), {}, (sort) => (sort === "Tree" ? ["Leaf", "Leaf"] : undefined)),
  ],
  toMatrices() {
    const matrices: Matrices = toMatrices(backwards);
    return matrices;
  },
  "toMatrices gives arrays that the user may change"() {
    const f = read("id * neg ; add");
    const { M, L, R } = toMatrices(f);
    for (const array of [M.offsets, M.indices, M.values, L, R]) array.fill(0);
    return f;
  },
  fromMatrices() {
    const M = fromDense([
      [0, 0, 0, 1],
      [0, 0, 0, 0],
      [0, 0, 0, 0],
      [0, 2, 1, 0],
    ]);
    const given: Matrices<number[]> = {
      M,
      L: [1, 2, 3, 0],
      R: [3, 2, 1, 0],
      N: [null, null, null, add],
      arity: 2,
      coarity: 1,
    };
    return fromMatrices(given);
  },
};
