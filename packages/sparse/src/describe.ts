const LONGEST = 60;
const MOST_ITEMS = 6;

/** Any value in a few words, for a message about a wrong argument. It runs none of the value's methods. */
export function describe(value: unknown): string {
  if (!Array.isArray(value)) return briefly(value);
  return `[${listed(value, briefly)}]`;
}

function briefly(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";

  // The values of the layers above say what they are in `kind`.
  const { kind, name } = value as { kind?: unknown; name?: unknown };
  if (kind === "har") return "a diagram";
  if (kind === "term" || kind === "hypergraph" || kind === "signal") return `a ${kind}`;
  if (kind === "generator" && typeof name === "string") return `the generator ${quoted(name)}`;

  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (tag !== "Object") return `${/^[AEIO]/.test(tag) ? "an" : "a"} ${tag}`;
  const keys = Object.keys(value);
  return keys.length > 0 ? `an object with ${listed(keys, quoted)}` : "an empty object";
}

function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
}

function listed<T>(items: readonly T[], show: (item: T) => string): string {
  const shown = Array.from(items.slice(0, MOST_ITEMS), show).join(", ");
  return items.length > MOST_ITEMS ? `${shown}, …` : shown;
}
