import { decodeText } from "@harpstring/syntax";
import { type Circuit, type Latch, toCircuit } from "../../circuit.js";
import { clockLogicOf } from "../../clocks.js";
import { Op } from "../../kernels/op.js";
import { cutFeedback } from "../../netlist/feedback.js";
import { sortGates } from "../../netlist/sort.js";
import { toDiagram } from "../../netlist/to-diagram.js";
import { findUndriven, tieUndriven } from "../../netlist/undriven.js";
import { someOf } from "../../notes.js";
import { parseModels } from "../blif/parse.js";
import { Words } from "../blif/words.js";
import { isYosysJson, requireBytes } from "../format.js";
import type { Settings } from "../options.js";
import { parseModules } from "../yosys/json.js";
import { checkHierarchy, indexModels, topOf } from "./check.js";
import { Flattener } from "./flatten.js";
import type { Model } from "./model.js";

/** Reads BLIF or Yosys's JSON, with the further files of either kind that the settings name. */
export function readHierarchy(
  bytes: Uint8Array,
  format: "blif" | "yosys-json",
  settings: Settings,
): Circuit {
  const further = settings.models ?? [];
  const parse = (file: Uint8Array, asJson: boolean, where: string): Model[] =>
    asJson
      ? parseModules(decodeText(file), where)
      : parseModels(new Words(decodeText(file), where), further.length > 0);
  const own = parse(bytes, format === "yosys-json", "");
  const others = further.map((file, i) => {
    requireBytes(file);
    return parse(file, isYosysJson(file), ` (in further file ${i + 1})`);
  });

  const top = topOf(own, settings.top);
  const models = indexModels([own, ...others]);
  const used = checkHierarchy(models, top, settings.maxNodes);
  return circuitOf(
    top,
    new Flattener(models, top, settings),
    used.flatMap((model) => model.notes),
    settings,
  );
}

function circuitOf(
  top: Model,
  flat: Flattener,
  modelNotes: readonly string[],
  settings: Settings,
): Circuit {
  const { netlist, registers } = flat;
  for (const { next } of registers.entries) netlist.outputs.push(next);
  const clockNames = addClockInputs(flat);
  const inputNames = [...top.inputs.map((signal) => top.signals.at(signal)), ...clockNames];
  const primary = new Set(netlist.inputs);
  for (const { state } of registers.entries) netlist.inputs.push(state);
  const undriven = tieUndriven(netlist, settings.tieUndriven);
  const cuts = cutFeedback(netlist);
  const order = sortGates(netlist);

  const { op, left } = netlist;
  const sourceOf = (literal: number): number =>
    op[literal >> 1] === Op.alias ? left[literal >> 1] : literal;
  const isOutside = (literal: number): boolean => op[literal >> 1] === Op.undriven;
  const named = new Set(inputNames);
  const made = new Map<string, number>();
  for (const { latch, control } of registers.entries)
    if (
      latch.clock &&
      control !== undefined &&
      !named.has(latch.clock.signal) &&
      !isOutside(control)
    )
      made.set(latch.clock.signal, control);

  const notes = [
    ...new Set(modelNotes),
    ...undriven,
    clockNames.length > 0 &&
      `Read as data, and so added after the inputs: ${someOf("clock", clockNames)}.`,
    flat.openPins.length > 0 && `Left open, and tied to 0: ${someOf("pin", flat.openPins)}.`,
    cuts.length > 0 &&
      `Feedback is cut, as at a latch, at the outputs of ${someOf("black box", [...new Set(cuts)])}.`,
    flat.uninitialised.length > 0 &&
      `BLIF has no place for the initial value of a Yosys cell, so it is taken as 0 for ${someOf("register", flat.uninitialised)}. To keep such values, use write_json.`,
    ...registers.notes(sourceOf, (literal) => primary.has(literal >> 1) || isOutside(literal)),
  ];
  return toCircuit({
    diagram: toDiagram(netlist, order),
    name: top.name,
    inputNames,
    outputNames: top.outputs.map((signal) => top.signals.at(signal)),
    latches: [
      ...registers.entries.map(({ latch }) => latch),
      ...cuts.map((): Latch => ({ name: null, reset: "unknown", isCut: true })),
    ],
    blackBoxes: Array.from(flat.blackBoxes.values(), ({ box }) => box),
    clockLogic: clockLogicOf(netlist, made),
    notes: notes.filter((note) => note !== false),
  });
}

/** Makes an input of each clock from outside that is read as data, and gives their names. */
function addClockInputs(flat: Flattener): string[] {
  const { netlist, clocks } = flat;
  const read = clocks.length > 0 ? findUndriven(netlist) : new Set();
  const names: string[] = [];
  for (const { net, name } of clocks.filter((clock) => read.has(clock.net))) {
    const outer = flat.clockNet(name);
    if (netlist.op[outer] === Op.undriven) {
      netlist.input(outer);
      names.push(name);
    }
    if (outer !== net) netlist.assign(net, 2 * outer);
  }
  return names;
}
