import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { entriesOf, LIBRARIES, manifestOf, ROOT } from "../workspace.js";
import { brokenLinks } from "./links.js";

const scratch = mkdtempSync(join(tmpdir(), "harpstring-install-"));
afterAll(() => rmSync(scratch, { recursive: true }));

// A user's shell has none of the settings that pnpm gives its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cafile|proxy|https_proxy)$)|pnpm_|NODE_(PATH|ENV)$)/i.test(name),
  ),
);
function run(cwd: string, program: string, ...args: string[]): string {
  try {
    return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const FOLDERS = [...LIBRARIES.map((library) => `packages/${library}`), "apps/cli"];
const tarball = (folder: string) => join(scratch, `${basename(folder)}.tgz`);
beforeAll(() => {
  for (const folder of FOLDERS)
    run(
      join(ROOT, folder),
      "npx",
      "--yes",
      manifestOf(".").packageManager,
      "pack",
      "--out",
      tarball(folder),
    );
});

/** A package, and all of ours that it needs. */
function closure(folder: string): string[] {
  const ours = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) =>
    name.startsWith("@harpstring/"),
  );
  return [...new Set([folder, ...ours.flatMap((name) => closure(`packages/${basename(name)}`))])];
}

function project(name: string, ...packages: string[]): string {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  run(cwd, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return cwd;
}

/** Each entry point has the same exports through `import` and `require`, and types that compile through both. */
function expectUsable(cwd: string, specifiers: string[]) {
  for (const specifier of specifiers) {
    const names = `console.log(Object.keys(m).sort().join())`;
    const imported = run(
      cwd,
      "node",
      "--input-type=module",
      "-e",
      `import * as m from "${specifier}"; ${names}`,
    );
    expect(imported.trim()).not.toBe("");
    expect(run(cwd, "node", "-e", `const m = require("${specifier}"); ${names}`)).toBe(imported);
  }
  const source = specifiers
    .map((specifier, i) => `export * as m${i} from "${specifier}";`)
    .join("\n");
  for (const file of ["use.mts", "use.cts"]) writeFileSync(join(cwd, file), source);
  run(
    cwd,
    join(ROOT, "node_modules/.bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "node16",
    "--lib",
    "es2022",
    "use.mts",
    "use.cts",
  );
}

/** Every value crosses between the `import` copy and the `require` copy of the libraries. */
const mixing = (scope: string) => `
  import { createRequire } from "node:module";
  const require = createRequire(process.cwd() + "/");
  const names = ["har", "har/algebraic", "syntax", "circuits", "circuits/node", "rewrite", "draw"];
  const copies = [await Promise.all(names.map((name) => import("${scope}/" + name))), names.map((name) => require("${scope}/" + name))];
  for (const [a, b] of [copies, copies.toReversed()]) {
    const [[har, , syntax, circuits], [har2, algebraic, syntax2, circuits2, threads, rewrite, draw]] = [a, b];
    const not = algebraic.compose(har.singleton(circuits2.NOT), har2.singleton(circuits.NOT));
    const f = syntax.toHar(syntax2.par(syntax.embed(not), syntax.fromHar(circuits2.adder(1))));
    const { diagram } = rewrite.normalize(f, circuits.booleanRules());
    const words = await threads.compileParallelSimulator(diagram, { threads: 2 }).run(new Uint32Array(4 * 128).fill(1), 128);
    console.log(diagram.generatorCount, circuits.simulate(diagram, [1, 1, 1, 0]).join(""), words.at(-1), (await draw.toSvg(diagram)).slice(0, 4));
  }`;

function expectWhole(cwd: string, scope: string) {
  expect(run(cwd, "node", "--input-type=module", "-e", mixing(scope))).toBe(
    "9 101 1 <svg\n".repeat(2),
  );
  const optimizing = `require("${scope}/logic").optimize(require("${scope}/circuits").adder(4), { cost: "ands" })`;
  expect(
    run(cwd, "node", "-e", `${optimizing}.then(({ after }) => console.log(String(after.ands)))`),
  ).toBe("4\n");
  writeFileSync(join(cwd, "not.aag"), "aag 1 1 0 1 0\n2\n3\n");
  expect(
    run(cwd, "node_modules/.bin/harpstring", "draw", "not.aag", "-o", "-", "--to", "svg"),
  ).toContain(">NOT<");
}

/** The example of an installed README prints what its comments say. */
function expectExampleRuns(cwd: string, readme: string, scope: string) {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(cwd, "node_modules", readme), "utf8"));
  const promised = [...code.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, line]) => line);
  const program = code.replaceAll('"@harpstring/', `"${scope}/`);
  const printed = run(cwd, "node", "--input-type=module", "-e", program);
  expect(stripVTControlCharacters(printed).trimEnd().split("\n")).toEqual(promised);
}

test.each(FOLDERS)("the tarball of %s is well formed", (folder) => {
  expect(Object.keys(manifestOf(folder))).toEqual(
    expect.arrayContaining([
      "description",
      "license",
      "files",
      "exports",
      "engines",
      "sideEffects",
    ]),
  );
  expect(run(scratch, "tar", "tzf", tarball(folder))).toMatch(
    /^(?=[\s\S]*LICENSE)(?=[\s\S]*README)/,
  );
  run(scratch, join(ROOT, "checks/node_modules/.bin/publint"), "run", "--strict", tarball(folder));
  run(
    scratch,
    join(ROOT, "checks/node_modules/.bin/attw"),
    "--no-definitely-typed",
    tarball(folder),
  );
});

test.each(LIBRARIES)("%s works with only its own dependencies", (library) => {
  const cwd = project(library, ...closure(`packages/${library}`).map(tarball));
  expectUsable(
    cwd,
    entriesOf(library).map((entry) => `@harpstring/${entry}`),
  );
  expectExampleRuns(cwd, `@harpstring/${library}/README.md`, "@harpstring");
});

test.each(FOLDERS)("the links in the tarball of %s lead to files in it", (folder) => {
  const cwd = mkdtempSync(join(scratch, "unpacked-"));
  run(cwd, "tar", "xzf", tarball(folder));
  expect(brokenLinks(join(cwd, "package"))).toEqual([]);
});

test("the command works from its tarball, and values cross between entry points", () => {
  expectWhole(project("cli", ...closure("apps/cli").map(tarball)), "@harpstring");
});

test("drawing and parallel simulation work under Jest's default mode", () => {
  const cwd = project("jest", "jest@29", ...closure("apps/cli").map(tarball));
  writeFileSync(
    join(cwd, "use.test.js"),
    `const { halfAdder } = require("@harpstring/circuits");
    test("draws", async () => expect(await require("@harpstring/draw").toSvg(halfAdder())).toContain(">XOR<"));
    test("simulates", async () => {
      const simulator = require("@harpstring/circuits/node").compileParallelSimulator(halfAdder(), { threads: 2 });
      expect((await simulator.run(new Uint32Array(256).fill(5), 128)).at(-1)).toBe(5);
      await simulator.close();
    });`,
  );
  expect(JSON.parse(run(cwd, "node_modules/.bin/jest", "--json")).numPassedTests).toBe(2);
});

describe("the last commit, installed from git,", () => {
  let cwd: string;
  let printed: string;
  beforeAll(() => {
    cwd = project("git");
    printed = run(
      cwd,
      "sh",
      "-c",
      `npm install --no-audit --foreground-scripts "git+file://${ROOT}" 2>&1`,
    );
  });

  test("says what it builds, where npm is asked to show that", () => {
    expect(printed.match(/(?<=harpstring: building )\w+/g)?.sort()).toEqual(
      FOLDERS.map((folder) => basename(folder)).sort(),
    );
  });

  test("has the command, and the libraries as subpaths", () => {
    expectUsable(
      cwd,
      LIBRARIES.flatMap(entriesOf).map((entry) => `harpstring/${entry}`),
    );
    expectWhole(cwd, "harpstring");
  });

  test.each(LIBRARIES)("runs the example of %s", (library) =>
    expectExampleRuns(cwd, `harpstring/packages/${library}/README.md`, "harpstring"),
  );

  test("has all that its README and manual link to; `files` in package.json mends that", () => {
    expect(brokenLinks(join(cwd, "node_modules/harpstring"))).toEqual([]);
  });
});

test("an install from git fetches only the tools that build it, in the versions that are tested", () => {
  const tools = ["@types/node", "assemblyscript", "esbuild", "typescript"];
  expect(manifestOf(".").devDependencies).toEqual(
    Object.fromEntries(tools.map((name) => [name, manifestOf(`node_modules/${name}`).version])),
  );
});

test("changeset version gives the packages their next version and a changelog", () => {
  const cwd = join(scratch, "clone");
  run(scratch, "git", "clone", "--quiet", ROOT, cwd);
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
  writeFileSync(
    join(cwd, ".changeset/probe.md"),
    '---\n"@harpstring/har": patch\n---\n\nA probe.\n',
  );
  run(cwd, "node_modules/.bin/changeset", "version");
  expect(JSON.parse(readFileSync(join(cwd, "packages/har/package.json"), "utf8")).version).not.toBe(
    manifestOf("packages/har").version,
  );
  expect(readFileSync(join(cwd, "packages/har/CHANGELOG.md"), "utf8")).toContain("A probe.");
});
