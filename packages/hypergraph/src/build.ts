import { type Generator, HarpstringError, type Ob, type Sort, type Wire } from "@harpstring/har";
import {
  checkedGenerator,
  isGenerator,
  normalOb,
  showGenerator,
  showSort,
  showType,
  sortAt,
  type Tuple,
  type Width,
  widthOf,
} from "@harpstring/har/internal";
import { counted, wrongArgument } from "@harpstring/sparse/internal";
import { Assembler } from "./assembler.js";
import { type Hypergraph, layoutOf } from "./hypergraph.js";

/** What `build` hands to its callback. A wire may be used any number of times. */
export interface Builder {
  /** A new wire that nothing writes yet. O(1). */
  wire(sort?: Sort): Wire;
  /** Feeds wires to a generator, and gives its outputs. O(ports). */
  apply<Coarity extends number>(
    operation: Generator<number, Coarity>,
    wires?: readonly Wire[],
  ): Tuple<Wire, Coarity>;
  /** Feeds wires to a generator or a whole hypergraph, and gives its outputs. O(size of the operation). */
  apply(operation: Generator | Hypergraph, wires?: readonly Wire[]): Wire[];
  /** Makes two wires of one sort the same wire, and gives it. O(1). */
  join(a: Wire, b: Wire): Wire;
}

/**
 * The hypergraph that `body` makes from its input wires; it returns the output wires. Nearly O(size).
 *
 *     const feedback = build(1, (b, [x]) => {
 *       const state = b.wire();
 *       return [b.join(state, b.apply(step, [x, state])[0])];
 *     });
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { build } from "harpstring/hypergraph";
 * const mul = generator("mul", 2, 1);
 * const square = build(1, (b, [x]) => b.apply(mul, [x, x]));
 * console.log(square); // Hypergraph(1 → 1, 1 generator, 2 wires)
 */
export function build<const Dom extends Ob>(
  dom: Dom,
  body: (builder: Builder, inputs: Tuple<Wire, Width<Dom>>) => readonly Wire[],
): Hypergraph;
export function build(
  dom: Ob,
  body: (builder: Builder, inputs: Wire[]) => readonly Wire[],
): Hypergraph {
  if (typeof body !== "function") throw wrongArgument("a function after the type", body);
  const builder = new CheckedBuilder();
  const inputs = builder.wires(normalOb(dom));
  return builder.finish(inputs, body(builder, [...inputs]));
}

class OpenWire implements Wire {
  constructor(
    readonly builder: Builder,
    readonly number: number,
    readonly sort: Sort,
  ) {}
}

class CheckedBuilder implements Builder {
  /** Null once the build has finished, or has failed halfway through a step. */
  private result: Assembler | null = new Assembler();

  wire(sort: Sort = null): Wire {
    return this.wires(normalOb([sort]))[0];
  }

  wires(ob: Ob): OpenWire[] {
    const first = this.assembler().addWires(ob);
    return Array.from(
      { length: widthOf(ob) },
      (_, i) => new OpenWire(this, first + i, sortAt(ob, i)),
    );
  }

  apply<Coarity extends number>(
    operation: Generator<number, Coarity> | Hypergraph,
    wires?: readonly Wire[],
  ): Tuple<Wire, Coarity>;
  apply(given: Generator | Hypergraph, wires: readonly Wire[] = []): Wire[] {
    const operation = isGenerator(given) ? checkedGenerator(given) : given;
    if (!isGenerator(operation)) layoutOf(operation);
    const name = (): string =>
      isGenerator(operation) ? showGenerator(operation) : `a hypergraph ${showType(operation)}`;
    const inputs = this.numbers(wires);
    if (wires.length !== operation.arity)
      throw mismatch(
        `${name()} takes ${counted(operation.arity, "wire")}, but got ${wires.length}.`,
      );
    const port = wires.findIndex(({ sort }, i) => sort !== sortAt(operation.dom, i));
    if (port >= 0)
      throw mismatch(
        `Input ${port} of ${name()} is ${showSort(sortAt(operation.dom, port))}, but its wire is ${showSort(wires[port].sort)}.`,
      );

    const outputs = this.wires(operation.cod);
    const ports = inputs.concat(outputs.map(({ number }) => number));
    const result = this.assembler();
    this.result = null;
    if (isGenerator(operation)) result.addBox(operation, ports, 0, ports, inputs.length);
    else result.embed(result.prepare(operation), ports);
    this.result = result;
    return outputs;
  }

  join(a: Wire, b: Wire): Wire {
    const [v, w] = this.numbers([a, b]);
    if (a.sort !== b.sort)
      throw mismatch(
        `Cannot join a wire that is ${showSort(a.sort)} to one that is ${showSort(b.sort)}.`,
      );
    this.assembler().join(v, w);
    return a;
  }

  finish(inputs: readonly Wire[], outputs: readonly Wire[]): Hypergraph {
    const [left, right] = [inputs, outputs].map((side) => Uint32Array.from(this.numbers(side)));
    const result = this.assembler();
    this.result = null;
    return result.finish(left, right);
  }

  private assembler(): Assembler {
    if (this.result) return this.result;
    throw new HarpstringError("INVALID_ARGUMENT", "This build has already finished or failed.");
  }

  private numbers(wires: readonly Wire[]): number[] {
    if (!Array.isArray(wires)) throw wrongArgument("an array of wires", wires);
    return Array.from(wires, (wire) => {
      if (wire instanceof OpenWire && wire.builder === this) return wire.number;
      throw wrongArgument(
        "a wire of this build",
        wire,
        Array.isArray(wire) ? "spread it with `...`" : "",
      );
    });
  }
}

function mismatch(message: string): HarpstringError {
  return new HarpstringError("TYPE_MISMATCH", message);
}
