import { readFileSync } from "node:fs";
import {
  compose,
  equivalent,
  generatorCounts,
  generatorsOf,
  tensor,
  validate,
} from "@harpstring/har";
import { fromHar, parseTerm, printTerm, toHar } from "@harpstring/syntax";
import { describe, expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";
import { Random } from "../../../tooling/testing/random.js";
import { ABC, abc } from "../../../tooling/testing/tools.js";
import {
  compileMachine,
  compileSimulator,
  detectFormat,
  readCircuit,
  writeCircuit,
} from "../src/index.js";
import { FORMATS, fromBits, run, toBits } from "./support.js";

const bytesOf = (file: string) => readFileSync(`${SHARED}/circuits/${file}`);
const load = (file: string) => readCircuit(bytesOf(file));
const answers: Record<string, { inputWires: number; outputWires: number; vectors: string[][] }> =
  hasShared ? JSON.parse(`${bytesOf("vectors.json")}`) : {};

describe.skipIf(!hasShared)("real files", () => {
  test.each(Object.entries(answers))(
    "%s gives its answers, and does after each format",
    (file, { inputWires, outputWires, vectors }) => {
      const circuit = load(file);
      validate(circuit.diagram);
      expect([circuit.diagram.arity, circuit.diagram.coarity]).toEqual([inputWires, outputWires]);

      const words = vectors.length;
      const columns = vectors.map(([input]) => toBits(BigInt(input), inputWires));
      const outputs = compileSimulator(circuit.diagram).run(
        Uint32Array.from(
          { length: inputWires * words },
          (_, p) => columns[p % words][Math.floor(p / words)],
        ),
        words,
      );
      expect(
        vectors.map((_, i) =>
          fromBits(outputs.filter((_, p) => p % words === i).map((word) => word & 1)),
        ),
      ).toEqual(vectors.map(([, output]) => BigInt(output)));

      for (const format of FORMATS) {
        if (format === "bristol" && circuit.latches.length > 0) {
          expectError(() => writeCircuit(circuit, format), "INEXPRESSIBLE");
          continue;
        }
        const { diagram, ...parts } = readCircuit(writeCircuit(circuit, format));
        for (const [input, output] of vectors)
          expect(run(diagram, BigInt(input)), format).toBe(BigInt(output));
        if (format !== detectFormat(bytesOf(file))) continue;
        expect(circuit).toMatchObject(parts);
        // Bristol's EQW is written as two INVs.
        expect(equivalent(diagram, circuit.diagram)).toBe(
          !Buffer.from(bytesOf(file)).includes("EQW"),
        );
      }
    },
  );

  test("square, then square root, is the identity", () => {
    const f = compose(load("aiger/square.aig").diagram, load("aiger/sqrt.aig").diagram);
    const random = new Random(1);
    const inputs = Uint32Array.from(random.list(64 * 64, () => random.word()));
    expect(compileSimulator(f).run(inputs, 64)).toEqual(inputs);
  });

  test("hyp.aig tensors with itself, and survives the trip through text", () => {
    const f = load("aiger/hyp.aig").diagram;
    expect(generatorCounts(tensor(f, f)).get("AND")).toBe(2 * 214_335);
    expect(equivalent(toHar(parseTerm(printTerm(fromHar(f)), generatorsOf(f))), f)).toBe(true);
  });

  test("AES-128 and SHA-256 give the standard vectors", () => {
    const aes = compileMachine(load("bristol/aes_128.txt"));
    expect(
      aes.step({
        in0: 0x000102030405060708090a0b0c0d0e0fn,
        in1: 0x00112233445566778899aabbccddeeffn,
      }),
    ).toEqual({ out0: 0x69c4e0d86a7b0430d8cdb78070b4c55an });
    const sha = compileMachine(load("bristol/sha256.txt"));
    expect(
      sha.step({
        in0: (0x61626380n << 480n) | 24n,
        in1: 0x6a09e667bb67ae853c6ef372a54ff53a510e527f9b05688c1f83d9ab5be0cd19n,
      }),
    ).toEqual({
      out0: 0xba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015adn,
    });
  });

  test.each(["cnt1e.aag", "hanoi4.aig", "noload.auto.aig", "s2cfair.aig"])(
    "%s keeps every AIGER 1.9 section",
    (file) => {
      const { diagram, ...parts } = load(`aiger/${file}`);
      const header = (bytes: Uint8Array) => `${Buffer.from(bytes)}`.split("\n")[0].slice(4);
      for (const format of ["aig", "aag"] as const) {
        const bytes = writeCircuit({ diagram, ...parts }, format);
        expect(header(bytes)).toBe(header(bytesOf(`aiger/${file}`)));
        expect(readCircuit(bytes)).toMatchObject(parts);
        expect(equivalent(readCircuit(bytes).diagram, diagram)).toBe(true);
      }
    },
  );

  test("a black box survives BLIF, and is refused by simulation", () => {
    const { diagram, ...parts } = load("blif/blink.odin.blif");
    const back = readCircuit(writeCircuit({ diagram, ...parts }, "blif"));
    expect(back).toMatchObject(parts);
    expect(equivalent(back.diagram, diagram)).toBe(true);
    expectError(() => compileSimulator(diagram), "UNKNOWN_GATE", '"adder"');
  });

  test
    .skipIf(!ABC)
    .each([
      "aiger/i2c.aig",
      "aiger/mem_ctrl.aig",
      "bench/c1908.bench",
      "bench/c2670.bench",
      "bench/s27.bench",
      "blif/C432.blif",
      "blif/i3.blif",
      "blif/s27.blif",
    ])("ABC finds %s equal to what we write", (file) => {
    const original = `in.${file.split(".").at(-1)}`;
    for (const format of ["aig", "blif", "bench"] as const) {
      const files = {
        [original]: bytesOf(file),
        [`out.${format}`]: writeCircuit(load(file), format),
      };
      expect(`${abc(`cec -n ${original} out.${format}`, files)}`, format).toMatch(
        /Networks are equivalent/,
      );
    }
  });
});
