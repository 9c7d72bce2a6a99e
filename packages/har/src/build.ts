import { HarpstringError } from "@harpstring/sparse";
import { counted, grown, wrongArgument } from "@harpstring/sparse/internal";
import { requireHar } from "./arguments.js";
import { Assembler } from "./assembler.js";
import { FanOut, type FanOutOptions, withFanOut } from "./fan-out.js";
import { checkedGenerator, type Generator, isGenerator } from "./generator.js";
import type { Har } from "./har.js";
import { showData, showSort, showType } from "./messages.js";
import { normalOb, type Ob, type Sort, sortAt, type Width, widthOf } from "./ob.js";
import type { Tuple } from "./tuple.js";

/** A wire of a diagram under construction. Each must be used exactly once, unless `build` is told how to copy and discard it. */
export interface Wire {
  readonly sort: Sort;
}

/** What `build` hands to its callback. */
export interface Builder {
  /** Feeds wires to a generator, and gives its outputs. O(ports). */
  apply<Coarity extends number>(
    operation: Generator<number, Coarity>,
    wires?: readonly Wire[],
  ): Tuple<Wire, Coarity>;
  /** Feeds wires to a generator or a whole diagram, and gives its outputs. O(size of the operation). */
  apply(operation: Generator | Har, wires?: readonly Wire[]): Wire[];
  /** Names a wire for error messages, and gives it back. O(1). */
  name(wire: Wire, name: string): Wire;
}

/**
 * The diagram that `body` makes from its input wires; it returns the output wires. `boxesOf` lists
 * the boxes in the order that they were applied. With `options`, a wire may be used any number of
 * times, and copies and discards are put among them. O(size).
 *
 * @example
 * import { build, generator } from "harpstring/har";
 * const add = generator("add", 2, 1);
 * const sum = build(3, (b, [x, y, z]) => b.apply(add, [...b.apply(add, [x, y]), z]));
 * console.log(sum); // Har(3 → 1, 2 generators, 5 wires)
 */
export function build<const Dom extends Ob>(
  dom: Dom,
  body: (builder: Builder, inputs: Tuple<Wire, Width<Dom>>) => readonly Wire[],
  options?: FanOutOptions,
): Har;
export function build(
  dom: Ob,
  body: (builder: Builder, inputs: Wire[]) => readonly Wire[],
  options?: FanOutOptions,
): Har {
  if (typeof body !== "function") throw wrongArgument("a function after the type", body);
  const builder = new CheckedBuilder(options ? new FanOut(options) : null);
  return builder.finish(body(builder, builder.addInputs(normalOb(dom))));
}

/** One application of an operation. */
interface Step {
  readonly operation: Generator | Har;
  readonly number: number;
}

function describeStep({ operation, number }: Step): string {
  return `${isGenerator(operation) ? operation.name + showData(operation) : `a diagram ${showType(operation)}`} (step ${number})`;
}

class OpenWire implements Wire {
  name: string | null = null;
  usedBy: Step | "the outputs" | null = null;
  /** Its place among the builder's unused wires. */
  place = 0;

  constructor(
    readonly builder: Builder,
    readonly node: number,
    readonly sort: Sort,
    readonly from: Step | null,
    readonly port: number,
  ) {}

  toString(): string {
    const origin = this.from
      ? `output ${this.port} of ${describeStep(this.from)}`
      : `input ${this.port}`;
    return this.name === null ? origin : `${JSON.stringify(this.name)}, ${origin},`;
  }
}

class CheckedBuilder implements Builder {
  private readonly result = new Assembler();
  private readonly unused: OpenWire[] = [];
  private steps = 0;
  private nodes = new Uint32Array(16);
  /** Unset while a step runs, so that a caught error cannot leave half a step behind. */
  private usable = true;

  constructor(private readonly fanOut: FanOut | null) {}

  addInputs(dom: Ob): Wire[] {
    this.result.addInputs(dom);
    const wires: Wire[] = [];
    for (let i = 0; i < widthOf(dom); i++) wires.push(this.open(i, sortAt(dom, i), null, i));
    return wires;
  }

  apply<Coarity extends number>(
    operation: Generator<number, Coarity> | Har,
    wires?: readonly Wire[],
  ): Tuple<Wire, Coarity>;
  apply(given: Generator | Har, wires: readonly Wire[] = []): Wire[] {
    const operation = isGenerator(given) ? checkedGenerator(given) : given;
    if (!isGenerator(operation)) requireHar(operation);
    const step = { operation, number: ++this.steps };
    const inputs = this.use(wires, step, operation.dom);
    const outputs: Wire[] = [];
    if (isGenerator(operation)) {
      const first = this.result.add(this.result.prepare(operation), inputs);
      for (let port = 0; port < operation.coarity; port++)
        outputs.push(this.open(first + port, sortAt(operation.cod, port), step, port));
    } else {
      const nodes = new Uint32Array(operation.coarity);
      this.result.embed(operation, inputs.subarray(0, operation.arity), nodes);
      for (let port = 0; port < nodes.length; port++)
        outputs.push(this.open(nodes[port], sortAt(operation.cod, port), step, port));
    }
    this.usable = true;
    return outputs;
  }

  name(wire: Wire, name: string): Wire {
    this.own(wire).name = name;
    return wire;
  }

  finish(wires: readonly Wire[]): Har {
    const outputs = this.use(wires, "the outputs").subarray(0, wires.length);
    const { fanOut } = this;
    const unused = this.unused.filter(({ sort }) => !fanOut?.generator("discard", sort));
    if (unused.length > 0) {
      const first = unused.reduce((a, b) => (b.node < a.node ? b : a));
      const others = unused.length > 1 ? `, like ${counted(unused.length - 1, "other wire")}` : "";
      throw new HarpstringError("WIRE_UNUSED", `The wire ${first} is never used${others}.`);
    }
    const f = this.result.finish(outputs);
    return fanOut ? withFanOut(f.layout, fanOut).diagram : f;
  }

  private open(node: number, sort: Sort, from: Step | null, port: number): OpenWire {
    const wire = new OpenWire(this, node, sort, from, port);
    wire.place = this.unused.push(wire) - 1;
    return wire;
  }

  private own(wire: Wire): OpenWire {
    if (wire instanceof OpenWire && wire.builder === this) return wire;
    if (wire instanceof OpenWire)
      throw new HarpstringError(
        "INVALID_ARGUMENT",
        "Expected a wire, but got a wire of another build.",
      );
    if (Array.isArray(wire))
      throw new HarpstringError(
        "INVALID_ARGUMENT",
        "Expected a wire, but got an array; spread it with `...`.",
      );
    throw wrongArgument("a wire", wire);
  }

  /** Checks `wires` against `dom`, marks them used, and gives their nodes, in a buffer that the next call reuses. */
  private use(wires: readonly Wire[], user: Step | "the outputs", dom?: Ob): Uint32Array {
    if (!this.usable) {
      throw new HarpstringError("INVALID_ARGUMENT", "This build has already finished or failed.");
    }
    this.usable = false;
    if (!Array.isArray(wires))
      throw wrongArgument(`an array of wires for ${describeUser(user)}`, wires);
    if (dom !== undefined && wires.length !== widthOf(dom)) {
      throw new HarpstringError(
        "TYPE_MISMATCH",
        `${describeUser(user)} takes ${counted(widthOf(dom), "wire")}, but got ${wires.length}.`,
      );
    }
    this.nodes = grown(this.nodes, wires.length);
    const { nodes } = this;
    for (let port = 0; port < wires.length; port++) {
      const wire = this.own(wires[port]);
      if (wire.usedBy && !this.fanOut?.generator("copy", wire.sort)) {
        throw new HarpstringError(
          "WIRE_REUSED",
          `The wire ${wire} is used twice: by ${describeUser(wire.usedBy)} and by ${describeUser(user)}.`,
        );
      }
      if (dom !== undefined && wire.sort !== sortAt(dom, port)) {
        throw new HarpstringError(
          "TYPE_MISMATCH",
          `Input ${port} of ${describeUser(user)} is ${showSort(sortAt(dom, port))}, but the wire ${wire} is ${showSort(wire.sort)}.`,
        );
      }
      nodes[port] = wire.node;
      if (wire.usedBy) continue;
      wire.usedBy = user;
      const last = this.unused.pop() as OpenWire;
      last.place = wire.place;
      if (last !== wire) this.unused[last.place] = last;
    }
    return nodes;
  }
}

function describeUser(user: Step | string): string {
  return typeof user === "string" ? user : describeStep(user);
}
