import { build } from "@harpstring/har";
import { real } from "../src/index.js";

/** A diagram of these generators, whose values are read any number of times. */
export function randomFormula(random, generators, most = 16) {
  return build(
    1 + random.below(3),
    (b, inputs) => {
      const wires = [...inputs];
      const recent = () => wires[Math.max(random.below(wires.length), random.below(wires.length))];
      for (const g of random.list(random.below(most), () => random.pick(generators)))
        wires.push(...b.apply(g, random.list(g.arity, recent)));
      return random.list(random.below(4), recent);
    },
    real,
  );
}
