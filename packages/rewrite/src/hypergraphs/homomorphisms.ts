import type { Generator } from "@harpstring/har";
import { asGiven, sameData, sameType } from "@harpstring/har/internal";
import type { Budget } from "../budget.js";
import { NONE } from "../graph/labels.js";
import { Net, Side } from "./net.js";
import type { GraphRule } from "./rule.js";

/** Where the search for one box of the left side has got to. */
interface Level {
  readonly box: number;
  /** The port through which its candidates are listed, or NONE if they are boxes `next` and up. */
  readonly via: number;
  /** The next port, or box, to try. */
  next: number;
  /** The last box to try, if there is no `via`. */
  readonly last: number;
  /** How many wires had an image before it. */
  readonly bound: number;
}

/** Finds the maps from the boxes of a left side into a net that keep generators and the wires at each port. It backtracks. */
export class Homomorphisms {
  readonly lhs: Net;
  /** The current map: the image of each box and each wire, or NONE. */
  readonly boxes: Int32Array;
  readonly wires: Int32Array;
  /** The wires that have an image, in the order that they got it. */
  private readonly trail: number[] = [];
  /** For each box that a search has started at, the order in which the boxes are placed. */
  private readonly orders: number[][] = [];

  /** Two boxes may have one image if `mayShare` says so of it. */
  constructor(
    private readonly rule: GraphRule,
    private readonly net: Net,
    private readonly budget: Budget,
    private readonly mayShare: (b: number) => boolean,
  ) {
    this.lhs = new Net(rule.lhs);
    this.boxes = new Int32Array(rule.lhs.generatorCount).fill(NONE);
    this.wires = new Int32Array(rule.lhs.wireCount).fill(NONE);
  }

  /** The generators of the current map. */
  found(): Generator[] {
    return Array.from(this.boxes, (b) => asGiven(this.net.generator(b)));
  }

  /** Whether a box of the left side can go to `target`, whatever their wires. */
  fits(box: number, target: number): boolean {
    if (this.net.label(target) === NONE) return false;
    const g = this.lhs.generator(box);
    const h = this.net.generator(target);
    return (
      g.name === h.name &&
      sameType(g, h) &&
      (typeof this.rule.rhs === "function" || sameData(g.data, h.data))
    );
  }

  /** Stops at each map; or at each that takes `start` to `target`. The net must not change before the search is dropped. */
  *all(start = 0, target = NONE): IterableIterator<void> {
    this.reset();
    if (this.boxes.length === 0) return yield;
    this.orders[start] ??= this.orderFrom(start);
    const order = this.orders[start];
    const levels = [
      target === NONE
        ? this.levelOf(start)
        : { box: start, via: NONE, next: target, last: target, bound: 0 },
    ];
    while (levels.length > 0) {
      if (!this.advance(levels[levels.length - 1])) levels.pop();
      else if (levels.length === order.length) yield;
      else levels.push(this.levelOf(order[levels.length]));
    }
  }

  /** Takes on a map of boxes that was found elsewhere, if it is one. */
  adopt(boxes: readonly number[]): boolean {
    this.reset();
    const exists = (b: number): boolean => Number.isInteger(b) && b >= 0 && b < this.net.boxLimit;
    return (
      boxes.length === this.boxes.length && boxes.every((b, box) => exists(b) && this.place(box, b))
    );
  }

  private reset(): void {
    this.unbind(0);
    this.boxes.fill(NONE);
  }

  /** Breadth first, so that each box but the first of its component has a wire with an image. */
  private orderFrom(start: number): number[] {
    const { lhs } = this;
    const order = new Set<number>();
    const wires = new Set<number>();
    for (const root of [start, ...this.boxes.keys()]) {
      const component = order.has(root) ? [] : [root];
      order.add(root);
      for (const b of component) {
        for (let i = 0; i < lhs.generator(b).arity + lhs.generator(b).coarity; i++) {
          const w = lhs.wire(b, i);
          if (wires.has(w)) continue;
          wires.add(w);
          for (const port of [...lhs.endsOf(w, Side.writes), ...lhs.endsOf(w, Side.reads)]) {
            const other = lhs.boxAt(port);
            if (other === NONE || order.has(other)) continue;
            order.add(other);
            component.push(other);
          }
        }
      }
    }
    return [...order];
  }

  /** A box's candidates are the ends of whichever of its wires has the fewest. */
  private levelOf(box: number): Level {
    const { lhs, net } = this;
    const { arity, coarity } = lhs.generator(box);
    let [via, next, fewest] = [NONE, 0, Number.POSITIVE_INFINITY];
    for (let i = 0; i < arity + coarity; i++) {
      const w = this.wires[lhs.wire(box, i)];
      const side = i < arity ? Side.reads : Side.writes;
      if (w === NONE || net.degree(w, side) >= fewest) continue;
      via = i;
      next = net.firstEnd(w, side);
      fewest = net.degree(w, side);
    }
    return { box, via, next, last: net.boxLimit - 1, bound: this.trail.length };
  }

  /** Places a level's box at its next candidate that fits. False if there is none. */
  private advance(level: Level): boolean {
    const { net } = this;
    for (;;) {
      this.unbind(level.bound);
      this.boxes[level.box] = NONE;
      const { via, next } = level;
      if (via === NONE ? next > level.last : next === NONE) return false;
      this.budget.spend(1);
      level.next = via === NONE ? next + 1 : net.nextEnd(next);
      const target = via === NONE ? next : net.boxAt(next);
      const isAtPort = via === NONE || (target !== NONE && net.firstPort(target) + via === next);
      if (isAtPort && this.place(level.box, target)) return true;
    }
  }

  private place(box: number, target: number): boolean {
    const { lhs, net, wires } = this;
    if (!this.fits(box, target) || (this.boxes.includes(target) && !this.mayShare(target)))
      return false;
    const { arity, coarity } = lhs.generator(box);
    for (let i = 0; i < arity + coarity; i++) {
      const w = lhs.wire(box, i);
      if (wires[w] === NONE) this.trail.push(w);
      else if (wires[w] !== net.wire(target, i)) return false;
      wires[w] = net.wire(target, i);
    }
    this.boxes[box] = target;
    return true;
  }

  private unbind(length: number): void {
    while (this.trail.length > length) this.wires[this.trail.pop() as number] = NONE;
  }
}
