import * as har from "@harpstring/har";
import { parseTerm, toHar } from "@harpstring/syntax";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import {
  expectEquivalent,
  fromGraph,
  randomGraph,
  shuffled,
} from "../../har/test/support/diagrams.js";
import {
  applyMatch,
  checkProofs,
  computedRule,
  edit,
  matches,
  normalize,
  rule,
} from "../src/index.js";
import { signature } from "./support.js";

const { boxesOf, generator, singleton, viewOf } = har;
const diagram = (text: string) => toHar(parseTerm(text, signature));
const u = (value: number) => singleton(generator("u", 0, 1, value));
const fold = computedRule("fold", diagram("u * u ; m"), ([a, b]) =>
  u(Number(a.data) - Number(b.data)),
);
const RULES = [
  fold,
  computedRule("copy", diagram("u ; n"), ([{ data }]) =>
    har.tensor(u(Number(data)), u(Number(data))),
  ),
  computedRule("even", diagram("u ; f"), ([{ data }]) =>
    Number(data) % 2 ? null : u(Number(data) + 1),
  ),
  rule("cancel", diagram("g ; g"), diagram("id")),
  rule("zero", diagram("id * u(0) ; m"), diagram("id")),
];
const MEANINGS = {
  u: (_, g) => [g.data],
  m: ([x, y]) => [x - y],
  n: ([x]) => [x, x],
  f: ([x]) => [x + 1],
  g: ([x]) => [0 - x],
  v: () => [],
  s: () => [],
};

function randomHost(random: Random): har.Har {
  const graph = randomGraph(random, { signature, dom: random.below(3), boxes: random.below(40) });
  for (const box of graph.boxes)
    if (box.generator.name === "u") box.generator = generator("u", 0, 1, random.below(3));
  return shuffled(random, fromGraph(graph));
}
const valuesOf = (f: har.Har) => har.evaluate(f, [17, 29].slice(0, f.arity), MEANINGS);

/** `origin` is one to one, keeps labels, and keeps a surviving box's surviving wires at their ports. */
function expectOrigins(host: har.Har, result: har.Har, origin: ArrayLike<number>): void {
  const [before, after] = [viewOf(host), viewOf(result)];
  const kept = Array.from(origin).filter((node) => node >= 0);
  expect([origin.length, new Set(kept).size]).toEqual([result.size, kept.length]);
  for (let node = 0; node < result.size; node++) {
    if (origin[node] < 0) continue;
    if (after.isBox(node))
      expect(after.box(node).generator).toBe(before.box(origin[node]).generator);
    else expect(after.sort(node)).toBe(before.sort(origin[node]));
  }
}

test("normalising keeps the values, and leaves no match that a rule would take", () =>
  forAll((random) => {
    const host = randomHost(random);
    const { diagram: result, origin, done } = normalize(host, RULES, { track: true });
    har.validate(result);
    expect([done, valuesOf(result)]).toEqual([true, valuesOf(host)]);
    expect(RULES.flatMap((r) => [...matches(r, result)])).toEqual([]);
    expectOrigins(host, result, origin);
  }));

test("one step keeps every node outside the match, joined as it was", () =>
  forAll((random) => {
    const host = randomHost(random);
    for (const match of RULES.slice(0, 3).flatMap((r) => [...matches(r, host)])) {
      const { diagram: result, origin } = applyMatch(match, { track: true });
      expectOrigins(host, result, origin);
      const old = (wires: number[]) => wires.map((w) => origin[w]);
      const survivors = [...boxesOf(result)].filter(({ node }) => origin[node] >= 0);
      const byNode = (boxes) => boxes.sort((a, b) => a.node - b.node);
      expect(
        byNode(
          survivors.map((box) => ({
            ...box,
            node: origin[box.node],
            inputs: old(box.inputs),
            outputs: old(box.outputs),
          })),
        ),
      ).toEqual(byNode([...boxesOf(host)].filter(({ node }) => !match.nodes.includes(node))));
    }
  }));

test("joined wires count as the older, and a cut wire as its first half", () => {
  const origins = (text: string, r) => [
    ...applyMatch([...matches(r, diagram(text))][0], { track: true }).origin,
  ];
  expect(origins("g ; g", RULES[3])).toEqual([0]);
  expect(origins("id", rule("cut", diagram("id"), diagram("f")))).toEqual([0, -1, -1]);
  expect([...normalize(diagram("f"), RULES, { track: true }).origin]).toEqual([0, 1, 2]);
  expect(normalize(diagram("g ; g"), RULES)).not.toHaveProperty("origin");
});

test("a plain rule needs equal data; a computed one any, of the right type", () => {
  const host = har.tensor(diagram("u(1) * u(2) * u"), singleton(generator("u", 0, ["A"], 1.5)));
  const count = (r) => [...matches(r, host)].length;
  expect(["u(1)", "u", "u(7)"].map((text) => count(rule(text, diagram(text), u(0))))).toEqual([
    1, 1, 0,
  ]);
  expect(["u(7)", "u"].map((text) => count(computedRule(text, diagram(text), () => u(0))))).toEqual(
    [3, 3],
  );
  expect(
    count(computedRule("typed", singleton(generator("u", 0, ["A"])), ([g]) => singleton(g))),
  ).toBe(1);
});

test("rules are tried in order, whether or not they look at data", () => {
  const exact = rule("exact", diagram("f(1)"), diagram("g(1)"));
  const any = computedRule("any", diagram("f"), () => diagram("g(2)"));
  expectEquivalent(normalize(diagram("f(1) ; f(5)"), [exact, any]).diagram, diagram("g(1) ; g(2)"));
  expectEquivalent(normalize(diagram("f(1) ; f(5)"), [any, exact]).diagram, diagram("g(2) ; g(2)"));
});

test.each([
  ["connected", "f ; f", "f(1) ; g ; g ; f(2) ; f(3) ; g ; g", ["2,3", "1,2"]],
  ["disconnected", "f * f", "(f(1) ; g ; g) * (g ; g ; f(2))", ["1,2", "2,1"]],
])(
  "a declined %s match is offered once, however much changes around it",
  (_, lhs, host, offers) => {
    const seen: string[] = [];
    const never = computedRule("never", diagram(lhs), (found) => {
      seen.push(found.map(({ data }) => data).join());
      return null;
    });
    expect(normalize(diagram(host), [never, RULES[3]]).done).toBe(true);
    expect(seen.sort()).toEqual(offers.sort());
  },
);

test("a declined match is offered again when a box of it is replaced", () => {
  const onlyEven = computedRule("stop", diagram("u ; v"), ([{ data }]) =>
    data === 0 ? diagram("id0") : null,
  );
  const down = computedRule("down", diagram("u"), ([{ data }]) =>
    data ? u(Number(data) - 1) : null,
  );
  expect(normalize(diagram("u(5) ; v"), [onlyEven, down])).toMatchObject({
    steps: 6,
    diagram: { size: 0 },
  });
});

test("a wrong right side is an error that names the rule", () => {
  const giving = (rhs) => () =>
    normalize(diagram("f"), [computedRule("odd", diagram("f"), () => rhs)]);
  expectError(giving(diagram("m")), "TYPE_MISMATCH", '"odd"');
  expectError(giving(undefined), "INVALID_ARGUMENT", '"odd"', "null");
  expectError(giving(signature[0]), "INVALID_ARGUMENT", '"odd"', "singleton");
});

test("an editor's steps are those of `applyMatch`, and its numbers last", () =>
  forAll((random) => {
    const editor = edit(randomHost(random));
    const rules = [
      ...RULES,
      rule("pair", diagram("f * g"), diagram("sw ; g * f ; sw")),
      rule("cut", diagram("id"), diagram("g ; g")),
    ];
    for (let step = 0; step < 6; step++) {
      const { diagram: host, nodes } = editor.snapshot();
      expectEquivalent(har.fromBoxes(editor).diagram, host);
      const r = random.pick(rules);
      const expected = [...matches(r, host)];
      const keys = expected.map((match) => Array.from(match.nodes, (node) => nodes[node]));
      const listed = (found) => Array.from(found, (match: { nodes }) => `${match.nodes}`).sort();
      expect(listed(editor.matches(r))).toEqual(keys.map(String).sort());
      if (expected.length === 0) continue;
      const i = random.below(expected.length);
      const node = random.pick(keys[i]);
      expect(listed(editor.matchesAt(r, node))).toEqual(
        keys
          .filter((key) => key.includes(node))
          .map(String)
          .sort(),
      );

      const { removed, added } = editor.apply({ rule: r, nodes: keys[i] });
      const after = editor.snapshot();
      expectEquivalent(after.diagram, applyMatch(expected[i]));
      expect([...after.nodes].sort()).toEqual(
        [...nodes.filter((id) => !removed.includes(id)), ...added].sort(),
      );
      expect(added.filter((id) => nodes.includes(id))).toEqual([]);
    }
  }));

test("an editor applies matches as it lists them, refuses stale ones, and outlives an error", () => {
  const editor = edit(diagram("g ; g ; g ; g ; g ; g ; g ; f"));
  const early = [...editor.matches(RULES[3])];
  editor.apply(early[0]);
  expectError(() => editor.apply(early[1]), "INVALID_ARGUMENT", "no longer");
  editor.apply(early[2]);
  expectError(() => editor.box(1), "OUT_OF_RANGE", "removed");
  const wrong = computedRule("wrong", diagram("g"), () => diagram("m"));
  expectError(() => [...editor.matches(wrong)], "TYPE_MISMATCH");
  for (const match of editor.matches(RULES[3])) editor.apply(match);
  expectEquivalent(editor.snapshot().diagram, diagram("g ; f"));
});

test("proof files have data too", () => {
  const { errors, lemmas } = checkProofs(`
    gen c : 0 -> 1   gen s : 1 -> 1   gen dup("A") : A -> A * A
    rule next : c(1) ; s = c(2)
    rewrite right : (c(1) ; s) * dup("A") = c(2) * dup("A") by next
    rewrite wrong : c(3) ; s = c(2) by next
    gen c(1) : 1 -> 1`);
  expect(lemmas.map(({ status }) => status)).toEqual(["proved", "unproved"]);
  expect(errors).toMatchObject([{ code: "TYPE_MISMATCH", line: 6 }]);
});

test.each([
  ["id", "g * id", "g", "f", 3],
  ["f * f", "f * f * f * s", "s", "id0", 6],
])(
  "a listing of %s neither repeats nor skips a match when a step comes in between",
  (lhs, host, from, to, count) => {
    const editor = edit(diagram(host));
    const listed: string[] = [];
    for (const { nodes } of editor.matches(rule("listed", diagram(lhs), diagram(lhs)))) {
      if (listed.push(`${nodes}`) === 1)
        editor.apply([...editor.matches(rule("other", diagram(from), diagram(to)))][0]);
    }
    expect([listed.length, new Set(listed).size]).toEqual([count, count]);
  },
);

test("an editor refuses a step that would make two generators clash, and a node that is no number", () => {
  const editor = edit(diagram("f(1) * s"));
  const [match] = editor.matches(rule("clash", diagram("s"), singleton(generator("f", 0, 0, 1))));
  expectError(() => editor.apply(match), "LABEL_CLASH", '"clash"');
  expectEquivalent(editor.snapshot().diagram, diagram("f(1) * s"));
  expectError(() => editor.box(undefined), "OUT_OF_RANGE");
});
