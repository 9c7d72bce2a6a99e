import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { boxesOf, evaluate, viewOf } from "@harpstring/har";
import { expect, test } from "vitest";
import { forAll, type Random } from "../../tooling/testing/random.js";
import { compile } from "../src/compiler/compile.js";
import { foldConstants } from "../src/compiler/fold.js";
import { load, store } from "../src/compiler/program.js";
import { warnings } from "../src/compiler/report.js";
import { shareSubexpressions } from "../src/compiler/share.js";
import { run } from "../src/compiler/signature.js";

/** An expression, with its value by direct evaluation in BigInt. */
interface Evaluated {
  text: string;
  value: bigint | boolean;
}

function randomProgram(random: Random) {
  const inputs = [random.word() | 0, random.below(9), random.below(2) === 0];
  const variables: Evaluated[] = inputs.map((value, i) => ({
    text: `x${i}`,
    value: typeof value === "number" ? BigInt(value) : value,
  }));
  const lines = ["input x0: Int", "input x1: Int", "input x2: Bool"];
  const expression = (type: string, depth: number): Evaluated => {
    const [int, same] = [() => expression("bigint", depth - 1), () => expression(type, depth - 1)];
    const kind = random.below(depth > 0 ? 7 : 3);
    if (kind === 0) return random.pick(variables.filter(({ value }) => typeof value === type));
    if (kind < 3) {
      const value =
        type === "bigint" ? BigInt(random.pick([0, 1, 2, 7, 2 ** 31 - 1])) : random.below(2) === 0;
      return { text: `${value}`, value };
    }
    if (kind === 3) {
      const [c, a, b] = [expression("boolean", depth - 1), same(), same()];
      return { text: `if(${c.text}, ${a.text}, ${b.text})`, value: c.value ? a.value : b.value };
    }
    const [a, b] = [int(), int()];
    const [x, y] = [a.value, b.value] as bigint[];
    if (type === "boolean") return { text: `(${a.text} < ${b.text})`, value: x < y };
    const [text, value] = random.pick<[string, bigint]>([
      [`-${a.text}`, -x],
      [`(${a.text} + ${b.text})`, x + y],
      [`(${a.text} - ${b.text} * 3 - 1)`, x - y * 3n - 1n],
      y ? [`(${a.text} / ${b.text})`, x / y] : [`(${a.text} * ${b.text})`, x * y],
    ]);
    return { text, value: BigInt.asIntN(32, value) };
  };
  const any = () => expression(random.pick(["bigint", "bigint", "boolean"]), 3);
  for (let i = random.below(5); i > 0; i--) {
    const { text, value } = any();
    lines.push(`let y${i} = ${text}`);
    variables.push({ text: `y${i}`, value });
  }
  const results = random.list(1 + random.below(3), any);
  lines.push(...results.map(({ text }) => `output ${text}`));
  return {
    lines,
    inputs,
    outputs: results.map(({ value }) => (typeof value === "bigint" ? Number(value) : value)),
  };
}

test("a compiled, optimised, stored and reloaded program agrees with direct evaluation", () =>
  forAll((random) => {
    const { lines, inputs, outputs } = randomProgram(random);
    const compiled = compile(lines.join("\n"));
    const { diagram, positions } = load(store(shareSubexpressions(foldConstants(compiled))));
    expect([run(compiled.diagram, inputs), run(diagram, inputs)]).toEqual([outputs, outputs]);

    // Each box gets the text of what it computes, and no text may come twice.
    const texts: string[] = [];
    evaluate(diagram, ["x0", "x1", "x2"], ({ name, data }) => (xs) => {
      if (name === "copy" || name === "discard") return name === "copy" ? [xs[0], xs[0]] : [];
      return [texts[texts.push(`${name}${data ?? ""}(${xs})`) - 1]];
    });
    expect(new Set(texts).size).toBe(texts.length);

    const view = viewOf(diagram);
    const isConstant = (wire: number): boolean => {
      const { box } = view.producer(wire);
      const { generator, inputs: read } =
        box === null ? { generator: null, inputs: [] } : view.box(box);
      return generator?.name === "copy" ? isConstant(read[0]) : generator?.name === "const";
    };
    for (const { node, generator, inputs: operands } of boxesOf(diagram)) {
      const { line, column } = positions[node];
      if (["const", "copy", "discard"].includes(generator.name)) continue;
      expect(operands.every(isConstant)).toBe(false);
      expect(lines[line - 1].startsWith(generator.name.replace("neg", "-"), column - 1)).toBe(true);
    }
  }));

test("a folded constant stands at its operator, and a division by zero is found where it is", () => {
  const { diagram, positions } = foldConstants(compile("output 1 + 2 * 3"));
  expect(
    Array.from(boxesOf(diagram), ({ node, generator }) => [generator.data, positions[node]]),
  ).toEqual([[7, { line: 1, column: 10 }]]);
  expect(warnings(foldConstants(compile("let z = 2 - 2\noutput 1 + 6 / z")))).toEqual([
    "2:14: this divides by zero",
  ]);
});

test.each([
  ["output 1 + true", '1:10: "+" takes Int, Int, not Int, Bool'],
  ["output y", '1:8: "y" is not defined'],
  ["output (1", "1:9: the line ends too soon"],
  ["\ninput x: Real", '2:10: there is no type "Real"'],
])("%s is refused at its place", (source, message) => {
  expect(() => compile(source)).toThrow(message);
});

test("the guide shows what the command prints", () => {
  const printed = execFileSync(
    process.execPath,
    ["--import", "tsx", "src/compiler/main.ts", "price.txt", "12"],
    { encoding: "utf8" },
  );
  const guide = readFileSync("../docs/applications.md", "utf8");
  for (const text of [readFileSync("price.txt", "utf8"), printed]) expect(guide).toContain(text);
});
