import { button, element } from "../page/dom.js";
import { type Answer, Cancelled, type Jobs, type Request } from "./protocol.js";

/** Quicker work shows no progress, which would only flicker. */
const QUIET_MS = 300;
const REDRAW_MS = 100;

interface Waiting {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The page's side of a worker, with its progress bar. Cancelling ends the worker, and the next job starts another. */
export class Background<J extends Jobs> {
  readonly element: HTMLElement;
  private worker: Worker | null = null;
  private readonly waiting = new Map<number, Waiting>();
  private lastId = 0;
  private progress: { doing: string; fraction?: number } = { doing: "" };
  private timer: ReturnType<typeof setInterval> | undefined;
  private readonly bar = element("progress", { ariaLabel: "Progress" });
  private readonly text = element("span");

  constructor(private readonly startWorker: () => Worker) {
    const cancel = button("Cancel", () => this.cancel());
    this.element = element(
      "div",
      { className: "progress", hidden: true },
      this.bar,
      this.text,
      cancel,
    );
  }

  /** It rejects with `Cancelled` if the worker is ended first. */
  run<Name extends keyof J & string>(
    job: Name,
    input: Parameters<J[Name]>[0],
    doing: string,
  ): Promise<Awaited<ReturnType<J[Name]>>> {
    const request: Request = { id: ++this.lastId, job, input };
    this.worker ??= this.connect();
    this.worker.postMessage(request);
    if (this.waiting.size === 0) {
      const since = performance.now();
      this.progress = { doing };
      this.timer = setInterval(() => this.redraw(performance.now() - since), REDRAW_MS);
    }
    return new Promise((resolve, reject) => this.waiting.set(request.id, { resolve, reject }));
  }

  cancel(error: Error = new Cancelled("Cancelled.")): void {
    this.worker?.terminate();
    this.worker = null;
    for (const id of [...this.waiting.keys()]) this.finish(id)?.reject(error);
  }

  private connect(): Worker {
    const worker = this.startWorker();
    worker.onerror = ({ message = "it could not be loaded" }) =>
      this.cancel(new Error(`The background worker stopped: ${message}.`));
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ("doing" in data) this.progress = data;
      else if ("error" in data) this.finish(data.id)?.reject(new Error(data.error));
      else this.finish(data.id)?.resolve(data.result);
    };
    return worker;
  }

  private finish(id: number): Waiting | undefined {
    const waiting = this.waiting.get(id);
    this.waiting.delete(id);
    if (this.waiting.size === 0) {
      clearInterval(this.timer);
      this.element.hidden = true;
    }
    return waiting;
  }

  private redraw(elapsed: number): void {
    const { doing, fraction } = this.progress;
    this.element.hidden = elapsed < QUIET_MS;
    this.text.textContent = `${doing}… ${Math.floor(elapsed / 1000)} s`;
    if (fraction === undefined) this.bar.removeAttribute("value");
    else this.bar.value = fraction;
  }
}
