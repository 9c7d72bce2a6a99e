import type { Machine } from "@harpstring/circuits";
import { explain } from "../failure.js";
import { progress } from "../terminal.js";
import type { Row } from "./stimulus.js";

/** A number for each bus. */
export type Numbers = Readonly<Record<string, bigint>>;

export interface Cycle {
  readonly number: number;
  readonly inputs: Numbers;
  /** The latches, as the cycle found them. */
  readonly state: Uint8Array;
  readonly outputs: Numbers;
}

/** What to run a machine on. After the last row, its values are held. */
export interface Run {
  readonly count: number;
  readonly constants: Numbers;
  readonly rows: readonly Row[];
  /** The name of the file that the rows came from. */
  readonly stimulus?: string;
  readonly start?: readonly number[];
}

/** Resets the machine, and runs it one cycle at a time. */
export function* cyclesOf(
  machine: Machine,
  { count, constants, rows, stimulus, start }: Run,
): Iterable<Cycle> {
  machine.reset(start);
  progress("");
  for (let number = 0; number < count; number++) {
    // On a terminal the cycles themselves are the progress.
    if (number % 256 === 0 && !process.stdout.isTTY) progress(`Cycle ${number} of ${count}…`);
    const row = rows.at(Math.min(number, rows.length - 1));
    const inputs = row ? { ...constants, ...row.values } : constants;
    const { state } = machine;
    let outputs: Numbers;
    try {
      outputs = machine.step(inputs);
    } catch (error) {
      throw row ? new Error(`${stimulus}: line ${row.line}: ${explain(error)}`) : error;
    }
    yield { number, inputs, state, outputs };
  }
  progress("");
}
