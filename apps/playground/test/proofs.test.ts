import { readdirSync } from "node:fs";
import { expect } from "vitest";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";
import { PDFLATEX, pdflatex } from "../../../tooling/testing/tools.js";
import {
  boxesOf,
  button,
  caption,
  downloaded,
  drop,
  dropFiles,
  editor,
  editorText,
  eventually,
  goToLine,
  pageTest,
  picture,
  region,
  setText,
  textOf,
} from "./support.js";

const lemmas = (page) => textOf(region(page, "Lemmas"));

pageTest("the picture follows the cursor, and highlights a step's match", async (page) => {
  await textOf(caption(page)).toBe("regroup: step 1 of 2");
  expect([await boxesOf(page), await boxesOf(page, ".box.highlighted")]).toEqual([
    Array(6).fill("m"),
    ["m", "m"],
  ]);
  await lemmas(page).toMatch(/proved\s+unit_right\s+assumes unit, comm\s+unproved\s+regroup/);
  for (const [line, title, boxes] of [
    [3, "gen e", "e"],
    [6, "rule unit", "e m"],
    [10, "rewrite unit_right", "e m e m"],
    [13, "unit_right: step 2 of 2", "e m"],
  ]) {
    await goToLine(page, line);
    await textOf(caption(page)).toBe(title);
    expect((await boxesOf(page)).join(" ")).toBe(boxes);
  }
  await page.getByLabel("As dots").fill("m");
  await eventually(() => boxesOf(page, ".shape-dot")).toEqual(["m"]);
});

pageTest("choosing a picture at a hole writes the step, and undo takes it back", async (page) => {
  await goToLine(page, 20);
  const choice = page.getByRole("button", { name: /by assoc, which reaches the goal/ });
  await choice.hover();
  expect([await choice.locator("svg .box").count(), await boxesOf(page, ".previewed")]).toEqual([
    3,
    ["m", "m"],
  ]);
  await choice.click();
  await lemmas(page).toContain("2 of 2 lemmas proved");
  expect(await editorText(page)).toMatch(/by assoc\n {4}= [^?]* by assoc\nqed/);
  await page.keyboard.press("ControlOrMeta+z");
  await lemmas(page).toContain("line 20 is a hole");
});

pageTest("a lemma is proved from the keyboard alone", async (page) => {
  await setText(page, "gen f : 1 -> 1\nrule once : f ; f = f\nrewrite thrice : f ; f ; f");
  for (const ending of ["= f ; f by once", "= f ; f by once\n  = f by once"]) {
    await page.keyboard.press("ControlOrMeta+Enter");
    await page.locator(".card:focus").waitFor();
    await page.keyboard.press("Enter");
    await eventually(async () => (await editorText(page)).endsWith(ending)).toBe(true);
  }
  await lemmas(page).toMatch(/1 of 1 lemma proved\s+proved\s+thrice\s+assumes once/);
  await page.keyboard.press("Tab");
  expect(await editor(page).evaluate((element) => element.matches(":focus"))).toBe(false);
});

pageTest(
  "names are highlighted and completed, and faults are marked as they are typed",
  async (page) => {
    await setText(page, "gen merge : 2 -> 1\nrule mirror : sw ; merge = merge\nrewrite r : sw ; ");
    await lemmas(page).toContain("1 error");
    const colourOf = (word: string) =>
      page
        .locator(".cm-line")
        .first()
        .getByText(word, { exact: true })
        .evaluate((span) => getComputedStyle(span).color);
    expect(await colourOf("gen")).not.toBe(await colourOf("merge"));

    const offered = () =>
      eventually(() => page.getByRole("listbox").getByRole("option").allTextContents());
    await page.keyboard.type("me");
    await offered().toContain("merge2 → 1");
    await page.keyboard.type("rgee ");
    await textOf(page.locator(".cm-lintRange-error")).toBe("mergee");
    await lemmas(page).toMatch(/line 3.*Did you mean "merge"/s);
    for (const key of ["Backspace", "Backspace"]) await page.keyboard.press(key);
    await page.keyboard.type(" = merge ");
    await lemmas(page).toContain("This step fails: the two sides are not the same diagram.");
    await page.keyboard.type("by m");
    await offered().toEqual(["mirrorrule"]);
    await page.waitForTimeout(200);
    await page.keyboard.press("Tab");
    await lemmas(page).toContain("1 of 1 lemma proved");
    expect(await page.locator(".cm-lintRange").count()).toBe(0);
  },
);

pageTest("files import each other, and opening one never loses another", async (page) => {
  await setText(page, "import laws\nrewrite r : f ; f = f by once");
  await lemmas(page).toContain("Cannot import laws.chyp: it is not open");
  const laws = "\ufeffgen f : 1 -> 1\r\nrule once : f ; f = f # é\r\n";
  await drop(page, { "laws.chyp": Buffer.from(laws, "utf16le") });
  await eventually(() => editorText(page)).toBe("gen f : 1 -> 1\nrule once : f ; f = f # é\n");
  await button(page, "example.chyp").click();
  await lemmas(page).toContain("assumes once");

  await drop(page, { "laws.chyp": "gen f : 1 -> 1" });
  await button(page, "laws_old.chyp").click();
  expect((await downloaded(page, button(page, "Download"))).bytes.toString()).toContain(
    "rule once",
  );
  page.once("dialog", (dialog) => dialog.accept("lib/laws"));
  await button(page, "Rename").click();
  page.once("dialog", (dialog) => dialog.accept("use"));
  await button(page, "New").click();
  await setText(page, "import lib.laws\nrewrite s : f = f ; f by -once");
  await lemmas(page).toContain("1 of 1 lemma proved");
  for (const answer of ["dismiss", "accept"]) {
    page.once("dialog", (dialog) => dialog[answer]());
    await button(page, "Close use.chyp").click();
  }
  expect(await page.locator("#proofs .tabs span").allTextContents()).toEqual([
    "example.chyp×",
    "laws.chyp",
    "lib/laws.chyp",
  ]);
});

pageTest("a rule that loops can be cancelled, and typing goes on meanwhile", async (page) => {
  const lemmasThatLoop = Array.from(
    { length: 300 },
    (_, i) => `rewrite r${i} : f = f ; f by simp(+nobound, grow)`,
  );
  const text = ["gen f : 1 -> 1 gen g : 1 -> 1", "rule grow : f = f ; g", ...lemmasThatLoop].join(
    "\n",
  );
  await setText(page, text);
  const progress = page.locator("#proofs .progress");
  await textOf(progress).toMatch(/Checking example.chyp, line \d+/);
  await page.keyboard.type(" # still typing");
  expect(await editorText(page)).toContain("# still typing");
  await eventually(async () => {
    await button(progress, "Cancel")
      .click({ timeout: 2000 })
      .catch(() => {});
    await page.waitForTimeout(500);
    return region(page, "Lemmas").innerText();
  }).toContain("The check was cancelled");

  await button(page, "Check again").click();
  await progress.waitFor();
  await setText(page, "gen f : 1 -> 1 rewrite same : f = f");
  await lemmas(page).toContain("1 of 1 lemma proved");
  await progress.waitFor({ state: "hidden" });
});

pageTest("a whole proof is exported as SVG, and as TikZ that compiles", async (page) => {
  await goToLine(page, 12);
  await page.getByLabel("Whole proof").check();
  await textOf(caption(page)).toBe("rewrite unit_right");
  await picture(page).waitFor();
  const svg = await downloaded(page, button(page, "Export as SVG"));
  expect([svg.name, `${svg.bytes}`.match(/>(-comm|unit)</g)]).toEqual([
    "unit_right.svg",
    [">-comm<", ">unit<"],
  ]);
  const tikz = `${(await downloaded(page, button(page, "Export as TikZ"))).bytes}`;
  expect(tikz).toContain("\\begin{tikzpicture}");
  if (PDFLATEX) expect(pdflatex(tikz)).toContain("Output written");
});

pageTest(
  "real proof files are dropped together, and checked with their imports",
  async (page) => {
    const names = readdirSync(`${SHARED}/chyp`).filter((name) => name.endsWith(".chyp"));
    await dropFiles(page, ...names.map((name) => `${SHARED}/chyp/${name}`));
    await button(page, "hopf.chyp").click();
    await lemmas(page).toMatch(/^(\d+) of \1 lemmas proved\n.*assoc2/s);
    await button(region(page, "Lemmas"), "assoc2").click();
    await textOf(caption(page)).toBe("rewrite assoc2");
  },
  { when: hasShared },
);

pageTest("Enter starts a new line, even while names are offered", async (page) => {
  await setText(page, "gen g : A -> ");
  await page.keyboard.type("B");
  await page.getByRole("listbox").waitFor();
  await page.waitForTimeout(200);
  await page.keyboard.press("Enter");
  expect(await editorText(page)).toBe("gen g : A -> B\n");
});
