import type { Latch } from "../../circuit.js";
import { Covers } from "../../netlist/cover.js";
import { Names } from "./names.js";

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
      readonly bindings: readonly (readonly [formal: string, actual: number])[];
    }
);

/** One `.model` of a file, as it is written. */
export class Model {
  readonly signals: Names;
  readonly inputs: number[] = [];
  readonly outputs: number[] = [];
  readonly statements: Statement[] = [];
  readonly covers = new Covers();
  /** For each signal, the line that first has it. */
  readonly lineOf: number[] = [];
  /** How many gates its covers need beyond one each. */
  extraGates = 0;
  isBlackBox = false;

  constructor(
    readonly name: string | null,
    readonly line: number,
    text: string,
  ) {
    this.signals = new Names(text);
  }

  /** The signal whose name is text[start … end). */
  signal(start: number, end: number, line: number): number {
    const signal = this.signals.intern(start, end);
    if (signal === this.lineOf.length) this.lineOf.push(line);
    return signal;
  }
}
