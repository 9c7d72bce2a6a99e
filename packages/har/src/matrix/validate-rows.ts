import { validateMatrix } from "@harpstring/sparse";
import { counted, histogram } from "@harpstring/sparse/internal";
import { type Generator, isGenerator } from "../generator.js";
import { showSort } from "../messages.js";
import { type Ob, type Sort, sortAt } from "../ob.js";
import { invalid } from "../validate.js";
import { describeNode, type Rows } from "./rows.js";

/** Throws, naming the condition, unless the rows are those of a HAR. Only acyclicity is left to `fromRows`. O(size). */
export function validateRows(f: Rows): void {
  validateMatrix(f.M);
  const generators = f.labels.map((label) => (isGenerator(label) ? label : null));
  const unlabelled = f.labelOf.findIndex((label) => label >= generators.length);
  if (unlabelled >= 0) invalid(`node ${unlabelled} has no label`);
  checkEdges(f, generators);
  checkDegrees(f, generators);
  checkOutputPorts(f, generators);
}

/** For each label, its generator, or null if it is a sort. */
type Generators = readonly (Generator | null)[];

/** Every edge joins a wire to a port of its own sort, and a box's input ports are 1 … arity. */
function checkEdges(f: Rows, generators: Generators): void {
  const { labelOf, labels } = f;
  const { offsets, indices, values } = f.M;
  const checkSort = (w: number, v: number, side: Ob, port: number): void => {
    const sort = labels[labelOf[w]] as Sort;
    if (sort === sortAt(side, port - 1)) return;
    invalid(
      `wire ${w} has sort ${showSort(sort)}, but port ${port} of ${describeNode(f, v)} has sort ${showSort(sortAt(side, port - 1))}`,
    );
  };

  for (let v = 0; v < f.M.rows; v++) {
    const target = generators[labelOf[v]];
    const start = offsets[v];
    const end = offsets[v + 1];
    if (target && end - start !== target.arity) {
      invalid(
        `${describeNode(f, v)} has arity ${target.arity}, but ${counted(end - start, "incoming edge")}`,
      );
    }
    for (let p = start; p < end; p++) {
      const u = indices[p];
      const source = generators[labelOf[u]];
      if (target && !source) {
        if (values[p] !== p - start + 1)
          invalid(
            `the input ports of ${describeNode(f, v)} must be 1 to ${target.arity}, each once`,
          );
        checkSort(u, v, target.dom, values[p]);
      } else if (source && !target) {
        if (values[p] > source.coarity)
          invalid(`${describeNode(f, u)} has no output port ${values[p]}`);
        checkSort(v, u, source.cod, values[p]);
      } else {
        invalid(
          `every edge must join a wire and a generator, but one joins ${describeNode(f, u)} to ${describeNode(f, v)}`,
        );
      }
    }
  }
}

/** Marks one side of the boundary, whose nodes must be distinct wires. */
function markBoundary(
  f: Rows,
  generators: Generators,
  wires: Uint32Array,
  side: string,
): Uint8Array {
  const marked = new Uint8Array(f.M.rows);
  for (let i = 0; i < wires.length; i++) {
    const w = wires[i];
    if (w >= f.M.rows) invalid(`${side} ${i} is node ${w} of ${f.M.rows}`);
    if (generators[f.labelOf[w]])
      invalid(`the boundary must be wires, but ${side} ${i} is ${describeNode(f, w)}`);
    if (marked[w]) invalid(`wire ${w} is an ${side} twice`);
    marked[w] = 1;
  }
  return marked;
}

/** Each end of a wire is on the boundary or has one edge, and a box has an edge for each output. */
function checkDegrees(f: Rows, generators: Generators): void {
  const { offsets, indices } = f.M;
  const isInput = markBoundary(f, generators, f.inputs, "input");
  const isOutput = markBoundary(f, generators, f.outputs, "output");
  const outDegree = histogram(indices, f.M.rows);

  const badEnd = (
    w: number,
    side: string,
    onBoundary: number,
    degree: number,
    direction: string,
  ): never =>
    invalid(
      `wire ${w} is ${onBoundary ? "" : "not "}an ${side}, so it must have ${onBoundary ? "no" : "one"} ${direction} edge, but it has ${degree}`,
    );
  for (let v = 0; v < f.M.rows; v++) {
    const g = generators[f.labelOf[v]];
    const inDegree = offsets[v + 1] - offsets[v];
    if (g) {
      if (outDegree[v] === g.coarity) continue;
      invalid(
        `${describeNode(f, v)} has coarity ${g.coarity}, but ${counted(outDegree[v], "outgoing edge")}`,
      );
    }
    if (inDegree + isInput[v] !== 1) badEnd(v, "input", isInput[v], inDegree, "incoming");
    if (outDegree[v] + isOutput[v] !== 1)
      badEnd(v, "output", isOutput[v], outDegree[v], "outgoing");
  }
}

/** No output port is used twice. Their number and range are already checked. */
function checkOutputPorts(f: Rows, generators: Generators): void {
  const { offsets, indices, values } = f.M;
  const firstSlot = new Uint32Array(f.M.rows);
  let slots = 0;
  for (let v = 0; v < f.M.rows; v++) {
    firstSlot[v] = slots;
    slots += generators[f.labelOf[v]]?.coarity ?? 0;
  }
  const taken = new Uint8Array(slots);
  for (let w = 0; w < f.M.rows; w++) {
    const p = offsets[w];
    if (generators[f.labelOf[w]] || p === offsets[w + 1]) continue;
    if (taken[firstSlot[indices[p]] + values[p] - 1]++) {
      invalid(`output port ${values[p]} of ${describeNode(f, indices[p])} has two wires`);
    }
  }
}
