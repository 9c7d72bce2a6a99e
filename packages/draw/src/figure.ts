import type { Har } from "@harpstring/har";
import { sameType, showType } from "@harpstring/har/internal";
import type { Hypergraph } from "@harpstring/hypergraph";
import { wrongArgument } from "@harpstring/sparse/internal";
import type { Schematic } from "./circuit/schematic.js";
import type { DrawOptions } from "./options.js";

/** Anything that is drawn as one diagram. */
export type Drawable = Har | Hypergraph | Schematic;

/** One diagram of a figure. Its names and highlights take the place of those in the options. */
export interface Panel extends Pick<DrawOptions, "highlight" | "inputNames" | "outputNames"> {
  readonly diagram: Drawable;
  /** The sign before it. In an equation the default is "=". */
  readonly sign?: string;
  /** Written over that sign: the rule by which this follows from the diagram before. */
  readonly by?: string;
  /** Written under it. */
  readonly caption?: string;
}

/** Several diagrams in a row, which wraps if it is long. */
export interface Figure {
  readonly kind: "figure";
  readonly panels: readonly Panel[];
}

const isDrawable = (value: unknown): value is Drawable =>
  ["har", "hypergraph", "schematic"].includes((value as Drawable | undefined)?.kind as string);

function panelsOf(given: Iterable<Drawable | Panel>): Panel[] {
  if (typeof given?.[Symbol.iterator] !== "function")
    throw wrongArgument("a list of diagrams", given);
  return Array.from(given, (item) => {
    if (isDrawable(item)) return { diagram: item };
    if (!isDrawable(item?.diagram)) throw wrongArgument("a diagram", item?.diagram ?? item);
    return { ...item, ...(item.highlight && { highlight: [...item.highlight] }) };
  });
}

/**
 * An equation, a chain of them, or a rule. If all sides have one type, they are aligned at their boundaries.
 *
 * @example
 * import { equation, toSvg } from "harpstring/draw";
 * import { compose, identity, symmetry } from "harpstring/har";
 * const twice = compose(symmetry(1, 1), symmetry(1, 1));
 * const svg = await toSvg(equation([twice, { diagram: identity(2), by: "involution" }]));
 * console.log(svg.includes(">involution<")); // true
 */
export function equation(
  sides:
    | Iterable<Drawable | Panel>
    | { readonly name?: string; readonly lhs: Drawable; readonly rhs: Drawable },
): Figure {
  const isRule = typeof sides === "object" && sides !== null && "lhs" in sides;
  const panels = panelsOf(isRule ? [sides.lhs, { diagram: sides.rhs, by: sides.name }] : sides);
  return {
    kind: "figure",
    panels: panels.map((panel, i) => ({ ...panel, sign: panel.sign ?? (i > 0 ? "=" : undefined) })),
  };
}

/** Diagrams beside each other. Those that a `sign` joins are an equation, so several equations can be given by their panels. */
export function sideBySide(diagrams: Iterable<Drawable | Panel>): Figure {
  return { kind: "figure", panels: panelsOf(diagrams) };
}

function haveOneType(panels: readonly Panel[]): boolean {
  return panels.every(
    ({ diagram }) => diagram.kind !== "schematic" && sameType(diagram, panels[0].diagram as Har),
  );
}

/** A run of panels that signs join, by their places in the figure. */
export interface Chain {
  readonly places: readonly number[];
  /** Whether they have their boundaries in the same places. */
  readonly isAligned: boolean;
}

export function chainsOf({ panels }: Figure): Chain[] {
  const chains: number[][] = [];
  for (const [i, { sign }] of panels.entries())
    if (i > 0 && sign !== undefined) chains[chains.length - 1].push(i);
    else chains.push([i]);
  return chains.map((places) => ({
    places,
    isAligned: places.length > 1 && haveOneType(places.map((i) => panels[i])),
  }));
}

export function figureOf(subject: Drawable | Figure): Figure {
  return subject?.kind === "figure" ? subject : sideBySide([subject]);
}

/** In a few words, for a title. */
export function describeFigure({ panels }: Figure): string {
  const described = panels.map(({ diagram, sign, by }) => {
    const what =
      diagram.kind === "schematic"
        ? `circuit ${diagram.name ?? ""}`.trim()
        : `diagram ${showType(diagram)}`;
    return `${sign ?? ""}${by ? ` (by ${by})` : ""} ${what}`.trim();
  });
  return described.join(" ").replace(/^./, (letter) => letter.toUpperCase());
}
