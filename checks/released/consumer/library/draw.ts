// A picture may change. What it must show does not.
import {
  type DrawOptions,
  type Focus,
  type Neighbourhood,
  neighbourhood,
  type Style,
  type SvgOptions,
  toDot,
  toSvg,
  toTikz,
} from "@harpstring/draw";
import type { Har } from "@harpstring/har";
import { type Cases, mentions, stableFields } from "../support/cases.js";
import { backwards } from "../support/examples.js";

const style: Style = { shape: "box", label: "minus", fill: "#123456", text: "#abcdef" };
const named: DrawOptions = {
  inputNames: ["first", null],
  outputNames: ["result"],
  styles: { neg: style },
  maxNodes: 6,
};

type Draw = (f: Har, options?: DrawOptions) => string | Promise<string>;

const shownBy = (draw: Draw, mark: string) => async () => ({
  bare: mentions(await draw(backwards), mark, "add", "neg"),
  named: mentions(
    (await draw(backwards, named)).toLowerCase(),
    "first",
    "result",
    "minus",
    "123456",
    "abcdef",
  ),
  highlights: (await draw(backwards, { highlight: new Set([3]) })) !== (await draw(backwards)),
  tooLarge: await (async () => draw(backwards, { maxNodes: 5 }))().catch(stableFields),
});

export const cases: Cases = {
  toSvg: shownBy(toSvg, "<svg"),
  toTikz: shownBy(toTikz, "tikzpicture"),
  toDot: shownBy(toDot, "digraph"),
  "toDot needs no await": () => typeof toDot(backwards),
  async themes() {
    const themes: SvgOptions[] = [{ theme: "auto" }, { theme: "light" }, { theme: "dark" }];
    return new Set(await Promise.all(themes.map((options) => toSvg(backwards, options)))).size;
  },
  "highlight takes node numbers"() {
    const before = toDot(backwards).split("\n");
    return [1, 3].map((node) => {
      const lines = toDot(backwards, { highlight: [node] }).split("\n");
      return mentions(lines.filter((line) => !before.includes(line)).join(), "add", "neg");
    });
  },
  neighbourhood() {
    const foci: Focus[] = [{ node: 3, generators: 1 }, { output: 0, generators: 1 }, { node: 0 }];
    return foci.map((focus): Neighbourhood => neighbourhood(backwards, focus));
  },
};
