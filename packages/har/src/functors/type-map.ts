import { normalOb, type Ob, type Sort, sortsOf, tensorObs } from "../ob.js";

/** The functor on objects. It asks for the image of each sort once. */
export class TypeMap {
  private readonly images = new Map<Sort, Ob>();

  constructor(private readonly given: (sort: Sort) => Ob | undefined) {}

  sort(sort: Sort): Ob {
    const { images, given } = this;
    if (!images.has(sort)) images.set(sort, normalOb(given(sort) ?? [sort]));
    return images.get(sort) as Ob;
  }

  ob(ob: Ob): Ob {
    // Plain wires that stay plain are only counted, so there may be any number of them.
    const plain = this.sort(null);
    if (typeof ob === "number" && typeof plain === "number") return normalOb(ob * plain);
    return tensorObs(sortsOf(ob).map((sort) => this.sort(sort)));
  }
}
