import { GeneratorMap, sameType } from "@harpstring/har/internal";
import { allocate } from "@harpstring/sparse/internal";
import { type Layout, sortOf } from "../hypergraph.js";

/** The boxes that one step takes. It loads them all before it compares any, so that the processor fetches many from memory at once. */
const BATCH = 256;

/** In place of a wire's sole writer. */
const [UNWRITTEN, SEVERAL, PAIRED] = [-1, -2, -3];

/**
 * Compares two hypergraphs, whose counts agree, by walking both at once: from the boundary, and from each wire
 * to its sole writer. Every step is forced, so a mismatch is a difference, and a walk that reaches everything is an
 * isomorphism. It always does in a term graph with no dead boxes. Gives undefined if something was not reached. O(size).
 */
export function equalInLockstep(f: Layout, g: Layout): boolean | undefined {
  const labelOf = new GeneratorMap<number>();
  for (const [label, generator] of g.generators.entries()) labelOf.set(generator, label);
  const labelInG = f.generators.map((generator) => {
    const label = labelOf.get(generator) ?? -1;
    return label >= 0 && sameType(generator, g.generators[label]) ? label : -1;
  });
  const ports = Uint32Array.from(f.generators, ({ arity, coarity }) => arity + coarity);
  const [a, b] = [recordsOf(f), recordsOf(g)];
  const [recordsF, recordsG, statesF, statesG] = [a.records, b.records, a.states, b.states];

  /** Pairs of records that are still to be compared. A box with several outputs comes up once for each. */
  const queue = allocate(Int32Array, 2 * f.wireCount);
  let [queued, wires, boxes] = [0, 0, 0];
  const pair = (v: number, w: number): boolean => {
    const writerF = statesF[v];
    if (writerF <= PAIRED) return writerF === PAIRED - w;
    const writerG = statesG[w];
    if (writerF < 0 ? writerF !== writerG : writerG < 0) return false;
    statesF[v] = PAIRED - w;
    statesG[w] = PAIRED;
    wires++;
    if (writerF < 0) return sortOf(f, v) === sortOf(g, w);
    queue[queued++] = writerF;
    queue[queued++] = writerG;
    return true;
  };

  for (const side of ["inputs", "outputs"] as const)
    if (!f[side].every((v, i) => pair(v, g[side][i]))) return false;
  const labels = new Int32Array(2 * BATCH);
  for (let done = 0; done < queued; ) {
    const length = Math.min(2 * BATCH, queued - done);
    for (let k = 0; k < length; k += 2) {
      labels[k] = recordsF[queue[done + k]];
      labels[k + 1] = recordsG[queue[done + k + 1]];
    }
    for (let k = 0; k < length; k += 2, done += 2) {
      const p = queue[done];
      const q = queue[done + 1];
      if (recordsF[p] < 0) continue;
      if (labelInG[labels[k]] !== labels[k + 1]) return false;
      recordsF[p] = -1;
      boxes++;
      for (let port = 1, last = ports[labels[k]]; port <= last; port++)
        if (!pair(recordsF[p + port], recordsG[q + port])) return false;
    }
  }
  return wires === f.wireCount && boxes === f.boxes.length ? true : undefined;
}

/**
 * Each box as one record: its label, its inputs, its outputs. A wire's state is where the record of its sole writer
 * starts. Once the walk has paired it with wire w, that is PAIRED − w.
 */
function recordsOf({ wireCount, generators, boxes, reads, writes }: Layout): {
  records: Int32Array;
  states: Int32Array;
} {
  const records = allocate(Int32Array, boxes.length + reads.length + writes.length);
  const states = allocate(Int32Array, wireCount).fill(UNWRITTEN);
  for (let b = 0, at = 0, p = 0, q = 0; b < boxes.length; b++) {
    const { arity, coarity } = generators[boxes[b]];
    const start = at;
    records[at++] = boxes[b];
    for (let port = 0; port < arity; port++) records[at++] = reads[p++];
    for (let port = 0; port < coarity; port++) {
      const w = writes[q++];
      records[at++] = w;
      states[w] = states[w] === UNWRITTEN ? start : SEVERAL;
    }
  }
  return { records, states };
}
