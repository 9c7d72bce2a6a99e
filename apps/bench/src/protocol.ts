// What the harness and an adapter say to each other. docs/benchmarks.md describes it for adapter authors.

/** One line to the adapter: these four, separated by single spaces. The file may be absent. */
export interface Request {
  readonly benchmark: string;
  readonly size: number;
  /** 0 asks for no times, but for the result's wiring. */
  readonly samples: number;
  readonly file?: string;
}

/** What was built, for the harness to check. */
export interface Shape {
  readonly generators: number;
  readonly arity: number;
  readonly coarity: number;
  /** Of a matrix, which has no generators, and whose arity and coarity are its columns and rows. */
  readonly checksum?: number;
  /** Of a hypergraph, isolated ones included. Only the `hypergraphs` suite asks for it. */
  readonly wires?: number;
}

export type Box = readonly [gate: string, inputs: readonly number[], outputs: readonly number[]];

/** A whole result: its boxes, and the wires at each port and on the boundary. Wires may have any numbers. */
export interface Listing {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly boxes: readonly Box[];
}

/** A listing whose wires are 0 to `wires` − 1. Those that it never mentions are isolated. */
export interface CountedListing extends Listing {
  readonly wires: number;
}

/** One line of JSON from the adapter. */
export type Reply =
  | { readonly event: "hello"; readonly version: string }
  | { readonly event: "ready" }
  | { readonly event: "sample"; readonly ms: number }
  | ({ readonly event: "result"; readonly wiring?: Listing } & Shape);

// The timing method, which every adapter follows.

/** Warm up for this long, and at least three times. */
export const WARM_UP_MS = 30;
/** Repeat an operation within a sample until it takes this long. */
export const BATCH_MS = 2;
/** An operation slower than this is warmed up only once. */
export const SLOW_MS = 100;
/** For one slower than this, warmth is lost in the noise, and the first run counts. */
export const VERY_SLOW_MS = 1000;
