// The data of a generator: a JSON value. Two are the same if their texts are, with keys in sorted order.

import { HarpstringError } from "@harpstring/sparse";
import { describe } from "@harpstring/sparse/internal";
import { Sha256 } from "./equality/sha256.js";

/** Under this key, a frozen array or object that `frozenData` gave keeps its text. */
const TEXT = Symbol.for("harpstring.dataText");

/** A value that holds another many times over can have a text far larger than itself. */
const LONGEST_TEXT = 2 ** 26;

/** V8 hashes a longer string by its length alone, so a `Map` of such keys takes quadratic time. */
const LONGEST_KEY = 2 ** 14 - 1;

/** A copy of a JSON value that nobody can change. Anything else is refused. O(1) for a number or an earlier result, else O(text). */
export function frozenData(value: unknown): unknown {
  if (typeof value === "string" || Number.isFinite(value) || knownText(value)) return value;
  const text = dataText(value);
  if (!isContainer(value)) return value;
  const copy: object = Object.defineProperty(JSON.parse(text), TEXT, { value: text });
  const pending = [copy];
  for (let part = pending.pop(); part; part = pending.pop())
    for (const item of Object.values(Object.freeze(part)))
      if (isContainer(item)) pending.push(item);
  return copy;
}

/** Whether two results of `frozenData` are the same value. Either may be undefined. */
export function sameData(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isContainer(a) && isContainer(b) && dataText(a) === dataText(b));
}

/** A key for a `Map`, which equal data share and no others do. Numbers are quicker as they are, but a `Map` takes −0 for 0. */
export function dataKey(data: unknown): number | string {
  if (typeof data === "number" && data !== 0) return data;
  const text = dataText(data);
  if (text.length <= LONGEST_KEY) return text;
  const hash = new Sha256();
  hash.addText(text);
  return `#${hash.hex()}`;
}

/** A number's JSON. JavaScript would write −0 as 0, and a large float as an integer that other readers take for exact. */
function numberText(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  const isLargeFloat = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isLargeFloat ? value.toExponential() : String(value);
}

/** An array or object that is being written. */
interface Open {
  readonly container: Readonly<Record<string, unknown>>;
  /** Null for an array. */
  readonly keys: readonly string[] | null;
  readonly length: number;
  written: number;
}

/** The one JSON text of a value: no spaces, and keys in sorted order. Refuses what is not JSON, and says where it is. */
export function dataText(data: unknown): string {
  if (Number.isFinite(data)) return numberText(data as number);
  const known = knownText(data);
  if (known) return known;

  const path: Open[] = [];
  const onPath = new Set<unknown>();
  let text = "";
  for (let value = data; ; ) {
    if (!isContainer(value)) text += scalarText(value) ?? refuse(path, describe(value));
    else if (onPath.has(value)) refuse(path, "a value that contains it");
    else {
      path.push(opened(value, path));
      onPath.add(value);
      text += Array.isArray(value) ? "[" : "{";
    }
    if (text.length > LONGEST_TEXT)
      throw new HarpstringError(
        "TOO_LARGE",
        "A generator's data has up to 2^26 characters of JSON.",
      );

    let open = path.at(-1);
    for (; open && open.written === open.length; open = path.at(-1)) {
      text += open.keys ? "}" : "]";
      onPath.delete(open.container);
      path.pop();
    }
    if (!open) return text;
    const key = open.keys?.[open.written] ?? open.written;
    text += (open.written++ > 0 ? "," : "") + (open.keys ? `${JSON.stringify(key)}:` : "");
    value = open.container[key];
  }
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function knownText(value: unknown): string | false {
  return isContainer(value) && Object.hasOwn(value, TEXT) && (value as { [TEXT]: string })[TEXT];
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? numberText(value) : undefined;
  const isScalar = value === null || typeof value === "string" || typeof value === "boolean";
  return isScalar ? JSON.stringify(value) : undefined;
}

function opened(value: object, path: readonly Open[]): Open {
  const container = value as Open["container"];
  const keys = Object.keys(value);
  const hasSymbols = Object.getOwnPropertySymbols({ ...value }).length > 0;
  if (hasSymbols) refuse(path, "an object with a symbol for a key");
  if (Array.isArray(value)) {
    if (keys.length > value.length) refuse(path, "an array with named fields");
    return { container, keys: null, length: value.length, written: 0 };
  }
  // Another realm, such as a test runner's, has its own `Object.prototype`.
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype))
    refuse(path, `an instance of ${prototype.constructor?.name || "a class"}`);
  return { container, keys: keys.sort(), length: keys.length, written: 0 };
}

function refuse(path: readonly Open[], what: string): never {
  const steps = path.map(
    ({ keys, written }) => `[${describe(keys?.[written - 1] ?? written - 1)}]`,
  );
  const place = steps.length > 8 ? [...steps.slice(0, 4), "…", ...steps.slice(-4)] : steps;
  throw new HarpstringError(
    "INVALID_ARGUMENT",
    `A generator's data must be JSON, but data${place.join("")} is ${what}.`,
  );
}
