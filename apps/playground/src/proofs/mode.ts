import { decodeText } from "@harpstring/syntax";
import { button, element, fill } from "../page/dom.js";
import { notify } from "../page/notice.js";
import { recall, remember } from "../page/storage.js";
import { Viewer } from "../page/viewer.js";
import { Background } from "../work/background.js";
import { Cancelled, messageOf } from "../work/protocol.js";
import { Refresher } from "../work/refresher.js";
import { ChoiceList } from "./choice-list.js";
import { type Edit, Editor } from "./editor.js";
import EXAMPLE from "./example.chyp?raw";
import { FileBar } from "./file-bar.js";
import { Files } from "./files.js";
import type { Scope } from "./language.js";
import { LookControls } from "./look.js";
import { Status } from "./status.js";
import { folderOf, withImports } from "./tokens.js";
import type { ProofJobs } from "./worker/main.js";
import type { Name } from "./worker/report.js";
import type { Place, View } from "./worker/view.js";

/** A check starts after this long a pause in typing. */
const PAUSE_MS = 150;

/** The editor, the picture of what is under its cursor, and the checker behind both. */
export class ProofsMode {
  private readonly files = new Files(() => this.showFile());
  private readonly bar = new FileBar(
    this.files,
    () => this.showFile(),
    () => this.editor.focus(),
  );
  private readonly controls = new LookControls(() => this.refresher.request());
  private readonly background = new Background<ProofJobs>(
    () => new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" }),
  );
  private readonly refresher = new Refresher(
    () => this.refresh(),
    () => this.background.cancel(),
    (error) => this.stop(error),
  );
  private readonly editor = new Editor({
    scope: () => this.scope(),
    onEdit: (text) => this.onEdit(text),
    onMove: () => this.refresher.request(),
    onNextStep: () => this.nextStep(),
  });
  private readonly addStep = button("Add a step", () => this.nextStep());
  private readonly viewer = new Viewer(
    (format) => this.background.run("export", { ...this.place(), format }, "Exporting"),
    ...this.controls.elements,
    this.addStep,
  );
  private readonly choices = new ChoiceList(
    this.viewer,
    (edit) => this.editor.apply(edit),
    () => this.editor.focus(),
  );
  private readonly status = new Status((offset) => {
    this.editor.moveTo(offset);
    this.editor.focus();
  });

  /** Counts changes to the files, so that an answer about an older text can be told. */
  private revision = 0;
  /** The last revisions for which a check has started, has finished, and has been stopped. */
  private started = -1;
  private checked = -1;
  private stopped = -1;
  private names: readonly Name[] = [];
  private newStep: Edit | undefined;
  /** Set by Ctrl-Enter, and acted on when the picture is up to date. */
  private wantsStep = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasStarted = false;

  constructor(root: HTMLElement) {
    this.addStep.title = "Ctrl-Enter";
    fill(
      root,
      element(
        "div",
        { className: "writing" },
        this.bar.element,
        this.editor.element,
        this.background.element,
        this.status.element,
      ),
      element("div", { className: "looking" }, this.viewer.element, this.choices.element),
    );
  }

  start(): void {
    const isNew = this.files.texts.size === 0;
    const [path, cursor] = (recall("cursor") ?? "").split("\n");
    this.showFile();
    if (isNew) this.editor.moveTo(EXAMPLE.indexOf(" by assoc"));
    else if (!this.hasStarted && path === this.files.shown) this.editor.moveTo(Number(cursor));
    this.hasStarted = true;
  }

  async open(files: readonly File[]): Promise<void> {
    const notes: string[] = [];
    for (const file of files) {
      const path = file.name.replace(/\.chyp$/i, ".chyp");
      const moved = this.files.add(path, decodeText(new Uint8Array(await file.arrayBuffer())));
      if (moved) notes.push(`The earlier ${path} is now ${moved}.`);
      // If a later file fails, the editor must not go on showing one text under another's name.
      this.showFile();
    }
    if (notes.length > 0) notify(notes.join(" "));
  }

  /** For a link: the file that is shown, its imports, and the cursor. */
  share(): unknown {
    return {
      files: [...withImports(this.files.texts, this.files.shown)],
      cursor: this.editor.cursor,
    };
  }

  receive(content: unknown): void {
    const { files, cursor } = (content ?? {}) as Record<string, unknown>;
    this.files.receive(files);
    this.showFile();
    this.editor.moveTo(Number(cursor));
    this.hasStarted = true;
  }

  private showFile(): void {
    if (this.files.texts.size === 0) this.files.add("example.chyp", EXAMPLE);
    this.bar.update();
    this.editor.show(this.files.shown, this.files.text);
    this.revision++;
    this.choices.disable();
    this.refresher.request(true);
  }

  private onEdit(text: string): void {
    this.files.write(this.files.shown, text);
    this.revision++;
    this.wantsStep = false;
    this.choices.disable();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.refresher.request(this.started < this.revision), PAUSE_MS);
  }

  private place(): Place {
    const { texts, shown } = this.files;
    return { texts, path: shown, cursor: this.editor.cursor, look: this.controls.look };
  }

  private async refresh(): Promise<void> {
    const { revision, background, viewer } = this;
    remember("cursor", `${this.files.shown}\n${this.editor.cursor}`);
    if (this.stopped === revision) return;
    this.started = revision;
    if (this.checked < revision) {
      const report = await background.run("check", this.place(), "Checking");
      if (revision < this.revision) return;
      [this.checked, this.names] = [revision, report.names];
      this.editor.mark(report.marks);
      this.status.show(report);
    }
    const place = { ...this.place(), width: viewer.width };
    const view = await background.run("view", place, "Drawing").catch((error): View => {
      if (error instanceof Cancelled) throw error;
      return { caption: "No picture", message: messageOf(error) };
    });
    if (revision < this.revision || place.cursor !== this.editor.cursor) return;
    if (view.svg) viewer.show(view.caption, view.svg);
    else if (view.message) viewer.clear(view.caption, view.message);
    else viewer.setStale(true, view.caption);
    this.choices.show(view);
    this.newStep = view.newStep;
    this.addStep.disabled = !view.newStep;
    if (this.wantsStep) this.takeStep();
  }

  private nextStep(): void {
    this.wantsStep = true;
    this.refresher.request();
  }

  /** At a hole or a failed step, goes to its choices. In any other step, adds a hole after it. */
  private takeStep(): void {
    this.wantsStep = false;
    if (this.choices.focus() || !this.newStep) return;
    this.editor.apply(this.newStep);
    this.wantsStep = true;
  }

  private stop(error: unknown): void {
    this.stopped = this.revision;
    this.viewer.setStale(true);
    this.choices.show({});
    this.editor.mark([]);
    this.status.showStop(
      error instanceof Cancelled ? "The check was cancelled." : messageOf(error),
      () => this.showFile(),
    );
  }

  private scope(): Scope {
    const { paths, shown } = this.files;
    const folder = folderOf(shown);
    const modules = paths
      .filter((path) => path !== shown && path.startsWith(folder))
      .map((path) =>
        path
          .slice(folder.length)
          .replace(/\.chyp$/, "")
          .replaceAll("/", "."),
      );
    return { names: this.names, modules };
  }
}
