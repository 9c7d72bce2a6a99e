import {
  composeAll,
  equivalent,
  generator,
  generatorCounts,
  type Har,
  identity,
  tensor,
  tensorAll,
  validate,
} from "@harpstring/har";
import { parseTerm, toHar } from "@harpstring/syntax";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { expectEquivalent, randomDiagram } from "../../har/test/support/diagrams.js";
import { applyMatch, matches, normalize, rule } from "../src/index.js";
import { chain, diagram, equation, row, signature } from "./support.js";

const POOL = [
  "f ; f = id",
  "g ; f = f ; g",
  "u * id ; m = id",
  "n ; v * id = id",
  "m * id ; m = id * m ; m",
  "n * id ; id * m = m ; n",
  "m ; n = sw",
  "m ; v = v * v",
  "f = v ; u",
  "f * g = m ; n",
  "f * g = sw",
  "g * id = m ; n",
  "u * v = id",
  "s * s = s",
  "s * (f ; g) = id",
].map(equation);

test("each step is a true rewrite, and `done` means that nothing matches", () =>
  forAll((random) => {
    const rules = random.list(1 + random.below(4), () => random.pick(POOL));
    const host = randomDiagram(random, { signature, boxes: random.below(30) });
    let before: Har = host;
    for (let maxSteps = 0; maxSteps < 12; maxSteps++) {
      const {
        diagram: after,
        steps,
        done,
        trace,
      } = normalize(host, rules, { maxSteps, trace: true });
      validate(after);
      expect(steps).toBe(maxSteps);
      expect(done).toBe(rules.every((r) => [...matches(r, after)].length === 0));
      if (steps > 0) {
        expect(trace.at(-1).generatorCount).toBe(after.generatorCount);
        expect(
          [...matches(trace.at(-1).rule, before)].some((match) =>
            equivalent(applyMatch(match), after),
          ),
        ).toBe(true);
      }
      if (done) break;
      before = after;
    }
  }, 300));

test("long runs that need the convexity check leave a valid normal form", () =>
  forAll((random) => {
    const rules = random.list(2 + random.below(5), () => random.pick(POOL));
    const { diagram: result, done } = normalize(
      randomDiagram(random, { signature, dom: 4, boxes: 200 }),
      rules,
      { maxSteps: 1000 },
    );
    validate(result);
    expect(done).toBe(rules.every((r) => matches(r, result)[Symbol.iterator]().next().done));
  }, 300));

test("a step can free a match far away", () => {
  const { diagram: result } = normalize(
    diagram("g ; n ; m ; f ; n ; m ; g"),
    ["g * g = sw", "f = v ; u"].map(equation),
  );
  expect(generatorCounts(result).has("g")).toBe(false);
});

test("a long chain cancels to a wire, and reports its progress", () => {
  const seen: number[] = [];
  const host = composeAll(Array(2 ** 17).fill(diagram("f")));
  const result = normalize(host, [equation("f ; f = id")], {
    onProgress: ({ generatorCount }) => seen.push(generatorCount),
  });
  expect(result).toMatchObject({ steps: 2 ** 16, done: true });
  expectEquivalent(result.diagram, identity(1));
  expect(seen).toEqual([3, 2, 1, 0].map((i) => i * 2 ** 15));
});

test.each(["g * g", "(g ; g ; g ; g) * id", "id * (g ; g ; g ; g)"])(
  "the convexity check stays local, with %s between matches",
  (between) => {
    const host = composeAll(Array(30_000).fill(diagram(`n * f ; id * m ; ${between}`)));
    expect(normalize(host, [equation("n * id ; id * m = m ; n")])).toMatchObject({
      steps: 30_000,
      done: true,
    });
  },
);

test("a part of a rule that occurs nowhere is looked for once", () => {
  const apart = tensorAll(Array(50_000).fill(diagram("f * g")));
  expect(normalize(apart, [equation("f * (g ; g) = sw")]).steps).toBe(0);
});

test("rules that never end stop at the bound", () => {
  for (const text of ["f = f ; f", "id = g", "id0 = s", "f = f"]) {
    expect(normalize(diagram("f"), [equation(text)], { maxSteps: 500 })).toMatchObject({
      steps: 500,
      done: false,
    });
  }
  expectError(() => normalize(identity(1), [], { maxSteps: -1 }), "INVALID_ARGUMENT");
});

test("a step can make the sorted bare wire that a match lacked", () => {
  const sorted = [...signature, generator("a", 1, ["A"]), generator("b", ["A"], 1)];
  const [host, ...sides] = ["f * g", "f * id[A]", "(v ; u) * id[A]", "g", "a ; b"].map((text) =>
    toHar(parseTerm(text, sorted)),
  );
  const rules = [rule("beside", sides[0], sides[1]), rule("make", sides[2], sides[3])];
  expect(normalize(host, rules)).toMatchObject({ steps: 2, done: true });
});

test("a rule with no generator does not cost a sweep a step", () => {
  expect(
    normalize(diagram("f"), ["id = g", "n * id ; id * m = m ; n"].map(equation), {
      maxSteps: 100_000,
    }).steps,
  ).toBe(100_000);
});

const N = 5000;

test.each<[string, string, () => Har]>([
  [
    "f * (g ; g) = h * h",
    "past many places where it does not fit",
    () => tensorAll([row("g", N), row("f", N), row("g ; g", N)]),
  ],
  [
    "f * id[A] = g * id[A]",
    "with the only such wire last",
    () => tensor(chain("f", N), diagram("makeA ; dropA")),
  ],
  ["f * id[A] = g * id[A]", "beside a chain", () => tensor(chain("f", N), chain("onA", N))],
  ["f * id = g * id", "with one wire that will do", () => tensor(chain("f", N), diagram("u ; v"))],
  ["f * g = h * h", "along two chains", () => tensor(chain("f", N), chain("g", N))],
  [
    "f * g = h * g",
    "along two chains that are joined",
    () => composeAll([diagram("n"), tensor(chain("f", N), chain("g", N)), diagram("m")]),
  ],
  [
    "f * g = h * h",
    "past many places that a path rules out",
    () => tensor(composeAll([chain("f", N), chain("g", N)]), row("g", N)),
  ],
  ["id[A] = onA", "at the last wire", () => tensor(chain("f", N), diagram("makeA ; dropA"))],
])("%s takes linear search %s", (text, _, host) => {
  const options = { maxSteps: N, maxSearch: 80 * N };
  const { steps, searchExhausted } = normalize(host(), [equation(text)], options);
  expect([steps, searchExhausted]).toEqual([N, undefined]);
});

test("long runs of disconnected rules, which use indexes, leave a valid normal form", () => {
  const pool = [
    "f * g = h * h",
    "f * id = g * id",
    "h * (g ; g) = sw",
    "g * h * u = sw * u",
    "h * (n * id ; id * m) = id * (m ; n)",
    "f * f = m ; n",
    "m * v = v * v * (v ; u)",
    "g = v ; u",
  ].map(equation);
  forAll((random) => {
    const rules = random.list(1 + random.below(4), () => random.pick(pool));
    const host = randomDiagram(random, { signature, dom: 2, boxes: 1200 });
    const { diagram: result, done } = normalize(host, rules, { maxSteps: 3000 });
    validate(result);
    expect(done).toBe(rules.every((r) => matches(r, result)[Symbol.iterator]().next().done));
  }, 25);
});

test("a bounded search stops after some of the steps of an unbounded one", () => {
  let stopped = 0;
  forAll((random) => {
    const rules = random.list(1 + random.below(4), () => random.pick(POOL));
    const host = randomDiagram(random, { signature, boxes: random.below(40) });
    const result = normalize(host, rules, { maxSteps: 50, maxSearch: random.below(40) });
    const same = normalize(host, rules, { maxSteps: result.steps });
    expectEquivalent(result.diagram, same.diagram);
    expect(result.done).toBe(same.done && !result.searchExhausted);
    expect(same).not.toHaveProperty("searchExhausted");
    if (result.searchExhausted) stopped++;
  });
  expect(stopped).toBeGreaterThan(20);
});

test("null is no options, and a wrong argument is described", () => {
  const host = diagram("f ; f");
  expect(normalize(host, [equation("f ; f = id")], null).steps).toBe(1);
  expectError(() => normalize(host, equation("f = g") as never), "INVALID_ARGUMENT", '"lhs"');
  expectError(() => normalize(host, [], { maxSteps: {} as never }), "INVALID_ARGUMENT", "empty");
  expectError(() => normalize(host, [], { maxSearch: Number.NaN }), "INVALID_ARGUMENT", "NaN");
});
