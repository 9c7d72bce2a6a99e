import {
  type CircuitLike,
  type Measures,
  measure,
  type NotedCircuit,
  toCircuit,
} from "@harpstring/circuits";
import { wrongArgument } from "@harpstring/sparse/internal";
import { Control, type ControlOptions, type Stop, type Work } from "./control.js";
import { COSTS, type Cost } from "./costs.js";
import { Logic } from "./graph/circuit.js";
import { compact, costOf } from "./graph/compact.js";
import { Xag } from "./graph/xag.js";
import { resubstitute } from "./passes/resubstitute.js";
import { rewrite } from "./passes/rewrite.js";
import { Table } from "./passes/table.js";
import { recoveringXors, spellingOutXors } from "./passes/xors.js";
import { Oracle } from "./sat/oracle.js";
import { loadSolver } from "./sat/solver.js";
import { sweep } from "./sweep/sweep.js";

/** What to minimise, and for how long. */
export interface OptimizeOptions extends ControlOptions {
  /** Default "gates". */
  readonly cost?: Cost;
}

/** A circuit of the same function, and what was gained. */
export interface Optimized {
  readonly circuit: NotedCircuit;
  readonly before: Measures;
  readonly after: Measures;
  /** Why it stopped early, if it did. The circuit is right all the same. */
  readonly stopped: Stop | null;
}

const MOST_ROUNDS = 3;
/** A round that saves less than this share is the last. */
const LEAST_GAIN = 0.005;

const tables = new Map<Cost, Table>();

/**
 * Minimises a circuit's cost, which never rises. Names, latches, properties and opaque boxes stay as they are. Unless it is
 * stopped early, the result depends on nothing but the circuit and the cost. It takes time about linear in the size.
 *
 * @example
 * import { adder } from "harpstring/circuits";
 * import { optimize } from "harpstring/logic";
 * const { before, after } = await optimize(adder(8), { cost: "ands" });
 * console.log(before.ands, after.ands); // 16 8
 */
export async function optimize(given: CircuitLike, options?: OptimizeOptions): Promise<Optimized> {
  const control = new Control(options);
  const circuit = toCircuit(given);
  const { cost = "gates" } = options ?? {};
  if (!Object.hasOwn(COSTS, cost))
    throw wrongArgument('the cost to be "aiger", "gates" or "ands"', cost);
  const { hasXors, weights, tableWeights } = COSTS[cost];
  const make = hasXors ? recoveringXors : spellingOutXors;

  // Making the graph shares equal gates and folds constants, and each compaction drops dead logic.
  const logic = new Logic(circuit.diagram);
  let graph = new Xag(logic.inputCount, weights, circuit.diagram.generatorCount);
  graph.setOutputs(logic.addTo(graph, make));
  graph = compact(graph, make);
  const run = async (stage: string, pass: () => Work<unknown>): Promise<void> => {
    if (control.isOver()) return;
    await control.run(stage, pass());
    graph = compact(graph, make);
  };

  const table =
    tables.get(cost) ?? (await control.run("computing the table", new Table().fill(tableWeights)));
  if (table) tables.set(cost, table);
  const newSolver = await loadSolver(() => control.isOver());
  for (
    let round = 1, last = Number.POSITIVE_INFINITY;
    table && round <= MOST_ROUNDS && costOf(graph) < last * (1 - LEAST_GAIN);
    round++
  ) {
    last = costOf(graph);
    await run(`round ${round}: rewriting`, () => rewrite(graph, table, hasXors, round > 1));
    await run(`round ${round}: resubstituting`, () =>
      resubstitute(graph, round % 2 === 1 ? 8 : 10, hasXors, round > 1),
    );
    if (round > 1) continue;
    const oracle = new Oracle(graph, newSolver, true);
    await run("merging equal nodes", () =>
      sweep(graph, oracle, { conflicts: 100, effort: 2 ** 18 + 64 * graph.size }),
    ).finally(() => oracle.dispose());
    last = Number.POSITIVE_INFINITY;
  }
  const diagram = logic.withGates(graph);
  return {
    circuit: { ...circuit, diagram },
    before: measure(circuit.diagram),
    after: measure(diagram),
    stopped: control.stopped,
  };
}
