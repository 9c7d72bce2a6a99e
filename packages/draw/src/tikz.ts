import type { Drawable, Figure } from "./figure.js";
import type { DrawOptions } from "./options.js";
import { layOut } from "./picture/lay-out.js";
import {
  BUBBLE_RADIUS,
  type PlacedBox,
  type PlacedText,
  type PlacedWire,
  type Point,
  pathOf,
  type Rectangle,
  rounded,
  type Stroke,
} from "./picture/picture.js";
import { FONT_SIZE, LINE_HEIGHT } from "./text/measure.js";
import { beyondPdfLatex, toTex } from "./text/tex.js";

/** Points a pixel. */
const UNIT = 0.7;
/** TeX's numbers and lengths end at 16,384. */
const LONGEST = 8000;
/** A figure wraps at about the text width of an article, in pixels. */
const PAGE_WIDTH = 490;

function colour(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

const styled = (...styles: (string | false | undefined)[]): string =>
  `[${styles.filter(Boolean).join(", ")}]`;

class Printer {
  constructor(private readonly scale: number) {}

  xy({ x, y }: Point): string {
    return `(${rounded(this.scale * x)},${rounded(this.scale * y)})`;
  }

  rectangle({ x, y, width, height }: Rectangle): string {
    return `${this.xy({ x: x - width / 2, y: y - height / 2 })} rectangle ${this.xy({ x: x + width / 2, y: y + height / 2 })}`;
  }

  private circle(centre: Point, radius: number): string {
    return `${this.xy(centre)} circle[radius=${rounded(this.scale * radius)}]`;
  }

  path(strokes: readonly Stroke[]): string {
    const draw = (rest: Stroke): string => {
      const [a, b, end] = rest.map(this.xy, this);
      return end ? ` .. controls ${a} and ${b} .. ${end}` : ` -- ${a}`;
    };
    return pathOf(strokes, (to) => `\n    ${this.xy(to)}`, draw).trim();
  }

  text({ text, hasMath, fontSize, x, y, width, anchor, colour: given }: PlacedText): string[] {
    const [side, at] = {
      start: ["west", x - width / 2] as const,
      middle: ["", x] as const,
      end: ["east", x + width / 2] as const,
    }[anchor];
    const font = fontSize > FONT_SIZE ? "sign" : fontSize < FONT_SIZE && "small";
    const style = styled(`anchor=mid${side && ` ${side}`}`, font, given && `text=${colour(given)}`);
    return text.split("\n").map((line, i, { length }) => {
      const point = { x: at, y: y + 1 + fontSize * LINE_HEIGHT * (i - (length - 1) / 2) };
      return `\\node${style} at ${this.xy(point)} {${toTex(line, hasMath)}};`;
    });
  }

  wire({ strokes, dots, isHighlighted, colour: given }: PlacedWire): string[] {
    const ink = isHighlighted ? "marked" : given && `color=${colour(given)}`;
    return [
      `\\draw${styled("wire", ink)} ${this.path(strokes)};`,
      ...dots.map((dot) => `\\fill${styled(ink)} ${this.circle(dot, dot.radius)};`),
    ];
  }

  body(box: PlacedBox): string {
    const { shape } = box;
    if (shape === "dot" || shape === "spider") return this.circle(box, box.width / 2);
    if (shape === "box" || shape === "flip-flop") return this.rectangle(box);
    return shape === "bend" ? this.path(box.details) : `${this.path(box.outline)} -- cycle`;
  }

  box(box: PlacedBox): string[] {
    const { shape, fill, texts, details, bubbles, name } = box;
    const mark = box.isHighlighted && "marked";
    const kind =
      shape === "bend"
        ? "wire"
        : (shape === "dot" || shape === "spider") && texts.length === 0
          ? "dot"
          : shape === "box"
            ? "box"
            : "gate";
    const paint = fill && `${shape === "bend" ? "draw" : "fill"}=${colour(fill)}`;
    const isGate = ["and", "or", "xor", "not", "mux"].includes(shape);
    return [
      `\\draw${styled(kind, mark, paint)} ${this.body(box)};${isGate ? ` % ${name}` : ""}`,
      ...(details.length > 0 && shape !== "bend"
        ? [`\\draw${styled("wire", mark)} ${this.path(details)};`]
        : []),
      ...bubbles.map(
        (centre) => `\\draw${styled("gate", mark)} ${this.circle(centre, BUBBLE_RADIUS)};`,
      ),
      ...texts.flatMap(this.text, this),
    ];
  }
}

/**
 * The picture of `toSvg` as a `tikzpicture`, which needs only `\usepackage{tikz}`. It costs the same. A comment at
 * its top names any character that pdfLaTeX cannot set.
 *
 * @example
 * import { toTikz } from "harpstring/draw";
 * import { generator, singleton } from "harpstring/har";
 * const options = { math: true, styles: { f: { label: "$f_1$" } } };
 * console.log((await toTikz(singleton(generator("f", 1, 1)), options)).includes("{$f_1$}")); // true
 */
export async function toTikz(
  subject: Drawable | Figure,
  options: DrawOptions = {},
): Promise<string> {
  const picture = layOut(subject, { ...options, width: options.width ?? PAGE_WIDTH });
  const { width, height, panels, boxes, wires, texts } = picture;
  // A CSS pixel is 0.75 points.
  const scale = Math.min(
    1,
    (0.75 * (options.width ?? width)) / (UNIT * width),
    LONGEST / Math.max(width, height),
  );
  const printer = new Printer(scale);
  const points = (length: number): string => `${rounded(length * Math.max(scale, 0.1))}pt`;
  const lines = [
    `\\useasboundingbox ${printer.rectangle({ x: width / 2, y: height / 2, width, height })};`,
    ...panels
      .filter(({ isEmpty }) => isEmpty)
      .map((panel) => `\\draw[wire, dashed] ${printer.rectangle(panel)};`),
    ...wires
      .filter(({ isHighlighted }) => isHighlighted)
      .map(({ strokes }) => `\\draw[glow] ${printer.path(strokes)};`),
    ...boxes
      .filter(({ isHighlighted }) => isHighlighted)
      .map((box) => `\\draw[glow] ${printer.body(box)};`),
    ...wires.flatMap(printer.wire, printer),
    ...boxes.flatMap(printer.box, printer),
    ...texts.flatMap(printer.text, printer),
  ].map((line) => `  ${line}`);
  const beyond = beyondPdfLatex(lines.join("\n"));
  return [
    ...(beyond.length > 0
      ? [
          `% pdfLaTeX cannot set these, so use LuaLaTeX or XeLaTeX with a font that has them: ${beyond.join(" ")}`,
        ]
      : []),
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, font=\\small, inner sep=0pt, line join=round,`,
    ...(scale < 1 ? [`    nodes={scale=${scale.toFixed(3)}},`] : []),
    "    small/.style={font=\\scriptsize}, sign/.style={font=\\large},",
    `    wire/.style={line width=${points(0.6)}}, gate/.style={wire, fill=white}, dot/.style={wire, fill=black},`,
    `    box/.style={gate, rounded corners=${points(1.5)}}, glow/.style={orange!22, line width=${points(7.5)}, line cap=round},`,
    `    marked/.style={draw=orange!70!red!85!black, line width=${points(1.1)}}]`,
    ...lines,
    "\\end{tikzpicture}\n",
  ].join("\n");
}
