import { HarpstringError } from "@harpstring/har";
import { showGenerator } from "@harpstring/har/internal";
import { counted, histogram, wrongArgument } from "@harpstring/sparse/internal";
import { type Hypergraph, type Layout, layoutOf, portStarts } from "./hypergraph.js";
import { sortBoxes } from "./order.js";

/**
 * - monogamous: each wire is written once, by a box or as an input, and read once, by a box or as an output.
 * - acyclic: no path along wires leads from a box back to it.
 * - term graph: acyclic, and each wire is written once.
 */
export type Property = "monogamous" | "acyclic" | "term graph";

/** Why a hypergraph lacks a property. */
export interface Counterexample {
  /** The wire has no writer or several; it has no reader or several; or it is on a cycle. */
  readonly fault: "writers" | "readers" | "cycle";
  readonly wire: number;
  /** The boxes that write it; that read it; or that form the cycle, each feeding the next. */
  readonly boxes: readonly number[];
  readonly message: string;
}

/** Null if the hypergraph has the property. O(size). */
export function counterexample(h: Hypergraph, property: Property): Counterexample | null {
  const layout = layoutOf(h);
  if (property === "monogamous") return oddWire(layout, "writers") ?? oddWire(layout, "readers");
  if (property !== "acyclic" && property !== "term graph")
    throw wrongArgument('"monogamous", "acyclic" or "term graph"', property);
  return (
    (property === "term graph" ? oddWire(layout, "writers") : null) ??
    cycleOf(layout, sortBoxes(layout))
  );
}

/** Whether each wire is written once and read once. O(size). */
export function isMonogamous(h: Hypergraph): boolean {
  return counterexample(h, "monogamous") === null;
}

/** Whether no path leads from a box back to it. O(size). */
export function isAcyclic(h: Hypergraph): boolean {
  return counterexample(h, "acyclic") === null;
}

/** Whether it is acyclic, and each wire is written once. O(size). */
export function isTermGraph(h: Hypergraph): boolean {
  return counterexample(h, "term graph") === null;
}

/** The boxes of a term graph, each after those that it reads from. Refuses any other hypergraph, as `subject`. O(size). */
export function termGraphOrder(h: Hypergraph, subject = "The hypergraph"): Uint32Array {
  const layout = layoutOf(h);
  const odd = oddWire(layout, "writers");
  const sorted = sortBoxes(layout);
  if (!odd && !sorted.cycle) return sorted.order;
  const { message } = odd ?? (cycleOf(layout, sorted) as Counterexample);
  throw new HarpstringError("NOT_TERM_GRAPH", `${subject} is not a term graph: ${message}.`);
}

/** The first wire that has other than one end on this side. */
function oddWire(layout: Layout, fault: "writers" | "readers"): Counterexample | null {
  const [side, boundary] =
    fault === "writers" ? (["writes", "inputs"] as const) : (["reads", "outputs"] as const);
  const ends = histogram(layout[side], layout.wireCount);
  for (const w of layout[boundary]) ends[w]++;
  const wire = ends.findIndex((count) => count !== 1);
  if (wire < 0) return null;

  const starts = portStarts(layout)[side];
  const boxes: number[] = [];
  for (let b = 0, p = 0; b < layout.boxes.length; b++)
    for (; p < starts[b + 1]; p++) if (layout[side][p] === wire) boxes.push(b);
  const verb = fault === "writers" ? "written" : "read";
  const places = [
    ...(boxes.length > 0 ? [showBoxes(layout, boxes)] : []),
    ...(boxes.length < ends[wire] ? ["the boundary"] : []),
  ];
  const problem =
    ends[wire] === 0
      ? `never ${verb}`
      : `${verb} ${counted(ends[wire], "time")}, by ${places.join(" and ")}`;
  return { fault, wire, boxes, message: `wire ${wire} is ${problem}` };
}

export function cycleOf(
  layout: Layout,
  sorted: ReturnType<typeof sortBoxes>,
): Counterexample | null {
  if (!sorted.cycle) return null;
  const { cycle, wire } = sorted;
  return {
    fault: "cycle",
    wire,
    boxes: cycle,
    message: `wire ${wire} is on a cycle through ${showBoxes(layout, cycle)}`,
  };
}

function showBoxes({ generators, boxes }: Layout, some: readonly number[]): string {
  const shown = some.slice(0, 4).map((b) => `${showGenerator(generators[boxes[b]])} (box ${b})`);
  return shown.join(", ") + (some.length > shown.length ? ", …" : "");
}
