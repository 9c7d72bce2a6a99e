import { blockSwap, identityPermutation, invertPermutation } from "@harpstring/sparse";
import { checkedGenerator, type Generator } from "./generator.js";
import { Diagram, type Har } from "./har.js";
import { requireWithinLimit } from "./limit.js";
import { normalOb, type Ob, tensorObs, widthOf } from "./ob.js";

/** Bare wires, with no box: only the order of the outputs can vary. */
function wires(dom: Ob, cod: Ob, outputs: Uint32Array): Har {
  const [boxes, reads] = [new Uint8Array(0), new Uint32Array(0)];
  return new Diagram({ dom, cod, generators: [], boxes, reads, outputs, numbering: null });
}

/** id : ob → ob. O(width). */
export function identity(ob: Ob): Har {
  const dom = normalOb(ob);
  return wires(dom, dom, identityPermutation(widthOf(dom)));
}

/** σ : a ⊗ b → b ⊗ a. O(width). */
export function symmetry(a: Ob, b: Ob): Har {
  const [upper, lower] = [normalOb(a), normalOb(b)];
  requireWithinLimit(widthOf(upper) + widthOf(lower));
  return wires(
    tensorObs([upper, lower]),
    tensorObs([lower, upper]),
    blockSwap(widthOf(upper), widthOf(lower)),
  );
}

/** The wiring whose output i carries input order[i]. The inputs are plain unless `dom` says otherwise. O(width). */
export function permutation(order: ArrayLike<number>, dom?: Ob): Har {
  const type = normalOb(dom ?? order?.length ?? 0);
  invertPermutation(order, widthOf(type));
  const cod = typeof type === "number" ? type : normalOb(Array.from(order, (i) => type[i]));
  return wires(type, cod, new Uint32Array(order));
}

/** The diagram of one box. O(ports). */
export function singleton(given: Generator): Har {
  const g = checkedGenerator(given);
  return new Diagram({
    dom: g.dom,
    cod: g.cod,
    generators: [g],
    boxes: new Uint8Array(1),
    reads: identityPermutation(g.arity),
    outputs: identityPermutation(g.coarity).map((port) => g.arity + 1 + port),
    numbering: null,
  });
}
