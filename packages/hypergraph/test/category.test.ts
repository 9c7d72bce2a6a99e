import * as har from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import * as H from "../src/index.js";
import { glued, naiveCompose, plain, randomListing } from "./support.js";

const { compose, tensor, identity, symmetry, spider, trace, hypergraph, listingOf } = H;
const same = (f: H.Hypergraph, g: H.Hypergraph) =>
  expect(H.equivalent(f, g), `${f} and ${g}`).toBe(true);
const sortsOf = (ob: har.Ob) => (typeof ob === "number" ? Array(ob).fill(null) : [...ob]);
const any = (random: Random, dom?: har.Ob, cod?: har.Ob) =>
  hypergraph(
    randomListing(random, {
      dom: dom === undefined ? dom : sortsOf(dom),
      cod: cod === undefined ? cod : sortsOf(cod),
      size: 6,
    }),
  );
const ob = (random: Random) => random.list(random.below(3), () => random.pick([null, "A"]));

test("composition is the naive pushout, and the tensor the disjoint union", () =>
  forAll((random) => {
    const f = any(random);
    const g = any(random, f.cod);
    const h = any(random, g.cod);
    const [a, b, c] = [f, g, h].map((x) => plain(listingOf(x)));
    same(compose(f, g), hypergraph(naiveCompose(a, b)));
    same(compose(f, g, h), hypergraph(naiveCompose(naiveCompose(a, b), c)));
    expect(plain(listingOf(tensor(f, g, h)))).toEqual(glued(glued(a, b, []), c, []));
  }));

test("it is a symmetric monoidal category", () =>
  forAll((random) => {
    const [f, g] = [any(random), any(random)];
    const [h, k] = [any(random, f.cod), any(random, g.cod)];
    const last = any(random, h.cod);
    same(compose(compose(f, h), last), compose(f, compose(h, last)));
    same(compose(identity(f.dom), f, identity(f.cod)), f);
    same(tensor(tensor(f, g), h), [f, tensor(), tensor(g, h)].reduce(tensor));
    same(compose(tensor(f, g), tensor(h, k)), tensor(compose(f, h), compose(g, k)));
    same(
      compose(tensor(f, g), symmetry(f.cod, g.cod)),
      compose(symmetry(f.dom, g.dom), tensor(g, f)),
    );
    same(
      compose(symmetry(f.dom, g.dom), symmetry(g.dom, f.dom)),
      tensor(identity(f.dom), identity(g.dom)),
    );
  }));

test("each sort has a special commutative Frobenius algebra, and connected spiders fuse", () =>
  forAll((random) => {
    const sort = random.pick([null, "A"]);
    const [s, id] = [
      (n: number, m: number) => spider(n, m, sort),
      (n = 1) => identity(Array(n).fill(sort)),
    ];
    same(compose(tensor(s(1, 2), id()), tensor(id(), s(2, 1))), compose(s(2, 1), s(1, 2)));
    same(compose(s(1, 2), s(2, 1)), id());
    same(compose(symmetry([sort], [sort]), s(2, 1)), s(2, 1));
    const [a, b, c, d, k] = [...random.list(4, () => random.below(3)), 1 + random.below(3)];
    same(compose(tensor(s(a, b + k), id(c)), tensor(id(b), s(k + c, d))), s(a + c, b + d));
    const x = ob(random);
    same(compose(tensor(H.cup(x), identity(x)), tensor(identity(x), H.cap(x))), identity(x));
  }));

test("a closed loop is not nothing, and keeps its sort", () => {
  const loop = compose(H.cup(["A"]), H.cap(["A"]));
  expect([spider(0, 0, "A"), spider(0, 0), identity(0)].map((h) => H.equivalent(loop, h))).toEqual([
    true,
    false,
    false,
  ]);
});

test("the trace obeys its laws, and is a cup and a cap", () =>
  forAll((random) => {
    const [a, b, x, y] = random.list(4, () => ob(random));
    const f = any(random, [...a, ...x], [...b, ...x]);
    const traced = trace(f, x.length);
    same(
      traced,
      compose(tensor(identity(a), H.cup(x)), tensor(f, identity(x)), tensor(identity(b), H.cap(x))),
    );
    const [before, after, beside] = [any(random, undefined, a), any(random, b), any(random)];
    same(
      trace(compose(tensor(before, identity(x)), f, tensor(after, identity(x))), x.length),
      compose(before, traced, after),
    );
    same(trace(tensor(beside, f), x.length), tensor(beside, traced));
    same(trace(symmetry(x, x), x.length), identity(x));
    const [g, slid] = [any(random, [...a, ...x], [...b, ...y]), any(random, y, x)];
    same(
      trace(compose(g, tensor(identity(b), slid)), x.length),
      trace(compose(tensor(identity(a), slid), g), y.length),
    );
    const wide = any(random, [...a, ...x, ...y], [...b, ...x, ...y]);
    same(trace(wide, x.length + y.length), trace(trace(wide, y.length), x.length));
  }));

test("both daggers reverse composition and undo themselves; only one reverses boxes", () => {
  forAll((random) => {
    const f = any(random);
    const g = any(random, f.cod);
    for (const dagger of [H.exchange, (h) => H.dagger(h)]) {
      same(dagger(compose(f, g)), compose(dagger(g), dagger(f)));
      same(dagger(dagger(f)), f);
    }
  });
  const box = (name: string, n: number, m: number) => H.singleton(har.generator(name, n, m));
  same(H.dagger(box("m", 2, 1)), box("m†", 1, 2));
  same(H.dagger(H.dagger(box("m††", 2, 1))), box("m††", 2, 1));
  same(H.dagger(box("m", 2, 1), { m: har.generator("n", 1, 2) }), box("n", 1, 2));
  expect(H.generatorsOf(H.exchange(box("m", 2, 1)))[0].name).toBe("m");
});

test("a functor takes each box to its image, and keeps all the structure", () =>
  forAll((random) => {
    const onSorts = new Map([
      [null, random.pick([[null], ob(random)])],
      ["A", ob(random)],
    ]);
    const onOb = (x: har.Ob) => sortsOf(x).flatMap((sort) => onSorts.get(sort));
    const images = new Map<string, H.Hypergraph>();
    const imageOf = (g: har.Generator) => {
      if (!images.has(`${JSON.stringify(g.data)}`))
        images.set(JSON.stringify(g.data), any(random, onOb(g.dom), onOb(g.cod)));
      return images.get(JSON.stringify(g.data));
    };
    const F = (h: H.Hypergraph) => H.substitute(h, imageOf, (sort) => onSorts.get(sort));
    const f = any(random);
    const g = any(random, f.cod);
    same(F(compose(f, g)), compose(F(f), F(g)));
    same(F(tensor(f, g)), tensor(F(f), F(g)));
    same(F(H.cup(f.dom)), H.cup(onOb(f.dom)));
    for (const box of H.generatorsOf(f)) same(F(H.singleton(box)), imageOf(box));
    same(H.substitute(f, {}), f);
  }));

test("any hypergraph can be built with wires that are used before they are made", () =>
  forAll((random) => {
    const l = randomListing(random, { size: 6 });
    const built = H.build(
      l.inputs.map((w) => l.wires[w]),
      (b, inputs) => {
        const wires = l.wires.map((sort) => b.wire(sort));
        for (const [i, w] of l.inputs.entries()) b.join(inputs[i], wires[w]);
        for (const box of l.boxes) {
          const operation = random.pick([box.generator, H.singleton(box.generator)]);
          for (const [port, made] of b
            .apply(
              operation,
              box.inputs.map((w) => wires[w]),
            )
            .entries())
            b.join(made, wires[box.outputs[port]]);
        }
        return l.outputs.map((w) => wires[w]);
      },
    );
    same(built, hypergraph(l));
  }));

test("every hypergraph survives each format, and every stored diagram opens as one", () => {
  forAll((random) => {
    const h = any(random);
    expect(listingOf(H.deserialize(H.serialize(h)))).toEqual(listingOf(h));
    expect(listingOf(H.fromJson(H.toJson(h)))).toEqual(listingOf(h));
    same(H.fromOpenHypergraphJson(H.toOpenHypergraphJson(h)), h);
  });
  const g = har.generator("g", ["A"], 2);
  for (const version of [1, 2] as const)
    same(H.deserialize(har.serialize(har.singleton(g), { version })), H.singleton(g));
});

test("the crate's quotient is applied, and its 64-bit labels keep every digit", () => {
  const file = (nodes: string, quotient: string) =>
    `{"sources":[0],"targets":[],"hypergraph":{"nodes":[${nodes}],"edges":[{"K":18446744073709551615},{"K":18446744073709551614}],"adjacency":[{"sources":[],"targets":[0]},{"sources":[],"targets":[0]}],"quotient":${quotient}}}\n`;
  const h = H.fromOpenHypergraphJson(file('null,null,"12345678901234567890"', "[[0],[1]]"));
  expect(H.toOpenHypergraphJson(h)).toBe(file('null,"12345678901234567890"', "[[],[]]"));
});

test("the readers of diagrams refuse a hypergraph, and name the reader that takes it", () => {
  const h = spider(1, 2);
  expectError(
    () => har.fromJson(H.toJson(h)),
    "NOT_MONOGAMOUS",
    "fromJson of the hypergraph package",
  );
  expectError(
    () => har.fromOpenHypergraphJson(H.toOpenHypergraphJson(h)),
    "NOT_MONOGAMOUS",
    "hypergraph package",
  );
  expectError(
    () => har.deserialize(H.serialize(h)),
    "UNSUPPORTED",
    "deserialize of the hypergraph package",
  );
});

test("bad input is refused by name", () => {
  const f = har.generator("f", ["A"], 1);
  const box = { generator: f, inputs: [0], outputs: [1] };
  expectError(
    () => hypergraph({ wires: 1, boxes: [box], inputs: [], outputs: [] }),
    "OUT_OF_RANGE",
    "box 0",
  );
  expectError(
    () => hypergraph({ wires: 2, boxes: [box], inputs: [], outputs: [] }),
    "TYPE_MISMATCH",
    '"f"',
  );
  expectError(() => compose(spider(1, 2), spider(1, 1)), "TYPE_MISMATCH", "wire 1");
  expectError(() => trace(H.singleton(f), 1), "TYPE_MISMATCH", "output 0");
  expectError(() => trace(spider(1, 2), 2), "TYPE_MISMATCH");
  expectError(() => tensor(har.identity(1) as never), "INVALID_ARGUMENT", "fuse");
  expectError(() => H.build(1, (b, [x]) => [b.join(x, b.wire("A"))]), "TYPE_MISMATCH");
  const { layout } = H.singleton(f);
  for (const change of [
    { reads: Uint32Array.of(1) },
    { writes: Uint32Array.of(2) },
    { writes: new Uint32Array(0) },
    { boxes: Uint8Array.of(1) },
  ])
    expectError(
      () =>
        H.deserialize(
          H.serialize({ kind: "hypergraph", layout: { ...layout, ...change } } as never),
        ),
      "INVALID_DIAGRAM",
    );
});
