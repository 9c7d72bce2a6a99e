// What the page knows of an open circuit. Only a worker ever parses it; a blob goes there without being copied.
import type { BusOrder, Measures, ReadableFormat } from "@harpstring/circuits";

export const SWITCHES = {
  tieUndriven: "Tie undriven nets to 0",
  muxLowFirst: "MUX(s, a, b) is a if s is 0",
  transparentLatches: "Level latches are transparent",
  sampleClocks: "Clocks are ordinary signals",
  propertiesAsOutputs: "Properties are outputs",
} as const;

/** For files that can be read in more than one way. */
export type Reading = { readonly [Switch in keyof typeof SWITCHES]?: boolean } & {
  readonly format?: ReadableFormat;
  readonly top?: string;
  readonly busOrder?: BusOrder;
};

export interface Design {
  /** Its place among the tabs, and its key in storage. */
  readonly id: string;
  /** Changes whenever what it holds does. */
  readonly version: string;
  readonly name: string;
  readonly file: Blob;
  readonly reading: Reading;
  /** Further files, with models that the first uses. */
  readonly models: readonly Blob[];
  /** For an optimised circuit: the `.hstr` of the diagram that replaces the file's, and the design that it came from. */
  readonly optimised?: Blob;
  readonly originId?: string;
  readonly gains?: { readonly before: Measures; readonly after: Measures };
}

/** The text of each input's number, by bus. One that is missing is 0. */
export type Inputs = ReadonlyMap<string, string>;

/** Where a simulation stands. With no `state`, the latches have their reset values. */
export interface Run {
  readonly inputs: Inputs;
  readonly state?: string;
  readonly cycle: number;
}

/** What is drawn. With no `output`, it is the whole circuit if that is small, and otherwise the cone of the first. */
export interface Framing {
  readonly output?: number | "whole";
  readonly gates: number;
  readonly isPlain: boolean;
}

export interface Verdict {
  readonly isEqual: boolean;
  readonly message: string;
  readonly notes: readonly string[];
  /** Inputs and a state of the first circuit on which the two differ. */
  readonly counterexample?: Run;
}

/** What the user has set for one design, and its last proof. */
export interface Settings {
  readonly run: Run;
  readonly framing: Framing;
  readonly proof?: {
    readonly otherId: string;
    readonly versions: readonly string[];
    readonly verdict?: Verdict;
  };
}

export const FIRST_SETTINGS: Settings = {
  run: { inputs: new Map(), cycle: 0 },
  framing: { gates: 30, isPlain: false },
};

export const stemOf = ({ name }: Design): string => name.replace(/(\.oh)?\.\w+$/, "");
