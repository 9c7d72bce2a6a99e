import { grown } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import type { Netlist } from "./netlist.js";

/**
 * Sums of products, end to end in one array, since a file may have millions. Each is
 *
 *     operands │ cubes │ for each cube: its length, then its literals
 *
 * and is named by where it starts.
 */
export class Covers {
  private words = new Int32Array(16);
  private length = 0;
  private current = 0;
  private cube = 0;

  /** Starts a cover with no cubes, which is the constant 0. */
  begin(operands: number): number {
    this.current = this.length;
    this.push(operands);
    this.push(0);
    return this.current;
  }

  /** Starts a cube of the latest cover with no literals, which is the constant 1. */
  beginCube(): void {
    this.words[this.current + 1]++;
    this.cube = this.length;
    this.push(0);
  }

  addLiteral(literal: number): void {
    this.words[this.cube]++;
    this.push(literal);
  }

  /** Adds a cover's gates, with each of its nets moved up by `base`, and gives its literal. */
  addTo(netlist: Netlist, cover: number, base = 0): number {
    const { words } = this;
    const cubes = words[cover + 1];
    const shift = 2 * base;
    if (this.isXor(cover)) {
      const [a, b] = [words[cover + 3], words[cover + 4]];
      return netlist.gate(Op.xor, (a & ~1) + shift, (b & ~1) + shift) ^ ((a ^ b ^ 1) & 1);
    }
    const products: number[] = [];
    for (let i = 0, p = cover + 2; i < cubes; i++) {
      const end = p + 1 + words[p++];
      let product = p < end ? words[p++] + shift : 1;
      while (p < end) product = netlist.gate(Op.and, product, words[p++] + shift);
      if (cubes === 1) return product;
      products.push(product);
    }
    return addOr(netlist, products);
  }

  /** XOR is in the signature, so two opposite cubes over two operands are one gate. */
  private isXor(cover: number): boolean {
    const { words } = this;
    if (
      words[cover] !== 2 ||
      words[cover + 1] !== 2 ||
      words[cover + 2] !== 2 ||
      words[cover + 5] !== 2
    )
      return false;
    return (
      (words[cover + 3] ^ words[cover + 6]) === 1 && (words[cover + 4] ^ words[cover + 7]) === 1
    );
  }

  private push(word: number): void {
    if (this.length === this.words.length) this.words = grown(this.words, this.length + 1);
    this.words[this.length++] = word;
  }
}

/** The literal of a sum of products. Each cube has a 1, 0 or - for each operand. */
export function addCover(
  netlist: Netlist,
  operands: readonly number[],
  cubes: readonly string[],
): number {
  const covers = new Covers();
  const cover = covers.begin(operands.length);
  for (const cube of cubes) {
    covers.beginCube();
    for (const [i, operand] of operands.entries())
      if (cube[i] !== "-") covers.addLiteral(operand ^ (cube[i] === "0" ? 1 : 0));
  }
  return covers.addTo(netlist, cover);
}

/** The literal of an OR, by De Morgan's law. */
export function addOr(netlist: Netlist, operands: readonly number[]): number {
  const negated = operands.map((literal) => literal ^ 1);
  return netlist.chain(Op.and, negated) ^ 1;
}
