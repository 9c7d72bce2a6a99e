import type { Network } from "../network.js";

/** Only so many of the boxes that are ready are compared, the latest first; and so many readers of a wire. */
const MOST_CANDIDATES = 96;
const MOST_READERS = 8;

/**
 * The boxes in an order that follows the wires, forwards or backwards, and keeps few wires open. The next box is the ready one
 * that widens the front least, counting a box after it that would narrow it again. Feedback is broken at the first box that is left.
 */
export function sweepOrder(network: Network, isForwards: boolean): number[] {
  const { dimensions, isOpen, layout } = network;
  const boxes = Array.from(layout.boxes, (label, b) => {
    const axes = network.axesOf(b);
    const [reads, writes] = [
      axes.slice(0, layout.generators[label].arity),
      axes.slice(layout.generators[label].arity),
    ];
    return isForwards
      ? { axes, needs: reads, gives: writes }
      : { axes, needs: writes, gives: reads };
  });
  const readers = Array.from(dimensions, (): number[] => []);
  /** By wire: its ends, those that have been passed, and its writers that have not. */
  const [ends, passed, writers] = [
    Int32Array.from(isOpen),
    new Int32Array(isOpen.length),
    new Int32Array(isOpen.length),
  ];
  for (const [b, { axes, needs, gives }] of boxes.entries()) {
    for (const w of needs) readers[w].push(b);
    // A box that needs nothing, such as a state, holds no other up. It is taken when one of its wires is first met.
    if (needs.length === 0) continue;
    for (const w of axes) ends[w]++;
    for (const w of gives) writers[w]++;
  }
  // Wires that start at a state or at the boundary must be opened sooner or later, so they count as open from the start.
  for (const [w, count] of writers.entries()) {
    if (count > 0) continue;
    passed[w] = 1;
    ends[w] = 1 + readers[w].length;
  }
  const isReady = (b: number): boolean => boxes[b].needs.every((w) => writers[w] === 0);
  /** Passes a box, or with −1 takes that back. Gives the bits by which the front widens. */
  const pass = (b: number, step: number): number => {
    let growth = 0;
    for (const w of boxes[b].axes) {
      const wasOpen = passed[w] > 0 && passed[w] < ends[w];
      passed[w] += step;
      growth +=
        Math.log2(dimensions[w]) * (Number(passed[w] > 0 && passed[w] < ends[w]) - Number(wasOpen));
    }
    for (const w of boxes[b].gives) writers[w] -= step;
    return growth;
  };
  const isTaken = new Uint8Array(boxes.length);
  const scoreOf = (b: number): number => {
    const growth = pass(b, 1);
    let then = 0;
    for (const w of growth > 0 ? boxes[b].gives : []) {
      for (const c of readers[w].slice(0, MOST_READERS)) {
        if (isTaken[c] || c === b || !isReady(c)) continue;
        then = Math.min(then, pass(c, 1));
        pass(c, -1);
      }
    }
    pass(b, -1);
    return growth + then + growth / 2 ** 10;
  };

  const states = Array.from(dimensions, (): number[] => []);
  for (const [b, { needs, gives }] of boxes.entries())
    for (const w of needs.length === 0 ? gives : []) states[w].push(b);
  const order = new Set<number>();
  const ready = [...boxes.keys()].filter((b) => boxes[b].needs.length > 0 && isReady(b)).reverse();
  const isListed = new Set(ready);
  for (let first = 0; first < boxes.length || ready.length > 0; ) {
    if (ready.length === 0) {
      if (boxes[first].needs.length > 0 && !isListed.has(first)) ready.push(first);
      isListed.add(first++);
      if (ready.length === 0) continue;
    }
    const scores = ready.slice(-MOST_CANDIDATES).map(scoreOf);
    const [b] = ready.splice(
      ready.length - scores.length + scores.lastIndexOf(Math.min(...scores)),
      1,
    );
    for (const w of boxes[b].axes) for (const state of states[w].splice(0)) order.add(state);
    order.add(b);
    isTaken[b] = 1;
    pass(b, 1);
    for (const w of boxes[b].gives) {
      for (const c of writers[w] === 0 ? readers[w] : []) {
        if (isListed.has(c) || !isReady(c)) continue;
        ready.push(c);
        isListed.add(c);
      }
    }
  }
  return [...new Set([...order, ...boxes.keys()])];
}
