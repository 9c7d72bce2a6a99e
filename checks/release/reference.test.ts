import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { entriesOf, LIBRARIES, ROOT } from "../workspace.js";

const PUBLIC = LIBRARIES.flatMap(entriesOf).filter((entry) => !entry.endsWith("/internal"));

const folder = mkdtempSync(join(tmpdir(), "harpstring-reference-"));
beforeAll(() => {
  execFileSync(process.execPath, ["--import", "tsx", "tooling/reference.ts", folder], {
    cwd: ROOT,
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

const page = (path: string) => readFileSync(join(folder, path), "utf8");

test.each(PUBLIC)("the reference lists every value that %s exports", async (entry) => {
  const path = `modules/harpstring_${entry.replace("/", "_")}.html`;
  expect(page("index.html")).toContain(`href="${path}"`);
  const names = Object.keys(await import(`@harpstring/${entry}`));
  expect(names.filter((name) => !page(path).includes(`>${name}<`))).toEqual([]);
});

test("the reference leaves out the internal paths", () => {
  expect(readdirSync(join(folder, "modules")).join()).not.toContain("internal");
});

test("an example is shown as code, and a type links to the package that it is from", () => {
  const html = page("functions/harpstring_draw.toDot.html");
  expect(html).toMatch(/Example.*<pre><code class="ts">/s);
  expect(html).toContain('href="../interfaces/harpstring_har.Har.html"');
});
