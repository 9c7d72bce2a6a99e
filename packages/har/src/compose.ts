import { HarpstringError } from "@harpstring/sparse";
import { allocate } from "@harpstring/sparse/kernels";
import { Assembler } from "./assembler.js";
import { type Har, requireHars } from "./har.js";
import { compositionError } from "./messages.js";
import { firstDifference } from "./ob.js";
import { operandsOf } from "./operands.js";
import { leftBoundaryOrder } from "./renumber.js";

/** f ; g ; …: first f, then g, and so on. O(total size). */
export function compose(...fs: readonly Har[]): Har;
/** f ; g, in the form that `reduce` takes. For a long list, `composeAll` is linear where `reduce` is quadratic. */
export function compose(f: Har, g: Har): Har;
export function compose(...fs: readonly Har[]): Har {
  return composeAll(operandsOf(fs));
}

/** f₁ ; … ; fₙ, for n ≥ 1: each diagram's inputs are the outputs of the one before. O(total size). */
export function composeAll(fs: readonly Har[]): Har {
  requireComposable(fs);
  const { arity } = fs[0];
  let size = arity;
  let generatorCount = 0;
  for (const f of fs) {
    size += f.size - f.arity;
    generatorCount += f.generatorCount;
  }

  const result = new Assembler({ size, arity, coarity: fs[fs.length - 1].coarity, generatorCount });
  // The first diagram keeps its numbering, and so its outputs.
  const first = leftBoundaryOrder(fs[0]);
  result.embed(first, result.addInputsOf(first));
  let wires = first.outputs;
  for (let i = 1; i < fs.length; i++) {
    const outputs = allocate(Uint32Array, fs[i].coarity);
    result.embed(fs[i], wires, outputs);
    wires = outputs;
  }
  return result.finish(wires);
}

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
