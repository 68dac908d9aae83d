// Following a course: the search, the placement quiz, the next problem, and moving progress between devices.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, expect, link, problemBox, test, visit } from "./fixtures.ts";

const MASTERY = "longhand.mastery.v1";
const line = (page: Page) => page.getByLabel("Line 1");

async function follow(page: Page, course: string) {
  await visit(page, "./#/practice");
  await page.getByLabel("Course").selectOption(course);
}

/** Presses a button that sets a problem, and waits for that problem. */
async function move(page: Page, label: string) {
  const before = page.url();
  await button(page, label).click();
  await expect(page).not.toHaveURL(before);
  await expect(line(page)).toHaveValue("");
}

async function importFile(page: Page, text: string) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Import progress").click();
  await (await chooser).setFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text) });
}

test("a skill is found by name, and the search outlasts Back", async ({ page }) => {
  await visit(page, "./#/practice");
  await page.getByLabel("Find a skill").pressSequentially("chain rule");
  await button(page, /^The chain rule/)
    .first()
    .click();
  await expect(problemBox(page)).toHaveValue(/ifferentiate/);
  await page.goBack();
  await expect(page.getByLabel("Find a skill")).toHaveValue("chain rule");
  await page.getByLabel("Find a skill").fill("knitting");
  await expect(page.getByText("No skill has that name")).toBeVisible();
});

test("the quiz ends, even over a reload, and places a student who knows nothing at the start", async ({ page }) => {
  await follow(page, "algebra-1");
  const first = await page.getByText(/^Next: /).textContent();
  await move(page, "Find where to start");
  await expect(page.getByText("Placement quiz")).toBeVisible();
  await page.reload();
  for (let asked = 0; page.url().includes("why=quiz"); asked++) {
    expect(asked).toBeLessThan(8);
    await move(page, "Skip this one");
  }
  await expect(page.locator(".shared-note")).toContainText(
    `${first?.replace("Next: ", "")}, level 1. The quiz is over`,
  );
});

test("a success brings a harder problem, and shows in the course", async ({ page }) => {
  await follow(page, "algebra-1");
  await visit(page, "./#/check?v=1&q=2x%3D8&topic=slope&level=1&attempt=a&why=course");
  await line(page).fill("x = 4");
  await line(page).press("Enter");
  await move(page, "Next problem");
  await expect(page).toHaveURL(/topic=slope&level=2/);
  await link(page, "See the course").click();
  await page.getByLabel("Find a skill").fill("slope");
  await expect(page.locator(".mastery")).toHaveText("Getting there");
});

test("a slip that is made twice leads to the skill behind it", async ({ page }) => {
  await follow(page, "algebra-1");
  for (const rise of [6, 8]) {
    const problem = encodeURIComponent(`Find the slope of the line through (0, 0) and (2, ${rise})`);
    await visit(page, `./#/check?v=1&q=${problem}`);
    await line(page).fill(`m = 2/${rise}`);
    await line(page).press("Enter");
    await expect(page.locator(".slip")).toContainText("Run over rise");
  }
  await link(page, "Practice").click();
  await move(page, "Practise");
  await expect(page).toHaveURL(/topic=slope&level=1.*why=slip/);
});

test("progress goes to another device, and a wrong file is refused", async ({ page, browser }) => {
  await visit(page, "./#/practice");
  await importFile(page, '{"name": 1}');
  await expect(page.getByRole("alert")).toContainText("not a file of Longhand's progress");
  await importFile(page, '{"longhand.progress.v1": {"topics": {"fractions": {"finished": 3, "unaided": 1}}}}');
  await expect(page.getByText("3 finished, 1 without help")).toBeVisible();
  await page.getByLabel("Course").selectOption("gcse-higher");
  const download = page.waitForEvent("download");
  await button(page, "Export progress").click();
  const text = readFileSync(await (await download).path(), "utf8");
  expect(JSON.parse(text)[MASTERY].course).toBe("gcse-higher");

  const other = await (await browser.newContext()).newPage();
  await visit(other, page.url());
  await importFile(other, text);
  await expect(other.getByLabel("Course")).toHaveValue("gcse-higher");
  await other.getByLabel("Course").selectOption("");
  await expect(other.getByText("3 finished, 1 without help")).toBeVisible();
  await other.context().close();
});
