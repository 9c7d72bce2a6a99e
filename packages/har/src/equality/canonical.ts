import { allocateNaturals, gather } from "@harpstring/sparse/internal";
import { isGenerator } from "../generator.js";
import { Diagram, type Har } from "../har.js";
import { Signature } from "../label-table.js";
import { permuteNodes } from "../renumber.js";
import { Wiring } from "../wiring.js";
import { visitClosedComponents } from "./closed.js";
import { type LabelRanks, rankLabels } from "./label-ranks.js";
import { Traversal } from "./traversal.js";

/** An order of nodes and of labels on which all equivalent diagrams agree. */
export interface Numbering extends LabelRanks {
  readonly graph: Wiring;
  readonly order: Uint32Array;
  /** The inverse of `order`. */
  readonly place: Int32Array;
}

/** Users store hashes of this numbering: a change to it, or to anything it calls, breaks them. */
export function canonicalNumbering(f: Har): Numbering {
  const graph = new Wiring(f);
  const ranks = rankLabels(graph);
  const traversal = new Traversal(graph);
  for (let i = 0; i < f.arity; i++) traversal.visit(graph.inputs[i]);
  for (let i = 0; i < f.coarity; i++) traversal.visit(graph.outputs[i]);
  traversal.explore(0);
  visitClosedComponents(traversal, ranks.rankOf);
  return { ...ranks, graph, order: traversal.order, place: traversal.place };
}

/** The one representative of f's class: equivalent diagrams give identical arrays. Costs what `equivalent` does. */
export function canonicalForm(f: Har): Har {
  const { order, labels } = canonicalNumbering(f);
  const { layout } = permuteNodes(f, order);
  const generators = labels.filter(isGenerator);
  const signature = new Signature();
  signature.merge(generators);
  const relabelled = layout.generators.map((g) => signature.intern(g));
  const boxes = allocateNaturals(f.generatorCount, generators.length - 1);
  gather(boxes, 0, layout.boxes, 0, boxes.length, relabelled);
  return new Diagram({ ...layout, generators, boxes });
}
