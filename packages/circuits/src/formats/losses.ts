import { generatorsOf } from "@harpstring/har";
import { counted } from "@harpstring/sparse/internal";
import { type Circuit, type CircuitLike, toCircuit } from "../circuit.js";
import { fromDiagram } from "../netlist/from-diagram.js";
import { symbolsOf } from "./aiger/symbols.js";
import { toAndInverterGraph } from "./aiger/write.js";
import { benchName } from "./bench/write.js";
import { blifName } from "./blif/write.js";
import { requireFormat, type WritableFormat } from "./format.js";
import { nameModels } from "./model-names.js";
import { NetNames } from "./net-names.js";
import { ModuleNames, verilogName } from "./verilog/names.js";
import { controlsOf } from "./verilog/write.js";

/**
 * What a file of this format would not keep, in phrases such as "port names". With no format, what
 * the bare diagram would not. O(size).
 */
export function lossesOf(circuit: CircuitLike, format?: WritableFormat): string[] {
  if (format !== undefined) requireFormat(format, "verilog");
  const whole = toCircuit(circuit);
  const { latches, properties, inputNames, outputNames } = whole;
  const isAiger = format === "aig" || format === "aag";
  const names = [
    ...inputNames,
    ...outputNames,
    ...[...latches, ...properties].map(({ name }) => name),
  ].filter((name) => name !== null);
  const changed = changedNames(whole, format);
  /** These two formats have named models, and clocks. */
  const hasModels = format === "blif" || format === "verilog";

  const losses: [boolean, string][] = [
    [names.length > 0 && (!format || format === "bristol"), "port names"],
    [
      changed.length > 0,
      `${counted(changed.length, "name")} as written, such as ${JSON.stringify(changed[0])}`,
    ],
    [whole.name !== null && !hasModels, "the model's name"],
    [
      (whole.inputGroups ?? whole.outputGroups) !== null && format !== "bristol",
      "the grouping of wires into values",
    ],
    [whole.comment !== null && !isAiger, "the comment"],
    [latches.length > 0 && !format, "latches and their reset values (they become ports)"],
    [properties.length > 0 && !format, "properties (they become outputs)"],
    [
      hasModels && generatorsOf(whole.diagram).some(({ data }) => data !== undefined),
      "the data of generators (each becomes a black box of its own)",
    ],
    [whole.blackBoxes.length > 0 && !format, "the port names of black boxes"],
    [
      isAiger && latches.some(({ reset }) => reset === "dont-care"),
      "don't-care resets (they become unknown)",
    ],
    [
      format === "bench" && latches.some(({ reset }) => typeof reset !== "number"),
      "that a latch has no reset value (it becomes a plain DFF, which we read as starting at 0)",
    ],
    [!hasModels && latches.some(({ clock }) => clock), "the latches' clocks"],
    [
      format === "verilog" &&
        latches.length > 0 &&
        controlsOf(whole, fromDiagram(whole.diagram)).some(
          (control) => typeof control === "string",
        ),
      "that a latch has no clock among the inputs (one is added, after them)",
    ],
  ];
  return losses.filter(([applies]) => applies).map(([, phrase]) => phrase);
}

function changedNames(circuit: Circuit, format?: WritableFormat): string[] {
  if (!format || format === "bristol") return [];
  const netlist = fromDiagram(circuit.diagram);
  if (format === "aig" || format === "aag")
    return symbolsOf(circuit, toAndInverterGraph(netlist).outputs).changed;
  const allowed = { blif: blifName, bench: benchName, verilog: verilogName }[format];
  const { changed } =
    format === "verilog" ? new ModuleNames(circuit) : new NetNames(circuit, netlist, allowed);
  const known = new Set(circuit.blackBoxes.map(({ generatorName }) => generatorName));
  const models = [...nameModels(circuit, netlist, allowed).models].filter(
    ([{ name, data }, model]) => data === undefined && name !== model.name && !known.has(name),
  );
  return changed.concat(models.map(([{ name }]) => name));
}
