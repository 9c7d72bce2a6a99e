import { randomWords } from "@harpstring/circuits/internal";
import { Gate, type Xag } from "../graph/xag.js";

/** Simulates every node of a graph in topological order, on 32 input patterns at a time. The patterns are seeded. */
export class Patterns {
  /** For each node, its value in each of the last patterns. */
  readonly values: Int32Array;
  private readonly random = randomWords(1);
  /** Three cells a gate: its kind and its operands, as they were at the start. */
  private readonly program: Int32Array;

  constructor(private readonly graph: Xag) {
    this.values = new Int32Array(graph.size);
    this.program = new Int32Array(3 * graph.size);
    for (let gate = graph.inputCount + 1; gate < graph.size; gate++)
      this.program.set([graph.kind[gate], graph.left(gate), graph.right(gate)], 3 * gate);
  }

  wordOf(literal: number): number {
    return this.values[literal >> 1] ^ -(literal & 1);
  }

  /** Uniform patterns never reach a wide AND or a long carry, so in odd rounds they are mostly zeros or mostly ones. */
  runRandom(round: number): void {
    const { random, values } = this;
    const skew = round % 2 === 0 ? 0 : 1 + ((round >> 2) % 4);
    for (let input = 1; input <= this.graph.inputCount; input++) {
      let word = random();
      for (let i = 0; i < skew; i++) word &= random();
      values[input] = round & 2 ? ~word : word;
    }
    this.run();
  }

  /** A counterexample, and 31 patterns that each differ from it in one input that matters. These tend to tell apart many more nodes. */
  runAround(inputs: Int8Array): void {
    const { random, values } = this;
    const relevant: number[] = [];
    for (let i = 0; i < inputs.length; i++) {
      values[1 + i] = inputs[i] < 0 ? random() : -inputs[i];
      if (inputs[i] >= 0) relevant.push(1 + i);
    }
    for (let bit = 1; bit < 32 && relevant.length > 0; bit++)
      values[relevant[(random() >>> 1) % relevant.length]] ^= 1 << bit;
    this.run();
  }

  /** The inputs of the first pattern whose bit is set in `mask`. */
  inputsAt(mask: number): Uint8Array {
    const bit = 31 - Math.clz32(mask & -mask);
    return Uint8Array.from(
      this.values.subarray(1, 1 + this.graph.inputCount),
      (word) => (word >>> bit) & 1,
    );
  }

  private run(): void {
    const { values, program } = this;
    for (let gate = this.graph.inputCount + 1; gate < values.length; gate++) {
      const x = program[3 * gate + 1];
      const y = program[3 * gate + 2];
      const a = values[x >> 1] ^ -(x & 1);
      const b = values[y >> 1] ^ -(y & 1);
      values[gate] = program[3 * gate] === Gate.xor ? a ^ b : a & b;
    }
  }
}
