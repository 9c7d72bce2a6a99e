import type { Naturals } from "@harpstring/sparse";
import { allocateNaturals } from "@harpstring/sparse/internal";
import type { Layout } from "./har.js";
import type { Label } from "./label-table.js";
import { normalOb, type Ob, type Sort, widthOf } from "./ob.js";

/** The paper's N, as indices into a table. */
export interface NodeLabels {
  /** The plain sort is first. */
  readonly labels: readonly Label[];
  readonly labelOf: Naturals;
}

/** Whether any wire has a sort. O(generators). */
export function hasSorts({ dom, generators }: Pick<Layout, "dom" | "generators">): boolean {
  return (
    typeof dom !== "number" ||
    generators.some((g) => typeof g.dom !== "number" || typeof g.cod !== "number")
  );
}

/** The label at each of `size` positions. A wire's sort comes from its producer's type. O(size). */
export function labelNodes(
  { dom, generators, boxes }: Pick<Layout, "dom" | "generators" | "boxes">,
  size: number,
): NodeLabels {
  const labels: Label[] = [null, ...generators];
  const numbers = new Map<Sort, number>([[null, 0]]);
  const numberOf = (sort: Sort): number => {
    if (!numbers.has(sort)) numbers.set(sort, labels.push(sort) - 1);
    return numbers.get(sort) as number;
  };
  const numbersOf = (ob: Ob): number[] | null => (typeof ob === "number" ? null : ob.map(numberOf));
  const inputLabels = numbersOf(dom);
  const outputLabels = generators.map(({ cod }) => numbersOf(cod));

  const labelOf = allocateNaturals(size, labels.length - 1).fill(0);
  if (inputLabels) labelOf.set(inputLabels);
  for (let b = 0, v = widthOf(dom); b < boxes.length; b++) {
    const sorts = outputLabels[boxes[b]];
    labelOf[v++] = 1 + boxes[b];
    if (sorts) for (let port = 0; port < sorts.length; port++) labelOf[v + port] = sorts[port];
    v += generators[boxes[b]].coarity;
  }
  return { labels, labelOf };
}

/** The sorts of these wires, in normal form. O(labels + wires). */
export function obOfWires({ labels, labelOf }: NodeLabels, wires: Uint32Array): Ob {
  if (!labels.some((label) => typeof label === "string")) return wires.length;
  return normalOb(Array.from(wires, (w) => labels[labelOf[w]] as Sort));
}
