import { allocate, grown } from "@harpstring/sparse/internal";
import type { Incidence } from "./incidence.js";

/** A range of a partition, as it once was. */
export interface Saved {
  readonly from: number;
  readonly members: Uint32Array;
  /** The cell at each of its positions. */
  readonly cells: Uint32Array;
}

const NONE = -1;

/**
 * An ordered partition of a graph's vertices into colours. A colour, or cell, is a run of `members`,
 * named by the position where it starts. Every choice depends on positions and counts, never on the
 * numbers of vertices, so isomorphic graphs get corresponding partitions. Users' stored hashes depend on those choices.
 */
export class Partition {
  readonly members: Uint32Array;
  readonly position: Uint32Array;
  readonly cellOf: Uint32Array;
  /** By cell. */
  readonly endOf: Uint32Array;
  /** The cells that others have still to be split by. */
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;
  /** For each vertex, its edges to the splitter at the current port. */
  private readonly count: Uint32Array;
  /** By cell, how many of its members have such an edge. They are gathered at its end. */
  private readonly touchedIn: Uint32Array;
  /** The splitter's edges, in a linked list for each port. Two cells an edge: its far end, and the next edge. */
  private edges = new Int32Array(64);
  private readonly lastEdge: Int32Array;

  /** The cells are the vertices of each colour, in the order of the colours, which are below `colours`. */
  constructor(
    private readonly graph: Incidence,
    colourOf: Uint32Array,
    colours: number,
  ) {
    const size = colourOf.length;
    this.members = allocate(Uint32Array, size);
    this.position = allocate(Uint32Array, size);
    this.cellOf = allocate(Uint32Array, size);
    this.endOf = allocate(Uint32Array, size);
    this.isQueued = new Uint8Array(size);
    this.count = new Uint32Array(size);
    this.touchedIn = new Uint32Array(size);
    this.lastEdge = new Int32Array(graph.mostPorts).fill(NONE);

    const starts = new Uint32Array(colours + 1);
    for (let v = 0; v < size; v++) starts[colourOf[v] + 1]++;
    for (let colour = 0; colour < colours; colour++) starts[colour + 1] += starts[colour];
    const next = starts.slice();
    for (let v = 0; v < size; v++) this.put(v, next[colourOf[v]]++, starts[colourOf[v]]);
    for (let cell = 0; cell < size; cell = this.endOf[cell]) this.enqueue(cell);
  }

  /** Makes `v` the last so far of the cell that starts at `cell`. */
  put(v: number, at: number, cell: number): void {
    this.members[at] = v;
    this.position[v] = at;
    this.cellOf[v] = cell;
    this.endOf[cell] = at + 1;
  }

  isAlone(v: number): boolean {
    return this.endOf[this.cellOf[v]] === this.cellOf[v] + 1;
  }

  /** Whether each vertex at these positions has a colour of its own. */
  isDiscrete(from: number, to: number): boolean {
    for (let cell = from; cell < to; cell++) if (this.endOf[cell] !== cell + 1) return false;
    return true;
  }

  save(from: number, to: number): Saved {
    const members = this.members.slice(from, to);
    return { from, members, cells: members.map((v) => this.cellOf[v]) };
  }

  restore({ from, members, cells }: Saved): void {
    for (let i = 0; i < members.length; i++) this.put(members[i], from + i, cells[i]);
  }

  /** Gives `v` a colour of its own. */
  individualise(v: number): void {
    const cell = this.cellOf[v];
    this.touch(v);
    this.split(cell);
  }

  /**
   * Splits cells until any two vertices of one cell have equally many edges of each port to every
   * cell. Only the vertices at these positions count. This is Hopcroft's method: a cell that splits
   * queues all its parts but the largest, so a vertex is in a splitter O(log n) times.
   */
  refine(from: number, to: number): void {
    const { queue, isQueued, lastEdge, touchedIn, cellOf } = this;
    const ports: number[] = [];
    const touched: number[] = [];
    for (let splitter = queue.pop(); splitter !== undefined; splitter = queue.pop()) {
      isQueued[splitter] = 0;
      this.listEdges(splitter, from, to, ports);
      sortDescending(ports);
      for (let port = ports.pop(); port !== undefined; port = ports.pop()) {
        for (let e = lastEdge[port]; e !== NONE; e = this.edges[e + 1]) {
          const v = this.edges[e];
          if (touchedIn[cellOf[v]] === 0) touched.push(cellOf[v]);
          this.touch(v);
        }
        lastEdge[port] = NONE;
        sortDescending(touched);
        for (let cell = touched.pop(); cell !== undefined; cell = touched.pop()) this.split(cell);
      }
    }
  }

  /** Files the edges from a cell to the vertices that could still be split, and adds their ports to `used`. */
  private listEdges(cell: number, from: number, to: number, used: number[]): void {
    const { members, position, lastEdge } = this;
    const { offsets, neighbours, ports } = this.graph;
    for (let at = cell, end = this.endOf[cell], length = 0; at < end; at++) {
      for (let e = offsets[members[at]], last = offsets[members[at] + 1]; e < last; e++) {
        const v = neighbours[e];
        if (position[v] < from || position[v] >= to || this.isAlone(v)) continue;
        if (length === this.edges.length) this.edges = grown(this.edges, length + 2);
        if (lastEdge[ports[e]] === NONE) used.push(ports[e]);
        this.edges[length] = v;
        this.edges[length + 1] = lastEdge[ports[e]];
        lastEdge[ports[e]] = length;
        length += 2;
      }
    }
  }

  private touch(v: number): void {
    if (this.count[v]++ > 0) return;
    const { members, position } = this;
    const at = this.endOf[this.cellOf[v]] - ++this.touchedIn[this.cellOf[v]];
    members[position[v]] = members[at];
    position[members[at]] = position[v];
    members[at] = v;
    position[v] = at;
  }

  /** Splits a cell by count, the least first. It costs only the members that were touched. */
  private split(cell: number): void {
    const { members, count, endOf } = this;
    const end = endOf[cell];
    const first = end - this.touchedIn[cell];
    this.touchedIn[cell] = 0;
    for (let at = first + 1; at < end; at++) {
      if (count[members[at]] === count[members[first]]) continue;
      members.subarray(first, end).sort((u, v) => count[u] - count[v]);
      break;
    }

    endOf[cell] = first;
    for (let at = first, part = cell, previous = 0; at < end; at++) {
      const v = members[at];
      if (count[v] !== previous) part = at;
      previous = count[v];
      count[v] = 0;
      this.put(v, at, part);
    }
    let spared = cell;
    for (let part = endOf[cell]; part < end && !this.isQueued[cell]; part = endOf[part])
      if (endOf[part] - part > endOf[spared] - spared) spared = part;
    for (let part = cell; part < end; part = endOf[part]) if (part !== spared) this.enqueue(part);
  }

  private enqueue(cell: number): void {
    this.isQueued[cell] = 1;
    this.queue.push(cell);
  }
}

/** Most lists here have two or three numbers, for which the built-in sort is slow to start. */
function sortDescending(numbers: number[]): void {
  if (numbers.length > 8) numbers.sort((a, b) => b - a);
  else
    for (let i = 1; i < numbers.length; i++)
      for (let j = i; j > 0 && numbers[j - 1] < numbers[j]; j--) {
        const greater = numbers[j];
        numbers[j] = numbers[j - 1];
        numbers[j - 1] = greater;
      }
}
