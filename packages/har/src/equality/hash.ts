import type { Har } from "../har.js";
import { canonicalNumbering } from "./canonical.js";
import { Sha256 } from "./sha256.js";

/**
 * 64 hex digits that equivalent diagrams share: the SHA-256 of the canonical form. It is stable
 * across releases, so it can be stored. Costs what `equivalent` does.
 */
export function canonicalHash(f: Har): string {
  const { graph, order, place, keys, rankOf } = canonicalNumbering(f);
  const hash = new Sha256();
  for (const count of [f.size, f.arity, f.coarity, keys.length]) hash.add(count);
  for (const key of keys) hash.addText(key);
  for (let i = 0; i < f.coarity; i++) hash.add(place[graph.outputs[i]]);
  // Each node's label, then its row of M. Its place and label fix the row's length, so rows need no separator.
  for (let i = 0; i < f.size; i++) {
    const node = order[i];
    hash.add(rankOf[graph.labelOf[node]]);
    if (!graph.isWire(node)) {
      for (let port = 0; port < graph.arity(node); port++) {
        hash.add(place[graph.input(node, port)]);
        hash.add(port + 1);
      }
    } else if (i >= f.arity) {
      hash.add(place[graph.producer(node)]);
      hash.add(graph.producerPort(node) + 1);
    }
  }
  return hash.hex();
}
