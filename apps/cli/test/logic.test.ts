import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import {
  adder,
  compareCircuits,
  multiplier,
  readCircuit,
  writeCircuit,
} from "@harpstring/circuits";
import { compose, symmetry } from "@harpstring/har";
import { afterAll, expect, test } from "vitest";

const cwd = mkdtempSync(join(tmpdir(), "harpstring-logic-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const argumentsOf = (line: string) => [resolve("dist/main.js"), ...line.split(" ")];
const run = (line: string) =>
  spawnSync(process.execPath, argumentsOf(line), { cwd, encoding: "utf8" });
const json = (line: string) => JSON.parse(run(`${line} --json`).stdout);
const files = {
  "adder.aig": writeCircuit(adder(16), "aig"),
  "product.aig": writeCircuit(multiplier(96), "aig"),
  "commuted.aig": writeCircuit(compose(symmetry(96, 96), multiplier(96)), "aig"),
  "a.bench":
    "INPUT(x[0])\nINPUT(x[1])\nOUTPUT(y)\nOUTPUT(never)\nq = DFF(y)\ny = AND(x[0], x[1], q)\nnever = XOR(y, y)",
  "b.bench":
    "INPUT(x[1])\nINPUT(x[0])\nOUTPUT(y)\nOUTPUT(never)\nq = DFF(y)\ny = AND(x[0], q)\nnever = XOR(y, y)",
};
for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);

test("the cost follows the output's format, and the result is proved", () => {
  expect(["aig", "blif"].map((ending) => json(`optimize adder.aig -o out.${ending}`).cost)).toEqual(
    ["aiger", "gates"],
  );
  expect(json("optimize adder.aig -o out.bristol --verify")).toMatchObject({
    cost: "ands",
    after: { ands: 16 },
    verified: true,
  });
  expect(json("stats out.bristol")).toMatchObject({ ands: 16, andDepth: 16 });
  expect(run("equal --function adder.aig out.bristol").stdout).toContain("--prove");
  expect(run("equal --prove adder.aig out.bristol --dimacs m.cnf").status).toBe(0);
  expect(readFileSync(join(cwd, "m.cnf"), "utf8")).toMatch(/^p cnf \d+ \d+$/m);
});

test("a counterexample can be pasted into simulate", () => {
  const { status, stdout, stderr } = run("equal --prove a.bench b.bench");
  expect([status, stderr.includes("unreachable")]).toEqual([1, true]);
  const pattern = stdout.trim().split("counterexample ")[1];
  expect(pattern).toBe("x=0x1 --state 1");
  expect(run(`simulate a.bench ${pattern}`).stdout).not.toBe(
    run(`simulate b.bench ${pattern}`).stdout,
  );
});

test("satisfy finds inputs, or says that there are none", () => {
  expect(run("satisfy a.bench y").stdout).toBe("satisfiable: x=0x3 --state 1\n");
  expect(["never", "nver"].map((output) => run(`satisfy a.bench ${output}`).status)).toEqual([
    1, 2,
  ]);
});

test("a time limit gives 3 for a proof, and a right circuit for an optimisation", () => {
  expect(run("equal --prove product.aig commuted.aig --time-limit 0.2").status).toBe(3);
  expect(json("optimize product.aig -o early.aig --time-limit 0.1").stopped).toBe("time limit");
  const early = readCircuit(readFileSync(join(cwd, "early.aig"))).diagram;
  expect(compareCircuits(multiplier(96), early, { patterns: 1024 }).verdict).not.toBe("different");
});

test("Ctrl-C stops a proof, which says so", async () => {
  const child = spawn(
    process.execPath,
    argumentsOf("equal --prove product.aig commuted.aig --dimacs -"),
    { cwd },
  );
  let printed = "";
  child.stdout.on("data", (text) => {
    printed = (printed + text).slice(-200);
  });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect([(await once(child, "close"))[0], printed]).toEqual([
    130,
    expect.stringContaining("interrupted"),
  ]);
});
