import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import {
  boxesOf,
  build,
  evaluate,
  fromBoxes,
  generator,
  generatorCounts,
  validate,
  viewOf,
} from "../src/index.js";
import { expectEquivalent, randomDiagramWithData, toGraph } from "./support/diagrams.js";

test("boxes and views say what the matrix does", () =>
  forAll((random) => {
    const f = randomDiagramWithData(random);
    const { boxes, wires, inputs, outputs } = toGraph(f);
    const view = viewOf(f);
    expect([view.inputs, view.outputs]).toEqual([inputs, outputs]);
    const made = new Set(inputs);
    for (const box of boxesOf(f)) {
      const { generator: g, ins, outs } = boxes.find(({ node }) => node === box.node);
      expect([box, view.box(box.node)]).toEqual(
        Array(2).fill({ node: box.node, generator: g, inputs: ins, outputs: outs }),
      );
      for (const [port, w] of ins.entries())
        expect([made.has(w), view.input(box.node, port), view.consumer(w)]).toEqual([
          true,
          w,
          { box: box.node, port },
        ]);
      for (const [port, w] of outs.entries())
        expect([view.output(box.node, port), view.producer(w)]).toEqual([
          w,
          { box: box.node, port },
        ]);
      for (const w of outs) made.add(w);
    }
    expect(made.size).toBe(wires.size);
    for (const [w, sort] of wires) expect([view.isBox(w), view.sort(w)]).toEqual([false, sort]);
    for (const [port, w] of inputs.entries()) expect(view.producer(w)).toEqual({ box: null, port });
    for (const [port, w] of outputs.entries())
      expect(view.consumer(w)).toEqual({ box: null, port });
  }));

const add = generator("add", ["Int", "Int"], ["Int"]);
const test0 = generator("isZero", ["Int"], ["Bool"]);

test("a wrong node or port is an error", () => {
  const view = viewOf(build(["Int", "Int"], (b, wires) => b.apply(add, wires)));
  for (const node of [-1, 4, 0.5, "2", undefined])
    expectError(() => view.isBox(node as number), "OUT_OF_RANGE", "no node");
  for (const port of [-1, 2, 0.5]) expectError(() => view.input(2, port), "OUT_OF_RANGE", '"add"');
  expectError(() => view.output(2, 1), "OUT_OF_RANGE", "1 output");
  expectError(() => view.box(0), "INVALID_ARGUMENT", "is a wire");
  for (const method of ["sort", "producer", "consumer"])
    expectError(() => view[method](2), "INVALID_ARGUMENT", "is a box");
});

test("the way back takes boxes in any order, and says where each went", () =>
  forAll((random) => {
    const f = randomDiagramWithData(random);
    expectEquivalent(fromBoxes(viewOf(f)).diagram, f);
    const all = [...boxesOf(f)];
    const boxes = random.order(all.length).map((b) => all[b]);
    const { dom, inputs, outputs } = viewOf(f);
    const { diagram, boxNodes, wireNodes } = fromBoxes({ dom, inputs, outputs, boxes });
    expectEquivalent(diagram, f);
    const moved = (wires: number[]) => wires.map((w) => wireNodes.get(w));
    for (const [b, box] of boxes.entries())
      expect(viewOf(diagram).box(boxNodes[b])).toMatchObject({
        inputs: moved(box.inputs),
        outputs: moved(box.outputs),
      });
  }));

test("its errors name the caller's boxes and wires", () => {
  const box = (id: string, inputs: string, outputs: string, g = add) => ({
    id,
    generator: g,
    inputs: [...inputs],
    outputs: [...outputs],
  });
  const from =
    (inputs: string, outputs: string, ...boxes) =>
    () =>
      fromBoxes({ inputs: [...inputs], outputs: [...outputs], boxes });
  expectError(
    from("x", "s", box("sum", "xx", "s")),
    "NOT_MONOGAMOUS",
    '"x" is read twice',
    '"sum"',
  );
  expectError(
    from("x", "s", box("sum", "xq", "s")),
    "NOT_MONOGAMOUS",
    '"q" is never written',
    '"sum"',
  );
  expectError(
    from("xy", "", box("sum", "xy", "s")),
    "NOT_MONOGAMOUS",
    '"s" is never read',
    '"sum"',
  );
  expectError(from("x", "", box("loop", "xs", "s")), "CYCLIC", '"s"', '"loop"');
  expectError(
    from("xy", "s", box("z", "x", "b", test0), box("sum", "by", "s")),
    "TYPE_MISMATCH",
    '"sum"',
    "Bool",
  );
  expectError(from("x", "s", box("sum", "x", "s")), "TYPE_MISMATCH", '"sum"');
  expectError(from("", "", { id: "odd", generator: "add" }), "INVALID_ARGUMENT", '"odd"');
});

const FAN_OUT = {
  copy: (sort: string) => generator("copy", [sort], [sort, sort], sort),
  discard: (sort: string) => generator("discard", [sort], [], sort),
};

test("with copy and discard, `build` and `fromBoxes` compute what the straight-line program does", () =>
  forAll((random: Random) => {
    const sorts = random.list(1 + random.below(3), () => random.pick(["A", "B"]));
    const arity = sorts.length;
    const texts = sorts.map((_, i) => `x${i}`);
    const pick = (count: number) => random.list(count, () => random.below(sorts.length));
    const boxes = random.list(random.below(8), (b) => {
      const inputs = pick(random.below(4));
      const cod = random.list(random.below(3), () => random.pick(["A", "B"]));
      const g = generator(
        "op",
        inputs.map((w) => sorts[w]),
        cod,
        b,
      );
      texts.push(...cod.map((_, port) => `${b}.${port}(${inputs.map((w) => texts[w])})`));
      return { generator: g, inputs, outputs: cod.map((sort) => sorts.push(sort) - 1) };
    });
    const outputs = pick(random.below(4));
    const dom = sorts.slice(0, arity);
    const built = build(
      dom,
      (b, given) => {
        const wires = [...given];
        for (const box of boxes)
          wires.push(
            ...b.apply(
              box.generator,
              box.inputs.map((w) => wires[w]),
            ),
          );
        return outputs.map((w) => wires[w]);
      },
      FAN_OUT,
    );
    const listed = fromBoxes({ dom, boxes, inputs: dom.map((_, i) => i), outputs }, FAN_OUT);
    expectEquivalent(listed.diagram, built);
    expect(Array.from(listed.boxNodes, (v) => viewOf(listed.diagram).box(v).generator)).toEqual(
      boxes.map((box) => box.generator),
    );

    validate(built);
    const results = evaluate(built, texts.slice(0, arity), {
      copy: ([x]) => [x, x],
      discard: () => [],
      op: (xs, g) => Array.from({ length: g.coarity }, (_, port) => `${g.data}.${port}(${xs})`),
    });
    expect(results).toEqual(outputs.map((w) => texts[w]));
    const reads = [...outputs, ...boxes.flatMap((box) => box.inputs)];
    const [counts, read] = [generatorCounts(built), new Set(reads).size];
    expect([counts.get("copy") ?? 0, counts.get("discard") ?? 0]).toEqual([
      reads.length - read,
      sorts.length - read,
    ]);
  }));

test("a sort with no copy or discard stays linear, and a wrong one is refused", () => {
  const onlyInts = (job: string) => ({
    [job]: (sort) => (sort === "Int" ? FAN_OUT[job](sort) : undefined),
  });
  expectError(() => build(["Qubit"], (_, [q]) => [q, q], onlyInts("copy")), "WIRE_REUSED");
  expectError(() => build(["Qubit"], () => [], onlyInts("discard")), "WIRE_UNUSED");
  expectError(() => build(["Int"], () => [], onlyInts("copy")), "WIRE_UNUSED");
  expectError(
    () => build(["Bool"], (_, [x]) => [x, x], { copy: FAN_OUT.copy("Int") }),
    "TYPE_MISMATCH",
    "Bool",
  );
});
