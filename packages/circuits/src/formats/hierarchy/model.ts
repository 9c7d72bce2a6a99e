// What BLIF and Yosys's JSON are both read into: models, which use other models and Yosys's cells.
import type { HarpstringError } from "@harpstring/har";
import type { Latch } from "../../circuit.js";
import { Covers } from "../../netlist/cover.js";

/** A signal is its number within its model. */
export type Statement = { readonly line: number } & (
  | {
      readonly is: "cover";
      /** Its place in the model's `covers`. */
      readonly cover: number;
      readonly output: number;
      offSet: boolean;
    }
  | {
      readonly is: "latch";
      readonly next: number;
      readonly state: number;
      readonly latch: Omit<Latch, "name">;
    }
  | {
      readonly is: "instance";
      readonly model: string;
      readonly name?: string;
      readonly bindings: readonly (readonly [formal: string, actual: number])[];
    }
);

/** The names of a model's signals. */
export interface Signals {
  readonly count: number;
  at(signal: number): string;
  /** −1 if there is none. It need find only ports and clocks. */
  find(name: string): number;
}

/** The file that has a model. Line 0 is no line. */
export interface Source {
  readonly text: string;
  /** What a message adds to name the file: nothing for the main one. */
  readonly where: string;
  error(code: string, message: string, word?: string, line?: number): HarpstringError;
}

/** One model, as it is written. */
export class Model<S extends Signals = Signals> {
  readonly inputs: number[] = [];
  readonly outputs: number[] = [];
  /** Signals that come from outside, and are inputs only if something reads them as data. */
  readonly clocks = new Set<number>();
  readonly statements: Statement[] = [];
  readonly covers = new Covers();
  /** For each signal, the line that first has it. */
  readonly lineOf: number[] = [];
  /** The initial values of the cells that drive these signals; null if the format has no place for them. */
  initial: Map<number, 0 | 1> | null = null;
  /** How many gates its covers need beyond one each. */
  extraGates = 0;
  isBlackBox = false;
  /** Whether the file says that this is the whole design. */
  isTop = false;
  /** Why it cannot be used, if it cannot: the rest of a sentence that starts with its name. */
  refusal: string | null = null;
  /** For a circuit that uses this model. */
  readonly notes: string[] = [];

  constructor(
    readonly name: string | null,
    readonly line: number,
    readonly signals: S,
    readonly source: Source,
  ) {}
}
