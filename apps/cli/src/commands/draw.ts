import type { Panel, Style, SvgOptions } from "@harpstring/draw";
import { generatorCounts, type Har } from "@harpstring/har";
import { suggestion } from "@harpstring/syntax/internal";
import { type Command, Option } from "commander";
import { writeBytes } from "../files.js";
import { formatFor, PICTURE_FORMATS } from "../formats.js";
import { note } from "../notes.js";
import { diagramCommand, wholeNumber, withFuse, withOutput } from "../options.js";
import { addLabel, addStyle, length, type Styles, sortColours } from "../pictures/flags.js";
import type { Drawn, PanelOptions } from "../pictures/panels.js";
import { progress } from "../terminal.js";

interface Options
  extends PanelOptions,
    Pick<SvgOptions, "theme" | "direction" | "sortLabels" | "sortColours" | "math" | "width"> {
  readonly out: string;
  readonly to?: keyof typeof PICTURE_FORMATS;
  readonly maxDrawn?: number;
  readonly equation?: boolean;
  readonly style?: Styles;
  readonly label?: Styles;
}

export function addDraw(program: Command): void {
  const examples = [
    "draw c17.bench -o c17.svg",
    "draw hyp.aig --around-output 0 -o part.svg",
    "draw monoid.chyp:unique --style m,e=dot --direction down -o proof.tikz",
  ];
  const command = diagramCommand(
    program,
    "draw <files...>",
    "draw diagrams, circuits, rules and proofs as SVG, TikZ or DOT",
    examples,
  );
  withFuse(withOutput(command, PICTURE_FORMATS))
    .option("--plain", "draw a circuit as a string diagram, without gate symbols")
    .option("--around-output <name or number>", "draw only the logic behind this output, or bus")
    .addOption(
      new Option("--around-node <n>", "draw only the neighbourhood of this node")
        .argParser(wholeNumber)
        .conflicts("aroundOutput"),
    )
    .option("--generators <n>", "the size of that part (default: 30)", wholeNumber)
    .option("--statement", "draw only the two sides of a rule or a lemma")
    .option("--equation", "put = between the diagrams, and align them")
    .addOption(
      new Option("--direction <way>", "where the wires run (default: right)").choices([
        "right",
        "left",
        "down",
        "up",
      ]),
    )
    .option(
      "--style <names=style>",
      "a shape (box, triangle, dot, spider or bend), a #fill, or both; may be repeated",
      addStyle,
    )
    .option("--label <name=text>", "another label for a generator; may be repeated", addLabel)
    .option("--math", "read $…$ in labels and names as TeX")
    .addOption(
      new Option("--sort-labels <which>", "the wires that show their sorts (default: all)").choices(
        ["all", "boundary", "none"],
      ),
    )
    .option(
      "--sort-colours <list>",
      "auto, or a colour for each sort, as in A=#c00,B=#06c",
      sortColours,
    )
    .option("--width <length>", "wrap and scale to this width, such as 600 or 12cm", length)
    .option("--max-drawn <n>", "refuse to draw more nodes (default: 20000)", wholeNumber)
    .addOption(
      new Option("--theme <theme>", "the colours of an SVG").choices(["auto", "light", "dark"]),
    )
    .action(draw);
}

async function draw(files: string[], options: Options): Promise<void> {
  const format = formatFor(PICTURE_FORMATS, options);
  const { panelsOf } = await import("../pictures/panels.js");
  const { beyondPdfLatex, equation, sideBySide, toDot, toSvg, toTikz } = await import(
    "@harpstring/draw"
  );
  const all: Drawn[] = [];
  for (const file of files) all.push(await panelsOf(file, options, format === "dot"));
  const panels = all.flatMap((drawn) =>
    drawn.panels.length > 1 ? equation(drawn.panels).panels : drawn.panels,
  );
  if (format === "dot" && panels.length > 1)
    throw new Error("DOT holds one diagram; draw several, a rule or a proof as SVG or TikZ.");
  const figure = options.equation || all.length === 1 ? equation(panels) : sideBySide(panels);
  const { theme, direction, sortLabels, math, width } = options;
  const settings = {
    theme,
    direction,
    sortLabels,
    math,
    width,
    sortColours: options.sortColours,
    styles: stylesFor(all, options),
    maxNodes: options.maxDrawn,
  };

  await noteUnknownNames(panels, options);
  progress("Laying out…");
  try {
    const picture =
      format === "dot"
        ? toDot(panels[0].diagram as Har, { ...settings, ...panels[0] })
        : await { svg: toSvg, tikz: toTikz }[format](figure, settings);
    await writeBytes(options.out, picture);
    const beyond = format === "tikz" ? beyondPdfLatex(picture) : [];
    if (beyond.length > 0)
      note(
        `pdfLaTeX cannot set ${beyond.join(" ")}. Use LuaLaTeX or XeLaTeX, with a font that has them.`,
      );
  } catch (error) {
    if ((error as { code?: string }).code !== "TOO_LARGE") throw error;
    throw new Error(
      `${(error as Error).message} Use --around-output 0 or --around-node N, or raise --max-drawn.`,
    );
  }
}

/** A misspelt name would otherwise change nothing, in silence. A schematic's gates have names of their own, so it is not checked. */
async function noteUnknownNames(
  panels: readonly Panel[],
  { style, label }: Options,
): Promise<void> {
  const styled = new Set([...(style ?? []), ...(label ?? [])].map(([name]) => name));
  const diagrams = panels.flatMap(({ diagram }) => (diagram.kind === "schematic" ? [] : diagram));
  if (styled.size === 0 || diagrams.length < panels.length) return;
  const hyper = await import("@harpstring/hypergraph");
  const present = new Set(
    diagrams.flatMap((f) => [
      ...(f.kind === "har" ? generatorCounts(f) : hyper.generatorCounts(f)).keys(),
    ]),
  );
  for (const name of styled)
    if (!present.has(name))
      note(`the picture has no ${JSON.stringify(name)} to style.${suggestion(name, present)}`);
}

/** The flags add to what the files say. */
function stylesFor(all: readonly Drawn[], { style, label }: Options): Record<string, Style> {
  const styles = new Map<string, Style>();
  for (const [name, more] of [
    ...all.flatMap((drawn) => Object.entries(drawn.styles ?? {})),
    ...(style ?? []),
    ...(label ?? []),
  ])
    styles.set(name, { ...styles.get(name), ...(more.fill && { text: undefined }), ...more });
  return Object.fromEntries(styles);
}
