import type { Generator } from "@harpstring/har";
import { showData } from "@harpstring/har/internal";
import type { BlackBox, Circuit } from "../circuit.js";
import type { Netlist } from "../netlist/netlist.js";
import { type NameRule, UniqueNames } from "./net-names.js";

export type Interface = Omit<BlackBox, "generatorName">;

/** A name for the top model, and a black box for each opaque generator. A generator's data becomes part of its model's name. */
export function nameModels(
  circuit: Circuit,
  { boxes }: Netlist,
  allowed: NameRule,
): { top: string; models: Map<Generator, Interface> } {
  const unique = new UniqueNames();
  const known = new Map(circuit.blackBoxes.map((box) => [box.generatorName, box]));
  const describe = (g: Generator): Interface => {
    const { name, arity, coarity } = g;
    const box = g.data === undefined ? known.get(name) : undefined;
    const ports = new UniqueNames();
    const side = (count: number, given: readonly string[] | undefined, letter: string): string[] =>
      Array.from({ length: count }, (_, i) =>
        ports.claim(allowed(given?.[i] ?? letter + i).replaceAll("=", "_")),
      );
    return {
      name: unique.claim(allowed(box?.name ?? name + showData(g))),
      inputNames: side(arity, box?.inputNames, "i"),
      outputNames: side(coarity, box?.outputNames, "o"),
    };
  };
  const models = new Map<Generator, Interface>();
  for (const { generator } of boxes)
    if (!models.has(generator)) models.set(generator, describe(generator));
  return { top: unique.claim(allowed(circuit.name ?? "top")), models };
}
