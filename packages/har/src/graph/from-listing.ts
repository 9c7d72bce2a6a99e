import { HarpstringError } from "@harpstring/sparse";
import { topologicalOrder } from "@harpstring/sparse/internal";
import { Assembler } from "../assembler.js";
import { type FanOut, withFanOut } from "../fan-out.js";
import { GeneratorMap } from "../generator-map.js";
import type { Har } from "../har.js";
import { labelClash, showGenerator, showType } from "../messages.js";
import { normalOb, type Ob, sameType, sortAt, widthOf } from "../ob.js";
import { BOUNDARY } from "../wiring.js";
import type { Listing } from "./listing.js";

/** How to read a listing, and how to speak of it. */
export interface ListingOptions {
  /** Wires that were merged into others, and so have no ends. */
  readonly unused?: ReadonlySet<number>;
  readonly fanOut?: FanOut;
  /** What the caller calls a box, and a wire. By default, its number. */
  readonly boxName?: (b: number) => string;
  readonly wireName?: (w: number) => string;
  /** What to say after a fault that only a `Har` has. */
  readonly advice?: string;
}

/** A diagram, with the node of each box and each wire of its listing. */
interface Placed {
  readonly diagram: Har;
  readonly boxNodes: Uint32Array;
  readonly wireNodes: Uint32Array;
}

/** Refuses, by name, a hypergraph that is ill-typed, not monogamous, or cyclic. O(size). */
export function fromListing(listing: Listing, options: ListingOptions = {}): Placed {
  const { wires, boxes, inputs, outputs } = listing;
  requireWellTyped(listing, options);
  const producerOf = findEnds(listing, "outputs", options);
  findEnds(listing, "inputs", options);

  const result = new Assembler();
  const boxNodes = new Uint32Array(boxes.length);
  const wireNodes = new Uint32Array(widthOf(wires));
  result.addInputs(sortsAt(listing, inputs));
  for (const [i, w] of inputs.entries()) wireNodes[w] = i;
  for (const b of sortBoxes(listing, producerOf, options)) {
    const box = boxes[b];
    const operands = new Uint32Array(box.inputs.map((w) => wireNodes[w]));
    const first = result.add(result.prepare(box.generator), operands);
    boxNodes[b] = first - 1;
    for (const [port, w] of box.outputs.entries()) wireNodes[w] = first + port;
  }
  const f = result.finish(Uint32Array.from(outputs, (w) => wireNodes[w]));
  if (!options.fanOut) return { diagram: f, boxNodes, wireNodes };

  const { diagram, nodeOf } = withFanOut(f.layout, options.fanOut);
  const moved = (nodes: Uint32Array): Uint32Array => nodes.map((node) => nodeOf[node]);
  return { diagram, boxNodes: moved(boxNodes), wireNodes: moved(wireNodes) };
}

function sortsAt({ wires }: Listing, side: readonly number[]): Ob {
  return typeof wires === "number" ? side.length : normalOb(side.map((w) => wires[w]));
}

/** Refuses a box whose wires do not have its generator's type, and two boxes whose generators clash. O(size). */
export function requireWellTyped(listing: Listing, options: ListingOptions = {}): void {
  const firstBox = new GeneratorMap<number>();
  for (const [b, box] of listing.boxes.entries()) {
    const first = firstBox.get(box.generator) ?? b;
    if (first === b) firstBox.set(box.generator, b);
    else if (!sameType(listing.boxes[first].generator, box.generator)) {
      const { code, message } = labelClash(listing.boxes[first].generator, box.generator);
      const [one, other] = [first, b].map((place) => showBox(listing, place, options));
      throw new HarpstringError(code, `${message} See ${one} and ${other}.`);
    }
    const found = { dom: sortsAt(listing, box.inputs), cod: sortsAt(listing, box.outputs) };
    if (sameType(found, box.generator)) continue;
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `${showBox(listing, b, options)} has type ${showType(box.generator)}, but its wires make ${showType(found)}.`,
    );
  }
}

/** The boxes, each after those that it reads from. */
function sortBoxes(
  listing: Listing,
  producerOf: readonly number[],
  options: ListingOptions,
): Uint32Array {
  const { boxes } = listing;
  const offsets = new Uint32Array(boxes.length + 1);
  const producers: number[] = [];
  for (const [b, box] of boxes.entries()) {
    for (const w of box.inputs) if (producerOf[w] !== BOUNDARY) producers.push(producerOf[w]);
    offsets[b + 1] = producers.length;
  }
  const sorted = topologicalOrder({ offsets, indices: new Uint32Array(producers) });
  if (!sorted.cycle) return sorted.order;
  const [b] = sorted.cycle;
  const reader = boxes[sorted.cycle[sorted.cycle.length - 1]];
  const w = reader.inputs.find((input) => producerOf[input] === b) as number;
  const { wireName = String, advice = "" } = options;
  throw new HarpstringError(
    "CYCLIC",
    `The hypergraph is cyclic: wire ${wireName(w)} leads from ${showBox(listing, b, options)} back to it.${advice}`,
  );
}

function showBox({ boxes }: Listing, b: number, { boxName = String }: ListingOptions): string {
  return b === BOUNDARY
    ? "the boundary"
    : `${showGenerator(boxes[b].generator)} (box ${boxName(b)})`;
}

/** For each wire, the one box that has it among its `ports`, or the boundary that stands in for one. */
function findEnds(
  listing: Listing,
  ports: "inputs" | "outputs",
  options: ListingOptions,
): number[] {
  const { unused, fanOut, wireName = String, advice = "" } = options;
  const verb = ports === "inputs" ? "read" : "written";
  const can = (job: "copy" | "discard", w: number): boolean =>
    ports === "inputs" && Boolean(fanOut?.generator(job, sortAt(listing.wires, w)));
  const fail = (w: number, problem: string): never => {
    throw new HarpstringError(
      "NOT_MONOGAMOUS",
      `The hypergraph is not monogamous: wire ${wireName(w)} is ${problem}.${advice}`,
    );
  };
  const show = (b: number): string => showBox(listing, b, options);

  const ends: number[] = [];
  const claim = (side: readonly number[], b: number): void => {
    for (const w of side) {
      if (ends[w] !== undefined && !can("copy", w))
        fail(w, `${verb} twice, by ${show(ends[w])} and by ${show(b)}`);
      ends[w] = b;
    }
  };
  claim(ports === "inputs" ? listing.outputs : listing.inputs, BOUNDARY);
  for (const [b, box] of listing.boxes.entries()) claim(box[ports], b);
  for (let w = 0; w < widthOf(listing.wires); w++) {
    if (ends[w] !== undefined || unused?.has(w) || can("discard", w)) continue;
    const b = listing.boxes.findIndex((box) => box.inputs.includes(w) || box.outputs.includes(w));
    fail(
      w,
      `never ${verb}${b < 0 ? "" : `, though ${show(b)} ${ports === "inputs" ? "writes" : "reads"} it`}`,
    );
  }
  return ends;
}
