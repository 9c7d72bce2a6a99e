import { counted } from "@harpstring/sparse/internal";
import { type Circuit, type CircuitLike, toCircuit } from "../circuit.js";
import { fromDiagram } from "../netlist/from-diagram.js";
import { aigerName } from "./aiger/write.js";
import { benchName } from "./bench/write.js";
import { blifName, nameModels } from "./blif/write.js";
import { type CircuitFormat, requireFormat } from "./format.js";
import { NetNames } from "./net-names.js";

/**
 * What a file of this format would not keep, in phrases such as "port names". With no format, what
 * the bare diagram would not. O(size).
 */
export function lossesOf(circuit: CircuitLike, format?: CircuitFormat): string[] {
  if (format !== undefined) requireFormat(format);
  const whole = toCircuit(circuit);
  const { latches, properties, inputNames, outputNames } = whole;
  const isAiger = format === "aig" || format === "aag";
  const names = [
    ...inputNames,
    ...outputNames,
    ...[...latches, ...properties].map(({ name }) => name),
  ].filter((name) => name !== null);
  const changed = isAiger
    ? names.filter((name) => aigerName(name) !== name)
    : changedNames(whole, format);
  const inputs = new Set(inputNames);

  const losses: [boolean, string][] = [
    [names.length > 0 && (!format || format === "bristol"), "port names"],
    [
      changed.length > 0,
      `${counted(changed.length, "name")} as written, such as ${JSON.stringify(changed[0])}`,
    ],
    [whole.name !== null && format !== "blif", "the model's name"],
    [
      (whole.inputGroups ?? whole.outputGroups) !== null && format !== "bristol",
      "the grouping of wires into values",
    ],
    [whole.comment !== null && !isAiger, "the comment"],
    [latches.length > 0 && !format, "latches and their reset values (they become ports)"],
    [properties.length > 0 && !format, "properties (they become outputs)"],
    [whole.blackBoxes.length > 0 && !format, "the port names of black boxes"],
    [
      isAiger && latches.some(({ reset }) => reset === "dont-care"),
      "don't-care resets (they become unknown)",
    ],
    [format !== "blif" && latches.some(({ clock }) => clock), "the latches' clocks"],
    [
      format === "blif" &&
        latches.some(({ clock }) => clock && clock.signal !== "NIL" && !inputs.has(clock.signal)),
      "what drives a clock that is not an input",
    ],
  ];
  return losses.filter(([applies]) => applies).map(([, phrase]) => phrase);
}

function changedNames(circuit: Circuit, format?: CircuitFormat): string[] {
  if (format !== "blif" && format !== "bench") return [];
  const netlist = fromDiagram(circuit.diagram);
  const { changed } = new NetNames(circuit, netlist, format === "blif" ? blifName : benchName);
  const known = new Set(circuit.blackBoxes.map(({ generatorName }) => generatorName));
  const models = [...nameModels(circuit, netlist).models].filter(
    ([name, model]) => name !== model.name && !known.has(name),
  );
  return changed.concat(models.map(([name]) => name));
}
