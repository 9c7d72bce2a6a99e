// The netlist of Yosys's `write_json`. A wire's bits are listed from the lowest; each is a number,
// which names a net within its module, or a constant.
import { HarpstringError } from "@harpstring/har";
import { expected, listAt, objectAt, parseJson } from "@harpstring/har/internal";
import { quoted } from "../../notes.js";
import { Model, type Signals, type Source } from "../hierarchy/model.js";

type Fields = Record<string, unknown>;

/** Cells that only describe. */
const PASSED_OVER: readonly unknown[] = ["$scopeinfo"];

/** The modules of a file, those with logic first. */
export function parseModules(text: string, where: string): Model[] {
  const source: Source = {
    text,
    where,
    error: (code, message) => new HarpstringError(code, `${message.slice(0, -1)}${where}.`),
  };
  const modules = new Map(entriesAt(objectAt(parseJson(text), "the top").modules, "modules"));
  if (modules.size === 0) expected("at least one module", "modules");
  const portNames = new Map(
    Array.from(modules, ([name, module]) => [name, portNamesOf(module, `modules.${name}`)]),
  );
  const models = Array.from(
    modules,
    ([name, module]) => new ModuleReader(name, module, source, portNames).model,
  );
  return withTop(models.sort((a, b) => Number(a.isBlackBox) - Number(b.isBlackBox)));
}

/** Yosys lists modules by name, so their order says nothing. Unless one is marked, the top is the one that no other uses. */
function withTop(models: Model[]): Model[] {
  if (models.some(({ isTop }) => isTop)) return models;
  const used = new Set<string | null>(
    models.flatMap(({ statements }) =>
      statements.flatMap((s) => (s.is === "instance" ? [s.model] : [])),
    ),
  );
  const [top, ...others] = models.filter((model) => !used.has(model.name) && !model.isBlackBox);
  if (top) top.isTop = true;
  if (others.length > 0)
    top.notes.push(
      `No module is marked as the top, so ${quoted(top.name ?? "")} is read; the option top chooses another, such as ${quoted(others[0].name ?? "")}.`,
    );
  return models;
}

function entriesAt(value: unknown, path: string): [string, Fields][] {
  return Object.entries(objectAt(value, path)).map(([name, entry]) => [
    name,
    objectAt(entry, `${path}.${name}`),
  ]);
}

/** An attribute is a string of bits, the highest first, or a number. */
function bitsOf(attributes: unknown, name: string): string {
  const value = (attributes as Fields | null | undefined)?.[name];
  return typeof value === "number"
    ? (value >>> 0).toString(2).padStart(32, "0")
    : typeof value === "string"
      ? value
      : "";
}

/** The name of each bit of a wire, as Yosys's BLIF has it. */
function bitNames(name: string, wire: Fields, path: string): string[] {
  const { length } = listAt(wire.bits, `${path}.bits`);
  const offset = typeof wire.offset === "number" ? wire.offset : 0;
  return length === 1
    ? [name]
    : Array.from({ length }, (_, i) => `${name}[${offset + (wire.upto ? length - 1 - i : i)}]`);
}

function portNamesOf(module: Fields, path: string): Map<string, string[]> {
  return new Map(
    entriesAt(module.ports ?? {}, `${path}.ports`).map(([name, port]) => [
      name,
      bitNames(name, port, `${path}.ports.${name}`),
    ]),
  );
}

class SignalList implements Signals {
  readonly names: string[] = [];
  readonly ports = new Map<string, number>();

  get count(): number {
    return this.names.length;
  }

  at(signal: number): string {
    return this.names[signal];
  }

  find(name: string): number {
    return this.ports.get(name) ?? -1;
  }
}

class ModuleReader {
  readonly model: Model<SignalList>;
  private readonly signalOf = new Map<unknown, number>();
  private readonly nameOf = new Map<unknown, string>();

  /** `portNames` has, for every module of the file, the names of each port's bits. */
  constructor(
    name: string,
    module: Fields,
    source: Source,
    private readonly portNames: ReadonlyMap<string, ReadonlyMap<string, string[]>>,
  ) {
    const path = `modules.${name}`;
    const model = new Model(name, 0, new SignalList(), source);
    const is = (attribute: string): boolean => bitsOf(module.attributes, attribute).includes("1");
    this.model = model;
    model.isTop = is("top");
    model.isBlackBox = is("blackbox") || is("whitebox");
    const ports = entriesAt(module.ports ?? {}, `${path}.ports`);
    const wires = entriesAt(module.netnames ?? {}, `${path}.netnames`);

    // A net goes by the name of a port, or else of a wire that the designer named.
    for (const [wire, fields] of [...ports, ...wires.filter(([, w]) => !w.hide_name), ...wires]) {
      for (const [i, bitName] of bitNames(wire, fields, `${path}.${wire}`).entries()) {
        const bit = (fields.bits as unknown[])[i];
        if (typeof bit === "number" && !this.nameOf.has(bit)) this.nameOf.set(bit, bitName);
      }
    }
    for (const [port, fields] of ports) this.addPort(port, fields, `${path}.ports.${port}`);
    if (model.isBlackBox) return;
    for (const [cell, fields] of entriesAt(module.cells ?? {}, `${path}.cells`))
      this.addCell(cell, fields, `${path}.cells.${cell}`);
    model.initial = this.initialValues(wires.map(([, fields]) => fields));
  }

  private addPort(name: string, port: Fields, path: string): void {
    const { model } = this;
    if (!["input", "output", "inout"].includes(port.direction as string))
      expected('"input" or "output"', `${path}.direction`);
    if (port.direction === "inout" && !model.isBlackBox)
      model.refusal ??= `has the inout port ${quoted(name)}; in Yosys, run \`deminout; delete -input i:* o:* %i; tribuf -formal; chformal -remove; synth\` before writing, which makes a port that is driven inside an output`;
    for (const [i, bitName] of bitNames(name, port, path).entries()) {
      const signal = this.newSignal(bitName);
      const inner = model.isBlackBox
        ? -1
        : this.signal((port.bits as unknown[])[i], `${path}.bits`);
      model.signals.ports.set(bitName, signal);
      (port.direction === "output" ? model.outputs : model.inputs).push(signal);
      if (inner >= 0 && port.direction === "output") this.drive(signal, [2 * inner]);
      else if (inner >= 0) this.drive(inner, [2 * signal]);
    }
  }

  private addCell(
    name: string,
    { type, connections = {}, parameters }: Fields,
    path: string,
  ): void {
    if (typeof type !== "string") expected("a string", `${path}.type`);
    if (PASSED_OVER.includes(type)) return;
    const bindings = Object.entries(objectAt(connections, `${path}.connections`)).flatMap(
      ([port, value]) => {
        const bits = listAt(value, `${path}.connections.${port}`);
        const formals = this.portNames.get(type)?.get(port) ?? bitNames(port, { bits }, path);
        return bits.map(
          (bit, i) =>
            [
              formals[i] ?? `${port}[${i}]`,
              this.signal(bit, `${path}.connections.${port}`),
            ] as const,
        );
      },
    );
    this.model.statements.push({ is: "instance", line: 0, model: type, name, bindings });
    if (Object.keys(parameters ?? {}).length > 0)
      this.model.notes.push(`The parameters of instances of ${quoted(type)} are not kept.`);
  }

  private initialValues(wires: readonly Fields[]): Map<number, 0 | 1> {
    const values = new Map<number, 0 | 1>();
    for (const { bits, attributes } of wires) {
      for (const [i, digit] of [...bitsOf(attributes, "init")].reverse().entries()) {
        const signal = this.signalOf.get((bits as unknown[])[i]);
        if (signal !== undefined && (digit === "0" || digit === "1"))
          values.set(signal, digit === "1" ? 1 : 0);
      }
    }
    return values;
  }

  private signal(bit: unknown, path: string): number {
    const known = this.signalOf.get(bit);
    if (known !== undefined) return known;
    const isConstant = bit === "0" || bit === "1" || bit === "x" || bit === "z";
    if (!isConstant && !Number.isInteger(bit))
      expected('a net\'s number, "0", "1", "x" or "z"', path);
    const signal = this.newSignal(this.nameOf.get(bit) ?? `$${bit}`);
    this.signalOf.set(bit, signal);
    if (isConstant) this.drive(signal, bit === "1" ? [] : null);
    if (bit === "x" || bit === "z")
      this.model.notes.push(
        `The value ${bit} is read as 0 in the module ${quoted(this.model.name ?? "")}.`,
      );
    return signal;
  }

  private newSignal(name: string): number {
    this.model.lineOf.push(0);
    return this.model.signals.names.push(name) - 1;
  }

  /** Drives a signal with the AND of these literals, or with 0. */
  private drive(output: number, cube: readonly number[] | null): void {
    const { covers, statements } = this.model;
    statements.push({
      is: "cover",
      line: 0,
      cover: covers.begin(cube?.length ?? 0),
      output,
      offSet: false,
    });
    if (cube) covers.beginCube();
    for (const literal of cube ?? []) covers.addLiteral(literal);
  }
}
