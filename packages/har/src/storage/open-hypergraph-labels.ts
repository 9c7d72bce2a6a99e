// The crate's labels are any JSON, and ours are names. A string is its own name; any other label is
// named by its JSON text; and so that the two cannot meet, a string that reads as such a name is quoted.
//
// The name "null" is the string "null", and JavaScript writes −0 as 0 and a large float as an integer.
// So the text of those labels gets a mark in front.
//
// A generator with data has a label of its own shape: { "harpstring": { "name": …, "data": … } }.

import { dataText, frozenData } from "../data.js";
import type { Generator } from "../generator.js";
import { expected } from "./json-values.js";

const MARK = "json:";

/** JSON text that keeps every float a float. Throws a RangeError if the label is too deep, or has a number past the largest. */
function textOf(label: unknown): string {
  if (typeof label === "number" && !Number.isFinite(label)) throw new RangeError();
  if (typeof label === "number") return dataText(label);
  if (typeof label !== "object" || label === null) return JSON.stringify(label);
  if (Array.isArray(label)) return `[${label.map(textOf).join(",")}]`;
  return `{${Object.entries(label)
    .map(([key, value]) => `${JSON.stringify(key)}:${textOf(value)}`)
    .join(",")}}`;
}

function structuredName(label: unknown): string {
  const text = textOf(label);
  return label === null || text !== JSON.stringify(label) ? MARK + text : text;
}

/** Whether a name is that of a label other than the string that it spells. */
function isStructured(name: string): boolean {
  for (let text = name; /^([[{"\dtf-]|json:)/.test(text); ) {
    let value: unknown;
    try {
      value = JSON.parse(text.startsWith(MARK) ? text.slice(MARK.length) : text);
      if (structuredName(value) !== text || withData(value)) break;
    } catch {
      break;
    }
    if (typeof value !== "string") return true;
    text = value;
  }
  return false;
}

export function nameOfLabel(label: unknown, path: string): string {
  if (typeof label === "string" && !isStructured(label)) return label;
  try {
    return structuredName(label);
  } catch {
    return expected("a label of modest depth, with finite numbers", path);
  }
}

/** The JSON text of the label with this name. */
export function labelText(name: string): string {
  if (!isStructured(name)) return JSON.stringify(name);
  return name.startsWith(MARK) ? name.slice(MARK.length) : name;
}

/** The JSON text of the label of a generator with data. */
export function labelWithData({ name, data }: Generator): string {
  return `{"harpstring":{"name":${JSON.stringify(name)},"data":${dataText(data)}}}`;
}

function withData(label: unknown): Pick<Generator, "name" | "data"> | null {
  const inner = (label as { harpstring?: Record<string, unknown> } | null)?.harpstring;
  if (typeof inner?.name !== "string" || inner.data === undefined) return null;
  const hasOthers = Object.keys(label as object).length > 1 || Object.keys(inner).length > 2;
  return hasOthers ? null : { name: inner.name, data: inner.data };
}

/** The name and data of the generator with this edge label. */
export function identityOfLabel(label: unknown, path: string): Pick<Generator, "name" | "data"> {
  const found = withData(label);
  return found
    ? { name: found.name, data: frozenData(found.data) }
    : { name: nameOfLabel(label, path) };
}

/** Refuses JSON text with an integer that would lose digits as it is parsed. A float of any size is fine. */
export function requireSafeIntegers(text: string): void {
  if (!/\d{16}/.test(text)) return;
  for (const [token] of text.replace(/\\./g, "").matchAll(/"[^"]*"|[-\d][\d.eE+-]*/g)) {
    if (/^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)))
      expected("an integer below 2^53", `the number ${token.slice(0, 40)}`);
  }
}
