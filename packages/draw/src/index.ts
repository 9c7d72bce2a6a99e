export { toDot } from "./dot.js";
export {
  type Focus,
  type Neighbourhood,
  neighbourhood,
  type OutputsFocus,
} from "./neighbourhood.js";
export type { DrawOptions, Style } from "./options.js";
export { type SvgOptions, toSvg } from "./svg.js";
export { toTikz } from "./tikz.js";
