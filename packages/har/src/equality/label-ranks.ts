import { histogram } from "@harpstring/sparse/internal";
import { dataText } from "../data.js";
import { isGenerator } from "../generator.js";
import type { Label } from "../label-table.js";
import type { NodeLabels } from "../node-labels.js";

/** The labels that a diagram uses, in an order that depends on nothing but their content. */
export interface LabelRanks {
  /** The plain wire is always first. */
  readonly labels: readonly Label[];
  /** A text for each of `labels`, which equal labels share and no others do. */
  readonly keys: readonly string[];
  /** For each label of the diagram's own table, its place in `labels`. */
  readonly rankOf: Uint32Array;
}

function keyOf(label: Label): string {
  if (label === null) return "";
  if (!isGenerator(label)) return JSON.stringify(label);
  const data = label.data === undefined ? "" : dataText(label.data);
  return JSON.stringify([label.name, label.dom, label.cod]) + data;
}

export function rankLabels(f: NodeLabels): LabelRanks {
  const uses = histogram(f.labelOf, f.labels.length);
  const sorted = f.labels
    .map((label, number) => ({ label, number, key: keyOf(label) }))
    .filter(({ number }) => number === 0 || uses[number] > 0)
    .sort((a, b) => (a.key < b.key ? -1 : 1));

  const rankOf = new Uint32Array(f.labels.length);
  for (const [rank, { number }] of sorted.entries()) rankOf[number] = rank;
  return { labels: sorted.map(({ label }) => label), keys: sorted.map(({ key }) => key), rankOf };
}
