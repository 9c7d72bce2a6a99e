// SHA-256 (FIPS 180-4) of a stream of big-endian 32-bit words. Browsers offer it only behind a promise.

/** The first 32 bits of the fractions of a root of the first `count` primes, in exact arithmetic. */
function rootFractions(count: number, degree: bigint): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((p) => n % p !== 0)) primes.push(n);
  return Int32Array.from(primes, (prime) => {
    let root = 0n;
    for (let bit = 1n << 36n; bit > 0n; bit >>= 1n) {
      if ((root + bit) ** degree <= BigInt(prime) << (32n * degree)) root += bit;
    }
    return Number(BigInt.asIntN(32, root));
  });
}

let constants: { start: Int32Array; rounds: Int32Array } | undefined;

const rotate = (x: number, by: number): number => (x >>> by) | (x << (32 - by));

export class Sha256 {
  private readonly state: Int32Array;
  private readonly rounds: Int32Array;
  private readonly block = new Int32Array(64);
  private filled = 0;
  private blocks = 0;

  constructor() {
    constants ??= { start: rootFractions(8, 2n), rounds: rootFractions(64, 3n) };
    this.state = constants.start.slice();
    this.rounds = constants.rounds;
  }

  add(word: number): void {
    this.block[this.filled++] = word;
    if (this.filled === 16) this.compress();
  }

  /** Adds a text's length and its code units. */
  addText(text: string): void {
    this.add(text.length);
    for (let i = 0; i < text.length; i++) this.add(text.charCodeAt(i));
  }

  hex(): string {
    const bits = 32 * (16 * this.blocks + this.filled);
    this.add(0x80000000);
    while (this.filled !== 14) this.add(0);
    this.add(Math.floor(bits / 2 ** 32));
    this.add(bits % 2 ** 32);
    return Array.from(this.state, (word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
  }

  private compress(): void {
    const { state, rounds, block: w } = this;
    for (let t = 16; t < 64; t++) {
      const x = w[t - 15];
      const y = w[t - 2];
      const σ0 = rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3);
      const σ1 = rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10);
      w[t] = (w[t - 16] + σ0 + w[t - 7] + σ1) | 0;
    }
    // Indexed, since destructuring a typed array goes through an iterator.
    let { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h } = state;
    for (let t = 0; t < 64; t++) {
      const Σ0 = rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22);
      const Σ1 = rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25);
      const sum = (h + Σ1 + ((e & f) ^ (~e & g)) + rounds[t] + w[t]) | 0;
      const majority = (a & b) ^ (a & c) ^ (b & c);
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + Σ0 + majority) | 0;
    }
    const sums = [a, b, c, d, e, f, g, h];
    for (let i = 0; i < 8; i++) state[i] += sums[i];
    this.filled = 0;
    this.blocks++;
  }
}
