export {
  boundaryNames,
  type CircuitParts,
  type Cone,
  type Schematic,
  schematic,
} from "./circuit/schematic.js";
export { toDot } from "./dot.js";
export { type Drawable, equation, type Figure, type Panel, sideBySide } from "./figure.js";
export {
  type Focus,
  type Neighbourhood,
  neighbourhood,
  type OutputsFocus,
} from "./neighbourhood.js";
export type { DrawOptions, Style } from "./options.js";
export { layOut } from "./picture/lay-out.js";
export type {
  Picture,
  PlacedBox,
  PlacedPanel,
  PlacedText,
  PlacedWire,
  Point,
  Stroke,
} from "./picture/picture.js";
export { type SvgOptions, toSvg } from "./svg.js";
export { beyondPdfLatex } from "./text/tex.js";
export { toTikz } from "./tikz.js";
