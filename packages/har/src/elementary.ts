import { blockSwap, identityPermutation, invertPermutation } from "@harpstring/sparse";
import { checkedGenerator, type Generator } from "./generator.js";
import { Diagram, type Har, type Layout } from "./har.js";
import { requireWithinLimit } from "./limit.js";
import { normalOb, type Ob, tensorObs, widthOf } from "./ob.js";

/** Bare wires, with no box: only the order of the outputs can vary. */
function wires(dom: Ob, cod: Ob, outputs: Uint32Array): Har {
  const [boxes, reads] = [new Uint8Array(0), new Uint32Array(0)];
  return new Diagram({ dom, cod, generators: [], boxes, reads, outputs, numbering: null });
}

/**
 * id : ob → ob. O(width).
 *
 * @example
 * import { identity } from "harpstring/har";
 * console.log(identity(["A", "B"])); // Har([A, B] → [A, B], 0 generators, 2 wires)
 */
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

const ONE_BOX = /* @__PURE__ */ new Uint8Array(1);

/** Boxes with fewer ports than this on each side share their arrays, which would cost more to make than all the rest. */
const FEW_PORTS = 8;
const sharedPorts: Pick<Layout, "reads" | "outputs">[] = [];

function portsOf({ arity, coarity }: Generator): Pick<Layout, "reads" | "outputs"> {
  const place = arity < FEW_PORTS && coarity < FEW_PORTS ? arity * FEW_PORTS + coarity : -1;
  if (place >= 0 && sharedPorts[place]) return sharedPorts[place];
  const ports = {
    reads: identityPermutation(arity),
    outputs: identityPermutation(coarity).map((port) => arity + 1 + port),
  };
  if (place >= 0) sharedPorts[place] = ports;
  return ports;
}

/**
 * The diagram of one box. O(ports).
 *
 * @example
 * import { generator, singleton } from "harpstring/har";
 * console.log(singleton(generator("add", 2, 1))); // Har(2 → 1, 1 generator, 3 wires)
 */
export function singleton(given: Generator): Har {
  const g = checkedGenerator(given);
  const { reads, outputs } = portsOf(g);
  return new Diagram({
    dom: g.dom,
    cod: g.cod,
    generators: [g],
    boxes: ONE_BOX,
    reads,
    outputs,
    numbering: null,
  });
}
