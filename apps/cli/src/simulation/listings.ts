// The three ways to print cycles. Each gives its text piece by piece, and keeps no cycle.
import type { Bus, Machine } from "@harpstring/circuits";
import { notesSoFar } from "../notes.js";
import { harmless, inHex } from "../terminal.js";
import type { Cycle } from "./cycles.js";

export function* asText(
  cycles: Iterable<Cycle>,
  machine: Machine,
  numbered: boolean,
): Iterable<string> {
  let names: string[] | undefined;
  for (const { number, outputs } of cycles) {
    names ??= Object.keys(outputs).map(harmless);
    const start = numbered ? `cycle ${number}: ` : "";
    for (const [i, value] of Object.values(outputs).entries())
      yield `${start}${names[i]} = ${value}${value > 9n ? ` (0x${value.toString(16)})` : ""}\n`;
  }
  if (machine.state.length > 0) yield `next state: ${machine.state.join("")}\n`;
}

/** `cycles` comes first, since the other fields are known only after it. */
export function* asJson(cycles: Iterable<Cycle>, machine: Machine): Iterable<string> {
  let outputs: Record<string, string> | undefined;
  for (const cycle of cycles) {
    const start = outputs ? "," : '{\n  "cycles": [';
    outputs = inHex(cycle.outputs);
    yield `${start}\n    ${JSON.stringify(outputs)}`;
  }
  const rest = JSON.stringify(
    { outputs, state: machine.state.join(""), notes: notesSoFar() },
    null,
    2,
  );
  yield `\n  ],${rest.slice(1)}\n`;
}

/** A bus wider than this is shown in hex. */
const WIDEST_DECIMAL = 16;

/** The number of bits in a bus's value. */
export const widthOf = ({ bits }: Bus): number => 1 + bits.reduce((a, b) => Math.max(a, b), 0);

/** A row for each cycle, with a column for each input that has a value, and each output. */
export function* asTable(
  cycles: Iterable<Cycle>,
  buses: Readonly<Record<"inputs" | "outputs", readonly Bus[]>>,
  count: number,
): Iterable<string> {
  const show = (bus: Bus, value: bigint): string =>
    widthOf(bus) > WIDEST_DECIMAL ? `0x${value.toString(16)}` : String(value);
  let columns: { side: "inputs" | "outputs"; bus: Bus; width: number }[] | undefined;
  const row = (first: string, cells: readonly string[]): string =>
    `${[first.padStart(Math.max(5, String(count - 1).length)), ...cells].join("  ")}\n`;
  for (const cycle of cycles) {
    if (!columns) {
      columns = (["inputs", "outputs"] as const).flatMap((side) =>
        buses[side]
          .filter(({ name }) => Object.hasOwn(cycle[side], name))
          .map((bus) => ({
            side,
            bus,
            width: Math.max(
              harmless(bus.name).length,
              show(bus, 2n ** BigInt(widthOf(bus)) - 1n).length,
            ),
          })),
      );
      yield row(
        "cycle",
        columns.map(({ bus, width }) => harmless(bus.name).padStart(width)),
      );
    }
    yield row(
      String(cycle.number),
      columns.map(({ side, bus, width }) => show(bus, cycle[side][bus.name]).padStart(width)),
    );
  }
}
