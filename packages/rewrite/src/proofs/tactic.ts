// tactic = ["-"] name | "refl" | "rule" "(" ["-"] name ")" | "simp" "(" [argument ("," argument)*] ")"
import type { Fact } from "./context.js";
import { lookUp } from "./names.js";
import type { Reader } from "./reader.js";

/** `facts` are turned the way that they are to be used. */
export type Tactic = { readonly text: string; readonly facts: readonly Fact[] } & (
  | { readonly is: "refl" | "rule" }
  | { readonly is: "simp"; readonly unfoldsAll: boolean; readonly bounded: boolean }
);

export const REFL: Tactic = { is: "refl", text: "refl", facts: [] };
const FLAGS = ["nodefs", "nobound"];

export function readTactic(reader: Reader): Tactic {
  const { start } = reader;
  const word = reader.text;
  if (!["refl", "rule", "simp"].includes(word)) return single(reader);
  reader.next();
  const bracketed = reader.accept("(");
  if (
    !bracketed &&
    word !== "refl" &&
    (word === "rule" || reader.context.facts.has(reader.prefix + word))
  ) {
    reader.seek(start);
    return single(reader);
  }
  const tactic =
    word === "simp"
      ? readSimp(reader, bracketed && !reader.at(")"))
      : word === "rule"
        ? single(reader)
        : REFL;
  if (bracketed) reader.expect(")");
  return tactic;
}

function single(reader: Reader): Tactic {
  const fact = readFact(reader);
  return fact ? { is: "rule", text: fact.rule.name, facts: [fact] } : REFL;
}

/** Null for `refl`, and for the name of a Frobenius algebra, whose laws `refl` has. */
function readFact(reader: Reader): Fact | null {
  const backwards = reader.accept("-");
  const { start } = reader;
  const name = reader.name("a rule");
  if (name === "refl") return null;
  const fact = lookUp(reader, reader.context.facts, "rule", name, start);
  if (fact.origin === "frobenius") return null;
  const { lhs, rhs } = fact.rule;
  return {
    ...fact,
    rule: backwards ? { name: `-${name}`, lhs: rhs, rhs: lhs } : { name, lhs, rhs },
  };
}

function readSimp(reader: Reader, hasArguments: boolean): Tactic {
  const flags: string[] = [];
  const named: Fact[] = [];
  for (let more = hasArguments; more; more = reader.accept(",")) {
    if (reader.accept("+")) {
      if (!FLAGS.includes(reader.text)) throw reader.unexpected(FLAGS.join(" or "));
      flags.push(reader.next());
    } else {
      const fact = readFact(reader);
      if (fact) named.push(fact);
    }
  }
  return {
    is: "simp",
    text: `simp(${[...flags.map((flag) => `+${flag}`), ...named.map(({ rule }) => rule.name)].join(", ")})`,
    facts: named,
    unfoldsAll: !flags.includes("nodefs"),
    bounded: !flags.includes("nobound"),
  };
}
