import { BOUNDARY, Wiring } from "@harpstring/har/internal";
import type { Graph } from "./graph/graph.js";
import { type AnyRule, isComputed, requireRule } from "./rule.js";

/** The left side of a rule, with its labels as a graph numbers them. */
export class Side extends Wiring {
  /** For each node. */
  readonly graphLabel: Int32Array;
  /** In topological order. */
  readonly boxes: Uint32Array;
  /** Whether a box matches only one with equal data. */
  readonly isExact: boolean;

  constructor(rule: AnyRule, graph: Graph) {
    super(rule.lhs);
    this.isExact = !isComputed(rule);
    const numbers = graph.labels.intern(this.labels, !this.isExact);
    this.graphLabel = Int32Array.from(this.labelOf, (label) => numbers[label]);
    this.boxes = this.schedule();
  }
}

/** A connected component of a left side. */
export interface Component {
  readonly nodes: readonly number[];
  /** The nodes that a search can start from: a box of each generator, or the one bare wire. */
  readonly roots: readonly number[];
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  /**
   * The host has no cycle, so a path can leave the component and come back only from an output to
   * an input that does not reach that output. These are the outputs and the inputs of such pairs.
   */
  readonly exits: readonly number[];
  readonly entries: readonly number[];
}

/** Past this much work, we assume that a path could lead from any output to any input. */
const MOST_ANALYSIS = 2 ** 22;

/** What can be known of a rule before any match. */
export class Pattern {
  readonly rule: AnyRule;
  readonly lhs: Side;
  readonly components: Component[] = [];
  /** For each node of the left side, its place in `components`. */
  readonly componentOf: Int32Array;
  /** How many nodes of each label a match takes. */
  readonly needs = new Map<number, number>();

  constructor(rule: AnyRule, graph: Graph) {
    requireRule(rule);
    const lhs = new Side(rule, graph);
    this.rule = rule;
    this.lhs = lhs;
    for (const label of lhs.graphLabel) this.needs.set(label, (this.needs.get(label) ?? 0) + 1);
    this.componentOf = new Int32Array(rule.lhs.size).fill(-1);
    for (const node of [...lhs.boxes, ...lhs.inputs])
      if (this.componentOf[node] < 0) this.components.push(this.componentAt(node));
  }

  private componentAt(start: number): Component {
    const { lhs, componentOf } = this;
    const { graphLabel } = lhs;
    const nodes: number[] = [];
    const roots = new Map<number, number>();
    const pending = [start];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node === BOUNDARY || componentOf[node] >= 0) continue;
      componentOf[node] = this.components.length;
      nodes.push(node);
      if (lhs.isWire(node)) pending.push(lhs.producer(node), lhs.consumer(node));
      else {
        if (!roots.has(graphLabel[node])) roots.set(graphLabel[node], node);
        for (let port = 0; port < lhs.arity(node); port++) pending.push(lhs.input(node, port));
        for (let port = 0; port < lhs.coarity(node); port++) pending.push(lhs.output(node, port));
      }
    }
    const inputs = nodes.filter((w) => lhs.isWire(w) && lhs.producer(w) === BOUNDARY);
    const outputs = nodes.filter((w) => lhs.isWire(w) && lhs.consumer(w) === BOUNDARY);
    return {
      nodes,
      roots: roots.size > 0 ? [...roots.values()] : [start],
      inputs,
      outputs,
      ...(inputs.length * nodes.length <= MOST_ANALYSIS
        ? unconnectedPairs(lhs, inputs, outputs)
        : { exits: outputs, entries: inputs }),
    };
  }
}

function unconnectedPairs(
  side: Side,
  inputs: readonly number[],
  outputs: readonly number[],
): Pick<Component, "exits" | "entries"> {
  const exits = new Set<number>();
  const entries = inputs.filter((input) => {
    const reached = reachedFrom(side, input);
    const missed = outputs.filter((output) => !reached.has(output));
    for (const output of missed) exits.add(output);
    return missed.length > 0;
  });
  return { exits: [...exits], entries };
}

function reachedFrom(side: Side, input: number): Set<number> {
  const reached = new Set<number>();
  const pending = [input];
  for (let w = pending.pop(); w !== undefined; w = pending.pop()) {
    const v = side.consumer(w);
    if (v === BOUNDARY) reached.add(w);
    if (v === BOUNDARY || reached.has(v)) continue;
    reached.add(v);
    for (let port = 0; port < side.coarity(v); port++) pending.push(side.output(v, port));
  }
  return reached;
}
