import { type Generator, type Har, HarpstringError, singleton } from "@harpstring/har";
import type { Tuple } from "@harpstring/har/internal";
import { isGenerator, normalOb, requireHar, widthOf } from "@harpstring/har/internal";
import { counted, describe, wrongArgument } from "@harpstring/sparse/internal";
import { Op } from "./kernels/op.js";
import { addDiagram } from "./netlist/from-diagram.js";
import { Netlist } from "./netlist/netlist.js";
import { toDiagram } from "./netlist/to-diagram.js";

/** A value in a circuit under construction. Unlike a `Wire`, it can be used any number of times. */
export interface Signal {
  readonly kind: "signal";
}

/** What `buildCircuit` hands to its callback. Each gate is O(1). */
export interface CircuitBuilder {
  constant(bit: 0 | 1): Signal;
  not(a: Signal): Signal;
  and(a: Signal, b: Signal): Signal;
  /** ¬(¬a ∧ ¬b), since OR is not in the signature. */
  or(a: Signal, b: Signal): Signal;
  xor(a: Signal, b: Signal): Signal;
  /** Feeds signals to any plain generator, and gives its outputs. O(ports). */
  apply<Coarity extends number>(
    operation: Generator<number, Coarity>,
    signals?: readonly Signal[],
  ): Tuple<Signal, Coarity>;
  /** Feeds signals to any plain generator or diagram, and gives its outputs. O(size of the operation). */
  apply(operation: Generator | Har, signals?: readonly Signal[]): Signal[];
}

interface Net extends Signal {
  readonly netlist: Netlist;
  readonly literal: number;
}

/**
 * As `build`, but a signal used twice gets a COPY, and one never used a DISCARD. O(size).
 *
 * @example
 * import { buildCircuit, simulate } from "harpstring/circuits";
 * const nand = buildCircuit(2, (c, [a, b]) => [c.not(c.and(a, b))]);
 * console.log(simulate(nand, [1, 1]).join("")); // 0
 */
export function buildCircuit<Arity extends number>(
  arity: Arity,
  body: (builder: CircuitBuilder, inputs: Tuple<Signal, Arity>) => readonly Signal[],
): Har;
export function buildCircuit(
  arity: number,
  body: (builder: CircuitBuilder, inputs: Signal[]) => readonly Signal[],
): Har {
  if (typeof body !== "function")
    throw wrongArgument("a function after the number of inputs", body);
  const netlist = new Netlist();
  const signal = (literal: number): Net => ({ kind: "signal", netlist, literal });
  const literal = (value: Signal): number => {
    if ((value as Net)?.netlist === netlist) return (value as Net).literal;
    const got =
      value?.kind === "signal"
        ? "a signal of another build"
        : Array.isArray(value)
          ? "an array"
          : describe(value);
    throw new HarpstringError("INVALID_ARGUMENT", `Expected a signal, but got ${got}.`);
  };
  const literals = (signals: readonly Signal[]): number[] => {
    if (Array.isArray(signals)) return Array.from(signals, literal);
    throw wrongArgument("an array of signals", signals);
  };

  const builder: Omit<CircuitBuilder, "apply"> & {
    apply(operation: Generator | Har, signals?: readonly Signal[]): Signal[];
  } = {
    constant: (bit) => signal(netlist.gate(bit ? Op.one : Op.zero)),
    not: (a) => signal(netlist.gate(Op.not, literal(a))),
    and: (a, b) => signal(netlist.gate(Op.and, literal(a), literal(b))),
    or: (a, b) => signal(netlist.gate(Op.and, literal(a) ^ 1, literal(b) ^ 1) ^ 1),
    xor: (a, b) => signal(netlist.gate(Op.xor, literal(a), literal(b))),
    apply(operation, signals = []) {
      const f = isGenerator(operation) ? singleton(operation) : operation;
      requireHar(f);
      const operands = literals(signals);
      if (operands.length === f.arity) return addDiagram(netlist, f, operands).map(signal);
      const name = isGenerator(operation) ? operation.name : "The diagram";
      throw new HarpstringError(
        "TYPE_MISMATCH",
        `${name} takes ${counted(f.arity, "signal")}, but got ${operands.length}.`,
      );
    },
  };
  const inputs = Array.from({ length: widthOf(normalOb(arity)) }, () => signal(netlist.input()));
  netlist.outputs = literals(body(builder as CircuitBuilder, inputs));
  return toDiagram(netlist);
}
