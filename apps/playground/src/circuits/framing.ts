import { checkbox, element, fill, labelled } from "../page/dom.js";
import type { Framing } from "./design.js";

/** A browser is slow to build a longer menu. */
const MOST_LISTED = 1500;

/** The controls that choose what part of a circuit is drawn, and how. */
export class FramingControls {
  readonly element = element("div", { className: "row" });
  private cones: readonly string[] = [];
  private readonly part = element("select");
  private readonly filter = element("input", {
    type: "search",
    size: 10,
    placeholder: "Find an output",
    ariaLabel: "Find an output",
  });
  private readonly gates = element("input", {
    type: "number",
    min: "1",
    max: "1000",
    step: "1",
    required: true,
  });
  private readonly gatesLabel = labelled("Gates", this.gates);
  private readonly plain: HTMLInputElement;

  constructor(onChange: (change: Partial<Framing>) => void) {
    const { part, gates, filter } = this;
    this.plain = checkbox(false, (isPlain) => onChange({ isPlain }));
    part.onchange = () =>
      onChange({ output: part.value === "whole" ? "whole" : Number(part.value) });
    gates.oninput = () => gates.validity.valid && onChange({ gates: gates.valueAsNumber });
    filter.oninput = () => this.list(part.value);
    fill(
      this.element,
      labelled("Show", part),
      filter,
      this.gatesLabel,
      labelled("As a string diagram", this.plain),
    );
  }

  begin(cones: readonly string[], { gates, isPlain, output = "whole" }: Framing): void {
    this.element.hidden = cones.length === 0;
    this.filter.hidden = cones.length <= MOST_LISTED;
    [this.cones, this.gates.value, this.plain.checked, this.filter.value] = [
      cones,
      `${gates}`,
      isPlain,
      "",
    ];
    this.list(`${output}`);
  }

  /** What was drawn, which for a large circuit is a cone even if none was chosen. */
  showDrawn(output: number | "whole"): void {
    this.part.value = `${output}`;
    this.gatesLabel.hidden = output === "whole";
  }

  private list(chosen: string): void {
    const found = [...this.cones.keys()]
      .filter((i) => this.cones[i].includes(this.filter.value))
      .slice(0, MOST_LISTED);
    const listed = new Set(
      [...(chosen in this.cones ? [Number(chosen)] : []), ...found].sort((a, b) => a - b),
    );
    fill(
      this.part,
      element("option", { value: "whole" }, "the whole circuit"),
      ...Array.from(listed, (i) =>
        element("option", { value: `${i}` }, `the cone of ${this.cones[i]}`),
      ),
    );
    this.part.value = chosen;
  }
}
