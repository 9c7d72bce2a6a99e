import { sameData } from "./data.js";
import { checkedGenerator, type Generator, isGenerator } from "./generator.js";
import { GeneratorMap } from "./generator-map.js";
import { representative } from "./look-alikes.js";
import type { Sort } from "./ob.js";

/** What a node is: a box of some generator, or a wire of some sort. */
export type Label = Generator | Sort;

/** Up to this many labels a scan is quicker than building two maps. */
const WORTH_INDEXING = 12;

/** Distinct labels, numbered as they arrive. Sorts and generators have separate namespaces. O(1) a label. */
class Table<L extends Label> {
  /** Borrowed from a diagram until the first addition, so that most operations copy nothing. */
  labels: readonly L[];
  private owned: L[] | null = null;
  private index: { sorts: Map<Sort, number>; generators: GeneratorMap<number> } | null = null;

  /** Every table of one kind starts with the same labels. */
  constructor(private readonly first: readonly L[]) {
    this.labels = first;
  }

  /** The number of `label`, which is added if new. Two types for one name and data are an error. */
  intern(given: L): number {
    const label = isGenerator(given) ? (checkedGenerator(given) as L) : given;
    const found = this.find(label);
    if (found === undefined) return this.append(label);
    const known = this.labels[found];
    if (isGenerator(label) && isGenerator(known) && representative(known, label) !== known)
      this.own()[found] = label;
    return found;
  }

  /** Takes in the labels of another table. Gives each one's number here, or null if none changes. */
  merge(labels: readonly L[]): number[] | null {
    if (this.labels.length === this.first.length) this.labels = labels;
    if (this.labels === labels) return null;
    let numbers: number[] | null = null;
    for (let i = this.first.length; i < labels.length; i++) {
      const number = this.labels[i] === labels[i] ? i : this.intern(labels[i]);
      if (number === i) continue;
      numbers ??= labels.map((_, j) => j);
      numbers[i] = number;
    }
    return numbers;
  }

  private find(label: Label): number | undefined {
    if (this.labels.length > WORTH_INDEXING && !this.index) {
      this.index = { sorts: new Map(), generators: new GeneratorMap() };
      for (let i = 0; i < this.labels.length; i++) this.remember(i);
    }
    if (this.index) {
      return isGenerator(label) ? this.index.generators.get(label) : this.index.sorts.get(label);
    }
    for (let i = 0; i < this.labels.length; i++) {
      const known = this.labels[i];
      if (
        known === label ||
        (isGenerator(known) &&
          isGenerator(label) &&
          known.name === label.name &&
          sameData(known.data, label.data))
      )
        return i;
    }
    return undefined;
  }

  private append(label: L): number {
    const number = this.own().push(label) - 1;
    this.remember(number);
    return number;
  }

  private own(): L[] {
    this.owned ??= this.labels.slice();
    this.labels = this.owned;
    return this.owned;
  }

  private remember(number: number): void {
    const label: Label = this.labels[number];
    if (isGenerator(label)) this.index?.generators.set(label, number);
    else this.index?.sorts.set(label, number);
  }
}

const NO_GENERATORS: readonly Generator[] = [];
const ONLY_PLAIN: readonly Label[] = [null];

/** The generators of a diagram. */
export class Signature extends Table<Generator> {
  constructor() {
    super(NO_GENERATORS);
  }
}

/** Generators and sorts together, for whatever labels every node. The plain sort is number 0. */
export class LabelTable extends Table<Label> {
  constructor() {
    super(ONLY_PLAIN);
  }
}
