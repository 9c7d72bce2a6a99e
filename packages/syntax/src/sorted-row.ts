import type { Ob, Sort } from "@harpstring/har";
import { normalOb, sortsOf, widthOf } from "@harpstring/har/internal";
import type { Leaf } from "./term.js";
import { rewire } from "./to-har/thread.js";
import { WireList } from "./wire-list.js";

/** Follows wires through a term, leaf by leaf, to know the sort of each. */
export class SortedRow {
  private readonly wires: WireList;

  /** `sorts` is by wire, the inputs first; it gains an entry for each wire that a leaf makes. */
  constructor(
    arity: number,
    private readonly sorts: (Sort | undefined)[],
  ) {
    this.wires = new WireList(arity);
  }

  wiresAt(at: number, count: number): number[] {
    const wires = this.wires.read(at, count);
    return Array.from({ length: count }, (_, i) => wires[i]);
  }

  sortsAt(at: number, count: number): Ob {
    return normalOb(this.wiresAt(at, count).map((w) => this.sorts[w] ?? null));
  }

  pass(leaf: Leaf, at: number): void {
    if ("bare" in leaf) rewire(this.wires, at, leaf, widthOf(leaf.dom));
    else {
      const made = sortsOf(leaf.cod).map((sort) => this.sorts.push(sort) - 1);
      this.wires.replace(at, widthOf(leaf.dom), new Uint32Array(made), made.length);
    }
  }
}
