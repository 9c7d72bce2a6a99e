// Between the protocol's listings and Harpstring's hypergraphs.
import type { Generator } from "@harpstring/har";
import { type Hypergraph, hypergraph, listingOf } from "@harpstring/hypergraph";
import { NUMBERED_GATES } from "../operands.js";
import type { CountedListing } from "../protocol.js";

const GATES_BY_NAME = new Map(NUMBERED_GATES.map((gate) => [gate.name, gate]));

export function toHypergraph({ wires, inputs, outputs, boxes }: CountedListing): Hypergraph {
  return hypergraph({
    wires,
    inputs,
    outputs,
    boxes: boxes.map(([gate, inputs, outputs]) => ({
      generator: GATES_BY_NAME.get(gate) as Generator,
      inputs,
      outputs,
    })),
  });
}

export function fromHypergraph(h: Hypergraph): CountedListing {
  const { inputs, outputs, boxes } = listingOf(h);
  return {
    wires: h.wireCount,
    inputs: Array.from(inputs),
    outputs: Array.from(outputs),
    boxes: boxes.map((box) => [
      box.generator.name,
      Array.from(box.inputs),
      Array.from(box.outputs),
    ]),
  };
}
