import type { Circuit, Latch } from "@harpstring/circuits";

type Names = readonly (string | null)[];

/** Whether some name stands at one place in `a` and only at others in `b`. */
function isReordered(a: Names, b: Names): boolean {
  const known = new Set(b);
  return a.some((name, i) => name !== null && name !== b[i] && known.has(name));
}

/** A latch with no clock runs as one with a rising edge does. */
const kindOf = ({ clock }: Latch): string => clock?.type ?? "re";

/** Notes on what a comparison of two circuits' diagrams, wire by wire, may get wrong or leaves out. */
export function differencesOf(first: Circuit, second: Circuit): string[] {
  const [a, b] = [first, second].map(({ inputNames, outputNames, latches }) => ({
    inputs: inputNames,
    outputs: outputNames,
    latches: latches.map(({ name }) => name),
  }));
  const reordered = (["inputs", "outputs", "latches"] as const).filter((side) =>
    isReordered(a[side], b[side]),
  );
  const differIn = (property: (latch: Latch) => unknown): boolean =>
    first.latches.some((latch, i) => property(latch) !== property(second.latches[i] ?? latch));
  return [
    reordered.length > 0 &&
      `the files name their ${reordered.join(" and ")} in different orders, and are compared by position; --by-name pairs them by name.`,
    differIn(({ reset }) => reset) &&
      "the latches' reset values differ, which this comparison leaves out.",
    differIn(kindOf) &&
      "the files differ in their kinds of latch (rising or falling edge, or level), which this comparison leaves out.",
  ].filter((text) => text !== false);
}
