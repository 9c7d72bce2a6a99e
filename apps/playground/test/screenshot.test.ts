// The picture in the README. With HARPSTRING_SCREENSHOT=1, this test takes it again.
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { boxesOf, goToLine, pageTest } from "./support.js";

pageTest(
  "the example's hole shows its goal, and rewrites by each of its rules",
  async (page) => {
    await goToLine(page, 20);
    await page.locator(".card").first().hover();
    expect(await boxesOf(page)).toHaveLength(6);
    expect((await page.locator(".card").allInnerTexts()).join()).toMatch(
      /by assoc.*by comm.*by -unit/s,
    );
    const path = fileURLToPath(new URL("../../../docs/images/playground.png", import.meta.url));
    if (process.env.HARPSTRING_SCREENSHOT) await page.screenshot({ path });
  },
  { viewport: { width: 1200, height: 680 } },
);
