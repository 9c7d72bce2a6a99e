// Simulation is bound by loads and stores, so one instruction should do as many gates as it can.
// This is technology mapping onto three-input tables: the seven or more ANDs of a full adder
// become two instructions.
//
// A cut of a net is up to three nets, its leaves, that determine it. A gate's cuts are unions of its
// operands' cuts. Each is rated by area flow: one instruction, plus its share of those that its
// leaves need.
import { allocate } from "@harpstring/sparse/internal";
import { type Netlist, Op } from "../netlist/netlist.js";
import { lookUp, OPERANDS } from "./table.js";

/** The words of a cut: three leaves in descending order, with net 0 for none, then the table over them. */
const CUT = 4;
const TABLE = 3;
const KEPT = 3;
/** The words of a net: the cut that is the net itself, then its best cuts, the best first. */
const NET = CUT * (1 + KEPT);

/** Where the best cut of a gate is, in what `findCuts` gives: three leaves, then its table. */
export const bestCut = (net: number): number => net * NET + CUT;

/** The cuts of a netlist that has only ANDs and XORs, each after its operands. */
export function findCuts({ op, left, right, nets, outputs }: Netlist): Int32Array {
  const readers = new Uint32Array(nets);
  for (let net = 1; net < nets; net++) {
    readers[left[net] >> 1]++;
    readers[right[net] >> 1]++;
  }
  for (const literal of outputs) readers[literal >> 1]++;

  const cuts = allocate(Int32Array, nets * NET);
  const counts = new Uint8Array(nets);
  const flow = new Float32Array(nets);
  const costs = new Float32Array(KEPT);
  const origins = new Int32Array(2 * KEPT);
  widened ??= widenings();
  for (let net = 0; net < nets; net++) {
    const own = net * NET;
    cuts[own] = net;
    cuts[own + 1] = cuts[own + 2] = 0;
    cuts[own + TABLE] = net === 0 ? 0 : OPERANDS[0];
    if (op[net] < Op.and) continue;

    const a = left[net];
    const b = right[net];
    counts[net] = chooseCuts(cuts, counts, flow, costs, origins, own + CUT, a >> 1, b >> 1);
    flow[net] = costs[0] / Math.max(readers[net], 1);
    // Only the cuts that are kept get a table.
    for (let i = 0, cut = own + CUT; i < counts[net]; i++, cut += CUT) {
      const x = tableOver(cuts, widened, origins[2 * i], cut) ^ -(a & 1);
      const y = tableOver(cuts, widened, origins[2 * i + 1], cut) ^ -(b & 1);
      cuts[cut + TABLE] = (op[net] === Op.and ? x & y : x ^ y) & 0xff;
    }
  }
  return cuts;
}

/**
 * Writes, from `first` on, the leaves of the best unions of a cut of net a and one of net b. Gives
 * their number. `costs` gets the cost of each, and `origins` the places of its two parts.
 */
function chooseCuts(
  cuts: Int32Array,
  counts: Uint8Array,
  flow: Float32Array,
  costs: Float32Array,
  origins: Int32Array,
  first: number,
  a: number,
  b: number,
): number {
  let count = 0;
  for (let p = a * NET, lastP = p + counts[a] * CUT; p <= lastP; p += CUT) {
    nextPair: for (let q = b * NET, lastQ = q + counts[b] * CUT; q <= lastQ; q += CUT) {
      // Each leaf of the second cut is inserted among x > y > z, unless that would make four.
      let x = cuts[p];
      let y = cuts[p + 1];
      let z = cuts[p + 2];
      for (let k = 0; k < 3 && cuts[q + k] !== 0; k++) {
        const leaf = cuts[q + k];
        if (leaf === x || leaf === y || leaf === z) continue;
        if (z !== 0) continue nextPair;
        z = Math.min(leaf, y);
        y = Math.min(Math.max(leaf, y), x);
        x = Math.max(leaf, x);
      }

      const cost = (z === 0 ? 0.8 : 1) + flow[x] + flow[y] + flow[z];
      if (count === KEPT && cost >= costs[KEPT - 1]) continue;
      for (let cut = first; cut < first + count * CUT; cut += CUT)
        if (cuts[cut] === x && cuts[cut + 1] === y && cuts[cut + 2] === z) continue nextPair;
      let i = count < KEPT ? count++ : KEPT - 1;
      for (; i > 0 && costs[i - 1] > cost; i--) {
        costs[i] = costs[i - 1];
        origins[2 * i] = origins[2 * i - 2];
        origins[2 * i + 1] = origins[2 * i - 1];
        for (let k = first + i * CUT; k < first + i * CUT + 3; k++) cuts[k] = cuts[k - CUT];
      }
      costs[i] = cost;
      origins[2 * i] = p;
      origins[2 * i + 1] = q;
      cuts[first + i * CUT] = x;
      cuts[first + i * CUT + 1] = y;
      cuts[first + i * CUT + 2] = z;
    }
  }
  return count;
}

/** The table of the cut at `part`, over the leaves of the cut at `whole`, which include its own. */
function tableOver(cuts: Int32Array, tables: Uint8Array, part: number, whole: number): number {
  const x = cuts[whole];
  const y = cuts[whole + 1];
  const first = cuts[part] === x ? 0 : cuts[part] === y ? 1 : 2;
  const second = cuts[part + 1] === y ? 1 : 2;
  return tables[256 * (3 * first + second) + cuts[part + TABLE]];
}

let widened: Uint8Array | undefined;

/** Each table with its first two operands moved to places i and j, at 256 (3i + j) + table. A third stays last. */
function widenings(): Uint8Array {
  return new Uint8Array(9 * 256).map((_, at) =>
    lookUp(at & 0xff, OPERANDS[Math.floor((at >> 8) / 3)], OPERANDS[(at >> 8) % 3], OPERANDS[2]),
  );
}
