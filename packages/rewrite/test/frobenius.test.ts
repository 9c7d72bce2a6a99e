import { expect, test } from "vitest";
import { checkProofs } from "../src/index.js";

const GENERATORS =
  "gen m : 2 -> 1  gen u : 0 -> 1  gen n : 1 -> 2  gen v : 1 -> 0  gen f : 1 -> 1  gen g : 1 -> 1";
const declared = (text: string) =>
  checkProofs(`${GENERATORS}\nfrobenius green : m, u, n, v\n${text}`);

test.each([
  ["n ; m = id", true],
  ["sw ; m = m", true],
  ["n * id ; id * m = m ; n", true],
  ["u * id ; n * id ; id * m ; id * v = id", true],
  ["u ; v = id0", false],
  ["m ; n = id * id", false],
  ["n ; f * id = f ; n", false],
])("%s holds by refl: %s", (equation, holds) => {
  const { lemmas, errors } = declared(`rewrite law : ${equation}`);
  expect([errors, lemmas[0].status]).toEqual([[], holds ? "proved" : "unproved"]);
  if (holds) expect(lemmas[0].axioms).toEqual(["green"]);
  expect(checkProofs(`${GENERATORS} rewrite law : ${equation}`).proved).toBe(false);
});

test("rules, simp, theorems and holes all see through spiders, and only what needs the laws assumes them", () => {
  const { lemmas, steps, errors } = declared(`
    rule r : f ; f = g
    rewrite plain : f ; f ; n = g ; n by r
    rewrite through : f ; n ; m ; f = n ; g * v by r
    rewrite many : f ; n ; m ; f ; f ; n ; m ; f = g ; g by simp(r)
    theorem bent : (u ; n) * id ; id * (f ; n ; m ; f) * id ; id * (m ; v) = (u ; n) * id ; id * g * id ; id * (m ; v)
    proof apply r qed
    rewrite named : n ; m = id by green
    rewrite tapped : f ; n ; f * id = g ; n by r
    rewrite hole : f ; n ; m ; f = ? by r`);
  expect(errors).toEqual([]);
  expect(lemmas.map(({ status, axioms }) => status === "proved" && axioms.join())).toEqual([
    "r",
    "green,r",
    "green,r",
    "green,r",
    "green",
    false,
    false,
  ]);
  expect(steps.at(-1).candidates).toEqual(["g"]);
});

test("wires of a sort with no algebra still cannot run backwards", () => {
  const text = (sort: string) => `
    gen m : ${sort} * ${sort} -> ${sort}  gen u : 0 -> ${sort}  gen n : ${sort} -> ${sort} * ${sort}  gen v : ${sort} -> 0
    frobenius algebra : m, u, n, v
    gen f : B -> B  gen g : B -> B  gen h : B -> B  gen p : B -> B  gen q : B -> B
    rule r : f * g = p * q
    rewrite around : f ; h ; g = p ; h ; q by r`;
  expect(["A", "B"].map((sort) => checkProofs(text(sort)).proved)).toEqual([false, true]);
});

test("a wrong declaration is refused, and assumes nothing", () => {
  const codes = (text: string) =>
    checkProofs(`${GENERATORS}\n${text}`).errors.map(({ code }) => code);
  expect(codes("frobenius a : m, u, n, f")).toEqual(["TYPE_MISMATCH"]);
  expect(codes("frobenius a : sw ; m, u, n, v")).toEqual(["TYPE_MISMATCH"]);
  expect(codes("frobenius a : m, u, n")).toEqual(["SYNTAX_ERROR"]);
  expect(codes("gen k : 2 -> 1  frobenius a : m, u, n, v  frobenius b : k, u, n, v")).toEqual([
    "UNSUPPORTED",
  ]);
  expect(
    checkProofs(`${GENERATORS} rewrite early : n ; m = id  frobenius a : m, u, n, v`).proved,
  ).toBe(false);
});

test("frobenius is still a name like any other", () => {
  const text =
    "gen frobenius : 1 -> 1  rule frobenius : frobenius = id  rewrite r : frobenius = id by frobenius  rewrite s : id = frobenius by -frobenius";
  expect(checkProofs(text).proved).toBe(true);
});

test("simp stops where the sides meet, even if its fused rule would go on for ever", () => {
  const { proved, errors } = declared(
    "rule h : f ; n = n ; f * f  rewrite x : f ; n ; m ; n = n ; f * f by simp(h)",
  );
  expect([proved, errors]).toEqual([true, []]);
  const chain = Array(600).fill("f ; n ; m").join(" ; ");
  expect(
    declared(`rule inv : f ; f = id  rewrite x : ${chain} = id by simp(inv)`).steps[0].reason,
  ).toContain("bound");
});
