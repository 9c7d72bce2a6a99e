import { busesOf, type Circuit } from "@harpstring/circuits";
import type { Focus, OutputsFocus, SvgOptions } from "@harpstring/draw";
import { suggestion } from "@harpstring/syntax/internal";
import { type Command, Option } from "commander";
import { writeBytes } from "../files.js";
import { formatFor, PICTURE_FORMATS } from "../formats.js";
import { type LoadOptions, load } from "../load.js";
import { diagramCommand, wholeNumber, withOutput } from "../options.js";
import { progress } from "../terminal.js";

interface Options extends LoadOptions {
  readonly out: string;
  readonly to?: keyof typeof PICTURE_FORMATS;
  readonly aroundNode?: number;
  readonly aroundOutput?: string;
  readonly generators?: number;
  readonly maxDrawn?: number;
  readonly theme?: SvgOptions["theme"];
}

export function addDraw(program: Command): void {
  const examples = ["draw c17.bench -o c17.svg", "draw hyp.aig --around-output 0 -o part.tikz"];
  withOutput(
    diagramCommand(program, "draw <file>", "draw a diagram as SVG, TikZ or DOT", examples),
    PICTURE_FORMATS,
  )
    .option(
      "--around-output <name or number>",
      "draw only the neighbourhood of this output, or bus",
    )
    .addOption(
      new Option("--around-node <n>", "draw only the neighbourhood of this node")
        .argParser(wholeNumber)
        .conflicts("aroundOutput"),
    )
    .option("--generators <n>", "the size of the neighbourhood (default: 30)", wholeNumber)
    .option("--max-drawn <n>", "refuse to draw more nodes (default: 1500)", wholeNumber)
    .addOption(
      new Option("--theme <theme>", "the colours of an SVG").choices(["auto", "light", "dark"]),
    )
    .action(draw);
}

async function draw(file: string, options: Options): Promise<void> {
  const format = formatFor(PICTURE_FORMATS, options);
  const { circuit, colours = new Map() } = await load(file, options);
  const { neighbourhood, toDot, toSvg, toTikz } = await import("@harpstring/draw");
  const { inputs, outputs } = wireNames(circuit);
  const focus = focusOf(options, outputs, circuit);
  const part = focus && neighbourhood(circuit.diagram, focus);
  const pick = (names: (string | null)[], places?: readonly (number | null)[]): (string | null)[] =>
    places?.map((place) => (place === null ? "…" : (names[place] ?? String(place)))) ?? names;

  progress("Laying out…");
  try {
    const picture = await { svg: toSvg, tikz: toTikz, dot: toDot }[format](
      part?.diagram ?? circuit.diagram,
      {
        inputNames: pick(inputs, part?.inputs),
        outputNames: pick(outputs, part?.outputs),
        styles: Object.fromEntries(colours),
        maxNodes: options.maxDrawn,
        theme: options.theme,
      },
    );
    await writeBytes(options.out, picture);
  } catch (error) {
    if ((error as { code?: string }).code !== "TOO_LARGE") throw error;
    throw new Error(
      `${(error as Error).message} Use --around-output 0 or --around-node N, or raise --max-drawn.`,
    );
  }
}

/** A name for each wire of the diagram's boundary; a latch's next state has a prime. */
function wireNames({
  inputNames,
  outputNames,
  latches,
  properties,
}: Circuit): Record<"inputs" | "outputs", (string | null)[]> {
  const states = latches.map(({ name }, i) => name ?? `latch${i}`);
  const watched = properties.flatMap(({ name, kind, size }) =>
    new Array<string>(size).fill(name ?? kind),
  );
  return {
    inputs: [...inputNames, ...states],
    outputs: [...outputNames, ...states.map((name) => `${name}'`), ...watched],
  };
}

function focusOf(
  { aroundNode, aroundOutput, generators }: Options,
  outputs: readonly (string | null)[],
  circuit: Circuit,
): Focus | OutputsFocus | undefined {
  if (aroundOutput === undefined)
    return aroundNode === undefined ? undefined : { node: aroundNode, generators };
  if (outputs.includes(aroundOutput)) return { output: outputs.indexOf(aroundOutput), generators };
  if (/^\d+$/.test(aroundOutput)) return { output: Number(aroundOutput), generators };
  const buses = busesOf(circuit).outputs;
  const bus = buses.find(({ name }) => name === aroundOutput);
  if (bus) return { outputs: bus.wires, generators };
  throw new Error(
    `there is no output "${aroundOutput}".${suggestion(
      aroundOutput,
      buses.map(({ name }) => name),
    )}`,
  );
}
