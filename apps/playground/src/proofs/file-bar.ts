import { button, download, element, row } from "../page/dom.js";
import { Tabs } from "../page/tabs.js";
import type { Files } from "./files.js";

/** The tabs of the proof files, and the buttons that make, rename, download and close one. */
export class FileBar {
  readonly element: HTMLElement;
  private readonly tabs: Tabs;

  constructor(
    private readonly files: Files,
    private readonly onChange: () => void,
    private readonly onCreate: () => void,
  ) {
    this.tabs = new Tabs(
      "Proof files",
      (path) => this.choose(path),
      (path) => this.close(path),
    );
    const actions = row(
      button("New", () => this.create()),
      button("Rename", () => this.rename()),
      button("Download", () => download(files.shown.replace(/.*\//, ""), new Blob([files.text]))),
    );
    this.element = element("div", { className: "bar files" }, this.tabs.element, actions);
  }

  update(): void {
    this.tabs.show(
      this.files.paths.map((path) => ({ id: path, name: path })),
      this.files.shown,
    );
  }

  private choose(path: string): void {
    this.files.shown = path;
    this.onChange();
  }

  private create(): void {
    const name = prompt("Name of the new file. `import laws.monoid` reads laws/monoid.");
    if (name === null) return;
    const path = this.files.newPath(name);
    this.files.write(path, "");
    this.choose(path);
    this.onCreate();
  }

  private rename(): void {
    const { shown } = this.files;
    const name = prompt("New name", shown);
    if (name === null || name === shown) return;
    const path = this.files.newPath(name);
    this.files.copy(shown, path);
    this.files.remove(shown);
    this.choose(path);
  }

  private close(path: string): void {
    if (this.files.text.trim() !== "" && !confirm(`Close ${path}? The page keeps no copy of it.`))
      return;
    this.files.remove(path);
    this.onChange();
  }
}
