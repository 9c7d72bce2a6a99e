import { type Generator, generator } from "@harpstring/har";
import { type BlackBox, type Circuit, type Latch, toCircuit } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import { Netlist } from "../../netlist/netlist.js";
import { toDiagram } from "../../netlist/to-diagram.js";
import { GATES } from "../../signature.js";
import { quoted } from "../lines.js";
import { checkHierarchy, topOf } from "./hierarchy.js";
import type { Model, Statement } from "./model.js";
import { parseModels } from "./parse.js";
import { Words } from "./words.js";

export function readBlif(text: string, maxNodes: number): Circuit {
  const lines = new Words(text);
  const models = parseModels(lines);
  const top = topOf(models);
  return new Flattener(lines, checkHierarchy(models, top, lines, maxNodes), maxNodes).flatten(top);
}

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

class Flattener {
  private readonly netlist: Netlist;
  /** The `base` and model of each instance so far, to name a net in an error. */
  private readonly bases: number[] = [];
  private readonly modelAt: Model[] = [];
  private readonly latches: { latch: Latch; state: number; next: number }[] = [];
  private readonly blackBoxes = new Map<Model, { generator: Generator; box: BlackBox }>();
  private readonly sides = new Map<Model, { inputs: Set<number>; outputs: Set<number> }>();

  constructor(
    private readonly lines: Words,
    private readonly models: Map<string | null, Model>,
    maxNodes: number,
  ) {
    this.netlist = new Netlist(1, maxNodes, {
      nameOf: (net) => this.nameOf(net),
      text: () => lines.text,
    });
  }

  flatten(model: Model): Circuit {
    const { netlist, latches } = this;
    const top = this.instantiate(model, "");
    for (const signal of model.inputs) {
      netlist.line = model.lineOf[signal];
      netlist.input(top.base + signal);
    }
    netlist.outputs = model.outputs.map((signal) => 2 * (top.base + signal));

    const path = [top];
    while (path.length > 0) {
      const instance = path[path.length - 1];
      const statement = instance.model.statements[instance.done++];
      const inner = statement && this.add(statement, instance);
      if (inner) path.push(inner);
      else if (!statement) path.pop();
    }
    for (const { state, next } of latches) {
      netlist.inputs.push(state);
      netlist.outputs.push(next);
    }
    return toCircuit({
      diagram: toDiagram(netlist),
      name: model.name,
      inputNames: model.inputs.map((signal) => model.signals.at(signal)),
      outputNames: model.outputs.map((signal) => model.signals.at(signal)),
      latches: latches.map(({ latch }) => latch),
      blackBoxes: Array.from(this.blackBoxes.values(), ({ box }) => box),
    });
  }

  private instantiate(model: Model, prefix: string): Instance {
    const { netlist } = this;
    const instance = { model, base: netlist.nets, prefix, outerNames: new Map(), done: 0 };
    this.bases.push(instance.base);
    this.modelAt.push(model);
    // A black box has no lines of its own to blame, so an input that is left open points at the instance.
    const here = netlist.line;
    for (const line of model.lineOf) {
      netlist.line = model.isBlackBox ? here : line;
      netlist.mention(netlist.fresh());
    }
    if (model.isBlackBox) {
      const inputs = model.inputs.map((signal) => 2 * (instance.base + signal));
      netlist.addBox({
        generator: this.generatorOf(model),
        inputs,
        outputs: model.outputs.map((signal) => instance.base + signal),
      });
    }
    return instance;
  }

  /** Gives the instance that the statement opens, if any. */
  private add(
    statement: Statement,
    { model, base, prefix, outerNames, done }: Instance,
  ): Instance | null {
    const { netlist } = this;
    netlist.line = statement.line;
    const outerName = (name: string): string =>
      outerNames.get(name) ?? (model.signals.find(name) >= 0 ? prefix + name : name);
    if (statement.is === "cover") {
      const value = model.covers.addTo(netlist, statement.cover, base);
      netlist.assign(base + statement.output, value ^ Number(statement.offSet));
      return null;
    }
    if (statement.is === "latch") {
      const { reset, clock } = statement.latch;
      const latch = {
        name: prefix + model.signals.at(statement.state),
        reset,
        ...(clock && { clock: { ...clock, signal: outerName(clock.signal) } }),
      };
      netlist.drive(base + statement.state, Op.input);
      this.latches.push({
        latch,
        state: base + statement.state,
        next: 2 * (base + statement.next),
      });
      return null;
    }

    const inner = this.instantiate(
      this.models.get(statement.model) as Model,
      `${prefix}${statement.model}_${done}/`,
    );
    const { inputs, outputs } = this.sidesOf(inner.model);
    netlist.line = statement.line;
    for (const [formal, actual] of statement.bindings) {
      const signal = inner.model.signals.find(formal);
      // A port that is both is an input the first time that it is bound.
      const feeds =
        inputs.has(signal) &&
        !(outputs.has(signal) && netlist.op[inner.base + signal] !== Op.undriven);
      if (feeds) inner.outerNames.set(formal, outerName(model.signals.at(actual)));
      if (feeds) netlist.assign(inner.base + signal, 2 * (base + actual));
      else if (outputs.has(signal)) netlist.assign(base + actual, 2 * (inner.base + signal));
      else
        throw this.lines.error(
          "UNKNOWN_NAME",
          `The model ${quoted(statement.model)} has no port ${quoted(formal)}.`,
          formal,
          statement.line,
        );
    }
    return inner;
  }

  private sidesOf(model: Model): { inputs: Set<number>; outputs: Set<number> } {
    const sides = this.sides.get(model) ?? {
      inputs: new Set(model.inputs),
      outputs: new Set(model.outputs),
    };
    this.sides.set(model, sides);
    return sides;
  }

  private generatorOf(model: Model): Generator {
    const known = this.blackBoxes.get(model);
    if (known) return known.generator;
    const name = model.name ?? "blackbox";
    // A black box called AND must not pass for the gate.
    const generatorName = GATES.some((gate) => gate.name === name) ? `blackbox:${name}` : name;
    const [inputNames, outputNames] = [model.inputs, model.outputs].map((side) =>
      side.map((signal) => model.signals.at(signal)),
    );
    const made = generator(generatorName, inputNames.length, outputNames.length);
    this.blackBoxes.set(model, {
      generator: made,
      box: { generatorName, name, inputNames, outputNames },
    });
    return made;
  }

  private nameOf(net: number): string | undefined {
    let low = 0;
    for (let high = this.bases.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (this.bases[middle] <= net) low = middle;
      else high = middle;
    }
    return this.modelAt[low].signals.at(net - this.bases[low]);
  }
}
