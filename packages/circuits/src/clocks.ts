// A circuit's diagram leaves clocks out: every latch moves on in every cycle. What drives them is
// kept beside it, as `clockLogic`, so that a file that has clocks can be written again whole.
import { type Circuit, type CircuitLike, type ClockLogic, toCircuit } from "./circuit.js";
import { Op } from "./kernels/op.js";
import { copyCone } from "./netlist/copy.js";
import { coneOf } from "./netlist/dependencies.js";
import { fromDiagram } from "./netlist/from-diagram.js";
import { Netlist } from "./netlist/netlist.js";
import { toDiagram } from "./netlist/to-diagram.js";

/** The logic behind these signals, which are literals of `netlist`; undefined if there are none. */
export function clockLogicOf(
  netlist: Netlist,
  signals: ReadonlyMap<string, number>,
): ClockLogic | undefined {
  if (signals.size === 0) return undefined;
  const cone = new Netlist();
  const inputs = netlist.inputs.map(() => cone.input());
  cone.outputs = copyCone(cone, netlist, inputs, [...signals.values()]);
  return { diagram: toDiagram(cone), signals: [...signals.keys()] };
}

/**
 * The literal of each control signal of the circuit's latches, in a netlist in which `inputs` feed its
 * diagram. Gates that the netlist lacks are added. A signal that nothing drives is left out.
 */
export function addClocks(
  netlist: Netlist,
  { latches, inputNames, clockLogic }: Circuit,
  inputs = netlist.inputs.map((net) => 2 * net),
): Map<string, number> {
  const wanted = new Set(latches.map(({ clock }) => clock?.signal));
  const clocks = new Map<string, number>();
  for (const [i, name] of inputNames.entries())
    if (name !== null && wanted.has(name) && !clocks.has(name)) clocks.set(name, inputs[i]);
  if (!clockLogic) return clocks;
  const logic = fromDiagram(clockLogic.diagram);
  for (const [i, literal] of copyCone(netlist, logic, inputs, logic.outputs).entries())
    clocks.set(clockLogic.signals[i], literal);
  return clocks;
}

/** In a format that has no clocks, such as AIGER, only the name tells one. */
const CLOCK_NAME = /cl(oc)?k/i;

/** The places of the inputs that only clock latches: no output or next state depends on them. O(size). */
export function clockInputsOf(given: CircuitLike): number[] {
  const circuit = toCircuit(given);
  if (circuit.latches.length === 0) return [];
  const netlist = fromDiagram(circuit.diagram);
  const inputsIn = (literals: number[]): Set<number> =>
    new Set(coneOf(netlist, literals).filter((net) => netlist.op[net] === Op.input));
  const data = inputsIn(netlist.outputs.concat(netlist.boxes.flatMap((box) => box.inputs)));
  const clocks = inputsIn([...addClocks(netlist, circuit).values()]);
  return circuit.inputNames.flatMap((name, i) =>
    !data.has(1 + i) && (clocks.has(1 + i) || CLOCK_NAME.test(name ?? "")) ? [i] : [],
  );
}
