import { generatorsOf, type Har } from "@harpstring/har";
import type { Fact } from "./context.js";

/** Whether `simp` unfolds a fact without being told to. As in Chyp, only its name decides. */
export function isDefinition({ rule }: Fact): boolean {
  return rule.name.endsWith("_def");
}

export function generatorNames(f: Har): string[] {
  return generatorsOf(f).map(({ name }) => name);
}

interface Entry {
  readonly fact: Fact;
  /** Its place among the definitions. */
  readonly number: number;
  /** The generators of its left side, without all of which it cannot match. */
  readonly needs: readonly string[];
}

/** The definitions so far, indexed so that those which can apply to a term are found without the rest. */
export class Definitions {
  private count = 0;
  /** Each is under one generator that it needs, or under null if it needs none. */
  private readonly byGenerator = new Map<string | null, Entry[]>();

  add(fact: Fact): void {
    const needs = generatorNames(fact.rule.lhs);
    const length = (name: string): number => this.byGenerator.get(name)?.length ?? 0;
    const key = needs.length > 0 ? needs.reduce((a, b) => (length(b) < length(a) ? b : a)) : null;
    append(this.byGenerator, key, { fact, number: this.count++, needs });
  }

  /**
   * The definitions that can apply to these diagrams, or to what unfolding makes of them. A
   * definition uses only earlier ones, so they come newest first, which unfolds them all in one round.
   */
  reachedFrom(diagrams: readonly Har[]): Fact[] {
    const names = new Set<string | null>([null, ...diagrams.flatMap(generatorNames)]);
    /** Those that still lack a generator, by that generator. */
    const waiting = new Map<string | null, Entry[]>();
    const reached: Entry[] = [];
    // This loop also visits the names that it adds.
    for (const name of names) {
      for (const entry of [...(this.byGenerator.get(name) ?? []), ...(waiting.get(name) ?? [])]) {
        const lacking = entry.needs.find((need) => !names.has(need));
        if (lacking !== undefined) append(waiting, lacking, entry);
        else {
          reached.push(entry);
          for (const made of generatorNames(entry.fact.rule.rhs)) names.add(made);
        }
      }
    }
    return reached.sort((a, b) => b.number - a.number).map(({ fact }) => fact);
  }
}

function append(lists: Map<string | null, Entry[]>, key: string | null, entry: Entry): void {
  const list = lists.get(key);
  if (list) list.push(entry);
  else lists.set(key, [entry]);
}
