// atom = "id0" | "id" ["[" type "]"]
//      | "sw" ["[" type "]"] ["[" index ("," index)* "]"] | "sw" "[" type "|" type "]"
//      | "rd" ["[" name "]"] "[" size ("," size)* "to" size ("," size)* "]"
//      | (name | quoted) [data]

import type { Ob } from "@harpstring/har";
import { widthOf } from "@harpstring/har/internal";
import { invertPermutation } from "@harpstring/sparse";
import { gen } from "../constructors.js";
import type { Term } from "../term.js";
import { identityLeaf, permutationLeaf, swapLeaf } from "../unchecked.js";
import { parseData } from "./data.js";
import type { Lexer } from "./lexer.js";
import { parseCount, parseType, redistributor, sum } from "./types.js";

/** Gives the term that a name stands for, or throws an error at `offset`. */
export type Resolver = (name: string, offset: number) => Term;

/** Gives the term of the generator with this name and data, or throws an error at `offset`. */
export type MemberResolver = (name: string, data: unknown, offset: number) => Term;

/** The words that are not names unless quoted. */
export const RESERVED: readonly string[] = ["id", "id0", "sw", "rd"];

export class AtomReader {
  /** Bare wires by their counts, since a large term repeats the same few. */
  private readonly shared = new Map<number, Term>();

  constructor(
    private readonly lexer: Lexer,
    private readonly resolve: Resolver,
    private readonly resolveMember?: MemberResolver,
  ) {}

  read(): Term {
    const { lexer } = this;
    const { start } = lexer;
    if (lexer.accept("id0")) return this.identity(0);
    if (lexer.accept("id")) return lexer.accept("[") ? this.typedIdentity() : this.identity(1);
    if (lexer.accept("sw")) return lexer.accept("[") ? this.permutation(start) : this.swap(1, 1);
    const isWord = lexer.at("rd");
    const name = lexer.name("a term");
    if (isWord && lexer.accept("[")) return this.redistribution(start);
    if (this.resolveMember && lexer.at("("))
      return this.resolveMember(name, parseData(lexer), start);
    return this.resolve(name, start);
  }

  private identity(count: number): Term {
    return this.shared.get(count) ?? this.share(count, identityLeaf(count, true));
  }

  private swap(a: number, b: number): Term {
    if (a !== 1) return swapLeaf(a, b, true);
    return this.shared.get(~b) ?? this.share(~b, swapLeaf(1, b, true));
  }

  private share(key: number, t: Term): Term {
    this.shared.set(key, t);
    return t;
  }

  private typedIdentity(): Term {
    const t =
      this.lexer.kind === "number"
        ? this.identity(parseCount(this.lexer))
        : identityLeaf(parseType(this.lexer), false);
    this.lexer.expect("]");
    return t;
  }

  private permutation(start: number): Term {
    const { lexer } = this;
    let counted = lexer.kind === "number";
    const first = parseType(lexer);
    if (lexer.accept("|")) {
      counted &&= lexer.kind === "number";
      const second = parseType(lexer);
      lexer.expect("]");
      return counted ? this.swap(widthOf(first), widthOf(second)) : swapLeaf(first, second, false);
    }

    const bare = counted && (first === 0 || lexer.at(","));
    let order = bare ? [widthOf(first), ...(lexer.accept(",") ? this.counts() : [])] : [1, 0];
    lexer.expect("]");
    if (!bare && lexer.accept("[")) {
      order = this.counts();
      lexer.expect("]");
    }
    const dom: Ob = bare ? order.length : first;
    try {
      invertPermutation(order, widthOf(dom));
    } catch (error) {
      throw lexer.source.error("INVALID_PERMUTATION", (error as Error).message, start);
    }
    return permutationLeaf(Uint32Array.from(order), dom, bare);
  }

  private redistribution(start: number): Term {
    const { lexer } = this;
    const named = lexer.kind === "name";
    const name = named ? lexer.next() : "u";
    for (const symbol of named ? ["]", "["] : []) lexer.expect(symbol);
    const from = this.counts();
    lexer.expect("to");
    const to = this.counts();
    lexer.expect("]");
    if (name === "None") return this.identity(0);
    if (sum(from) !== sum(to)) {
      throw lexer.source.error(
        "TYPE_MISMATCH",
        `The sizes add up to ${sum(from)} on the left but ${sum(to)} on the right.`,
        start,
      );
    }
    return gen(redistributor(name, from, to));
  }

  private counts(): number[] {
    const counts = [parseCount(this.lexer)];
    while (this.lexer.accept(",")) counts.push(parseCount(this.lexer));
    return counts;
  }
}
