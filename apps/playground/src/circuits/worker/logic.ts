// Optimising and proving. Their package, and the solver behind it, load on first use.
import { busesOf, type Measures, readBuses, simulate } from "@harpstring/circuits";
import { serialize } from "@harpstring/har";
import type { ControlOptions, Cost } from "@harpstring/logic";
import type { Tell } from "../../work/protocol.js";
import type { Design, Verdict } from "../design.js";
import { circuitOf, read } from "./read.js";
import { portNames } from "./summary.js";

export interface Gain {
  /** As `.hstr`. */
  readonly diagram: Blob;
  readonly before: Measures;
  readonly after: Measures;
}

const telling = (tell: Tell, doing: string): ControlOptions => ({
  onProgress: ({ stage, fraction }) => tell(`${doing}: ${stage}`, fraction),
});

export async function optimiseDesign(
  { design, cost }: { design: Design; cost: Cost },
  tell: Tell,
): Promise<Gain> {
  const given = circuitOf(await read(design, tell));
  const { optimize } = await import("@harpstring/logic");
  const { circuit, before, after } = await optimize(given, {
    cost,
    ...telling(tell, "Optimising"),
  });
  return { diagram: new Blob([serialize(circuit.diagram) as BlobPart]), before, after };
}

export async function proveDesigns(
  [one, other]: readonly [Design, Design],
  tell: Tell,
): Promise<Verdict> {
  const [first, second] = [circuitOf(await read(one, tell)), circuitOf(await read(other, tell))];
  const { prove } = await import("@harpstring/logic");
  const proof = await prove(first, second, telling(tell, "Proving"));
  const { notes } = proof;
  if (proof.verdict !== "different") {
    const resets = first.latches.length > 0 ? ", and the latches reset alike" : "";
    const isEqual = proof.verdict === "equal";
    return {
      isEqual,
      notes,
      message: isEqual ? `Equal to ${other.name}: proved for every input${resets}.` : "Undecided.",
    };
  }
  const { counterexample: bits, output = 0, latch = 0 } = proof;
  const differs = `Different from ${other.name}`;
  if (!bits)
    return {
      isEqual: false,
      notes,
      message: `${differs}: latch ${first.latches[latch].name ?? latch} resets to another value.`,
    };
  const numbers = Object.entries(readBuses(busesOf(first).inputs, bits));
  const inputs = new Map(
    numbers.map(([name, value]) => [name, value < 10n ? `${value}` : `0x${value.toString(16)}`]),
  );
  const bit = simulate(first.diagram, bits)[output];
  const counterexample = {
    inputs,
    state: bits.subarray(first.inputNames.length).join(""),
    cycle: 0,
  };
  return {
    isEqual: false,
    notes,
    counterexample,
    message: `${differs}: on one input, ${portNames(first).outputs[output]} is ${bit} here and ${1 - bit} there.`,
  };
}
