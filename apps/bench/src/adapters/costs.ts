// Inputs on which a simple implementation is quadratic or worse. The report shows how each grows.
import assert from "node:assert/strict";
import { ONE, XOR } from "@harpstring/circuits";
import { build, equivalent, generator, permutation } from "@harpstring/har";
import {
  foldTerm,
  fromHar,
  gen,
  id,
  par,
  perm,
  seq,
  swap,
  type Term,
  toHar,
} from "@harpstring/syntax";
import { randomOrder } from "../real-circuits.js";
import { shapeOf } from "./paper.js";
import { timing, type Workloads } from "./serve.js";

const shapeOfTerm = (t: Term): ReturnType<typeof shapeOf> => shapeOf(toHar(t));

export const costs: Workloads = {
  "fold-permutation": ({ size }) => {
    const order = randomOrder(size);
    const t = perm(order);
    const terms = { singleton: gen, identity: id, symmetry: swap, compose: seq, tensor: par };
    return timing(
      () => foldTerm<Term>(t, terms),
      (folded) => {
        assert(equivalent(toHar(folded), permutation(order)));
        return shapeOfTerm(folded);
      },
    );
  },
  "sorted-seq": ({ size }) => {
    const sorts = Array.from({ length: size }, (_, i) => "AB"[i % 2]);
    const boxes = sorts.map((sort) => gen(generator(sort, [sort], [sort])));
    // Layer i has a box on wire i, and identities above and below it.
    const [above, below] = [[id(0)], [id(0)]];
    for (let i = 0; i < size; i++) {
      above.push(par(above[i], id([sorts[i]])));
      below.push(par(id([sorts[size - 1 - i]]), below[i]));
    }
    return timing(
      () => boxes.map((box, i) => par(above[i], box, below[size - 1 - i])).reduce(seq),
      shapeOfTerm,
    );
  },
  "from-har-sources": ({ size }) => {
    const f = build(1, (b, [input]) => {
      const sources = Array.from({ length: size / 2 }, () => b.apply(ONE)[0]);
      return [sources.reduce((x, y) => b.apply(XOR, [x, y])[0], input)];
    });
    return timing(
      () => fromHar(f),
      (t) => {
        assert(equivalent(toHar(t), f));
        return shapeOf(f);
      },
    );
  },
};
