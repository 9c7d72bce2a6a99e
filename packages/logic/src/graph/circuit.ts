// Between diagrams and graphs. An opaque box is cut out: what it writes becomes further inputs, after the
// diagram's own, and what it reads becomes further outputs, before the diagram's own.
import { fromDiagram, Netlist, Op, toDiagram } from "@harpstring/circuits/internal";
import type { Generator, Har } from "@harpstring/har";
import { livingNodes, type MakeGate } from "./compact.js";
import { Gate, type Xag } from "./xag.js";

/** A diagram's gates, ready to be added to a graph. */
export class Logic {
  /** Its opaque boxes, in topological order. */
  readonly boxes: readonly Generator[];
  /** Its inputs, and the outputs of its boxes. */
  readonly inputCount: number;
  private readonly netlist: Netlist;

  constructor(readonly diagram: Har) {
    this.netlist = fromDiagram(diagram, "literals");
    this.boxes = this.netlist.boxes.map(({ generator }) => generator);
    this.inputCount = this.boxes.reduce((sum, { coarity }) => sum + coarity, diagram.arity);
  }

  /** Adds the gates, and gives the outputs. The boxes take their inputs and outputs in the given order. */
  addTo(
    graph: Xag,
    make: MakeGate,
    boxOrder: readonly number[] = [...this.boxes.keys()],
  ): number[] {
    const { nets, op, left, right, inputs, outputs } = this.netlist;
    const boxes = boxOrder.map((b) => this.netlist.boxes[b]);
    const image = new Int32Array(nets);
    for (const [i, net] of inputs.concat(boxes.flatMap((box) => box.outputs)).entries())
      image[net] = 2 * (i + 1);
    const copied = (literal: number): number => image[literal >> 1] ^ (literal & 1);
    for (let net = 1; net < nets; net++)
      if (op[net] >= Op.and)
        image[net] = make(
          graph,
          op[net] === Op.xor ? Gate.xor : Gate.and,
          copied(left[net]),
          copied(right[net]),
        );
    return boxes
      .flatMap((box) => box.inputs)
      .concat(outputs)
      .map(copied);
  }

  /** The diagram with a graph's gates in place of its own, and the same boxes. What a box reads must not depend on it, or on a later one. */
  withGates(graph: Xag): Har {
    const netlist = new Netlist();
    const image = new Int32Array(graph.size);
    const copied = (literal: number): number => image[literal >> 1] ^ (literal & 1);
    const outputs = graph.outputs.map((literal) => graph.current(literal));
    let [input, output] = [1, 0];
    while (input <= this.diagram.arity) image[input++] = netlist.input();
    let added = 0;
    /** Adds each next box as soon as its operands are there, so that the boxes keep their order. */
    const addBoxes = (): void => {
      for (; added < this.boxes.length; added++) {
        const generator = this.boxes[added];
        const operands = outputs.slice(output, output + generator.arity);
        if (operands.some((literal) => literal > 1 && image[literal >> 1] === 0)) return;
        const nets = Array.from({ length: generator.coarity }, () => netlist.fresh());
        netlist.addBox({ generator, inputs: operands.map(copied), outputs: nets });
        for (const net of nets) image[input++] = 2 * net;
        output += generator.arity;
      }
    };
    addBoxes();
    for (const node of livingNodes(graph)) {
      if (!graph.isGate(node)) continue;
      image[node] = netlist.gate(
        graph.kind[node] === Gate.xor ? Op.xor : Op.and,
        copied(graph.left(node)),
        copied(graph.right(node)),
      );
      addBoxes();
    }
    netlist.outputs = outputs.slice(output).map(copied);
    return toDiagram(netlist);
  }
}
