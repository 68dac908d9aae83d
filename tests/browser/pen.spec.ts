// Writing with a finger or a stylus.

import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { button, expect, expectAnswer, PHONE, problemBox, spoken, test, visit } from "./fixtures.ts";

const strokes = (name: string): number[][] =>
  JSON.parse(readFileSync(`crates/reader/tests/strokes/${name}.json`, "utf8")).strokes;
const reading = (page: Page) => page.locator(".pen-reading");

async function write(page: Page, all: number[][]) {
  const pad = page.getByRole("img", { name: "A pad to write on" });
  await pad.scrollIntoViewIfNeeded();
  for (const stroke of all) {
    const corner = await pad.boundingBox();
    if (!corner) throw new Error("The pad is not shown.");
    for (let at = 0; at < stroke.length; at += 2) {
      await page.mouse.move(corner.x + stroke[at], corner.y + stroke[at + 1]);
      if (at === 0) await page.mouse.down();
    }
    await page.mouse.up();
  }
}

test("writing is read as it goes, and is solved only when it is accepted", async ({ page }) => {
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await visit(page);
  expect(fetched.join()).not.toContain("on-demand");
  await button(page, "Pen").click();
  await write(page, strokes("problem").slice(0, 3));
  await expect(reading(page)).toHaveText("2x");
  await write(page, strokes("problem").slice(3));
  await expect(reading(page)).toHaveText("2x + 3 = 11");
  await expect(problemBox(page)).toHaveValue("");
  await button(page, "Solve it").click();
  await expect(problemBox(page)).toHaveValue("2x + 3 = 11");
  await expectAnswer(page, "x = 4");
});

test("a symbol is changed by a tap, scratched out and brought back, on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visit(page);
  await problemBox(page).fill("Solve ");
  await button(page, "More").click();
  await button(page, "Pen").click();
  await write(page, strokes("step"));
  await expect(reading(page)).toHaveText("2x = 8");

  await write(page, [[32, 90]]);
  await expect(page.locator(".pen .katex")).toBeVisible();
  await spoken(page);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  await page.locator(".pen-rivals").getByRole("button", { name: "z", exact: true }).click();
  await expect(reading(page)).toHaveText("zx = 8");
  await button(page, "Undo").click();
  await expect(reading(page)).toHaveText("2x = 8");

  await write(page, [[16, 52, 48, 56, 16, 64, 48, 70, 16, 78, 48, 84, 16, 91]]);
  await expect(reading(page)).toHaveText("x = 8");
  await button(page, "Undo").click();
  await expect(reading(page)).toHaveText("2x = 8");

  // Closing the pad loses no ink.
  await button(page, "Pen").click();
  await button(page, "Pen").click();
  await button(page, "Put it in the box").click();
  await expect(problemBox(page)).toHaveValue("Solve 2x = 8");
});

test("each line of a working is written and marked", async ({ page }) => {
  await visit(page);
  await page.getByRole("link", { name: "Check", exact: true }).click();
  await page.locator("#given").fill("2x + 3 = 11");
  await button(page, "Pen").click();
  for (const [name, text] of [
    ["step", "2x = 8"],
    ["answer", "x = 4"],
  ]) {
    await expect(reading(page)).toContainText("Write one line");
    await write(page, strokes(name));
    await expect(reading(page)).toHaveText(text);
    await button(page, "Enter this line").click();
  }
  await expect(page.locator(".verdict")).toHaveText(["Correct", "Correct"]);
  await expect(page.locator("#summary")).toHaveClass(/finished/);
});
