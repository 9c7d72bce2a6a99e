/**
 * @deprecated This path keeps working as it was released, and gains nothing.
 * @packageDocumentation
 */

export type { Resolver } from "../text/atoms.js";
export { decodeText, utf16Order } from "../text/decode.js";
export { closeTerms } from "../text/infer.js";
export { Lexer, type TokenKind } from "../text/lexer.js";
export { type OpenTerm, parseOpenTerm } from "../text/open-term.js";
export { Source } from "../text/source.js";
export { suggestion } from "../text/suggest.js";
export { parseType } from "../text/types.js";
export { requireExpandable } from "../walk.js";
