import { type Generator, generator } from "@harpstring/har";
import { sameType, showGenerator, showType, type Typed } from "@harpstring/har/internal";
import { gen, type Term, toHar } from "@harpstring/syntax";
import { closeTerms, parseData, parseType, requireExpandable } from "@harpstring/syntax/internal";
import { type Rule, rule } from "../rule.js";
import { requireEndOfDeclaration } from "./boundaries.js";
import { LARGEST_TERM } from "./limits.js";
import { lookUp, requireNew } from "./names.js";
import type { Reader } from "./reader.js";
import { readTerm } from "./terms.js";

/** gen name [data] : type -> type ["fill" ["text"]] */
export function readGen(reader: Reader): void {
  const { start } = reader;
  const name = reader.newName();
  const data = reader.at("(") ? parseData(reader) : undefined;
  reader.expect(":");
  const dom = parseType(reader);
  reader.expect("->");
  const cod = parseType(reader);
  if (data === undefined) declare(reader, name, { dom, cod }, start, "a colour");
  else declareMember(reader, generator(name, dom, cod, data), start);
}

/** A generator with data. Its colours are those of its whole family. */
function declareMember(reader: Reader, g: Generator, offset: number): void {
  const { members, colours } = reader.context;
  const [fill, text] = [readColour(reader), readColour(reader)];
  requireEndOfDeclaration(reader, "a colour");
  const known = members.get(g) ?? gen(g);
  requireExpandable(known, LARGEST_TERM);
  if (!sameType(known, g)) {
    throw reader.source.error(
      "TYPE_MISMATCH",
      `The generator ${showGenerator(g)} is redeclared with type ${showType(g)}, but has type ${showType(known)} already.`,
      offset,
    );
  }
  members.set(g, known);
  if (fill) colours.set(g.name, { fill, ...(text && { text }) });
}

/** let name = term */
export function readLet(reader: Reader): void {
  readBinding(reader, reader.prefix, () => requireEndOfDeclaration(reader, '";", "*"'));
}

/** name = term, which goes into the namespace `prefix` unless `requireEnd` throws after it. */
export function readBinding(reader: Reader, prefix: string, requireEnd: () => void): void {
  const { terms, generators } = reader.context;
  const { start } = reader;
  const name = reader.newName(prefix);
  requireNew(reader, terms, generators.has(name) ? "generator" : "term", name, start);
  reader.expect("=");
  const term = orUnusable(terms, name, () => {
    const open = readTerm(reader);
    const [closed] = closeTerms([open]);
    requireEnd();
    return { open: open.body, closed };
  });
  terms.set(name, term);
}

/** def name = term ["fill" ["text"]] */
export function readDef(reader: Reader): void {
  const { context, start } = reader;
  const name = reader.newName();
  requireNew(reader, context.facts, "rule", `${name}_def`, start);
  reader.expect("=");
  // A definition assumes nothing only if no earlier term, nor its own body, can hold its generator.
  // `rd[…]` is a generator that needs no declaration, and a quoted name can spell it.
  const isFresh = !context.terms.has(name) && !name.startsWith("rd[");
  const equation = orUnusable(context.facts, `${name}_def`, () => {
    const [body] = closeTerms([readTerm(reader)], context.terms.get(name)?.closed);
    const head = declare(reader, name, body, start, '";", "*", a colour');
    return rule(`${name}_def`, toHar(head), toHar(body));
  });
  if (isFresh) context.addFact({ rule: equation, origin: "def", unproved: [], axioms: [] });
  else context.addAxiom(equation, "def");
}

/** rule name : term = term */
export function readRule(reader: Reader): void {
  const { context, start } = reader;
  const name = reader.newName();
  requireNew(reader, context.facts, "rule", name, start);
  const equation = orUnusable(context.facts, name, () => {
    const read = readEquation(reader, name);
    requireEndOfDeclaration(reader, '";", "*"');
    return read;
  });
  context.addAxiom(equation, "rule");
}

/** : term = term */
export function readEquation(reader: Reader, name: string): Rule {
  reader.expect(":");
  const left = readTerm(reader);
  reader.expectEquals();
  const [lhs, rhs] = closeTerms([left, readTerm(reader)]).map((side) => toHar(side));
  return rule(name, lhs, rhs);
}

/** show name */
export function readShow(reader: Reader): void {
  const { start } = reader;
  const name = reader.name("a rule");
  if (name !== "refl")
    reader.statement.name = lookUp(reader, reader.context.facts, "rule", name, start).rule.name;
}

/** Runs `read`. If that fails, it enters the name as null. */
function orUnusable<T>(table: Map<string, unknown>, name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    table.set(name, null);
    throw error;
  }
}

/**
 * Reads the colours that end a `gen` or `def`. Gives a new generator; or, if the name has a term
 * already, that term, which must have this type. `more` says what could continue the statement.
 */
function declare(reader: Reader, name: string, type: Typed, offset: number, more: string): Term {
  const { terms, generators, colours } = reader.context;
  const [fill, text] = [readColour(reader), readColour(reader)];
  requireEndOfDeclaration(reader, more);
  if (terms.has(name)) return redeclare(reader, name, type, offset);
  const term = gen(generator(name, type.dom, type.cod));
  requireExpandable(term, LARGEST_TERM);
  terms.set(name, { open: term, closed: term });
  generators.add(name);
  if (fill) colours.set(name, { fill, ...(text && { text }) });
  return term;
}

function redeclare(reader: Reader, name: string, type: Typed, offset: number): Term {
  const { source, prefix } = reader;
  const { terms, generators, errors } = reader.context;
  const { open, closed } = lookUp(reader, terms, "term", name.slice(prefix.length), offset);
  if (sameType(closed, type)) return closed;
  try {
    // It may have bare wires that can take these sorts.
    const whole = { body: open, source, atoms: [open], places: [0], offsets: [offset] };
    return closeTerms([whole], type)[0];
  } catch (error) {
    if ((error as { code?: string }).code !== "TYPE_MISMATCH") throw error;
    errors.redeclared.add(name);
    throw source.error(
      "TYPE_MISMATCH",
      `The ${generators.has(name) ? "generator" : "term"} ${JSON.stringify(name)} is redeclared with type ${showType(type)}, but has type ${showType(closed)} already.`,
      offset,
    );
  }
}

function readColour(reader: Reader): string | undefined {
  if (reader.kind !== "string") return undefined;
  if (!/^"[0-9a-f]{6}"$/i.test(reader.text)) throw reader.unexpected("a colour of six hex digits");
  return `#${reader.name()}`;
}
