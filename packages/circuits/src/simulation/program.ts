import type { Har } from "@harpstring/har";
import { INSTRUCTION } from "../kernels/code.js";
import { NET, NOTES } from "../kernels/cuts.js";
import { booleanNetlist } from "../netlist/from-diagram.js";
import { Workspace } from "../workspace.js";
import { widenings } from "./table.js";

/** A circuit as straight-line code. Slot 0 holds zeros, and input i starts in slot 1 + i. Plain data, so it can go to a worker. */
export interface Program {
  readonly arity: number;
  readonly slots: number;
  readonly code: Int32Array;
  /** 2·slot, plus 1 if negated. */
  readonly outputs: Int32Array;
}

let tables: Uint8Array | undefined;

export function compile(f: Har): Program {
  const { op, left, right, nets, outputs } = booleanNetlist(
    f,
    "UNKNOWN_GATE",
    "simulate",
    "literals",
  );
  // For each net: its cuts, its instruction, its gate, and a word in each of four other arrays.
  const space = new Workspace(nets * (4 * (NET + INSTRUCTION + 4) + 9));
  const { findCuts, countNeeded, writeCode } = space.kernels;
  const outputReads = (): Int32Array => {
    const readers = space.zeros(nets);
    for (const literal of outputs) readers[literal >> 1]++;
    return readers;
  };

  const cuts = space.array(Int32Array, nets * NET);
  tables ??= widenings();
  const gates = [
    space.bringIn(op, nets),
    space.bringIn(left, nets),
    space.bringIn(right, nets),
  ] as const;
  findCuts(cuts, space.zeros(NOTES), outputReads(), space.bringIn(tables), ...gates, nets);

  const readers = outputReads();
  const code = space.array(Int32Array, INSTRUCTION * countNeeded(cuts, readers, f.arity, nets));
  const [slotOf, free] = [space.array(Int32Array, nets), space.array(Int32Array, nets)];
  const slots = writeCode(code, slotOf, free, cuts, readers, f.arity, nets);
  return {
    arity: f.arity,
    slots,
    code: space.takeOut(code),
    outputs: Int32Array.from(outputs, (literal) => 2 * slotOf[literal >> 1] + (literal & 1)),
  };
}
