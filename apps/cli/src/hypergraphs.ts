// What the commands do when a file holds a hypergraph that is no `Har`.
import { COPY, DISCARD, lossesOf, toCircuit } from "@harpstring/circuits";
import { singleton } from "@harpstring/har";
import { showType } from "@harpstring/har/internal";
import * as hyper from "@harpstring/hypergraph";
import { suggestion } from "@harpstring/syntax/internal";
import { STANDARD, writeBytes } from "./files.js";
import { type DiagramFormat, isBare } from "./formats.js";
import type { Loaded, LoadedHypergraph } from "./load.js";
import { note, notesSoFar } from "./notes.js";
import { type SaveOptions, save } from "./save.js";
import { report, writeError } from "./terminal.js";

function asHypergraph(loaded: Loaded | LoadedHypergraph): hyper.Hypergraph {
  if ("hypergraph" in loaded) return loaded.hypergraph;
  const losses = lossesOf(loaded.circuit);
  if (losses.length > 0) note(`a hypergraph cannot keep ${losses.join("; ")}.`);
  return hyper.fuse(loaded.circuit.diagram);
}

/** The hypergraph in which the generators with these names, separated by commas, are spiders. */
export function fused(loaded: Loaded | LoadedHypergraph, list: string): hyper.Hypergraph {
  const h = asHypergraph(loaded);
  const names = new Set(list.split(",").map((name) => name.trim()));
  const present = hyper.generatorCounts(h);
  for (const name of names)
    if (!present.has(name))
      note(`there is no ${JSON.stringify(name)} to fuse.${suggestion(name, present.keys())}`);
  return hyper.substitute(h, (g) =>
    names.has(g.name) ? hyper.fuse(singleton(g), [g]) : undefined,
  );
}

export function combined(
  how: "compose" | "tensor",
  all: readonly (Loaded | LoadedHypergraph)[],
): hyper.Hypergraph {
  return (how === "compose" ? hyper.composeAll : hyper.tensorAll)(all.map(asHypergraph));
}

export function areEquivalent(all: readonly (Loaded | LoadedHypergraph)[]): boolean {
  const [f, g] = all.map(asHypergraph);
  return hyper.equivalent(f, g);
}

/** One that is a `Har` is written as that. A circuit file can hold a term graph, whose fan-out is spelled out. */
export async function saveHypergraph(
  h: hyper.Hypergraph,
  format: DiagramFormat,
  options: SaveOptions,
): Promise<void> {
  if (hyper.isMonogamous(h) && hyper.isAcyclic(h))
    return save(toCircuit(hyper.unfuse(h)), format, options);
  if (!isBare(format)) {
    const fault = hyper.counterexample(h, "term graph");
    if (fault) throw new Error(`${format} cannot express this hypergraph: ${fault.message}.`);
    return save(toCircuit(hyper.unfuse(h, [COPY, DISCARD])), format, options);
  }
  const { out, json, hstrVersion, groupsFromNames } = options;
  if (groupsFromNames) throw new Error("--groups-from-names is for a Bristol output.");
  if (format === "hstr" && hstrVersion === "1")
    throw new Error("version 1 of .hstr cannot hold a hypergraph.");
  const write = {
    hstr: hyper.serialize,
    json: hyper.toJson,
    "open-hypergraph": hyper.toOpenHypergraphJson,
  }[format];
  await writeBytes(out, write(h));
  const { arity, coarity, generatorCount, wireCount } = h;
  const facts = {
    out,
    format,
    kind: h.kind,
    arity,
    coarity,
    generatorCount,
    wireCount,
    losses: [],
    notes: notesSoFar(),
  };
  report(json, facts, [], out === STANDARD ? writeError : undefined);
}

/** What `stats` reports, as JSON and as rows. */
export function statsOf(
  { hypergraph: h, format }: LoadedHypergraph,
  withHash?: boolean,
): { data: object; rows: (string | number)[][] } {
  const { kind, arity, coarity, wireCount, byteLength, generatorCount } = h;
  const counts = [...hyper.generatorCounts(h)].sort(([, a], [, b]) => b - a);
  const faults = (["monogamous", "acyclic", "term graph"] as const).map(
    (name) => [name, hyper.counterexample(h, name)] as const,
  );
  const [monogamous, acyclic, termGraph] = faults.map(([, fault]) => fault === null);
  const hash = withHash ? hyper.canonicalHash(h) : undefined;
  const size = wireCount + generatorCount;
  return {
    data: {
      format,
      kind,
      arity,
      coarity,
      size,
      wireCount,
      byteLength,
      monogamous,
      acyclic,
      termGraph,
      hash,
      generatorCount,
      generators: Object.fromEntries(counts),
      notes: notesSoFar(),
    },
    rows: [
      ["format", format],
      ["type", `${showType(h)}, a hypergraph`],
      ["wires", wireCount],
      ["bytes", byteLength],
      ...faults.map(([name, fault]) => [name, fault ? `no: ${fault.message}` : "yes"]),
      ...(hash ? [["hash", hash]] : []),
      ["generators", generatorCount],
      ...counts.map(([name, count]) => [`  ${name}`, count]),
    ],
  };
}
