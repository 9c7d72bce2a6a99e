import { edgesAt, type Graph } from "./graph.js";

/**
 * Makes a graph acyclic, in place. An edge that must run backwards becomes a cap after its start, a cup before its end, and
 * an edge from the cup to the cap. It is one out of a flip-flop or a spider, if the cycle has any.
 *
 *      ╭── v ──── u ──╮
 *      ╰──────────────╯
 */
export function bendFeedback(graph: Graph): void {
  const { vertices, edges } = graph;
  const [entering, leaving] = [edgesAt(graph, "to"), edgesAt(graph, "from")];
  // Vertices are finished in topological order. An edge is settled once its start is finished, or it has been bent.
  const waitsFor = entering.map(({ length }) => length);
  const isSettled = new Uint8Array(edges.length);
  const ready = [...waitsFor.keys()].filter((v) => waitsFor[v] === 0);
  const settle = (e: number): void => {
    if (!isSettled[e] && --waitsFor[edges[e].to] === 0) ready.push(edges[e].to);
    isSettled[e] = 1;
  };

  /** Walks back from an unfinished vertex until it comes round. */
  const cycleBefore = (start: number): number[] => {
    const path: number[] = [];
    const placeOf = new Map<number, number>();
    let v = start;
    for (; !placeOf.has(v); v = edges[path[path.length - 1]].from)
      placeOf.set(v, path.push(entering[v].find((e) => !isSettled[e]) as number) - 1);
    return path.slice(placeOf.get(v));
  };

  for (let first = 0; first < waitsFor.length; ) {
    for (let v = ready.pop(); v !== undefined; v = ready.pop()) leaving[v].forEach(settle);
    if (waitsFor[first] === 0) {
      first++;
      continue;
    }
    const cycle = cycleBefore(first);
    const outOf = (shape: string): number | undefined =>
      cycle.find((e) => vertices[edges[e].from].shape === shape);
    const { from, fromPort, wire } = edges[outOf("flip-flop") ?? outOf("spider") ?? cycle[0]];
    // In a circuit, all the gates that read the port share one way back.
    const bent = leaving[from].filter(
      (e) =>
        !isSettled[e] && edges[e].fromPort === fromPort && vertices[edges[e].to].shape !== "port",
    );
    const [cup, cap] = [0, 2].map(
      (arity) =>
        vertices.push({ shape: "bend", arity, coarity: 2 - arity, isSymmetric: true, wire }) - 1,
    );
    for (const e of bent) {
      Object.assign(edges[e], { from: cup, fromPort: 0 });
      settle(e);
    }
    edges.push(
      { from, fromPort, to: cap, toPort: 0, wire },
      { from: cup, fromPort: 1, to: cap, toPort: 1, wire },
    );
  }
}
