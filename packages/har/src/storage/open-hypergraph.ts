// The JSON that serde gives the open-hypergraphs Rust crate's `lax::OpenHypergraph`. Its nodes are
// our wires and its edges our boxes.
//
// One label may have several types there, and then each name ends in its type.

import { HarpstringError, identityPermutation } from "@harpstring/sparse";
import { UnionFind } from "@harpstring/sparse/internal";
import { type Generator, generator } from "../generator.js";
import type { Har } from "../har.js";
import { normalOb, type Sort, sortsOf, type Typed } from "../ob.js";
import { fromHypergraph, toHypergraph } from "./hypergraph.js";
import { expected, indicesAt, listAt, objectAt, parseJson } from "./json-values.js";
import { labelText, nameOfLabel, requireSafeIntegers } from "./open-hypergraph-labels.js";

const suffixOf = ({ dom, cod }: Typed): string => ` @ ${JSON.stringify([dom, cod])}`;

/** The diagram as the open-hypergraphs crate reads it. A plain wire's label is null. At most 2²³ nodes. O(size). */
export function toOpenHypergraphJson(f: Har): string {
  const { wires, boxes, inputs, outputs } = toHypergraph(f);
  const labelOf = remembered(labelText);
  const edgeLabel = remembered((g: Generator) =>
    labelOf(g.name.endsWith(suffixOf(g)) ? g.name.slice(0, -suffixOf(g).length) : g.name),
  );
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
  const typesOf = new Map<string, Map<string, Typed>>();
  const uses = links.map((entry, b) => {
    const { sources, targets } = objectAt(entry, `adjacency[${b}]`);
    const [inputs, outputs] = [
      side(sources, `adjacency[${b}].sources`),
      side(targets, `adjacency[${b}].targets`),
    ];
    const [dom, cod] = [inputs, outputs].map((ports) => normalOb(ports.map((w) => wires[w])));
    const name = nameOfLabel(labels[b], `edges[${b}]`);
    const suffix = suffixOf({ dom, cod });
    typesOf.set(name, (typesOf.get(name) ?? new Map<string, Typed>()).set(suffix, { dom, cod }));
    return { name, suffix, inputs, outputs };
  });

  const generatorsNamed = remembered((name: string) => {
    const types = typesOf.get(name) as Map<string, Typed>;
    return new Map(
      Array.from(types, ([suffix, { dom, cod }]) => [
        suffix,
        generator(types.size > 1 ? name + suffix : name, dom, cod),
      ]),
    );
  });
  const boxes = uses.map(({ name, suffix, inputs, outputs }) => ({
    generator: generatorsNamed(name).get(suffix) as Generator,
    inputs,
    outputs,
  }));
  return fromHypergraph(
    { wires, boxes, inputs: side(file.sources, "sources"), outputs: side(file.targets, "targets") },
    merged,
  );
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
