// Simulation is bound by loads and stores, so one instruction should do as many gates as it can.
// This is technology mapping onto three-input tables: the seven or more ANDs of a full adder
// become two instructions.
//
// A cut of a net is up to three nets, its leaves, that determine it. A gate's cuts are unions of its
// operands' cuts. Each is rated by area flow: one instruction, plus its share of those that its
// leaves need.
import { max, min } from "./bits.js";
import { Op } from "./op.js";
import type { Bytes, Int, Ints } from "./types.js";

/** The words of a cut: three leaves in descending order, with net 0 for none, then the table over them. */
const CUT = 4;
export const TABLE = 3;
const KEPT = 3;
/** The words of a net: its area flow, its number of cuts, and those cuts. The first is the net itself, and then comes the best. */
const FLOW = 0;
const COUNT = 1;
const CUTS = 2;
export const NET = CUTS + CUT * (1 + KEPT);
export const BEST = CUTS + CUT;
/** The words of scratch for each kept cut: its cost, and the places of its two parts. */
const NOTE = 3;
export const NOTES = NOTE * KEPT;

/** Costs are in 256ths of an instruction. One with two operands is a little cheaper. */
const TERNARY_COST = 256;
const BINARY_COST = 205;
const MOST_FLOW = 1 << 28;
/** The table of a function that is its first operand. */
const FIRST_OPERAND = 0xaa;

/**
 * Finds the cuts of a netlist that has only ANDs and XORs, each after its operands. `readers` counts
 * the outputs that read each net, and `widenings` is that of ../simulation/table.ts.
 */
export function findCuts(
  cuts: Ints,
  notes: Ints,
  readers: Ints,
  widenings: Bytes,
  op: Bytes,
  left: Ints,
  right: Ints,
  nets: Int,
): void {
  for (let net = 0; net < nets; net++) {
    readers[left[net] >> 1]++;
    readers[right[net] >> 1]++;
  }
  for (let net = 0; net < nets; net++) {
    const own = net * NET;
    cuts[own + FLOW] = 0;
    cuts[own + COUNT] = 1;
    setLeaves(cuts, own + CUTS, net, 0, 0);
    cuts[own + CUTS + TABLE] = net === 0 ? 0 : FIRST_OPERAND;
    if (op[net] < Op.and) continue;

    const a = left[net];
    const b = right[net];
    const count = chooseCuts(cuts, notes, own + BEST, (a >> 1) * NET, (b >> 1) * NET);
    cuts[own + COUNT] = 1 + count;
    cuts[own + FLOW] = min((notes[0] / max(readers[net], 1)) | 0, MOST_FLOW);
    // Only the cuts that are kept get a table.
    for (let i = 0; i < count; i++) {
      const cut = own + BEST + i * CUT;
      const x = tableOver(cuts, widenings, notes[i * NOTE + 1], cut) ^ (0 - (a & 1));
      const y = tableOver(cuts, widenings, notes[i * NOTE + 2], cut) ^ (0 - (b & 1));
      cuts[cut + TABLE] = (op[net] === Op.and ? x & y : x ^ y) & 0xff;
    }
  }
}

/** Writes, from `first` on, the leaves of the best unions of a cut of the net at `a` and one of that at `b`. Gives their number. */
function chooseCuts(cuts: Ints, notes: Ints, first: Int, a: Int, b: Int): Int {
  const endOfA = a + CUTS + cuts[a + COUNT] * CUT;
  const endOfB = b + CUTS + cuts[b + COUNT] * CUT;
  let count = 0;
  for (let p = a + CUTS; p < endOfA; p += CUT) {
    for (let q = b + CUTS; q < endOfB; q += CUT) {
      // Each leaf of the second cut is inserted among x > y > z, unless that would make four.
      let x = cuts[p];
      let y = cuts[p + 1];
      let z = cuts[p + 2];
      let k = 0;
      for (; k < 3; k++) {
        const leaf = cuts[q + k];
        if (leaf === 0 || leaf === x || leaf === y || leaf === z) continue;
        if (z !== 0) break;
        z = min(leaf, y);
        y = min(max(leaf, y), x);
        x = max(leaf, x);
      }
      if (k < 3) continue;

      const flow = cuts[x * NET + FLOW] + cuts[y * NET + FLOW] + cuts[z * NET + FLOW];
      const cost = flow + (z === 0 ? BINARY_COST : TERNARY_COST);
      if (count === KEPT && cost >= notes[(KEPT - 1) * NOTE]) continue;
      if (hasCut(cuts, first, count, x, y, z)) continue;
      count = min(count + 1, KEPT);
      let i = count - 1;
      for (; i > 0 && notes[(i - 1) * NOTE] > cost; i--) {
        const before = first + (i - 1) * CUT;
        setLeaves(cuts, before + CUT, cuts[before], cuts[before + 1], cuts[before + 2]);
        for (let n = i * NOTE; n < (i + 1) * NOTE; n++) notes[n] = notes[n - NOTE];
      }
      setLeaves(cuts, first + i * CUT, x, y, z);
      notes[i * NOTE] = cost;
      notes[i * NOTE + 1] = p;
      notes[i * NOTE + 2] = q;
    }
  }
  return count;
}

function hasCut(cuts: Ints, first: Int, count: Int, x: Int, y: Int, z: Int): boolean {
  for (let cut = first; cut < first + count * CUT; cut += CUT)
    if (cuts[cut] === x && cuts[cut + 1] === y && cuts[cut + 2] === z) return true;
  return false;
}

function setLeaves(cuts: Ints, cut: Int, x: Int, y: Int, z: Int): void {
  cuts[cut] = x;
  cuts[cut + 1] = y;
  cuts[cut + 2] = z;
}

/** The table of the cut at `part`, over the leaves of the cut at `whole`, which include its own. */
function tableOver(cuts: Ints, widenings: Bytes, part: Int, whole: Int): Int {
  const first = cuts[part] === cuts[whole] ? 0 : cuts[part] === cuts[whole + 1] ? 1 : 2;
  const second = cuts[part + 1] === cuts[whole + 1] ? 1 : 2;
  return widenings[256 * (3 * first + second) + cuts[part + TABLE]];
}
