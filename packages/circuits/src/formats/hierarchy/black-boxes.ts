import { type Generator, generator } from "@harpstring/har";
import type { BlackBox } from "../../circuit.js";
import { GATES } from "../../signature.js";
import type { Model } from "./model.js";

/** The opaque generator that stands for a model, and what a writer needs to declare it again. */
export function blackBoxOf(model: Model): { generator: Generator; box: BlackBox } {
  const name = model.name ?? "blackbox";
  // A black box called AND must not pass for the gate.
  const generatorName = GATES.some((gate) => gate.name === name) ? `blackbox:${name}` : name;
  const [inputNames, outputNames] = [model.inputs, model.outputs].map((side) =>
    side.map((signal) => model.signals.at(signal)),
  );
  return {
    generator: generator(generatorName, inputNames.length, outputNames.length),
    box: { generatorName, name, inputNames, outputNames },
  };
}
