import { type Child, element, fill, paragraph, row, section } from "../../page/dom.js";
import { Background } from "../../work/background.js";
import { Cancelled, messageOf } from "../../work/protocol.js";
import type { Design } from "../design.js";
import type { Designs } from "../designs.js";
import type { CircuitJobs } from "../worker/main.js";

export const newBackground = (): Background<CircuitJobs> =>
  new Background(
    () => new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" }),
  );

/** A section with a long job. It has a worker of its own, so that all else goes on meanwhile. */
export abstract class Tool {
  readonly background = newBackground();
  readonly element: HTMLElement;
  protected readonly controls = row();
  private readonly outcome = element("div", { ariaLive: "polite" });
  /** The design that the job is running on. */
  private subject: Design | null = null;
  private failure: { readonly design: Design; readonly error: unknown } | null = null;

  constructor(
    heading: string,
    protected readonly designs: Designs,
  ) {
    this.element = section(heading, this.controls, this.outcome);
  }

  /** What is known about a design from an earlier job. */
  protected abstract resultFor(design: Design): readonly Child[];

  /** Shows what concerns the design that is shown. A job whose design was closed, or read anew, is cancelled. */
  update(): void {
    const { all, shown } = this.designs;
    if (this.subject && !all.includes(this.subject)) this.background.cancel();
    if (this.failure?.design === shown) {
      const { error } = this.failure;
      fill(this.outcome, paragraph(error instanceof Cancelled ? "faint" : "bad", messageOf(error)));
    } else fill(this.outcome, ...(this.subject === shown ? [] : this.resultFor(shown)));
  }

  protected async use(job: (design: Design) => Promise<void>): Promise<void> {
    if (this.subject)
      throw new Error(`This is still running on ${this.subject.name}. Wait for it, or cancel it.`);
    const design = this.designs.shown;
    [this.subject, this.failure] = [design, null];
    this.update();
    try {
      await job(design);
    } catch (error) {
      this.failure = { design, error };
    }
    this.subject = null;
    this.update();
    this.outcome.scrollIntoView({ block: "nearest" });
  }
}
