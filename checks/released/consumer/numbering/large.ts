// Results that outgrow 8 or 16 bits although their operands do not.
import {
  compose,
  composeAll,
  deserialize,
  generator,
  type Har,
  permuteNodes,
  serialize,
  singleton,
  tensor,
  tensorAll,
} from "@harpstring/har";
import type { Cases } from "../support/cases.js";
import { read, subtract } from "../support/examples.js";
import { digest } from "../support/plain.js";
import { range } from "../support/random.js";

const reversed = (f: Har) => permuteNodes(f, range(f.size).reverse());
const copies = (f: Har) => tensorAll(new Array<Har>(7000).fill(f));

/** 200 generators, of which each has its own name. */
const chain = (first: number) =>
  composeAll(range(200).map((i) => singleton(generator(`g${first + i}`, 1, 1))));

export const cases: Cases = {
  "tensor, past 65,535 nodes": () => digest(tensor(copies(subtract), reversed(copies(subtract)))),
  "compose, past 65,535 nodes"() {
    const f = compose(copies(read("dup ; neg * id ; sw")), copies(subtract));
    return [digest(f), digest(deserialize(serialize(f)))];
  },
  "tensor, past 255 labels": () => digest(tensor(chain(0), reversed(chain(100)))),
  "compose, past 255 labels": () => digest(compose(chain(100), chain(0))),
};
