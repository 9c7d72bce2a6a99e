import { COPY, DISCARD, type NotedCircuit, readCircuit, toCircuit } from "@harpstring/circuits";
import {
  looksLikeVerilog,
  propertiesAsOutputs,
  sniffFormat,
  VERILOG_ADVICE,
} from "@harpstring/circuits/internal";
import { deserialize } from "@harpstring/har";
import * as hyper from "@harpstring/hypergraph";
import { decodeText } from "@harpstring/syntax";
import type { Tell } from "../../work/protocol.js";
import type { Design } from "../design.js";

/** What a design holds: a diagram, as a circuit that may have nothing else; or a hypergraph that is no diagram. */
export type Content = { readonly format: string } & (
  | { readonly circuit: NotedCircuit }
  | { readonly hypergraph: hyper.Hypergraph }
);

/** Enough for a proof's two circuits, and for going back and forth between tabs. */
const MOST_KEPT = 3;
const kept = new Map<string, Content>();

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export async function read(design: Design, tell: Tell): Promise<Content> {
  const known = kept.get(design.version);
  if (known) return known;
  tell(`Reading ${design.name}`);
  let content = await readFile(design);
  if (design.optimised) {
    const diagram = deserialize(await bytesOf(design.optimised));
    content = {
      format: `${content.format}, optimised`,
      circuit: toCircuit({ ...circuitOf(content), diagram }),
    };
  }
  kept.set(design.version, content);
  for (const version of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(version);
  return content;
}

/** A hypergraph is a circuit if it is a term graph, with its fan-out spelled out. */
export function circuitOf(content: Content): NotedCircuit {
  if ("circuit" in content) return content.circuit;
  const fault = hyper.counterexample(content.hypergraph, "term graph");
  if (fault) throw new Error(`This hypergraph is not a circuit: ${fault.message}.`);
  return toCircuit(hyper.unfuse(content.hypergraph, [COPY, DISCARD]));
}

async function readFile({ file, reading, models }: Design): Promise<Content> {
  const bytes = await bytesOf(file);
  const format = reading.format ?? sniffFormat(bytes);
  if (format === null) throw new Error(whyUnknown(bytes));
  if (format === "hstr" || format === "json" || format === "open-hypergraph") {
    const hypergraph =
      format === "hstr"
        ? hyper.deserialize(bytes)
        : (format === "json" ? hyper.fromJson : hyper.fromOpenHypergraphJson)(decodeText(bytes));
    const isDiagram = hyper.isMonogamous(hypergraph) && hyper.isAcyclic(hypergraph);
    return isDiagram
      ? { format, circuit: toCircuit(hyper.unfuse(hypergraph)) }
      : { format, hypergraph };
  }
  const { top, busOrder, tieUndriven, muxLowFirst, transparentLatches, sampleClocks } = reading;
  const options = {
    format,
    top,
    busOrder,
    tieUndriven,
    muxLowFirst,
    transparentLatches,
    sampleClocks,
  };
  const circuit = readCircuit(bytes, {
    ...options,
    models: await Promise.all(models.map(bytesOf)),
  });
  return {
    format,
    circuit: reading.propertiesAsOutputs ? toCircuit(propertiesAsOutputs(circuit)) : circuit,
  };
}

function whyUnknown(bytes: Uint8Array): string {
  if (bytes.length === 0) return "The file is empty.";
  if (looksLikeVerilog(bytes)) return `This looks like Verilog, ${VERILOG_ADVICE}`;
  return "This is not AIGER, BLIF, bench, Bristol, .hstr or JSON. If it is, choose its format under Reading. A proof file must end in .chyp.";
}
