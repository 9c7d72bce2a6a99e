import {
  checkbox,
  chooser,
  element,
  filePicker,
  fill,
  labelled,
  paragraph,
  row,
  section,
} from "../page/dom.js";
import { type Design, type Reading, SWITCHES } from "./design.js";
import { copyOf } from "./designs.js";
import type { Summary } from "./worker/summary.js";

const FORMATS = {
  "": "from its content",
  aig: "AIGER",
  blif: "BLIF",
  bench: "bench",
  bristol: "Bristol",
  "yosys-json": "Yosys JSON",
};
const BUS_ORDERS = { "": "usual", index: "index", lowest: "lowest", listed: "listed" };

/** A circuit's counts and notes, or why it cannot be read; and the options for reading it. */
export class Facts {
  private readonly body = element("div");
  private readonly options = element("div", { className: "options" });
  private readonly details = element(
    "details",
    {},
    element("summary", {}, "Reading"),
    this.options,
  );
  readonly element = section("Circuit", this.body, this.details);
  private shownId = "";

  constructor(private readonly onChange: (change: (design: Design) => Design) => unknown) {}

  /** While it is being read. */
  begin({ id, reading, models, optimised }: Design): void {
    fill(this.body);
    if (id === this.shownId) return;
    this.shownId = id;
    // An optimised diagram fits only the reading that it was made from.
    this.details.hidden = optimised !== undefined;
    const set = (change: Reading): unknown =>
      this.onChange((design) => ({ ...design, reading: { ...design.reading, ...change } }));
    const top = element("input", {
      value: reading.top ?? "",
      size: 10,
      onchange: () => set({ top: top.value || undefined }),
    });
    const count = element("span", { className: "faint" }, `${models.length} given`);
    const setModels = async (files: File[]): Promise<void> => {
      const copies = await Promise.all(files.map(copyOf));
      count.textContent = `${copies.length} given`;
      await this.onChange((design) => ({ ...design, models: copies }));
    };
    const switches = Object.entries(SWITCHES).map(([key, text]) => {
      const box = checkbox(reading[key as keyof typeof SWITCHES] === true, (checked) =>
        set({ [key]: checked }),
      );
      return element(
        "label",
        {},
        box,
        element("span", {}, element("code", {}, key), element("br"), text),
      );
    });
    fill(
      this.options,
      labelled(
        "format",
        chooser(FORMATS, reading.format, (format) => set({ format: format || undefined })),
      ),
      labelled("top", top),
      labelled(
        "busOrder",
        chooser(BUS_ORDERS, reading.busOrder, (order) => set({ busOrder: order || undefined })),
      ),
      row(filePicker("models…", setModels), count),
      ...switches,
    );
  }

  show({ counts, notes }: Summary): void {
    const pairs = counts.map(([name, value]) =>
      element("div", {}, element("dt", {}, name), element("dd", {}, value.toLocaleString("en"))),
    );
    fill(this.body, element("dl", {}, ...pairs), ...notes.map((note) => paragraph("note", note)));
  }

  /** An option may be the cure. */
  offerOptions(): void {
    this.details.open = true;
  }
}
