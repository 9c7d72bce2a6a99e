import { counted } from "@harpstring/sparse/internal";
import { type Drawable, describeFigure, type Figure, figureOf } from "./figure.js";
import { type DrawOptions, requireOneOf } from "./options.js";
import { layOut } from "./picture/lay-out.js";
import {
  BUBBLE_RADIUS,
  type Picture,
  type PlacedBox,
  type PlacedText,
  type PlacedWire,
  type Point,
  pathOf,
  type Rectangle,
  rounded,
  type Stroke,
} from "./picture/picture.js";
import { runsOf } from "./text/math.js";
import { LINE_HEIGHT, printable } from "./text/measure.js";
import { escapeXml } from "./text/xml.js";

/** What an SVG shows, and in which colours. */
export interface SvgOptions extends DrawOptions {
  /** The picture has its own background, so it reads on any page. "auto", the default, follows the reader's setting. */
  readonly theme?: "auto" | "light" | "dark";
  /** What a screen reader says first. By default, the type of each diagram. */
  readonly title?: string;
}

const LIGHT = {
  paper: "#ffffff",
  ink: "#1f2328",
  box: "#f3f5f8",
  mark: "#d1420a",
  glow: "#ffe3cf",
};
const DARK = { paper: "#0d1117", ink: "#e6edf3", box: "#222a35", mark: "#ff9a5a", glow: "#4a2a14" };
type Palette = typeof LIGHT;

/** A description lists up to this many boxes. */
const MOST_DESCRIBED = 40;

/** Attributes give the colours to every renderer; these rules override them in a browser that is set to dark. */
function darkRules(): string {
  const rules = Object.entries(DARK).map(
    ([role, colour]) =>
      `.harpstring-auto .fill-${role}{fill:${colour}}.harpstring-auto .stroke-${role}{stroke:${colour}}`,
  );
  return `<style>@media (prefers-color-scheme:dark){${rules.join("")}}</style>`;
}

const xy = ({ x, y }: Point): string => `${rounded(x)},${rounded(y)}`;
const path = (strokes: readonly Stroke[]): string =>
  pathOf(
    strokes,
    (to) => `M${xy(to)}`,
    (rest) => `${rest.length > 1 ? "C" : "L"}${rest.map(xy).join(" ")}`,
  );
const circle = ({ x, y }: Point, radius: number): string =>
  `circle cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(radius)}"`;
const rect = ({ x, y, width, height }: Rectangle): string =>
  `rect x="${rounded(x - width / 2)}" y="${rounded(y - height / 2)}" width="${rounded(width)}" height="${rounded(height)}" rx="3"`;
const titled = (text: string): string => `<title>${escapeXml(printable(text))}</title>`;

class Printer {
  constructor(
    private readonly palette: Palette,
    private readonly isFigure: boolean,
  ) {}

  /** Each of `fill` and `stroke` is a role in the palette, a colour or "none". */
  paint(fill: string, stroke = "none"): string {
    const parts = Object.entries({ fill, stroke });
    const classes = parts
      .filter(([, value]) => value in this.palette)
      .map((part) => part.join("-"));
    const colours = parts.map(
      ([name, value]) => `${name}="${this.palette[value as keyof Palette] ?? value}"`,
    );
    return colours.join(" ") + (classes.length > 0 ? ` class="${classes.join(" ")}"` : "");
  }

  /** Baselines are set by hand, as not every renderer can centre or raise text. */
  text({ text, hasMath, fontSize, x, y, width, anchor, colour }: PlacedText): string {
    const at = x + { start: -width / 2, middle: 0, end: width / 2 }[anchor];
    const lines = text.split("\n").map((line, i, { length }) => {
      let rise = 0;
      const runs = runsOf(line, hasMath).map((run) => {
        const attributes = [
          run.isItalic ? ' font-style="italic"' : "",
          run.scale === 1 ? "" : ` font-size="${rounded(run.scale * fontSize)}"`,
          run.kern ? ` dx="${rounded(run.kern * fontSize)}"` : "",
          run.rise === rise ? "" : ` dy="${rounded((rise - run.rise) * fontSize)}"`,
        ].join("");
        rise = run.rise;
        return attributes
          ? `<tspan${attributes}>${escapeXml(run.text)}</tspan>`
          : escapeXml(run.text);
      });
      const baseline = y + fontSize * (0.35 + LINE_HEIGHT * (i - (length - 1) / 2));
      return `<text x="${rounded(at)}" y="${rounded(baseline)}" font-size="${fontSize}" text-anchor="${anchor}" ${this.paint(colour ?? "ink")}>${runs.join("")}</text>`;
    });
    return lines.join("");
  }

  private group(
    { node, panel, isHighlighted }: PlacedBox | PlacedWire,
    classes: string,
    title: string,
    parts: readonly string[],
  ): string {
    const more = `${isHighlighted ? ' highlighted" stroke-width="2.2' : ""}"${this.isFigure ? ` data-panel="${panel}"` : ""}`;
    return `<g data-node="${node}" class="${classes}${more}>${titled(title)}${parts.join("")}</g>`;
  }

  /** A pale band behind what is highlighted, which shows without telling colours apart. */
  glow({ boxes, wires }: Picture): string[] {
    const band = `${this.paint("none", "glow")} stroke-width="11" stroke-linecap="round"`;
    return [
      ...wires
        .filter(({ isHighlighted }) => isHighlighted)
        .map(({ strokes }) => `<path d="${path(strokes)}" ${band}/>`),
      ...boxes
        .filter(({ isHighlighted }) => isHighlighted)
        .map((box) => `<${this.body(box)} ${band}/>`),
    ];
  }

  wire(wire: PlacedWire): string {
    const { sort, strokes, dots, isHighlighted, colour = "ink" } = wire;
    const ink = isHighlighted ? "mark" : colour;
    return this.group(
      wire,
      wire.isNegated ? "wire negated" : "wire",
      sort === null ? "wire" : `wire of sort ${sort}`,
      [
        `<path d="${path(strokes)}" ${this.paint("none", ink)}/>`,
        ...dots.map((dot) => `<${circle(dot, dot.radius)} ${this.paint(ink)}/>`),
      ],
    );
  }

  private body(box: PlacedBox): string {
    const { shape, outline, details } = box;
    if (shape === "dot" || shape === "spider") return circle(box, box.width / 2);
    if (shape === "box" || shape === "flip-flop") return rect(box);
    return `path d="${shape === "bend" ? path(details) : `${path(outline)}Z`}"`;
  }

  box(box: PlacedBox): string {
    const { shape, isHighlighted, details, bubbles, texts } = box;
    const ink = isHighlighted ? "mark" : "ink";
    // A white dot is hollow, and a black one solid, in either theme.
    const isDot = (shape === "dot" || shape === "spider") && texts.length === 0;
    const fill = isDot
      ? ({ "#ffffff": "paper", "#000000": "ink" }[box.fill ?? ""] ?? box.fill ?? ink)
      : (box.fill ?? "box");
    const colours =
      shape === "bend"
        ? this.paint("none", isHighlighted ? ink : (box.fill ?? ink))
        : this.paint(fill, ink);
    return this.group(box, `box shape-${shape}`, box.name, [
      `<${this.body(box)} ${colours}/>`,
      details.length > 0 && shape !== "bend"
        ? `<path d="${path(details)}" ${this.paint("none", ink)}/>`
        : "",
      ...bubbles.map((centre) => `<${circle(centre, BUBBLE_RADIUS)} ${this.paint("paper", ink)}/>`),
      ...texts.map(this.text, this),
    ]);
  }
}

/** For a screen reader: each diagram's boxes, and their numbers of wires. */
function description({ panels, boxes }: Picture): string {
  const described = panels.map(({ inputs, outputs }, i) => {
    const own = boxes.filter(({ panel }) => panel === i);
    const listed = own
      .slice(0, MOST_DESCRIBED)
      .map((box) => `${box.name} (${box.inputs.length} in, ${box.outputs.length} out)`);
    const contents =
      own.length === 0
        ? "no box"
        : `${own.length} ${own.length === 1 ? "box" : "boxes"}: ${listed.join(", ")}${own.length > listed.length ? ", …" : ""}`;
    return `${counted(inputs.length, "input")}, ${counted(outputs.length, "output")} and ${contents}.`;
  });
  return `<desc>${escapeXml(printable(described.join(" Next: ")))}</desc>`;
}

/**
 * A self-contained picture. Each box and wire is a group with `data-node`, a class and a title. It costs what `layOut` does.
 *
 * @example
 * import { toSvg } from "harpstring/draw";
 * import { generator, singleton } from "harpstring/har";
 * const svg = await toSvg(singleton(generator("f", 1, 1)), { direction: "down" });
 * console.log(svg.includes('<g data-node="1" class="box shape-box">')); // true
 */
export async function toSvg(subject: Drawable | Figure, options: SvgOptions = {}): Promise<string> {
  const theme = requireOneOf("The theme", options?.theme ?? "auto", ["auto", "light", "dark"]);
  const picture = layOut(subject, options);
  const { width, height, panels, boxes, wires, texts } = picture;
  const printer = new Printer(theme === "dark" ? DARK : LIGHT, panels.length > 1);
  const scale = Math.min(1, (options.width ?? width) / width);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="harpstring-${theme}" role="img" width="${rounded(scale * width)}" height="${rounded(scale * height)}" viewBox="0 0 ${rounded(width)} ${rounded(height)}" font-family="Helvetica, Arial, sans-serif" stroke-width="1.3" stroke-linejoin="round">`,
    titled(options.title ?? describeFigure(figureOf(subject))),
    description(picture),
    ...(theme === "auto" ? [darkRules()] : []),
    `<${rect({ x: width / 2, y: height / 2, width, height })} ${printer.paint("paper")}/>`,
    ...panels
      .filter(({ isEmpty }) => isEmpty)
      .map((panel) => `<${rect(panel)} ${printer.paint("none", "ink")} stroke-dasharray="4 3"/>`),
    ...printer.glow(picture),
    ...wires.map(printer.wire, printer),
    ...boxes.map(printer.box, printer),
    ...texts.map(printer.text, printer),
    "</svg>\n",
  ].join("\n");
}
