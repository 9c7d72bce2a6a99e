import { HarpstringError } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";
import { suggestion } from "@harpstring/syntax/internal";
import { type BusOrder, type Circuit, type CircuitLike, toCircuit } from "../circuit.js";
import { someOf } from "../notes.js";

/** Wires that are read together as one number. */
export interface Bus {
  readonly name: string;
  /** Places among the diagram's inputs or outputs. */
  readonly wires: readonly number[];
  /** The bit of the number that each wire carries. */
  readonly bits: readonly number[];
}

/** A number for each bus, by name. */
export type Values = Readonly<Record<string, bigint | number>>;

/**
 * A circuit's ports as numbers. `a[i]` is bit i of `a`, unless the circuit's `busOrder` says otherwise, and any other name is one bit. Unnamed
 * ports form Bristol's groups, `in0`, `in1`, … and `out0`, …, or else one bus, `in` or `out`.
 * Properties are outputs too: by name, or as `bad0`, `justice0`, …. O(ports).
 */
export function busesOf(circuit: CircuitLike): { inputs: Bus[]; outputs: Bus[] } {
  const {
    inputNames,
    outputNames,
    inputGroups,
    outputGroups,
    latches,
    properties,
    busOrder = "index",
  } = toCircuit(circuit);
  const outputs = place(outputNames, outputGroups, "out", busOrder);
  const seen = new Map<string, number>();
  let wire = outputNames.length + latches.length;
  for (const { kind, name, size } of properties) {
    const number = seen.get(kind) ?? 0;
    seen.set(kind, number + 1);
    for (let bit = 0; bit < size; bit++)
      outputs.push({ name: name ?? kind + number, bit, wire: wire++ });
  }
  const sides = [place(inputNames, inputGroups, "in", busOrder), outputs];
  const [ins, outs] = sides.map((side) => collect(side).map((bus) => ordered(bus, busOrder)));
  return { inputs: ins, outputs: outs };
}

function ordered(bus: Bus, order: BusOrder): Bus {
  if (order === "index") return bus;
  const lowest = bus.bits.reduce((a, b) => Math.min(a, b));
  return { ...bus, bits: bus.bits.map((bit, i) => (order === "listed" ? i : bit - lowest)) };
}

/** Notes on the buses whose numbers may not be what their author meant. There are none if an order was chosen. O(ports). */
export function busNotes({ inputNames, outputNames, busOrder }: Circuit): string[] {
  if (busOrder) return [];
  const buses = [inputNames, outputNames].flatMap((names) =>
    collect(
      place(
        names.filter((name) => name?.endsWith("]")),
        null,
        "",
        "listed",
      ),
    ),
  );
  const some = (found: Bus[]): string =>
    someOf(
      "bus",
      found.map(({ name }) => name),
    );
  const shifted = buses.filter(({ bits }) => bits.some((bit) => bit < 0 || bit >= bits.length));
  const falling = buses.filter(
    ({ bits }) => bits.length > 1 && bits.every((bit, i) => i === 0 || bit < bits[i - 1]),
  );
  return [
    shifted.length > 0 &&
      `A port a[i] is worth 2^i, and the indices are not 0, 1, … in ${some(shifted)}. With the option busOrder=lowest, the lowest index is worth 1.`,
    falling.length > 0 &&
      `A port a[i] is worth 2^i, and the indices fall in ${some(falling)}, as Yosys lists a range [0:n]. With the option busOrder=listed, the first port is worth 1.`,
  ].filter((note) => note !== false);
}

interface Place {
  readonly name: string;
  readonly bit: number;
  readonly wire: number;
}

function place(
  names: readonly (string | null)[],
  groups: readonly number[] | null,
  stem: string,
  order: BusOrder,
): Place[] {
  const grouped = groups?.flatMap((width, group) =>
    Array.from({ length: width }, (_, bit) => ({ name: stem + group, bit })),
  );
  let unnamed = 0;
  return names.map((name, wire) => {
    if (name === null) return { ...(grouped?.[wire] ?? { name: stem, bit: unnamed++ }), wire };
    const [, bus = name, bit = 0] = /^(.+)\[(-?\d{1,6})\]$/s.exec(name) ?? [];
    if (order === "index" && String(bit).startsWith("-")) return { name, bit: 0, wire };
    return { name: bus, bit: Number(bit), wire };
  });
}

/** A second port with the same name and bit starts a bus of its own, `name#2`, so that no wire is hidden. */
function collect(places: readonly Place[]): Bus[] {
  const buses = new Map<string, { name: string; wires: number[]; bits: number[] }>();
  /** By name, then by bit. */
  const repeats = new Map<string, number[]>();
  for (const { name: stem, bit, wire } of places) {
    const seen = repeats.get(stem) ?? [];
    repeats.set(stem, seen);
    seen[bit] = (seen[bit] ?? 0) + 1;
    const repeat = seen[bit];
    const name = repeat > 1 ? `${stem}#${repeat}` : stem;
    const bus = buses.get(name) ?? { name, wires: [], bits: [] };
    buses.set(name, bus);
    bus.wires.push(wire);
    bus.bits.push(bit);
  }
  return [...buses.values()];
}

/** The number on each bus, given a bit for each wire. O(wires). */
export function readBuses(buses: readonly Bus[], wires: ArrayLike<number>): Record<string, bigint> {
  const read = (bus: Bus): bigint => {
    if (bus.bits.length === 1 && bus.bits[0] === 0) return wires[bus.wires[0]] ? 1n : 0n;
    const digits = new Uint8Array(bus.bits.reduce((a, b) => Math.max(a, b), 0) + 1);
    for (const [i, bit] of bus.bits.entries()) digits[bit] = wires[bus.wires[i]];
    return BigInt(`0b${digits.reverse().join("")}`);
  };
  return Object.fromEntries(buses.map((bus) => [bus.name, read(bus)]));
}

/** Sets each wire from its bus's number. It must fit, and only a bus that `isOptional` may have none, and is then 0. */
export function writeBuses(
  buses: readonly Bus[],
  values: Values,
  wires: Uint32Array,
  isOptional: (bus: Bus) => boolean,
): void {
  const names = new Set(buses.map(({ name }) => name));
  const list = (): string =>
    names.size === 0
      ? "The circuit has no inputs."
      : `The inputs are ${[...names].slice(0, 12).join(", ")}${names.size > 12 ? ", …" : ""}.`;
  for (const name of Object.keys(values)) {
    if (!names.has(name))
      throw new HarpstringError(
        "UNKNOWN_NAME",
        `There is no input ${JSON.stringify(name)}.${suggestion(name, names)} ${list()}`,
      );
  }
  for (const bus of buses) {
    const { name, bits, wires: places } = bus;
    if (!Object.hasOwn(values, name) && !isOptional(bus))
      throw new HarpstringError(
        "INVALID_ARGUMENT",
        `The input ${JSON.stringify(name)} has no value. ${list()}`,
      );
    const value = Object.hasOwn(values, name) ? values[name] : 0;
    const isNatural = (typeof value === "bigint" || Number.isSafeInteger(value)) && value >= 0;
    const digits = isNatural ? [...value.toString(2)].reverse() : [];
    for (const [i, bit] of bits.entries()) {
      wires[places[i]] = digits[bit] === "1" ? 1 : 0;
      if (bit < digits.length) digits[bit] = "0";
    }
    if (!isNatural || digits.includes("1")) {
      throw new HarpstringError(
        "OUT_OF_RANGE",
        `${typeof value === "bigint" ? value : describe(value)} does not fit the ${bits.length}-bit input ${JSON.stringify(name)}${bits.some((bit) => bit >= bits.length) ? `, whose bits are ${bits.slice(0, 16).join(", ")}` : ""}.`,
      );
    }
  }
}

/** A number in decimal, 0x hex or 0b binary; null for any other text. */
export function parseNumber(text: string): bigint | null {
  return /^(\d+|0x[\da-f]+|0b[01]+)$/i.test(text) ? BigInt(text) : null;
}
