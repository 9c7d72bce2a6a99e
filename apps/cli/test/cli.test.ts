import { spawnSync } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { adder, writeCircuit } from "@harpstring/circuits";
import { afterAll, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "harpstring-cli-"));
afterAll(() => rmSync(cwd, { recursive: true }));

mkdirSync(join(cwd, "lib"));
const HALF =
  "INPUT(x[0])\nINPUT(x[1])\nOUTPUT(s[0])\nOUTPUT(s[1])\ns[0] = XOR(x[0], x[1])\ns[1] = AND(x[0], x[1])\n";
for (const [name, data] of Object.entries({
  "half.bench": HALF,
  "wrong.bench": HALF.replace("XOR", "OR"),
  "wasteful.bench": `${HALF.replace("s[1] = AND", "t = AND")}n = NOT(t)\ns[1] = NOT(n)\n`,
  "toggle.aag": "aag 1 0 1 1 0\n2 3\n2\no0 q\n",
  "loop.bench": "OUTPUT(a)\na = NOT(a)\n",
  "big.aig": writeCircuit(adder(3000), "aig"),
  "lib/base.chyp":
    'gen f : 1 -> 1 "ffdddd"\nrule ff : f ; f = f\nrewrite inner : f ; f = f by ff\n',
  "good.chyp":
    "import lib.base\nlet many = f ; f ; f\nrewrite a : many\n  = f ; f by ff\n  = f by inner\n",
  "bad.chyp":
    "import lib.base\nrewrite a : f ; f ; f\n  = f by ff\nrewrite b : f ; f ; f = f by a\n",
})) {
  writeFileSync(join(cwd, name), data);
}

const run = (line: string, input?: string | Uint8Array) =>
  spawnSync(process.execPath, [MAIN, ...line.split(" ")], { cwd, input, encoding: "utf8" });
const shell = (script: string) =>
  spawnSync("bash", ["-c", `h() { "${process.execPath}" "${MAIN}" "$@"; }; ${script}`], {
    cwd,
    encoding: "utf8",
  });
const json = (line: string, input?: string | Uint8Array) =>
  JSON.parse(run(`${line} --json`, input).stdout);
const contents = (name: string) => readFileSync(join(cwd, name), "utf8");

test.each([
  "stats",
  "convert",
  "draw",
  "compose",
  "tensor",
  "equal",
  "simulate",
  "simplify",
  "check",
])("%s has help with an example", (command) => {
  expect(run(`${command} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Example:\n  harpstring ${command}`),
  });
});

test("stats reads files, standard input, gzip and terms", () => {
  const half = { arity: 2, coarity: 2, depth: 2, generators: { COPY: 2, XOR: 1, AND: 1 } };
  expect(json("stats half.bench")).toMatchObject(half);
  expect(json("stats -", gzipSync(HALF))).toMatchObject(half);
  expect(json("stats good.chyp:many").generators).toEqual({ f: 3 });
  expect(json("stats - --term x", "gen x : 2 -> 3").coarity).toBe(3);
  expect(run("stats half.bench --hash").stdout).toMatch(/type +2 → 2[\s\S]*hash +[0-9a-f]{64}/);
});

test.each(["aig", "aag", "blif", "bench", "txt", "hstr", "json", "oh.json"])(
  "convert writes .%s, and says if names are lost",
  (ending) => {
    const { status, stderr } = run(`convert half.bench -o out.${ending}`);
    expect([status, stderr.includes("port names")]).toEqual([
      0,
      ["txt", "hstr", "json", "oh.json"].includes(ending),
    ]);
    expect(run(`equal --function half.bench out.${ending}`).status).toBe(0);
  },
);

test("draw writes each kind of picture, and offers a part of a large diagram", () => {
  for (const [ending, start] of [
    ["svg", "<svg"],
    ["tikz", "\\begin{tikzpicture}"],
    ["dot", "digraph"],
  ]) {
    run(`draw half.bench -o half.${ending}`);
    expect(contents(`half.${ending}`).startsWith(start)).toBe(true);
  }
  expect(run("draw good.chyp:f -o - --to svg").stdout).toContain("#ffdddd");
  expect(run("draw big.aig -o big.svg")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--around-output"),
  });
  expect(
    run("draw big.aig --around-output 5 --generators 4 -o - --to dot").stdout.match(
      /^ {2}n\d+ \[/gm,
    ),
  ).toHaveLength(4);
});

test("compose and tensor keep names and latches", () => {
  run("compose half.bench half.bench half.bench -o three.blif");
  expect(json("simulate three.blif x=3").outputs).toEqual({ s: "0x1" });
  run("tensor toggle.aag half.bench -o both.aig");
  expect(json("simulate both.aig x=3 --cycles 3").cycles.map(({ q, s }) => q + s)).toEqual([
    "0x00x2",
    "0x10x2",
    "0x00x2",
  ]);
});

test("equal tells diagrams from functions, and gives a counterexample", () => {
  expect(
    [
      "half.bench half.bench",
      "half.bench wasteful.bench",
      "--function half.bench wasteful.bench",
      "half.bench toggle.aag",
    ].map((files) => run(`equal ${files}`).status),
  ).toEqual([0, 1, 0, 1]);
  expect(run("equal --function half.bench wrong.bench")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("x=0x3"),
  });
  expect(json("equal --function half.bench wasteful.bench --exhaustive-up-to 1")).toMatchObject({
    verdict: "undecided",
    message: expect.stringContaining("not a proof"),
  });
});

test("an output that ABC wrote as a bad state still compares and converts", () => {
  const asBad = "aag 1 0 1 0 0 1\n2 3 2\n2\n";
  expect(run("equal toggle.aag -", asBad)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("reset values differ"),
  });
  expect(run("convert - -o - --to blif", asBad).stderr).toContain("--properties-as-outputs");
  expect(run("convert - -o - --to blif --properties-as-outputs", asBad).stdout).toContain(
    ".outputs po0",
  );
});

test("a cut gzip file is named as such, and /dev/stdout is appended to", () => {
  expect(run("stats -", gzipSync(HALF).subarray(0, 30)).stderr).toContain("unexpected end of file");
  shell("echo old > log; h convert toggle.aag -o /dev/stdout --to aag >> log");
  expect(contents("log")).toBe(`old\n${contents("toggle.aag")}`);
});

test("simulate prints numbers and state", () => {
  expect(run("simulate half.bench x=0b11").stdout).toBe("s = 2\n");
  expect(run("simulate toggle.aag --state 1").stdout).toBe("q = 1\nnext state: 0\n");
});

test("simplify uses the boolean rules, or a file's", () => {
  expect(json("simplify wasteful.bench -o lean.bench")).toMatchObject({
    steps: 1,
    done: true,
    generatorCount: 4,
  });
  expect(run("equal lean.bench half.bench").status).toBe(0);
  expect(json("simplify good.chyp:many --rules good.chyp -o one.json").generatorCount).toBe(1);
  expect(
    json("simplify good.chyp:f --rules good.chyp --use -ff --max-steps 9 -o ten.json"),
  ).toMatchObject({ generatorCount: 10, done: false });
});

test("check reports a file's own steps, and exits by the verdict", () => {
  expect(json("check good.chyp")).toMatchObject({
    steps: [
      { line: 4, name: "a", valid: true },
      { line: 5, valid: true },
    ],
    errors: [],
  });
  expect(
    ["good.chyp", "bad.chyp", "missing.chyp"].map((file) => run(`check ${file}`).status),
  ).toEqual([0, 1, 2]);
  expect(run("check bad.chyp").stdout).toMatch(
    /bad.chyp:3: .*\n +ff gives: f ; f\n[\s\S]*b rests on the unproved a/,
  );
});

test.each([
  ["stats missing.aig", "no such file"],
  ["stats lib", "directory"],
  ["stats loop.bench", "loop.bench: line 2"],
  ["stats good.chyp", "good.chyp:NAME"],
  ["stats good.chyp:mny", 'Did you mean "many"'],
  ["stats half.bench --max-nodes 3", "limit is 3"],
  ["stats half.bench --max-nodes lots", "whole number"],
  ["convert half.bench", "--out"],
  ["convert half.bench -o half.xyz", "--to"],
  ["convert half.bench -o nowhere/half.aig", "cannot write"],
  ["convert toggle.aag -o toggle.txt", "latch"],
  ["compose half.bench toggle.aag -o no.aig", "2 → 2"],
  ["simulate half.bench x=4", "does not fit"],
  ["simulate half.bench", '"x" has no value'],
  ["simplify half.bench --rules bad.chyp --use a -o no.aig", "proved lemma"],
  ["frobnicate", "unknown command"],
])("%s fails with one message", (line, cause) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout, stderr.trim().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toContain(cause);
});

test("a write that fails half way leaves the old file, and no litter", () => {
  writeFileSync(join(cwd, "kept.blif"), "old");
  const before = readdirSync(cwd);
  expect(shell("trap '' XFSZ; ulimit -f 8; h convert big.aig -o kept.blif")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot write kept.blif"),
  });
  expect([contents("kept.blif"), readdirSync(cwd)]).toEqual(["old", before]);
});

test("a replaced file keeps its link and its mode", () => {
  writeFileSync(join(cwd, "real.aag"), "old");
  chmodSync(join(cwd, "real.aag"), 0o600);
  symlinkSync("real.aag", join(cwd, "link.aag"));
  run("convert toggle.aag -o link.aag");
  expect([
    lstatSync(join(cwd, "link.aag")).isSymbolicLink(),
    statSync(join(cwd, "real.aag")).mode & 0o777,
    contents("real.aag"),
  ]).toEqual([true, 0o600, contents("toggle.aag")]);
});

test("a closed pipe ends it quietly", () => {
  expect(shell("set -o pipefail; h convert big.aig -o - --to blif | head -n 1")).toMatchObject({
    status: 0,
    stdout: ".model top\n",
    stderr: "",
  });
});

test("a name cannot steer the terminal", () => {
  expect(run("simulate -", "aag 0 0 0 1 0\n1\no0 \x1b[2J\n").stdout).toBe("\\x1b[2J = 1\n");
});

test.each([
  "convert big.aig --to aag -o -",
  "convert big.aig --to aag -o /dev/stdout",
  "simulate toggle.aag --cycles 500",
  "stats half.bench --json; h --help; h draw --help",
])("a short write of `%s` to a redirected output is an error", (line) => {
  const { status, stderr } = shell(`ulimit -f 1; { h ${line}; } > short.out`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/cannot write .*file too large/)]);
});

test("simulate streams its cycles, in a heap that could not hold them", () => {
  const bits = Array.from({ length: 300 }, (_, i) => i);
  const lines = bits.map((i) => `OUTPUT(q${i})\nq${i} = DFF(${i > 0 ? `q${i - 1}` : "d"})`);
  writeFileSync(join(cwd, "shift.bench"), `INPUT(d)\n${lines.join("\n")}\n`);
  const command = "NODE_OPTIONS=--max-old-space-size=48 h simulate shift.bench d=1 --cycles 8000";
  expect(shell(`set -o pipefail; ${command} | tail -n 2`)).toMatchObject({
    status: 0,
    stdout: `cycle 7999: q299 = 1\nnext state: ${"1".repeat(300)}\n`,
  });
  expect(shell(`set -o pipefail; ${command} --json | grep -c q299`).stdout).toBe("8001\n");
  const endless = shell("set -o pipefail; h simulate toggle.aag --cycles 999999999999 | head -n 2");
  expect(endless).toMatchObject({ status: 0, stdout: "cycle 0: q = 0\ncycle 1: q = 1\n" });
});

test("--hstr-version chooses the version that is written", () => {
  for (const [flags, version] of [
    ["", 2],
    [" --hstr-version 1", 1],
  ] as const) {
    expect(run(`convert half.bench -o versioned.hstr${flags}`).status).toBe(0);
    expect(readFileSync(join(cwd, "versioned.hstr"))[8]).toBe(version);
    expect(run("equal half.bench versioned.hstr").status).toBe(0);
  }
});

test("draw shows proofs, definitions, hypergraphs and several diagrams", () => {
  writeFileSync(join(cwd, "pictures.chyp"), "gen f : 1 -> 1\ndef g = f ; f\nlemma open : f = g");
  const texts = (line: string) =>
    [...run(`draw ${line} -o - --to svg`).stdout.matchAll(/>([^<]*)<\/text>/g)]
      .map(([, text]) => text)
      .join(" ");
  expect(texts("good.chyp:a")).toBe("f f f f f f = ff = inner");
  expect(texts("good.chyp:a --statement --label f=one\\ntwo")).toBe(
    "one two one two one two one two =",
  );
  expect(texts("good.chyp:ff")).toBe("f f f = ff");
  expect(texts("pictures.chyp:g")).toBe("g f f = def");
  expect(texts("pictures.chyp:f good.chyp:many --equation --style f=dot")).toBe("=");
  expect(texts("half.bench")).toBe("x[0] x[1] s[0] s[1]");
  expect(texts("half.bench --plain")).toBe("XOR AND x[0] x[1] s[0] s[1]");
  expect(texts("good.chyp:many --fuse f")).toBe("");
  expect(run("draw pictures.chyp:open -o open.svg").stderr).toContain("open is not proved");
  expect(run("draw good.chyp:ff --style f,fff=dot -o f.svg").stderr).toMatch(
    /^[^"]*no "fff" to style[^\n]*\n$/,
  );
  expect(run("draw pictures.chyp:f --label f=水 -o f.tikz").stderr).toMatch(
    /cannot set 水.*LuaLaTeX/,
  );
  for (const [line, part] of [
    ["good.chyp:a -o a.dot", "DOT holds one"],
    ["good.chyp:iner -o a.svg", "inner"],
    ["good.chyp:f --width wide -o a.svg", "12cm"],
  ])
    expect(run(`draw ${line}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(part) });
});
