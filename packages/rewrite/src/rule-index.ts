import type { Generator } from "@harpstring/har";
import { dataKey } from "@harpstring/har/internal";

/** The entries for one label. Each list is in the order that its entries were added. */
interface Lists<Entry> {
  /** Those that take any data. Every list of `byData` has them too. */
  readonly forAny: Entry[];
  readonly byData: Map<number | string | undefined, Entry[]>;
}

const keyOf = ({ data }: Generator): number | string | undefined =>
  data === undefined ? undefined : dataKey(data);

/** The boxes of left sides, filed so that a box of a graph finds those that it can match, however many rules there are. */
export class RuleIndex<Entry> {
  private readonly byLabel: (Lists<Entry> | undefined)[] = [];

  /** The entry is for boxes with this label, and with the data of `exactly` if that is given. */
  add(label: number, exactly: Generator | null, entry: Entry): void {
    this.byLabel[label] ??= { forAny: [], byData: new Map() };
    const { forAny, byData } = this.byLabel[label];
    if (!exactly) for (const list of [forAny, ...byData.values()]) list.push(entry);
    else if (!byData.get(keyOf(exactly))?.push(entry))
      byData.set(keyOf(exactly), [...forAny, entry]);
  }

  /** The entries for a box, which has this label and generator. */
  at(label: number, g: Generator): readonly Entry[] | undefined {
    const lists = this.byLabel[label];
    return lists && lists.byData.size > 0
      ? (lists.byData.get(keyOf(g)) ?? lists.forAny)
      : lists?.forAny;
  }
}
