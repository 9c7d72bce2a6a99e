// Common subexpressions. Once copies are fused into wires, `a * b` twice is two equal boxes on equal wires.
import { fromBoxes } from "@harpstring/har";
import { fuse, listingOf, share } from "@harpstring/hypergraph";
import type { Position } from "./parse.js";
import { located, type Program } from "./program.js";
import { copy, discard, TYPES } from "./signature.js";

export function shareSubexpressions({ diagram, positions }: Program): Program {
  const fused = fuse(diagram, [...TYPES.map(copy), ...TYPES.map(discard)], { track: true });
  const shared = share(fused.hypergraph, { track: true });

  // `unfuse` would also do, but `fromBoxes` says where each wire goes.
  const listing = { ...listingOf(shared.hypergraph), dom: diagram.dom };
  const result = fromBoxes(listing, { copy, discard });
  const known: Position[] = new Array(result.diagram.size);
  for (const [wire, node] of result.wireNodes)
    known[node] = positions[fused.origin.wires[shared.origin.wires[wire]]];
  return located(result.diagram, known);
}
