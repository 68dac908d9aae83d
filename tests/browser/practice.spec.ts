// The practice record, and moving on in Check my work.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, expect, link, PHONE, paste, printed, problemBox, test, visit } from "./fixtures.ts";

const address = (attempt: string) => `./#/check?v=1&q=2x%3D8&topic=linear-equations&level=1&attempt=${attempt}`;
const line = (page: Page) => page.getByLabel("Line 1");
const finished = (page: Page) => expect(page.locator(".summary.finished")).toBeVisible();

async function finish(page: Page) {
  await line(page).fill("x = 4");
  await line(page).press("Enter");
  await finished(page);
}

async function expectTally(page: Page, words: string) {
  await link(page, "Practice").click();
  await expect(page.getByText(words)).toBeVisible();
}

test("help is remembered over a reload, and after the view is left", async ({ page }) => {
  await visit(page, address("a"));
  await button(page, "Give me a hint").click();
  await page.reload();
  await finish(page);
  await visit(page, address("b"));
  await link(page, "Show the full solution").click();
  await page.goBack();
  await finish(page);
  await expectTally(page, "2 finished, 0 without help");
});

test("each problem counts once, whatever happens on the way", async ({ page }) => {
  await visit(page, address("a"));
  await line(page).fill("x = 4");
  await page.reload();
  await finished(page);
  await visit(page, address("b"));
  await problemBox(page).press("End");
  await page.keyboard.type(" ");
  await page.keyboard.press("Backspace");
  await finish(page);
  await expectTally(page, "2 finished, 2 without help");
  await visit(page, address("a"));
  await finish(page);
  await expectTally(page, "2 finished, 2 without help");
});

test("a second tab exports the newest figures, and a clearing can be undone", async ({ page, context }) => {
  await visit(page, address("a"));
  await finish(page);
  await expectTally(page, "1 finished");
  const other = await context.newPage();
  await visit(other, address("b"));
  await finish(other);
  const download = page.waitForEvent("download");
  await button(page, "Export progress").click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain('"finished":2');
  await button(page, "Clear progress").dblclick();
  await button(page, "Yes, clear it all").click();
  await button(page, "Undo").click();
  await page.reload();
  await expect(page.getByText("2 finished")).toBeVisible();
});

test("the next problem starts with no lines", async ({ page }) => {
  await visit(page, address("a"));
  await finish(page);
  await problemBox(page).selectText();
  await paste(page, "2x=6");
  await expect(line(page)).toHaveValue("");
  await button(page, "Undo").click();
  await expect(line(page)).toHaveValue("x = 4");
  await button(page, "New problem").click();
  await expect(problemBox(page)).toBeFocused();
  await page.keyboard.type("3x = 9");
  await expect(line(page)).toHaveValue("");
});

test("every line of a working is printed", async ({ page }) => {
  await visit(page, `./#/check?v=1&q=3x%3D2&w=${encodeURIComponent("x = ((2\nx = 0.67 (2 dp)")}`);
  await expect(page.locator(".verdict")).toHaveCount(2);
  expect((await printed(page))[0]).toMatch(/x = \(\(2.*x = 0\.67 \(2 dp\)/s);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("a bracket steps over its partner, and ↵ is Enter", async ({ page }) => {
    await visit(page, address("a"));
    await expect(line(page)).toBeFocused();
    for (const key of ["x", "Equals", "Square root", "Open bracket"]) await button(page, key).tap();
    await page.keyboard.type("16)");
    await button(page, "Close bracket").tap();
    await page.keyboard.type("*1");
    await button(page, "Enter").tap();
    await expect(line(page)).toHaveValue("x=sqrt((16))*1");
    await expect(page.getByLabel("Line 2")).toBeFocused();
    await page.keyboard.type("x=4");
    await button(page, "Enter").tap();
    await finished(page);
    await expectTally(page, "1 finished, 1 without help");
  });
});

test("the lines outlast a look at the solution, and Back leaves the problem in one go", async ({ page }) => {
  await visit(page, "./#/practice");
  await button(page, /^Linear equations/)
    .first()
    .click();
  await line(page).fill("x");
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Practice");
  await page.goForward();
  await link(page, "Show the full solution").click();
  await link(page, "Check my own working").click();
  await expect(line(page)).toHaveValue("x");
});
