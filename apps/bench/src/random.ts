// Seeded, so that every run and every adapter sees the same input.

export function randomWords(count: number, seed = 1): Uint32Array {
  let x = seed;
  return new Uint32Array(count).map(() => {
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    return x;
  });
}

export function randomOrder(size: number, seed = 1): Uint32Array {
  const order = new Uint32Array(size);
  for (const [i, word] of randomWords(size, seed).entries()) {
    const j = word % (i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}
