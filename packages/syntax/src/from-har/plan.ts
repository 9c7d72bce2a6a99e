// When each box acts. A box that widens the row of wires waits until another box needs it; any
// other box acts as soon as it can. That keeps the term narrow, which decides the cost of
// evaluating it as matrices.
import { BOUNDARY, type Wiring } from "@harpstring/har/internal";
import { allocate, Heap } from "@harpstring/sparse/internal";

const NONE = -1;

export class Plan {
  /** The boxes, each after all that it reads from. */
  readonly order: Uint32Array;
  /**
   * For a box that widens, the stage that it waits for; 0 for any other. Boxes that are needed
   * together share a stage, and so a layer.
   */
  readonly stageOf: Uint32Array;
  lastStage = 0;

  /** The boxes as the diagram lists them. */
  private readonly ownOrder: Uint32Array;
  private count = 0;
  /** For each box, the number of boxes on the longest path that ends with it. */
  private readonly levelOf: Uint32Array;
  /** For each box, the earliest box that needs it and does not widen, which may be itself; or NONE. */
  private readonly goalOf: Int32Array;
  /** For each box, how many of its inputs do not exist yet. */
  private readonly missing: Uint32Array;
  private readonly done: Uint8Array;
  /** The goals of the wires in the row, the lowest level first. */
  private readonly goals: Heap;
  /** For each goal, one more than the number of boxes that were placed when a wire first led to it. */
  private readonly wantedAt: Uint32Array;
  private batch = { level: 0, start: 0 };
  private readonly ready: number[] = [];
  /** Whether the next box that widens must start a new stage. */
  private hasMovedOn = false;

  /** O(n log n). */
  constructor(private readonly graph: Wiring) {
    const { size, generatorCount } = graph.diagram;
    const schedule = graph.schedule();
    this.ownOrder = schedule;
    this.order = allocate(Uint32Array, generatorCount);
    this.stageOf = new Uint32Array(size);
    this.levelOf = new Uint32Array(size);
    this.goalOf = new Int32Array(size);
    this.missing = new Uint32Array(size);
    this.done = new Uint8Array(size);
    this.wantedAt = new Uint32Array(size);
    this.goals = new Heap(this.levelOf);
    if (!schedule.some((v) => this.widens(v))) {
      this.order.set(schedule);
      return;
    }

    for (const v of schedule) {
      const deepest = this.deepestProducer(v);
      this.levelOf[v] = 1 + (deepest === NONE ? 0 : this.levelOf[deepest]);
      this.missing[v] = graph.arity(v);
      if (graph.arity(v) + graph.coarity(v) === 0) this.ready.push(v);
    }
    for (const v of schedule.toReversed()) this.goalOf[v] = this.findGoal(v);
    for (const w of graph.inputs) this.appear(w);
    this.placeReady();
    // What no wire of the row leads to comes last, the deepest first.
    const rest = new Heap(this.levelOf.map((level) => size - level));
    for (const v of schedule) if (this.isSink(v)) rest.push(v);
    this.serve(rest);
  }

  /** For one box at a time: `order`, or the diagram's own order if that is narrower, as a circuit's often is. O(n). */
  narrowestOrder(): { order: Uint32Array; width: number } {
    const { graph } = this;
    const [planned, own] = [this.order, this.ownOrder].map((order) => {
      let now = graph.inputs.length;
      let width = now;
      for (const v of order) {
        now += graph.coarity(v) - graph.arity(v);
        width = Math.max(width, now);
      }
      return { order, width };
    });
    return own.width < planned.width ? own : planned;
  }

  widens(v: number): boolean {
    return this.graph.coarity(v) > this.graph.arity(v);
  }

  /** Depth first from each goal, back through the boxes that it still lacks. */
  private serve(rest: Heap): void {
    const { graph, goals, levelOf, done } = this;
    const path: number[] = [];
    /** For each box, the input to look at next, plus 1; 0 until the box is on the path. */
    const nextPort = new Uint32Array(done.length);
    while (this.count < this.order.length) {
      let v = path.at(-1) ?? NONE;
      // Levels fall along the path, so a goal that is no deeper than its end needs nothing on it.
      const isUrgent =
        goals.size > 0 &&
        (v === NONE || levelOf[goals.first] < levelOf[v] + (this.widens(v) ? 1 : 0));
      if (isUrgent || v === NONE) {
        v = isUrgent ? goals.pop() : rest.pop();
        if (done[v] || nextPort[v] > 0) continue;
        if (path.length === 0)
          this.begin(v, isUrgent ? this.wantedAt[v] : graph.coarity(v) > 0 ? 0 : Infinity);
      } else if (done[v]) {
        path.pop();
        continue;
      } else if (this.missing[v] === 0) {
        this.ready.push(v);
        this.placeReady();
        continue;
      } else {
        const deepest = nextPort[v] === 1 ? this.deepestProducer(v) : NONE;
        v =
          deepest !== NONE && !done[deepest]
            ? deepest
            : graph.producer(graph.input(v, nextPort[v]++ - 1));
        if (v === BOUNDARY || done[v]) continue;
      }
      nextPort[v] = 1;
      path.push(v);
    }
  }

  /** Goals of one level that were wanted at the same time lie side by side, and share their stage. */
  private begin(goal: number, wantedAt: number): void {
    if (this.levelOf[goal] === this.batch.level && wantedAt <= this.batch.start)
      this.hasMovedOn = false;
    else this.batch = { level: this.levelOf[goal], start: this.count + 1 };
  }

  private placeReady(): void {
    const { graph } = this;
    for (let v = this.ready.pop(); v !== undefined; v = this.ready.pop()) {
      if (this.widens(v)) {
        if (this.hasMovedOn) this.lastStage++;
        this.hasMovedOn = false;
        this.stageOf[v] = this.lastStage;
      } else {
        // A box of the first layer that keeps the width can share that layer.
        this.hasMovedOn ||= this.levelOf[v] > 1 || graph.coarity(v) < graph.arity(v);
      }
      this.order[this.count++] = v;
      this.done[v] = 1;
      for (let port = 0; port < graph.coarity(v); port++) this.appear(graph.output(v, port));
    }
  }

  private appear(w: number): void {
    const v = this.graph.consumer(w);
    if (v === BOUNDARY) return;
    if (--this.missing[v] === 0 && !this.widens(v)) this.ready.push(v);
    else if (this.goalOf[v] !== NONE && this.wantedAt[this.goalOf[v]] === 0) {
      this.wantedAt[this.goalOf[v]] = this.count + 1;
      this.goals.push(this.goalOf[v]);
    }
  }

  private deepestProducer(v: number): number {
    let deepest = NONE;
    for (let port = 0; port < this.graph.arity(v); port++) {
      const u = this.graph.producer(this.graph.input(v, port));
      if (u !== BOUNDARY && (deepest === NONE || this.levelOf[u] > this.levelOf[deepest]))
        deepest = u;
    }
    return deepest;
  }

  private findGoal(v: number): number {
    if (!this.widens(v)) return v;
    let best = NONE;
    for (let port = 0; port < this.graph.coarity(v); port++) {
      const u = this.graph.consumer(this.graph.output(v, port));
      const goal = u === BOUNDARY ? NONE : this.goalOf[u];
      if (goal !== NONE && (best === NONE || this.levelOf[goal] < this.levelOf[best])) best = goal;
    }
    return best;
  }

  private isSink(v: number): boolean {
    for (let port = 0; port < this.graph.coarity(v); port++)
      if (this.graph.consumer(this.graph.output(v, port)) !== BOUNDARY) return false;
    return true;
  }
}
