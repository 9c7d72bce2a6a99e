import type { Generator, Ob, Sort } from "@harpstring/har";
import {
  checkedGenerator,
  labelNodes,
  normalOb,
  requireWithinLimit,
  tensorObs,
  widthOf,
} from "@harpstring/har/internal";
import { blockSwap, identityPermutation } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { type Hypergraph, type Layout, OpenHypergraph } from "./hypergraph.js";

/** Wires of these sorts, which are in normal form, and nothing else. */
function discrete(wires: Ob): Layout {
  const none = new Uint32Array(0);
  const start = { generators: [], boxes: new Uint8Array(0) };
  const sorts =
    typeof wires === "number" ? null : labelNodes({ ...start, dom: wires }, wires.length);
  return {
    ...start,
    wireCount: widthOf(wires),
    sorts,
    reads: none,
    writes: none,
    inputs: none,
    outputs: none,
  };
}

/** One spider for each wire of `ob`. Its inputs are `n` copies of `ob`, and its outputs `m`. */
function spiders(n: number, m: number, ob: Ob): Hypergraph {
  const layout = discrete(normalOb(ob));
  const [inputs, outputs] = [n, m].map((legs) => {
    if (!Number.isInteger(legs) || legs < 0) throw wrongArgument("a number of legs", legs);
    requireWithinLimit(legs * layout.wireCount);
    return new Uint32Array(legs * layout.wireCount).map((_, i) => i % layout.wireCount);
  });
  return new OpenHypergraph({ ...layout, inputs, outputs });
}

/**
 * One wire, with `n` ends on the left and `m` on the right. With none, it is a closed loop. O(n + m).
 *
 * @example
 * import { spider } from "harpstring/hypergraph";
 * console.log(spider(1, 3)); // Hypergraph(1 → 3, 0 generators, 1 wire)
 */
export function spider(n: number, m: number, sort: Sort = null): Hypergraph {
  if (sort !== null && typeof sort !== "string")
    throw wrongArgument("a sort's name, or null", sort);
  return spiders(n, m, [sort]);
}

/** id : ob → ob. O(width). */
export function identity(ob: Ob): Hypergraph {
  return spiders(1, 1, ob);
}

/** nothing → ob ⊗ ob, in which output i is the same wire as output width + i. O(width). */
export function cup(ob: Ob): Hypergraph {
  return spiders(0, 2, ob);
}

/** ob ⊗ ob → nothing, the mirror image of `cup`. O(width). */
export function cap(ob: Ob): Hypergraph {
  return spiders(2, 0, ob);
}

/** σ : a ⊗ b → b ⊗ a. O(width). */
export function symmetry(a: Ob, b: Ob): Hypergraph {
  const [upper, lower] = [normalOb(a), normalOb(b)];
  const { layout } = identity(tensorObs([upper, lower]));
  return new OpenHypergraph({ ...layout, outputs: blockSwap(widthOf(upper), widthOf(lower)) });
}

/** The hypergraph of one box. O(ports). */
export function singleton(given: Generator): Hypergraph {
  const g = checkedGenerator(given);
  const reads = identityPermutation(g.arity);
  const writes = identityPermutation(g.coarity).map((port) => g.arity + port);
  return new OpenHypergraph({
    ...discrete(tensorObs([g.dom, g.cod])),
    generators: [g],
    boxes: new Uint8Array(1),
    reads,
    writes,
    inputs: reads,
    outputs: writes,
  });
}
