import { type Generator, HarpstringError, type Sort } from "@harpstring/har";
import { familyMeaningOf, showData, showGenerator, showType } from "@harpstring/har/internal";
import { describe, wrongArgument } from "@harpstring/sparse/internal";

const SHAPES = ["box", "triangle", "dot", "spider", "bend"] as const;
const DIRECTIONS = ["right", "left", "down", "up"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** How a generator looks. Colours are `#rgb` or `#rrggbb`. */
export interface Style {
  /**
   * - `box`, the default; or `triangle`, the default for a state or an effect.
   * - `dot`: it has no label, and is hollow if its fill is white. Its legs keep their order.
   * - `spider`: a dot whose legs may take any order. It shows a `label` that is given here.
   * - `bend`: a wire that turns back, for a generator 0 → 2 or 2 → 0.
   */
  readonly shape?: (typeof SHAPES)[number];
  /** Default: the generator's name, and its data in brackets, cut short if it is long. It may have several lines. */
  readonly label?: string;
  readonly fill?: string;
  /** The label's colour. Default: black or white, whichever the fill needs. */
  readonly text?: string;
}

/** What a picture shows. */
export interface DrawOptions {
  readonly inputNames?: readonly (string | null)[];
  readonly outputNames?: readonly (string | null)[];
  /**
   * By generator name; an entry may be a function, which styles each member of its family. COPY and
   * DISCARD are dots, cup and cap are bends, and ZERO and ONE are 0 and 1, unless given here.
   */
  readonly styles?: Readonly<Record<string, Style | ((generator: Generator) => Style | undefined)>>;
  /** Nodes to pick out, such as the `nodes` of a match. A hypergraph's nodes are its boxes, and then its wires. */
  readonly highlight?: Iterable<number>;
  /** Where the wires run, from the inputs to the outputs. Default "right". */
  readonly direction?: Direction;
  /** Which wires show their sorts. Default "all". */
  readonly sortLabels?: "all" | "boundary" | "none";
  /** The colour of each sort's wires, or "auto" to have them chosen. */
  readonly sortColours?: "auto" | Readonly<Record<string, string>>;
  /** Whether what is between dollar signs, in any label or name, is TeX. TikZ gets it as it is, so it must be trusted. */
  readonly math?: boolean;
  /** The greatest width, in CSS pixels. A figure wraps at it, and what is still too wide is scaled down. */
  readonly width?: number;
  /** A diagram with more nodes is refused at once. Default 20,000. */
  readonly maxNodes?: number;
}

export const MAX_NODES = 20_000;

export function requireOneOf<T extends string>(what: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  throw new HarpstringError("INVALID_ARGUMENT", `${what} is ${listed}, not ${describe(value)}.`);
}

export function requireOptions(options: DrawOptions): void {
  if (typeof options !== "object" || options === null)
    throw wrongArgument("an object of options", options);
  const { direction = "right", sortLabels = "all", width = 1, maxNodes = 0, highlight } = options;
  if (typeof (highlight ?? [])[Symbol.iterator] !== "function")
    throw wrongArgument("a list of nodes to highlight", highlight);
  requireOneOf("The direction", direction, DIRECTIONS);
  requireOneOf("sortLabels", sortLabels, ["all", "boundary", "none"]);
  if (typeof width !== "number" || !(width > 0))
    throw wrongArgument("a positive number for the width", width);
  if (typeof maxNodes !== "number") throw wrongArgument("a number for maxNodes", maxNodes);
}

export function requireFewNodes(size: number, { maxNodes = MAX_NODES }: DrawOptions): void {
  if (size <= maxNodes) return;
  throw new HarpstringError(
    "TOO_LARGE",
    `The diagram has ${size} nodes, and a picture takes up to ${maxNodes}. Draw the neighbourhood of a node or an output instead.`,
  );
}

const DEFAULT_STYLES: Readonly<Record<string, Style>> = {
  COPY: { shape: "dot" },
  DISCARD: { shape: "dot" },
  ZERO: { label: "0" },
  ONE: { label: "1" },
};

/** A style with its shape and label, and its colours as six digits. */
export interface Look extends Style {
  readonly shape: (typeof SHAPES)[number];
  readonly label: string;
  readonly showsLabel: boolean;
}

export function lookOf(g: Generator, { styles = {} }: DrawOptions): Look {
  const defaults = g.data === undefined ? DEFAULT_STYLES : {};
  const given = familyMeaningOf<Style>(styles, g);
  const style = given ?? familyMeaningOf<Style>(defaults, g) ?? {};
  const isEnd = (g.arity === 0) !== (g.coarity === 0);
  const canBend = isEnd && g.arity + g.coarity === 2;
  const usual =
    canBend && style.label === undefined && /^(cup|cap)$/i.test(g.name)
      ? "bend"
      : isEnd
        ? "triangle"
        : "box";
  const shape = requireOneOf("A shape", style.shape ?? usual, SHAPES);
  if ((shape === "bend" && !canBend) || (shape === "triangle" && !isEnd)) {
    const needs = shape === "bend" ? "type 0 → 2 or 2 → 0" : "inputs or outputs, but not both";
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `A ${shape} has ${needs}, unlike ${showGenerator(g)} : ${showType(g)}.`,
    );
  }
  const fill = sixDigits(style.fill);
  const text = sixDigits(style.text) ?? (fill && (brightness(fill) > 140 ? "#000000" : "#ffffff"));
  const showsLabel =
    shape === "spider" ? style.label !== undefined : shape === "box" || shape === "triangle";
  return { shape, label: String(style.label ?? g.name + showData(g)), showsLabel, fill, text };
}

/** These show on white and on black. */
const SORT_COLOURS = [
  "#2f7fd9",
  "#2e9e5b",
  "#c94f9f",
  "#b8860b",
  "#12a0a8",
  "#8b68d9",
  "#d9534f",
  "#7f8c3a",
];

/** Gives each sort's colour. "auto" hands them out as they are asked for, so one such function serves a whole figure. */
export function colouring({ sortColours = {} }: DrawOptions): (sort: Sort) => string | undefined {
  if (sortColours !== "auto" && (typeof sortColours !== "object" || sortColours === null))
    throw wrongArgument('"auto" or a table for sortColours', sortColours);
  const known = new Map(sortColours === "auto" ? [] : Object.entries(sortColours));
  return (sort) => {
    if (sort === null) return undefined;
    if (sortColours === "auto" && !known.has(sort))
      known.set(sort, SORT_COLOURS[known.size % SORT_COLOURS.length]);
    return sixDigits(known.get(sort));
  };
}

function sixDigits(colour: string | undefined): string | undefined {
  if (colour === undefined) return undefined;
  if (/^#[0-9a-f]{6}$/i.test(colour)) return colour.toLowerCase();
  if (/^#[0-9a-f]{3}$/i.test(colour)) return colour.toLowerCase().replace(/\w/g, "$&$&");
  throw new HarpstringError(
    "INVALID_ARGUMENT",
    `A colour is #rgb or #rrggbb, not ${JSON.stringify(colour)}.`,
  );
}

function brightness(colour: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}
