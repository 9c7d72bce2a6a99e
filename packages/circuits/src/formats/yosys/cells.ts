// Yosys's library of simple cells, as its simcells.v specifies them.
import { Op } from "../../kernels/op.js";
import { addOr } from "../../netlist/cover.js";
import type { Netlist } from "../../netlist/netlist.js";
import type { Register } from "../hierarchy/registers.js";

/** The literal at each input pin. */
type Pins = (pin: string) => number;

/** A gate's output is Y, and a register's Q. */
export type Cell = { readonly inputs: readonly string[] } & (
  | { readonly output: "Y"; value(netlist: Netlist, pin: Pins): number }
  | {
      readonly output: "Q";
      /** The pin that clocks or opens it, and its type as BLIF names it. */
      readonly control?: { readonly pin: string; readonly type: string };
      behaviour(netlist: Netlist, pin: Pins): Pick<Register, "data" | "force" | "isTransparent">;
    }
);

const and = (netlist: Netlist, ...literals: number[]): number => netlist.chain(Op.and, literals);
const or = (netlist: Netlist, ...literals: number[]): number => addOr(netlist, literals);

/** The data, then the selects, the lowest first. */
function multiplex(netlist: Netlist, literals: number[]): number {
  const selects = literals.splice(2 ** Math.floor(Math.log2(literals.length - 1)));
  const halve = (data: number[], select: number): number[] =>
    Array.from({ length: data.length / 2 }, (_, i) =>
      netlist.choose(select, data[2 * i], data[2 * i + 1]),
    );
  return selects.reduce(halve, literals)[0];
}

/** By name: the input pins, a letter each, and the value. */
const GATES: Readonly<
  Record<string, readonly [string, (netlist: Netlist, pins: number[]) => number]>
> = {
  BUF: ["A", (_, [a]) => a],
  NOT: ["A", (_, [a]) => a ^ 1],
  AND: ["AB", (n, [a, b]) => and(n, a, b)],
  NAND: ["AB", (n, [a, b]) => and(n, a, b) ^ 1],
  OR: ["AB", (n, [a, b]) => or(n, a, b)],
  NOR: ["AB", (n, [a, b]) => or(n, a, b) ^ 1],
  XOR: ["AB", (n, [a, b]) => n.gate(Op.xor, a, b)],
  XNOR: ["AB", (n, [a, b]) => n.gate(Op.xor, a, b) ^ 1],
  ANDNOT: ["AB", (n, [a, b]) => and(n, a, b ^ 1)],
  ORNOT: ["AB", (n, [a, b]) => or(n, a, b ^ 1)],
  AOI3: ["ABC", (n, [a, b, c]) => or(n, and(n, a, b), c) ^ 1],
  OAI3: ["ABC", (n, [a, b, c]) => and(n, or(n, a, b), c) ^ 1],
  AOI4: ["ABCD", (n, [a, b, c, d]) => or(n, and(n, a, b), and(n, c, d)) ^ 1],
  OAI4: ["ABCD", (n, [a, b, c, d]) => and(n, or(n, a, b), or(n, c, d)) ^ 1],
  MUX: ["ABS", multiplex],
  NMUX: ["ABS", (n, pins) => multiplex(n, pins) ^ 1],
  MUX4: ["ABCDST", multiplex],
  MUX8: ["ABCDEFGHSTU", multiplex],
  MUX16: ["ABCDEFGHIJKLMNOPSTUV", multiplex],
};

/**
 * By family: what each letter of the suffix is for. It is a pin's polarity, P or N, except that `v` is
 * the value that R resets to. So `$_DFFE_PN0P_` has a rising C, an R that is active low and gives 0, and an E that is active high.
 */
const SUFFIXES: Readonly<Record<string, readonly string[]>> = {
  FF: [""],
  DFF: ["C", "CRv"],
  DFFE: ["CE", "CRvE"],
  DFFSR: ["CSR"],
  DFFSRE: ["CSRE"],
  ALDFF: ["CL"],
  ALDFFE: ["CLE"],
  SDFF: ["CRv"],
  SDFFE: ["CRvE"],
  SDFFCE: ["CRvE"],
  DLATCH: ["E", "ERv"],
  DLATCHSR: ["ESR"],
  SR: ["SR"],
};

function registerCell(family: string, roles: string, suffix: string): Cell {
  const has = (role: string): boolean => roles.includes(role);
  const letter = (role: string): string => suffix[roles.indexOf(role)];
  const isTransparent = family !== "FF" && !has("C");
  const isSynchronous = family.startsWith("SDFF");
  const isHigh = letter(roles[0]) === "P";
  const control = has("C")
    ? { pin: "C", type: isHigh ? "re" : "fe" }
    : has("E")
      ? { pin: "E", type: isHigh ? "ah" : "al" }
      : undefined;
  const inputs = [
    ...roles.replace("v", ""),
    ...(family === "SR" ? [] : ["D"]),
    ...(has("L") ? ["AD"] : []),
  ];
  return {
    inputs,
    output: "Q",
    control,
    behaviour(netlist, pin) {
      /** `value`, unless the cell has this pin and it is active. */
      const unless = (role: string, value: number, instead: () => number): number =>
        has(role)
          ? netlist.choose(pin(role) ^ (letter(role) === "N" ? 1 : 0), value, instead())
          : value;
      // A reset wins over a set.
      const override = (value: number): number =>
        unless(
          "R",
          unless(
            "S",
            unless("L", value, () => pin("AD")),
            () => 1,
          ),
          () => (letter("v") === "1" ? 1 : 0),
        );
      const enabled = (shown: number, value: number): number =>
        has("C") && has("E") ? unless("E", shown, () => value) : value;
      return {
        isTransparent,
        force: !isSynchronous && /[RL]/.test(roles) ? override : undefined,
        data(shown) {
          if (family === "SDFFCE") return enabled(shown, override(pin("D")));
          return isSynchronous ? override(enabled(shown, pin("D"))) : enabled(shown, pin("D"));
        },
      };
    },
  };
}

/** The simple cell of this name, if there is one. */
export function findCell(name: string): Cell | undefined {
  const [, family = "", suffix = ""] = /^\$_([A-Z\d]+)_(?:([NP01]+)_)?$/.exec(name) ?? [];
  if (Object.hasOwn(GATES, family) && suffix === "") {
    const [pins, value] = GATES[family];
    return {
      inputs: [...pins],
      output: "Y",
      value: (netlist, pin) =>
        value(
          netlist,
          Array.from(pins, (name) => pin(name)),
        ),
    };
  }
  const fits = (roles: string): boolean =>
    roles.replace(/[A-Z]/g, "P") === suffix.replace(/N/g, "P").replace(/[01]/g, "v");
  const roles = Object.hasOwn(SUFFIXES, family) ? SUFFIXES[family].find(fits) : undefined;
  return roles === undefined ? undefined : registerCell(family, roles, suffix);
}

/** For a cell of Yosys that is not a simple one: what it is, and the commands that replace it. */
export function adviceOnCell(name: string): string {
  if (/^\$(_TBUF_|tribuf)$/.test(name))
    return "is a tri-state buffer; in Yosys, run `tribuf -formal; chformal -remove; synth` before writing";
  if (/^\$(assert|assume|cover|live|fair|check)$/.test(name))
    return "is a formal property; in Yosys, run `chformal -remove` before writing";
  if (/^\$(anyconst|anyseq|anyinit|allconst|allseq|initstate|specify\d|specrule|print)$/.test(name))
    return `has no logic; in Yosys, run \`delete t:${name}; setundef -undriven -zero; synth\` before writing`;
  return "is a word-level cell of Yosys; there, run `synth` before writing";
}
