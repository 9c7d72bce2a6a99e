import {
  alignByName,
  busesOf,
  type Circuit,
  type CompareOptions,
  compareCircuits,
  readBuses,
} from "@harpstring/circuits";
import { equivalent } from "@harpstring/har";
import { showType } from "@harpstring/har/internal";
import type { Command } from "commander";
import { circuitsOf, type LoadOptions, loadAll } from "../load.js";
import { note, notesSoFar } from "../notes.js";
import { diagramCommand, wholeNumber, withFuse, withJson } from "../options.js";
import { differencesOf } from "../pairing.js";
import { propertiesAsOutputs } from "../properties.js";
import { inHex, progress, report } from "../terminal.js";

interface Options extends LoadOptions, CompareOptions {
  readonly byName?: boolean;
  readonly function?: boolean;
  readonly json?: boolean;
}

interface Answer {
  readonly verdict: "equal" | "different" | "undecided";
  readonly message: string;
  readonly counterexample?: { inputs: Record<string, string>; state: string; output: number };
}

export function addEqual(program: Command): void {
  const examples = ["equal a.hstr b.json", "equal --function adder.aig adder.blif"];
  withJson(
    withFuse(
      diagramCommand(
        program,
        "equal <a> <b>",
        "exit 0 if two diagrams are the same, 1 if not",
        examples,
      ),
    ),
  )
    .option("--function", "compare boolean functions instead; exit 0 if no difference is found")
    .option("--by-name", "pair ports and latches by name, and not by position")
    .option(
      "--exhaustive-up-to <n>",
      "try every pattern up to this many inputs (default: 20)",
      wholeNumber,
    )
    .option("--patterns <n>", "random patterns to try beyond that (default: 65536)", wholeNumber)
    .option("--seed <n>", "the seed of those patterns (default: 1)", wholeNumber)
    .action(async (a: string, b: string, options: Options) => {
      const all = await loadAll([a, b], options);
      const circuits = circuitsOf(all);
      const answer = circuits
        ? compareAsCircuits(circuits, options)
        : await compareAsHypergraphs(all, options);
      process.exitCode = answer.verdict === "different" ? 1 : 0;
      report(options.json, { ...answer, notes: notesSoFar() }, [answer.message]);
    });
}

async function compareAsHypergraphs(
  all: Awaited<ReturnType<typeof loadAll>>,
  options: Options,
): Promise<Answer> {
  if (options.function || options.byName)
    throw new Error("--function and --by-name are for circuits, not hypergraphs.");
  progress("Comparing…");
  return (await import("../hypergraphs.js")).areEquivalent(all)
    ? { verdict: "equal", message: "equal: the same hypergraph" }
    : { verdict: "different", message: "different: not the same hypergraph" };
}

function compareAsCircuits(circuits: readonly Circuit[], options: Options): Answer {
  // Where one file has outputs and the other properties, their next states would not line up.
  const isSplitApart =
    circuits.every(({ latches }) => latches.length > 0) &&
    circuits[0].outputNames.length !== circuits[1].outputNames.length;
  const [first, other] = isSplitApart ? circuits.map(propertiesAsOutputs) : circuits;
  const aligned = options.byName ? alignByName({ ...other, notes: [] }, first) : null;
  const second = aligned ?? other;
  for (const text of [...(aligned?.notes ?? []), ...differencesOf(first, second)]) note(text);
  progress("Comparing…");
  return compare(first, second, options);
}

function compare(first: Circuit, second: Circuit, options: Options): Answer {
  const [f, g] = [first.diagram, second.diagram];
  if (equivalent(f, g)) return { verdict: "equal", message: "equal: the same diagram" };
  if (f.arity !== g.arity || f.coarity !== g.coarity) {
    return {
      verdict: "different",
      message: `different: the types are ${showType(f)} and ${showType(g)}`,
    };
  }
  if (!options.function)
    return { verdict: "different", message: "different: not the same diagram" };

  const result = compareCircuits(f, g, options);
  if (result.verdict !== "different") {
    const { verdict, patterns } = result;
    const message =
      verdict === "equal"
        ? `the same function on all ${patterns} patterns`
        : `no difference on ${patterns} random patterns, which is not a proof`;
    return { verdict, message: `${verdict}: ${message}` };
  }
  const { counterexample, output } = result;
  const inputs = inHex(readBuses(busesOf(first).inputs, counterexample));
  const state = counterexample.subarray(first.inputNames.length).join("");
  const where = [
    ...Object.entries(inputs).map((entry) => entry.join("=")),
    ...(state ? [`--state ${state}`] : []),
  ].join(" ");
  const name = first.outputNames[output] ? ` (${first.outputNames[output]})` : "";
  return {
    verdict: "different",
    message: `different: output ${output}${name} differs on the counterexample ${where}`,
    counterexample: { inputs, state, output },
  };
}
