import { HarpstringError, type Ob } from "@harpstring/har";
import { dataText, normalOb, sortsOf, widthOf } from "@harpstring/har/internal";
import { blockSwap } from "@harpstring/sparse";
import { fromHar } from "../from-har/from-har.js";
import { type Leaf, requireTerm, type Term } from "../term.js";
import { requireExpandable } from "../walk.js";
import { RESERVED } from "./atoms.js";
import { isName } from "./lexer.js";
import { isRedistributor, printSort, printType } from "./types.js";

/** Up to this many wires are spelled out, as Chyp needs; more are counted, which keeps the text linear. */
const SPELLED_OUT = 8;

/** The longest string that every engine we run on can hold. */
const LONGEST_TEXT = 2 ** 29 - 24;

/**
 * The text of a term, which `parseTerm` reads back. An embedded diagram is written out. O(length).
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { gen, printTerm, seq, swap } from "harpstring/syntax";
 * console.log(printTerm(seq(swap(1, 1), gen(generator("m", 2, 1))))); // sw ; m
 */
export function printTerm(root: Term): string {
  requireTerm(root);
  requireExpandable(root, 2 ** 27);
  const pieces: string[] = [];
  const texts = new Map<Leaf, string>();
  const pending: (Term | string)[] = [root];
  let length = 0;
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === "string") {
      length += item.length;
      if (length > LONGEST_TEXT)
        throw new HarpstringError("TOO_LARGE", "The text is too long for one string.");
      pieces.push(item);
    } else if (item.shape === "seq") pending.push(item.right, " ; ", item.left);
    else if (item.shape === "par") pending.push(...factor(item.right), " * ", ...factor(item.left));
    else if (item.shape.is === "diagram") pending.push(spelledOut(item));
    else {
      if (!texts.has(item.shape)) texts.set(item.shape, printLeaf(item.shape));
      pending.push(texts.get(item.shape) as string);
    }
  }
  return pieces.join("");
}

function spelledOut(t: Term): Term {
  return typeof t.shape === "object" && t.shape.is === "diagram" ? fromHar(t.shape.diagram) : t;
}

/** In reverse, for the stack. */
function factor(t: Term): (Term | string)[] {
  const term = spelledOut(t);
  return term.shape === "seq" ? [")", term, "("] : [term];
}

function printLeaf(leaf: Exclude<Leaf, { is: "diagram" }>): string {
  if (leaf.is === "generator") {
    const { name, data } = leaf.generator;
    if (data === undefined && isRedistributor(leaf.generator)) return name;
    const word = isName(name) && !RESERVED.includes(name) ? name : JSON.stringify(name);
    return data === undefined ? word : `${word}(${dataText(data)})`;
  }
  const { dom } = leaf;
  const width = widthOf(dom);
  if (leaf.is === "identity" || width < 2) return printIdentity(dom);
  if (leaf.is === "swap" && width > SPELLED_OUT) {
    const part = (from: number, to: number): string =>
      printType(typeof dom === "number" ? to - from : normalOb(dom.slice(from, to)));
    return `sw[${part(0, leaf.split)} | ${part(leaf.split, width)}]`;
  }
  const order = (leaf.is === "swap" ? blockSwap(leaf.split, width - leaf.split) : leaf.order).join(
    ", ",
  );
  return `sw${typeof dom === "number" ? "" : `[${printType(dom)}]`}${order === "1, 0" ? "" : `[${order}]`}`;
}

function printIdentity(ob: Ob): string {
  if (widthOf(ob) === 0) return "id0";
  if (widthOf(ob) > SPELLED_OUT) return `id[${printType(ob)}]`;
  return sortsOf(ob)
    .map((sort) => (sort === null ? "id" : `id[${printSort(sort)}]`))
    .join(" * ");
}
