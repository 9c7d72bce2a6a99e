import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileMachine, readCircuit } from "@harpstring/circuits";
import { expect, test } from "vitest";
import { PDFLATEX, YOSYS } from "../../tooling/testing/tools.js";
import { follow, newProject } from "../walkthrough.js";

/** The page must show the picture that its commands made. Running with `-u` updates it. */
const expectShown = (folder: string, picture: string) =>
  expect(readFileSync(join(folder, picture), "utf8")).toMatchFileSnapshot(
    `../../docs/tutorials/${picture}`,
  );

test.skipIf(!PDFLATEX)("the proof tutorial ends in a paper of one page", async () => {
  const folder = newProject();
  follow("docs/tutorials/proof.md", folder);
  await expectShown(folder, "snake.svg");
  const log = readFileSync(join(folder, "paper.log"), "utf8");
  expect(log).toContain("Output written on paper.pdf (1 page");
  expect(log).not.toMatch(/Overfull|Missing character/);
});

test.skipIf(!YOSYS)("the circuit tutorial ends in a Bristol file that runs the auction", () => {
  // Another version of Yosys makes other gates, and so other counts and counterexamples.
  const isAsShown = execFileSync(YOSYS, ["-V"], { encoding: "utf8" }).startsWith("Yosys 0.23 ");
  const comparable = (text: string) =>
    isAsShown ? text : text.replace(/\d+ → \d+|^\d+ \d+$|counterexample .*/gm, "…");
  const folder = newProject();
  follow("docs/tutorials/circuit.md", folder, comparable);

  const auction = compileMachine(readCircuit(readFileSync(join(folder, "auction.bristol"))));
  const bids = [0n, 1n, 255n, 256n, 40_000n, 65_535n];
  for (const in0 of bids)
    for (const in1 of bids)
      expect(auction.step({ in0, in1 })).toEqual(
        in1 > in0 ? { out0: 1n, out1: in0 } : { out0: 0n, out1: in1 },
      );
});

test("the dataflow tutorial ends in the picture that it shows", async () => {
  const folder = newProject();
  follow("docs/tutorials/dataflow.md", folder);
  await expectShown(folder, "mixer.svg");
});
