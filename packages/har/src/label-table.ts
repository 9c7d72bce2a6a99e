import { checkedGenerator, type Generator, isGenerator, sameGenerator } from "./generator.js";
import { labelClash } from "./messages.js";
import type { Sort } from "./ob.js";

/** What a node is: a generator, or a wire of some sort. */
export type Label = Generator | Sort;

/** Every table starts with the plain wire. */
export const PLAIN = 0;
const ONLY_PLAIN: readonly Label[] = [null];

/** Up to this many labels a scan is quicker than building two maps. */
const WORTH_INDEXING = 12;

/** Distinct labels, numbered as they arrive. Sorts and generators have separate namespaces. O(1) a label. */
export class LabelTable {
  /** Borrowed from a diagram until the first addition, so that most operations copy nothing. */
  labels: readonly Label[] = ONLY_PLAIN;
  private owned: Label[] | null = null;
  private index: { sorts: Map<Sort, number>; generators: Map<string, number> } | null = null;

  /** The number of `label`, which is added if new. One name with two types is an error. */
  intern(label: Label): number {
    const found = this.find(label);
    if (found === undefined)
      return this.append(isGenerator(label) ? checkedGenerator(label) : label);
    const known = this.labels[found];
    if (isGenerator(label) && isGenerator(known) && !sameGenerator(label, known)) {
      throw labelClash(known, label);
    }
    return found;
  }

  /** Takes in a diagram's table. Gives each label's number here, or null if none changes. */
  merge(labels: readonly Label[]): number[] | null {
    if (this.labels.length === 1) {
      this.labels = labels;
      return null;
    }
    let numbers: number[] | null = null;
    for (let i = 1; i < labels.length; i++) {
      const number = this.labels[i] === labels[i] ? i : this.intern(labels[i]);
      if (number === i) continue;
      numbers ??= labels.map((_, j) => j);
      numbers[i] = number;
    }
    return numbers;
  }

  private find(label: Label): number | undefined {
    if (this.labels.length > WORTH_INDEXING && !this.index) {
      this.index = { sorts: new Map(), generators: new Map() };
      for (let i = 0; i < this.labels.length; i++) this.remember(i);
    }
    if (this.index) {
      return isGenerator(label)
        ? this.index.generators.get(label.name)
        : this.index.sorts.get(label);
    }
    for (let i = 0; i < this.labels.length; i++) {
      const known = this.labels[i];
      if (
        known === label ||
        (isGenerator(known) && isGenerator(label) && known.name === label.name)
      )
        return i;
    }
    return undefined;
  }

  private append(label: Label): number {
    this.owned ??= this.labels.slice();
    this.labels = this.owned;
    const number = this.owned.push(label) - 1;
    this.remember(number);
    return number;
  }

  private remember(number: number): void {
    const label = this.labels[number];
    if (isGenerator(label)) this.index?.generators.set(label.name, number);
    else this.index?.sorts.set(label, number);
  }
}
