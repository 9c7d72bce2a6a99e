// The only file that knows which SAT solver we use: CaDiCaL, by Armin Biere and others, as WebAssembly.
import { HarpstringError } from "@harpstring/har";

/** An incremental SAT solver. Variables count from 1, and a negative number is a negation, as in DIMACS. */
export interface Solver {
  addClause(literals: readonly number[]): void;
  /** Whether the clauses and the assumptions can all hold; null if the conflicts or the time ran out first. */
  solve(assumptions: number[], conflicts: number): boolean | null;
  /** After `solve` has given true. */
  value(variable: number): boolean;
  dispose(): void;
}

/** Makes a solver. One for `manyCalls` leaves out the simplification that pays only in a long search. */
export type NewSolver = (manyCalls: boolean) => Solver;

/** Loads the solver, which is large, on first use. A search ends early once `isOver` says so. */
export async function loadSolver(isOver: () => boolean): Promise<NewSolver> {
  const { Cadical, loadCadical } = await import("cadical-wasm");
  const module = await loadCadical().catch((error: Error) => {
    throw new HarpstringError(
      "UNSUPPORTED",
      `The SAT solver, which needs WebAssembly, could not be loaded: ${error.message}`,
    );
  });
  return (manyCalls) => {
    const forManyCalls = {
      inprocessing: false,
      lucky: false,
      walk: false,
      rephase: 0,
      stabilize: false,
    };
    const solver = new Cadical(module, { quiet: true, ...(manyCalls && forManyCalls) });
    solver.setTerminate(isOver);
    return {
      addClause: (literals) => solver.addClause(literals),
      solve(assumptions, conflicts) {
        const status = solver.solve({ assumptions, conflicts });
        return status === "unknown" ? null : status === "satisfiable";
      },
      value: (variable) => solver.value(variable),
      dispose: () => solver.dispose(),
    };
  };
}
