import { Command, InvalidArgumentError } from "commander";
import { ALLOCATORS, type Allocator } from "./adapter.js";
import { BENCHMARKS, DEFAULT_SUITES, powersOfTwo } from "./benchmarks.js";
import { IMPLEMENTATIONS } from "./implementations.js";

export interface Options {
  readonly files: readonly string[];
  readonly benchmarks?: readonly string[];
  readonly implementations?: readonly string[];
  readonly allocators?: readonly Allocator[];
  readonly sizes?: readonly number[];
  readonly samples?: number;
  readonly cutoff?: number;
  readonly all?: boolean;
  readonly logic?: boolean;
  readonly full?: boolean;
  readonly strict?: boolean;
  readonly out?: string;
  readonly compare?: readonly string[];
}

function listOf(choices: readonly string[]): (text: string) => string[] {
  return (text) => {
    const unknown = text.split(",").find((name) => !choices.includes(name));
    if (unknown === undefined) return text.split(",");
    throw new InvalidArgumentError(`"${unknown}" is not one of ${choices.join(", ")}.`);
  };
}

function positive(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a positive whole number.");
}

function exponents(text: string): number[] {
  const sizes = text.split(",").flatMap((part) => {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    if (Number(from) >= 1 && Number(from) <= Number(to) && Number(to) <= 26)
      return powersOfTwo(Number(from), Number(to));
    throw new InvalidArgumentError("Expected exponents from 1 to 26, such as 17,20 or 1-10.");
  });
  return [...new Set(sizes)].sort((a, b) => a - b);
}

export function parseOptions(): Options {
  const benchmarks = [...new Set(BENCHMARKS.flatMap(({ suite, name }) => [suite, name]))];
  const implementations = IMPLEMENTATIONS.map(({ name }) => name);
  const program = new Command("npm run bench --")
    .description("Measures Harpstring beside its peers.")
    .argument(
      "[files...]",
      "AIGER files for the circuits suite, and Bayesian networks in .json for inference (default: our own)",
    )
    .option(
      "-b, --benchmarks <list>",
      `suites or benchmarks: ${benchmarks.join(", ")}`,
      listOf(benchmarks),
    )
    .option("-i, --implementations <list>", implementations.join(", "), listOf(implementations))
    .option(
      "-a, --allocators <list>",
      "warm, default (default: both for the paper's four, and warm for the rest)",
      listOf(ALLOCATORS),
    )
    .option("-k, --sizes <list>", "sizes as exponents of 2, such as 17,20 or 1-10", exponents)
    .option(
      "--samples <n>",
      "samples at each size (default: 7, and fewer of a slow operation)",
      positive,
    )
    .option(
      "--cutoff <seconds>",
      "drop an implementation once an operation takes longer (default: 1, for peers)",
      positive,
    )
    .option("--all", `run every suite (default: ${DEFAULT_SUITES.join(", ")})`)
    .option("--full", "the paper's protocol: k = 1…20, ten samples, a 60 s cut-off")
    .option("--logic", "optimise and prove the files, of any circuit format, beside ABC instead")
    .option("--strict", "fail if any implementation is skipped or ends early")
    .option("--out <folder>", "where the reports go (default: a new folder in apps/bench/results)")
    .option(
      "--compare <before and after...>",
      "compare two results.json files instead; exit 1 on a regression",
    )
    .addHelpText("after", "\nExample:\n  npm run bench -- -b paper -i tuned,copy,oh-rust -k 17,20")
    .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
    .parse();
  return { ...program.opts(), files: program.args };
}
