// An object made by hand, such as `{ ...generator("const", 0, 1), value: 3 }`, may have fields of the
// user's own. They are no part of its identity, so a diagram keeps just one of two such look-alikes.
import { HarpstringError } from "@harpstring/sparse";
import { describe } from "@harpstring/sparse/internal";
import { dataText } from "./data.js";
import { type Generator, handMadeOf, sameGenerator } from "./generator.js";
import { labelClash, showGenerator } from "./messages.js";

const STANDARD_FIELDS = ["kind", "name", "dom", "cod", "arity", "coarity"];

/**
 * Of two checked generators with one name and equal data, the one that can stand for both: `g`, unless only `h` has
 * fields of its own. One with none is how rules and stored diagrams refer to the other. Any other difference is refused.
 */
export function representative(g: Generator, h: Generator): Generator {
  if (g === h) return g;
  if (!sameGenerator(g, h)) throw labelClash(g, h);
  if (!handMadeOf(h)) return g;
  const [these, those] = [ownFields(g), ownFields(h)];
  if (those.size === 0) return g;
  if (these.size === 0) return h;
  const field = [...these.keys(), ...those.keys()].find(
    (key) => !sameValue(these.get(key), those.get(key)),
  );
  if (field === undefined) return g;
  throw new HarpstringError(
    "LABEL_CLASH",
    `Two generators ${showGenerator(g)} differ only in the field ${describe(field)}, which a diagram does not tell apart. Use one object for both, or pass what differs as data: generator(name, dom, cod, data).`,
  );
}

/** A getter of its class counts too, since it may show a private field. */
function ownFields(checked: Generator): Map<string, unknown> {
  const handMade = handMadeOf(checked);
  if (!handMade) return new Map();
  const data = checked.data === undefined ? handMade.data : undefined;
  const fields = new Map<string, unknown>(Object.entries({ ...checked, data }));
  const inherited = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(handMade) ?? {});
  for (const [key, { get }] of Object.entries(inherited))
    if (get && key !== "__proto__" && key !== "data") fields.set(key, get.call(handMade));
  for (const [key, value] of fields)
    if (value === undefined || STANDARD_FIELDS.includes(key)) fields.delete(key);
  return fields;
}

function sameValue(a: unknown, b: unknown): boolean {
  try {
    return Object.is(a, b) || dataText(a) === dataText(b);
  } catch {
    return false;
  }
}
