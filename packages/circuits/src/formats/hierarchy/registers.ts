// A netlist knows one kind of state: a latch that takes its next value in every cycle. This builds
// every other kind from that one.
import type { Latch } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import type { Netlist } from "../../netlist/netlist.js";
import { quoted, someOf } from "../../notes.js";
import type { ReadOptions } from "../options.js";

/** A flip-flop or a latch, as a file describes it. Values are literals. */
export interface Register extends Latch {
  readonly name: string;
  /** The net that it drives. */
  readonly output: number;
  /** The value of its `clock`. */
  readonly control?: number;
  /** What it takes at its clock's edge, or while it is open, given what it shows. */
  data(shown: number): number;
  /** Applies its asynchronous controls to a value. */
  force?(value: number): number;
  /** Whether it passes its data on while open, whatever the options say. */
  readonly isTransparent?: boolean;
}

interface Entry {
  readonly latch: Latch;
  readonly state: number;
  readonly next: number;
  readonly control?: number;
}

const isEdge = (type?: string): boolean => type === "re" || type === "fe";
const isLevel = (type?: string): boolean => type === "ah" || type === "al";

export class Registers {
  readonly entries: Entry[] = [];
  /** The names of those that were turned into logic around a plain latch. */
  private readonly asynchronous: string[] = [];

  constructor(
    private readonly netlist: Netlist,
    private readonly options: ReadOptions,
  ) {}

  add(register: Register): void {
    const { netlist } = this;
    const { sampleClocks, transparentLatches } = this.options;
    const { name, reset, clock, control, output, force = (value) => value } = register;
    /** 1 while a latch is open, or after a flip-flop's edge. */
    const active =
      control === undefined ? 0 : control ^ (clock?.type === "al" || clock?.type === "fe" ? 1 : 0);
    const shown = 2 * output;

    if (
      register.isTransparent ||
      (control !== undefined && isLevel(clock?.type) && (transparentLatches || sampleClocks))
    ) {
      const held = this.hold({ name, reset }, shown);
      netlist.assign(
        output,
        force(control === undefined ? held : netlist.choose(active, held, register.data(held))),
      );
      if (register.isTransparent && !sampleClocks) this.asynchronous.push(name);
    } else if (control !== undefined && isEdge(clock?.type) && sampleClocks) {
      // The clock counts as active before the first cycle, which is therefore never an edge.
      const held = this.hold({ name, reset }, shown);
      const before = this.hold({ name: `${name}$data`, reset: 0 }, force(register.data(shown)));
      const edge = netlist.gate(
        Op.and,
        active,
        this.hold({ name: `${name}$clock`, reset: 1 }, active) ^ 1,
      );
      netlist.assign(output, force(netlist.choose(edge, held, before)));
    } else {
      // As after Yosys's async2sync: a control that is active shows at once, and is stored too.
      const state = register.force ? netlist.fresh() : output;
      netlist.drive(state, Op.input);
      if (register.force) netlist.assign(output, force(2 * state));
      if (register.force) this.asynchronous.push(name);
      const latch = { name, reset, ...(clock && { clock }) };
      this.entries.push({ latch, state, next: force(register.data(shown)), control });
    }
  }

  /** What may surprise about them. `sourceOf` follows a literal back through buffers; `isInput` tells the circuit's own inputs. */
  notes(sourceOf: (literal: number) => number, isInput: (literal: number) => boolean): string[] {
    const some = (entries: Entry[]): string =>
      someOf(
        "latch",
        entries.map(({ latch }) => latch.name),
      );
    const levels = this.entries.filter(({ latch }) => isLevel(latch.clock?.type));
    const clocked = this.entries.filter(
      ({ latch, control }) => isEdge(latch.clock?.type) && control !== undefined,
    );
    const clocks = new Map(
      clocked.map(({ latch, control = 0 }) => [sourceOf(control), latch.clock?.signal ?? ""]),
    );
    const derived = [...clocks].find(([literal]) => !isInput(literal));
    const oddities = [
      clocks.size > 1 && `${clocks.size} clocks`,
      derived && `a gated or derived clock, ${quoted(derived[1])}`,
      new Set(clocked.map(({ latch }) => latch.clock?.type)).size > 1 &&
        "both rising and falling edges",
    ].filter(Boolean);
    return [
      levels.length > 0 &&
        `Level-sensitive, but run as a flip-flop: ${some(levels)}. With the option transparentLatches, a latch follows its input only while it is open.`,
      oddities.length > 0 &&
        `The file has ${oddities.join("; ")}. All latches run on one clock, and change in every cycle; with the option sampleClocks, each follows its own.`,
      this.asynchronous.length > 0 &&
        `Asynchronous, and turned into logic around a plain flip-flop, as by Yosys's async2sync: ${someOf("register", this.asynchronous)}.`,
    ].filter((note) => note !== false);
  }

  /** A plain latch; gives the value that `next` had in the cycle before. */
  private hold(latch: Latch, next: number): number {
    const state = this.netlist.fresh();
    this.netlist.drive(state, Op.input);
    this.entries.push({ latch, state, next });
    return 2 * state;
  }
}
