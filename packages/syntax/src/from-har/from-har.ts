import type { Har } from "@harpstring/har";
import { BOUNDARY, Wiring } from "@harpstring/har/internal";
import { id } from "../constructors.js";
import type { Term } from "../term.js";
import { inSeries, withType } from "../unchecked.js";
import { LayerMaker } from "./layer.js";
import { layered } from "./layered.js";
import { Plan } from "./plan.js";
import { stacked } from "./stacked.js";

/**
 * A term for a diagram, of size O(n) and with no `embed`. A small or shallow diagram comes back in
 * layers with few crossings; a deep, wide one has one box a layer. A box that adds wires starts as late as it
 * can, so the term stays narrow. O(n log n).
 *
 * @example
 * import { generator, singleton, tensor } from "harpstring/har";
 * import { fromHar, printTerm } from "harpstring/syntax";
 * const f = singleton(generator("f", 1, 1));
 * console.log(printTerm(fromHar(tensor(f, f)))); // f * f
 */
export function fromHar(f: Har): Term {
  const graph = new Wiring(f);
  const maker = new LayerMaker(graph);
  const plan = new Plan(graph);
  const sweep = layered(graph, maker, plan);
  const { order, width } = plan.narrowestOrder();
  // Full layers read better than single boxes, but not at any width.
  const body = sweep && sweep.widest <= 2 * width ? sweep.term : stacked(graph, maker, order);
  if (!body) return id(f.dom);

  // In text, a wire that meets no generator has no neighbour to give it a sort.
  const untold = graph.inputs.some((w) => graph.sort(w) !== null && graph.consumer(w) === BOUNDARY);
  return withType(untold ? inSeries(id(f.dom), body) : body, f);
}
