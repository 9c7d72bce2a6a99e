import { composeAll, generator, singleton, tensorAll } from "@harpstring/har";
import { hypergraph } from "@harpstring/hypergraph";
import { expect, test } from "vitest";
import { Random } from "../../../tooling/testing/random.js";
import { PDFLATEX, pdflatex } from "../../../tooling/testing/tools.js";
import { randomListing } from "../../hypergraph/test/support.js";
import { beyondPdfLatex, sideBySide, toTikz } from "../src/index.js";
import { COMMAND_OF } from "../src/text/symbols.js";

const boxes = (...names: string[]) =>
  tensorAll(names.map((name) => singleton(generator(name, 1, 1))));

test.skipIf(!PDFLATEX)(
  "pdfLaTeX compiles every symbol, shape and size, with no character missing",
  async () => {
    const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
    const labelled = boxes(
      ascii,
      ...[...COMMAND_OF.keys()].join("").match(/.{1,20}/gu),
      "éñüçőšß Æø ℕℝ𝔽 𝒞ℒ x₁²Α ⟦a⟧ ⊸ ≔ “–” 5°",
      "two\nlines",
    );
    const random = new Random(1);
    const figure = sideBySide(
      random.list(12, () => ({
        diagram: hypergraph(randomListing(random)),
        sign: "≤",
        by: "a_b",
        caption: "50%",
      })),
    );
    const pictures = [
      await toTikz(labelled),
      await toTikz(figure, {
        direction: "up",
        highlight: [0, 1, 2],
        sortColours: "auto",
        styles: { f: { shape: "spider", fill: "#cfc" } },
      }),
      await toTikz(boxes("$\\frac{μ_1}{\\sqrt 2}$ of 5%", "\\$ $é$"), { math: true, width: 40 }),
      await toTikz(composeAll(Array(600).fill(boxes("f")))),
    ];
    expect(pictures.flatMap(beyondPdfLatex)).toEqual([]);
    expect(pdflatex(pictures.join("\n\n"))).not.toContain("Missing character");
  },
);

test("what pdfLaTeX cannot set is named", async () => {
  const tikz = await toTikz(boxes("50% 水", "Жα"));
  expect(beyondPdfLatex(tikz)).toEqual(["水", "Ж"]);
  expect(tikz).toMatch(/^% pdfLaTeX cannot set .*水 Ж\n/);
});
