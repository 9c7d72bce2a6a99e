import type { Har } from "@harpstring/har";
import { Budget } from "./budget.js";
import { graphOf } from "./graph/from-har.js";
import type { Graph } from "./graph/graph.js";
import { Reachability } from "./reachability.js";

/** What all the rules that act on one diagram share. */
export class Search {
  readonly graph: Graph;
  readonly budget: Budget;
  readonly reachability: Reachability;

  /** With `below`, each component of a left side is started only at the nodes below that number. */
  constructor(
    host: Har,
    maxSearch = Number.POSITIVE_INFINITY,
    readonly below = Number.POSITIVE_INFINITY,
  ) {
    this.graph = graphOf(host);
    this.budget = new Budget(maxSearch);
    this.reachability = new Reachability(this.graph, this.budget);
  }
}
