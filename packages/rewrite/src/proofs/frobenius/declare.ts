import type { Generator } from "@harpstring/har";
import { equivalent, generatorsOf, identity, singleton } from "@harpstring/har";
import { normalOb, sameType, showSort, showType, sortAt } from "@harpstring/har/internal";
import { toHar } from "@harpstring/syntax";
import { closeTerms } from "@harpstring/syntax/internal";
import { rule } from "../../rule.js";
import { requireEndOfDeclaration } from "../boundaries.js";
import { requireNew } from "../names.js";
import type { Reader } from "../reader.js";
import { readTerm } from "../terms.js";

/** The numbers of inputs and outputs of the multiplication, the unit, the comultiplication and the counit. */
const SHAPES = [
  [2, 1],
  [0, 1],
  [1, 2],
  [1, 0],
];

/** frobenius name : generator, generator, generator, generator */
export function readFrobenius(reader: Reader): void {
  const { context, start } = reader;
  const name = reader.newName();
  requireNew(reader, context.facts, "rule", name, start);
  const generators = SHAPES.map((_, i) => {
    reader.expect(i === 0 ? ":" : ",");
    return readGenerator(reader);
  });
  requireEndOfDeclaration(reader, '";", "*"');

  const [first] = generators;
  const sort = sortAt(first.arity > 0 ? first.dom : first.cod, 0) ?? null;
  for (const shape of SHAPES) {
    const [dom, cod] = shape.map((count) => normalOb(new Array(count).fill(sort)));
    if (generators.some((g) => sameType(g, { dom, cod }))) continue;
    const message = `A Frobenius algebra has generators 2 → 1, 0 → 1, 1 → 2 and 1 → 0, all on one sort, but none of these has type ${showType({ dom, cod })}.`;
    throw reader.source.error("TYPE_MISMATCH", message, start);
  }
  const other = context.algebras.find((algebra) => algebra.sort === sort);
  if (other) {
    const message = `The ${showSort(sort)} wires have the algebra ${JSON.stringify(other.fact.rule.name)} already, and a second would be taken for the same. State the laws of the other as rules.`;
    throw reader.source.error("UNSUPPORTED", message, start);
  }
  // It has no equation of its own to rewrite by, so it stands among the facts as the empty one.
  const fact = context.addAxiom(rule(name, identity(0), identity(0)), "frobenius");
  context.algebras.push({ sort, generators, fact });
}

function readGenerator(reader: Reader): Generator {
  const { start } = reader;
  const f = toHar(closeTerms([readTerm(reader)])[0]);
  const [g] = generatorsOf(f);
  if (g && equivalent(f, singleton(g))) return g;
  throw reader.source.error(
    "TYPE_MISMATCH",
    "Expected one generator; `def` makes one of a term.",
    start,
  );
}
