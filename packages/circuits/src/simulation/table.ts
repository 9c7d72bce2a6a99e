// A function of three bits is a table of eight: bit a + 2b + 4c is its value at (a, b, c).

/** The tables of the three operands themselves. */
export const OPERANDS = [0xaa, 0xcc, 0xf0] as const;

/** The function with this table, on 32 patterns at once. */
export function lookUp(table: number, a: number, b: number, c: number): number {
  const low = choose(
    b,
    choose(a, row(table, 0), row(table, 1)),
    choose(a, row(table, 2), row(table, 3)),
  );
  const high = choose(
    b,
    choose(a, row(table, 4), row(table, 5)),
    choose(a, row(table, 6), row(table, 7)),
  );
  return choose(c, low, high);
}

function row(table: number, i: number): number {
  return (table << (31 - i)) >> 31;
}

function choose(select: number, ifClear: number, ifSet: number): number {
  return ifClear ^ (select & (ifClear ^ ifSet));
}

/** Each table with its first two operands moved to places i and j, at 256 (3i + j) + table. A third stays last. */
export function widenings(): Uint8Array {
  return new Uint8Array(9 * 256).map((_, at) =>
    lookUp(at & 0xff, OPERANDS[Math.floor((at >> 8) / 3)], OPERANDS[(at >> 8) % 3], OPERANDS[2]),
  );
}
