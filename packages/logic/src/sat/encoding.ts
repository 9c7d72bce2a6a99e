import { Gate, type Xag } from "../graph/xag.js";

/** Tseitin's encoding of a graph, made as it is needed: a variable for each node, and clauses that tie a gate to its operands. */
export class Encoding {
  variables = 0;
  /** For each node, its variable, or 0. */
  readonly variableOf: Int32Array;

  constructor(
    private readonly graph: Xag,
    private readonly addClause: (literals: readonly number[]) => void,
  ) {
    this.variableOf = new Int32Array(graph.size);
  }

  /** The solver's literal for one of the graph's. All that it depends on is encoded first. */
  literal(literal: number): number {
    const { graph, variableOf } = this;
    const pending = [literal >> 1];
    while (pending.length > 0) {
      const node = pending[pending.length - 1];
      const [x, y] =
        graph.isGate(node) && variableOf[node] === 0
          ? [graph.left(node), graph.right(node)]
          : [-1, -1];
      if (x >= 0 && variableOf[x >> 1] === 0) pending.push(x >> 1);
      else if (y >= 0 && variableOf[y >> 1] === 0) pending.push(y >> 1);
      else if (variableOf[pending.pop() as number] === 0) this.define(node, x, y);
    }
    return this.known(literal);
  }

  private known(literal: number): number {
    return literal & 1 ? -this.variableOf[literal >> 1] : this.variableOf[literal >> 1];
  }

  private define(node: number, x: number, y: number): void {
    const { addClause, graph } = this;
    const v = ++this.variables;
    this.variableOf[node] = v;
    if (node === 0) addClause([-v]);
    if (!graph.isGate(node)) return;
    const [a, b] = [this.known(x), this.known(y)];
    if (graph.kind[node] === Gate.xor) {
      addClause([-v, a, b]);
      addClause([-v, -a, -b]);
      addClause([v, -a, b]);
      addClause([v, a, -b]);
    } else {
      addClause([-v, a]);
      addClause([-v, b]);
      addClause([v, -a, -b]);
    }
  }
}
