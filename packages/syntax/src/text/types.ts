// type    = count | element ("*" element)*
// element = name ["^" size] | quoted
//
// `u` is the plain sort and `None` no wire. `A^7` is one wire, whose sort is named "A^7".
import { type Generator, generator, MAX_NODES, type Ob, type Sort } from "@harpstring/har";
import { normalOb, sortsOf } from "@harpstring/har/internal";
import { isName, type Lexer } from "./lexer.js";

function sized(name: string, size: number): Sort {
  return size !== 1 ? `${name}^${size}` : name === "u" ? null : name;
}

export function parseCount(lexer: Lexer): number {
  const { start } = lexer;
  const count = lexer.number();
  if (count > MAX_NODES)
    throw lexer.source.error("TOO_LARGE", `${count} is more than the limit of 2^30.`, start);
  return count;
}

/** Reads a type: a count, or sorts joined by `*`. O(length). */
export function parseType(lexer: Lexer): Ob {
  if (lexer.kind === "number") return parseCount(lexer);
  const sorts: Sort[] = [];
  do {
    const quoted = lexer.kind === "string";
    const name = lexer.name("a type");
    const size = !quoted && lexer.accept("^") ? parseCount(lexer) : 1;
    if (quoted || name !== "None") sorts.push(quoted ? name : sized(name, size));
  } while (lexer.accept("*"));
  return normalOb(sorts);
}

export function printSort(sort: Sort): string {
  if (sort === null) return "u";
  const [, name, size = "1"] = /^([^^]*)(?:\^(\d{1,9}))?$/.exec(sort) ?? ["", ""];
  return isName(name) && name !== "None" && sized(name, Number(size)) === sort
    ? sort
    : JSON.stringify(sort);
}

export function printType(ob: Ob): string {
  return typeof ob === "number" ? String(ob) : ob.map(printSort).join(" * ");
}

/** Chyp's `rd[A][2, 3 to 5]`, which regroups sized wires: a generator named by its own text. */
export function redistributor(
  name: string,
  from: readonly number[],
  to: readonly number[],
): Generator {
  const text = `rd${name === "u" ? "" : `[${name}]`}[${from.join(", ")} to ${to.join(", ")}]`;
  return generator(
    text,
    from.map((size) => sized(name, size)),
    to.map((size) => sized(name, size)),
  );
}

/** Whether the generator's name, read as text, gives the generator itself. */
export function isRedistributor(g: Generator): boolean {
  if (!g.name.startsWith("rd[") || g.arity === 0 || g.coarity === 0) return false;
  const [dom, cod] = [g.dom, g.cod].map((ob) =>
    sortsOf(ob).map((sort) => printSort(sort).split("^")),
  );
  const [[name]] = dom;
  const [from, to] = [dom, cod].map((side) => side.map(([, size = "1"]) => Number(size)));
  const sameSort = isName(name) && [...dom, ...cod].every(([other]) => other === name);
  return sameSort && sum(from) === sum(to) && redistributor(name, from, to).name === g.name;
}

export function sum(sizes: readonly number[]): number {
  return sizes.reduce((a, b) => a + b, 0);
}
