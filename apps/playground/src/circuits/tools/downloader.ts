import {
  button,
  type Child,
  chooser,
  download,
  fill,
  labelled,
  paragraph,
} from "../../page/dom.js";
import { type Design, stemOf } from "../design.js";
import type { Designs } from "../designs.js";
import type { OutputFormat } from "../worker/write.js";
import { Tool } from "./tool.js";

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

export class Downloader extends Tool {
  private last: { readonly design: Design; readonly losses: readonly string[] } | null = null;

  constructor(designs: Designs) {
    super("Download", designs);
    const names = Object.entries(FORMATS).map(([format, [name]]) => [format, name]);
    const menu = chooser(Object.fromEntries(names) as Record<OutputFormat, string>, "aig");
    const write = async (design: Design): Promise<void> => {
      const format: OutputFormat = menu.value;
      const { file, losses } = await this.background.run("write", { design, format }, "Writing");
      download(stemOf(design) + FORMATS[format][1], file);
      this.last = { design, losses };
    };
    fill(
      this.controls,
      labelled("As", menu),
      button("Download", () => this.use(write)),
    );
  }

  protected resultFor(design: Design): Child[] {
    const losses = this.last?.design === design ? this.last.losses : [];
    return [
      losses.length > 0 && paragraph("note", `That format cannot keep ${losses.join("; ")}.`),
    ];
  }
}
