// Node numbers in matches, the order of matches, and the numbering of what rewriting gives.
import type { Har } from "@harpstring/har";
import { applyMatch, matches, normalize, type Rule, rule } from "@harpstring/rewrite";
import { add, dup, neg, read } from "../support/examples.js";
import { type Trial, trials } from "../support/trials.js";

/** Each left side is connected, and together the rules terminate. */
const RULES = [
  ["neg ; neg", "id"],
  ["dup ; add", "neg"],
  ["neg * id ; add", "sw ; add"],
  ["dup * id ; id * add", "sw ; id * neg"],
  ["neg ; dup", "dup ; neg * neg"],
].map((sides) => sides.map(read));

const rulesOf = ({ renumber }: Trial): Rule[] =>
  RULES.map(([lhs, rhs], i) => rule(`r${i}`, renumber(lhs), renumber(rhs)));

/** Few generators, so that there are many matches. */
const hostOf = ({ operand }: Trial): Har => operand(2, [neg, neg, add, dup]);

export const cases = trials({
  matches(trial) {
    const host = hostOf(trial);
    return rulesOf(trial).map((r) => Array.from(matches(r, host), ({ nodes }) => nodes));
  },
  // The order in which these are found may change.
  "matches of a disconnected left side, as a set"(trial) {
    if (trial.steps > 60) return null;
    const pair = trial.renumber(read("neg * add"));
    const found = matches(rule("pair", pair, pair), hostOf(trial));
    return Array.from(found, ({ nodes }) => nodes.join()).sort();
  },
  applyMatch(trial) {
    const host = hostOf(trial);
    return rulesOf(trial).map((r) =>
      [...matches(r, host)].slice(0, 2).map((match) => applyMatch(match)),
    );
  },
  normalize(trial) {
    const { diagram, steps, done, trace } = normalize(hostOf(trial), rulesOf(trial), {
      trace: true,
    });
    return [diagram, steps, done, trace?.map((step) => `${step.rule.name} ${step.generatorCount}`)];
  },
  "normalize, cut short": (trial) =>
    normalize(hostOf(trial), rulesOf(trial), { maxSteps: 2 }).diagram,
});
