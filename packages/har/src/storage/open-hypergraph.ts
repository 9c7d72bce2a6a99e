// The JSON that serde gives the open-hypergraphs Rust crate's `lax::OpenHypergraph`. Its nodes are
// our wires and its edges our boxes.
//
// One label may have several types there, and then each name ends in its type.

import { HarpstringError, identityPermutation } from "@harpstring/sparse";
import { UnionFind } from "@harpstring/sparse/internal";
import { requireHar } from "../arguments.js";
import { type Generator, generator } from "../generator.js";
import { GeneratorMap } from "../generator-map.js";
import { fromListing } from "../graph/from-listing.js";
import { type Listing, toListing } from "../graph/listing.js";
import type { Har } from "../har.js";
import { normalOb, type Sort, sortsOf, type Typed } from "../ob.js";
import {
  expected,
  indicesAt,
  listAt,
  objectAt,
  otherReader,
  parseJson,
  requireFitsJson,
} from "./json-values.js";
import {
  identityOfLabel,
  labelText,
  labelWithData,
  nameOfLabel,
  requireSafeIntegers,
} from "./open-hypergraph-labels.js";

const suffixOf = ({ dom, cod }: Typed): string => ` @ ${JSON.stringify([dom, cod])}`;

/** The diagram as the open-hypergraphs crate reads it. A plain wire's label is null. At most 2²³ nodes. O(size). */
export function toOpenHypergraphJson(f: Har): string {
  requireHar(f);
  requireFitsJson(f.size);
  return listingToOpenJson(toListing(f));
}

export function listingToOpenJson({ wires, boxes, inputs, outputs }: Listing): string {
  const labelOf = remembered(labelText);
  const edgeLabel = remembered((g: Generator) => {
    if (g.data !== undefined) return labelWithData(g);
    return labelOf(g.name.endsWith(suffixOf(g)) ? g.name.slice(0, -suffixOf(g).length) : g.name);
  });
  // Labels are written as text, so the file is too.
  const nodes = sortsOf(wires).map((sort) => (sort === null ? "null" : labelOf(sort)));
  const edges = boxes.map((box) => edgeLabel(box.generator));
  const adjacency = JSON.stringify(
    boxes.map((box) => ({ sources: box.inputs, targets: box.outputs })),
  );
  const hypergraph = `{"nodes":[${nodes}],"edges":[${edges}],"adjacency":${adjacency},"quotient":[[],[]]}`;
  return `{"sources":[${inputs}],"targets":[${outputs}],"hypergraph":${hypergraph}}\n`;
}

/** The diagram that the crate wrote, with its quotient applied. It must be monogamous and acyclic. O(size). */
export function fromOpenHypergraphJson(text: string): Har {
  const { listing, merged } = listingFromOpenJson(text);
  return fromListing(listing, { unused: merged, advice: otherReader("fromOpenHypergraphJson") })
    .diagram;
}

/** The wires keep the numbers that they have in the file. Those that the quotient has `merged` into others have no ends. */
export function listingFromOpenJson(text: string): { listing: Listing; merged: Set<number> } {
  const file = objectAt(parseJson(text), "the top");
  requireSafeIntegers(text);
  const { nodes, edges, adjacency, quotient = [[], []] } = objectAt(file.hypergraph, "hypergraph");
  const wires = listAt(nodes, "nodes").map(
    (label, w): Sort => (label === null ? null : nameOfLabel(label, `nodes[${w}]`)),
  );
  const { find, merged } = readQuotient(quotient, wires);
  const side = (value: unknown, path: string): number[] =>
    indicesAt(value, wires.length, path).map(find);

  const labels = listAt(edges, "edges");
  const links = listAt(adjacency, "adjacency");
  if (links.length !== labels.length)
    expected(`${labels.length} entries, one for each edge,`, "adjacency");
  /** For each label, the suffix of its first type, and whether it has another. */
  const typesOf = new GeneratorMap<{ readonly first: string; hasSeveral: boolean }>();
  const uses = links.map((entry, b) => {
    const { sources, targets } = objectAt(entry, `adjacency[${b}]`);
    const [inputs, outputs] = [
      side(sources, `adjacency[${b}].sources`),
      side(targets, `adjacency[${b}].targets`),
    ];
    const [dom, cod] = [inputs, outputs].map((ports) => normalOb(ports.map((w) => wires[w])));
    const label = identityOfLabel(labels[b], `edges[${b}]`);
    const suffix = suffixOf({ dom, cod });
    const types = typesOf.get(label) ?? { first: suffix, hasSeveral: false };
    types.hasSeveral ||= suffix !== types.first;
    typesOf.set(label, types);
    return { label, dom, cod, suffix, types, inputs, outputs };
  });

  const generators = new GeneratorMap<Generator>();
  const boxes = uses.map(({ label, dom, cod, suffix, types, inputs, outputs }) => {
    const key = { name: label.name + suffix, data: label.data };
    const name = types.hasSeveral ? key.name : label.name;
    const g = generators.get(key) ?? generator(name, dom, cod, label.data);
    generators.set(key, g);
    return { generator: g, inputs, outputs };
  });
  const [inputs, outputs] = [side(file.sources, "sources"), side(file.targets, "targets")];
  return { listing: { wires: normalOb(wires), boxes, inputs, outputs }, merged };
}

/** The quotient is two lists of wires, to be merged pair by pair. */
function readQuotient(
  quotient: unknown,
  wires: readonly Sort[],
): { find: (w: number) => number; merged: Set<number> } {
  const [left, right] = [0, 1].map((i) =>
    indicesAt(listAt(quotient, "quotient")[i], wires.length, `quotient[${i}]`),
  );
  if (left.length !== right.length) expected("two lists of one length", "quotient");
  const classes = new UnionFind(wires.length);
  const find = (w: number): number => classes.find(w);
  for (const [i, w] of left.entries()) {
    if (wires[w] !== wires[right[i]])
      throw new HarpstringError(
        "TYPE_MISMATCH",
        `The quotient merges wires ${w} and ${right[i]}, whose labels differ.`,
      );
    classes.unite(w, right[i]);
  }
  return { find, merged: new Set(identityPermutation(wires.length).filter((w) => find(w) !== w)) };
}

function remembered<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}
