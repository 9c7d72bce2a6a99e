// The checks that the operations make of their operands.
import { HarpstringError } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { isGenerator } from "./generator.js";
import type { Har } from "./har.js";
import { compositionError } from "./messages.js";
import { firstDifference } from "./ob.js";

/** Refuses anything but a diagram, from any copy of this package. O(1). */
export function requireHar(f: Har): void {
  if (f?.kind === "har") return;
  throw wrongArgument("a diagram", f, adviceOn(f));
}

/** How to get a diagram from what is often passed in place of one. */
function adviceOn(value: unknown): string {
  if (isGenerator(value)) return "wrap it in singleton()";
  if (Array.isArray(value)) return "pass each diagram as an argument of its own";
  const { kind, diagram, then } = Object(value) as Record<string, unknown>;
  if (kind === "term") return "build it with toHar()";
  if (kind === "hypergraph") return "use the hypergraph package's function, or unfuse() it";
  if (diagram !== undefined) return "pass its .diagram";
  return typeof then === "function" ? "await it first" : "";
}

/** Refuses anything but an array of diagrams. */
export function requireHars(fs: readonly Har[]): void {
  if (!Array.isArray(fs)) throw wrongArgument("an array of diagrams", fs);
  for (const f of fs) requireHar(f);
}

/** Refuses anything but one or more diagrams, each of whose inputs are the outputs of the one before. */
export function requireComposable(fs: readonly Har[]): void {
  requireHars(fs);
  if (fs.length === 0) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      "An empty composition has no type: start the list with an identity.",
    );
  }
  for (let i = 1; i < fs.length; i++) {
    if (firstDifference(fs[i - 1].cod, fs[i].dom) < 0) continue;
    throw compositionError(fs[i - 1], fs[i], fs.length > 2 ? ` (diagrams ${i - 1} and ${i})` : "");
  }
}

/**
 * The operands of a function that takes any number. As a callback of `reduce` it is called with
 * (total, item, index, list), and then only the first two are operands.
 */
export function operandsOf<T>(given: readonly T[]): readonly T[] {
  const isFromReduce =
    given.length === 4 && typeof given[2] === "number" && Array.isArray(given[3]);
  return isFromReduce ? given.slice(0, 2) : given;
}
