import {
  compose,
  identity,
  leftBoundaryOrder,
  rightBoundaryOrder,
  singleton,
  symmetry,
  tensor,
} from "@harpstring/har/algebraic";
import type { Cases } from "../support/cases.js";
import { add, backwards, dup, neg, parse } from "../support/examples.js";

export const cases: Cases = {
  identity: () => identity(["A", null]),
  symmetry: () => symmetry(["A"], 2),
  singleton: () => singleton(parse),
  tensor: () => tensor(singleton(neg), singleton(add)),
  compose: () => compose(singleton(dup), backwards),
  leftBoundaryOrder: () => leftBoundaryOrder(backwards),
  rightBoundaryOrder: () => rightBoundaryOrder(backwards),
  "as callbacks": () => [
    [dup, add, neg].map(singleton).reduce(compose),
    [neg, neg, neg].map(singleton).reduce(tensor),
  ],
};
