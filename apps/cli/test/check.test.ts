import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "harpstring-check-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const HEAD = "gen p : 1 -> 1 gen q : 1 -> 1 rule pp : p ; p = p";
writeFileSync(join(cwd, "assumes.chyp"), `${HEAD} def q = p rewrite qp : q = p by simp()`);
writeFileSync(join(cwd, "faulty.chyp"), `${HEAD}\n\n\n\nrewrite bad : p = q`);

/** Checks a file of these lines. */
function check(lines: string[], ...flags: string[]) {
  writeFileSync(join(cwd, "a.chyp"), lines.join("\n"));
  const { status, stdout } = spawnSync(process.execPath, [MAIN, "check", "a.chyp", ...flags], {
    cwd,
    encoding: "utf8",
  });
  return { status, stdout, lines: stdout.trimEnd().split("\n") };
}

test("each lemma's axioms are named", () => {
  expect(
    check([HEAD, "def d = p ; p", "rewrite a : d = p by simp(pp)", "rewrite b : p = p"]),
  ).toMatchObject({
    status: 0,
    lines: [
      "a assumes pp",
      "a.chyp: all proved (2 of 2 steps valid, 2 of 2 lemmas proved, 0 errors)",
    ],
  });
});

test("the verdict names a def that acted as an axiom", () => {
  const text = ["import assumes", "rewrite a : q ; p = p ; p by qp = p by pp"];
  expect(check(text)).toMatchObject({
    status: 0,
    lines: [
      "a assumes pp, q_def",
      expect.stringContaining("q_def is an axiom"),
      expect.stringContaining("a.chyp: all proved, assuming q_def ("),
    ],
  });
  expect(JSON.parse(check(text, "--json").stdout).lemmas[1].axioms).toEqual(["pp", "q_def"]);
});

test.each([
  [[], ""],
  [[HEAD], ""],
  [[HEAD, "rewrite t : p ; p"], " (no step in t)"],
  [["import assumes"], " (its imports hold, assuming q_def)"],
])("%j has nothing to prove", (text, note) => {
  const { status, lines } = check(text);
  expect([status, lines.at(-1)]).toEqual([0, `a.chyp: nothing to prove${note}`]);
  expect(JSON.parse(check(text, "--json").stdout).proved).toBe(true);
});

test("a theorem with no step is something to prove", () => {
  expect(check([HEAD, "theorem t : p ; p = p proof apply pp qed"]).stdout).toMatch("all proved");
});

test("a typo is reported once, with none of its later uses", () => {
  const { status, lines } = check([
    HEAD,
    "rewrite a : p ; p = p by ppp",
    "rewrite b : p ; p = p by a",
    "rewrite c : p ; p = p by ppp",
  ]);
  expect([status, ...lines.filter((line) => !line.startsWith(" "))]).toEqual([
    1,
    'a.chyp:2:26: There is no rule "ppp" at this point. Did you mean "pp"?',
    "a.chyp: not all proved (1 of 3 steps valid, 0 of 3 lemmas proved, 1 error)",
  ]);
});

test("faults come in line order, after those of imports, with the goal that simp leaves", () => {
  const { lines } = check([
    "import faulty",
    "theorem t : p ; p = q proof apply simp(pp) qed",
    "rewrite a : q = p ; p by simp(pp)",
    "let x = nothing",
  ]);
  expect(lines.flatMap((line) => /^\w+\.chyp:\d+|goal that is left.*/.exec(line) ?? [])).toEqual([
    "faulty.chyp:5",
    "a.chyp:2",
    "goal that is left: p = q",
    "a.chyp:3",
    "goal that is left: q = p",
    "a.chyp:4",
  ]);
});
