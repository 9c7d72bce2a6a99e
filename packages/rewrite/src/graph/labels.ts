import type { Generator, Label } from "@harpstring/har";
import { isGenerator, LabelTable } from "@harpstring/har/internal";

/** No node: the end of a list, the label of a removed node, or the image of an unmatched one. */
export const NONE = -1;

/** What a graph keeps about the nodes of one label. */
export interface LabelEntry {
  /** −1 for a sort. */
  readonly arity: number;
  readonly ports: number;
  count: number;
  /** For a generator, the oldest of its boxes. For a sort, none of its wires is below this. */
  first: number;
  /** For a generator, the newest of its boxes. */
  last: number;
  /** The top of a stack of removed nodes, to use again. A box comes with room for its ports. */
  free: number;
}

/** One numbering of the labels of a graph and of all the rules that act on it. */
export class Labels {
  /** By number. */
  readonly entries: LabelEntry[] = [];
  private readonly table = new LabelTable();

  /** The number of each of a diagram's labels, which are added if new. */
  intern(labels: readonly Label[]): Int32Array {
    return Int32Array.from(labels, (label) => {
      const number = this.table.intern(label);
      const { arity, coarity } = isGenerator(label) ? label : { arity: -1, coarity: 1 };
      this.entries[number] ??= {
        arity,
        ports: arity + coarity,
        count: 0,
        first: arity < 0 ? 0 : NONE,
        last: NONE,
        free: NONE,
      };
      return number;
    });
  }

  generator(number: number): Generator {
    return this.table.labels[number] as Generator;
  }
}
