import { Op } from "../../kernels/op.js";
import { Netlist } from "../../netlist/netlist.js";
import { quoted } from "../../notes.js";
import type { Settings } from "../options.js";
import { type Cell, findCell } from "../yosys/cells.js";
import { blackBoxOf } from "./black-boxes.js";
import type { Model, Statement } from "./model.js";
import { Registers } from "./registers.js";

type Use = Extract<Statement, { is: "instance" }>;

/** One use of a model. Its signal s is net `base + s`. */
interface Instance {
  readonly model: Model;
  readonly base: number;
  /** What the names of its latches start with. */
  readonly prefix: string;
  /** For each bound input, its name in the top model, in case it is a clock. */
  readonly outerNames: Map<string, string>;
  /** How many of its statements have been added. */
  done: number;
}

/** VTR's name for no net at all. */
const UNCONNECTED = "unconn";

/** What a signal of this name is if nothing drives it. Yosys's `write_blif -impltf` leaves its constants undefined. */
const IMPLIED = [
  ["$false", 0],
  ["$undef", 0],
  ["$true", 1],
  [UNCONNECTED, 0],
] as const;

/** Writes a model, and every use of another within it, into one netlist. */
export class Flattener {
  readonly netlist: Netlist;
  readonly registers: Registers;
  readonly blackBoxes = new Map<Model, ReturnType<typeof blackBoxOf>>();
  /** The nets of the clocks that come from outside, each with its name. */
  readonly clocks: { readonly net: number; readonly name: string }[] = [];
  /** The inputs of black boxes that nothing is bound to. */
  readonly openPins: string[] = [];
  /** The registers whose file has no place for an initial value. */
  readonly uninitialised: string[] = [];
  /** The `base` and model of each instance so far, to name a net in an error. */
  private readonly bases: number[] = [];
  private readonly modelAt: Model[] = [];
  private readonly sides = new Map<Model, { inputs: Set<number>; outputs: Set<number> }>();
  private readonly cells = new Map<string, Cell>();
  private readonly clockNets = new Map<string, number>();
  private readonly top: Instance;

  constructor(
    private readonly models: ReadonlyMap<string | null, Model>,
    model: Model,
    settings: Settings,
  ) {
    const netlist = new Netlist(1, settings.maxNodes, {
      nameOf: (net) => this.nameOf(net),
      text: (net) => this.modelAt[this.instanceOf(net)].source.text,
      where: (net) => this.modelAt[this.instanceOf(net)].source.where,
    });
    this.netlist = netlist;
    this.registers = new Registers(netlist, settings);
    this.top = this.instantiate(model, "");
    const { base } = this.top;
    for (const signal of model.inputs) {
      netlist.line = model.lineOf[signal];
      netlist.input(base + signal);
    }
    netlist.outputs = model.outputs.map((signal) => 2 * (base + signal));

    const path = [this.top];
    while (path.length > 0) {
      const instance = path[path.length - 1];
      const statement = instance.model.statements[instance.done++];
      const inner = statement && this.add(statement, instance);
      if (inner) path.push(inner);
      else if (!statement) this.close(path.pop() as Instance);
    }
    netlist.line = 0;
  }

  /** The net of the clock with this name in the top model, which need not declare it. */
  clockNet(name: string): number {
    const signal = this.top.model.signals.find(name);
    if (signal >= 0) return this.top.base + signal;
    if (!this.clockNets.has(name)) {
      this.clockNets.set(name, this.netlist.fresh());
      this.clocks.push({ net: this.clockNet(name), name });
    }
    return this.clockNets.get(name) as number;
  }

  private instantiate(model: Model, prefix: string): Instance {
    const { netlist } = this;
    const instance = { model, base: netlist.nets, prefix, outerNames: new Map(), done: 0 };
    this.bases.push(instance.base);
    this.modelAt.push(model);
    for (const line of model.lineOf) {
      netlist.line = line;
      netlist.mention(netlist.fresh());
    }
    if (model.isBlackBox) {
      const blackBox = this.blackBoxes.get(model) ?? blackBoxOf(model);
      this.blackBoxes.set(model, blackBox);
      netlist.addBox({
        generator: blackBox.generator,
        inputs: model.inputs.map((signal) => 2 * (instance.base + signal)),
        outputs: model.outputs.map((signal) => instance.base + signal),
      });
    }
    return instance;
  }

  /** Settles the signals that an instance has left undriven, where their name or place says how. */
  private close({ model, base }: Instance): void {
    const { netlist } = this;
    const isOpen = (signal: number): boolean =>
      signal >= 0 && netlist.op[base + signal] === Op.undriven;
    // An alias of a constant makes no gate unless something reads it.
    for (const [name, bit] of IMPLIED) {
      const signal = model.signals.find(name);
      if (isOpen(signal)) netlist.drive(base + signal, Op.alias, bit);
    }
    for (const signal of model.isBlackBox ? model.inputs.filter(isOpen) : []) {
      netlist.drive(base + signal, Op.alias, 0);
      this.openPins.push(`${model.name}.${model.signals.at(signal)}`);
    }
    for (const signal of model.clocks)
      if (isOpen(signal)) this.clocks.push({ net: base + signal, name: model.signals.at(signal) });
  }

  /** Gives the instance that the statement opens, if any. */
  private add(statement: Statement, instance: Instance): Instance | null {
    const { netlist } = this;
    const { model, base, prefix } = instance;
    netlist.line = statement.line;
    if (statement.is === "cover") {
      const value = model.covers.addTo(netlist, statement.cover, base);
      netlist.assign(base + statement.output, value ^ Number(statement.offSet));
    } else if (statement.is === "latch") {
      const { reset, clock } = statement.latch;
      const signal = clock ? model.signals.find(clock.signal) : -1;
      const isClocked = clock && clock.signal !== "NIL";
      this.registers.add({
        name: prefix + model.signals.at(statement.state),
        reset,
        clock: clock && {
          ...clock,
          signal: signal < 0 ? clock.signal : outerName(instance, signal),
        },
        control: isClocked
          ? 2 * (signal < 0 ? this.clockNet(clock.signal) : base + signal)
          : undefined,
        output: base + statement.state,
        data: () => 2 * (base + statement.next),
      });
    } else if (this.models.has(statement.model)) return this.open(statement, instance);
    else this.addCell(statement, instance);
    return null;
  }

  private open(use: Use, outer: Instance): Instance {
    const { netlist } = this;
    const { model, base, prefix, done } = outer;
    const inner = this.instantiate(
      this.models.get(use.model) as Model,
      use.name ? `${prefix}${use.name}.` : `${prefix}${use.model}_${done}/`,
    );
    const { inputs, outputs } = this.sidesOf(inner.model);
    const unconnected = model.signals.find(UNCONNECTED);
    netlist.line = use.line;
    for (const [formal, actual] of use.bindings) {
      const signal = inner.model.signals.find(formal);
      // A port that is both is an input the first time that it is bound.
      const feeds =
        inputs.has(signal) &&
        !(outputs.has(signal) && netlist.op[inner.base + signal] !== Op.undriven);
      if (feeds) {
        inner.outerNames.set(formal, outerName(outer, actual));
        netlist.assign(inner.base + signal, 2 * (base + actual));
      } else if (!outputs.has(signal)) throw noSuchPort(model, use, formal);
      else if (actual !== unconnected || this.sidesOf(model).outputs.has(actual))
        netlist.assign(base + actual, 2 * (inner.base + signal));
    }
    return inner;
  }

  private addCell(use: Use, instance: Instance): void {
    const { netlist } = this;
    const { model, base, prefix } = instance;
    const cell = this.cells.get(use.model) ?? (findCell(use.model) as Cell);
    this.cells.set(use.model, cell);
    const stray = use.bindings.find(
      ([formal]) => formal !== cell.output && !cell.inputs.includes(formal),
    );
    if (stray) throw noSuchPort(model, use, stray[0]);
    const bound = (pin: string): number | undefined =>
      use.bindings.find(([formal]) => formal === pin)?.[1];
    const signalAt = (pin: string): number => {
      const signal = bound(pin);
      if (signal !== undefined) return signal;
      throw model.source.error(
        "UNDRIVEN_NET",
        `The pin ${pin} of this ${use.model} is not connected.`,
        use.model,
        use.line,
      );
    };
    const literalAt = (pin: string): number => 2 * (base + signalAt(pin));

    const output = bound(cell.output);
    if (output === undefined) return;
    if (cell.output === "Y") {
      netlist.assign(base + output, cell.value(netlist, literalAt));
      return;
    }
    const { control } = cell;
    const name = prefix + model.signals.at(output);
    if (!model.initial) this.uninitialised.push(name);
    this.registers.add({
      name,
      reset: model.initial?.get(output) ?? "dont-care",
      clock: control && { type: control.type, signal: outerName(instance, signalAt(control.pin)) },
      control: control && literalAt(control.pin),
      output: base + output,
      ...cell.behaviour(netlist, literalAt),
    });
  }

  private sidesOf(model: Model): { inputs: Set<number>; outputs: Set<number> } {
    const sides = this.sides.get(model) ?? {
      inputs: new Set([...model.inputs, ...model.clocks]),
      outputs: new Set(model.outputs),
    };
    this.sides.set(model, sides);
    return sides;
  }

  private instanceOf(net: number): number {
    let low = 0;
    for (let high = this.bases.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (this.bases[middle] <= net) low = middle;
      else high = middle;
    }
    return low;
  }

  private nameOf(net: number): string | undefined {
    const i = this.instanceOf(net);
    const { signals } = this.modelAt[i];
    return net - this.bases[i] < signals.count ? signals.at(net - this.bases[i]) : undefined;
  }
}

/** A signal's name in the top model, or else its own under the instance's. */
function outerName({ model, prefix, outerNames }: Instance, signal: number): string {
  const name = model.signals.at(signal);
  return outerNames.get(name) ?? (model.clocks.has(signal) ? name : prefix + name);
}

function noSuchPort({ source }: Model, use: Use, formal: string): Error {
  return source.error(
    "UNKNOWN_NAME",
    `The model ${quoted(use.model)} has no port ${quoted(formal)}.`,
    formal,
    use.line,
  );
}
