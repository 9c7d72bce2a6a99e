import type { BusOrder } from "../circuit.js";
import type { ReadableFormat } from "./format.js";

/** How to read a circuit file. Where a file can be meant in two ways, a note names the option for the other. */
export interface ReadOptions {
  /** By default it is told from the content. Either AIGER name reads both. */
  readonly format?: ReadableFormat;
  /** A file that asks for more nodes than this is refused before they are allocated. Default 2²⁷. */
  readonly maxNodes?: number;
  /** Further BLIF or Yosys JSON files, with models that the first one uses and does not define. */
  readonly models?: readonly Uint8Array[];
  /** The model or module to read. By default it is told from the file. */
  readonly top?: string;
  /** Ties a net that has no driver to 0, even if an output, a latch or a black box depends on it. */
  readonly tieUndriven?: boolean;
  /** Reads bench's `MUX(s, a, b)` as a if s is 0, as logic-locking files mean it. ABC's, the default, is a if s is 1. */
  readonly muxLowFirst?: boolean;
  /** Lets a level-sensitive `.latch` pass its input while it is open, and hold otherwise. By default it is a flip-flop. */
  readonly transparentLatches?: boolean;
  /**
   * Makes each clock an ordinary signal, so that a flip-flop changes only in a cycle in which its own
   * clock shows its edge. Latches are then transparent. By default all change in every cycle.
   */
  readonly sampleClocks?: boolean;
  /** Default "index"; for Yosys JSON, which says where each bus starts, "listed". */
  readonly busOrder?: BusOrder;
}

/** The options, with the limit settled. */
export type Settings = ReadOptions & { readonly maxNodes: number };
