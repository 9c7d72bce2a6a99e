import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";
import { BENCHMARKS } from "../src/benchmarks.js";
import { shuffled } from "../src/hypergraphs/families.js";
import { layers, MERGINGS } from "../src/hypergraphs/operands.js";
import { pushout } from "../src/hypergraphs/reference.js";
import { listingOf } from "../src/listing.js";
import type { CountedListing } from "../src/protocol.js";
import { realCircuitSteps } from "../src/real-circuits.js";
import { compareRuns } from "../src/report/compare.js";
import { toCsv } from "../src/report/csv.js";
import { toHtml } from "../src/report/html.js";
import { allTables } from "../src/report/tables.js";
import { emptyResults, type Results } from "../src/results.js";
import { runRound } from "../src/run.js";
import { median, slope } from "../src/statistics.js";
import { checkHypergraph, RIGHT_RESULTS } from "../src/wiring.js";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "harpstring-bench-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

const bench = (flags: string, env = {}) =>
  spawnSync(process.execPath, [MAIN, ...flags.split(" ")], {
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
const saved = (name: string): Results =>
  JSON.parse(readFileSync(join(folder, name, "results.json"), "utf8"));

function resultsOf(times: Record<string, number[]>, note?: string): Results {
  const series = Object.entries(times).map(([implementation, samples]) => ({
    benchmark: "tensor",
    implementation,
    allocator: "warm" as const,
    points: [{ size: 1024, samples, peakBytes: null }],
    note,
  }));
  return { ...emptyResults(), series };
}

test("every benchmark of ours builds the right thing at a tiny size, and the reports are written", () => {
  const { status, stderr } = bench(
    `--all -i tuned,compiling,threads,algebraic,wrappers,checked,copy -k 3 --samples 1 -a default --strict --out ${folder}/tiny`,
  );
  expect(status, stderr).toBe(0);
  const { series, circuitSteps } = saved("tiny");
  expect(
    series
      .filter((s) => s.implementation === "tuned" && s.points.length > 0)
      .map((s) => s.benchmark),
  ).toEqual(BENCHMARKS.map(({ name }) => name));
  expect(circuitSteps.map(({ wrong }) => wrong)).toEqual([false, false, false]);
  const html = readFileSync(join(folder, "tiny", "report.html"), "utf8");
  expect(html.match(/<svg/g)).toHaveLength(5);
  expect(html).not.toMatch(/<script|src=|href=/);
});

test("without cargo, its row says why and the rest runs", () => {
  const { status, stdout } = bench(
    `-b tensor -i tuned,oh-rust -k 2 -a default --out ${folder}/bare`,
    { PATH: "" },
  );
  expect([status, saved("bare").series.map(({ points }) => points.length)]).toEqual([0, [1, 0]]);
  expect(stdout).toContain("oh-rust: skipped: cargo is not installed");
});

test("a peer that hangs, dies or builds the wrong thing loses only its own row", async () => {
  const fake = (name: string, atEight: string) => {
    const script = `const say = (reply) => console.log(JSON.stringify(reply)); say({ event: "hello", version: "1" });
      require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
        let n = +line.split(" ")[1]; say({ event: "ready" }); if (n === 8) { ${atEight} }
        say({ event: "sample", ms: 1 }); say({ event: "result", generators: n, arity: 2 * n, coarity: n });
      })`;
    return {
      implementation: { name, role: "peer" as const },
      command: [process.execPath, "-e", script],
    };
  };
  const results = emptyResults();
  const round = {
    benchmark: BENCHMARKS[0],
    allocator: "default" as const,
    sizes: [4, 8, 16],
    samples: 1,
    cutoffMs: 100,
    thrifty: false,
    circuit: { shape: null },
  };
  await runRound(
    round,
    [
      fake("hangs", "for (;;);"),
      fake("dies", "process.kill(process.pid, 9);"),
      fake("lies", "n++;"),
      fake("works", ""),
    ],
    results,
    () => undefined,
  );
  expect(
    results.series.map(({ points, note = "", wrong = false }) => [
      points.length,
      note.slice(0, 27),
      wrong,
    ]),
  ).toEqual([
    [1, "at 8, it went past the cut-", false],
    [1, "at 8, it ended with SIGKILL", false],
    [1, 'at 8, it built {"generators', true],
    [3, "", false],
  ]);
});

test("a result with the right counts and the wrong wiring is caught", async () => {
  const right = listingOf(RIGHT_RESULTS.tensor(8, []));
  const wirings = {
    right,
    crossed: { ...right, outputs: right.outputs.toReversed() },
    silent: undefined,
  };
  const entrants = Object.entries(wirings).map(([name, wiring]) => {
    const replies = [
      { event: "hello", version: "1" },
      { event: "ready" },
      { event: "result", generators: 8, arity: 16, coarity: 8, wiring },
    ];
    const script = `for (const reply of ${JSON.stringify(replies)}) console.log(JSON.stringify(reply)); process.stdin.resume();`;
    return {
      implementation: { name, role: "peer" as const },
      command: [process.execPath, "-e", script],
    };
  });
  const results = emptyResults();
  const round = {
    benchmark: BENCHMARKS[0],
    allocator: "default" as const,
    sizes: [],
    samples: 1,
    cutoffMs: 100,
    thrifty: false,
    checkedSize: 8,
    circuit: { shape: null },
  };
  await runRound(round, entrants, results, () => undefined);
  expect(results.series.map(({ wrong, note }) => [wrong, note])).toEqual([
    [undefined, undefined],
    [true, "at 8, its result is wired wrongly"],
    [true, "at 8, it did not give its wiring"],
  ]);
});

test("a hypergraph that is miswired, or has lost an isolated wire, is caught", () => {
  const right = pushout(...layers(16, MERGINGS["small-classes"]));
  const check = (listing: CountedListing) => () => checkHypergraph(listing, listing.wires, right);
  // The outer wires, four classes, and each layer's isolated wire.
  expect(right.wires).toBe(32 + 4 + 2);
  expect(check(shuffled(right))).not.toThrow();
  expect(check({ ...right, outputs: right.outputs.toReversed() })).toThrow("wired wrongly");
  expect(check({ ...right, wires: right.wires - 1 })).toThrow("wired wrongly");
});

test("a hypergraph row is compared with its fastest peer", () => {
  const results = resultsOf({ tuned: [2], "oh-python": [9], "oh-rust": [30] });
  const series = results.series.map((s) => ({ ...s, benchmark: "functor" }));
  expect(allTables({ ...results, series }).summaries.at(-1).rows).toEqual([
    ["A functor on a term graph", "warm", "2^10", "2.00", "oh-python: 9.00", "4.50×"],
  ]);
});

test("Ctrl-C keeps what has finished", async () => {
  const child = spawn(process.execPath, [
    MAIN,
    ...`-b paper -i tuned -k 1-3 --out ${folder}/cut`.split(" "),
  ]);
  child.stdout.resume();
  child.stderr.on("data", (text) => `${text}`.includes("[2/") && child.kill("SIGINT"));
  expect((await once(child, "close"))[0]).toBe(130);
  expect([saved("cut").interrupted, saved("cut").series[0].points.length]).toEqual([true, 3]);
});

test("medians, slopes and ratios", () => {
  expect([median([3, 1, 2]), median([4, 1, 2, 3])]).toEqual([2, 2.5]);
  expect(
    slope([2, 4, 8, 16].map((size) => ({ size, samples: [3 * size ** 2], peakBytes: null }))),
  ).toBeCloseTo(2);
  const { summaries } = allTables(
    resultsOf({ tuned: [2], copy: [1], scipy: [80], "oh-rust": [6], algebraic: [3] }),
  );
  expect(summaries.at(-1).rows).toEqual([["Tensor", "warm", "2^10", "3.00×", "40.0×", "2.00×"]]);
});

test("a comparison shows a regression of ours, but not noise or a peer's", () => {
  const before = resultsOf({ tuned: [10, 11, 12], scipy: [10] });
  expect(
    [{ tuned: [20, 21, 22] }, { tuned: [11, 20, 21] }, { scipy: [50] }].map(
      (times) => compareRuns(before, resultsOf(times)).regressed,
    ),
  ).toEqual([true, false, false]);
  writeFileSync(join(folder, "a.json"), JSON.stringify(before));
  writeFileSync(join(folder, "b.json"), JSON.stringify(resultsOf({ tuned: [30] })));
  expect(bench(`--compare ${folder}/a.json ${folder}/b.json`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("REGRESSION"),
  });
});

test("a peer's words stay text in the reports", () => {
  const results = resultsOf({ tuned: [1] }, '=1+1,"<script>');
  expect(toCsv(results)).toContain(`"'=1+1,""<script>"`);
  expect(toHtml(results, [])).not.toContain("<script>");
});

test.skipIf(!hasShared)(
  "the real-circuit run finds that square, then square root, is the identity",
  () => {
    const steps = [
      ...realCircuitSteps(["square", "sqrt"].map((name) => `${SHARED}/circuits/aiger/${name}.aig`)),
    ];
    expect(steps.at(-1)).toMatchObject({
      step: "square.aig ; sqrt.aig",
      wrong: false,
      check: expect.stringContaining("identity"),
    });
  },
);
