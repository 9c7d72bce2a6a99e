import type { Har } from "@harpstring/har";
import { booleanNetlist } from "../netlist/from-diagram.js";
import { Op } from "../netlist/netlist.js";
import { bestCut, findCuts } from "./cuts.js";

/** Words an instruction: its table, then the slots of its result and of its three operands. */
export const INSTRUCTION = 5;

/** A circuit as straight-line code. Slot 0 holds zeros, and input i starts in slot 1 + i. Plain data, so it can go to a worker. */
export interface Program {
  readonly arity: number;
  readonly slots: number;
  readonly code: Int32Array;
  /** 2·slot, plus 1 if negated. */
  readonly outputs: Int32Array;
}

export function compile(f: Har): Program {
  const netlist = booleanNetlist(f, "UNKNOWN_GATE", "simulate", "literals");
  const { op, nets, outputs: results } = netlist;
  const cuts = findCuts(netlist);

  // Going backwards finds the gates that are needed, and how often each is read.
  const readers = new Uint32Array(nets);
  let count = 0;
  for (const literal of results) readers[literal >> 1]++;
  for (let net = nets - 1; net > f.arity; net--) {
    if (readers[net] === 0) continue;
    for (let i = 0; i < 3; i++) readers[cuts[bestCut(net) + i]]++;
    count++;
  }

  // A slot is free after its last reader, and the last one freed is taken first: it is in cache.
  const code = new Int32Array(count * INSTRUCTION);
  const slotOf = new Int32Array(nets);
  const free: number[] = [];
  let slots = 1 + f.arity;
  for (let net = 1, p = 0; net < nets; net++) {
    if (op[net] === Op.input) slotOf[net] = net;
    if (op[net] === Op.input || readers[net] === 0) continue;
    for (let i = 0; i < 3; i++) {
      const leaf = cuts[bestCut(net) + i];
      code[p + 2 + i] = slotOf[leaf];
      if (leaf !== 0 && --readers[leaf] === 0) free.push(slotOf[leaf]);
    }
    code[p] = cuts[bestCut(net) + 3];
    code[p + 1] = slotOf[net] = free.pop() ?? slots++;
    p += INSTRUCTION;
  }
  const outputs = Int32Array.from(results, (literal) => 2 * slotOf[literal >> 1] + (literal & 1));
  return { arity: f.arity, slots, code, outputs };
}
