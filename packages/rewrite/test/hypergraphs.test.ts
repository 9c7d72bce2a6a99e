import { generator } from "@harpstring/har";
import * as H from "@harpstring/hypergraph";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import {
  allLists,
  bruteForm,
  glued,
  type Plain,
  plain,
  randomTermGraph,
  shuffled,
  valuesOf,
} from "../../hypergraph/test/support.js";
import {
  applyTermGraphMatch,
  frobeniusMatches,
  frobeniusRewrites,
  graphRule,
  normalizeTermGraph,
  pushoutComplements,
  termGraphMatches,
} from "../src/index.js";

const { build, hypergraph, listingOf } = H;
const [neg, add, sub, both] = [
  generator("neg", 1, 1),
  generator("add", 2, 1),
  generator("sub", 2, 1),
  generator("both", 2, 2),
];
const num = (value: number) => generator("num", 0, 1, value);
const SIGNATURE = [neg, neg, add, sub, num(0), num(1)];
const RULES = [
  graphRule(
    "cancel",
    build(1, (b, x) => b.apply(neg, b.apply(neg, x))),
    H.identity(1),
  ),
  graphRule(
    "self",
    build(1, (b, [x]) => b.apply(sub, [x, x])),
    build(1, (b) => b.apply(num(0))),
  ),
  graphRule(
    "zero",
    build(1, (b, [x]) => b.apply(add, [x, ...b.apply(num(0))])),
    H.identity(1),
  ),
  graphRule(
    "fold",
    build(0, (b) => b.apply(add, [...b.apply(num(0)), ...b.apply(num(0))])),
    ([x, y]) => (x.data === 0 ? null : H.singleton(num(Number(x.data) + Number(y.data)))),
  ),
  graphRule(
    "pair",
    build(2, (b, xs) => [...b.apply(add, xs), ...b.apply(sub, xs)]),
    H.singleton(both),
  ),
  graphRule(
    "apart",
    H.tensor(H.singleton(neg), H.singleton(sub)),
    build(3, (b, [x, y, z]) => {
      const [sum] = b.apply(both, [y, x]);
      return [b.apply(both, [y, sum])[1], b.apply(both, [sum, b.apply(both, [x, z])[0]])[1]];
    }),
  ),
];

function outputsOf(h: H.Hypergraph): number[] {
  const l = listingOf(h);
  const values = valuesOf(l, [101, 1009], ({ name, data }, [x, y], port) =>
    name === "num"
      ? Number(data)
      : name === "neg"
        ? 0 - x
        : name === "add" || (name === "both" && port === 0)
          ? x + y
          : x - y,
  );
  return l.outputs.map((w) => values[w]);
}

/** Each map of boxes that keeps generators and ports, with the map of wires that it forces. */
function bruteMaps(lhs: Plain, host: Plain, anyData = false) {
  return allLists(lhs.boxes.length, host.boxes.length).flatMap((boxes) => {
    const wires = lhs.wires.map(() => -1);
    const fits = lhs.boxes.every((box, b) => {
      const there = host.boxes[boxes[b]];
      const ports = [...there.inputs, ...there.outputs];
      if (
        there.generator.name !== box.generator.name ||
        !(anyData || there.generator.data === box.generator.data)
      )
        return false;
      return [...box.inputs, ...box.outputs].every((w, i) => {
        if (wires[w] < 0) wires[w] = ports[i];
        return wires[w] === ports[i];
      });
    });
    return fits ? [{ boxes, wires }] : [];
  });
}
const keys = (maps: Iterable<{ boxes; wires }>) =>
  Array.from(maps, ({ boxes, wires }) => `${boxes}|${wires}`).sort();

test("matches in a term graph are those of brute force, and each step keeps the values", () =>
  forAll((random) => {
    const l = shuffled(random, randomTermGraph(random, SIGNATURE));
    const host = hypergraph(l);
    for (const rule of RULES) {
      const found = [...termGraphMatches(rule, host)];
      const isFold = rule.name === "fold";
      const all = bruteMaps(plain(listingOf(rule.lhs)), l, isFold).filter(
        ({ boxes }) => !isFold || l.boxes[boxes[0]].generator.data !== 0,
      );
      if (rule.name === "apart") expect(keys(all)).toEqual(expect.arrayContaining(keys(found)));
      else expect(keys(found)).toEqual(keys(all));
      for (const match of found) {
        const result = applyTermGraphMatch(match);
        expect([H.isTermGraph(result), outputsOf(result)]).toEqual([true, outputsOf(host)]);
      }
    }
  }));

test("normalising keeps the values, keeps the graph shared, and leaves no match", () =>
  forAll((random) => {
    const host = H.dropDead(
      hypergraph(shuffled(random, randomTermGraph(random, SIGNATURE, random.below(60)))),
    );
    const { hypergraph: result, done, origin } = normalizeTermGraph(host, RULES);
    expect([done, outputsOf(result)]).toEqual([true, outputsOf(host)]);
    expect(H.share(result, { dropDead: true }).generatorCount).toBe(result.generatorCount);
    expect(RULES.flatMap((rule) => [...termGraphMatches(rule, result)])).toEqual([]);
    const [before, after] = [host, result].map((h) => listingOf(h).boxes);
    for (const [b, old] of origin.boxes.entries())
      if (old >= 0) expect(after[b].generator).toBe(before[old].generator);
  }, 400));

test("a matched box that others still read stays, and one that nothing reads goes", () => {
  const twice = (keep: number) =>
    build(1, (b, x) => {
      const once = b.apply(neg, x);
      return [...b.apply(neg, once), ...once].slice(0, keep);
    });
  expect(
    [1, 2].map((keep) => normalizeTermGraph(twice(keep), RULES).hypergraph.generatorCount),
  ).toEqual([0, 1]);
});

test("a step that changes nothing is no step, and bounds stop one that never ends", () => {
  const commute = graphRule(
    "commute",
    H.singleton(add),
    H.compose(H.symmetry(1, 1), H.singleton(add)),
  );
  expect(normalizeTermGraph(H.compose(H.spider(1, 2), H.singleton(add)), [commute])).toMatchObject({
    steps: 0,
    done: true,
  });
  expect(normalizeTermGraph(H.singleton(add), [commute], { maxSteps: 9 })).toMatchObject({
    steps: 9,
    done: false,
  });
  expect(normalizeTermGraph(H.singleton(add), [commute], { maxSearch: 9 }).done).toBe(false);
});

test("impure boxes stay apart, and faulty rules are named", () => {
  const coin = generator("coin", 0, 1);
  const host = build(0, (b) => b.apply(sub, [...b.apply(coin), ...b.apply(coin)]));
  expect([[], [coin]].map((impure) => normalizeTermGraph(host, RULES, { impure }).steps)).toEqual([
    1, 0,
  ]);
  const run = (lhs, rhs) => () => normalizeTermGraph(host, [graphRule("odd", lhs, rhs)]);
  expectError(
    run(H.singleton(coin), () => H.identity(1)),
    "TYPE_MISMATCH",
    '"odd"',
  );
  expectError(run(H.spider(2, 1), H.singleton(add)), "NOT_TERM_GRAPH", '"odd"');
  expectError(
    run(
      build(1, (b) => b.apply(coin)),
      H.identity(1),
    ),
    "INVALID_ARGUMENT",
    '"odd"',
  );
});

function tiny(random: Random, wires: number, boxes: number, ports: number): Plain {
  const wire = () => random.below(wires);
  const side = () => random.list(random.below(ports + 1), wire);
  return plain({
    wires,
    boxes: random.list(boxes, () => ({ generator: neg, inputs: [wire()], outputs: [wire()] })),
    inputs: side(),
    outputs: side(),
  });
}

/** Gives each box a name of its own, so that a form also says which box is which. */
const tagged = (l: Plain, names: number[]): Plain => ({
  ...l,
  boxes: l.boxes.map((box, b) => ({ ...box, generator: generator("neg", 1, 1, names[b]) })),
});

/** By the definition: every context over the host that makes the square commute, and whose pushout is the host. */
function bruteComplements(lhs: Plain, host: Plain, { boxes, wires }): Set<string> {
  const rest = [...host.boxes.keys()].filter((b) => !boxes.includes(b));
  const hole = [...lhs.outputs, ...lhs.inputs];
  const over = [
    ...hole.map((w) => wires[w]),
    ...host.inputs,
    ...host.outputs,
    ...rest.flatMap((b) => [...host.boxes[b].inputs, ...host.boxes[b].outputs]),
  ];
  const forms = new Set<string>();
  // Each end goes to one of the numbered pieces of its wire. A wire that is not matched is there even if it has no end.
  let choices: string[][] = [[]];
  for (const w of over) {
    const used = (choice: string[]) =>
      new Set(choice.filter((piece) => piece.startsWith(`${w}.`))).size;
    choices = choices.flatMap((choice) =>
      Array.from({ length: used(choice) + 1 }, (_, k) => [...choice, `${w}.${k}`]),
    );
  }
  for (const choice of choices) {
    const pieces = [
      ...new Set([
        ...choice,
        ...[...host.wires.keys()].filter((w) => !wires.includes(w)).map((w) => `${w}.0`),
      ]),
    ];
    const ends = choice.map((piece) => pieces.indexOf(piece));
    const [places, inputs, outputs] = [hole, host.inputs, host.outputs].map(({ length }) =>
      ends.splice(0, length),
    );
    const context = plain({
      wires: pieces.length,
      boxes: rest.map(() => ({
        generator: neg,
        inputs: ends.splice(0, 1),
        outputs: ends.splice(0, 1),
      })),
      inputs: [...inputs, ...places.slice(0, lhs.outputs.length)],
      outputs: [...outputs, ...places.slice(lhs.outputs.length)],
    });
    // The pushout maps onto the host, and is the host just if it has as many wires.
    if (
      glued(
        context,
        lhs,
        places.map((piece, i) => [piece, hole[i]]),
      ).wires.length === host.wires.length
    )
      forms.add(bruteForm(tagged(context, rest)));
  }
  return forms;
}

test("modulo Frobenius, matches and pushout complements are those of brute force", () => {
  let several = 0;
  forAll((random) => {
    const [lhs, host] = [
      tiny(random, 1 + random.below(2), random.below(2), 2),
      tiny(random, 1 + random.below(3), random.below(3), 1),
    ];
    if (lhs.inputs.length + lhs.outputs.length > 3) return;
    const rule = graphRule("same", hypergraph(lhs), hypergraph(lhs));
    const maps = bruteMaps(lhs, host).flatMap(({ boxes, wires: forced }) =>
      allLists(lhs.wires.length, host.wires.length)
        .filter((wires) => forced.every((w, i) => w < 0 || w === wires[i]))
        .map((wires) => ({ boxes, wires })),
    );
    const found = [...frobeniusMatches(rule, hypergraph(host))];
    expect(keys(found)).toEqual(
      keys(maps.filter((map) => bruteComplements(lhs, host, map).size > 0)),
    );
    for (const match of found) {
      const rest = [...host.boxes.keys()].filter((b) => !match.boxes.includes(b));
      const forms = Array.from(pushoutComplements(match), (context) =>
        bruteForm(tagged(plain(listingOf(context)), rest)),
      );
      expect(forms.sort()).toEqual([...bruteComplements(lhs, host, match)].sort());
      for (const result of frobeniusRewrites(match))
        expect(H.equivalent(result, match.host)).toBe(true);
      if (forms.length > 1) several++;
    }
  }, 150);
  expect(several).toBeGreaterThan(20);
});

test("complements come lazily, and boxes are never identified", () => {
  const insert = graphRule("insert", H.identity(1), H.singleton(neg));
  const [match] = frobeniusMatches(insert, H.spider(40, 40));
  const [loop, cut] = frobeniusRewrites(match);
  expect([loop.wireCount, cut.wireCount]).toEqual([1, 2]);
  const two = H.tensor(H.singleton(neg), H.singleton(neg));
  expect([...frobeniusMatches(graphRule("two", two, two), H.singleton(neg))]).toEqual([]);
  expectError(() => pushoutComplements({ ...match, wires: [5] }), "INVALID_ARGUMENT", '"insert"');
});

test("a right side that contains the left one reads the old box, and makes no cycle", () => {
  const once = H.singleton(neg);
  const thrice = H.compose(once, once, once);
  const [match] = termGraphMatches(graphRule("grow", once, thrice), once);
  expect(H.equivalent(applyTermGraphMatch(match), thrice)).toBe(true);
});

test("a coin that others read is not tossed again", () => {
  const coin = generator("coin", 0, 1);
  const flip = graphRule("flip", H.compose(H.singleton(coin), H.singleton(neg)), H.singleton(coin));
  const host = (outputs: number) =>
    build(0, (b) => {
      const toss = b.apply(coin);
      return [...b.apply(neg, toss), ...toss].slice(0, outputs);
    });
  expect(
    [1, 2].map((outputs) => normalizeTermGraph(host(outputs), [flip], { impure: [coin] }).steps),
  ).toEqual([1, 0]);
});
