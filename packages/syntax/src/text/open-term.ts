// term  = layer (";" layer)*
// layer = factor ("*" factor)*
// factor = atom | "(" term ")"
import { compositionError } from "@harpstring/har/internal";
import type { Term } from "../term.js";
import { inParallel, inSeries } from "../unchecked.js";
import { AtomReader, type MemberResolver, type Resolver } from "./atoms.js";
import type { Lexer } from "./lexer.js";
import type { Source } from "./source.js";

/** A term as it was read: its wire counts agree, but its bare wires have no sorts yet. */
export interface OpenTerm {
  /** Fit to stand for a name in a later term. For any other use, pass through `closeTerms`. */
  readonly body: Term;
  readonly source: Source;
  /** Its atoms in order, with the first wire of each, and where each is in the text. */
  readonly atoms: readonly Term[];
  readonly places: readonly number[];
  readonly offsets: readonly number[];
}

/** What has been read between a bracket and the cursor. */
interface Group {
  /** Its first wire. */
  readonly at: number;
  layers: Term | null;
  factors: Term | null;
  /** The offset of its last ";". */
  joint: number;
}

/** Reads a term, up to the first token that cannot continue it. O(length). */
export function parseOpenTerm(lexer: Lexer, resolve: Resolver): OpenTerm {
  return parseTermWithData(lexer, resolve);
}

/** As `parseOpenTerm`, which is released; but with `resolveMember`, a name may be followed by data. */
export function parseTermWithData(
  lexer: Lexer,
  resolve: Resolver,
  resolveMember?: MemberResolver,
): OpenTerm {
  const reader = new AtomReader(lexer, resolve, resolveMember);
  const read = {
    source: lexer.source,
    atoms: [] as Term[],
    places: [] as number[],
    offsets: [] as number[],
  };
  const outer: Group[] = [];
  let group: Group = { at: 0, layers: null, factors: null, joint: 0 };

  for (;;) {
    const at: number = group.at + (group.factors?.coarity ?? 0);
    if (lexer.accept("(")) {
      outer.push(group);
      group = { at, layers: null, factors: null, joint: 0 };
      continue;
    }
    read.places.push(at);
    read.offsets.push(lexer.start);
    let factor = reader.read();
    read.atoms.push(factor);

    // The factor may end its layer, the layer its group, and the group is a factor in turn.
    for (;;) {
      group.factors = group.factors ? inParallel(group.factors, factor) : factor;
      if (lexer.accept("*")) break;
      factor = endLayer(group, group.factors, lexer.source);
      group.joint = lexer.start;
      if (lexer.accept(";")) break;
      const parent = outer.pop();
      if (!parent) return { body: factor, ...read };
      lexer.expect(")");
      group = parent;
    }
  }
}

function endLayer(group: Group, layer: Term, source: Source): Term {
  const { layers } = group;
  if (layers && layers.coarity !== layer.arity) {
    const [f, g] = [layers, layer].map(({ arity, coarity }) => ({ dom: arity, cod: coarity }));
    throw source.error("TYPE_MISMATCH", compositionError(f, g).message, group.joint);
  }
  group.factors = null;
  group.layers = layers ? inSeries(layers, layer) : layer;
  return group.layers;
}
