import type { Circuit } from "./circuit.js";
import { addClocks, clockLogicOf } from "./clocks.js";
import { UniqueNames } from "./formats/net-names.js";
import { addDiagram } from "./netlist/from-diagram.js";
import { Netlist } from "./netlist/netlist.js";

/**
 * The latches and clock logic of circuits that are joined into `whole`. A part's clock may now come
 * from the part before it, or share its name with another's, and is then given a name of its own.
 */
export function joinClocks(
  circuits: readonly Circuit[],
  inSeries: boolean,
  whole: Circuit,
): Partial<Pick<Circuit, "latches" | "clockLogic">> {
  if (!whole.latches.some(({ clock }) => clock)) return {};
  const netlist = new Netlist();
  const wires = Array.from({ length: whole.diagram.arity }, () => netlist.input());
  const unique = new UniqueNames();
  const inputOf = new Map<string, number>();
  for (const [i, name] of whole.inputNames.entries())
    if (name !== null && !inputOf.has(name)) inputOf.set(unique.claim(name), wires[i]);

  const made = new Map<string, number>();
  let [port, state] = [0, whole.inputNames.length];
  let before: number[] | null = null;
  const latches = circuits.flatMap((circuit) => {
    const ports = before ?? wires.slice(port, port + circuit.inputNames.length);
    const inputs = ports.concat(wires.slice(state, state + circuit.latches.length));
    port += ports.length;
    state += circuit.latches.length;
    if (inSeries)
      before = addDiagram(netlist, circuit.diagram, inputs).slice(0, circuit.outputNames.length);

    const renamed = new Map<string, string>();
    for (const [signal, literal] of addClocks(netlist, circuit, inputs)) {
      if (inputOf.get(signal) === literal) continue;
      renamed.set(signal, unique.claim(signal));
      made.set(renamed.get(signal) as string, literal);
    }
    return circuit.latches.map((latch) => {
      const signal = latch.clock && renamed.get(latch.clock.signal);
      return latch.clock && signal ? { ...latch, clock: { ...latch.clock, signal } } : latch;
    });
  });
  const clockLogic = clockLogicOf(netlist, made);
  return { latches, ...(clockLogic && { clockLogic }) };
}
