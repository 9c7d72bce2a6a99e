// The values of `draw`'s flags.
import type { Style } from "@harpstring/draw";
import { InvalidArgumentError } from "commander";

/** What `--style` and `--label` say, by generator name. */
export type Styles = ReadonlyMap<string, Style>;

function split(text: string, example: string): [string, string] {
  const at = text.indexOf("=", 1);
  if (at < 0) throw new InvalidArgumentError(`Expected something like ${example}.`);
  return [text.slice(0, at), text.slice(at + 1)];
}

/** NAME,NAME=SHAPE,#FILL, where either of the last two may be left out. */
export function addStyle(text: string, styles: Styles = new Map()): Styles {
  const [names, words] = split(text, "m,u=dot,#fff");
  const style = Object.fromEntries(
    words.split(",").map((word) => [word.trim().startsWith("#") ? "fill" : "shape", word.trim()]),
  );
  return new Map([
    ...styles,
    ...names
      .split(",")
      .map((name) => [name.trim(), { ...styles.get(name.trim()), ...style }] as const),
  ]);
}

/** NAME=TEXT. Outside dollar signs, where it could start a command of TeX, \n starts a new line. */
export function addLabel(text: string, styles: Styles = new Map()): Styles {
  const [name, given] = split(text, "'m=$\\mu$'");
  return new Map([
    ...styles,
    [name, { label: given.replace(/(\$[^$]*\$)|\\n/g, (_, math) => math ?? "\n") }],
  ]);
}

/** "auto", or SORT=#COLOUR,… */
export function sortColours(text: string): "auto" | Record<string, string> {
  return text === "auto"
    ? text
    : Object.fromEntries(
        text.split(",").map((pair) => split(pair.trim(), "auto, or A=#c00,B=#06c")),
      );
}

const PIXELS: Readonly<Record<string, number>> = {
  px: 1,
  pt: 96 / 72.27,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

/** In CSS pixels. */
export function length(text: string): number {
  const [, number, unit = "px"] = /^(\d*\.?\d+)(px|pt|mm|cm|in)?$/.exec(text) ?? [];
  if (Number(number) > 0) return Number(number) * PIXELS[unit];
  throw new InvalidArgumentError("Expected a length, such as 600, 12cm or 345pt.");
}
