import type { Circuit } from "../../circuit.js";
import { UniqueNames } from "../net-names.js";

/** Those of Verilog and the common ones of SystemVerilog, apart from the ones that start with "end". */
const KEYWORDS = `
  accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
  before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle
  checker class clocking cmos config const constraint context continue cover covergroup
  coverpoint cross deassign default defparam design disable dist do edge else enum event
  eventually expect export extends extern final first_match for force foreach forever fork
  function generate genvar global highz0 highz1 if iff ifnone implements implies import incdir
  include initial inout input inside instance int integer interface intersect join large let
  liblist library local localparam logic longint macromodule matches medium modport module nand
  negedge new nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed
  parameter pmos posedge primitive priority program property protected pull0 pull1 pulldown
  pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc rcmos real realtime ref reg
  release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 scalared sequence shortint
  shortreal showcancelled signed small soft solve specify specparam static string strong strong0
  strong1 struct super supply0 supply1 table tagged task this throughout time timeprecision
  timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique
  unsigned until use uwire var vectored virtual void wait wand weak weak0 weak1 while wildcard
  wire with within wor xnor xor
`;
let keywords: Set<string> | undefined;

/** A name holds only printable ASCII. Tools look for comments and macros even inside an escaped one. */
export function verilogName(name: string): string {
  return name.replace(/[^!-~]|[`"]|(?<=\/)[/*]/g, "_") || "_";
}

/** A name as it is written: escaped, unless it is a plain identifier. */
export function identifier(name: string): string {
  keywords ??= new Set(KEYWORDS.split(/\s+/));
  return /^(?!end)[a-z_][\w$]*$/i.test(name) && !keywords.has(name) ? name : `\\${name} `;
}

/** One port of the module: a scalar, or a vector with the indices of its wires, the lowest bit first. */
export interface Port {
  readonly name: string;
  readonly indices: readonly number[] | null;
}

/** The module's ports and registers, and the given names that had to change. */
export class ModuleNames {
  readonly unique = new UniqueNames();
  readonly changed: string[] = [];
  readonly inputs: Port[];
  readonly outputs: Port[];
  readonly registers: string[];

  constructor(private readonly circuit: Circuit) {
    this.inputs = this.portsOf(circuit.inputNames, "pi");
    this.outputs = this.portsOf(circuit.outputNames, "po");
    // A register that is named after the output that it drives is common, and keeps that name as the output.
    const outputs = new Set(circuit.outputNames);
    this.registers = circuit.latches.map(({ name }, i) =>
      name !== null && outputs.has(name)
        ? this.claim(null, verilogName(`${name}_reg`))
        : this.claim(name, `lo${i}`),
    );
  }

  private claim(name: string | null, fallback: string): string {
    const claimed = this.unique.claim(name === null ? fallback : verilogName(name));
    if (name !== null && claimed !== name) this.changed.push(name);
    return claimed;
  }

  /** A bus becomes a vector if its wires are side by side, with indices that go up or down by one. */
  private portsOf(names: readonly (string | null)[], stem: string): Port[] {
    const parts = names.map((name) => /^(.+)\[(0|-?[1-9]\d{0,5})\]$/.exec(name ?? ""));
    const widths = new Map<string | undefined, number>();
    for (const part of parts) widths.set(part?.[1], (widths.get(part?.[1]) ?? 0) + 1);

    const ports: Port[] = [];
    for (let i = 0; i < names.length; i += ports[ports.length - 1].indices?.length ?? 1) {
      const bus = parts[i]?.[1];
      const run = bus === undefined ? [] : parts.slice(i, i + (widths.get(bus) ?? 0));
      const indices = run.map((part) => (part?.[1] === bus ? Number(part?.[2]) : Number.NaN));
      // Falling indices are a range [0:n] only if the first wire is known to be the lowest bit.
      const step = this.circuit.busOrder === "listed" && indices[1] < indices[0] ? -1 : 1;
      const isVector =
        indices.length > 1 && indices.every((index, k) => index === indices[0] + step * k);
      if (bus !== undefined && isVector && !this.unique.taken.has(bus))
        ports.push({ name: this.claim(bus, bus), indices });
      else {
        widths.delete(bus);
        ports.push({
          name: this.claim(
            names[i],
            stem + String(i).padStart(String(names.length - 1).length, "0"),
          ),
          indices: null,
        });
      }
      for (const index of ports[ports.length - 1].indices ?? [])
        this.unique.taken.add(`${bus}[${index}]`);
    }
    return ports;
  }
}
