// What this layer lends to those above it. Any release may change it.

export type { Resolver } from "../text/atoms.js";
export { parseData } from "../text/data.js";
export { utf16Order } from "../text/decode.js";
export { closeTerms } from "../text/infer.js";
export { Lexer, type TokenKind } from "../text/lexer.js";
export { type OpenTerm, parseTermWithData } from "../text/open-term.js";
export { Source } from "../text/source.js";
export { suggestion } from "../text/suggest.js";
export { parseType } from "../text/types.js";
export { requireExpandable } from "../walk.js";
