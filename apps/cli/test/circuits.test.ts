import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "harpstring-circuits-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line: string, input?: string | Uint8Array, folder = cwd) =>
  spawnSync(process.execPath, [MAIN, ...line.split(" ")], { cwd: folder, input, encoding: "utf8" });

const HOLD =
  ".model hold\n.inputs clk take d[0] d[1]\n.outputs q[0] q[1]\n.subckt $_DFFE_PP_ C=clk D=d[0] E=take Q=q[0]\n.subckt $_DFFE_PP_ C=clk D=d[1] E=take Q=q[1]\n";
for (const [name, text] of Object.entries({
  "hold.blif": HOLD,
  "falling.blif": HOLD.replaceAll("_PP_", "_NP_").replace("clk take", "take clk"),
  "mixed.bench":
    "INPUT(x[1])\nINPUT(k)\nINPUT(x[0])\nOUTPUT(y[0])\nOUTPUT(y[1])\ny[0] = XOR(x[0], k)\ny[1] = BUFF(x[1])\n",
  "user.blif": ".model user\n.inputs a\n.outputs y\n.subckt part i=a o=y\n",
  "part.blif": ".model part\n.inputs i\n.outputs o\n.names lost o\n0 1\n",
})) {
  writeFileSync(join(cwd, name), text);
}

const outputsOf = (csv: string | Uint8Array, flags = "") =>
  JSON.parse(run(`simulate hold.blif --stimulus - --json${flags}`, csv).stdout).cycles.map(
    ({ q }) => Number(q),
  );

test.each([
  ["with capitals and remarks", "Take,D,Remarks\n1,3,load\n0,1,\n1,2,again\n0,0,\n"],
  ["plain", "take,d\n1,3\n0,1\n1,2\n0,0\n"],
  [
    "with a mark, semicolons and a title",
    '\ufeffRun 7;;\r\n;;\r\n"take";"d";\r\nTRUE;3,00;\r\nFALSE;1;\r\n;;\r\nTRUE;0b10;\r\nFALSE;0x0;',
  ],
  [
    "in UTF-16 with tabs",
    Buffer.from(
      "\ufeffcycle\td\ttake\tq\n0\t3\t1\t0\n1\t1\t0\t3\n2\t2\t1\t3\n3\t\t0\t2\n",
      "utf16le",
    ),
  ],
])("a stimulus %s gives a cycle for each row", (_, csv) => {
  expect(outputsOf(csv)).toEqual([0, 3, 3, 2]);
});

test("arguments give the other inputs, and the last row is held", () => {
  expect(outputsOf("d\n1\n2\n", " take=1 --cycles 4")).toEqual([0, 1, 2, 2]);
});

test.each([
  ["take,dd\n1,1", /line 1: the column "dd" is not an input. Did you mean "d"/],
  ["take,d\n1,1\n1,4", /line 3: 4 does not fit/],
  ["take,d\n1,010", /binary or decimal/],
  ["take,d\n1,1.2E+15", /lost digits/],
  ['take,d\n1,"1,000"', /not a whole number/],
  ["take,d\n1,", /needs a value for "d"/],
  ["take\n1", /"d" has no value/],
  ["take,d\n1,1,1", /no name/],
  ["1,1\n", /no header/],
])("the stimulus %j is refused with its cause", (csv, cause) => {
  expect(run("simulate hold.blif --stimulus -", csv)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
});

test("a table has a row for each cycle, and VCD the same values with a ticking clock", () => {
  const { stdout } = run(
    "simulate hold.blif --stimulus - --table --vcd waves.vcd",
    "take,d\n1,3\n0,1\n",
  );
  expect(stdout).toBe("cycle  take  d  q\n    0     1  3  0\n    1     0  1  3\n");
  const [header, changes] = readFileSync(join(cwd, "waves.vcd"), "utf8").split(
    "$enddefinitions $end\n",
  );
  expect([...header.matchAll(/\$var (\w+ \d \S \w+)/g)].map(([, line]) => line)).toEqual([
    "wire 1 ! clk",
    'wire 1 " take',
    "wire 2 # d",
    "wire 2 $ q",
    "reg 2 % q",
  ]);
  expect(changes.split("\n").join(" ")).toBe(
    '#0 1! 1" b11 # b0 $ b0 % #5 0! #10 1! 0" b1 # b11 $ b11 % #15 0! #20 ',
  );
});

test("equal notes other orders and kinds of latch, and pairs by name on request", () => {
  const [byPlace, byName] = ["", " --by-name"].map((flag) =>
    run(`equal --function hold.blif falling.blif --json${flag}`),
  );
  expect([byPlace.status, byName.status]).toEqual([1, 0]);
  expect(JSON.parse(byPlace.stdout).notes.join()).toMatch(
    /inputs in different orders.*kinds of latch/,
  );
  expect(byName.stderr).not.toContain("different orders");
  expect(run("equal hold.blif mixed.bench --by-name")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the input "clk"'),
  });
});

test("the note on lost names points to Bristol groups, which take each bus from its lowest bit", () => {
  expect(run("convert mixed.bench -o flat.txt").stderr).toContain("--groups-from-names");
  expect(run("convert mixed.bench -o grouped.txt --groups-from-names").stderr).toContain(
    "in0 = x, in1 = k, out0 = y",
  );
  expect(run("simulate grouped.txt in0=2 in1=1").stdout).toBe("out0 = 3\n");
});

test("messages name our flags and the user's files", () => {
  expect(run("stats user.blif").stderr).toContain("with --models.");
  expect(run("stats user.blif --models part.blif").stderr).toMatch(
    /"lost" \(in part.blif\).*--tie-undriven/,
  );
  expect(run("simulate user.blif a=0 --models part.blif --tie-undriven").stdout).toBe("y = 1\n");
  run("convert hold.blif -o hold.v");
  expect(run("stats hold.v").stderr).toContain("yosys -p");
});

test("--around-output takes a bus", () => {
  const { stdout } = run("draw mixed.bench --around-output y -o - --to dot");
  expect(["y[0", "y[1"].filter((name) => stdout.includes(name))).toHaveLength(2);
});

test.skipIf(!hasShared).each([
  ["equal --function order-one.bench order-two.bench", 1, /different orders/],
  ["equal --function order-one.bench order-two.bench --by-name", 0, /^equal/],
  ["simulate cell-enable.blif take=1 d=1 --cycles 2", 0, /0: q = 0\n.*1: q = 1/],
  ["simulate cell-async-reset.blif awake=0 d=1 --state 1", 0, /q = 0\nnext state: 0/],
  ["stats undriven-dead.bench", 0, /note.*ghost/],
  ["simulate undriven-alias.blif a=3 b=2", 0, /s = 5/],
  ["stats undriven-output.blif", 2, /--tie-undriven/],
  ["simulate mux-locking.bench good=1 decoy=0 keyinput0=0", 0, /y = 0.*--mux-low-first/s],
  ["simulate mux-locking.bench good=1 decoy=0 keyinput0=0 --mux-low-first", 0, /y = 1/],
  ["stats box-open-pin.blif", 0, /2 → 1.*cell +1/s],
  ["stats box-unconn.blif", 0, /2 → 1.*adder +1/s],
  ["stats box-loop.blif", 0, /cuts +1/],
  ["stats box-no-model.blif", 2, /--models/],
  ["simulate latch-level.blif open=0 d=1 --cycles 2", 0, /run as a flip-flop/],
  ["simulate latch-level.blif open=0 d=1 --cycles 2 --transparent-latches", 0, /1: q = 0/],
  ["simulate clock-derived.blif --cycles 4", 0, /one clock/],
  ["convert clock-gated.blif -o - --to blif", 0, /re g 0\n.names clk en g/],
  ["stats clock-as-data.blif", 0, /2 → 1/],
  ["simulate bus-offset.blif a=2", 0, /y = 4.*--bus-order=lowest/s],
  ["simulate bus-offset.blif a=3 --bus-order=lowest", 0, /y = 4/],
  ["stats comment.txt", 0, /2 → 1.*XOR +1/s],
  ["stats bad-wire.txt", 2, /"\?" is not a wire number/],
  ["convert constant-output.bench -o - --to bristol", 0, /^(?!.*EQ)/s],
  ["tensor half.blif half.blif -o - --to aag", 0, /alpha_1.*names as written/s],
  ["convert keyword-names.aag -o - --to bench", 0, /\n_OUTPUT_Y = /],
  ["convert reset-one.blif -o - --to bench", 0, /DFF1/],
  ["check hidden-axiom.chyp", 0, /assuming t_def/],
  ["check cut-lemma.chyp --json", 1, /"unproved"/],
  ["check no-steps.chyp", 0, /nothing to prove/],
  ["draw symbols.chyp:t -o - --to tikz", 0, /^(?=.*\\cup)[\n -~]*$/s],
  ["convert null-label.oh.json -o - --to open-hypergraph", 0, /"edges":\[null,null\]/],
  ["stats float-label.oh.json", 0, /6.022e\+23/],
])("the shared fault `%s`", (line, status, printed) => {
  const result = run(line, undefined, `${SHARED}/faults`);
  expect([result.status, result.stdout + result.stderr]).toEqual([
    status,
    expect.stringMatching(printed),
  ]);
});
