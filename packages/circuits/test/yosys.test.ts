import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { Random } from "../../../tooling/testing/random.js";
import { ABC, abc, YOSYS, yosys } from "../../../tooling/testing/tools.js";
import {
  alignByName,
  busesOf,
  type Circuit,
  compileMachine,
  groupByBuses,
  readCircuit,
  writeCircuit,
} from "../src/index.js";

type Row = Record<string, bigint>;

const CYCLES = 400;
const design = (name: string) => `${readFileSync(new URL(`designs/${name}.v`, import.meta.url))}`;
const netlistOf = (verilog: string, script: string, format: string) =>
  yosys(`read_verilog -sv -icells d.v; ${script}; write_${format} out`, { "d.v": verilog }, "out");

/** Random inputs. A reset is active only now and then, so that state builds up. */
function stimulusOf(circuit: Circuit, cycles = CYCLES): Row[] {
  const random = new Random(7);
  const draw = (name: string, width: number) =>
    /clear|halt|awake/.test(name)
      ? BigInt((random.below(16) === 0) !== (name === "awake"))
      : random.bigint(width);
  const inputs = busesOf(circuit).inputs.filter(({ name }) => name !== "clk");
  return random.list(cycles, () =>
    Object.fromEntries(inputs.map(({ name, bits }) => [name, draw(name, bits.length)])),
  );
}

function run(circuit: Circuit, rows: Row[]): Row[] {
  const machine = compileMachine(circuit);
  return rows.map((row) => machine.step(row));
}

/** Yosys's own simulation of the Verilog. Inputs change at the falling edge, and outputs are read before the rising one. */
function runInYosys(verilog: string, circuit: Circuit, rows: Row[]): Row[] {
  const { inputs, outputs } = busesOf(circuit);
  const driven = inputs.filter(({ name }) => name !== "clk");
  const bench = `module bench (input clk, ${outputs.map(({ name, bits }) => `output [${bits.length - 1}:0] seen_${name}`)});
    reg [15:0] t = 0;
    always @(negedge clk) t <= t + 1;
    ${driven.map(({ name, bits }) => `wire [${bits.length * rows.length - 1}:0] all_${name} = {${rows.map((row) => `${bits.length}'d${row[name]}`).reverse()}};`).join("\n")}
    top unit (.clk(clk), ${[...driven.map(({ name, bits }) => `.${name}(all_${name}[t * ${bits.length} +: ${bits.length}])`), ...outputs.map(({ name }) => `.${name}(seen_${name})`)]});
  endmodule`;
  const script = `read_verilog -sv d.v; hierarchy -top bench; proc; sim -clock clk -n ${rows.length} -vcd out`;
  const [header, ...moments] = `${yosys(script, { "d.v": verilog + bench }, "out")}`.split(
    /^#\d+$/m,
  );
  const nameOf = new Map(
    [...header.matchAll(/\$var \w+ \d+ (\S+) seen_(\w+)/g)].map(([, code, name]) => [code, name]),
  );
  const now: Row = {};
  const seen = moments.map((changes) => {
    for (const [, digits, code] of changes.matchAll(/^b([01]+) (\S+)$/gm))
      if (nameOf.has(code)) now[nameOf.get(code)] = BigInt(`0b${digits}`);
    return { ...now };
  });
  return rows.map((_, cycle) => seen[2 * cycle + 1]);
}

describe.skipIf(!YOSYS)("from Yosys", () => {
  test.each(["timer", "queue", "filter"])(
    "the default BLIF and JSON of %s run as Yosys runs its Verilog",
    (name) => {
      const verilog = design(name);
      const circuits = ["synth -top top", "synth -flatten -top top"].flatMap((script) =>
        ["blif", "json"].map((format) => readCircuit(netlistOf(verilog, script, format))),
      );
      const rows = stimulusOf(circuits[0]);
      const right = runInYosys(verilog, circuits[0], rows);
      expect(new Set(right.map((row) => Object.values(row).join())).size).toBeGreaterThan(50);
      for (const circuit of circuits) expect(run(circuit, rows)).toEqual(right);
    },
  );

  test("JSON keeps initial values and ranges; BLIF says what it lacks, and agrees once told", () => {
    const verilog = design("scrambler");
    const json = readCircuit(netlistOf(verilog, "synth", "json"));
    const rows = stimulusOf(json);
    const right = runInYosys(verilog, json, rows);
    expect([run(json, rows), json.notes]).toEqual([right, []]);
    expect(readCircuit(netlistOf(verilog, "synth", "blif")).notes.join()).toMatch(
      /initial value.*busOrder=lowest.*busOrder=listed/,
    );
    expect(
      run(readCircuit(netlistOf(verilog, "synth; dffunmap", "blif"), { busOrder: "listed" }), rows),
    ).toEqual(right);
  });

  test("every simple cell behaves as after async2sync, in BLIF and in JSON", () => {
    // The help text forgets the fourth input of two cells.
    const help = `${yosys("help -cells", {})}`.replace(/(I4_ +\(A, B, C), Y/g, "$1, D, Y");
    const cells = [...help.matchAll(/(\$_\w+_) +\((.*)\)/g)].filter(
      ([, name]) => name !== "$_TBUF_",
    );
    expect(cells.length).toBeGreaterThan(140);
    const pins = [...new Set(cells.flatMap(([, , list]) => list.split(", ")))].filter(
      (pin) => !/[YQ]/.test(pin),
    );
    const verilog = `module top (${pins.map((pin) => `input ${pin}`)}, output [${cells.length - 1}:0] y);
      ${cells.map(([, name, list], i) => `\\${name} c${i} (${list.split(", ").map((pin) => `.${pin}(${/[YQ]/.test(pin) ? `y[${i}]` : pin})`)});`).join("\n")}
    endmodule`;
    const lowered =
      "hierarchy; async2sync; dffunmap; techmap -map +/techmap.v; techmap -map +/simcells.v t:$_MUX?*_ t:$_NMUX_ t:$_?OI?_ t:$_OAI?_; techmap; aigmap; opt_clean";
    const oracle = readCircuit(
      yosys(
        `read_verilog -icells d.v; ${lowered}; write_aiger -symbols out`,
        { "d.v": verilog },
        "out",
      ),
    );
    const rows = stimulusOf(oracle, 1000);
    const right = run(oracle, rows);
    // After async2sync a latch forgets its set or reset once that ends, so for these simcells.v decides.
    for (const [i, [, name]] of cells.entries()) {
      const [, family, letters] = /^\$_(SR|DLATCHSR|DLATCH(?=_...))_(.{2,3})_$/.exec(name) ?? [];
      if (!family) continue;
      const roles = { SR: "SR", DLATCHSR: "ESR", DLATCH: "ER" }[family];
      let q = 0n;
      for (const [cycle, row] of rows.entries()) {
        const active = (pin: string) => letters[roles.indexOf(pin)] === "NP"[Number(row[pin])];
        q = active("R") ? BigInt(letters[2] === "1") : active("S") ? 1n : active("E") ? row.D : q;
        right[cycle].y = (right[cycle].y & ~(1n << BigInt(i))) | (q << BigInt(i));
      }
    }
    for (const format of ["blif -icells", "json"]) {
      const ours = run(readCircuit(netlistOf(verilog, "hierarchy", format)), rows);
      const wrong = ours.reduce((bits, { y }, cycle) => bits | (y ^ right[cycle].y), 0n);
      expect(cells.filter((_, i) => (wrong >> BigInt(i)) & 1n).map(([, name]) => name)).toEqual([]);
    }
  });

  test.each([
    [
      "a tri-state",
      "module top (input a, e, output y); assign y = e ? a : 1'bz; endmodule",
      "tribuf; synth",
      ["blif", "json"],
    ],
    [
      "an inout",
      "module top (input a, e, inout p, output y); assign p = e ? a : 1'bz; assign y = p; endmodule",
      "tribuf; synth",
      ["json"],
    ],
    ["word-level cells", design("timer"), "proc", ["blif", "json"]],
    ["a memory", design("queue"), "prep", ["blif", "json"]],
    [
      "an assertion",
      "module top (input a, output y); assign y = a; always @* assert (a); endmodule",
      "synth",
      ["blif", "json"],
    ],
    [
      "a free value",
      "module top (output y); (* anyseq *) reg r; assign y = r; endmodule",
      "synth",
      ["blif", "json"],
    ],
  ])("the commands named for %s do fix it", (_, verilog, script, formats) => {
    for (const format of formats) {
      let advice: string;
      try {
        readCircuit(netlistOf(verilog, script, format));
      } catch (error) {
        advice = /`(.*)`/.exec(error.message)[1];
      }
      expect(advice).toBeDefined();
      const { diagram } = readCircuit(netlistOf(verilog, `${script}; ${advice}`, format));
      expect(() => compileMachine(diagram)).not.toThrow();
    }
  });

  test("a black box, a missing module, and the choice of the top", () => {
    const top = "module top (input [1:0] a, output y); core c (a, y); endmodule\n";
    const core = "module core (input [1:0] i, output o); assign o = i[0] & !i[1]; endmodule\n";
    const [alone, library] = [
      netlistOf(top.replace("(a, y)", "(.i(a), .o(y))"), "proc", "json"),
      netlistOf(core, "synth", "json"),
    ];
    expectError(() => readCircuit(alone), "UNKNOWN_GATE", '"core"', "models");
    expect(run(readCircuit(alone, { models: [library] }), [{ a: 1n }, { a: 2n }])).toEqual([
      { y: 1n },
      { y: 0n },
    ]);
    expect(
      readCircuit(netlistOf(`${top}(* blackbox *) ${core}`, "synth", "json")).blackBoxes,
    ).toMatchObject([{ name: "core", inputNames: ["i[0]", "i[1]"] }]);
    expect(
      readCircuit(netlistOf(top + core, "synth", "json"), { top: "core" }).outputNames,
    ).toEqual(["o"]);
  });
});

describe.skipIf(!YOSYS || !ABC)("Yosys and ABC read back", () => {
  const READERS = {
    blif: "read_blif",
    aig: "read_aiger -clk_name clock",
    aag: "read_aiger -clk_name clock",
    verilog: "read_verilog",
  };

  test.each(["timer", "queue", "filter", "scrambler"])(
    "all that we write of %s, and ABC proves it equal to Yosys's own netlist",
    (name) => {
      const source = netlistOf(design(name), "synth -flatten -top top", "json");
      const lowered =
        "hierarchy -auto-top; proc; async2sync; dffunmap; techmap; opt_clean; write_blif -noalias out";
      const files = {
        "right.blif": yosys(`read_json d.json; ${lowered}`, { "d.json": source }, "out"),
      };
      const circuit = readCircuit(source);
      const expectProved = (file: string, bytes: Uint8Array) =>
        expect(`${abc(`dsec right.blif ${file}`, { ...files, [file]: bytes })}`, file).toMatch(
          "Networks are equivalent",
        );

      for (const format of ["blif", "aig", "bench"] as const)
        expectProved(`ours.${format}`, writeCircuit(circuit, format));
      for (const [format, reader] of Object.entries(READERS)) {
        // Yosys's AIGER reader takes a clock as a new input, which nothing else reads.
        const script = `${reader} ours; delete -input w:clock; ${lowered}`;
        expectProved(
          "back.blif",
          yosys(script, { ours: writeCircuit(circuit, format as never) }, "out"),
        );
      }
    },
  );

  test("Verilog with awkward names, every kind of clock, and a black box on a loop", () => {
    const text = `.model module\n.inputs wire a[0] a[2] 1x é clk en b[0] b[1] //\n.outputs b[0] end q[0] q[1] n9 z
      .names clk en gated\n11 1\n.latch wire q[0] re gated 1\n.latch a[0] q[1] fe q[0] 0\n.latch a[2] end al en 0\n.latch 1x n9 2
      .subckt reg in[0]=z out=z\n.end\n.model reg\n.inputs in[0]\n.outputs out\n.blackbox`;
    const circuit = readCircuit(Buffer.from(text));
    for (const [format, reader] of [
      ["verilog", "read_verilog"],
      ["blif", "read_blif"],
    ] as const) {
      const json = yosys(
        `${reader} ours; hierarchy -auto-top; proc; techmap; opt_clean; write_blif -blackbox out`,
        { ours: writeCircuit(circuit, format) },
        "out",
      );
      const back = readCircuit(json);
      const kinds = ({ latches }: Circuit) =>
        latches.map(({ clock, isCut }) => clock?.type ?? (isCut ? "cut" : "re")).sort();
      expect([kinds(back), back.inputNames.length, back.blackBoxes.length]).toEqual([
        kinds(circuit),
        10,
        1,
      ]);
      expect(back.notes.join()).toContain("derived clock");
    }
  });

  test("a combinational design in Bristol groups, and by name after Yosys has sorted its ports", () => {
    const verilog =
      "module top (input [3:0] x, input [0:2] k, output [4:0] s, output [1:0] t); assign s = x + k; assign t = {1'b1, x[0]}; endmodule";
    const circuit = readCircuit(netlistOf(verilog, "synth", "json"));
    const bristol = readCircuit(writeCircuit(groupByBuses(circuit), "bristol"));
    expect(run(bristol, [{ in0: 13n, in1: 6n }])).toEqual([{ out0: 19n, out1: 3n }]);
    const sorted = readCircuit(
      yosys("read_blif ours; write_blif out", { ours: writeCircuit(circuit, "blif") }, "out"),
    );
    const files = {
      "a.aig": writeCircuit(circuit, "aig"),
      "b.aig": writeCircuit(alignByName(sorted, circuit), "aig"),
    };
    expect(`${abc("cec -n a.aig b.aig", files)}`).toMatch("Networks are equivalent");
  });
});
