import type { Har } from "@harpstring/har";
import type { Point } from "./layout.js";
import type { DrawOptions } from "./options.js";
import { DOT_RADIUS, rounded, type Shape, sceneOf } from "./scene.js";
import { escapeTex } from "./tex.js";

function colour(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

const xy = ({ x, y }: Point): string => `(${rounded(x)},${rounded(y)})`;

function drawShape(shape: Shape): string {
  const { x, y, width, height, fill, text, highlighted } = shape;
  const dot = shape.shape === "dot";
  const style = [
    dot ? "dot" : "box",
    ...(highlighted ? ["marked"] : []),
    ...(fill ? [`fill=${colour(fill)}`] : []),
  ].join(", ");
  if (dot) return `\\draw[${style}] ${xy(shape)} circle[radius=${DOT_RADIUS}];`;
  const frame = `${xy({ x: x - width / 2, y: y - height / 2 })} rectangle ${xy({ x: x + width / 2, y: y + height / 2 })}`;
  return `\\draw[${style}] ${frame}; \\node${text ? `[text=${colour(text)}]` : ""} at ${xy(shape)} {${escapeTex(shape.label)}};`;
}

/** The picture of `toSvg` as a `tikzpicture`, which needs only `\usepackage{tikz}`. Costs the same. */
export async function toTikz(f: Har, options: DrawOptions = {}): Promise<string> {
  const { left, top, width, height, wires, shapes, captions } = await sceneOf(f, options);
  // TeX's lengths end at 16,384 points.
  const unit = Math.min(0.7, Math.floor(8e6 / Math.max(width, height)) / 1000);
  const lines = [
    `\\useasboundingbox ${xy({ x: left, y: top })} rectangle ${xy({ x: left + width, y: top + height })};`,
    ...wires.map(({ start, curves, highlighted }) => {
      const path = curves
        .map(([a, b, end]) => ` .. controls ${xy(a)} and ${xy(b)} .. ${xy(end)}`)
        .join("");
      return `\\draw[wire${highlighted ? ", marked" : ""}] ${xy(start)}${path};`;
    }),
    ...shapes.map(drawShape),
    ...captions.map(
      (c) =>
        `\\node[anchor=${c.anchor === "start" ? "west" : "east"}${c.small ? ", font=\\scriptsize" : ""}] at ${xy(c)} {${escapeTex(c.text)}};`,
    ),
  ];
  return [
    `\\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, font=\\footnotesize, inner sep=0pt,`,
    ...(unit < 0.7 ? [`    nodes={scale=${(unit / 0.7).toFixed(3)}},`] : []),
    "    wire/.style={semithick}, box/.style={semithick, fill=white, rounded corners=2pt},",
    "    dot/.style={semithick, fill=black}, marked/.style={draw=orange!80!black, very thick}]",
    ...lines.map((line) => `  ${line}`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
