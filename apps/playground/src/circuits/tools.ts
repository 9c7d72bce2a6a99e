import {
  button,
  type Child,
  chooser,
  download,
  element,
  filePicker,
  fill,
  labelled,
  paragraph,
  row,
  section,
} from "../page/dom.js";
import type { Background } from "../work/background.js";
import { Cancelled, messageOf } from "../work/protocol.js";
import { type Design, type Run, stemOf } from "./design.js";
import { copyOf, type Designs } from "./designs.js";
import type { CircuitJobs } from "./worker/main.js";
import type { OutputFormat } from "./worker/write.js";

const COSTS = { gates: "two-input gates", aiger: "AIGER nodes", ands: "ANDs, with XOR free" };
const MEASURES = { ands: "ANDs", xors: "XORs", gateDepth: "depth", andDepth: "AND depth" } as const;

const FORMATS: Record<OutputFormat, readonly [name: string, ending: string]> = {
  aig: ["AIGER, binary", ".aig"],
  aag: ["AIGER, text", ".aag"],
  blif: ["BLIF", ".blif"],
  bench: ["bench", ".bench"],
  bristol: ["Bristol", ".bristol"],
  "bristol-by-bus": ["Bristol, a value for each bus", ".bristol"],
  verilog: ["Verilog", ".v"],
  hstr: [".hstr", ".hstr"],
  json: ["JSON", ".json"],
  "open-hypergraph": ["open-hypergraphs JSON", ".oh.json"],
};

type Tool = "optimise" | "prove" | "write";

interface Listener {
  /** The list of designs has changed, or another is to be shown. */
  onDesigns(): void;
  onCounterexample(run: Run): void;
}

/** Optimising, proving and downloading. They have a worker of their own, so the picture and the simulation go on meanwhile. */
export class Tools {
  readonly element = element("fieldset");
  private readonly other = element("select");
  private readonly outcomes = {
    optimise: element("div", { ariaLive: "polite" }),
    prove: element("div", { ariaLive: "polite" }),
    write: element("div", { ariaLive: "polite" }),
  };
  /** What each tool last said, by the version of the design that it is about. */
  private readonly said = new Map<string, Partial<Record<Tool, readonly Child[]>>>();
  private readonly proveButton = button("Prove", () => this.prove());
  private isBusy = false;

  constructor(
    private readonly designs: Designs,
    private readonly background: Background<CircuitJobs>,
    private readonly listener: Listener,
  ) {
    const cost = chooser(COSTS, "gates");
    const names = Object.entries(FORMATS).map(([format, [name]]) => [format, name]);
    const format = chooser(Object.fromEntries(names) as Record<OutputFormat, string>, "aig");
    const { outcomes } = this;
    fill(
      this.element,
      section(
        "Optimise",
        row(
          labelled("For", cost),
          button("Optimise", () => this.optimise(cost.value)),
        ),
        outcomes.optimise,
      ),
      section(
        "Prove",
        row(
          labelled("Against", this.other),
          this.proveButton,
          filePicker("Another file…", (files) => this.proveAgainst(files)),
        ),
        outcomes.prove,
      ),
      section(
        "Download",
        row(
          labelled("As", format),
          button("Download", () => this.write(format.value)),
        ),
        outcomes.write,
      ),
    );
  }

  update(): void {
    const { all, shown } = this.designs;
    const others = all.filter(({ id }) => id !== shown.id);
    const wanted = [shown.originId, this.other.value, others.at(-1)?.id].find((id) =>
      others.some((other) => other.id === id),
    );
    fill(
      this.other,
      ...others.map(({ id, name }) =>
        element("option", { value: id, selected: id === wanted }, name),
      ),
    );
    this.other.disabled = this.proveButton.disabled = others.length === 0;
    for (const [tool, into] of Object.entries(this.outcomes))
      fill(into, ...(this.said.get(shown.version)?.[tool as Tool] ?? []));
  }

  private say({ version }: Design, tool: Tool, ...children: readonly Child[]): void {
    this.said.set(version, { ...this.said.get(version), [tool]: children });
    if (version === this.designs.shown.version)
      fill(this.outcomes[tool], ...children).scrollIntoView({ block: "nearest" });
  }

  /** One tool runs at a time, on the design that was shown when it began. */
  private async use(tool: Tool, work: (design: Design) => Promise<void>): Promise<void> {
    if (this.isBusy) throw new Error("Another job is running. Wait for it, or cancel it.");
    const { shown } = this.designs;
    this.isBusy = true;
    this.say(shown, tool);
    try {
      await work(shown);
    } catch (error) {
      this.say(
        shown,
        tool,
        paragraph(error instanceof Cancelled ? "faint" : "bad", messageOf(error)),
      );
    } finally {
      this.isBusy = false;
    }
  }

  /** The result opens in a tab of its own, so the original stays. */
  private optimise(cost: keyof typeof COSTS): Promise<void> {
    return this.use("optimise", async (design) => {
      const { diagram, before, after } = await this.background.run(
        "optimise",
        { design, cost },
        "Optimising",
      );
      const result = await this.designs.add({
        ...design,
        name: `${stemOf(design)}-optimised`,
        optimised: diagram,
        originId: design.id,
      });
      const lines = Object.entries(MEASURES).map(([key, name]) => {
        const [from, to] = [before, after].map((measures) =>
          measures[key as keyof typeof MEASURES].toLocaleString("en"),
        );
        return element("div", {}, element("dt", {}, name), element("dd", {}, `${from} → ${to}`));
      });
      if (this.designs.shown.id === design.id) this.designs.show(result.id);
      this.listener.onDesigns();
      this.say(result, "optimise", element("dl", { className: "gains" }, ...lines));
    });
  }

  private async proveAgainst([file]: readonly File[]): Promise<void> {
    if (!file) return;
    this.designs.show(this.designs.shown.id);
    const { id } = await this.designs.add({ name: file.name, file: await copyOf(file) });
    this.listener.onDesigns();
    this.other.value = id;
    await this.prove();
  }

  private prove(): Promise<void> {
    const other = this.designs.all.find(({ id }) => id === this.other.value) as Design;
    return this.use("prove", async (design) => {
      const { isEqual, message, notes, counterexample } = await this.background.run(
        "prove",
        [design, other],
        "Proving",
      );
      this.say(
        design,
        "prove",
        paragraph(isEqual ? "good" : "bad", message),
        counterexample &&
          button("Simulate the counterexample", () =>
            this.listener.onCounterexample(counterexample),
          ),
        ...notes.map((note) => paragraph("note", note)),
      );
    });
  }

  private write(format: OutputFormat): Promise<void> {
    return this.use("write", async (design) => {
      const { file, losses } = await this.background.run("write", { design, format }, "Writing");
      download(stemOf(design) + FORMATS[format][1], file);
      this.say(
        design,
        "write",
        losses.length > 0 && paragraph("note", `This format cannot keep ${losses.join("; ")}.`),
      );
    });
  }
}
