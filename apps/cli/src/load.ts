import { type Circuit, type ReadOptions, readCircuit, toCircuit } from "@harpstring/circuits";
import {
  looksLikeVerilog,
  propertiesAsOutputs,
  sniffFormat,
  VERILOG_ADVICE,
} from "@harpstring/circuits/internal";
import { deserialize, fromJson, fromOpenHypergraphJson, isHarpstringError } from "@harpstring/har";
import type { Hypergraph } from "@harpstring/hypergraph";
import type { Theory } from "@harpstring/rewrite";
import { decodeText, toHar } from "@harpstring/syntax";
import { suggestion } from "@harpstring/syntax/internal";
import { about } from "./failure.js";
import { readBytes, STANDARD } from "./files.js";
import { type BareFormat, type InputFormat, isBare } from "./formats.js";
import { note, withFlags } from "./notes.js";
import { soundTheoryOf } from "./theory.js";

export interface LoadOptions extends Omit<ReadOptions, "format" | "models"> {
  readonly from?: InputFormat;
  readonly models?: readonly string[];
  readonly term?: string;
  readonly propertiesAsOutputs?: boolean;
  /** The names of the generators to read as spiders, separated by commas. */
  readonly fuse?: string;
}

/** Any diagram, as a circuit that may have nothing but its diagram. */
export interface Loaded {
  readonly circuit: Circuit;
  readonly format: InputFormat;
}

/** A name in a proof file, which has not been looked up yet. */
export interface Named {
  readonly theory: Theory;
  readonly path: string;
  readonly name: string | undefined;
}

/** What a file holds if that is no `Har`. */
export interface LoadedHypergraph {
  readonly hypergraph: Hypergraph;
  readonly format: InputFormat;
  /** Why it is no `Har`. */
  readonly refusal?: Error;
}

/** For a command that takes only a `Har`. */
export async function load(argument: string, options: LoadOptions): Promise<Loaded> {
  const loaded = await loadAny(argument, options);
  if ("circuit" in loaded) return loaded;
  const why = loaded.refusal?.message.replace(/ It opens with .*/, "");
  throw new Error(
    `${argument}: ${why} Only stats, convert, compose, tensor, equal and draw take such a file.`,
  );
}

export async function loadAny(
  argument: string,
  options: LoadOptions,
): Promise<Loaded | LoadedHypergraph> {
  const found = await loadAsItIs(argument, options);
  return withSpiders(argument, "theory" in found ? termOf(found) : found, options);
}

/** Fuses the generators that `--fuse` names, if any. */
export async function withSpiders(
  argument: string,
  loaded: Loaded | LoadedHypergraph,
  options: LoadOptions,
): Promise<Loaded | LoadedHypergraph> {
  if (options.fuse === undefined) return loaded;
  const { fused } = await import("./hypergraphs.js");
  return about(argument, () => ({
    format: loaded.format,
    hypergraph: fused(loaded, options.fuse as string),
  }));
}

export async function loadAsItIs(
  argument: string,
  options: LoadOptions & { readonly outline?: boolean },
): Promise<Loaded | LoadedHypergraph | Named> {
  const [, path = argument, term = options.term] = /^(.*\.chyp):(.+)$/i.exec(argument) ?? [];
  const bytes = await readBytes(path);
  const format =
    options.from ??
    (/\.chyp$/i.test(path) ? "chyp" : (sniffFormat(bytes) ?? (term === undefined ? null : "chyp")));
  if (format === "chyp")
    return { theory: await soundTheoryOf(path, bytes, options.outline), path, name: term };

  const models: Uint8Array[] = [];
  for (const file of options.models ?? []) models.push(await readBytes(file));
  const subject = path === STANDARD ? "standard input" : path;
  /** A library's message, with our flags and the names of the user's files. */
  const reworded = (message: string): string =>
    withFlags(message).replace(
      /\(in further file (\d+)\)/g,
      (_, n) => `(in ${options.models?.[n - 1]})`,
    );
  return about(
    subject,
    async (): Promise<Loaded | LoadedHypergraph> => {
      if (format === null) throw new Error(whyUnknown(bytes));
      if (isBare(format)) return loadBare(bytes, format);
      const circuit = readCircuit(bytes, { ...options, format, models });
      for (const text of circuit.notes) note(`${subject}: ${reworded(text)}`);
      return {
        format,
        circuit: options.propertiesAsOutputs ? propertiesAsOutputs(circuit) : circuit,
      };
    },
    reworded,
  );
}

/** One after another, so that errors come in the order of the arguments. */
export async function loadAll(
  paths: readonly string[],
  options: LoadOptions,
): Promise<(Loaded | LoadedHypergraph)[]> {
  const all: (Loaded | LoadedHypergraph)[] = [];
  for (const path of paths) all.push(await loadAny(path, options));
  return all;
}

/** Null if any is a hypergraph. */
export function circuitsOf(all: readonly (Loaded | LoadedHypergraph)[]): Circuit[] | null {
  return all.every((loaded) => "circuit" in loaded) ? all.map(({ circuit }) => circuit) : null;
}

/** A `Har` if the file holds one, and otherwise a hypergraph. */
async function loadBare(bytes: Uint8Array, format: BareFormat): Promise<Loaded | LoadedHypergraph> {
  const read = <T>(readers: {
    deserialize(bytes: Uint8Array): T;
    fromJson(text: string): T;
    fromOpenHypergraphJson(text: string): T;
  }): T =>
    format === "hstr"
      ? readers.deserialize(bytes)
      : readers[format === "json" ? "fromJson" : "fromOpenHypergraphJson"](decodeText(bytes));
  try {
    return { format, circuit: toCircuit(read({ deserialize, fromJson, fromOpenHypergraphJson })) };
  } catch (refusal) {
    if (!isHarpstringError(refusal) || !/It opens with|2\^53/.test(refusal.message)) throw refusal;
    return { format, refusal, hypergraph: read(await import("@harpstring/hypergraph")) };
  }
}

function whyUnknown(bytes: Uint8Array): string {
  if (bytes.length === 0) return "the file is empty.";
  if (looksLikeVerilog(bytes)) return `this looks like Verilog, ${VERILOG_ADVICE}`;
  return "this is not AIGER, BLIF, bench, Bristol, .hstr or JSON; if it is, name its format with --from.";
}

/** `others` are further names that the command could take, for its message. */
export function termOf(
  { theory: { terms }, path, name }: Named,
  others: readonly string[] = [],
): Loaded {
  const term = name === undefined ? undefined : terms.get(name);
  if (term) return { format: "chyp", circuit: toCircuit(toHar(term)) };
  const names = [...new Set([...terms.keys(), ...others])];
  const what = others.length > 0 ? "term, rule or lemma" : "term";
  const problem =
    name === undefined
      ? `name a ${what}, as in ${path}:NAME.`
      : `there is no ${what} "${name}".${suggestion(name, names)}`;
  throw new Error(
    `${path}: ${problem} It has ${names.slice(0, 20).join(", ") || "none"}${names.length > 20 ? ", …" : "."}`,
  );
}
