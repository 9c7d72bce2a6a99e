import { HarpstringError } from "@harpstring/sparse";
import { counted, describe } from "@harpstring/sparse/internal";
import { asGiven, type Generator } from "../generator.js";
import type { Har } from "../har.js";
import { showGenerator } from "../messages.js";
import type { Ob, Sort } from "../ob.js";
import { BOUNDARY, Wiring } from "../wiring.js";
import { type Box, boxesOf } from "./boxes.js";

/** One end of a wire: a port of a box, or, where `box` is null, a place among the diagram's inputs or outputs. */
export interface WireEnd {
  readonly box: number | null;
  readonly port: number;
}

/** A diagram as a graph to walk, by node number. A wrong node or port is an error. `fromBoxes` takes it as it is. */
export interface View {
  readonly dom: Ob;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly boxes: Iterable<Box>;
  /** False for a wire. O(1). */
  isBox(node: number): boolean;
  /** A box's generator and wires. O(ports). */
  box(node: number): Box;
  /** The wire at one input of a box. O(1). */
  input(box: number, port: number): number;
  /** The wire at one output of a box. O(1). */
  output(box: number, port: number): number;
  /** O(1). */
  sort(wire: number): Sort;
  /** Where a wire starts. O(1). */
  producer(wire: number): WireEnd;
  /** Where a wire ends. O(1). */
  consumer(wire: number): WireEnd;
}

/**
 * A read-only view of a diagram, for going from a box to its wires and from a wire to its ends. O(size).
 *
 *     const view = viewOf(f);
 *     const { box } = view.producer(view.outputs[0]);
 */
export function viewOf(f: Har): View {
  return new DiagramView(f);
}

/** The checks of a view, around any graph that can answer its questions. */
export abstract class CheckedView implements View {
  abstract readonly dom: Ob;
  abstract readonly inputs: readonly number[];
  abstract readonly outputs: readonly number[];
  abstract readonly boxes: Iterable<Box>;

  /** A box's generator or a wire's sort. It refuses a node that does not exist. */
  protected abstract labelOf(node: number): Generator | Sort;
  protected abstract wireAt(box: number, side: "input" | "output", port: number): number;
  protected abstract endOf(wire: number, end: "producer" | "consumer"): WireEnd;

  isBox(node: number): boolean {
    const label = this.labelOf(node);
    return typeof label === "object" && label !== null;
  }

  box(node: number): Box {
    const g = this.generatorOf(node);
    const wires = (side: "input" | "output", length: number): number[] =>
      Array.from({ length }, (_, port) => this.wireAt(node, side, port));
    return {
      node,
      generator: asGiven(g),
      inputs: wires("input", g.arity),
      outputs: wires("output", g.coarity),
    };
  }

  input(box: number, port: number): number {
    return this.checkedWireAt(box, "input", port);
  }

  output(box: number, port: number): number {
    return this.checkedWireAt(box, "output", port);
  }

  sort(wire: number): Sort {
    if (!this.isBox(wire)) return this.labelOf(wire) as Sort;
    throw new HarpstringError("INVALID_ARGUMENT", `Node ${wire} is a box, not a wire.`);
  }

  producer(wire: number): WireEnd {
    this.sort(wire);
    return this.endOf(wire, "producer");
  }

  consumer(wire: number): WireEnd {
    this.sort(wire);
    return this.endOf(wire, "consumer");
  }

  private generatorOf(box: number): Generator {
    if (this.isBox(box)) return this.labelOf(box) as Generator;
    throw new HarpstringError("INVALID_ARGUMENT", `Node ${box} is a wire, not a box.`);
  }

  private checkedWireAt(box: number, side: "input" | "output", port: number): number {
    const g = this.generatorOf(box);
    const count = side === "input" ? g.arity : g.coarity;
    if (Number.isInteger(port) && port >= 0 && port < count) return this.wireAt(box, side, port);
    throw new HarpstringError(
      "OUT_OF_RANGE",
      `${showGenerator(g)} (node ${box}) has no ${side} ${describe(port)}: it has ${counted(count, side)}, numbered from 0.`,
    );
  }
}

class DiagramView extends CheckedView {
  readonly dom: Ob;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly boxes: Iterable<Box>;
  private readonly wiring: Wiring;
  /** For a wire on the boundary, its place there. */
  private readonly places: Record<"producer" | "consumer", Uint32Array>;

  constructor(f: Har) {
    super();
    this.wiring = new Wiring(f);
    this.dom = f.dom;
    this.inputs = Object.freeze(Array.from(this.wiring.inputs));
    this.outputs = Object.freeze(Array.from(this.wiring.outputs));
    this.boxes = boxesOf(f);
    this.places = { producer: new Uint32Array(f.size), consumer: new Uint32Array(f.size) };
    for (const [i, w] of this.inputs.entries()) this.places.producer[w] = i;
    for (const [i, w] of this.outputs.entries()) this.places.consumer[w] = i;
    Object.freeze(this);
  }

  protected labelOf(node: number): Generator | Sort {
    const { labels, labelOf, diagram } = this.wiring;
    if (Number.isInteger(node) && node >= 0 && node < diagram.size) return labels[labelOf[node]];
    throw new HarpstringError(
      "OUT_OF_RANGE",
      `There is no node ${describe(node)}: the diagram has ${diagram.size}, numbered from 0.`,
    );
  }

  protected wireAt(box: number, side: "input" | "output", port: number): number {
    return this.wiring[side](box, port);
  }

  protected endOf(wire: number, end: "producer" | "consumer"): WireEnd {
    const box = this.wiring[end](wire);
    if (box === BOUNDARY) return { box: null, port: this.places[end][wire] };
    return { box, port: this.wiring[`${end}Port`](wire) };
  }
}
