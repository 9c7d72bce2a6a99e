import {
  adder,
  buildCircuit,
  compareCircuits,
  multiplier,
  readCircuit,
  toCircuit,
  writeCircuit,
} from "@harpstring/circuits";
import { deserialize, fromJson, fromOpenHypergraphJson, generator, toJson } from "@harpstring/har";
import * as H from "@harpstring/hypergraph";
import { expect } from "vitest";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";
import {
  boxesOf,
  button,
  caption,
  downloaded,
  drop,
  dropFiles,
  eventually,
  pageTest,
  picture,
  region,
  served,
  setText,
  textOf,
} from "./support.js";

const outputs = (page) => textOf(page.getByRole("group", { name: "Outputs" }));
const field = (page, name: string) =>
  page.getByRole("group", { name: "Inputs" }).getByLabel(name, { exact: true });
const bits = (name: string, width: number) =>
  Array.from({ length: width }, (_, i) => `${name}[${i}]`);

pageTest(
  "the example accumulates, cycle by cycle, and stays where it was after a reload",
  async (page) => {
    await button(page, "Circuits").click();
    await textOf(region(page, "Circuit")).toMatch(/latches\s+3.*ANDs\s+9\s+XORs\s+5/s);
    await field(page, "en").check();
    await field(page, "x").fill("3");
    await button(page, "Step").click({ clickCount: 5 });
    await outputs(page).toMatch(/sum\s+7$/);
    await page.reload();
    await textOf(page.getByLabel("Cycle")).toBe("cycle 5");
    await button(page, "Step").click();
    await outputs(page).toMatch(/sum\s+2$/);
    for (const [text, problem] of [
      ["8", "does not fit the 3-bit input"],
      ["three", "x needs a number"],
    ]) {
      await field(page, "x").fill(text);
      await textOf(region(page, "Simulate")).toContain(problem);
    }
    await field(page, "x").fill("0b1");
    await button(page, "Reset").click();
    await outputs(page).toMatch(/sum\s+0$/);
  },
);

pageTest("a wire shows the value that it carries as it is drawn", async (page) => {
  await drop(page, {
    "nand.bench": "INPUT(a)\nINPUT(b)\nOUTPUT(y)\nOUTPUT(z)\ny = NAND(a, b)\nz = NOT(a)",
  });
  await eventually(async () => (await boxesOf(page)).sort()).toEqual(["NAND", "NOT"]);
  const values = () =>
    eventually(async () =>
      (await picture(page).locator(".value").allTextContents()).sort().join(""),
    );
  await values().toBe("0011");
  await field(page, "b").check();
  await values().toBe("0111");
  await field(page, "a").check();
  await values().toBe("0011");
  await outputs(page).toMatch(/y\s+0\s+z\s+0/);
  await page.getByLabel("As a string diagram").check();
  await eventually(() => boxesOf(page)).toContain("COPY");
  await values().toBe("0011111");
});

pageTest("a circuit is optimised, proved, and downloaded in every format", async (page) => {
  await drop(page, { "adder.aig": writeCircuit(adder(8), "aig") });
  await picture(page).waitFor();
  expect([...served.keys()].filter((path) => path.endsWith(".wasm"))).toEqual([]);
  await page.getByRole("combobox", { name: "For" }).selectOption("ands");
  await button(page, "Optimise").click();
  await textOf(region(page, "Optimise")).toMatch(/ANDs\s+88 → 8\b/);
  expect([...served.keys()].filter((path) => path.endsWith(".wasm"))).toHaveLength(1);
  await page.reload();
  await textOf(region(page, "Circuit")).toMatch(/ANDs\s+8\b/);
  await button(page, "Prove").click();
  await textOf(region(page, "Prove")).toContain("Equal to adder.aig: proved");

  const readers = {
    hstr: deserialize,
    json: (bytes) => fromJson(`${bytes}`),
    "open-hypergraph": (bytes) => fromOpenHypergraphJson(`${bytes}`),
  };
  const menu = region(page, "Download").getByRole("combobox");
  const formats = await menu
    .locator("option")
    .evaluateAll((options) => options.map(({ value }) => value));
  expect(formats).toHaveLength(10);
  for (const format of formats) {
    await menu.selectOption(format);
    const { name, bytes } = await downloaded(page, button(page, "Download"));
    expect(name).toMatch(/^adder-optimised\./);
    if (format === "verilog") expect(`${bytes}`).toContain("endmodule");
    else
      expect(
        compareCircuits(readers[format]?.(bytes) ?? readCircuit(bytes).diagram, adder(8)).verdict,
        format,
      ).toBe("equal");
  }
});

pageTest("a planted fault is found, and its counterexample is simulated", async (page) => {
  const named = (diagram) =>
    writeCircuit(
      toCircuit({ diagram, inputNames: bits("key", 40), outputNames: ["open"] }),
      "blif",
    );
  const secret = 0xc0ffee1234n;
  const lock = buildCircuit(40, (b, key) => [
    key
      .map((bit, i) => ((secret >> BigInt(i)) & 1n ? bit : b.not(bit)))
      .reduce((x, y) => b.and(x, y)),
  ]);
  await drop(page, { "lock.blif": named(lock) });
  await outputs(page).toMatch(/open\s+0/);
  const shut = {
    name: "shut.blif",
    mimeType: "text/plain",
    buffer: Buffer.from(named(buildCircuit(40, (b) => [b.constant(0)]))),
  };
  await region(page, "Prove").locator("input[type=file]").setInputFiles(shut);
  await textOf(region(page, "Prove")).toContain(
    "Different from shut.blif: on one input, open is 1 here and 0 there.",
  );
  await button(page, "Simulate the counterexample").click();
  await outputs(page).toMatch(/open\s+1/);
  expect(await field(page, "key").inputValue()).toBe("0xc0ffee1234");
});

pageTest(
  "a file that cannot be read says why, and an option that it names cures it",
  async (page) => {
    const problem = () => textOf(page.locator("#circuits .message"));
    for (const [name, text, cause] of [
      ["empty.aig", "", "empty"],
      ["top.v", "module top(); endmodule", "Yosys"],
      ["cut.aig", "aig 5 2 0 1 3\n10\n", /ends|short|truncated/i],
      ["open.blif", ".model m\n.inputs a\n.outputs y\n.names a b y\n11 1\n.end", "tieUndriven"],
    ]) {
      await drop(page, { [name]: text });
      await problem().toMatch(cause);
    }
    await page.getByLabel("tieUndriven").check();
    await picture(page).waitFor();
    await textOf(region(page, "Circuit").locator(".note")).toContain("Tied to 0");
  },
);

pageTest(
  "any diagram or hypergraph of ours opens, and says what cannot be done with it",
  async (page) => {
    const f = H.singleton(generator("f", 2, 2));
    await drop(page, { "loop.hstr": H.serialize(H.trace(f, 1)) });
    await textOf(region(page, "Circuit")).toContain("a hypergraph");
    await eventually(() => boxesOf(page)).toEqual(["f"]);
    await button(page, "Optimise").click();
    await textOf(region(page, "Optimise")).toContain("not a circuit");
    await region(page, "Download").getByRole("combobox").selectOption("json");
    expect(
      H.equivalent(
        H.fromJson(`${(await downloaded(page, button(page, "Download"))).bytes}`),
        H.trace(f, 1),
      ),
    ).toBe(true);
    await drop(page, { "box.json": toJson(H.unfuse(f)) });
    await textOf(region(page, "Simulate")).toContain("no boolean gate");
  },
);

pageTest("a large circuit shows a cone, and stays usable while it is optimised", async (page) => {
  await drop(page, { "product.aig": writeCircuit(multiplier(192), "aig") });
  await textOf(caption(page)).toBe("product.aig: the cone of out[0]");
  await page.getByRole("combobox", { name: "Show" }).selectOption("whole");
  await textOf(page.locator("#circuits .message")).toContain("too many to show");
  await button(page, "Optimise").click();
  const progress = page.locator("#circuits .progress", { hasText: "Optimising: " });
  await progress.waitFor();
  await page.getByRole("combobox", { name: "Show" }).selectOption({ label: "the cone of out[7]" });
  await page.getByLabel("Gates", { exact: true }).fill("5");
  await eventually(async () => (await boxesOf(page)).length).toBe(5);
  await field(page, "in").fill(`${(7n << 192n) | 6n}`);
  await outputs(page).toMatch(/out\s+42 = 0x2a/);
  await button(page, "Proofs").click();
  await setText(page, "gen f : 1 -> 1 rewrite same : f = f");
  await textOf(region(page, "Lemmas")).toContain("1 of 1 lemma proved");
  await button(page, "Circuits").click();
  await button(progress, "Cancel").click();
  await textOf(region(page, "Optimise")).toContain("Cancelled");
});

pageTest(
  "real circuits of each format are drawn, and AES encrypts",
  async (page) => {
    for (const file of [
      "aiger/hyp.aig",
      "aiger/s2cfair.aig",
      "aiger/empty.aag",
      "bench/s38417.bench",
      "blif/blink.odin.blif",
      "bristol/aes_128.txt",
    ]) {
      await dropFiles(page, `${SHARED}/circuits/${file}`);
      await textOf(caption(page)).toContain(file.split("/")[1]);
      await picture(page).waitFor();
    }
    // The example of FIPS 197, appendix C.1.
    await field(page, "in0").fill("0x000102030405060708090a0b0c0d0e0f");
    await field(page, "in1").fill("0x00112233445566778899aabbccddeeff");
    await outputs(page).toContain("0x69c4e0d86a7b0430d8cdb78070b4c55a");
  },
  { when: hasShared },
);

pageTest("a large circuit opens on its first output that has a gate", async (page) => {
  const diagram = buildCircuit(200, (b, xs) => [
    xs[0],
    b.not(xs[1]),
    b.not(xs.reduce((x, y) => b.and(x, y))),
  ]);
  await drop(page, { "late.aig": writeCircuit(diagram, "aig") });
  await textOf(caption(page)).toBe("late.aig: the cone of out[2]");
});

pageTest("a verdict survives a reload, but not a new reading of either circuit", async (page) => {
  const mux = "INPUT(s)\nINPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = MUX(s, a, b)";
  await drop(page, { "x.bench": mux, "y.bench": mux });
  await textOf(caption(page)).toBe("y.bench");
  await button(page, "Prove").click();
  await textOf(region(page, "Prove")).toContain("Equal to x.bench");
  await page.reload();
  await textOf(region(page, "Prove")).toContain("Equal to x.bench");
  await button(page, "x.bench").click();
  await page.getByText("Reading", { exact: true }).click();
  await page.getByLabel("muxLowFirst").check();
  await button(page, "y.bench").click();
  await textOf(region(page, "Prove")).not.toContain("Equal");
  await button(page, "Prove").click();
  await textOf(region(page, "Prove")).toContain("Different from x.bench");
});
