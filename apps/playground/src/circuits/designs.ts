import { createStore, del, set, values } from "idb-keyval";
import { damagedLink, fromBase64, requireLinkSize, toBase64 } from "../page/link.js";
import { PREFIX, recall, remember, warnUnsaved } from "../page/storage.js";
import { type Design, FIRST_SETTINGS, type Inputs, type Reading, type Settings } from "./design.js";

/** Circuit files are too large for localStorage, so they go to IndexedDB. */
const store = createStore(`${PREFIX}circuits`, "circuits");

/** Settings go to localStorage, which writes at once, so that a reload straight after a change keeps it. */
const SETTINGS = "settings:";
const inputsAsList = (key: string, value: unknown): unknown =>
  key === "inputs" ? [...(value as Inputs)] : value;
const inputsAsMap = (key: string, value: unknown): unknown =>
  key === "inputs" ? new Map(value as [string, string][]) : value;

let lastTime = 0;

/** These sort in the order in which they were made. */
function freshId(): string {
  lastTime = Math.max(Date.now(), lastTime + 1);
  return `${lastTime}-${Math.random().toString(36).slice(2)}`;
}

/** The circuits that are open, with the user's settings for each. Every change is stored at once. */
export class Designs {
  private readonly designs = new Map<string, Design>();
  private readonly settingsById = new Map<string, Settings>();
  private chosen = recall("shown circuit") ?? "";

  static async restore(): Promise<Designs> {
    const restored = new Designs();
    const read = async () => values<Design>(store);
    for (const design of await read().catch(() => [])) {
      restored.designs.set(design.id, design);
      const settings = recall(SETTINGS + design.id);
      if (settings) restored.settingsById.set(design.id, JSON.parse(settings, inputsAsMap));
    }
    return restored;
  }

  get all(): Design[] {
    return [...this.designs.values()];
  }

  get shown(): Design {
    return this.designs.get(this.chosen) ?? this.all[0];
  }

  show(id: string): void {
    this.chosen = id;
    remember("shown circuit", id);
  }

  get settings(): Settings {
    return this.settingsById.get(this.shown.id) ?? FIRST_SETTINGS;
  }

  change(settings: Partial<Settings>, id = this.shown.id): void {
    const changed = { ...(this.settingsById.get(id) ?? FIRST_SETTINGS), ...settings };
    this.settingsById.set(id, changed);
    if (!remember(SETTINGS + id, JSON.stringify(changed, inputsAsList))) warnUnsaved();
  }

  /** Two open files of one name are told apart by a number. */
  async add(parts: Pick<Design, "name" | "file"> & Partial<Design>): Promise<Design> {
    let { name } = parts;
    for (let n = 2; this.all.some((other) => other.name === name); n++)
      name = parts.name.replace(/((\.oh)?\.\w+)?$/, (ending) => `-${n}${ending}`);
    return this.put({ reading: {}, models: [], ...parts, name, id: freshId(), version: "" });
  }

  async put(given: Design): Promise<Design> {
    const design = { ...given, version: freshId() };
    this.designs.set(design.id, design);
    await reportingUnsaved(() => set(design.id, design, store));
    return design;
  }

  remove(id: string): void {
    const place = this.all.findIndex((design) => design.id === id);
    this.designs.delete(id);
    this.show(this.all[Math.max(0, place - 1)]?.id ?? "");
    remember(SETTINGS + id, null);
    void reportingUnsaved(() => del(id, store));
  }

  /** For a link: the circuit that is shown. */
  async share(): Promise<unknown> {
    const { name, reading, file, models, optimised } = this.shown;
    requireLinkSize(
      [file, ...models].reduce((sum, { size }) => sum + size, optimised?.size ?? 0),
      2 ** 22,
    );
    const encode = async (blob: Blob): Promise<string> =>
      toBase64(new Uint8Array(await blob.arrayBuffer()));
    const files = await Promise.all([file, ...models].map(encode));
    return { name, reading, files, optimised: optimised && (await encode(optimised)) };
  }

  async receive(content: unknown): Promise<void> {
    const { name, reading, files, optimised } = (content ?? {}) as Record<string, unknown>;
    if (typeof name !== "string" || !Array.isArray(files) || files.length === 0)
      throw damagedLink();
    const [file, ...models] = files.map(fromBase64);
    const isSimple = (value: unknown): boolean =>
      typeof value === "string" || typeof value === "boolean";
    const options: Reading = Object.fromEntries(
      Object.entries(reading ?? {}).filter(([, value]) => isSimple(value)),
    );
    const diagram = optimised === undefined ? undefined : fromBase64(optimised);
    this.show((await this.add({ name, file, models, reading: options, optimised: diagram })).id);
  }
}

async function reportingUnsaved(save: () => Promise<void>): Promise<void> {
  try {
    await save();
  } catch {
    warnUnsaved();
  }
}

/** A picked file is only a handle, which breaks if the file changes on disk. */
export async function copyOf(file: Blob): Promise<Blob> {
  return new Blob([await file.arrayBuffer()]);
}
