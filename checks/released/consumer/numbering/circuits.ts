// The node numbers of circuits that are built, read or joined.
import {
  AND,
  adder,
  buildCircuit,
  COPY,
  composeCircuits,
  fullAdder,
  GATES,
  halfAdder,
  multiplier,
  NOT,
  readCircuit,
  type Signal,
  tensorCircuits,
  truthTable,
  XOR,
} from "@harpstring/circuits";
import { generatorsOf, type Har } from "@harpstring/har";
import { bytesOf, type Cases } from "../support/cases.js";
import { TEXTS } from "../support/examples.js";
import { digest } from "../support/plain.js";
import { Random, range } from "../support/random.js";
import { type Trial, trials } from "../support/trials.js";

// Each file has three inputs and `count` gates, which read earlier nets. The last two are outputs.
const operands = (random: Random, gate: number) => [random.below(3 + gate), random.below(3 + gate)];

function aiger(random: Random, count: number): string {
  const literal = (net: number) => 2 * (net + 1) + random.below(2);
  const gates = range(count).map(
    (i) => `${2 * (i + 4)} ${operands(random, i).map(literal).join(" ")}\n`,
  );
  const outputs = `${literal(count + 1)}\n${literal(count + 2)}\n`;
  return `aag ${count + 3} 3 0 2 ${count}\n2\n4\n6\n${outputs}${random.shuffled(gates).join("")}`;
}

function bench(random: Random, count: number): string {
  const gates = range(count).map((i) => {
    const [a, b] = operands(random, i);
    return `n${i + 3} = ${random.pick(["AND", "NAND", "OR", "NOR", "XOR", "XNOR"])}(n${a}, n${b})\n`;
  });
  const outputs = `OUTPUT(n${count + 1})\nOUTPUT(n${count + 2})\n`;
  return `INPUT(n0)\nINPUT(n1)\nINPUT(n2)\n${outputs}${random.shuffled(gates).join("")}`;
}

function blif(random: Random, count: number): string {
  const gates = range(count).map((i) => {
    const [a, b] = operands(random, i);
    return `.names n${a} n${b} n${i + 3}\n${random.pick(["11 1", "01 1", "11 0", "10 1\n01 1", "1- 1\n-0 1"])}\n`;
  });
  const ports = `.inputs n0 n1 n2\n.outputs n${count + 1} n${count + 2}\n`;
  return `.model m\n${ports}${random.shuffled(gates).join("")}.end\n`;
}

function bristol(random: Random, count: number): string {
  const gates = range(count).map(
    (i) => `2 1 ${operands(random, i).join(" ")} ${i + 3} ${random.pick(["AND", "XOR"])}\n`,
  );
  return `${count} ${count + 3}\n1 3\n1 2\n\n${gates.join("")}`;
}

const numbered = (f: Har) => [
  f,
  generatorsOf(f)
    .map(({ name }) => name)
    .join(" "),
];
const fromText = (text: string) => numbered(readCircuit(bytesOf(text)).diagram);
const fromRandom = (write: typeof aiger) => () =>
  digest([...range(20), 600].map((seed) => fromText(write(new Random(seed), seed + 2))));

function randomCircuit({ random, steps, renumber }: Trial): Har {
  const half = renumber(halfAdder());
  return buildCircuit(3, (b, inputs) => {
    const signals: Signal[] = [...inputs, b.constant(1)];
    const any = () => random.pick(signals);
    const gates = [
      () => [b.and(any(), any())],
      () => [b.or(any(), any())],
      () => [b.xor(any(), any())],
      () => [b.not(any())],
      () => b.apply(half, [any(), any()]),
    ];
    for (const _ of range(steps)) signals.push(...random.pick(gates)());
    return [any(), any(), any()];
  });
}

export const cases: Cases = {
  halfAdder: () => numbered(halfAdder()),
  fullAdder: () => numbered(fullAdder()),
  "adder(1)": () => numbered(adder(1)),
  adder: () => [2, 3, 8, 300].map((bits) => digest(numbered(adder(bits)))),
  multiplier: () => [1, 2, 3, 8].map((bits) => digest(numbered(multiplier(bits)))),
  ...Object.fromEntries(
    Object.entries(TEXTS)
      .filter(([name]) => !name.endsWith(".chyp"))
      .map(([name, text]) => [`readCircuit: ${name}`, () => fromText(text)]),
  ),
  "readCircuit: binary AIGER": () => fromText("aig 4 2 0 1 2\n9\n\x02\x02\x01\x04"),
  "readCircuit: random AIGER": fromRandom(aiger),
  "readCircuit: random bench": fromRandom(bench),
  "readCircuit: random BLIF": fromRandom(blif),
  "readCircuit: random Bristol": fromRandom(bristol),
  ...trials({
    buildCircuit: (trial) => numbered(randomCircuit(trial)),
    tensorCircuits: ({ operand }) => tensorCircuits([operand(2, GATES), operand(1, GATES)]).diagram,
    composeCircuits({ operand }) {
      const f = operand(2, GATES);
      return composeCircuits([f, operand(f.cod, GATES)]).diagram;
    },
    truthTable: ({ operand }) => truthTable(operand(4, [AND, COPY, COPY, NOT, XOR])),
  }),
};
