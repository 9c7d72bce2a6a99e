// Reading untrusted JSON. Each check names the path of the value that fails it.

import { HarpstringError } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { dataText } from "../data.js";
import { type Generator, generator } from "../generator.js";
import type { Ob, Sort } from "../ob.js";

export function parseJson(text: string): unknown {
  if (typeof text !== "string") throw wrongArgument("JSON text, as a string", text);
  const json = text.replace(/^\ufeff/, "");
  try {
    return JSON.parse(json);
  } catch (error) {
    // Engines give the place only in the message, and not for every fault.
    const { message } = error as Error;
    const offset = /end of (JSON|data)/i.test(message)
      ? json.length
      : Number(/position (\d+)/.exec(message)?.[1] ?? -1);
    const lines = json.slice(0, Math.max(offset, 0)).split("\n");
    const position =
      offset < 0 ? undefined : { line: lines.length, column: lines[lines.length - 1].length + 1 };
    throw new HarpstringError(
      "SYNTAX_ERROR",
      `This is not valid JSON: ${message.replace(/\s+/g, " ")}`,
      position,
    );
  }
}

export function requireVersion(version: unknown, newest: number): void {
  if (Number.isInteger(version) && Number(version) >= 1 && Number(version) <= newest) return;
  const advice = Number(version) > newest ? "; it needs a newer Harpstring" : "";
  throw new HarpstringError(
    "UNSUPPORTED_VERSION",
    `The file has format version ${JSON.stringify(version)}, but this release reads up to version ${newest}${advice}.`,
  );
}

export function expected(what: string, path: string): never {
  throw new HarpstringError("SYNTAX_ERROR", `Expected ${what} at ${path}.`);
}

export function objectAt(value: unknown, path: string): Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : expected("an object", path);
}

export function listAt(value: unknown, path: string): unknown[] {
  return Array.isArray(value) ? value : expected("a list", path);
}

/** A list of numbers below `limit`. */
export function indicesAt(value: unknown, limit: number, path: string): number[] {
  const list = listAt(value, path);
  const bad = list.findIndex((x) => !(typeof x === "number" && x >>> 0 === x && x < limit));
  return bad < 0
    ? (list as number[])
    : expected(`a whole number below ${limit}`, `${path}[${bad}]`);
}

export function obAt(value: unknown, path: string): Ob {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return value;
  if (Array.isArray(value) && value.every((sort) => sort === null || typeof sort === "string"))
    return value as Sort[];
  return expected("a count or a list of sorts", path);
}

/** A generator's JSON text. */
export function generatorToJson({ name, dom, cod, data }: Generator): string {
  const text = JSON.stringify({ name, dom, cod });
  return data === undefined ? text : `${text.slice(0, -1)},"data":${dataText(data)}}`;
}

/** Version 1 of each format has no data, and passes over a field of that name. */
export function generatorFromJson(value: unknown, path: string, version: number): Generator {
  const { name, dom, cod, data } = objectAt(value, path);
  if (typeof name !== "string") expected("a string", `${path}.name`);
  const type = [obAt(dom, `${path}.dom`), obAt(cod, `${path}.cod`)] as const;
  return generator(name, ...type, version > 1 ? data : undefined);
}

/** Refuses a diagram whose text would not fit in one string. */
export function requireFitsJson(size: number): void {
  if (size <= 2 ** 23) return;
  throw new HarpstringError(
    "TOO_LARGE",
    `JSON holds up to 2^23 nodes, not ${size}; use serialize and .hstr.`,
  );
}

/** What to tell someone who has given a hypergraph to a reader of diagrams. */
export function otherReader(name: string): string {
  return ` It opens with ${name} of the hypergraph package.`;
}
