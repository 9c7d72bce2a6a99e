// An object made by hand, such as `{ ...generator("const", 0, 1), value: 3 }`, may have fields of the
// user's own. They are no part of its identity, so a diagram keeps just one of two such look-alikes.
import { HarpstringError } from "@harpstring/sparse";
import { describe } from "@harpstring/sparse/internal";
import { dataText } from "./data.js";
import { type Generator, handMadeOf, sameGenerator } from "./generator.js";
import { labelClash, showGenerator } from "./messages.js";

const STANDARD_FIELDS = ["kind", "name", "dom", "cod", "arity", "coarity"];

/**
 * Refuses two checked generators with one name and equal data, unless either can stand for the
 * other. One with no fields of its own can: it is how rules and stored diagrams refer to the other.
 */
export function requireInterchangeable(g: Generator, h: Generator): void {
  if (g === h) return;
  if (!sameGenerator(g, h)) throw labelClash(g, h);
  const [a, b] = [handMadeOf(g), handMadeOf(h)];
  if (!a || !b) return;
  const [these, those] = [ownFields(g, a), ownFields(h, b)];
  if (these.size === 0 || those.size === 0) return;
  const field = [...these.keys(), ...those.keys()].find(
    (key) => !sameValue(these.get(key), those.get(key)),
  );
  if (field === undefined) return;
  throw new HarpstringError(
    "LABEL_CLASH",
    `Two generators ${showGenerator(g)} differ only in the field ${describe(field)}, which a diagram does not tell apart. Pass what differs as data: generator(name, dom, cod, data).`,
  );
}

function ownFields(checked: Generator, handMade: Generator): Map<string, unknown> {
  const fields = new Map(
    Object.entries({ ...checked, data: checked.data === undefined ? handMade.data : undefined }),
  );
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
