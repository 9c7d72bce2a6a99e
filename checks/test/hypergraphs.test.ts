import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  booleanRules,
  COPY,
  compareCircuits,
  DISCARD,
  multiplier,
  NOT,
  readCircuit,
  XOR,
  ZERO,
} from "@harpstring/circuits";
import * as har from "@harpstring/har";
import * as H from "@harpstring/hypergraph";
import { checkProofs, graphRule, normalizeTermGraph } from "@harpstring/rewrite";
import { expect, test } from "vitest";
import { plain, shuffled } from "../../packages/hypergraph/test/support.js";
import { hasShared, SHARED } from "../../tooling/testing/outside.js";
import { forAll } from "../../tooling/testing/random.js";
import { ROOT } from "../workspace.js";

const FAN_OUT = [COPY, DISCARD];

test.skipIf(!hasShared)(
  "hyp.aig equals a shuffled copy whose COPY trees have other shapes, but not one with a changed wire",
  () =>
    forAll((random) => {
      const f = readCircuit(readFileSync(join(SHARED, "circuits/aiger/hyp.aig"))).diagram;
      const h = H.fuse(f, FAN_OUT);
      const copy = shuffled(random, plain(H.listingOf(h)));
      const reshaped = H.unfuse(H.hypergraph(copy), FAN_OUT);
      expect([har.equivalent(f, reshaped), H.equivalent(h, H.fuse(reshaped, FAN_OUT))]).toEqual([
        false,
        true,
      ]);
      (copy.boxes.find(({ inputs }) => inputs.length === 2).inputs as number[]).reverse();
      expect(H.equivalent(h, H.hypergraph(copy))).toBe(false);
    }, 1),
);

test.skipIf(!hasShared)(
  "the laws and lemmas of Chyp's frobenius.chyp hold by refl once the algebra is declared",
  () => {
    const text = readFileSync(join(SHARED, "chyp/frobenius.chyp"), "utf8")
      .replace(/^rule /gm, "rewrite ")
      .replace(/ by -?(?!cup_def|cap_def)\w+$/gm, "")
      .replace("gen v : 1 -> 0", "$&\nfrobenius spiders : m, u, n, v");
    const { proved, lemmas } = checkProofs(text);
    expect([proved, lemmas.length]).toEqual([true, 25]);
    expect(new Set(lemmas.flatMap(({ axioms }) => axioms))).toEqual(new Set(["spiders"]));
  },
);

test("the boolean rules, fused, simplify a circuit through its fan-out", () => {
  const rules = booleanRules().map(({ name, lhs, rhs }) =>
    graphRule(name, H.fuse(lhs, FAN_OUT), H.fuse(rhs, FAN_OUT)),
  );
  const f = har.compose(har.tensor(har.singleton(ZERO), har.identity(11)), multiplier(6));
  const before = H.fuse(f, FAN_OUT);
  const { hypergraph, done } = normalizeTermGraph(before, rules);
  expect([done, compareCircuits(f, H.unfuse(hypergraph, FAN_OUT)).verdict]).toEqual([
    true,
    "equal",
  ]);
  expect(hypergraph.generatorCount).toBeLessThan(before.generatorCount - 10);
});

test("a circuit's latches close into feedback, and its properties stay outputs", () => {
  const toggle = readCircuit(
    new TextEncoder().encode("INPUT(t)\nOUTPUT(q)\nq = DFF(d)\nd = XOR(t, q)"),
  );
  const latch = (reset: number) => har.generator("LATCH", 1, 1, reset);
  const expected = H.build(1, (b, [t]) => {
    const q = b.wire();
    return [b.join(q, b.apply(latch(0), b.apply(XOR, [t, q]))[0])];
  });
  expect(H.equivalent(H.closeLatches(toggle), expected)).toBe(true);

  const blinker = readCircuit(new TextEncoder().encode("aag 1 0 1 0 0 1\n2 3 1\n2\n"));
  const loop = H.build(0, (b) => {
    const q = b.wire();
    return [b.join(q, b.apply(latch(1), b.apply(NOT, [q]))[0])];
  });
  expect(H.equivalent(H.closeLatches(blinker), loop)).toBe(true);
});

test("the command counts, converts, combines and compares hypergraphs", () => {
  const cwd = mkdtempSync(join(tmpdir(), "harpstring-hypergraphs-"));
  const run = (line: string) =>
    spawnSync(process.execPath, [join(ROOT, "apps/cli/dist/main.js"), ...line.split(" ")], {
      cwd,
      encoding: "utf8",
    });
  writeFileSync(join(cwd, "cup.oh.json"), H.toOpenHypergraphJson(H.cup(1)));
  writeFileSync(join(cwd, "cap.json"), H.toJson(H.cap(1)));
  writeFileSync(join(cwd, "circle.hstr"), H.serialize(H.spider(0, 0)));
  writeFileSync(join(cwd, "product.hstr"), har.serialize(multiplier(2)));
  const lines = [
    "compose cup.oh.json cap.json -o loop.hstr",
    "equal loop.hstr circle.hstr",
    "tensor loop.hstr circle.hstr -o two.json",
    "convert product.hstr --fuse COPY,DISCARD -o fused.oh.json",
    "convert fused.oh.json -o back.bench",
    "equal --function back.bench product.hstr",
    "equal two.json circle.hstr",
    "convert cap.json -o cap.aig",
  ];
  expect(lines.map((line) => run(line).status)).toEqual([0, 0, 0, 0, 0, 0, 1, 2]);
  expect(JSON.parse(run("stats two.json --json").stdout)).toMatchObject({
    kind: "hypergraph",
    wireCount: 2,
    acyclic: true,
    termGraph: false,
  });
  expect(run("simulate cap.json").stderr).toMatch(/not monogamous.*Only stats/);
  rmSync(cwd, { recursive: true });
});
