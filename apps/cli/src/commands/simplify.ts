import { booleanRules } from "@harpstring/circuits";
import type { Rule } from "@harpstring/rewrite";
import { suggestion } from "@harpstring/syntax/internal";
import type { Command } from "commander";
import { readBytes } from "../files.js";
import { DIAGRAM_FORMATS, formatFor } from "../formats.js";
import { type LoadOptions, load } from "../load.js";
import { diagramCommand, wholeNumber, withDiagramOutput, withJson } from "../options.js";
import { type SaveOptions, save } from "../save.js";
import { progress } from "../terminal.js";
import { soundTheoryOf } from "../theory.js";

interface Options extends LoadOptions, SaveOptions {
  readonly rules?: string;
  readonly use?: string;
  readonly maxSteps?: number;
}

export function addSimplify(program: Command): void {
  const examples = [
    "simplify tied.aig -o small.aig",
    "simplify hopf.chyp:m2 --rules hopf.chyp --use m2_def,-assoc -o m2.json",
  ];
  withJson(
    withDiagramOutput(
      diagramCommand(
        program,
        "simplify <file>",
        "rewrite a diagram until no rule applies",
        examples,
      ),
    ),
  )
    .option(
      "--rules <file>",
      "use the rule statements of this .chyp file, left to right (default: the boolean rules)",
    )
    .option("--use <names>", "use these rules only, separated by commas; -name goes backwards")
    .option(
      "--max-steps <n>",
      "stop after this many steps (default: 2^20, and 16 for each generator)",
      wholeNumber,
    )
    .action(async (file: string, options: Options) => {
      const format = formatFor(DIAGRAM_FORMATS, options);
      const rules = await chooseRules(options);
      const { circuit } = await load(file, options);
      const { normalize } = await import("@harpstring/rewrite");
      progress("Rewriting…");
      const { diagram, steps, done } = normalize(circuit.diagram, rules, {
        maxSteps: options.maxSteps,
        onProgress: (now) =>
          progress(`Rewriting… ${now.steps} steps, ${now.generatorCount} generators`),
      });
      const before = circuit.diagram.generatorCount;
      const summary = `${before} → ${diagram.generatorCount} generators in ${steps} steps${done ? "" : "; stopped at the step bound, with rules that still apply"}`;
      await save(
        { ...circuit, diagram },
        format,
        options,
        { generatorCountBefore: before, steps, done },
        [summary],
      );
    });
}

async function chooseRules({ rules: file, use }: Options): Promise<readonly Rule[]> {
  const theory = file === undefined ? null : await soundTheoryOf(file, await readBytes(file));
  if (use === undefined) return theory?.axioms ?? booleanRules();
  const known = theory?.rules ?? new Map(booleanRules().map((rule) => [rule.name, rule]));
  return use.split(",").map((entry) => {
    const name = entry.trim().replace(/^-/, "");
    const rule = known.get(name);
    if (!rule)
      throw new Error(
        `there is no rule or proved lemma "${name}".${suggestion(name, known.keys())}`,
      );
    return entry.trim().startsWith("-") ? { name: `-${name}`, lhs: rule.rhs, rhs: rule.lhs } : rule;
  });
}
