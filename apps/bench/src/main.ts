import { copyFileSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { readCircuit } from "@harpstring/circuits";
import { ALLOCATORS, type Allocator } from "./adapter.js";
import { BENCHMARKS, type Benchmark, DEFAULT_SUITES } from "./benchmarks.js";
import { IMPLEMENTATIONS } from "./implementations.js";
import { findAbc, HOME } from "./install.js";
import { logicTable } from "./logic.js";
import { type Options, parseOptions } from "./options.js";
import { realCircuitSteps, shapeInAnds, writeExample } from "./real-circuits.js";
import { compareRuns } from "./report/compare.js";
import { saveReports } from "./report/save.js";
import { allTables, describeRun } from "./report/tables.js";
import { Progress, renderTable } from "./report/terminal.js";
import { emptyResults, type Results } from "./results.js";
import { FULL_CUTOFF_MS, type Round, runRound } from "./run.js";
import { CHECKED_HYPERGRAPH_SIZE, CHECKED_SIZE } from "./wiring.js";

/** npm and pnpm run scripts in a package's folder; paths are meant from where the user was. */
const given = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

const isNetwork = (file: string): boolean => file.endsWith(".json");

function planRounds(
  options: Options,
  circuit: Round["circuit"],
): (Round & { skipsSlow: boolean })[] {
  const { benchmarks, allocators, full } = options;
  // The warm heap is a setting of glibc's.
  const hasGlibc = process.platform === "linux";
  // To stay short, the default run repeats only every third size under its second allocator.
  const isSecond = ({ suite }: Benchmark, allocator: Allocator): boolean =>
    hasGlibc && !full && !allocators && suite === "paper" && allocator === "default";
  return BENCHMARKS.filter(({ name, suite }) =>
    benchmarks
      ? benchmarks.includes(name) || benchmarks.includes(suite)
      : options.all || DEFAULT_SUITES.includes(suite),
  ).flatMap((benchmark) =>
    (
      allocators ??
      (!hasGlibc
        ? ["default" as const]
        : benchmark.suite === "paper"
          ? ALLOCATORS
          : ["warm" as const])
    ).map((allocator) => ({
      benchmark,
      allocator,
      sizes:
        (!benchmark.hasFixedSizes && options.sizes) ||
        (full && benchmark.fullSizes) ||
        (isSecond(benchmark, allocator)
          ? benchmark.sizes.filter((_, i) => (benchmark.sizes.length - 1 - i) % 3 === 0)
          : benchmark.sizes),
      samples: options.samples ?? (full ? 10 : 7),
      cutoffMs:
        1000 * (options.cutoff ?? (full ? FULL_CUTOFF_MS / 1000 : (benchmark.cutoffSeconds ?? 1))),
      thrifty: !full && options.samples === undefined && options.cutoff === undefined,
      checkedSize: benchmark.rightHypergraph ? CHECKED_HYPERGRAPH_SIZE : CHECKED_SIZE,
      circuit,
      networks: options.files.filter(isNetwork).map(given),
      skipsSlow: isSecond(benchmark, allocator),
    })),
  );
}

/** The largest of the files, copied to where adapters may write beside it. */
function chooseCircuit(
  files: readonly string[],
  scratch: string,
  results: Results,
): Round["circuit"] {
  const largest = files.reduce((a, b) => (statSync(b).size > statSync(a).size ? b : a));
  const file = join(scratch, "circuit");
  copyFileSync(largest, file);
  const { diagram } = readCircuit(readFileSync(file), { format: "aig" });
  const shape = shapeInAnds(diagram);
  results.circuit = {
    name: basename(largest),
    andGates: shape.generators,
    bytesPerBox: diagram.byteLength / diagram.generatorCount,
  };
  return { file, shape, diagram };
}

async function measureAll(options: Options, results: Results, scratch: string): Promise<void> {
  const circuits = options.files.filter((file) => !isNetwork(file));
  const files = circuits.length > 0 ? circuits.map(given) : [writeExample(scratch)];
  const rounds = planRounds(options, chooseCircuit(files, scratch, results));
  const progress = new Progress(rounds.length);

  const wanted = IMPLEMENTATIONS.filter(
    ({ name, benchmarks, onRequest }) =>
      (options.implementations?.includes(name) ?? (options.all || !onRequest)) &&
      rounds.some((round) => benchmarks.includes(round.benchmark.name)),
  );
  console.error("Installing any peers that are missing…");
  const entrants = await Promise.all(
    wanted.map(async (implementation) => ({
      implementation,
      command: await implementation.prepare().catch((error: Error) => error),
    })),
  );
  for (const round of rounds) {
    progress.nextRound(`${round.benchmark.name}, ${round.allocator} heap`);
    await runRound(
      round,
      entrants.filter(
        ({ implementation }) =>
          implementation.benchmarks.includes(round.benchmark.name) &&
          !(round.skipsSlow && implementation.slow),
      ),
      results,
      (text) => progress.show(text),
    );
  }
  if (rounds.some(({ benchmark }) => benchmark.suite === "circuits")) {
    progress.show("real circuits");
    for (const step of realCircuitSteps(files)) results.circuitSteps.push(step);
  }
  progress.show("");
}

function finish(options: Options, results: Results): void {
  const { details, summaries } = allTables(results);
  console.log(
    [...[...details, ...summaries].map(renderTable), "", ...describeRun(results)].join("\n"),
  );
  const folder = options.out
    ? given(options.out)
    : join(HOME, "results", results.date.replace(/[:.]/g, "-"));
  saveReports(results, folder);
  console.log(`\nreport.html, results.json and results.csv are in ${folder}`);
  const failed = results.series.some(
    ({ wrong, note, implementation }) =>
      wrong ||
      (note && (options.strict || (implementation === "tuned" && !note.endsWith("cut-off")))),
  );
  process.exitCode = failed || results.circuitSteps.some(({ wrong }) => wrong) ? 1 : 0;
}

async function benchmark(options: Options): Promise<void> {
  const results = emptyResults();
  const scratch = mkdtempSync(join(tmpdir(), "harpstring-bench-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  if (options.logic) {
    const files = options.files.length > 0 ? options.files.map(given) : [writeExample(scratch)];
    return console.log(renderTable(await logicTable(files, await findAbc(), scratch)));
  }
  process.on("SIGINT", () => {
    results.interrupted = true;
    finish(options, results);
    process.exit(130);
  });
  try {
    await measureAll(options, results, scratch);
  } finally {
    if (results.series.length + results.circuitSteps.length > 0) finish(options, results);
  }
}

function compare(paths: readonly string[]): void {
  if (paths.length !== 2) throw new Error("--compare takes two results.json files.");
  const [before, after] = paths.map((path): Results => {
    const results = JSON.parse(readFileSync(given(path), "utf8"));
    if (results?.version !== 1) throw new Error(`${path} is not a results.json of this harness.`);
    return results;
  });
  const { table, regressed } = compareRuns(before, after);
  console.log(renderTable(table));
  process.exitCode = regressed ? 1 : 0;
}

try {
  const options = parseOptions();
  if (options.compare) compare(options.compare);
  else await benchmark(options);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exit(2);
}
