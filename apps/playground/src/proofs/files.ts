import { damagedLink } from "../page/link.js";
import { PREFIX, recall, recallAll, remember, warnUnsaved } from "../page/storage.js";

const GROUP = "proof:";
/** A file, and as many imports as the checker follows. */
const MOST_LINKED = 1001;

/** CodeMirror counts a line's end as one character, and the checker's offsets must agree. */
const withPlainLines = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The proof files that are open, by path. Every change is stored at once, and nothing here overwrites a text unasked. */
export class Files {
  readonly texts = recallAll(GROUP);
  private chosen = recall("shown proof") ?? "";

  /** `onForeignChange` is called when another window has changed a file. */
  constructor(onForeignChange: () => void) {
    addEventListener("storage", ({ key, newValue }) => {
      if (!key?.startsWith(PREFIX + GROUP)) return;
      const path = key.slice((PREFIX + GROUP).length);
      if (newValue === null) this.texts.delete(path);
      else this.texts.set(path, newValue);
      onForeignChange();
    });
  }

  get paths(): string[] {
    return [...this.texts.keys()].sort();
  }

  get shown(): string {
    return this.texts.has(this.chosen) ? this.chosen : this.paths[0];
  }

  set shown(path: string) {
    this.chosen = path;
    remember("shown proof", path);
  }

  get text(): string {
    return this.texts.get(this.shown) ?? "";
  }

  write(path: string, text: string): void {
    this.texts.set(path, text);
    if (!remember(GROUP + path, text)) warnUnsaved();
  }

  remove(path: string): void {
    this.texts.delete(path);
    remember(GROUP + path, null);
  }

  /** Gives a file's text another path too. If the browser has no room for that, nothing changes. */
  copy(from: string, to: string): void {
    const text = this.texts.get(from) as string;
    if (!remember(GROUP + to, text) && recall(GROUP + from) !== null)
      throw new Error(
        `The browser's storage is full, so ${from} was left as it is. Close a file to make room.`,
      );
    this.texts.set(to, text);
  }

  /** The path for a name that the user typed. It must be new. */
  newPath(name: string): string {
    const path = `${name.trim().replace(/\.chyp$/, "")}.chyp`;
    if (/(^|\/)(\/|\.chyp$)/.test(path))
      throw new Error("A file needs a name, such as monoid or laws/monoid.");
    if (this.texts.has(path)) throw new Error(`${path} is open already.`);
    return path;
  }

  /** Opens a file under its own name, so that imports find it. Gives where a different text of that name was moved, if there was one. */
  add(path: string, given: string): string | null {
    const [old, text] = [this.texts.get(path), withPlainLines(given)];
    let moved: string | null = null;
    if (old !== undefined && old !== text) {
      for (let n = 1; moved === null || this.texts.has(moved); n++)
        moved = path.replace(/(\.chyp)?$/i, `_old${n > 1 ? n : ""}.chyp`);
      this.copy(path, moved);
    }
    this.write(path, text);
    this.shown = path;
    return moved;
  }

  /** Opens the files of a link. If one would replace a different text, all go into a new folder, where they still import each other. */
  receive(content: unknown): void {
    const isFile = (file: unknown): file is [string, string] =>
      Array.isArray(file) && typeof file[0] === "string" && typeof file[1] === "string";
    if (
      !Array.isArray(content) ||
      !(content.length > 0 && content.length <= MOST_LINKED) ||
      !content.every(isFile)
    )
      throw damagedLink();
    const files = content.map(([path, text]) => [path, withPlainLines(text)]);
    const clashes = (folder: string): boolean =>
      files.some(([path, text]) => (this.texts.get(folder + path) ?? text) !== text);
    let folder = "";
    for (let n = 1; clashes(folder); n++) folder = `link${n > 1 ? n : ""}/`;
    for (const [path, text] of files) this.write(folder + path, text);
    this.shown = folder + files[0][0];
  }
}
