import type { Ob, Sort } from "@harpstring/har";
import {
  normalOb,
  showGenerator,
  showSort,
  showType,
  sortAt,
  sortsOf,
  type Typed,
  widthOf,
} from "@harpstring/har/internal";
import { UnionFind } from "@harpstring/sparse/internal";
import { SortedRow } from "../sorted-row.js";
import type { Term } from "../term.js";
import { withType } from "../unchecked.js";
import { requireExpandable, walk } from "../walk.js";
import type { OpenTerm } from "./open-term.js";

/**
 * Finds the sorts of bare wires in terms that must all have one type: `type`, if given. A wire that
 * nothing decides is plain. O(1) a term without sorts, else O(n log n).
 */
export function closeTerms(sides: readonly OpenTerm[], type?: Typed): Term[] {
  const counts = ({ body }: OpenTerm): Typed => ({ dom: body.arity, cod: body.coarity });
  const wanted = type ?? counts(sides[0]);
  const [arity, coarity] = [widthOf(wanted.dom), widthOf(wanted.cod)];
  for (const side of sides) {
    if (side.body.arity === arity && side.body.coarity === coarity) continue;
    throw side.source.error(
      "TYPE_MISMATCH",
      `This term has type ${showType(counts(side))}, but must have type ${showType(wanted)}.`,
      side.offsets[0],
    );
  }
  const plain = typeof wanted.dom === "number" && typeof wanted.cod === "number";
  if (plain && sides.every(({ body }) => !body.sorts)) return sides.map(({ body }) => body);

  // The sides share their input wires, which alone can be undecided.
  const unknowns = new Unknowns(arity, type?.dom);
  let outputs = type && sortsOf(type.cod).map((sort) => unknowns.sorts.push(sort) - 1);
  for (const side of sides) {
    const ends = follow(side, unknowns);
    outputs ??= ends;
    for (const [i, w] of outputs.entries()) {
      if (unknowns.unite(w, ends[i])) continue;
      const [found, expected] = [ends[i], w].map((wire) => showSort(unknowns.sortOf(wire)));
      throw side.source.error(
        "TYPE_MISMATCH",
        `Output ${i} of this term is ${found}, but must be ${expected}.`,
        side.offsets[0],
      );
    }
  }
  const dom = normalOb(Array.from({ length: arity }, (_, w) => unknowns.sortOf(w)));
  const cod = normalOb((outputs ?? []).map((w) => unknowns.sortOf(w)));
  return sides.map(({ body }) => withType(body, { dom, cod }));
}

/** Holds each wire to the sort of every port that it meets. Gives the output wires. */
function follow({ body, atoms, places, offsets, source }: OpenTerm, unknowns: Unknowns): number[] {
  requireExpandable(body);
  const row = new SortedRow(body.arity, unknowns.sorts);
  for (const [a, atom] of atoms.entries()) {
    walk(atom, places[a], {
      leaf(leaf, at, { arity }) {
        const wires = "bare" in leaf && leaf.bare ? [] : row.wiresAt(at, arity);
        for (const [port, w] of wires.entries()) {
          const sort = sortAt(leaf.dom, port);
          if (unknowns.decide(w, sort)) continue;
          const name = leaf.is === "generator" ? showGenerator(leaf.generator) : `this ${leaf.is}`;
          throw source.error(
            "TYPE_MISMATCH",
            `Input ${port} of ${name} is ${showSort(sort)}, but its wire is ${showSort(unknowns.sortOf(w))}.`,
            offsets[a],
          );
        }
        row.pass(leaf, at);
      },
    });
  }
  return row.wiresAt(0, body.coarity);
}

/** Each wire's sort, if decided. Only an input can be undecided, and those that must agree are united. */
class Unknowns {
  readonly sorts: (Sort | undefined)[];
  private readonly classes: UnionFind;

  constructor(
    private readonly arity: number,
    dom?: Ob,
  ) {
    this.sorts = dom === undefined ? sortsOf(arity).map(() => undefined) : [...sortsOf(dom)];
    this.classes = new UnionFind(arity);
  }

  sortOf(w: number): Sort {
    return this.sorts[this.find(w)] ?? null;
  }

  /** False if the wire has another sort already. */
  decide(w: number, sort: Sort): boolean {
    const root = this.find(w);
    if (this.sorts[root] === undefined) this.sorts[root] = sort;
    return this.sorts[root] === sort;
  }

  /** False if the wires have different sorts already. */
  unite(v: number, w: number): boolean {
    const [a, b] = [this.sorts[this.find(v)], this.sorts[this.find(w)]];
    if (a !== undefined) return this.decide(w, a);
    if (b !== undefined) return this.decide(v, b);
    this.classes.unite(v, w);
    return true;
  }

  private find(w: number): number {
    return w < this.arity ? this.classes.find(w) : w;
  }
}
