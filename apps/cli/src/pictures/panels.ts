// What one argument of `draw` stands for.
import { busesOf, type Circuit } from "@harpstring/circuits";
import { boundaryNames, neighbourhood, type Panel, type Style, schematic } from "@harpstring/draw";
import { suggestion } from "@harpstring/syntax/internal";
import { isBare } from "../formats.js";
import {
  type Loaded,
  type LoadedHypergraph,
  type LoadOptions,
  loadAsItIs,
  type Named,
  termOf,
  withSpiders,
} from "../load.js";
import { note } from "../notes.js";

export interface PanelOptions extends LoadOptions {
  readonly aroundNode?: number;
  readonly aroundOutput?: string;
  readonly generators?: number;
  readonly plain?: boolean;
  readonly statement?: boolean;
}

export interface Drawn {
  /** Several are the sides of an equation. */
  readonly panels: readonly Panel[];
  readonly styles?: Readonly<Record<string, Style>>;
}

/** With `isSingle`, it keeps to what DOT can show: a `def` is its generator, and a circuit is a string diagram. */
export async function panelsOf(
  argument: string,
  options: PanelOptions,
  isSingle: boolean,
): Promise<Drawn> {
  const found = await loadAsItIs(argument, { ...options, outline: true });
  const panelOf = async (loaded: Loaded | LoadedHypergraph): Promise<Panel[]> => [
    diagramPanel(await withSpiders(argument, loaded, options), {
      ...options,
      plain: options.plain || isSingle,
    }),
  ];
  if (!("theory" in found)) return { panels: await panelOf(found) };

  const { stylesOf } = await import("@harpstring/rewrite");
  const styles = stylesOf(found.theory);
  const isPart =
    options.aroundNode !== undefined ||
    options.aroundOutput !== undefined ||
    options.fuse !== undefined;
  const sides = isPart ? null : equationOf(found, options, isSingle);
  const equations = (found.theory.outline ?? []).flatMap(({ keyword, name }) =>
    name === undefined || keyword === "frobenius" || keyword === "import" || isPart ? [] : name,
  );
  return { styles, panels: sides ?? (await panelOf(termOf(found, equations))) };
}

/** Null unless the name is that of a `def`, a rule or a lemma. A term hides a rule of the same name. */
function equationOf(
  { theory, path, name }: Named,
  { statement }: PanelOptions,
  isSingle: boolean,
): readonly Panel[] | null {
  const isTerm = theory.terms.has(name ?? "");
  const entry = theory.outline?.find((other) =>
    other.keyword === "def"
      ? (other.name === name && !isSingle) || `${other.name}_def` === name
      : other.name === name && !isTerm && other.keyword !== "show",
  );
  const sides = entry?.sides() ?? [];
  if (sides.length === 0) return null;
  const lemma = theory.report.lemmas.find((other) => other.name === name);
  if (lemma && lemma.status !== "proved")
    note(
      `${path}: ${name} is not proved: ${lemma.reason ?? `it rests on ${lemma.restsOn.join(", ")}`}.`,
    );
  return statement
    ? [sides[0], sides[sides.length - 1]].map(({ diagram }) => ({ diagram }))
    : sides;
}

function diagramPanel(
  loaded: Loaded | LoadedHypergraph,
  { aroundNode, aroundOutput, generators, plain }: PanelOptions,
): Panel {
  if ("hypergraph" in loaded) {
    if (aroundNode === undefined && aroundOutput === undefined)
      return { diagram: loaded.hypergraph };
    throw new Error("a hypergraph is drawn whole, without --around-output or --around-node.");
  }
  const { circuit, format } = loaded;
  const names = boundaryNames(circuit);
  const outputs =
    aroundOutput === undefined ? undefined : outputsNamed(aroundOutput, names.outputs, circuit);
  if (!plain && aroundNode === undefined && format !== "chyp" && !isBare(format))
    return { diagram: schematic(circuit, outputs && { outputs, gates: generators }) };

  const focus = outputs
    ? { outputs, generators }
    : aroundNode !== undefined && { node: aroundNode, generators };
  if (!focus)
    return { diagram: circuit.diagram, inputNames: names.inputs, outputNames: names.outputs };
  const part = neighbourhood(circuit.diagram, focus);
  const [inputNames, outputNames] = (["inputs", "outputs"] as const).map((side) =>
    part[side].map((place) => (place === null ? "…" : (names[side][place] ?? String(place)))),
  );
  return { diagram: part.diagram, inputNames, outputNames };
}

/** A port, a place or a bus. */
function outputsNamed(
  name: string,
  ports: readonly (string | null)[],
  circuit: Circuit,
): readonly number[] {
  if (ports.includes(name)) return [ports.indexOf(name)];
  if (/^\d+$/.test(name)) return [Number(name)];
  const buses = busesOf(circuit).outputs;
  const bus = buses.find((other) => other.name === name);
  if (bus) return bus.wires;
  throw new Error(
    `there is no output "${name}".${suggestion(
      name,
      buses.map((other) => other.name),
    )}`,
  );
}
