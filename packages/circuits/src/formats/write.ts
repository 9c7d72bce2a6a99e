import { HarpstringError } from "@harpstring/har";
import { type Circuit, type CircuitLike, toCircuit } from "../circuit.js";
import { booleanNetlist, fromDiagram } from "../netlist/from-diagram.js";
import { writeAiger } from "./aiger/write.js";
import { writeBench } from "./bench/write.js";
import { writeBlif } from "./blif/write.js";
import { writeBristol } from "./bristol/write.js";
import { requireFormat, type WritableFormat } from "./format.js";
import { writeVerilog } from "./verilog/write.js";

/**
 * A circuit, or a bare diagram, as a file. What would change its behaviour is refused by name;
 * what only describes it may be dropped or renamed, as `lossesOf` reports. O(size).
 *
 * @example
 * import { detectFormat, halfAdder, writeCircuit } from "harpstring/circuits";
 * const bytes = writeCircuit(halfAdder(), "bristol");
 * console.log(detectFormat(bytes)); // bristol
 */
export function writeCircuit(circuit: CircuitLike, format: WritableFormat): Uint8Array {
  requireFormat(format, "verilog");
  const whole = toCircuit(circuit);
  const obstacle = findObstacle(whole, format);
  if (obstacle)
    throw new HarpstringError(
      "INEXPRESSIBLE",
      `Cannot write ${format}: it has no way to express ${obstacle}.`,
    );
  if (format === "blif") return writeBlif(whole, fromDiagram(whole.diagram));
  if (format === "verilog") return writeVerilog(whole, fromDiagram(whole.diagram));
  const netlist = booleanNetlist(whole.diagram, "INEXPRESSIBLE", `write ${format}`);
  if (format === "bench") return writeBench(whole, netlist);
  return format === "bristol"
    ? writeBristol(whole, netlist)
    : writeAiger(whole, netlist, format === "aig");
}

function findObstacle({ latches, properties }: Circuit, format: WritableFormat): string | null {
  if (format === "aig" || format === "aag") return null;
  const called = (name: string | null, i: number): string =>
    name === null ? String(i) : JSON.stringify(name);
  if (format === "bristol" && latches.some(({ isCut }) => !isCut))
    return `the latch ${called(latches[0].name, 0)}`;
  if (properties.length > 0)
    return `the ${properties[0].kind} property ${called(properties[0].name, 0)}`;
  return null;
}
