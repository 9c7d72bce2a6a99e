// Optimising and proving, beside ABC, on each circuit file. Both sides start from the same binary AIGER file.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Circuit, measure, readCircuit, writeCircuit } from "@harpstring/circuits";
import { optimize, prove } from "@harpstring/logic";
import type { Table } from "./report/tables.js";

/** A file's AND nodes, and then times in seconds. */
interface Row {
  readonly name: string;
  readonly nodes: readonly [strash: number, dc2: number, ours: number];
  readonly seconds: readonly [
    dc2: number,
    optimize: number,
    cec: number,
    newCec: number,
    prove: number,
  ];
}

/** `cec` is given so long. `&cec` is stopped at twice the time that `cec` took, since only the better counts. */
const MOST_SECONDS = 120;

async function timed<T>(work: () => T | Promise<T>): Promise<[T, number]> {
  const start = performance.now();
  const result = await work();
  return [result, (performance.now() - start) / 1000];
}

async function measureFile(file: string, abc: string, cwd: string): Promise<Row> {
  const read = (name: string): Circuit => readCircuit(readFileSync(join(cwd, name)));
  const run = (script: string): string =>
    execFileSync(abc, ["-q", script], { cwd, encoding: "utf8" });
  const [, startUp] = await timed(() => run("version"));
  const timeAbc = async (script: string, wanted = /^/): Promise<number> => {
    const [printed, seconds] = await timed(() => run(script));
    if (!wanted.test(printed)) throw new Error(`${file}: ABC's "${script}" printed: ${printed}`);
    return Math.max(seconds - startUp, 0);
  };
  // Latches are ports on both sides, and ABC pairs ports by position.
  const { diagram } = readCircuit(readFileSync(file));
  writeFileSync(join(cwd, "given.aig"), writeCircuit(diagram, "aig"));
  run("read given.aig; strash; write_aiger strash.aig");

  const dc2 = await timeAbc("read given.aig; strash; dc2; write_aiger dc2.aig");
  const [, ours] = await timed(async () => {
    const { circuit } = await optimize(read("given.aig"), { cost: "aiger" });
    writeFileSync(join(cwd, "ours.aig"), writeCircuit(circuit, "aig"));
  });
  const cec = await timeAbc(
    `cec -n -T ${MOST_SECONDS} given.aig dc2.aig`,
    /are equivalent|undecided|timed out/i,
  );
  const newCec = await timeAbc(
    `&cec -T ${Math.ceil(2 * cec)} given.aig dc2.aig`,
    /are equivalent|undecided|timed out/i,
  );
  const [{ verdict }, proving] = await timed(() => prove(read("given.aig"), read("dc2.aig")));
  if (verdict !== "equal") throw new Error(`${file}: we find it ${verdict} from its dc2 result.`);
  await timeAbc("cec -n given.aig ours.aig", /are equivalent/);

  const [a, b, c] = ["strash.aig", "dc2.aig", "ours.aig"].map(
    (name) => measure(read(name).diagram).ands,
  );
  return { name: basename(file), nodes: [a, b, c], seconds: [dc2, ours, cec, newCec, proving] };
}

/** It throws if a result is wrong. */
export async function logicTable(
  files: readonly string[],
  abc: string,
  scratch: string,
): Promise<Table> {
  const rows: Row[] = [];
  for (const file of files) {
    console.error(`${basename(file)}…`);
    rows.push(await measureFile(file, abc, scratch));
  }
  const totals = rows[0].seconds.map((_, i) =>
    rows.reduce((sum, { seconds }) => sum + seconds[i], 0),
  );
  const [dc2, ours, cec, newCec, proving] = totals;
  const better = rows.reduce((sum, { seconds }) => sum + Math.min(seconds[2], seconds[3]), 0);
  const mean = (over: number): string =>
    Math.exp(
      rows.reduce((sum, { nodes }) => sum + Math.log((nodes[2] || 1) / (nodes[over] || 1)), 0) /
        rows.length,
    ).toFixed(3);
  const shown = (seconds: readonly number[]): string[] => seconds.map((s) => s.toFixed(2));
  return {
    title: "Optimising and proving: AIGER nodes, then seconds",
    head: ["", "strash", "dc2", "optimize", "dc2", "optimize", "cec", "&cec", "prove"],
    rows: [
      ...rows.map(({ name, nodes, seconds }) => [name, ...nodes.map(String), ...shown(seconds)]),
      ["total", "", "", "", ...shown([dc2, ours, cec, newCec, proving])],
    ],
    notes: [
      `Our nodes, as a geometric mean: ${mean(1)} of dc2's, and ${mean(0)} of strash's. ABC's cec confirms each result.`,
      `Our time: ${(ours / dc2).toFixed(2)} of dc2's; ${(proving / cec).toFixed(2)} of cec's, and ${(proving / better).toFixed(2)} of the better of cec and &cec on each file.`,
    ],
  };
}
