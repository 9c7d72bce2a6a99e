import { allocate } from "@harpstring/sparse/internal";
import type { Layout } from "../hypergraph.js";

/**
 * A hypergraph as a plain graph. Its vertices are the wires and then the boxes, and each port of a box is
 * an edge to its wire, labelled with the port: inputs first, then outputs. A box's edges are in that order.
 */
export interface Incidence {
  readonly wireCount: number;
  /** Vertex v has the edges offsets[v] … offsets[v + 1] − 1. */
  readonly offsets: Uint32Array;
  readonly neighbours: Uint32Array;
  readonly ports: Uint32Array;
  /** Every port is below this. */
  readonly mostPorts: number;
}

export function incidenceOf({ wireCount, generators, boxes, reads, writes }: Layout): Incidence {
  const offsets = new Uint32Array(wireCount + boxes.length + 1);
  for (const side of [reads, writes]) for (let p = 0; p < side.length; p++) offsets[side[p] + 1]++;
  for (let b = 0; b < boxes.length; b++)
    offsets[wireCount + b + 1] = generators[boxes[b]].arity + generators[boxes[b]].coarity;
  for (let v = 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];

  const neighbours = allocate(Uint32Array, 2 * (reads.length + writes.length));
  const ports = allocate(Uint32Array, neighbours.length);
  const next = offsets.slice(0, wireCount);
  for (let b = 0, p = 0, q = 0; b < boxes.length; b++) {
    const { arity, coarity } = generators[boxes[b]];
    for (let port = 0, e = offsets[wireCount + b]; port < arity + coarity; port++, e++) {
      const w = port < arity ? reads[p++] : writes[q++];
      neighbours[e] = w;
      neighbours[next[w]] = wireCount + b;
      ports[e] = ports[next[w]++] = port;
    }
  }
  const mostPorts = generators.reduce((most, g) => Math.max(most, g.arity + g.coarity), 0);
  return { wireCount, offsets, neighbours, ports, mostPorts };
}

/**
 * The same graph, with its wires and its boxes each numbered in the order of a depth-first search. Neighbours then mostly lie
 * together in memory, which repays the work in an algorithm that goes over the graph many times. `original` has each vertex's
 * former number. O(size).
 */
export function renumberedByLocality(graph: Incidence): {
  graph: Incidence;
  original: Uint32Array;
} {
  const { wireCount, offsets, neighbours, ports } = graph;
  const size = offsets.length - 1;
  const original = allocate(Uint32Array, size);
  const numberOf = allocate(Int32Array, size).fill(-1);
  const pending: number[] = [];
  let [nextWire, nextBox] = [0, wireCount];
  const reach = (v: number): void => {
    if (numberOf[v] >= 0) return;
    numberOf[v] = v < wireCount ? nextWire++ : nextBox++;
    original[numberOf[v]] = v;
    pending.push(v);
  };
  for (let start = 0; start < size; start++) {
    reach(start);
    for (let v = pending.pop(); v !== undefined; v = pending.pop())
      for (let e = offsets[v]; e < offsets[v + 1]; e++) reach(neighbours[e]);
  }

  const moved = {
    offsets: new Uint32Array(size + 1),
    neighbours: allocate(Uint32Array, neighbours.length),
    ports: allocate(Uint32Array, ports.length),
  };
  for (let v = 0, length = 0; v < size; v++) {
    for (let e = offsets[original[v]]; e < offsets[original[v] + 1]; e++, length++) {
      moved.neighbours[length] = numberOf[neighbours[e]];
      moved.ports[length] = ports[e];
    }
    moved.offsets[v + 1] = length;
  }
  return { graph: { ...graph, ...moved }, original };
}
