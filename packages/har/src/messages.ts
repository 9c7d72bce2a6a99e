import { HarpstringError } from "@harpstring/sparse";
import { dataText } from "./data.js";
import type { Generator } from "./generator.js";
import { firstDifference, type Ob, type Sort, sortAt, type Typed, widthOf } from "./ob.js";

const SHOWN_SORTS = 8;

/** A sort, for a message. O(1). */
export function showSort(sort: Sort): string {
  return sort ?? "plain";
}

function showOb(ob: Ob): string {
  if (typeof ob === "number") return String(ob);
  const more = ob.length > SHOWN_SORTS ? `, … ${ob.length} wires` : "";
  return `[${ob.slice(0, SHOWN_SORTS).map(showSort).join(", ")}${more}]`;
}

/** A type, for a message, with long lists cut short. O(1) past reading `dom` and `cod`. */
export function showType({ dom, cod }: Typed): string {
  return `${showOb(dom)} → ${showOb(cod)}`;
}

/** The error for f ; g: both types, and the first wire that differs. O(width). */
export function compositionError(f: Typed, g: Typed, where = ""): HarpstringError {
  const { cod } = f;
  const { dom } = g;
  const wire = firstDifference(cod, dom);
  const at = (ob: Ob): string => (wire < widthOf(ob) ? showSort(sortAt(ob, wire)) : "missing");
  return new HarpstringError(
    "TYPE_MISMATCH",
    `Cannot compose ${showType(f)} with ${showType(g)}${where}: wire ${wire} is ${at(cod)} on the left but ${at(dom)} on the right.`,
  );
}

const SHOWN_DATA = 40;

/** What follows a generator's name: nothing, or its data in brackets, cut short if it is long. */
export function showData({ data }: Pick<Generator, "data">): string {
  if (data === undefined) return "";
  const text = dataText(data);
  // A character outside the basic plane takes two places, and must not be cut in half.
  const start = text.slice(0, SHOWN_DATA).replace(/\p{Cs}$/u, "");
  return `(${start}${start === text ? "" : "…"})`;
}

/** A checked generator, for a message. */
export function showGenerator(g: Pick<Generator, "name" | "data">): string {
  return JSON.stringify(g.name) + showData(g);
}

/** The error for one name, with equal data or none, and two types. O(1). */
export function labelClash(g: Generator, h: Generator): HarpstringError {
  return new HarpstringError(
    "LABEL_CLASH",
    `The generator ${showGenerator(g)} has two types: ${showType(g)} and ${showType(h)}. Generators of one name and different types must differ in their data.`,
  );
}
