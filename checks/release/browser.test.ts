import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "playwright-core";
import { build, type Rollup } from "vite";
import { expect, test } from "vitest";
import { findProgram } from "../../tooling/testing/outside.js";

const CHROMIUM = findProgram("chromium", "chromium-browser", "google-chrome");

/** The bundle's files by name; the entry is main.js. */
async function bundle(entry: string): Promise<Record<string, string | Uint8Array>> {
  const rollupOptions = {
    input: fileURLToPath(new URL(entry, import.meta.url)),
    output: { entryFileNames: "main.js" },
  };
  const { output } = (await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, modulePreload: false, rollupOptions },
  })) as Rollup.RollupOutput;
  return Object.fromEntries(
    output.map((chunk) => [
      `/${chunk.fileName}`,
      chunk.type === "chunk" ? chunk.code : chunk.source,
    ]),
  );
}

/** Serves a bundle under a content security policy, and opens a page that has this body. */
async function inChromium(
  entry: string,
  policy: string,
  body: string,
  check: (page: Page) => Promise<void>,
) {
  const files = await bundle(entry);
  const server = createServer(({ url = "" }, response) => {
    response.writeHead(200, {
      "content-type": url.endsWith(".wasm")
        ? "application/wasm"
        : `text/${url in files ? "javascript" : "html"}; charset=utf-8`,
      "content-security-policy": policy,
    });
    response.end(files[url] ?? `<!doctype html>${body}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await check(page);
  } finally {
    await browser.close();
    server.close();
  }
}

test.skipIf(!CHROMIUM).each([
  ["allowed", "script-src 'self' 'wasm-unsafe-eval'", true],
  ["forbidden", "script-src 'self'", false],
])(
  "Chromium builds, rewrites, simulates and draws an adder, with WebAssembly %s",
  (_, policy, hasWasm) =>
    inChromium(
      "page.js",
      policy,
      '<script type="module" src="/main.js"></script>',
      async (page) => {
        expect(await page.evaluate("globalThis.outcome")).toEqual({
          sum: "8".repeat(128),
          rewritten: true,
          hasWasm,
        });
        expect(await page.locator("svg text", { hasText: "XOR" }).count()).toBe(6);
      },
    ),
);

test.skipIf(!CHROMIUM)("a Web Worker that has drawn still gets its messages", () =>
  inChromium("worker.js", "script-src 'self'", "", async (page) => {
    const answers = await page.evaluate(async () => {
      const worker = new Worker("/main.js", { type: "module" });
      const ask = (name: string) =>
        new Promise((resolve) => {
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => resolve(message);
          worker.postMessage(name);
          setTimeout(resolve, 30_000, "no answer");
        });
      return [await ask("first"), await ask("second")];
    });
    expect(answers).toEqual([true, true]);
  }),
);

test.skipIf(!CHROMIUM)(
  "Chromium optimises a circuit, proves it, and compares and contracts hypergraphs",
  () =>
    inChromium(
      "logic.js",
      "script-src 'self' 'wasm-unsafe-eval'",
      '<script type="module" src="/main.js"></script>',
      async (page) => {
        expect(await page.evaluate("globalThis.outcome")).toEqual({
          ands: 8,
          verdicts: ["equal", "equal"],
          snake: true,
          loop: 5,
        });
      },
    ),
);

test("the solver is in a bundle only with `logic`, and then apart from its entry", async () => {
  const withSolver = async (entry: string) =>
    Object.entries(await bundle(entry))
      .filter(([, code]) => `${code}`.includes("ccadical"))
      .map(([name]) => name);
  expect(await withSolver("page.js")).toEqual([]);
  const names = await withSolver("logic.js");
  expect([names.length > 0, names.includes("/main.js")]).toEqual([true, false]);
});

test("drawing takes under 100 kB, gzipped", async () => {
  const code = Object.values(await bundle("worker.js")).join("");
  expect(code).toContain("data-node");
  expect(gzipSync(code).length).toBeLessThan(100_000);
});

test("importing only compose brings no parser, storage or drawing code", async () => {
  const code = Object.values(await bundle("compose-only.js")).join("");
  expect(code).toContain("Cannot compose");
  expect(code).not.toMatch(/SYNTAX_ERROR|hstr|svg/);
  expect(code.length).toBeLessThan(18_000);
});
