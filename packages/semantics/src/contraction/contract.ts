import { type Har, HarpstringError } from "@harpstring/har";
import { fuse, type Hypergraph } from "@harpstring/hypergraph";
import { layoutOf } from "@harpstring/hypergraph/internal";
import { allocate, wrongArgument } from "@harpstring/sparse/internal";
import { type Dimension, Network } from "./network.js";
import { bestOrder, type Order } from "./order/search.js";
import { bytesOf } from "./product.js";
import { needsOf, run } from "./run.js";
import { scheduleOf } from "./schedule.js";
import { arithmeticOf, type Semiring } from "./semirings.js";
import { entriesIn, numbersOf, type Tensor, type Tensors } from "./tensors.js";
import { leaf, multiplicationsOf, NONE } from "./tree.js";

/** All that the order of a contraction depends on. */
export interface PlanOptions {
  readonly dimension: Dimension;
  /** Default "real". */
  readonly semiring?: Semiring;
  /** A plan that needs more memory is refused, as `TOO_LARGE`. Default 2³⁰. No plan may need over 2³³. */
  readonly maxBytes?: number;
}

/** What a diagram's sorts and generators mean. */
export interface ContractOptions extends PlanOptions {
  readonly tensors: Tensors;
}

/** One product of a plan. Boxes and wires have their numbers in the hypergraph, or their nodes in the `Har`. */
export interface PlanStep {
  /** Its operands, two at most: the tensors of these boxes, and the results of these earlier steps. */
  readonly boxes: number[];
  readonly steps: number[];
  /** The wires that it sums over, and those that its result has. Wires of dimension 1 are left out. */
  readonly summed: number[];
  readonly wires: number[];
  readonly entries: number;
  readonly multiplications: number;
}

/** An order in which to contract a diagram, for any tensors of the right shapes. */
export interface ContractionPlan {
  /** That of the result. */
  readonly shape: readonly number[];
  /** The heuristic that found it. */
  readonly heuristic: string;
  readonly multiplications: number;
  /** The memory that the tensors take at once, the result included. */
  readonly bytes: number;
  steps(): PlanStep[];
  run(tensors: Tensors): Tensor;
}

/** Offsets have 31 bits. */
const MOST_BYTES = 2 ** 33;

/**
 * The tensor of a diagram: the product of its boxes' tensors, summed over every wire that is not on the boundary.
 * A wire is one index, however many ends it has.
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { singleton, trace } from "harpstring/hypergraph";
 * import { contract } from "harpstring/semantics";
 * const loop = trace(singleton(generator("m", 1, 1)), 1);
 * console.log(contract(loop, { dimension: 2, tensors: { m: [1, 2, 3, 4] } }).data[0]); // 5
 */
export function contract(f: Har | Hypergraph, options: ContractOptions): Tensor {
  return planContraction(f, options).run(options.tensors);
}

/**
 * Chooses the order of a contraction, and multiplies nothing. Nearly O(size); it searches longer only if the contraction will take longer still.
 *
 * @example
 * import { compose, generator, singleton } from "harpstring/har";
 * import { planContraction } from "harpstring/semantics";
 * const step = singleton(generator("step", 1, 1));
 * const plan = planContraction(compose(step, step), { dimension: 2 });
 * console.log(plan.run({ step: [1, 1, 0, 1] }).data.join(" ")); // 1 2 0 1
 */
export function planContraction(f: Har | Hypergraph, options: PlanOptions): ContractionPlan {
  if (f?.kind !== "har" && f?.kind !== "hypergraph")
    throw wrongArgument("a diagram or a hypergraph", f);
  if (typeof options !== "object" || options === null)
    throw wrongArgument("options with a dimension", options);
  const { maxBytes = 2 ** 30 } = options;
  if (typeof maxBytes !== "number" || !(maxBytes >= 0))
    throw wrongArgument("maxBytes to be a number, 0 or more", maxBytes);
  const arithmetic = arithmeticOf(options.semiring);
  const network = new Network(layoutOf(f.kind === "har" ? fuse(f) : f), options.dimension);
  const shape = network.boundary().map((w) => network.dimensions[w]);

  // With a wire of dimension 0, every sum is empty.
  const isZero = network.dimensions.includes(0);
  const length = shape.includes(0) ? 0 : arithmetic.parts * entriesIn(shape);
  const limit = Math.min(maxBytes, MOST_BYTES);
  const bytesFor = (order: Order): number =>
    8 * length + bytesOf(needsOf(network, order, arithmetic));
  if (8 * length > limit) throw tooLarge(`The result alone takes ${showBytes(8 * length)}`, limit);
  const order = isZero
    ? { heuristic: "none", ...scheduleOf(network, leaf(network, [])) }
    : bestOrder(network, (found) => bytesFor(found) / limit);
  if (!order) throw tooLarge("Every plan that was tried has a tensor of over 2^64 entries", limit);
  const bytes = bytesFor(order);
  if (bytes > limit)
    throw tooLarge(`The smallest plan that was found takes ${showBytes(bytes)}`, limit);

  return {
    shape: [...shape],
    heuristic: order.heuristic,
    multiplications: order.multiplications,
    bytes,
    steps: () => stepsOf(f, network, order),
    run(tensors) {
      const given = network.layout.generators.map((g, label) =>
        numbersOf(g, network.shapes[label], tensors, arithmetic),
      );
      const data = isZero
        ? allocate(Float64Array, length).fill(arithmetic.zero)
        : run(network, order, arithmetic, given);
      return { shape: [...shape], data };
    },
  };
}

function stepsOf(f: Har | Hypergraph, network: Network, { steps }: Order): PlanStep[] {
  const origin = f.kind === "har" ? fuse(f, [], { track: true }).origin : null;
  const named = (wires: Iterable<number>): number[] =>
    Array.from(wires, (w) => origin?.wires[w] ?? w);
  const numberOf = new Map(steps.map(({ product }, i) => [product, i]));
  return steps.map(({ product, left, right }) => ({
    boxes: [left, right].flatMap(({ box }) => (box === NONE ? [] : (origin?.boxes[box] ?? box))),
    steps: [left, right].flatMap((operand) => numberOf.get(operand) ?? []),
    summed: named(
      new Set([...left.wires, ...right.wires].filter((w) => !product.wires.includes(w))),
    ),
    wires: named(product.wires),
    entries: product.entries,
    multiplications: multiplicationsOf(network, { ...product, left, right }),
  }));
}

function tooLarge(what: string, limit: number): HarpstringError {
  return new HarpstringError(
    "TOO_LARGE",
    `${what}, and the limit maxBytes is ${showBytes(limit)}.`,
  );
}

function showBytes(bytes: number): string {
  if (!Number.isSafeInteger(bytes))
    return `over 2^${Math.min(Math.floor(Math.log2(bytes)), 1023)} bytes`;
  const units = ["kB", "MB", "GB", "TB", "PB"];
  const power = Math.floor(Math.log10(bytes) / 3);
  return `${bytes} bytes${power > 0 ? ` (${(bytes / 1000 ** power).toFixed(1)} ${units[power - 1]})` : ""}`;
}
