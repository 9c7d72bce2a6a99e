import type { Har } from "@harpstring/har";
import { Assembler } from "@harpstring/har";
import { grown } from "@harpstring/sparse/internal";
import { requireTerm, type Term } from "../term.js";
import { WireList } from "../wire-list.js";
import { findShortcuts } from "./shortcuts.js";
import { thread } from "./thread.js";

/**
 * The diagram of a term, built in one pass. O(n log n) in the size of the term plus the result,
 * whatever the term's shape or width. A result past the size limit is refused before any work.
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { parseTerm, toHar } from "harpstring/syntax";
 * const term = parseTerm("m * id ; m", [generator("m", 2, 1)]);
 * console.log(toHar(term)); // Har(3 → 1, 2 generators, 5 wires)
 */
export function toHar(t: Term): Har {
  requireTerm(t);
  const result = new Assembler(t);
  result.addInputs(t.dom);
  const wires = new WireList(t.arity);
  let outputs = new Uint32Array(16);

  thread(t, wires, findShortcuts(t), (box, at) => {
    const { arity, coarity } = box.is === "generator" ? box.generator : box.diagram;
    const inputs = wires.read(at, arity);
    outputs = grown(outputs, coarity);
    if (box.is === "diagram") result.embed(box.diagram, inputs.subarray(0, arity), outputs);
    else {
      const first = result.add(result.prepare(box.generator), inputs);
      for (let port = 0; port < coarity; port++) outputs[port] = first + port;
    }
    wires.replace(at, arity, outputs, coarity);
  });
  return result.finish(wires.read(0, t.coarity).subarray(0, t.coarity));
}
