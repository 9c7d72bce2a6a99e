import type { Circuit } from "../circuit.js";
import type { Netlist } from "../netlist/netlist.js";

/** Gives the nearest name that a format allows. */
export type NameRule = (name: string) => string;

/** Hands out names that no one has yet. */
export class UniqueNames {
  readonly taken = new Set<string>();
  private readonly suffixes = new Map<string, number>();

  claim(wanted: string): string {
    let name = wanted;
    let suffix = this.suffixes.get(wanted) ?? 0;
    while (this.taken.has(name)) name = `${wanted}_${++suffix}`;
    if (suffix > 0) this.suffixes.set(wanted, suffix);
    this.taken.add(name);
    return name;
  }

  /** A prefix that makes no taken name, whatever number follows it. */
  freePrefix(): string {
    const clashing = new Set(Array.from(this.taken, (name) => /^(n_*)\d+$/.exec(name)?.[1]));
    let prefix = "n";
    while (clashing.has(prefix)) prefix += "_";
    return prefix;
  }
}

/** A name for every net, for the formats in which a port is a named net. */
export class NetNames {
  /** The inputs, the latches' states, then the outputs. */
  readonly ports: string[] = [];
  /** The outputs whose net has another name, and which need a buffer. */
  readonly buffers: { readonly name: string; readonly literal: number }[] = [];
  /** The given names that had to change. */
  readonly changed: string[] = [];
  private readonly named = new Map<number, string>();
  private readonly prefix: string;

  /** `clocks` has the literal of each control signal that something drives. */
  constructor(
    { inputNames, latches, outputNames }: Circuit,
    netlist: Netlist,
    allowed: NameRule,
    clocks: ReadonlyMap<string, number> = new Map(),
  ) {
    const given = [inputNames, latches.map(({ name }) => name), outputNames];
    const ports = given.flatMap((names, section) =>
      names.map((name, i) => ({
        name,
        // As ABC names them, so that it can pair the ports of two files.
        fallback:
          ["pi", "lo", "po"][section] + String(i).padStart(String(names.length - 1).length, "0"),
        net:
          section === 2 ? netlist.outputs[i] >> 1 : netlist.inputs[section * inputNames.length + i],
      })),
    );

    // Names that can stay come first, so that no made-up name displaces one.
    const owners = new Map<string, number>();
    const unique = new UniqueNames();
    // A latch gives way to an output, whose name is part of the circuit's interface.
    const inputsAndOutputs = ports.toSpliced(inputNames.length, latches.length);
    for (const { name, net } of [...inputsAndOutputs, ...ports]) {
      if (name !== null && allowed(name) === name && !owners.has(name))
        owners.set(unique.claim(name), net);
    }
    for (const { clock } of latches)
      if (clock && !clocks.has(clock.signal)) unique.taken.add(allowed(clock.signal));

    const driven = new Set<string>();
    for (const { name, fallback, net } of ports) {
      const final =
        name !== null && owners.get(name) === net ? name : unique.claim(allowed(name ?? fallback));
      if (name !== null && final !== name) this.changed.push(name);
      if (!this.named.has(net)) this.named.set(net, final);
      else if (!driven.has(final)) this.buffers.push({ name: final, literal: 2 * net });
      driven.add(final);
      this.ports.push(final);
    }
    for (const [signal, literal] of clocks)
      if (!this.named.has(literal >> 1))
        this.named.set(literal >> 1, unique.claim(allowed(signal)));

    this.prefix = unique.freePrefix();
  }

  of(literal: number): string {
    return this.named.get(literal >> 1) ?? this.prefix + (literal >> 1);
  }
}
