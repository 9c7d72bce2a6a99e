import { Assembler, type Generator, type Har, HarpstringError, type Sort } from "@harpstring/har";
import { normalOb, sameGenerator, showGenerator, showType, sortAt } from "@harpstring/har/internal";
import { grown, histogram } from "@harpstring/sparse/internal";
import { checkedGenerators } from "./choice.js";
import { requireOneSort } from "./fuse.js";
import { type Hypergraph, type Layout, layoutOf, portStarts, sortOf } from "./hypergraph.js";
import { sortBoxes } from "./order.js";
import { type Counterexample, cycleOf } from "./properties.js";

/** The four generators of a Frobenius algebra, by their numbers of inputs and outputs. */
const ROLES = { copy: [1, 2], discard: [1, 0], merge: [2, 1], create: [0, 1] } as const;
type Role = keyof typeof ROLES;
type Algebras = Map<Sort, Partial<Record<Role, Generator>>>;

const NONE = -1;

/**
 * A diagram that `fuse` takes back to `h`. Its spiders are spelled out in those of `spiders` that have the
 * types 1 → 2, 1 → 0, 2 → 1 and 0 → 1, for each sort. Only what is needed must be given: the first two
 * for a term graph, and none if `h` is monogamous and acyclic. O(size).
 */
export function unfuse(h: Hypergraph, spiders: Iterable<Generator> = []): Har {
  const layout = layoutOf(h);
  const { generators, boxes, reads, writes, inputs, outputs } = layout;
  const algebras = algebrasOf(spiders);
  const starts = portStarts(layout);
  const result = new Assembler();

  // A wire becomes one strand, which runs from its first end to its last. Each other end is merged into it, or copied off it.
  const strandOf = new Int32Array(h.wireCount).fill(NONE);
  const endsLeft = histogram(reads, h.wireCount);
  for (const side of [writes, inputs, outputs]) for (const w of side) endsLeft[w]++;
  const legs = new Uint32Array(2);
  const apply = (role: Role, w: number, other = 0): number => {
    const g = algebras.get(sortOf(layout, w))?.[role] ?? lacking(role, w, sortOf(layout, w));
    legs[0] = strandOf[w];
    legs[1] = other;
    return result.add(result.prepare(g), legs);
  };
  const write = (w: number, wire: number): void => {
    strandOf[w] = strandOf[w] === NONE ? wire : apply("merge", w, wire);
    if (--endsLeft[w] === 0) apply("discard", w);
  };
  const read = (w: number): number => {
    if (strandOf[w] === NONE) strandOf[w] = apply("create", w);
    if (--endsLeft[w] === 0) return strandOf[w];
    const first = apply("copy", w);
    strandOf[w] = first + 1;
    return first;
  };

  const order = orderFor(layout, algebras);
  result.addInputs(h.dom);
  for (let w = 0; w < h.wireCount; w++) {
    if (endsLeft[w] > 0) continue;
    endsLeft[w] = 1;
    write(w, apply("create", w));
  }
  for (const [i, w] of inputs.entries()) write(w, i);
  let operands = new Uint32Array(4);
  for (const b of order) {
    const g = generators[boxes[b]];
    operands = grown(operands, g.arity);
    for (let port = 0; port < g.arity; port++) operands[port] = read(reads[starts.reads[b] + port]);
    const first = result.add(result.prepare(g), operands);
    for (let port = 0; port < g.coarity; port++)
      write(writes[starts.writes[b] + port], first + port);
  }
  return result.finish(outputs.map(read));
}

/** A topological order, if there is one. Otherwise wires may run backwards, but only those whose sort has all four generators. */
function orderFor(layout: Layout, algebras: Algebras): Uint32Array {
  const forwards = sortBoxes(layout);
  if (!forwards.cycle) return forwards.order;
  const bendable = new Set(
    [...algebras].filter(([, roles]) => Object.keys(roles).length === 4).map(([sort]) => sort),
  );
  const sorted = sortBoxes(layout, (w) => !bendable.has(sortOf(layout, w)));
  if (!sorted.cycle) return sorted.order;
  const { message } = cycleOf(layout, sorted) as Counterexample;
  throw new HarpstringError(
    "CYCLIC",
    `The hypergraph is cyclic: ${message}. To spell that out takes spiders 1 → 2, 1 → 0, 2 → 1 and 0 → 1.`,
  );
}

function algebrasOf(spiders: Iterable<Generator>): Algebras {
  const algebras: Algebras = new Map();
  for (const g of checkedGenerators(spiders)) {
    requireOneSort(g);
    const role = (Object.keys(ROLES) as Role[]).find(
      (key) => ROLES[key][0] === g.arity && ROLES[key][1] === g.coarity,
    );
    if (!role) continue;
    const sort = sortAt(g.arity > 0 ? g.dom : g.cod, 0);
    const roles = algebras.get(sort) ?? {};
    const other = roles[role];
    if (other && !sameGenerator(other, g)) {
      throw new HarpstringError(
        "INVALID_ARGUMENT",
        `The spiders ${showGenerator(other)} and ${showGenerator(g)} both have type ${showType(g)}; give those of one colour.`,
      );
    }
    algebras.set(sort, { ...roles, [role]: g });
  }
  return algebras;
}

function lacking(role: Role, w: number, sort: Sort): never {
  const [dom, cod] = ROLES[role].map((count) => normalOb(new Array(count).fill(sort)));
  throw new HarpstringError(
    "NOT_MONOGAMOUS",
    `The hypergraph is not monogamous, and to ${role} wire ${w} takes a spider ${showType({ dom, cod })}, which was not given.`,
  );
}
