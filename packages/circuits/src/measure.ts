import type { Har } from "@harpstring/har";
import { layoutOf, sameGenerator } from "@harpstring/har/internal";
import { AND, XOR } from "./signature.js";

/** What a circuit costs. NOT, COPY, constants and opaque generators are free. */
export interface Measures {
  readonly ands: number;
  readonly xors: number;
  /** The most ANDs and XORs on one path. */
  readonly gateDepth: number;
  /** The most ANDs on one path, which is the number of rounds in many MPC protocols. */
  readonly andDepth: number;
}

/**
 * Counts a circuit's gates and levels. O(size).
 *
 * @example
 * import { halfAdder, measure } from "harpstring/circuits";
 * const { ands, xors } = measure(halfAdder());
 * console.log(ands, xors); // 1 1
 */
export function measure(f: Har): Measures {
  const { generators, boxes, reads } = layoutOf(f);
  const [isAnd, isXor] = [AND, XOR].map((gate) =>
    Uint8Array.from(generators, (g) => Number(sameGenerator(g, gate))),
  );
  const [gateLevel, andLevel] = [new Uint32Array(f.size), new Uint32Array(f.size)];
  const total = { ands: 0, xors: 0, gateDepth: 0, andDepth: 0 };
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const label = boxes[b];
    let gates = 0;
    let ands = 0;
    for (const end = p + generators[label].arity; p < end; p++) {
      gates = Math.max(gates, gateLevel[reads[p]]);
      ands = Math.max(ands, andLevel[reads[p]]);
    }
    gates += isAnd[label] + isXor[label];
    ands += isAnd[label];
    for (const end = ++v + generators[label].coarity; v < end; v++) {
      gateLevel[v] = gates;
      andLevel[v] = ands;
    }
    total.ands += isAnd[label];
    total.xors += isXor[label];
    total.gateDepth = Math.max(total.gateDepth, gates);
    total.andDepth = Math.max(total.andDepth, ands);
  }
  return total;
}
