import { generator, type Har, singleton, validate } from "@harpstring/har";
import {
  Assembler,
  BOUNDARY,
  compositionError,
  concatObs,
  counted,
  type Dimensions,
  firstDifference,
  isGenerator,
  LabelTable,
  labelClash,
  normalOb,
  type Prepared,
  type Rows,
  requireGenerator,
  requireHar,
  requireWithinLimit,
  sameGenerator,
  sameType,
  showSort,
  showType,
  sortAt,
  sortsOf,
  type Typed,
  Wiring,
  widthOf,
} from "@harpstring/har/wiring";
import { type Cases, failure, mentions, stableFields } from "../support/cases.js";
import { add, backwards, dup, neg, parse, subtract } from "../support/examples.js";
import { digest } from "../support/plain.js";
import { range } from "../support/random.js";

class Backwards extends Wiring {
  constructor(
    f: Har,
    readonly title: string,
  ) {
    super(f);
  }

  override schedule(): Uint32Array {
    return super.schedule().slice().reverse();
  }

  describe(): unknown[] {
    const names = Array.from(this.schedule(), (v) => this.generator(v).name);
    return [this.title, names, this.inputs, this.outputs, this.diagram.size];
  }
}

class Chain extends Assembler {
  negate(wire: number): number {
    return this.add(this.prepare(neg), Uint32Array.of(wire));
  }
}

function finish(assembler: Assembler, ...outputs: number[]): Har {
  const f = assembler.finish(Uint32Array.from(outputs));
  validate(f);
  return f;
}

/** Writes rows from node `first` on. Like the library, it leaves ports of 1 and plain labels as it finds them. */
function writeRows(
  rows: Rows,
  first: number,
  edge: number,
  nodes: [label: number, sources: number[], port?: number][],
): void {
  let p = edge;
  for (const [i, [label, sources, port = 1]] of nodes.entries()) {
    rows.offsets[first + i] = p;
    if (label !== 0) rows.labelOf[first + i] = label;
    for (const [j, source] of sources.entries()) {
      if (port + j > 1) rows.ports[p] = port + j;
      rows.indices[p++] = source;
    }
  }
}

const typed: Typed = { dom: ["Text"], cod: 2 };

export const cases: Cases = {
  BOUNDARY: () => BOUNDARY,
  "a subclass of Wiring"() {
    const graph = new Backwards(backwards, "x − y");
    return [graph.describe(), graph instanceof Wiring, graph.diagram === backwards];
  },
  "Wiring's arrays"() {
    const graph = new Wiring(singleton(parse));
    const arrays: Uint32Array[] = [graph.inputs, graph.outputs, graph.schedule()];
    return [
      arrays.map((array) => array instanceof Uint32Array),
      graph.outputs.subarray(1),
      Array.from(graph.labelOf, (label) => graph.labels[label]),
    ];
  },
  "a subclass of Assembler"() {
    const chain = new Chain();
    return finish(chain, chain.negate(chain.negate(chain.addInputs(1))));
  },
  "Assembler, given dimensions"() {
    const dimensions: Dimensions = { size: 7, arity: 2, coarity: 2, generatorCount: 2 };
    const assembler = new Assembler(dimensions);
    const [x, text] = [assembler.addInputs(1), assembler.addInputs(["Text"])];
    const prepared: Prepared = assembler.prepare(parse);
    const tree = assembler.add(prepared, Uint32Array.of(text));
    const total = assembler.add(assembler.prepare(add), Uint32Array.of(99, tree + 1, x), 1);
    const facts = [
      prepared.arity,
      prepared.coarity,
      prepared.outputLabels?.length,
      assembler.prepare(add).outputLabels,
    ];
    return [
      facts,
      [x, text, tree, total].map((wire) => [wire, assembler.sortOf(wire)]),
      finish(assembler, total, tree),
    ];
  },
  "Assembler.embed, of a diagram with no outputs"() {
    const assembler = new Assembler();
    const sink = singleton(generator("sink", 2, 0));
    assembler.embed(sink, assembler.addInputsOf(sink));
    return finish(assembler);
  },
  claimRows() {
    const assembler = new Assembler(subtract);
    assembler.addInputs(2);
    const [negation, addition] = [neg, add].map((g) => assembler.prepare(g).label);
    writeRows(assembler.claimRows(2), 2, 0, [
      [negation, [1]],
      [0, [2]],
      [addition, [0, 3]],
      [0, [4]],
    ]);
    return finish(assembler, 5);
  },
  "claimRows, after add, with sorts, and with a box apart from its wires"() {
    const assembler = new Assembler({ size: 10, arity: 2, coarity: 4, generatorCount: 3 });
    assembler.addInputs([null, "Text"]);
    const negated = assembler.add(assembler.prepare(neg), Uint32Array.of(0));
    const [copier, parser] = [assembler.prepare(dup), assembler.prepare(parse)];
    const tree = parser.outputLabels?.[0] ?? 0;
    writeRows(assembler.claimRows(2), 4, 2, [
      [copier.label, [negated]],
      [parser.label, [1]],
      [0, [5], 2],
      [0, [4], 2],
      [tree, [5]],
      [0, [4]],
    ]);
    return finish(assembler, 9, 8, 7, 6);
  },
  "claimRows, with more than 255 ports and labels"() {
    const sorts = range(300).map((i) => `S${i}`);
    const assembler = new Assembler({ size: 301, arity: 0, coarity: 300, generatorCount: 1 });
    const { label, outputLabels } = assembler.prepare(generator("source", 0, sorts));
    const wires = range(300).map((i): [number, number[], number] => [
      outputLabels?.[i] ?? 0,
      [0],
      i + 1,
    ]);
    writeRows(assembler.claimRows(1), 0, 0, [[label, []], ...wires]);
    return digest(finish(assembler, ...range(300).map((i) => i + 1)));
  },
  LabelTable() {
    const table = new LabelTable();
    const numbers = [add, "add", null, generator("add", 2, 1)].map((label) => table.intern(label));
    const merged = [
      table.merge([null, add]),
      table.merge([null, neg, "add"]),
      new LabelTable().merge([null, neg]),
    ];
    return [numbers, merged, table.labels, failure(() => table.intern(generator("add", 1, 1)))];
  },
  concatObs: () => [concatObs(1, 2), concatObs(["A"], 1)],
  normalOb: () => [normalOb([null, null]), normalOb(["A", null]), normalOb([])],
  firstDifference: () => [
    firstDifference(2, [null, "A"]),
    firstDifference(2, 3),
    firstDifference(["A"], ["A"]),
  ],
  sortAt: () => [sortAt(2, 1), sortAt([null, "A"], 1)],
  sortsOf: () => [sortsOf(2), sortsOf(["A"])],
  widthOf: () => [widthOf(2), widthOf(["A"])],
  sameType: () => [sameType(subtract, add), sameType(typed, parse)],
  sameGenerator: () => [
    sameGenerator(add, generator("add", 2, 1)),
    sameGenerator(add, generator("add", 1, 1)),
  ],
  isGenerator: () => [add, subtract, null, "add"].map((value) => isGenerator(value) && value.name),
  requireGenerator: () =>
    [add, subtract].map((value) => failure(() => requireGenerator(value as never))),
  requireHar: () => [subtract, add].map((value) => failure(() => requireHar(value as never))),
  requireWithinLimit: () =>
    [
      () => requireWithinLimit(2 ** 30),
      () => requireWithinLimit(2 ** 30 + 1),
      () => requireWithinLimit(5, 4),
    ].map(failure),
  counted: () => [counted(1, "wire"), counted(2, "wire")],
  showSort: () => [showSort("Text"), typeof showSort(null)],
  showType: () => mentions(showType(typed), "Text", "2"),
  compositionError: () => [
    stableFields(compositionError(typed, typed)),
    mentions(compositionError(add, add, " here").message, "here"),
  ],
  labelClash: () => stableFields(labelClash(add, generator("add", 1, 1))),
};
