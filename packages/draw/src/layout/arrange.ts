// Layout is our own, in the layered manner of Sugiyama. ELK, the library that keeps the order of ports, takes over 10 s on
// 1,500 nodes and is 1.4 MB; Graphviz is several hundred kB, and dagre has no ports. None promises a planar diagram no crossing.
import { bendFeedback } from "../graph/feedback.js";
import type { Graph } from "../graph/graph.js";
import { type DrawOptions, MAX_NODES } from "../options.js";
import { Layered, netsOf } from "./layered.js";
import { reduceCrossings } from "./ordering.js";
import { plainEmbedding, planarEmbedding } from "./planar.js";

/** Layout costs about as much for each layer that a wire runs through as for a node. The limit on those is this many times `maxNodes`. */
const SEGMENTS_A_NODE = 50;

/** Puts a graph in layers, and orders each. It changes the graph: feedback gets its bends, and symmetric ports their order. */
export function arrange(graph: Graph, { maxNodes = 0 }: DrawOptions): Layered {
  const mostSegments = SEGMENTS_A_NODE * Math.max(maxNodes, MAX_NODES);
  bendFeedback(graph);
  const hasBranches = netsOf(graph).length < graph.edges.length;
  const planar = (): Layered | null => {
    const embedding = hasBranches ? null : planarEmbedding(graph);
    return embedding && new Layered(graph, embedding, mostSegments);
  };
  const exact = planar();
  if (exact) return exact;
  const layered = new Layered(graph, plainEmbedding(graph), mostSegments);
  // With the order that the spiders' legs have now, other layers may do without the crossings that are left.
  return (reduceCrossings(layered) > 0 && planar()) || layered;
}
