// The term that a person would write. A row of wires sweeps from left to right. Each round takes
// every box that is due and whose inputs lie side by side. Wires cross only when there is none, and
// the next stage of the plan starts only when crossing would not help.

import { BOUNDARY, type Wiring } from "@harpstring/har/internal";
import type { Term } from "../term.js";
import { inSeries } from "../unchecked.js";
import type { LayerMaker } from "./layer.js";
import type { Plan } from "./plan.js";

/** When and where a box with no inputs enters. */
export interface Entry {
  readonly node: number;
  /** Twice its stage, to enter with the other boxes of that stage; one more, to enter after them. */
  readonly time: number;
  /** Above the wire at this place of the row; or, if null, where its height puts it. */
  readonly place: number | null;
}

export class Sweep {
  term: Term | null = null;
  /** How far all crossings move their wires. */
  displacement = 0;
  layers = 0;
  widest = 0;
  /** The total width of the rows so far, which is what the sweep has cost. */
  work = 0;
  private row: number[];
  private entered = 0;
  private time = 0;
  private readonly placeOf: Uint32Array;
  /** For each generator, how many of its inputs have appeared. */
  private readonly arrived: Uint32Array;

  /** `entries` are sorted by time, then from top to bottom. */
  constructor(
    private readonly graph: Wiring,
    private readonly maker: LayerMaker,
    private readonly plan: Plan,
    private readonly heightOf: Uint32Array,
    private readonly entries: readonly Entry[],
  ) {
    this.placeOf = new Uint32Array(graph.diagram.size);
    this.arrived = new Uint32Array(graph.diagram.size);
    this.row = [];
    for (const w of graph.inputs) this.appear(w, this.row);
  }

  /** Sweeps to the outputs, unless that takes more work than `budget`. */
  run(budget: number): boolean {
    for (; this.work <= budget; ) {
      this.work += this.row.length + 1;
      this.widest = Math.max(this.widest, this.row.length);
      if (this.advance() || this.cross(this.gathered())) continue;
      if (this.time <= 2 * this.plan.lastStage) {
        this.time = Math.min(this.entries[this.entered]?.time ?? Infinity, (this.time | 1) + 1);
        this.advance();
        continue;
      }
      this.cross(Array.from(this.graph.outputs));
      return true;
    }
    return false;
  }

  /** Adds a layer of all the generators that need no crossing, if there are any. */
  private advance(): boolean {
    const { graph, row, entries } = this;
    const next: number[] = [];
    let layer: Term | null = null;
    let gap = 0;
    for (let i = 0; ; ) {
      const entry = entries[this.entered];
      const enters = entry?.time === this.time && (i === row.length || this.isAbove(entry, i));
      if (!enters && i === row.length) break;
      const v = enters ? entries[this.entered++].node : graph.consumer(row[i]);
      if (enters || this.startsAt(v, i)) {
        layer = this.maker.stack(layer, gap, this.maker.box(v));
        gap = 0;
        i += graph.arity(v);
        for (let port = 0; port < graph.coarity(v); port++)
          this.appear(graph.output(v, port), next);
      } else {
        gap++;
        next.push(row[i++]);
      }
    }
    this.row = next;
    return this.add(layer && this.maker.pad(0, layer, gap));
  }

  private isAbove({ node, place }: Entry, at: number): boolean {
    return place === null ? this.heightOf[node] < this.heightOf[this.row[at]] : place <= at;
  }

  private isDue(v: number): boolean {
    return v !== BOUNDARY && 2 * this.plan.stageOf[v] <= this.time;
  }

  private startsAt(v: number, at: number): boolean {
    if (!this.isDue(v)) return false;
    for (let port = 0; port < this.graph.arity(v); port++) {
      if (this.row[at + port] !== this.graph.input(v, port)) return false;
    }
    return true;
  }

  /** The row, with the inputs of each ready generator drawn together where the first of them lies. */
  private gathered(): number[] {
    const { graph } = this;
    const drawn = new Set<number>();
    const next: number[] = [];
    for (const w of this.row) {
      const v = graph.consumer(w);
      if (!this.isDue(v) || this.arrived[v] < graph.arity(v)) next.push(w);
      else if (!drawn.has(v)) {
        drawn.add(v);
        for (let port = 0; port < graph.arity(v); port++) next.push(graph.input(v, port));
      }
    }
    return next;
  }

  /** Adds the layer that turns the row into `next`, if they differ. */
  private cross(next: number[]): boolean {
    for (let i = 0; i < this.row.length; i++) this.placeOf[this.row[i]] = i;
    const order = next.map((w) => this.placeOf[w]);
    for (let i = 0; i < order.length; i++) this.displacement += Math.abs(order[i] - i);
    this.row = next;
    return this.add(this.maker.shuffle(order));
  }

  private appear(w: number, row: number[]): void {
    row.push(w);
    if (this.graph.consumer(w) !== BOUNDARY) this.arrived[this.graph.consumer(w)]++;
  }

  private add(layer: Term | null): boolean {
    if (!layer) return false;
    this.term = this.term ? inSeries(this.term, layer) : layer;
    this.layers++;
    return true;
  }
}
