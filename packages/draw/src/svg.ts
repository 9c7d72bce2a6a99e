import { type Har, HarpstringError } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";
import type { Point } from "./layout.js";
import { type DrawOptions, escapeXml, printable } from "./options.js";
import { DOT_RADIUS, FONT_SIZE, rounded, type Shape, SMALL_FONT_SIZE, sceneOf } from "./scene.js";

/** What an SVG shows, and in which colours. */
export interface SvgOptions extends DrawOptions {
  /** The picture has its own background, so it reads on any page. "auto", the default, follows the reader's setting. */
  readonly theme?: "auto" | "light" | "dark";
}

const LIGHT = { paper: "#ffffff", ink: "#1f2328", box: "#f3f5f8", mark: "#d1420a" };
const DARK = { paper: "#0d1117", ink: "#e6edf3", box: "#222a35", mark: "#ff9a5a" };
type Palette = typeof LIGHT;
type Role = keyof Palette;

/** Attributes give the colours to every renderer; these rules override them in a browser that is set to dark. */
function darkRules(): string {
  const rules = Object.entries(DARK).map(
    ([role, colour]) =>
      `.harpstring-auto .fill-${role}{fill:${colour}}.harpstring-auto .stroke-${role}{stroke:${colour}}`,
  );
  return `<style>@media (prefers-color-scheme:dark){${rules.join("")}}</style>`;
}

/** Each of `fill` and `stroke` is a role, a colour or "none". */
function paint(palette: Palette, fill: string, stroke = "none"): string {
  const parts = Object.entries({ fill, stroke });
  const classes = parts.filter(([, value]) => value in palette).map((part) => part.join("-"));
  return `${parts.map(([name, value]) => `${name}="${palette[value as Role] ?? value}"`).join(" ")} class="${classes.join(" ")}"`;
}

const xy = ({ x, y }: Point): string => `${rounded(x)},${rounded(y)}`;

/** The baseline is set by hand, as not every renderer can centre text vertically. */
function text(
  content: string,
  { x, y }: Point,
  size: number,
  anchor: string,
  colours: string,
): string {
  return `<text x="${rounded(x)}" y="${rounded(y + 0.35 * size)}" font-size="${size}" text-anchor="${anchor}" ${colours}>${escapeXml(content)}</text>`;
}

function drawShape(shape: Shape, palette: Palette): string {
  const { x, y, width, height, highlighted, label } = shape;
  const outline = highlighted ? "mark" : "ink";
  const thickness = highlighted ? ' stroke-width="2.5"' : "";
  if (shape.shape === "dot") {
    return `<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${DOT_RADIUS}" ${paint(palette, shape.fill ?? outline, outline)}${thickness}><title>${escapeXml(label)}</title></circle>`;
  }
  const box = `<rect x="${rounded(x - width / 2)}" y="${rounded(y - height / 2)}" width="${width}" height="${height}" rx="4" ${paint(palette, shape.fill ?? "box", outline)}${thickness}/>`;
  return box + text(label, shape, FONT_SIZE, "middle", paint(palette, shape.text ?? "ink"));
}

/** A self-contained picture, left to right. One diagram always gives one picture. The layout is about quadratic in the size. */
export async function toSvg(f: Har, options: SvgOptions = {}): Promise<string> {
  const { theme = "auto" } = options;
  if (!["auto", "light", "dark"].includes(theme)) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `The theme is auto, light or dark, not ${describe(theme)}.`,
    );
  }
  const palette = theme === "dark" ? DARK : LIGHT;
  const scene = await sceneOf(f, options);
  const [left, top, width, height] = [scene.left, scene.top, scene.width, scene.height].map(
    rounded,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="harpstring-${theme}" role="img" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}" font-family="Helvetica, Arial, sans-serif" stroke-width="1.3">`,
    `<title>${escapeXml(printable(String(f)))}</title>`,
    ...(theme === "auto" ? [darkRules()] : []),
    `<rect x="${left}" y="${top}" width="${width}" height="${height}" rx="6" ${paint(palette, "paper")}/>`,
    ...scene.wires.map(({ start, curves, highlighted }) => {
      const path = `M${xy(start)}${curves.map((curve) => `C${curve.map(xy).join(" ")}`).join("")}`;
      return `<path d="${path}" ${paint(palette, "none", highlighted ? "mark" : "ink")}${highlighted ? ' stroke-width="2.5"' : ""}/>`;
    }),
    ...scene.shapes.map((shape) => drawShape(shape, palette)),
    ...scene.captions.map((c) =>
      text(c.text, c, c.small ? SMALL_FONT_SIZE : FONT_SIZE, c.anchor, paint(palette, "ink")),
    ),
    "</svg>\n",
  ].join("\n");
}
