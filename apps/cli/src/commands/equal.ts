import {
  alignByName,
  type Circuit,
  type CompareOptions,
  compareCircuits,
} from "@harpstring/circuits";
import { propertiesAsOutputs } from "@harpstring/circuits/internal";
import { equivalent } from "@harpstring/har";
import { showType } from "@harpstring/har/internal";
import type { Command } from "commander";
import { type Answer, answerOf, differenceAt } from "../answers.js";
import { writeBytes } from "../files.js";
import { interruptible, STATUS_OF, withTimeLimit } from "../interrupt.js";
import { circuitsOf, type LoadOptions, loadAll } from "../load.js";
import { note, notesSoFar } from "../notes.js";
import { diagramCommand, wholeNumber, withFuse, withJson } from "../options.js";
import { differencesOf } from "../pairing.js";
import { progress, report } from "../terminal.js";

interface Options extends LoadOptions, CompareOptions {
  readonly byName?: boolean;
  readonly function?: boolean;
  readonly prove?: boolean;
  readonly dimacs?: string;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export function addEqual(program: Command): void {
  const examples = [
    "equal a.hstr b.json",
    "equal --function adder.aig adder.blif",
    "equal --prove alu.blif alu.aig",
  ];
  withJson(
    withTimeLimit(
      withFuse(
        diagramCommand(
          program,
          "equal <a> <b>",
          "exit 0 if two diagrams are the same, 1 if not",
          examples,
        ),
      ),
    ),
  )
    .option("--function", "compare boolean functions instead; exit 0 if no difference is found")
    .option(
      "--prove",
      "decide whether the functions are equal; exit 0 only for a proof, and 3 if time runs out",
    )
    .option("--dimacs <file>", "with --prove, also write the miter as DIMACS CNF")
    .option("--by-name", "pair ports and latches by name, and not by position")
    .option(
      "--exhaustive-up-to <n>",
      "try every pattern up to this many inputs (default: 20)",
      wholeNumber,
    )
    .option("--patterns <n>", "random patterns to try beyond that (default: 65536)", wholeNumber)
    .option("--seed <n>", "the seed of those patterns (default: 1)", wholeNumber)
    .action(async (a: string, b: string, options: Options) => {
      if (!options.prove && (options.dimacs ?? options.timeLimit) !== undefined)
        throw new Error("--dimacs and --time-limit are for --prove.");
      const all = await loadAll([a, b], options);
      const circuits = circuitsOf(all);
      const answer = circuits
        ? await (options.prove ? proveEqual : compareAsCircuits)(circuits, options)
        : await compareAsHypergraphs(all, options);
      if (answer.verdict === "different") process.exitCode = 1;
      report(options.json, { ...answer, notes: notesSoFar() }, [answer.message]);
    });
}

async function compareAsHypergraphs(
  all: Awaited<ReturnType<typeof loadAll>>,
  options: Options,
): Promise<Answer> {
  if (options.function || options.prove || options.byName)
    throw new Error("--function, --prove and --by-name are for circuits, not hypergraphs.");
  progress("Comparing…");
  return (await import("../hypergraphs.js")).areEquivalent(all)
    ? { verdict: "equal", message: "equal: the same hypergraph" }
    : { verdict: "different", message: "different: not the same hypergraph" };
}

function compareAsCircuits(circuits: readonly Circuit[], options: Options): Answer {
  const [first, other] = linedUp(circuits);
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
        : `no difference on ${patterns} random patterns, which is not a proof; --prove decides`;
    return { verdict, message: `${verdict}: ${message}` };
  }
  return differenceAt(first, result.counterexample, result.output);
}

async function proveEqual(circuits: readonly Circuit[], options: Options): Promise<Answer> {
  const { miterToDimacs, prove } = await import("@harpstring/logic");
  const [first, other] = linedUp(circuits);
  const second = options.byName ? alignByName(other, first) : other;
  const [one, two] = [first, second].map(
    ({ diagram, latches }) =>
      `${showType(diagram)}${latches.length > 0 ? ` with ${latches.length} for latches` : ""}`,
  );
  if (one !== two)
    return { verdict: "different", message: `different: the types are ${one} and ${two}` };
  const control = interruptible(options);
  if (options.dimacs !== undefined) await writeBytes(options.dimacs, miterToDimacs(first, second));
  const proof = await prove(first, second, control);
  for (const text of proof.notes) note(text);
  if (proof.verdict === "undecided") process.exitCode = STATUS_OF[proof.stopped];
  return answerOf(proof, first);
}

/** Where one file has outputs and the other properties, their next states would not line up. */
function linedUp(circuits: readonly Circuit[]): readonly Circuit[] {
  const isSplitApart =
    circuits.every(({ latches }) => latches.length > 0) &&
    circuits[0].outputNames.length !== circuits[1].outputNames.length;
  return isSplitApart ? circuits.map(propertiesAsOutputs) : circuits;
}
