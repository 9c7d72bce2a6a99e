// Constant folding. A constant on the left of a computed rule stands for any constant of its sort.
import {
  compose,
  type Generator,
  type Har,
  identity,
  type Sort,
  singleton,
  tensor,
} from "@harpstring/har";
import { type ComputedRule, computedRule, normalize } from "@harpstring/rewrite";
import { type Program, rewritten } from "./program.js";
import {
  choice,
  constant,
  copy,
  discard,
  OPERATIONS,
  OPERATORS,
  TYPES,
  type Value,
} from "./signature.js";

const anyConstant = (sort: Sort): Har => singleton(constant(sort === "Int" ? 0 : false));
const constants = (values: readonly Value[]): Har =>
  tensor(...values.map((value) => singleton(constant(value))));

/** A box whose operands are all constants becomes its results. */
function foldRule(g: Generator): ComputedRule {
  const lhs = compose(tensor(...(g.dom as Sort[]).map(anyConstant)), singleton(g));
  return computedRule(`fold ${g.name}`, lhs, (found) => {
    const operands = found.slice(0, -1).map(({ data }) => data as Value);
    // A division by zero is left for the program to fail on.
    if (g.name === "/" && operands[1] === 0) return null;
    return constants(OPERATIONS[g.name](operands, g));
  });
}

/** A choice whose condition is a constant passes one value on, and discards the other. */
function chooseRule(sort: Sort): ComputedRule {
  const lhs = compose(tensor(anyConstant("Bool"), identity([sort, sort])), singleton(choice(sort)));
  const [keep, drop] = [identity([sort]), singleton(discard(sort))];
  return computedRule("choose", lhs, ([{ data }]) =>
    data ? tensor(keep, drop) : tensor(drop, keep),
  );
}

const RULES = [
  ...[...OPERATORS, ...TYPES.map(copy), ...TYPES.map(discard)].map(foldRule),
  ...TYPES.map(chooseRule),
];

export function foldConstants(program: Program): Program {
  return rewritten(program, normalize(program.diagram, RULES, { track: true }));
}
