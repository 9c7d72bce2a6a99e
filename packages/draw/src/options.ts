import { type Generator, type Har, HarpstringError } from "@harpstring/har";
import { familyMeaningOf, requireHar, showData } from "@harpstring/har/internal";
import { wrongArgument } from "@harpstring/sparse/internal";

/** How a generator looks. Colours are `#rgb` or `#rrggbb`. */
export interface Style {
  /** A dot has no label, and is hollow if its fill is white. Default "box". */
  readonly shape?: "box" | "dot";
  /** Default: the generator's name, and its data in brackets, cut short if it is long. */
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
   * DISCARD are dots, and ZERO and ONE are 0 and 1, unless given here.
   */
  readonly styles?: Readonly<Record<string, Style | ((generator: Generator) => Style | undefined)>>;
  /** Nodes to pick out, such as the `nodes` of a match. */
  readonly highlight?: Iterable<number>;
  /** A diagram with more nodes is refused at once. Default 1,500. */
  readonly maxNodes?: number;
}

const DEFAULT_STYLES: Readonly<Record<string, Style>> = {
  COPY: { shape: "dot" },
  DISCARD: { shape: "dot" },
  ZERO: { label: "0" },
  ONE: { label: "1" },
};

export function requireDrawable(f: Har, { maxNodes = 1500 }: DrawOptions): void {
  requireHar(f);
  if (f.size <= maxNodes) return;
  if (typeof maxNodes !== "number") throw wrongArgument("a number for maxNodes", maxNodes);
  throw new HarpstringError(
    "TOO_LARGE",
    `The diagram has ${f.size} nodes, and a picture takes up to ${maxNodes}. Draw the neighbourhood of a node or an output instead.`,
  );
}

/** A style with its label, and its colours as six digits. */
export interface Look extends Style {
  readonly label: string;
}

export function lookOf(g: Generator, { styles = {} }: DrawOptions): Look {
  const defaults = g.data === undefined ? DEFAULT_STYLES : {};
  const style = familyMeaningOf<Style>(styles, g) ?? familyMeaningOf<Style>(defaults, g) ?? {};
  const fill = sixDigits(style.fill);
  const text = sixDigits(style.text) ?? (fill && (brightness(fill) > 140 ? "#000000" : "#ffffff"));
  return { shape: style.shape, label: printable(style.label ?? g.name + showData(g)), fill, text };
}

function sixDigits(colour: string | undefined): string | undefined {
  if (colour === undefined || /^#[0-9a-f]{6}$/i.test(colour)) return colour;
  if (/^#[0-9a-f]{3}$/i.test(colour)) return colour.replace(/\w/g, "$&$&");
  throw new HarpstringError(
    "INVALID_ARGUMENT",
    `A colour is #rgb or #rrggbb, not ${JSON.stringify(colour)}.`,
  );
}

function brightness(colour: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

/** One line, with none of the characters that XML forbids. */
export function printable(text: string): string {
  return String(text)
    .replace(/[\t\n\r\u2028\u2029]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

export function escapeXml(text: string): string {
  return text.replace(
    /[&<>"]/g,
    (character) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[character] ?? "quot"};`,
  );
}
