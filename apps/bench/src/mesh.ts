import { build, generator, type Har } from "@harpstring/har";
import { randomWords } from "./random.js";

export const MIX = generator("MIX", 2, 2);

/** The width of a mesh of this many gates. */
export function meshWidth(size: number): number {
  return 2 + Math.floor(Math.sqrt(size));
}

/** Gives a function that builds a deep, wide circuit: each gate takes two wires at random from a row. */
export function meshBuilder(size: number, width = meshWidth(size), seed = 1): () => Har {
  const random = randomWords(2 * size, seed);
  return () =>
    build(width, (builder, row) => {
      for (let n = 0; n < size; n++) {
        const i = random[2 * n] % width;
        const j = (i + 1 + (random[2 * n + 1] % (width - 1))) % width;
        [row[i], row[j]] = builder.apply(MIX, [row[i], row[j]]);
      }
      return row;
    });
}
