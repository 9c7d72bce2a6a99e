import { composeAll, generator, tensorAll } from "@harpstring/har";
import { parseTerm, toHar } from "@harpstring/syntax";
import { signatureOf } from "../../har/test/support/diagrams.js";
import { rule } from "../src/index.js";

export const signature = signatureOf({
  f: [1, 1],
  g: [1, 1],
  m: [2, 1],
  n: [1, 2],
  u: [0, 1],
  v: [1, 0],
  s: [0, 0],
});

/** Generators that texts can name, but that random diagrams do not draw. */
const others = [
  ...signatureOf({ h: [1, 1] }),
  generator("onA", ["A"], ["A"]),
  generator("makeA", 0, ["A"]),
  generator("dropA", ["A"], 0),
];

export const diagram = (text: string) => toHar(parseTerm(text, [...signature, ...others]));
export const chain = (text: string, count: number) => composeAll(Array(count).fill(diagram(text)));
export const row = (text: string, count: number) => tensorAll(Array(count).fill(diagram(text)));

export function equation(text: string) {
  const [lhs, rhs] = text.split("=").map(diagram);
  return rule(text, lhs, rhs);
}
