import { button, checkbox, element, fill, labelled, paragraph, row, section } from "../page/dom.js";
import type { Inputs, Run } from "./design.js";
import type { Values } from "./worker/simulate.js";
import type { Port, Summary } from "./worker/summary.js";

const MOST_LISTED = 48;

/** The controls of a simulation: a field for each input bus, the latches, and the outputs. */
export class Simulator {
  /** The inputs of the cycles that have been asked for, and not yet run. */
  steps: Inputs[] = [];
  private ports: readonly Port[] = [];
  private values: Values | null = null;
  private readonly filter = element("input", {
    type: "search",
    placeholder: "Find a bus",
    ariaLabel: "Find a bus",
  });
  private readonly inputs = element("div", {
    className: "buses",
    role: "group",
    ariaLabel: "Inputs",
  });
  private readonly outputs = element("div", {
    className: "buses",
    role: "group",
    ariaLabel: "Outputs",
  });
  private readonly problem = element("p", { className: "bad", role: "alert" });
  private readonly state = element("input", { spellcheck: false });
  private readonly cycle = element("output", { ariaLabel: "Cycle" });
  private readonly clock = element(
    "div",
    { className: "buses" },
    labelled("latches", this.state),
    row(
      button("Step", () => this.step()),
      button("Reset", () => this.restart({})),
      this.cycle,
    ),
  );
  readonly element = section(
    "Simulate",
    this.filter,
    this.inputs,
    this.clock,
    this.problem,
    element("h3", {}, "Outputs"),
    this.outputs,
  );

  constructor(
    private readonly run: () => Run,
    private readonly onChange: (run: Run) => void,
  ) {
    this.state.oninput = () => this.restart({ state: this.state.value.trim() });
    this.filter.oninput = () => {
      this.listInputs();
      this.listOutputs();
    };
  }

  /** With no summary, or for a hypergraph, it is hidden. */
  begin(summary?: Summary): void {
    this.element.hidden = !summary?.inputs;
    this.clock.hidden = !summary?.latches;
    [this.ports, this.values, this.steps, this.filter.value] = [
      summary?.inputs ?? [],
      null,
      [],
      "",
    ];
    this.listInputs();
    this.listOutputs();
  }

  /** Values, or why there are none. */
  show(values: Values | string): void {
    this.values = typeof values === "string" ? null : values;
    this.problem.textContent = typeof values === "string" ? values : "";
    this.cycle.value = `cycle ${this.run().cycle}`;
    if (this.values && document.activeElement !== this.state) this.state.value = this.values.state;
    this.listOutputs();
  }

  /** Starts again from cycle 0, by default with the reset state and the same inputs. */
  restart(run: Partial<Run>): void {
    this.steps = [];
    this.onChange({ inputs: this.run().inputs, cycle: 0, ...run });
    if (run.inputs) this.listInputs();
  }

  private step(): void {
    this.steps.push(this.run().inputs);
    this.onChange(this.run());
  }

  private listInputs(): void {
    const set = (name: string, text: string): void =>
      this.onChange({ ...this.run(), inputs: new Map(this.run().inputs).set(name, text) });
    this.list(
      this.inputs,
      this.ports,
      ({ name }) => name,
      ({ name, width }) => {
        const value = this.run().inputs.get(name) ?? "";
        if (width === 1 && /^[01]?$/.test(value))
          return checkbox(value === "1", (checked) => set(name, checked ? "1" : "0"));
        const field = element("input", {
          value,
          placeholder: `0 (${width} bits)`,
          spellcheck: false,
        });
        field.oninput = () => set(name, field.value);
        return field;
      },
    );
  }

  private listOutputs(): void {
    const outputs = this.values?.outputs ?? [];
    this.filter.hidden =
      Math.max(this.ports.length, outputs.length) <= MOST_LISTED && this.filter.value === "";
    this.list(
      this.outputs,
      outputs,
      ([name]) => name,
      ([, value]) => {
        const hex = `0x${value.toString(16)}`;
        return element(
          "output",
          {},
          value < 10n ? `${value}` : value < 2n ** 64n ? `${value} = ${hex}` : hex,
        );
      },
    );
  }

  private list<Bus>(
    into: HTMLElement,
    buses: readonly Bus[],
    nameOf: (bus: Bus) => string,
    control: (bus: Bus) => HTMLElement,
  ): void {
    const found = buses.filter((bus) => nameOf(bus).includes(this.filter.value));
    const more = found.length - MOST_LISTED;
    fill(
      into,
      ...found.slice(0, MOST_LISTED).map((bus) => labelled(nameOf(bus), control(bus))),
      more > 0 && paragraph("faint", `and ${more} more; find them by name`),
    );
  }
}
