import { measure } from "@harpstring/circuits";
import { neighbourhood, type Panel, schematic, sideBySide } from "@harpstring/draw";
import { evaluate, type Har } from "@harpstring/har";
import {
  type Exported,
  type ExportFormat,
  forExport,
  forPage,
  MOST_NODES_SHOWN,
} from "../../work/pictures.js";
import type { Tell } from "../../work/protocol.js";
import { type Design, type Framing, stemOf } from "../design.js";
import { type Content, read } from "./read.js";
import { portNames } from "./summary.js";

export interface Drawn {
  readonly caption: string;
  /** Null if it is too large, and the caption says so. */
  readonly svg: string | null;
  readonly output: number | "whole";
  /** Whether its wires have the circuit's own node numbers, and so can show values. */
  readonly showsValues: boolean;
}

/** A circuit of more gates is hard to read whole, so it opens on a cone. */
const MOST_GATES_AT_FIRST = 150;

interface Subject {
  readonly design: Design;
  readonly framing: Framing;
}

export async function drawDesign({ design, framing }: Subject, tell: Tell): Promise<Drawn> {
  const content = await read(design, tell);
  tell("Drawing");
  const { panel, ...drawn } = framed(content, design, framing);
  const svg = await forPage(sideBySide([panel]), {});
  if (svg !== null) return { ...drawn, svg };
  const advice =
    "circuit" in content
      ? "Choose the cone of an output, or fewer gates."
      : "The command draws more.";
  return {
    ...drawn,
    svg,
    caption: `This has over ${MOST_NODES_SHOWN} nodes, which is too many to show. ${advice}`,
  };
}

export async function exportDesign(
  { design, framing, format }: Subject & { readonly format: ExportFormat },
  tell: Tell,
): Promise<Exported> {
  const { panel } = framed(await read(design, tell), design, framing);
  return forExport(format, stemOf(design), sideBySide([panel]), {});
}

function framed(
  content: Content,
  { name }: Design,
  framing: Framing,
): Omit<Drawn, "svg"> & { panel: Panel } {
  if ("hypergraph" in content)
    return {
      panel: { diagram: content.hypergraph },
      caption: name,
      output: "whole",
      showsValues: false,
    };
  const { circuit } = content;
  const { diagram } = circuit;
  const { ands, xors } = measure(diagram);
  const isLarge = (ands + xors || diagram.generatorCount) > MOST_GATES_AT_FIRST;
  const wanted = framing.output ?? (isLarge ? firstWithGate(diagram) : "whole");
  const output = wanted !== "whole" && wanted < diagram.coarity ? wanted : "whole";
  const { inputs: inputNames, outputs: outputNames } = portNames(circuit);
  const caption = output === "whole" ? name : `${name}: the cone of ${outputNames[output]}`;
  const about = { caption, output, showsValues: true } as const;

  // A diagram with no gate, from one of our own formats, is most likely no circuit.
  const isPlain =
    framing.isPlain || (ands + xors === 0 && /^(hstr|json|open)/.test(content.format));
  if (!isPlain) {
    const cone = output === "whole" ? undefined : { outputs: [output], gates: framing.gates };
    return { ...about, panel: { diagram: schematic(circuit, cone), inputNames, outputNames } };
  }
  if (output === "whole") return { ...about, panel: { diagram, inputNames, outputNames } };
  const part = neighbourhood(diagram, { output, generators: framing.gates });
  const named = (places: readonly (number | null)[], names: readonly string[]): string[] =>
    places.map((place) => (place === null ? "…" : names[place]));
  const panel = {
    diagram: part.diagram,
    inputNames: named(part.inputs, inputNames),
    outputNames: named(part.outputs, outputNames),
  };
  return { ...about, panel, caption: `${caption}, without values`, showsValues: false };
}

/** The first output behind which some box joins two wires, since the cone of any other is a bare wire. 0 if there is none. */
function firstWithGate(f: Har): number {
  const hasGate = evaluate(
    f,
    new Array<boolean>(f.arity).fill(false),
    ({ arity, coarity }) =>
      (inputs) =>
        new Array<boolean>(coarity).fill(arity > 1 || inputs.includes(true)),
  );
  return Math.max(0, hasGate.indexOf(true));
}
