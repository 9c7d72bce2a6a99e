import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { brokenLinks } from "./links.js";

test("a link is broken if its file is missing, or outside the package", () => {
  const folder = mkdtempSync(join(tmpdir(), "harpstring-links-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "docs"));
  writeFileSync(join(folder, "docs/a.md"), "[up](../README.md#top) ![picture](b.svg)");
  writeFileSync(
    join(folder, "README.md"),
    '[a](docs/a.md) [web](https://example.org) `f[0](x)` [out](..) <img src="c.png">\n[d]: d.md',
  );
  expect(brokenLinks(folder).sort()).toEqual([
    "README.md: ..",
    "README.md: c.png",
    "README.md: d.md",
    "docs/a.md: b.svg",
  ]);
});
