// What `equal` and `satisfy` say.
import { busesOf, type Circuit, readBuses } from "@harpstring/circuits";
import type { Proof } from "@harpstring/logic";
import { whyStopped } from "./interrupt.js";
import { inHex } from "./terminal.js";

export interface Answer {
  readonly verdict: "equal" | "different" | "undecided";
  readonly message: string;
  readonly counterexample?: { inputs: Record<string, string>; state: string; output: number };
}

/** Bits for a diagram's inputs, by bus. `text` is what `simulate` takes. */
export function patternOf(
  circuit: Circuit,
  bits: Uint8Array,
): { inputs: Record<string, string>; state: string; text: string } {
  const inputs = inHex(readBuses(busesOf(circuit).inputs, bits));
  const state = bits.subarray(circuit.inputNames.length).join("");
  const words = [
    ...Object.entries(inputs).map((entry) => entry.join("=")),
    ...(state ? [`--state ${state}`] : []),
  ];
  return { inputs, state, text: words.join(" ") };
}

export function differenceAt(circuit: Circuit, bits: Uint8Array, output: number): Answer {
  const { inputs, state, text } = patternOf(circuit, bits);
  const { outputNames, latches } = circuit;
  const latch = latches[output - outputNames.length];
  const name = latch
    ? `the next state of latch ${latch.name ?? output - outputNames.length}`
    : outputNames[output];
  return {
    verdict: "different",
    message: `different: output ${output}${name ? ` (${name})` : ""} differs on the counterexample ${text}`,
    counterexample: { inputs, state, output },
  };
}

export function answerOf(proof: Proof, first: Circuit): Answer {
  if (proof.verdict === "equal") {
    const resets = first.latches.length > 0 ? ", and the latches reset alike" : "";
    return { verdict: "equal", message: `equal: proved for every input${resets}` };
  }
  if (proof.verdict === "undecided")
    return { verdict: "undecided", message: `undecided: ${whyStopped(proof.stopped)}` };
  const { counterexample, output = 0, latch = 0 } = proof;
  if (counterexample) return differenceAt(first, counterexample, output);
  const { name, reset } = first.latches[latch];
  return {
    verdict: "different",
    message: `different: latch ${name ?? latch} resets to ${reset} in the first file, but not in the second`,
  };
}
