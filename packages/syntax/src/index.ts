export { embed, gen, id, par, perm, seq, swap } from "./constructors.js";
export { type Category, foldTerm } from "./fold.js";
export { fromHar } from "./from-har/from-har.js";
export type { Term } from "./term.js";
export { decodeText } from "./text/decode.js";
export { type Families, parseTerm } from "./text/parse.js";
export { printTerm } from "./text/print.js";
export { toHar } from "./to-har/to-har.js";
