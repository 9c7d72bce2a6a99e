import { gen, id, par, toHar } from "@harpstring/syntax";
import {
  closeTerms,
  decodeText,
  Lexer,
  type OpenTerm,
  parseOpenTerm,
  parseType,
  type Resolver,
  requireExpandable,
  Source,
  suggestion,
  type TokenKind,
  utf16Order,
} from "@harpstring/syntax/text";
import { bytesOf, type Cases, failure, mentions, stableFields } from "../support/cases.js";
import { neg, parse } from "../support/examples.js";

const ENCODED = [
  bytesOf("\ufeffcafé"),
  Uint8Array.of(0x63, 0xe9),
  Uint8Array.of(0xff, 0xfe, 0x63, 0, 0xe9, 0),
  Uint8Array.of(0, 0x63, 0, 0x61),
];

const open = (text: string): OpenTerm => parseOpenTerm(new Lexer(text), () => gen(parse));

export const cases: Cases = {
  decodeText: () => ENCODED.map(decodeText),
  utf16Order: () => ENCODED.map(utf16Order),
  suggestion: () => [
    mentions(suggestion("asoc", ["unit", "assoc"]), "unit", "assoc"),
    suggestion("other", ["unit"]),
  ],
  Source() {
    const source = new Source("one\r\ntwo\nthree");
    return [
      source.text,
      source.position(0),
      source.position(11),
      stableFields(source.error("MINE", "Oh no.", 6)),
    ];
  },
  "Lexer's tokens"() {
    const lexer = new Lexer('f′ : 12 → "a b" ⊗ # comment\n==');
    const tokens: [TokenKind, string, number][] = [];
    while (lexer.kind !== "end") {
      tokens.push([lexer.kind, lexer.text, lexer.start]);
      lexer.next();
    }
    return tokens;
  },
  "Lexer's methods"() {
    const lexer = new Lexer('gen "a b" : 2 -> x');
    const read = [
      lexer.at("gen"),
      lexer.accept("let"),
      lexer.next(),
      lexer.name(),
      lexer.expect(":"),
      lexer.number(),
    ];
    const errors = [
      failure(() => lexer.name("a sort")),
      failure(() => lexer.expect("=")),
      stableFields(lexer.unexpected("more")),
    ];
    lexer.seek(4);
    return [read, errors, lexer.text, lexer.source.text];
  },
  parseType: () => ["3", "A * u * B^2", "None"].map((text) => parseType(new Lexer(text))),
  parseOpenTerm() {
    const asked: [string, number][] = [];
    const resolve: Resolver = (name, offset) => {
      asked.push([name, offset]);
      return gen(neg);
    };
    const lexer = new Lexer("id * f ; (g * id) = rest");
    const { body, atoms, places, offsets, source } = parseOpenTerm(lexer, resolve);
    return [
      asked,
      body.arity,
      atoms.map((atom) => atom.generatorCount),
      places,
      offsets,
      source === lexer.source,
      lexer.text,
    ];
  },
  closeTerms: () => [
    closeTerms([open("id ; p ; sw"), open("p ; sw")]).map(toHar),
    closeTerms([open("sw")], { dom: ["A", "B"], cod: ["B", "A"] }).map(toHar),
  ],
  requireExpandable() {
    let term = par(gen(neg), id(1));
    for (let i = 0; i < 10; i++) term = par(term, term);
    return [failure(() => requireExpandable(term)), failure(() => requireExpandable(term, 100))];
  },
};
