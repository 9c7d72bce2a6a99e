import type { Measures } from "@harpstring/circuits";
import type { Cost } from "@harpstring/logic";
import { type Command, Option } from "commander";
import { answerOf } from "../answers.js";
import { DIAGRAM_FORMATS, type DiagramFormat, formatFor } from "../formats.js";
import { interruptible, STATUS_OF, whyStopped, withTimeLimit } from "../interrupt.js";
import { type LoadOptions, load } from "../load.js";
import { note } from "../notes.js";
import { diagramCommand, withDiagramOutput, withJson } from "../options.js";
import { type SaveOptions, save } from "../save.js";

interface Options extends LoadOptions, SaveOptions {
  readonly cost?: Cost;
  readonly verify?: boolean;
  readonly timeLimit?: number;
}

const COST_OF: Partial<Record<DiagramFormat, Cost>> = {
  aig: "aiger",
  aag: "aiger",
  bristol: "ands",
};

/** The name of each measure in a report. */
export const MEASURES: readonly (readonly [keyof Measures, string])[] = [
  ["ands", "ANDs"],
  ["xors", "XORs"],
  ["gateDepth", "gate depth"],
  ["andDepth", "AND depth"],
];

export function addOptimize(program: Command): void {
  const examples = ["optimize alu.blif -o alu.aig --verify", "optimize aes.aig -o aes.bristol"];
  withJson(
    withTimeLimit(
      withDiagramOutput(
        diagramCommand(program, "optimize <file>", "make a circuit smaller", examples),
      ),
    ),
  )
    .addOption(
      new Option(
        "--cost <cost>",
        "minimise AIGER nodes, two-input gates, or ANDs with XOR free (default: aiger for AIGER, ands for Bristol, else gates)",
      ).choices(["aiger", "gates", "ands"]),
    )
    .option("--verify", "prove the result equal to the input, with a time limit of its own")
    .action(async (file: string, options: Options) => {
      const format = formatFor(DIAGRAM_FORMATS, options);
      const { cost = COST_OF[format] ?? "gates" } = options;
      const { circuit: given } = await load(file, options);
      const { optimize, prove } = await import("@harpstring/logic");
      const control = interruptible(options);
      const { circuit, before, after, stopped } = await optimize(given, { ...control, cost });
      if (stopped)
        note(
          `the optimisation stopped early: ${whyStopped(stopped)}. The circuit is as far as it got.`,
        );
      if (stopped === "aborted") process.exitCode = STATUS_OF[stopped];

      const lines = MEASURES.map(
        ([key, name]) => `${name.padEnd(12)} ${before[key]} → ${after[key]}`,
      );
      const proof = options.verify ? await prove(given.diagram, circuit.diagram, control) : null;
      if (proof) lines.push(answerOf(proof, given).message);
      if (proof?.verdict === "different")
        throw new Error(
          `nothing was written, since the result is ${lines.at(-1)}. Please report this.`,
        );
      if (proof?.verdict === "undecided") process.exitCode = STATUS_OF[proof.stopped];
      await save(
        circuit,
        format,
        options,
        { cost, before, after, stopped, verified: proof?.verdict === "equal" },
        lines,
      );
    });
}
