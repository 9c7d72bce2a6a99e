import type { Circuit } from "../../circuit.js";
import { UniqueNames } from "../net-names.js";

/** A symbol is the rest of its line, so it holds anything but a line end, and no blanks at its edges. */
function aigerName(name: string): string {
  return name.replace(/[\r\n\0]/g, "_").trim() || "_";
}

type Names = (string | null)[];

/**
 * The symbols of the inputs, latches, outputs and properties, and the names that had to change. ABC and
 * Yosys refuse one name for two things, but an output may share that of the input or latch that it is.
 * `outputs` has the outputs' literals, as the file numbers them.
 */
export function symbolsOf(
  { inputNames, latches, outputNames, properties }: Circuit,
  outputs: readonly number[],
): { symbols: [Names, Names, Names, Names]; changed: string[] } {
  const sources = [...inputNames, ...latches.map(({ name }) => name)];
  const given = [...sources, ...outputNames, ...properties.map(({ name }) => name)];
  const [I, S, O] = [inputNames.length, sources.length, outputNames.length];
  /** For an output that goes by the name of its input or latch, that one's place. */
  const twinOf = new Map<number, number>();
  const shared = new Set<number>();
  for (let i = 0; i < O; i++) {
    const source = outputs[i] / 2 - 1;
    if (sources[source] !== outputNames[i] || shared.has(source)) continue;
    twinOf.set(S + i, source);
    shared.add(source);
  }

  // Ports choose before latches, and names that can stay before those that must change.
  const places = [...given.keys()].filter((i) => given[i] !== null && !twinOf.has(i));
  const isInner = (i: number): boolean => i >= I && i < S && !shared.has(i);
  places.sort((a, b) => Number(isInner(a)) - Number(isInner(b)));
  const unique = new UniqueNames();
  const symbols: Names = given.map(() => null);
  // ABC calls a latch's next state by its name and "_in".
  const ends = new Set(given.slice(S));
  const wanted = (i: number): string =>
    aigerName(given[i] ?? "") + (isInner(i) && ends.has(`${given[i]}_in`) ? "_" : "");
  for (const i of places)
    if (wanted(i) === given[i] && !unique.taken.has(wanted(i)))
      symbols[i] = unique.claim(wanted(i));
  for (const i of places) symbols[i] ??= unique.claim(wanted(i));
  for (const [output, source] of twinOf) symbols[output] = symbols[source];

  return {
    symbols: [
      symbols.slice(0, I),
      symbols.slice(I, S),
      symbols.slice(S, S + O),
      symbols.slice(S + O),
    ],
    changed: given.filter((name, i): name is string => name !== symbols[i]),
  };
}
