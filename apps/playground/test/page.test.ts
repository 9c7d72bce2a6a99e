// What holds throughout: the first load, links, storage, the policy, themes, and small windows.
import { deflateSync, gzipSync } from "node:zlib";
import { expect } from "vitest";
import {
  address,
  boxesOf,
  button,
  caption,
  copyLink,
  drop,
  editorText,
  eventually,
  goToLine,
  newPage,
  pageTest,
  picture,
  region,
  served,
  setText,
  textOf,
} from "./support.js";

const linkTo = (linked: unknown) =>
  `${address()}#v1=${deflateSync(JSON.stringify(linked)).toString("base64url")}`;
const tabs = (page) =>
  eventually(() => page.locator("main:visible .tabs button:first-child").allTextContents());

pageTest("the first load, up to the drawn example, is under 300 kB gzipped", async (page) => {
  await picture(page).waitFor();
  const bytes = [...served.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect([served.size > 3, bytes < 300_000], `${bytes} bytes`).toEqual([true, true]);
});

pageTest(
  "text, cursor and theme survive a reload, and two windows share their files",
  async (page) => {
    await setText(page, "gen α : 1 -> 1\ngen β : 2 -> 1\ngen γ : 1 -> 2");
    await goToLine(page, 2);
    await textOf(caption(page)).toBe("gen β");
    await page.getByLabel("Theme").selectOption("dark");
    await page.reload();
    await textOf(caption(page)).toBe("gen β");
    expect(await page.getByLabel("Theme").inputValue()).toBe("dark");

    const second = await page.context().newPage();
    await second.goto(address());
    await drop(second, { "more.chyp": "gen δ : 0 -> 1" });
    await tabs(page).toEqual(["example.chyp", "more.chyp"]);
    await setText(page, "gen ε : 1 -> 0");
    await button(second, "example.chyp").click();
    await eventually(() => editorText(second)).toBe("gen ε : 1 -> 0");
  },
);

pageTest("a link carries a proof with its imports, and overwrites nothing", async (page) => {
  await drop(page, {
    "laws.chyp": "gen f : 1 -> 1 rule ονε : f ; f = f",
    "use.chyp": "import laws rewrite r : f ; f = f by ονε",
  });
  await textOf(region(page, "Lemmas")).toContain("assumes ονε");
  await goToLine(page, 1);
  const link = await copyLink(page);
  const friend = await newPage(link);
  await textOf(region(friend, "Lemmas")).toContain("assumes ονε");
  await tabs(friend).toEqual(["laws.chyp", "use.chyp"]);
  await textOf(caption(friend)).toBe("r: step 1 of 1");
  expect(friend.url()).toBe(address());

  await setText(friend, "# my own work");
  await friend.goto(link);
  await tabs(friend).toEqual(["laws.chyp", "link/laws.chyp", "link/use.chyp", "use.chyp"]);
  await textOf(region(friend, "Lemmas")).toContain("assumes ονε");
  await button(friend, "use.chyp").click();
  expect(await editorText(friend)).toBe("# my own work");
});

pageTest("when storage is full, the user is told, and what was stored stays", async (page) => {
  await drop(page, { "mine.chyp": `gen kept : 1 -> 1 # ${"x".repeat(500)}` });
  await textOf(caption(page)).toBe("gen kept");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await drop(page, { "mine.chyp": "gen other : 1 -> 1" });
  await textOf(page.locator("#notice")).toContain("storage is full");
  page.once("dialog", (dialog) => dialog.accept("moved"));
  await button(page, "Rename").click();
  await drop(page, { "new.chyp": `# ${"x".repeat(500)}` });
  await textOf(page.locator("#notice")).toContain("a reload would lose it");
  await page.reload();
  await button(page, "mine.chyp").click();
  await textOf(caption(page)).toBe("gen kept");
});

pageTest("a link carries a circuit", async (page) => {
  await drop(page, { "or.aag": "aag 3 2 0 1 1\n2\n4\n7\n6 3 5\n" });
  await picture(page).waitFor();
  const friend = await newPage(await copyLink(page));
  await eventually(() => boxesOf(friend)).toEqual(["OR"]);
  await tabs(friend).toEqual(["or.aag"]);
});

pageTest("a bad link says so, and leaves the work as it was", async (page) => {
  await setText(page, "gen mine : 1 -> 1");
  for (const [link, cause] of [
    [
      linkTo({ mode: "proofs", content: { files: [["a.chyp", "gen f : 1 -> 1"]] } }).slice(0, -9),
      "damaged",
    ],
    [`${address()}#v1=%%%`, "damaged"],
    [linkTo({ mode: "proofs", content: { files: [["a.chyp", 5]] } }), "damaged"],
    [linkTo({ mode: "circuits", content: { name: "a", files: [null] } }), "damaged"],
    [
      linkTo({ mode: "proofs", content: { files: [["a.chyp", " ".repeat(2 ** 25)]] } }),
      "too large",
    ],
  ]) {
    await page.goto(link);
    await textOf(page.locator("#notice")).toContain(cause);
    await button(page, "Dismiss").click();
    await tabs(page).toEqual(["example.chyp"]);
  }
  expect(await editorText(page)).toBe("gen mine : 1 -> 1");
});

pageTest("markup in a file or a link stays text", async () => {
  const markup = "</title></text><img/src=x/onerror=alert(1)><script>alert(1)</script>";
  const name = JSON.stringify(markup);
  const text = `gen ${name} : 1 -> 1 rule ${name} : ${name} = id rewrite "<b>" : ${name} ; ${name} = ? `;
  const page = await newPage(linkTo({ mode: "proofs", content: { files: [[markup, text]] } }));
  await goToLine(page, 1);
  await page.keyboard.press("ControlOrMeta+End");
  await textOf(page.locator(".card").first()).toContain(markup);
  expect(await boxesOf(page)).toEqual([markup, markup]);
  await drop(page, {
    [`${markup}.blif`]: `.model m\n.inputs ${markup}\n.outputs y\n.names ${markup} y\n0 1\n.end`,
  });
  await textOf(page.getByRole("group", { name: "Inputs" })).toContain(markup);
  await eventually(() => picture(page).textContent()).toContain(markup);
  expect(await page.locator("main img, main b, body script").count()).toBe(0);

  const policy = await page
    .locator("meta[http-equiv=Content-Security-Policy]")
    .getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/'unsafe-|data:|blob:|https?:|\*/);
});

pageTest("a picture pans and zooms, by pointer and by keyboard", async (page) => {
  await picture(page).waitFor();
  const place = () => picture(page).boundingBox();
  const fitted = await place();
  await page.mouse.move(900, 300);
  await page.mouse.down();
  await page.mouse.move(950, 330);
  await page.mouse.up();
  expect(await place()).toMatchObject({
    x: expect.closeTo(fitted.x + 50, 0),
    y: expect.closeTo(fitted.y + 30, 0),
  });
  await page.mouse.wheel(0, -300);
  await eventually(async () => (await place()).width).toBeGreaterThan(1.2 * fitted.width);
  await page.locator("#proofs .frame").press("0");
  expect(await place()).toEqual(fitted);
  await page.keyboard.press("ArrowRight");
  expect((await place()).x).toBeLessThan(fitted.x);
  await page.keyboard.press("-");
  expect((await place()).width).toBeLessThan(fitted.width);
});

pageTest("the page and its pictures follow the theme", async (page) => {
  const colours = () =>
    picture(page)
      .locator(".wire:not(.highlighted) path")
      .first()
      .evaluate((wire) =>
        [getComputedStyle(document.body).backgroundColor, getComputedStyle(wire).stroke]
          .map((colour) => (Number(/\d+/.exec(colour)) > 128 ? "light" : "dark"))
          .join(" and "),
      );
  expect(await colours()).toBe("light and dark");
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await colours()).toBe("dark and light");
  await page.getByLabel("Theme").selectOption("light");
  expect(await colours()).toBe("light and dark");
});

pageTest(
  "in a narrow window nothing sticks out, and each picture is whole",
  async (page) => {
    for (const mode of ["Proofs", "Circuits"]) {
      await button(page, mode).click();
      await picture(page).waitFor();
      const { x, width } = await picture(page).boundingBox();
      expect([x >= 0, width > 200, x + width <= 340], mode).toEqual([true, true, true]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        340,
      );
    }
  },
  { viewport: { width: 340, height: 700 } },
);
