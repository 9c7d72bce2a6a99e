// A diagram of COPY, NOT, AND and XOR as the gates that an engineer would draw.
import type { Generator, Har } from "@harpstring/har";
import { layoutOf } from "@harpstring/har/internal";

/** An output of a gate, perhaps negated. */
export interface Literal {
  readonly gate: Gate;
  readonly port: number;
  readonly isNegated: boolean;
}

export interface Gate {
  /** A "mux" reads its value for 0, its value for 1, and then its selector. */
  kind: "input" | "and" | "xor" | "mux" | "box";
  inputs: Literal[];
  /** The nodes of its box and its output wires, in the diagram. An input has only its wire. */
  readonly node: number;
  readonly wires: readonly number[];
  /** Which input it is; or, for a "box", its generator. */
  readonly input?: number;
  readonly generator?: Generator;
  readers: number;
}

const TYPES = new Map(
  Object.entries({ COPY: "1 2", DISCARD: "1 0", NOT: "1 1", AND: "2 1", XOR: "2 1" }),
);
/** A tree of ANDs becomes one gate of up to this many inputs. */
const MOST_INPUTS = 9;

const negated = (literal: Literal, isNegated = true): Literal => ({
  ...literal,
  isNegated: literal.isNegated !== isNegated,
});
const sameWire = (a: Literal, b: Literal): boolean => a.gate === b.gate && a.port === b.port;

/** All gates that were not merged into others, the inputs first and then in topological order; and the outputs. O(size). */
export function gatesOf(f: Har): { gates: Gate[]; outputs: Literal[] } {
  const { generators, boxes, reads, outputs, numbering } = layoutOf(f);
  const nodeAt = (position: number): number => numbering?.[position] ?? position;
  const names = generators.map((g) =>
    g.data === undefined && TYPES.get(g.name) === `${g.dom} ${g.cod}` ? g.name : "",
  );
  const gates: Gate[] = [];
  const values = new Array<Literal>(f.size);
  const add = (gate: Omit<Gate, "readers" | "wires">, first: number, count: number): void => {
    const made = {
      ...gate,
      wires: Array.from({ length: count }, (_, port) => nodeAt(first + port)),
      readers: 0,
    };
    gates.push(made);
    for (const { gate: source } of gate.inputs) source.readers++;
    for (let port = 0; port < count; port++)
      values[first + port] = { gate: made, port, isNegated: false };
  };
  for (let input = 0; input < f.arity; input++)
    add({ kind: "input", inputs: [], node: nodeAt(input), input }, input, 1);
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const [generator, name] = [generators[boxes[b]], names[boxes[b]]];
    const inputs = Array.from({ length: generator.arity }, () => values[reads[p++]]);
    if (name === "COPY") values[v + 1] = values[v + 2] = inputs[0];
    else if (name === "NOT") values[v + 1] = negated(inputs[0]);
    else if (name !== "DISCARD")
      add(
        {
          kind: name === "AND" ? "and" : name === "XOR" ? "xor" : "box",
          inputs,
          node: nodeAt(v),
          generator,
        },
        v + 1,
        generator.coarity,
      );
    v += 1 + generator.coarity;
  }
  const results = Array.from(outputs, (w) => values[w]);
  for (const { gate } of results) gate.readers++;

  const merged = new Set<Gate>();
  for (const gate of gates) if (gate.kind === "and") recogniseChoice(gate, merged);
  for (const gate of gates) if (gate.kind === "and" && !merged.has(gate)) widen(gate, merged);
  return { gates: gates.filter((gate) => !merged.has(gate)), outputs: results };
}

/** Whether it comes from an AND that nothing else reads. */
const isPrivateAnd = ({ gate }: Literal): boolean => gate.kind === "and" && gate.readers === 1;

/** ¬(s ∧ a) ∧ ¬(¬s ∧ b) is ¬a if s, and otherwise ¬b. If b is ¬a, that is s ⊕ a. */
function recogniseChoice(gate: Gate, merged: Set<Gate>): void {
  if (!gate.inputs.every((input) => input.isNegated && isPrivateAnd(input))) return;
  const [left, right] = gate.inputs.map((input) => input.gate.inputs);
  for (const [i, j] of [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ]) {
    if (!sameWire(left[i], right[j]) || left[i].isNegated === right[j].isNegated) continue;
    const [s, a, b] = [left[i], left[1 - i], right[1 - j]];
    for (const input of gate.inputs) merged.add(input.gate);
    const isXor = sameWire(a, b) && a.isNegated !== b.isNegated;
    gate.kind = isXor ? "xor" : "mux";
    gate.inputs = isXor ? [s, a] : [negated(b), negated(a), s];
    s.gate.readers--;
    if (isXor) a.gate.readers--;
    return;
  }
}

function widen(gate: Gate, merged: Set<Gate>): void {
  let count = gate.inputs.length;
  gate.inputs = gate.inputs.flatMap((input) => {
    const more = input.gate.inputs.length - 1;
    if (input.isNegated || !isPrivateAnd(input) || count + more > MOST_INPUTS) return input;
    count += more;
    merged.add(input.gate);
    return input.gate.inputs;
  });
}
