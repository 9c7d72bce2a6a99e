import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fromJson } from "@harpstring/har";
import { checkProofs } from "@harpstring/rewrite";
import { expect, test } from "vitest";
import { ABC, YOSYS } from "../../tooling/testing/tools.js";
import { compileAsNewProject } from "../compile.js";
import { follow, newProject } from "../walkthrough.js";
import { LIBRARIES, ROOT, read, sourcesOf } from "../workspace.js";

const pagesIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".md"))
    .map((file) => join(folder, file));
const foldersIn = (folder: string) =>
  readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(folder, name));

const READMES = ["README.md", ...LIBRARIES.map((library) => `packages/${library}/README.md`)];
const PAGES = [...READMES, "CONTRIBUTING.md", ...pagesIn("docs")];
const ALL_MARKDOWN = [
  ...[".", ".changeset", "checks/released", "docs", "docs/tutorials", "examples"],
  ...["apps", "packages"].flatMap(foldersIn),
].flatMap(pagesIn);
const COMMAND = `harpstring() { "${process.execPath}" "${ROOT}apps/cli/dist/main.js" "$@"; }`;
const blocksOf = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))]
    .map(([, code]) => code)
    .join("\n");

/** Runs the code. The comment after each `console.log` is what that must print. */
function expectPrinted(code: string) {
  const promised = [...code.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, line]) => line);
  const printed = execFileSync(process.execPath, ["--input-type=module"], {
    input: code.replaceAll('"harpstring/', '"@harpstring/'),
    cwd: join(ROOT, "checks"),
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  expect(printed.trimEnd().split("\n")).toEqual(promised);
}

test.each([
  ...READMES,
  "docs/guide.md",
  "docs/applications.md",
  "docs/hypergraphs.md",
  "docs/logic.md",
  "docs/pictures.md",
  "docs/semantics.md",
  "docs/representation.md",
  "docs/proofs.md",
])("the examples of %s print what their comments say", (page) =>
  expectPrinted(blocksOf(page, "js")),
);

const DOC_COMMENT_EXAMPLES = LIBRARIES.flatMap(sourcesOf).flatMap((file) =>
  [...read(file).matchAll(/\* @example\n(.*?) *\*\//gs)].map(([, code]) => [
    file,
    code.replace(/^ *\* ?/gm, ""),
  ]),
);

test.each(DOC_COMMENT_EXAMPLES)("an example in the comments of %s prints what it says", (_, code) =>
  expectPrinted(code),
);

test("every example compiles as TypeScript under the defaults of `tsc --init`, with its constants exported", () => {
  const files = PAGES.map((page) => [
    `${page.replace(/\W/g, "-")}.ts`,
    blocksOf(page, "js")
      .replaceAll('"harpstring/', '"@harpstring/')
      .replace(/^const /gm, "export const "),
  ]);
  expect(compileAsNewProject(Object.fromEntries(files))).toBe("");
});

test("the command's example runs", () => {
  const cwd = mkdtempSync(join(tmpdir(), "harpstring-docs-"));
  const script = `${COMMAND}\n${blocksOf("apps/cli/README.md", "sh")}`;
  expect(execFileSync("bash", ["-ec", script], { cwd, encoding: "utf8" })).toContain("y = 1");
  expect(readdirSync(cwd)).toContain("nand.svg");
  rmSync(cwd, { recursive: true });
});

test.skipIf(!YOSYS || !ABC)(
  "the commands of From Verilog run, and print the table that it shows",
  () => {
    const page = "docs/from-verilog.md";
    const cwd = mkdtempSync(join(tmpdir(), "harpstring-docs-"));
    writeFileSync(join(cwd, "counter.v"), blocksOf(page, "verilog"));
    writeFileSync(join(cwd, "inputs.csv"), blocksOf(page, "csv"));
    const script = `${COMMAND}\n${blocksOf(page, "sh").replaceAll("berkeley-abc", `"${ABC}"`)}`;
    const printed = execFileSync("bash", ["-ec", script], { cwd, encoding: "utf8", stdio: "pipe" });
    expect(printed).toContain(blocksOf(page, "text"));
    expect(printed).toContain("Networks are equivalent");
    rmSync(cwd, { recursive: true });
  },
);

test("the gallery is what its script makes; `npm run gallery` mends that", () => {
  const cwd = mkdtempSync(join(tmpdir(), "harpstring-docs-"));
  cpSync(join(ROOT, "docs/gallery"), cwd, {
    recursive: true,
    filter: (path) => !path.endsWith(".svg"),
  });
  execFileSync(process.execPath, ["--import", "tsx", "tooling/gallery.ts", cwd], { cwd: ROOT });
  for (const file of readdirSync(join(ROOT, "docs/gallery")))
    expect(readFileSync(join(cwd, file), "utf8"), file).toBe(read(`docs/gallery/${file}`));
  rmSync(cwd, { recursive: true });
});

test("the example of the JSON format loads", () => {
  expect(`${fromJson(blocksOf("docs/formats.md", "json"))}`).toBe(
    "Har(2 → 1, 1 generator, 3 wires)",
  );
});

test("the examples of the command's page print what it shows", () => {
  const folder = newProject();
  cpSync(join(ROOT, "docs/gallery"), folder, { recursive: true });
  follow("docs/cli.md", folder);
});

test("the statements that Proofs shows form one file, in which all is proved", () => {
  const { errors, lemmas } = checkProofs(blocksOf("docs/proofs.md", "chyp"));
  expect(errors).toEqual([]);
  expect(lemmas.map(({ status }) => status)).toEqual(["proved", "proved", "proved"]);
});

test("each of our names in the tables for other libraries is exported from where they say", () => {
  const rows = [...read("docs/other-libraries.md").matchAll(/^\|.*\|(.*)\| `(\w+)` *\|$/gm)];
  const allRows = read("docs/other-libraries.md").match(/^\|(?!.*\| (From|-+) *\|$)/gm);
  expect(rows).toHaveLength(allRows.length);
  for (const [row, ours, library] of rows) {
    // A name stands alone in backticks, or is called.
    const names = ours.match(/(?<=`)\w+(?=`)|\w+(?=\()/g);
    expect(names, row).not.toBeNull();
    for (const name of names)
      expect(read(`checks/api/${library}.txt`), row).toMatch(
        new RegExp(`^export (function|interface|type) ${name}\\b`, "m"),
      );
  }
});

test("no line of Markdown is longer than 200 characters", () => {
  const tooLong = ALL_MARKDOWN.flatMap((page) =>
    read(page)
      .split("\n")
      .flatMap((line, i) => (line.length > 200 ? [`${page}:${i + 1}`] : [])),
  );
  expect(tooLong).toEqual([]);
});

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page: string) =>
  Array.from(
    read(page)
      .replace(/```.*?```/gs, "")
      .matchAll(/^#+ (.*)/gm),
    ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
  );

test.each(ALL_MARKDOWN)("every heading that %s links to exists", (page) => {
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*\.md)?#([^)]+)\)/g)].filter(
    ([, path, anchor]) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each([...PAGES, ...pagesIn("docs/tutorials")])("every file that %s names exists", (page) => {
  const links = [...read(page).matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, path]) =>
    join(dirname(page), path),
  );
  const paths = [...read(page).matchAll(/`(\w+\/(?:src|test)\/[\w./-]+\.ts)`/g)].map(
    ([, path]) => `packages/${path}`,
  );
  expect([...links, ...paths].filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test("the documented error codes are those that the source throws, and those of `ErrorCode`", () => {
  const codesIn = (text: string, pattern: RegExp) =>
    [...new Set([...text.matchAll(pattern)].map(([, code]) => code))].sort();
  const union = /type ErrorCode =[^;]*/.exec(read("packages/sparse/src/error.ts"))[0];
  const source = LIBRARIES.flatMap(sourcesOf).map(read).join("\n").replace(union, "");
  const thrown = codesIn(
    source,
    /"([A-Z]+(?:_[A-Z]+)+|OVERFLOW|TRUNCATED|DAMAGED|CYCLIC|UNSUPPORTED|INEXPRESSIBLE)"/g,
  ).filter((code) => !/^(FIXED|FIRST|LAST)_/.test(code));
  expect(codesIn(union, /"(\w+)"/g)).toEqual(thrown);
  expect(codesIn(read("docs/limits.md").split("## Error codes")[1], /`([A-Z_]+)`/g)).toEqual(
    thrown,
  );
});
