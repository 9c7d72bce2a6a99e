import type { Naturals } from "@harpstring/sparse";
import { allocate, allocateNaturals, ceilingOf } from "@harpstring/sparse/kernels";
import { type Generator, isGenerator } from "../generator.js";
import { type Har, inputsOf, requireHar } from "../har.js";
import type { Label } from "../label-table.js";
import type { Sort } from "../ob.js";
import { isTopological, sortNodes } from "../topological.js";

/** Where a wire's producer or consumer would be, at an end on the boundary. */
export const BOUNDARY = -1;

/**
 * A diagram as a graph to walk, forwards as well as backwards. v is a generator's node and w a
 * wire's; ports count from 0. Making one is O(size), and each method is O(1) unless it says
 * otherwise. Its arrays are copies, so writing to them cannot change the diagram.
 */
export class Wiring {
  readonly diagram: Har;
  readonly inputs: Uint32Array;
  readonly outputs: Uint32Array;
  readonly labels: readonly Label[];
  /** Each node's index in `labels`. */
  readonly labelOf: Naturals;
  private readonly coarities: Int32Array;
  private readonly offsets: Uint32Array;
  private readonly sources: Uint32Array;
  private readonly ports: Naturals;
  /** For a wire, its consumer; for a generator, where its wires start in `targets`. */
  private readonly next: Int32Array;
  private readonly nextPort: Naturals;
  private readonly targets: Uint32Array;

  constructor(f: Har) {
    requireHar(f);
    const { size, labelOf } = f;
    const { offsets, indices, values } = f.M;
    const coarities = Int32Array.from(f.labels, (label) =>
      isGenerator(label) ? label.coarity : -1,
    );
    const next = allocate(Int32Array, size);
    const nextPort = allocateNaturals(size, ceilingOf(values));
    let count = 0;
    for (let v = 0; v < size; v++) {
      const coarity = coarities[labelOf[v]];
      next[v] = coarity < 0 ? BOUNDARY : count;
      nextPort[v] = 0;
      if (coarity > 0) count += coarity;
    }
    const targets = allocate(Uint32Array, count);
    for (let v = 0, p = 0; v < size; v++) {
      const isWire = coarities[labelOf[v]] < 0;
      for (const end = offsets[v + 1]; p < end; p++) {
        if (isWire) targets[next[indices[p]] + values[p] - 1] = v;
        else {
          next[indices[p]] = v;
          nextPort[indices[p]] = values[p] - 1;
        }
      }
    }

    this.diagram = f;
    this.inputs = inputsOf(f).slice();
    this.outputs = f.outputs.slice();
    this.labels = f.labels.slice();
    this.labelOf = labelOf.slice();
    this.coarities = coarities;
    this.offsets = offsets;
    this.sources = indices;
    this.ports = values;
    this.next = next;
    this.nextPort = nextPort;
    this.targets = targets;
  }

  isWire(node: number): boolean {
    return this.coarities[this.labelOf[node]] < 0;
  }

  generator(v: number): Generator {
    return this.labels[this.labelOf[v]] as Generator;
  }

  sort(w: number): Sort {
    return this.labels[this.labelOf[w]] as Sort;
  }

  arity(v: number): number {
    return this.offsets[v + 1] - this.offsets[v];
  }

  coarity(v: number): number {
    return this.coarities[this.labelOf[v]];
  }

  input(v: number, port: number): number {
    return this.sources[this.offsets[v] + port];
  }

  output(v: number, port: number): number {
    return this.targets[this.next[v] + port];
  }

  producer(w: number): number {
    return this.offsets[w] === this.offsets[w + 1] ? BOUNDARY : this.sources[this.offsets[w]];
  }

  /** Meaningless for an input. */
  producerPort(w: number): number {
    return this.ports[this.offsets[w]] - 1;
  }

  consumer(w: number): number {
    return this.next[w];
  }

  /** Meaningless for an output. */
  consumerPort(w: number): number {
    return this.nextPort[w];
  }

  /** The generators' nodes, each after all that it reads from. O(size). */
  schedule(): Uint32Array {
    const { M, size, generatorCount } = this.diagram;
    const sorted = isTopological(M) ? null : (sortNodes(M) as Uint32Array);
    const order = allocate(Uint32Array, generatorCount);
    for (let i = 0, count = 0; i < size; i++) {
      const node = sorted ? sorted[i] : i;
      if (!this.isWire(node)) order[count++] = node;
    }
    return order;
  }
}
