import { button, element, fill } from "../page/dom.js";
import { Tabs } from "../page/tabs.js";
import { Viewer } from "../page/viewer.js";
import { Cancelled, messageOf } from "../work/protocol.js";
import { Refresher } from "../work/refresher.js";
import { type Design, FIRST_SETTINGS, type Framing, type Run, type Settings } from "./design.js";
import { copyOf, Designs } from "./designs.js";
import EXAMPLE from "./example.bench?raw";
import { Facts } from "./facts.js";
import { FramingControls } from "./framing.js";
import { Simulator } from "./simulator.js";
import { Downloader } from "./tools/downloader.js";
import { Optimiser } from "./tools/optimiser.js";
import { Prover } from "./tools/prover.js";
import { newBackground, type Tool } from "./tools/tool.js";
import { showValues, wiresOf } from "./wire-values.js";

/** The open circuits: the picture of one, with its counts, its simulation and the tools beside it. */
export class CircuitsMode {
  private readonly background = newBackground();
  private readonly refresher = new Refresher(
    () => this.refresh(),
    () => this.background.cancel(),
    (error) => this.stop(error),
  );
  private readonly tabs = new Tabs(
    "Circuit files",
    (id) => this.choose(id),
    (id) => this.close(id),
  );
  private readonly facts = new Facts((change) => this.reread(change(this.designs.shown)));
  private readonly simulator = new Simulator(
    () => this.designs.settings.run,
    (run) => this.change({ run }),
  );
  private readonly framing = new FramingControls((change) =>
    this.change({ framing: { ...this.designs.settings.framing, ...change } }),
  );
  private readonly viewer = new Viewer((format) => {
    const { shown: design, settings } = this.designs;
    return this.background.run(
      "export",
      { design, framing: settings.framing, format },
      "Exporting",
    );
  }, this.framing.element);
  private readonly tools: readonly Tool[];

  /** What the counts and the picture that are on the page are of. */
  private summarised: Design | null = null;
  private drawn: { readonly framing: Framing; readonly showsValues: boolean } | null = null;

  static async restore(root: HTMLElement): Promise<CircuitsMode> {
    return new CircuitsMode(root, await Designs.restore());
  }

  private constructor(
    root: HTMLElement,
    private readonly designs: Designs,
  ) {
    const onAdded = (): Promise<void> => this.start();
    const simulate = (run: Run): void => {
      this.simulator.restart(run);
      this.simulator.element.scrollIntoView();
    };
    this.tools = [
      new Optimiser(designs, onAdded),
      new Prover(designs, onAdded, simulate),
      new Downloader(designs),
    ];
    const hint = element("span", { className: "faint" }, "Drop a circuit file anywhere");
    fill(
      root,
      element("div", { className: "bar files" }, this.tabs.element, hint),
      element(
        "div",
        { className: "looking" },
        this.viewer.element,
        this.background.element,
        ...this.tools.map((tool) => tool.background.element),
      ),
      element(
        "div",
        { className: "side" },
        this.facts.element,
        this.simulator.element,
        ...this.tools.map((tool) => tool.element),
      ),
    );
  }

  async start(): Promise<void> {
    const { designs } = this;
    if (designs.all.length === 0)
      await designs.add({ name: "accumulator.bench", file: new Blob([EXAMPLE]) });
    this.tabs.show(designs.all, designs.shown.id);
    for (const tool of this.tools) tool.update();
    if (this.summarised === designs.shown) return;
    this.summarised = this.drawn = null;
    this.facts.begin(designs.shown);
    this.simulator.begin();
    this.framing.begin([], designs.settings.framing);
    this.viewer.setStale(true, designs.shown.name);
    this.refresher.request(true);
  }

  async open(files: readonly File[]): Promise<void> {
    for (const file of files)
      this.designs.show((await this.designs.add({ name: file.name, file: await copyOf(file) })).id);
  }

  share(): Promise<unknown> {
    return this.designs.share();
  }

  receive(content: unknown): Promise<void> {
    return this.designs.receive(content);
  }

  private choose(id: string): Promise<void> {
    this.designs.show(id);
    return this.start();
  }

  private async close(id: string): Promise<void> {
    const { name, optimised } = this.designs.shown;
    if (optimised && !confirm(`Close ${name}? The page keeps no copy of it.`)) return;
    this.designs.remove(id);
    await this.start();
  }

  /** Another reading may have other ports and latches, so the simulation starts afresh. */
  private async reread(design: Design): Promise<void> {
    this.designs.change(FIRST_SETTINGS);
    await Promise.all([this.designs.put(design), this.start()]);
  }

  private change(settings: Partial<Settings>): void {
    this.designs.change(settings);
    this.refresher.request(settings.framing !== undefined);
  }

  /** Each stage runs only if what it shows has changed. If another design is chosen meanwhile, a new refresh follows. */
  private async refresh(): Promise<void> {
    const { designs, background, viewer } = this;
    const design = designs.shown;
    if (this.summarised !== design) {
      const summary = await background.run("summarise", design, "Reading");
      if (design !== designs.shown) return;
      this.summarised = design;
      this.facts.show(summary);
      this.simulator.begin(summary);
      this.framing.begin(summary.cones, designs.settings.framing);
    }
    const { framing } = designs.settings;
    if (this.drawn?.framing !== framing) {
      const { caption, svg, output, showsValues } = await background.run(
        "draw",
        { design, framing },
        "Drawing",
      );
      if (design !== designs.shown) return;
      this.drawn = { framing, showsValues };
      this.framing.showDrawn(output);
      if (svg) viewer.show(caption, svg);
      else viewer.clear(design.name, caption);
    }
    if (!this.simulator.element.hidden) await this.simulate(design);
  }

  private async simulate(design: Design): Promise<void> {
    const { designs, simulator } = this;
    const wires = this.drawn?.showsValues ? wiresOf(this.viewer.svg) : [];
    const queue = simulator.steps;
    const steps = [...queue];
    const request = {
      design,
      steps,
      run: designs.settings.run,
      nodes: wires.map(({ dataset }) => Number(dataset.node)),
    };
    const values = await this.background.run("simulate", request, "Simulating").catch((error) => {
      if (error instanceof Cancelled) throw error;
      return messageOf(error);
    });
    // A reset, or another design, starts a new queue.
    if (queue !== simulator.steps) return;
    queue.splice(0, steps.length);
    if (typeof values !== "string" && steps.length > 0) {
      const { run } = designs.settings;
      designs.change({ run: { ...run, state: values.state, cycle: run.cycle + steps.length } });
    }
    simulator.show(values);
    showValues(wires, typeof values === "string" ? null : values.wires);
  }

  private stop(error: unknown): void {
    const isCancelled = error instanceof Cancelled;
    this.drawn = null;
    if (!isCancelled && !this.summarised) this.facts.offerOptions();
    const again = isCancelled && button("Try again", () => this.refresher.request());
    this.viewer.clear(
      this.designs.shown.name,
      element("span", { role: "alert" }, `${messageOf(error)} `),
      again,
    );
  }
}
