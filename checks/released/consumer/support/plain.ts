// Results as JSON, with only what the library promises about them.
import { createHash } from "node:crypto";
import { type Generator, type Har, type Label, type Matrices, toMatrices } from "@harpstring/har";

function showLabel(label: Label): string {
  if (label === null || typeof label === "string") return label ?? "·";
  return `${label.name}:${JSON.stringify([label.dom, label.cod]).replaceAll('"', "")}`;
}

/**
 * The paper's tuple. `nodes` has each node's number, its label (· is a plain wire) and its row of
 * M, as source/port.
 */
function showMatrices({ M, L, R, N, arity, coarity }: Matrices): object {
  const nodes = N.map((label, v) => {
    const row = Array.from(
      M.indices.subarray(M.offsets[v], M.offsets[v + 1]),
      (source, i) => ` ${source}/${M.values[M.offsets[v] + i]}`,
    );
    return `${v} ${showLabel(label)}${row.join("")}`;
  });
  const shape = `${arity} → ${coarity}, ${M.rows}×${M.columns}, ${M.indices.length} edges`;
  return { shape, nodes: nodes.join(" | "), L: L.join(" "), R: R.join(" ") };
}

/** Fields that must stay, but whose values may change. */
const ONLY_THE_TYPE = new Set(["message", "reason", "byteLength"]);
/** Lists of text that may change. */
const ONLY_WHETHER_EMPTY = new Set(["losses", "candidates"]);

function plain(key: string, value: unknown): unknown {
  if (value === undefined) return undefined;
  if (ONLY_THE_TYPE.has(key)) return `a ${typeof value}`;
  if (ONLY_WHETHER_EMPTY.has(key) && Array.isArray(value))
    return value.length > 0 ? `a list of ${typeof value[0]}s` : [];
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Map || ArrayBuffer.isView(value)) return [...(value as Iterable<unknown>)];
  const kind = (value as { kind?: unknown } | null)?.kind;
  if (kind === "har") return showMatrices(toMatrices(value as Har));
  return kind === "generator" ? showLabel(value as Generator) : value;
}

export function toText(value: unknown): string {
  // The holder still has the value as it was before any `toJSON` method.
  return JSON.stringify(value ?? null, function (this: Record<string, unknown>, key) {
    return plain(key, this[key]);
  });
}

/** Stands for a large result. A new field would change it, so give it lists, not objects. */
export function digest(value: unknown): string {
  return createHash("sha256").update(toText(value)).digest("hex").slice(0, 16);
}
