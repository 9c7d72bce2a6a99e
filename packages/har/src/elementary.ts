import { blockSwap, identityPermutation, invertPermutation } from "@harpstring/sparse";
import { Assembler } from "./assembler.js";
import { checkedGenerator, type Generator } from "./generator.js";
import type { Har } from "./har.js";
import { requireWithinLimit } from "./limit.js";
import { concatObs, normalOb, type Ob, widthOf } from "./ob.js";

/** Bare wires, with no generator: only the order of the outputs can vary. */
function wires(dom: Ob, order: Uint32Array): Har {
  const size = order.length;
  const result = new Assembler({ size, arity: size, coarity: size, generatorCount: 0 });
  result.addInputs(dom);
  return result.finish(order);
}

/** id : ob → ob. O(width). */
export function identity(ob: Ob): Har {
  const dom = normalOb(ob);
  return wires(dom, identityPermutation(widthOf(dom)));
}

/** σ : a ⊗ b → b ⊗ a. O(width). */
export function symmetry(a: Ob, b: Ob): Har {
  requireWithinLimit(widthOf(normalOb(a)) + widthOf(normalOb(b)));
  return wires(concatObs(a, b), blockSwap(widthOf(a), widthOf(b)));
}

/** The wiring whose output i carries input order[i]. The inputs are plain unless `dom` says otherwise. O(width). */
export function permutation(order: ArrayLike<number>, dom?: Ob): Har {
  const type = normalOb(dom ?? order?.length ?? 0);
  invertPermutation(order, widthOf(type));
  return wires(type, new Uint32Array(order));
}

/** The diagram of one generator. O(ports). */
export function singleton(given: Generator): Har {
  const g = checkedGenerator(given);
  const { arity, coarity } = g;
  const result = new Assembler({ size: arity + 1 + coarity, arity, coarity, generatorCount: 1 });
  result.addInputs(g.dom);
  const first = result.add(result.prepare(g), identityPermutation(arity));
  return result.finish(identityPermutation(coarity).map((i) => first + i));
}
