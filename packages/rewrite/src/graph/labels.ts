import type { Generator, Label, Sort } from "@harpstring/har";
import { isGenerator, Signature, sameType, sortAt } from "@harpstring/har/internal";

/** No node: the end of a list, the label of a removed node, or the image of an unmatched one. */
export const NONE = -1;

/** What a graph keeps about the nodes of one label. */
export interface LabelEntry {
  /** The sort; or the generator of this name and type that has no data, once one has been seen. */
  label: Label;
  /** −1 for a sort. */
  readonly arity: number;
  readonly ports: number;
  /** The labels of a box's output wires. */
  readonly outputs: Int32Array;
  count: number;
  /** For a generator, the oldest of its boxes. For a sort, none of its wires is below this. */
  first: number;
  /** For a generator, the newest of its boxes. */
  last: number;
  /** The top of a stack of removed nodes, to use again. A box comes with room for its ports. */
  free: number;
}

/**
 * One numbering of the labels of a graph and of all the rules that act on it. A box's label is its
 * name and type. Data is left out, so that a million constants are one label, which a computed rule can look for.
 */
export class Labels {
  /** By number. */
  readonly entries: LabelEntry[] = [];
  private readonly sorts = new Map<Sort, number>();
  /** By name and type, as text. */
  private readonly types = new Map<string, number>();
  /** For each name, the generator that was asked about last, which spares making that text. */
  private readonly recent = new Map<string, { readonly g: Generator; readonly number: number }>();
  private readonly withoutData = new Signature();

  /** The number of each of a diagram's labels, which are added if new. Their order decides the node numbers of a result, which are released. */
  intern(labels: readonly Label[], isPlaceholder = false): Int32Array {
    const numbers = new Int32Array(labels.length);
    for (let i = 0; i < labels.length; i++) {
      const label = labels[i];
      numbers[i] = isGenerator(label) ? this.ofGenerator(label, isPlaceholder) : this.ofSort(label);
    }
    return numbers;
  }

  ofSort(sort: Sort): number {
    let number = this.sorts.get(sort);
    if (number === undefined) {
      number = this.add(sort, -1, new Int32Array(0));
      this.sorts.set(sort, number);
    }
    return number;
  }

  /** A placeholder, on the left of a computed rule, only stands for other generators, and so clashes with none. */
  ofGenerator(g: Generator, isPlaceholder = false): number {
    const number = this.ofType(g);
    const entry = this.entries[number];
    if (g.data === undefined && !isPlaceholder && entry.label !== g) {
      const first = this.withoutData.intern(g);
      entry.label = this.withoutData.labels[first];
    }
    return number;
  }

  private ofType(g: Generator): number {
    const recent = this.recent.get(g.name);
    if (recent && sameType(recent.g, g)) return recent.number;
    const key = JSON.stringify([g.name, g.dom, g.cod]);
    const number =
      this.types.get(key) ??
      this.add(
        null,
        g.arity,
        new Int32Array(g.coarity).map((_, port) => this.ofSort(sortAt(g.cod, port))),
      );
    this.types.set(key, number);
    this.recent.set(g.name, { g, number });
    return number;
  }

  private add(label: Label, arity: number, outputs: Int32Array): number {
    const ports = arity + outputs.length;
    const first = arity < 0 ? 0 : NONE;
    return (
      this.entries.push({ label, arity, ports, outputs, count: 0, first, last: NONE, free: NONE }) -
      1
    );
  }
}
