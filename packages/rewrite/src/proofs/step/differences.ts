import type { Har } from "@harpstring/har";
import { BOUNDARY, generatorKey, sameGenerator, Wiring } from "@harpstring/har/internal";
import { NONE } from "../../graph/labels.js";

/**
 * The nodes of `f`, by their distance from the nearest place where it is seen to differ from `g`,
 * which has the same type. This is a guess at where a rewrite was made. O(size).
 */
export function nearestToDifferences(f: Har, g: Har): Uint32Array {
  const wiring = new Wiring(f);
  const order = new Uint32Array(f.size);
  const listed = new Uint8Array(f.size);
  let length = 0;
  const list = (node: number): void => {
    if (node === BOUNDARY || listed[node]) return;
    listed[node] = 1;
    order[length++] = node;
  };
  differences(wiring, new Wiring(g)).forEach(list);
  for (let i = 0; i < length; i++) {
    for (let k = 0; k < degree(wiring, order[i]); k++) list(neighbour(wiring, order[i], k));
  }
  for (let node = 0; node < f.size; node++) list(node);
  return order;
}

/**
 * Searches both diagrams breadth first and in step, pairing their nodes. Gives the nodes of the first
 * at which that fails. It starts from the boundary, and then, for the sake of closed components,
 * from each generator that occurs just once in both.
 */
function differences(f: Wiring, g: Wiring): number[] {
  const partnerOf = new Int32Array(f.diagram.size).fill(NONE);
  const isPaired = new Uint8Array(g.diagram.size);
  const queue = new Uint32Array(f.diagram.size);
  const found: number[] = [];
  let [head, length] = [0, 0];

  const pair = (u: number, v: number): boolean => {
    if (u === BOUNDARY || v === BOUNDARY) return u === v;
    if (partnerOf[u] !== NONE || isPaired[v]) return partnerOf[u] === v;
    if (f.isWire(u) ? f.sort(u) !== g.sort(v) : !sameGenerator(f.generator(u), g.generator(v)))
      return false;
    partnerOf[u] = v;
    isPaired[v] = 1;
    queue[length++] = u;
    return true;
  };
  const spread = (): void => {
    for (; head < length; head++) {
      const u = queue[head];
      const v = partnerOf[u];
      let agrees = !f.isWire(u) || samePorts(f, u, g, v);
      for (let k = 0, count = agrees ? degree(f, u) : 0; k < count; k++)
        agrees = pair(neighbour(f, u, k), neighbour(g, v, k)) && agrees;
      if (!agrees) found.push(u);
    }
  };

  for (const side of ["inputs", "outputs"] as const) {
    const [these, those] = [f[side], g[side]];
    for (let i = 0; i < these.length; i++) if (!pair(these[i], those[i])) found.push(these[i]);
  }
  spread();
  const others = soleBoxes(g);
  for (const [key, u] of soleBoxes(f)) {
    const v = others.get(key) ?? NONE;
    if (u !== NONE && v !== NONE) pair(u, v);
  }
  spread();
  return found;
}

/** For each generator, its box if it has just one, and otherwise NONE. */
function soleBoxes(f: Wiring): Map<string, number> {
  const boxes = new Map<string, number>();
  for (const v of f.schedule()) {
    const key = generatorKey(f.generator(v));
    boxes.set(key, boxes.has(key) ? NONE : v);
  }
  return boxes;
}

/** Whether two wires meet their boxes, where both have one, at the same ports. */
function samePorts(f: Wiring, u: number, g: Wiring, v: number): boolean {
  const hasProducers = f.producer(u) !== BOUNDARY && g.producer(v) !== BOUNDARY;
  const hasConsumers = f.consumer(u) !== BOUNDARY && g.consumer(v) !== BOUNDARY;
  return (
    (!hasProducers || f.producerPort(u) === g.producerPort(v)) &&
    (!hasConsumers || f.consumerPort(u) === g.consumerPort(v))
  );
}

function degree(f: Wiring, node: number): number {
  return f.isWire(node) ? 2 : f.arity(node) + f.coarity(node);
}

/** A wire's producer, then its consumer; a box's inputs, then its outputs. */
function neighbour(f: Wiring, node: number, k: number): number {
  if (f.isWire(node)) return k === 0 ? f.producer(node) : f.consumer(node);
  return k < f.arity(node) ? f.input(node, k) : f.output(node, k - f.arity(node));
}
