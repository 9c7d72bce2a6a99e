import { type Har, HarpstringError } from "@harpstring/har";
import { requireHar } from "@harpstring/har/internal";
import { counted } from "@harpstring/sparse/internal";

/** One bit of state. */
export interface Latch {
  readonly name: string | null;
  readonly reset: 0 | 1 | "unknown" | "dont-care";
  /** BLIF's kind of latch (`re`, `fe`, `ah`, `al`, `as`) and its control. Simulation has one clock for all. */
  readonly clock?: { readonly type: string; readonly signal: string };
  /** Set if it is no latch, but a wire from a black box that was cut to open a loop. Writers join it again. */
  readonly isCut?: boolean;
}

/** The logic that makes the latches' control signals, where those are not simply inputs. */
export interface ClockLogic {
  /** Takes what the circuit's diagram takes, and gives the signals. */
  readonly diagram: Har;
  readonly signals: readonly string[];
}

/**
 * Which bit of the number `a` a port `a[i]` carries: bit i; bit i less the lowest index; or, as in
 * Yosys's files, the next bit in the order in which the ports are listed.
 */
export type BusOrder = (typeof BUS_ORDERS)[number];
const BUS_ORDERS = ["index", "lowest", "listed"] as const;

/** An entry of one of AIGER 1.9's sections. */
export interface Property {
  readonly kind: "bad" | "constraint" | "justice" | "fairness";
  readonly name: string | null;
  /** Its number of wires: 1, except for justice. */
  readonly size: number;
}

/** The BLIF model behind an opaque generator. */
export interface BlackBox {
  /** The model's name, after `blackbox:` if a boolean gate has that name. */
  readonly generatorName: string;
  readonly name: string;
  readonly inputNames: readonly string[];
  readonly outputNames: readonly string[];
}

/** A diagram, and what a circuit file says beside it. A name is null where the file gives none. */
export interface Circuit {
  /** Takes the inputs, then the latches' states. Gives the outputs, the next states, then the properties. */
  readonly diagram: Har;
  readonly name: string | null;
  readonly inputNames: readonly (string | null)[];
  readonly outputNames: readonly (string | null)[];
  readonly latches: readonly Latch[];
  /** Bad states, then constraints, then justice, then fairness. */
  readonly properties: readonly Property[];
  /** Bristol's values: the widths of consecutive inputs. */
  readonly inputGroups: readonly number[] | null;
  readonly outputGroups: readonly number[] | null;
  readonly blackBoxes: readonly BlackBox[];
  /** AIGER's closing comment. */
  readonly comment: string | null;
  /** What its file left open, or what may surprise, in whole sentences. A circuit that we make always has the list. */
  readonly notes?: readonly string[];
  readonly clockLogic?: ClockLogic;
  /** Default "index". */
  readonly busOrder?: BusOrder;
}

/** A circuit as this package gives it. */
export type NotedCircuit = Circuit & { readonly notes: readonly string[] };

/** A bare diagram, or one with any parts of a circuit. */
export type CircuitLike = Har | (Partial<Circuit> & Pick<Circuit, "diagram">);

export const PROPERTY_KINDS = ["bad", "constraint", "justice", "fairness"] as const;
const RESETS: readonly unknown[] = [0, 1, "unknown", "dont-care"];

/** Ports and their names are ordinary arrays, and longer ones could exhaust the heap. */
export function requirePortCount(count: number): void {
  if (count > 2 ** 24)
    throw new HarpstringError(
      "TOO_LARGE",
      `A circuit file has up to 2^24 inputs or outputs, not ${count}.`,
    );
}

export function total(sizes: readonly number[]): number {
  return sizes.reduce((a, b) => a + b, 0);
}

function check(condition: boolean, problem: string): void {
  if (!condition) throw new HarpstringError("INVALID_CIRCUIT", `Not a valid circuit: ${problem}.`);
}

/** Fills in the missing parts, and checks that all parts fit the diagram. O(ports). */
export function toCircuit(parts: CircuitLike): NotedCircuit {
  const given: Partial<Circuit> =
    parts && typeof parts === "object" && "diagram" in parts ? parts : { diagram: parts };
  const diagram = given.diagram as Har;
  requireHar(diagram);
  const { latches = [], properties = [], inputGroups = null, outputGroups = null } = given;
  const inputs = diagram.arity - latches.length;
  const outputs = diagram.coarity - latches.length - total(properties.map(({ size }) => size));
  check(
    inputs >= 0 && outputs >= 0,
    `a diagram ${diagram.arity} → ${diagram.coarity} has too few wires for its latches and properties`,
  );
  check(
    latches.every(({ reset }) => RESETS.includes(reset)),
    `a latch resets to one of ${RESETS.join(", ")}`,
  );
  const ranks = properties.map(({ kind }) => PROPERTY_KINDS.indexOf(kind));
  check(
    ranks.every((rank, i) => rank >= (ranks[i - 1] ?? 0)),
    `properties come in the order ${PROPERTY_KINDS.join(", ")}`,
  );
  check(
    properties.every(({ kind, size }) => (kind === "justice" ? isCount(size) : size === 1)),
    "only a justice property has a size other than 1",
  );

  const { inputNames = unnamed(inputs), outputNames = unnamed(outputs) } = given;
  for (const [side, count, names, groups] of [
    ["input", inputs, inputNames, inputGroups],
    ["output", outputs, outputNames, outputGroups],
  ] as const) {
    check(
      names.length === count,
      `it has ${counted(count, side)}, but ${counted(names.length, "name")}`,
    );
    check(
      !groups || (groups.every(isCount) && total(groups) === count),
      `it has ${counted(count, side)}, but groups of ${groups?.join(", ")}`,
    );
  }
  const { name = null, blackBoxes = [], comment = null, notes = [], clockLogic, busOrder } = given;
  check(
    !busOrder || BUS_ORDERS.includes(busOrder),
    `its busOrder is one of ${BUS_ORDERS.join(", ")}`,
  );
  check(
    !clockLogic ||
      (clockLogic.diagram?.arity === diagram.arity &&
        clockLogic.diagram.coarity === clockLogic.signals?.length),
    "its clock logic must take the diagram's inputs, and give one wire for each signal",
  );
  return {
    diagram,
    name,
    inputNames,
    outputNames,
    latches,
    properties,
    inputGroups,
    outputGroups,
    blackBoxes,
    comment,
    notes,
    ...(clockLogic && { clockLogic }),
    ...(busOrder && { busOrder }),
  };
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

export function unnamed(count: number): (string | null)[] {
  const names: (string | null)[] = [];
  for (let i = 0; i < count; i++) names.push(null);
  return names;
}
