import { allocateNaturals, gather, narrowed } from "@harpstring/sparse/kernels";
import { Diagram, type Har } from "../har.js";
import { permuteNodes } from "../renumber.js";
import { Wiring } from "../wiring/wiring.js";
import { tourClosedComponents } from "./closed.js";
import { type LabelRanks, rankLabels } from "./label-ranks.js";
import { Tour } from "./tour.js";

/** An order of nodes and of labels on which all equivalent diagrams agree. */
export interface Numbering extends LabelRanks {
  readonly order: Uint32Array;
  /** The inverse of `order`. */
  readonly place: Int32Array;
}

/** Users store hashes of this numbering: a change to it, or to anything it calls, breaks them. */
export function canonicalNumbering(f: Har): Numbering {
  const graph = new Wiring(f);
  const ranks = rankLabels(f);
  const tour = new Tour(graph);
  for (let i = 0; i < f.arity; i++) tour.meet(graph.inputs[i]);
  for (let i = 0; i < f.coarity; i++) tour.meet(graph.outputs[i]);
  tour.spread(0);
  tourClosedComponents(tour, ranks.rankOf);
  return { ...ranks, order: tour.order, place: tour.place };
}

/** The one representative of f's class: equivalent diagrams give identical arrays. Costs what `equivalent` does. */
export function canonicalForm(f: Har): Har {
  const { order, labels, rankOf } = canonicalNumbering(f);
  const g = permuteNodes(f, order);
  const labelOf = allocateNaturals(g.size, labels.length - 1);
  gather(labelOf, 0, g.labelOf, 0, g.size, rankOf);
  const M = { ...g.M, values: narrowed(g.M.values) };
  return new Diagram(M, labelOf, labels, g.arity, g.outputs, g.generatorCount);
}
