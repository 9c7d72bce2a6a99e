import type { Generator } from "../generator.js";
import type { Har } from "../har.js";
import { normalOb, type Ob, type Sort } from "../ob.js";
import { Wiring } from "../wiring.js";

/** A box and its wires, in port order. */
export interface PlainBox<WireId = number> {
  readonly generator: Generator;
  readonly inputs: readonly WireId[];
  readonly outputs: readonly WireId[];
}

/** Any hypergraph as plain lists, which is how both JSON forms hold it. Wires count from 0. */
export interface Listing {
  /** A count of plain wires, or each wire's sort. */
  readonly wires: Ob;
  readonly boxes: readonly PlainBox[];
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

/** The wires in the order of their nodes, and the boxes in topological order. O(size). */
export function toListing(f: Har): Listing {
  const graph = new Wiring(f);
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
