import type { Work } from "../control.js";
import type { Xag } from "../graph/xag.js";
import { Encoding } from "./encoding.js";
import type { NewSolver, Solver } from "./solver.js";

/** Two literals are equal; or the search gave up; or they differ on these inputs, where −1 means that an input does not matter. */
export type Answer = "equal" | "unknown" | Int8Array;

/** A long search is run in pieces of this many conflicts. */
const SLICE = 2000;
/** To find a solution, a solver must set every variable that it has. So it is started afresh once that has cost this many times their number. */
const MOST_SOLUTIONS = 20;

/** Asks a SAT solver whether two literals of a graph are equal. */
export class Oracle {
  /** A measure of the work so far, which does not depend on the machine. */
  effort = 0;
  private current: {
    readonly solver: Solver;
    readonly encoding: Encoding;
    solutions: number;
  } | null = null;

  constructor(
    private readonly graph: Xag,
    private readonly newSolver: NewSolver,
    private readonly manyCalls: boolean,
  ) {}

  /** `fraction` is what it yields while it searches. */
  *compare(x: number, y: number, conflicts: number, fraction: number): Work<Answer> {
    if (
      this.current &&
      this.current.solutions >= MOST_SOLUTIONS &&
      this.current.encoding.variables > 500
    )
      this.dispose();
    this.current ??= this.start();
    const { solver, encoding } = this.current;
    const [a, b] = [encoding.literal(x), encoding.literal(y)];
    for (const assumptions of [
      [a, -b],
      [-a, b],
    ]) {
      let result: boolean | null = null;
      for (let left = conflicts; result === null && left > 0; left -= SLICE) {
        result = solver.solve(assumptions, Math.min(left, SLICE));
        if (result === null) yield fraction;
      }
      if (result === false) {
        solver.addClause(assumptions.map((literal) => -literal));
        continue;
      }
      this.current.solutions++;
      this.effort += encoding.variables + (result ? 0 : 100 * conflicts);
      if (result === null) return "unknown";
      const variables = encoding.variableOf.subarray(1, 1 + this.graph.inputCount);
      return Int8Array.from(variables, (v) => (v === 0 ? -1 : Number(solver.value(v))));
    }
    return "equal";
  }

  dispose(): void {
    this.current?.solver.dispose();
    this.current = null;
  }

  private start(): NonNullable<Oracle["current"]> {
    const solver = this.newSolver(this.manyCalls);
    const encoding = new Encoding(this.graph, solver.addClause);
    return { solver, encoding, solutions: 0 };
  }
}
