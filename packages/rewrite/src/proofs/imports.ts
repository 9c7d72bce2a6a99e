import type { HarpstringError } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";
import { requireEndOfDeclaration } from "./boundaries.js";
import { readBinding } from "./declarations.js";
import { Reader } from "./reader.js";

/** Gives the text of the file at a path. If there is none, it gives undefined or throws. */
export type Loader = (path: string) => string | undefined;

/** Files that each import the next one twice would otherwise never finish. */
const MOST_IMPORTS = 1000;

/** The files that are open, each waiting for the one that it imports. */
export class Imports {
  private readonly open: Reader[];
  /** Each file that has been read, with the namespace that it went into. */
  private readonly seen = new Set<string>();

  constructor(
    root: Reader,
    private readonly load?: Loader,
  ) {
    this.open = [root];
  }

  /** The file with the next statement. */
  current(): Reader | undefined {
    while (this.open.at(-1)?.kind === "end") this.open.pop();
    return this.open.at(-1);
  }

  /** import a.b [as M] [(name = term, …)] */
  read(reader: Reader): void {
    const { start } = reader;
    /** Where names will be missing if this fails, as far as is known. */
    let namespace = reader.prefix;
    try {
      if (reader.kind !== "name") throw reader.unexpected("the name of a module");
      const module = reader.next();
      const prefix = reader.accept("as") ? `${reader.newName()}.` : reader.prefix;
      if (!reader.at("("))
        requireEndOfDeclaration(reader, prefix === reader.prefix ? '"as", "("' : '"("');
      namespace = prefix;
      if (reader.accept("(")) readBindings(reader, prefix);
      this.enter(reader, module, prefix, start);
    } catch (error) {
      reader.context.errors.excuseNamespace(namespace);
      throw error;
    }
  }

  private enter(reader: Reader, module: string, prefix: string, offset: number): void {
    const fail = (code: HarpstringError["code"], message: string): Error =>
      reader.source.error(code, message, offset);
    if (typeof reader.file !== "string")
      throw fail(
        "INVALID_ARGUMENT",
        `Expected the option file to be a path, as a string, but got ${describe(reader.file)}.`,
      );
    const folder = reader.file.replace(/[^/\\]*$/, "");
    const path = `${folder}${module.split(".").filter(Boolean).join("/")}.chyp`;
    const files = this.open.map(({ file }) => file);
    if (files.includes(path))
      throw fail(
        "CYCLIC_IMPORT",
        `The imports form a cycle: ${[...files.slice(files.indexOf(path)), path].join(" → ")}.`,
      );
    // Two files may both import a third.
    const key = JSON.stringify([path, prefix]);
    if (this.seen.has(key)) return;
    if (this.seen.size === MOST_IMPORTS)
      throw fail("TOO_LARGE", `There are more than ${MOST_IMPORTS} imports.`);

    const text = this.textOf(path, (why) =>
      fail("MISSING_IMPORT", `Cannot import ${path}: ${why}`),
    );
    this.seen.add(key);
    this.open.push(new Reader(text, path, prefix, reader.context));
  }

  private textOf(path: string, fail: (why: string) => Error): string {
    const load = this.load ?? (() => undefined);
    if (typeof load !== "function")
      throw fail(`the option load must be a function, but is ${describe(load)}.`);
    let text: unknown;
    try {
      text = load(path);
    } catch (error) {
      const message = (error as Error | undefined)?.message;
      throw fail(typeof message === "string" ? message : `load threw ${describe(error)}.`);
    }
    if (typeof text === "string") return text;
    if (text === undefined || text === null) throw fail("there is no such file.");
    throw fail(`load must give the text as a string, but gave ${describe(text)}.`);
  }
}

/** name = term ("," name = term)* ")" */
function readBindings(reader: Reader, prefix: string): void {
  do {
    readBinding(reader, prefix, () => {
      if (!reader.at(",") && !reader.at(")")) throw reader.unexpected('"," or ")"');
    });
  } while (reader.next() === ",");
}
