// Circuits as pictures. What a picture shows is read back from its coordinates, and simulated.
import { readFileSync } from "node:fs";
import { buildCircuit, readCircuit, simulate, writeCircuit } from "@harpstring/circuits";
import { layOut, schematic, toTikz } from "@harpstring/draw";
import { boxesOf, singleton, viewOf } from "@harpstring/har";
import { expect, test } from "vitest";
import { faultsIn, isConnected, near, wireAt } from "../../packages/draw/test/geometry.js";
import { expectError } from "../../tooling/testing/errors.js";
import { hasShared, SHARED } from "../../tooling/testing/outside.js";
import { forAll } from "../../tooling/testing/random.js";
import { PDFLATEX, pdflatex } from "../../tooling/testing/tools.js";

const bench = (...lines: string[]) =>
  readCircuit(Buffer.from(lines.join("\n")), { format: "bench" });
const namesIn = (subject) => layOut(subject).boxes.map(({ name }) => name);

function randomCircuit(random) {
  const latches = random.list(random.below(4), (i) => ({ name: `q${i}`, reset: 0 }));
  const diagram = buildCircuit(1 + random.below(3) + latches.length, (b, inputs) => {
    const signals = [...inputs];
    const any = () => {
      const signal = signals[Math.max(random.below(signals.length), random.below(signals.length))];
      return random.below(3) === 0 ? b.not(signal) : signal;
    };
    const mux = (s, x, y) => b.not(b.and(b.not(b.and(s, x)), b.not(b.and(b.not(s), y))));
    const kinds = [
      () => b.and(any(), any()),
      () => b.and(any(), b.and(any(), any())),
      () => b.xor(any(), any()),
      () => mux(any(), any(), any()),
    ];
    for (let i = random.below(12); i > 0; i--)
      signals.push(random.below(20) === 0 ? b.constant(random.below(2)) : random.pick(kinds)());
    return random.list(1 + random.below(3) + latches.length, any);
  });
  // Through AIGER, an XOR becomes three ANDs.
  return {
    latches,
    diagram: random.pick([diagram, readCircuit(writeCircuit(diagram, "aig")).diagram]),
  };
}

/** The outputs, and then what each flip-flop reads. */
function simulatePicture(picture, bits: number[], onWire = (_wire, _bit) => {}): number[] {
  const { inputs, outputs } = picture.panels[0];
  const flipFlops = picture.boxes.filter(({ shape }) => shape === "flip-flop");
  const bubbleAt = (box, point) =>
    Number(
      box.bubbles.some(
        (centre) => Math.abs(Math.hypot(centre.x - point.x, centre.y - point.y) - 3.5) < 0.05,
      ),
    );
  const read = (box, point) => {
    const bit = valueAt(point);
    onWire(picture.wires[wireAt(picture, point)], bit);
    return bit ^ bubbleAt(box, point);
  };
  const valueAt = (point): number => {
    const isSource = (other) => wireAt(picture, other) === wireAt(picture, point);
    const given = [...inputs, ...flipFlops.map((box) => box.outputs[0])].findIndex(isSource);
    if (given >= 0) return bits[given];
    const box = picture.boxes.find((other) => other.outputs.some(isSource));
    const xs = box.inputs.map((port) => read(box, port));
    const value = {
      and: Math.min(...xs),
      or: Math.max(...xs),
      xor: xs[0] ^ xs[1],
      not: xs[0],
      mux: xs[xs[2]],
      box: Number(box.name),
    }[box.shape];
    return value ^ bubbleAt(box, box.outputs[0]);
  };
  return [...outputs.map(valueAt), ...flipFlops.map((box) => read(box, box.inputs[0]))];
}

test("a schematic computes what its circuit does, and is drawn cleanly", () =>
  forAll((random) => {
    const circuit = randomCircuit(random);
    const picture = layOut(schematic(circuit), {
      direction: random.pick(["right", "right", "left", "down", "up"]),
    });
    expect([faultsIn(picture), picture.wires.every(isConnected)]).toEqual([[], true]);
    for (const bits of random.list(6, () =>
      random.list(circuit.diagram.arity, () => random.below(2)),
    ))
      expect(simulatePicture(picture, bits)).toEqual([...simulate(circuit.diagram, bits)]);
  }, 200));

test("a wire of a schematic carries its node's value, or says that it is negated", () =>
  forAll((random) => {
    const circuit = randomCircuit(random);
    const bits = random.list(circuit.diagram.arity, () => random.below(2));
    const values = new Map(viewOf(circuit.diagram).inputs.map((wire, i) => [wire, bits[i]]));
    for (const { generator, inputs, outputs } of boxesOf(circuit.diagram)) {
      const results = simulate(
        singleton(generator),
        inputs.map((wire) => values.get(wire)),
      );
      for (const [i, wire] of outputs.entries()) values.set(wire, results[i]);
    }
    simulatePicture(layOut(schematic(circuit)), bits, ({ node, isNegated }, bit) =>
      expect(bit).toBe(values.get(node) ^ Number(isNegated)),
    );
  }, 100));

test.each(["AND", "NAND", "OR", "NOR", "XOR", "XNOR", "MUX", "NOT"])(
  "%s is recognised, also from AIGER",
  (gate) => {
    const operands = gate === "NOT" ? "a" : gate.startsWith("X") ? "a, b" : "a, b, c";
    const circuit = bench(
      "INPUT(a)",
      "INPUT(b)",
      "INPUT(c)",
      "OUTPUT(y)",
      `y = ${gate}(${operands})`,
    );
    for (const given of [circuit, readCircuit(writeCircuit(circuit, "aig"))])
      expect(namesIn(schematic(given))).toEqual([gate]);
  },
);

test("a gate takes the fill of the style with its name", () => {
  const circuit = bench("INPUT(a)", "INPUT(b)", "OUTPUT(y)", "y = NAND(a, b)");
  expect(layOut(schematic(circuit), { styles: { NAND: { fill: "#f00" } } }).boxes[0].fill).toBe(
    "#ff0000",
  );
});

test("a cone has only the logic behind its output, which is marked, and names the wires that it cuts", () => {
  const circuit = bench(
    "INPUT(a)",
    "INPUT(b)",
    "INPUT(c)",
    "OUTPUT(y)",
    "OUTPUT(z)",
    "t = XOR(a, b)",
    "y = NAND(t, a)",
    "z = OR(t, c)",
  );
  expect(namesIn(schematic(circuit, { outputs: [0] }))).toEqual(["XOR", "NAND"]);
  const picture = layOut(schematic(circuit, { outputs: [0], gates: 1 }));
  const xor = layOut(schematic(circuit)).boxes.find(({ name }) => name === "XOR");
  expect(picture.texts.map(({ text }) => text).sort()).toEqual(["a", `node ${xor.node + 1}`, "y"]);
  const marked = picture.wires.filter(({ isHighlighted }) => isHighlighted);
  expect(
    marked.map(({ strokes }) => near(strokes.at(-1).at(-1), picture.panels[0].outputs[0])),
  ).toEqual([true]);
  expectError(() => schematic(circuit, { outputs: [2] }), "OUT_OF_RANGE");
});

test.skipIf(!hasShared)("real circuits are drawn cleanly", () => {
  for (const file of [
    "bench/s27.bench",
    "bench/c432.bench",
    "blif/blink.odin.blif",
    "aiger/ctrl.aig",
    "aiger/toggle-re.aig",
    "aiger/empty.aag",
  ])
    expect(
      faultsIn(layOut(schematic(readCircuit(readFileSync(`${SHARED}/circuits/${file}`))))),
      file,
    ).toEqual([]);
});

test.skipIf(!PDFLATEX)("pdfLaTeX compiles a schematic", async () => {
  const circuit = bench(
    "INPUT(a_1)",
    "INPUT(b)",
    "OUTPUT(y)",
    "q = DFF(d)",
    "d = MUX(a_1, q, t)",
    "t = XNOR(q, b)",
    "y = NOR(t, a_1)",
  );
  expect(pdflatex(await toTikz(schematic(circuit, { outputs: [0] })))).toContain("Output written");
});
