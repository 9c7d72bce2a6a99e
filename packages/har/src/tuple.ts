/** Only a type: reading a key of this table shows the compiler's `noUncheckedIndexedAccess` setting. */
declare const table: Record<string, true>;

/**
 * An array of `Count` items. With `noUncheckedIndexedAccess` and a literal count it is a tuple, so
 * that `[x, y]` needs no check for undefined. Without that setting a tuple would gain nothing, and
 * would stop a variable from taking arrays of different lengths in turn.
 */
export type Tuple<Item, Count extends number> = undefined extends typeof table.key
  ? Repeated<Item, Count, []>
  : Item[];

/** Counts up to 64, past which, as for a count that is not a literal, it is a plain array. */
type Repeated<Item, Count extends number, Items extends Item[]> = number extends Count
  ? Item[]
  : Count extends Items["length"]
    ? Items
    : Items["length"] extends 64
      ? Item[]
      : Repeated<Item, Count, [...Items, Item]>;
