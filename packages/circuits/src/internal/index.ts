// What this layer lends to those above it. Any release may change it.

export { looksLikeVerilog, sniffFormat, VERILOG_ADVICE } from "../formats/sniff.js";
export { Op } from "../kernels/op.js";
export { fromDiagram } from "../netlist/from-diagram.js";
export { Netlist } from "../netlist/netlist.js";
export { toDiagram } from "../netlist/to-diagram.js";
export { propertiesAsOutputs } from "../properties.js";
export { parseNumber, writeBuses } from "../simulation/buses.js";
export { randomWords } from "../simulation/compare.js";
