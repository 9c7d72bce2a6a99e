import { button, type Child, chooser, element, fill, labelled } from "../../page/dom.js";
import { type Design, stemOf } from "../design.js";
import type { Designs } from "../designs.js";
import { Tool } from "./tool.js";

const COSTS = { gates: "two-input gates", aiger: "AIGER nodes", ands: "ANDs, with XOR free" };
const MEASURES = [
  ["ands", "ANDs"],
  ["xors", "XORs"],
  ["gateDepth", "depth"],
  ["andDepth", "AND depth"],
] as const;

/** The result opens in a tab of its own, so the original stays. */
export class Optimiser extends Tool {
  constructor(designs: Designs, onAdded: () => unknown) {
    super("Optimise", designs);
    const cost = chooser(COSTS, "gates");
    const optimise = async (design: Design): Promise<void> => {
      const { diagram, ...gains } = await this.background.run(
        "optimise",
        { design, cost: cost.value },
        "Optimising",
      );
      const name = `${stemOf(design)}-optimised`;
      const { id } = await designs.add({
        ...design,
        name,
        optimised: diagram,
        gains,
        originId: design.id,
      });
      if (designs.shown === design) designs.show(id);
      await onAdded();
    };
    fill(
      this.controls,
      labelled("For", cost),
      button("Optimise", () => this.use(optimise)),
    );
  }

  protected resultFor({ gains }: Design): Child[] {
    if (!gains) return [];
    const lines = MEASURES.map(([key, name]) => {
      const change = [gains.before, gains.after].map((measures) =>
        measures[key].toLocaleString("en"),
      );
      return element("div", {}, element("dt", {}, name), element("dd", {}, change.join(" → ")));
    });
    return [element("dl", {}, ...lines)];
  }
}
