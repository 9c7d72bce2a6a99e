import { HarpstringError } from "@harpstring/sparse";
import { topologicalOrder } from "@harpstring/sparse/internal";
import { Assembler } from "../assembler.js";
import type { Generator } from "../generator.js";
import type { Har } from "../har.js";
import { showType } from "../messages.js";
import { normalOb, type Ob, type Sort, sameType, sortAt, widthOf } from "../ob.js";
import { Wiring } from "../wiring.js";

/** A diagram as lists, which is how both JSON forms hold it. Wires count from 0. */
export interface Hypergraph {
  readonly wires: Ob;
  readonly boxes: readonly {
    readonly generator: Generator;
    readonly inputs: readonly number[];
    readonly outputs: readonly number[];
  }[];
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

/** The text of a larger diagram would not fit in one string. */
const LARGEST_AS_JSON = 2 ** 23;

export function toHypergraph(f: Har): Hypergraph {
  const graph = new Wiring(f);
  if (f.size > LARGEST_AS_JSON) {
    throw new HarpstringError(
      "TOO_LARGE",
      `JSON holds up to 2^23 nodes, not ${f.size}; use serialize and .hstr.`,
    );
  }
  const numberOf = new Uint32Array(f.size);
  const sorts: Sort[] = [];
  for (let w = 0; w < f.size; w++) if (graph.isWire(w)) numberOf[w] = sorts.push(graph.sort(w)) - 1;
  const boxes = Array.from(graph.schedule(), (v) => ({
    generator: graph.generator(v),
    inputs: Array.from({ length: graph.arity(v) }, (_, port) => numberOf[graph.input(v, port)]),
    outputs: Array.from({ length: graph.coarity(v) }, (_, port) => numberOf[graph.output(v, port)]),
  }));
  const [inputs, outputs] = [graph.inputs, graph.outputs].map((side) =>
    Array.from(side, (w) => numberOf[w]),
  );
  return { wires: normalOb(sorts), boxes, inputs, outputs };
}

const ON_BOUNDARY = -1;

/** Refuses, by name, a hypergraph that is ill-typed, not monogamous, or cyclic. `unused` wires were merged into others. */
export function fromHypergraph(
  hypergraph: Hypergraph,
  unused: ReadonlySet<number> = new Set(),
): Har {
  const { wires, boxes, inputs, outputs } = hypergraph;
  const sortsAt = (side: readonly number[]): Ob => normalOb(side.map((w) => sortAt(wires, w)));
  for (const [b, box] of boxes.entries()) {
    const found = { dom: sortsAt(box.inputs), cod: sortsAt(box.outputs) };
    if (sameType(found, box.generator)) continue;
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `${describe(hypergraph, b)} has type ${showType(box.generator)}, but its wires make ${showType(found)}.`,
    );
  }
  const producerOf = findEnds(hypergraph, "outputs", unused);
  findEnds(hypergraph, "inputs", unused);

  const result = new Assembler();
  const nodeOf = new Uint32Array(widthOf(wires));
  result.addInputs(sortsAt(inputs));
  for (const [i, w] of inputs.entries()) nodeOf[w] = i;
  for (const b of sortBoxes(hypergraph, producerOf)) {
    const box = boxes[b];
    const first = result.add(
      result.prepare(box.generator),
      new Uint32Array(box.inputs.map((w) => nodeOf[w])),
    );
    for (const [port, w] of box.outputs.entries()) nodeOf[w] = first + port;
  }
  return result.finish(Uint32Array.from(outputs, (w) => nodeOf[w]));
}

/** The boxes, each after those that it reads from. */
function sortBoxes(hypergraph: Hypergraph, producerOf: readonly number[]): Uint32Array {
  const { boxes } = hypergraph;
  const offsets = new Uint32Array(boxes.length + 1);
  const producers: number[] = [];
  for (const [b, box] of boxes.entries()) {
    for (const w of box.inputs) if (producerOf[w] !== ON_BOUNDARY) producers.push(producerOf[w]);
    offsets[b + 1] = producers.length;
  }
  const sorted = topologicalOrder({ offsets, indices: new Uint32Array(producers) });
  if (!sorted.cycle) return sorted.order;
  const [b] = sorted.cycle;
  const w = boxes[sorted.cycle[sorted.cycle.length - 1]].inputs.find(
    (input) => producerOf[input] === b,
  );
  throw new HarpstringError(
    "CYCLIC",
    `The hypergraph is cyclic: wire ${w} leads from ${describe(hypergraph, b)} back to it.`,
  );
}

function describe({ boxes }: Hypergraph, b: number): string {
  return b === ON_BOUNDARY
    ? "the boundary"
    : `${JSON.stringify(boxes[b].generator.name)} (box ${b})`;
}

/** For each wire, the one box that has it among its `ports`, or the boundary that stands in for one. */
function findEnds(
  hypergraph: Hypergraph,
  ports: "inputs" | "outputs",
  unused: ReadonlySet<number>,
): number[] {
  const verb = ports === "inputs" ? "read" : "written";
  const fail = (w: number, problem: string): never => {
    throw new HarpstringError(
      "NOT_MONOGAMOUS",
      `The hypergraph is not monogamous: wire ${w} is ${problem}.`,
    );
  };
  const ends: number[] = [];
  const claim = (side: readonly number[], b: number): void => {
    for (const w of side) {
      if (ends[w] !== undefined)
        fail(
          w,
          `${verb} twice, by ${describe(hypergraph, ends[w])} and by ${describe(hypergraph, b)}`,
        );
      ends[w] = b;
    }
  };
  claim(ports === "inputs" ? hypergraph.outputs : hypergraph.inputs, ON_BOUNDARY);
  for (const [b, box] of hypergraph.boxes.entries()) claim(box[ports], b);
  for (let w = 0; w < widthOf(hypergraph.wires); w++)
    if (ends[w] === undefined && !unused.has(w)) fail(w, `never ${verb}`);
  return ends;
}
