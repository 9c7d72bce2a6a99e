// The built page in Chromium, served from a sub-path by a plain static server.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { findProgram } from "../../../tooling/testing/outside.js";

const CHROMIUM = findProgram("chromium", "chromium-browser", "google-chrome");
const BASE = "/some/sub-path/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** What the server has sent during this test, by path. */
export const served = new Map<string, Buffer>();
let problems: string[] = [];

const server = createServer(async ({ url }, response) => {
  const path = url.slice(BASE.length) || "index.html";
  const body =
    url.startsWith(BASE) &&
    (await readFile(new URL(`../dist/${path}`, import.meta.url)).catch(() => null));
  if (body) served.set(path, body);
  else problems.push(`no such file: ${url}`);
  response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "text/plain" });
  response.end(body || "");
});
let browser: Browser | undefined;
export const address = () => `http://127.0.0.1:${server.address().port}${BASE}`;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = CHROMIUM && (await chromium.launch({ executablePath: CHROMIUM }));
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

/** A page of a browser that has stored nothing. Any error, breach of the policy or outside request fails the test. */
export async function newPage(url = address(), options = {}): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(60_000);
  context.on("weberror", (error) => problems.push(`${error.error().stack}`));
  context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  context.on(
    "request",
    (request) =>
      request.url().includes(address().replace(BASE, "")) || problems.push(request.url()),
  );
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

export function pageTest(
  name: string,
  body: (page: Page) => Promise<void>,
  { when = true, ...options } = {},
) {
  test.skipIf(!CHROMIUM || !when)(name, { timeout: 240_000 }, async () => {
    served.clear();
    problems = [];
    try {
      await body(await newPage(address(), options));
    } finally {
      for (const context of browser.contexts()) await context.close();
    }
    expect(problems).toEqual([]);
  });
}

export const eventually = (read: () => unknown) =>
  expect.poll(read, { timeout: 60_000, interval: 40 });
export const textOf = (locator: Locator) => eventually(() => locator.innerText());
export const button = (page: Page | Locator, name: string) =>
  page.getByRole("button", { name, exact: true });
export const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const picture = (page: Page) => page.locator("main:visible .frame:not(.stale) svg");
export const caption = (page: Page) => page.locator("main:visible .viewer h2");
/** The titles of the picture's boxes. */
export const boxesOf = (page: Page, which = ".box") =>
  picture(page).locator(`${which} > title`).allTextContents();

export const editor = (page: Page) => page.getByRole("textbox", { name: "Proof file" });
export const editorText = async (page: Page) =>
  (await page.locator(".cm-line").allTextContents()).join("\n");

export async function setText(page: Page, text: string) {
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Puts the cursor at the end of a line, counted from 1. */
export async function goToLine(page: Page, line: number) {
  const element = page.locator(".cm-line").nth(line - 1);
  const { width, height } = await element.boundingBox();
  await element.click({ position: { x: width - 2, y: height - 4 } });
}

/** Drops files on the page, as from the desktop. */
export async function drop(page: Page, files: Record<string, string | Uint8Array>) {
  const encoded = Object.entries(files).map(([name, data]) => [
    name,
    Buffer.from(data).toString("base64"),
  ]);
  const dataTransfer = await page.evaluateHandle((encoded) => {
    const transfer = new DataTransfer();
    for (const [name, data] of encoded)
      transfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  await page.locator("main:visible").dispatchEvent("drop", { dataTransfer });
}

export const dropFiles = async (page: Page, ...paths: string[]) =>
  drop(
    page,
    Object.fromEntries(
      await Promise.all(paths.map(async (path) => [basename(path), await readFile(path)])),
    ),
  );

export async function downloaded(page: Page, control: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function copyLink(page: Page): Promise<string> {
  await button(page, "Copy link").click();
  await textOf(page.locator("#notice")).toContain("copied");
  return page.evaluate(() => navigator.clipboard.readText());
}
