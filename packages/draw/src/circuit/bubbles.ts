// Where the negations go. By De Morgan's law, an AND is an OR with every port negated; and a wire can carry a value or
// its negation. So each gate has two choices, which are made to leave few bubbles.
import type { Gate, Literal } from "./gates.js";

interface Choice {
  /** Whether it is drawn with every port negated: an AND as an OR. A multiplexer's selector stays as it is. */
  isDual: boolean;
  /** Whether its wire carries the negation of its value. */
  carriesNegation: boolean;
}

/** A bubble on an input is harder to read than one on an output. */
const INPUT_BUBBLE = 1.6;
const NEITHER: Choice = { isDual: false, carriesNegation: false };

export class Bubbles {
  private readonly choices = new Map<Gate, Choice>();

  /** `sinks` are the values that something other than these gates needs. */
  constructor(gates: readonly Gate[], sinks: readonly Literal[]) {
    const readers = new Map<Gate, (readonly [Literal, Gate | null])[]>();
    const note = (literal: Literal, reader: Gate | null): void => {
      if (!readers.get(literal.gate)?.push([literal, reader]))
        readers.set(literal.gate, [[literal, reader]]);
    };
    for (const sink of sinks) note(sink, null);
    for (const gate of gates) for (const input of dataOf(gate)) note(input, gate);
    const free = gates.filter(({ kind }) => kind !== "input" && kind !== "box");
    for (const gate of free) {
      const isDual = gate.kind !== "xor" && dataOf(gate).every(({ isNegated }) => isNegated);
      this.choices.set(gate, { isDual, carriesNegation: false });
    }

    for (const gate of [...free, ...free.toReversed(), ...free]) {
      const choice = this.choices.get(gate) as Choice;
      const costOf = (tried: Choice): number => {
        Object.assign(choice, tried);
        const ends = [
          ...dataOf(gate).map((input) => [input, gate] as const),
          ...(readers.get(gate) ?? []),
        ];
        return (
          Number(this.onOutput(gate)) +
          INPUT_BUBBLE * ends.filter(([literal, reader]) => this.onInput(literal, reader)).length
        );
      };
      const tried = [false, gate.kind !== "xor"].flatMap((isDual) =>
        [false, true].map((carriesNegation) => ({ isDual, carriesNegation })),
      );
      const costs = tried.map(costOf);
      Object.assign(choice, tried[costs.indexOf(Math.min(...costs))]);
    }
  }

  of(gate: Gate | null): Choice {
    return (gate && this.choices.get(gate)) ?? NEITHER;
  }

  /** Whether the wire carries the negation of this literal. */
  isInverted(literal: Literal): boolean {
    return literal.isNegated !== this.of(literal.gate).carriesNegation;
  }

  onInput(literal: Literal, reader: Gate | null): boolean {
    return reader?.kind !== "xor" && this.isInverted(literal) !== this.of(reader).isDual;
  }

  /** An XOR takes all its negations to its output. */
  onOutput(gate: Gate): boolean {
    const { isDual, carriesNegation } = this.of(gate);
    if (gate.kind !== "xor") return isDual !== carriesNegation;
    return gate.inputs.reduce((odd, input) => odd !== this.isInverted(input), carriesNegation);
  }
}

/** The inputs that can have a bubble. A negated selector exchanges the other two instead. */
function dataOf({ kind, inputs }: Gate): Literal[] {
  return kind === "mux" ? inputs.slice(0, 2) : inputs;
}
