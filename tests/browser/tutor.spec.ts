import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, copied, expect, link, open, problemBox, sheetAnswers, test, visit } from "./fixtures.ts";

const box = (page: Page, number: number) => page.getByRole("textbox", { name: `Line ${number}`, exact: true });
const lines = (page: Page) => page.getByRole("list", { name: "My working" }).locator("> li");
const hints = (page: Page) => page.getByRole("region", { name: "Hints" });

async function write(page: Page, number: number, text: string) {
  await box(page, number).fill(text);
  await box(page, number).press("Enter");
}

test("a student slips, reads the message, takes a hint and finishes", async ({ page }) => {
  await visit(page, "./#/check?v=1&q=2(x%2B3)%3D10&topic=linear-equations&level=1");
  await box(page, 1).fill("2x + 3 = 10");
  await expect(lines(page).first().locator(".katex")).toHaveCount(1);
  await expect(page.locator(".verdict")).toHaveCount(0);
  await box(page, 1).press("Enter");
  await expect(lines(page).first()).toContainText("Not right");
  await expect(lines(page).first().locator(".slip .changed").first()).toBeVisible();
  await expect(page.getByRole("status")).toContainText("Line 1: Not right");
  await expect(box(page, 2)).toBeFocused();
  const slip = await page.locator(".slip strong").innerText();

  await write(page, 1, "2x + 6 = 10");
  await expect(lines(page).first()).toContainText("Correct");
  await button(page, "Give me a hint").click();
  await expect(hints(page)).toContainText("Goal");
  await expect(hints(page)).not.toContainText("How");
  await button(page, "Tell me more").click();
  await expect(hints(page)).toContainText("How");
  await expect(hints(page).locator(".after")).toHaveCount(0);
  await button(page, "Show the step").click();
  await expect(hints(page).locator(".after")).toBeVisible();

  await write(page, 2, "2x = 4");
  await expect(hints(page)).not.toContainText("Goal");
  await write(page, 3, "x = 2");
  await expect(page.locator(".summary.finished")).toBeFocused();

  await link(page, "Practice").click();
  await expect(page.getByText("1 finished, 0 without help")).toBeVisible();
  await expect(page.getByRole("list", { name: "Slips" })).toHaveText(`${slip} once`);
  const download = page.waitForEvent("download");
  await button(page, "Export progress").click();
  const exported = JSON.parse(readFileSync(await (await download).path(), "utf8"));
  expect(exported["longhand.progress.v1"].topics).toEqual({ "linear-equations": { finished: 1, unaided: 0 } });
  await button(page, "Clear progress").click();
  await button(page, "Yes, clear it all").click();
  await expect(page.getByText("1 finished")).toHaveCount(0);
});

test("pasted lines are marked, and a teacher who opens them gains no slips", async ({ page }) => {
  await visit(page, "./#/check");
  await problemBox(page).fill("3(x + 1) = 12");
  await box(page, 1).fill("3x + 1 = 12\n3x = 11");
  await button(page, "Mark this line").click();
  await expect(page.locator(".verdict")).toHaveText(["Not right", "Follows on"]);
  await button(page, "Share my working").click();
  const address = await copied(button(page, "Copy this link"));

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await visit(page, address);
  await expect(page.locator(".verdict")).toHaveText(["Not right", "Follows on"]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("a note on shared working does not outlast its problem", async ({ page }) => {
  await visit(page, "./#/check");
  await problemBox(page).fill("5 - 2x < 11");
  await button(page, "Share my working").click();
  await page.getByLabel("Note (optional)").fill("stuck");
  await problemBox(page).fill("3x + 2 = 14");
  await expect(page.getByLabel("Note (optional)")).toHaveValue("");
});

test("side work, words and one case at a time are marked as they are typed", async ({ page }) => {
  await visit(page, `./#/check?v=1&q=${encodeURIComponent("abs(x - 1) = 2 + 3")}`);
  const enter = async (text: string, verdict: string) => {
    const count = await page.locator(".verdict").count();
    await expect(box(page, count + 1)).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
    await expect(page.locator(".verdict").nth(count)).toHaveText(verdict);
  };
  await enter("2 + 3 = 5", "Correct");
  await enter("there are two cases", "Not marked");
  await enter("x - 1 = 5 so x = 6", "Correct");
  await expect(page.locator(".summary")).toContainText("There is another case");
  await enter("x - 1 = -5", "Correct");
  await enter("x = -6", "Not right");
  await enter("x = -4", "Put right");
  await expect(page.locator(".summary.finished")).toContainText("you put your slip right");
  const progress = await page.evaluate(() => JSON.parse(localStorage.getItem("longhand.progress.v1") ?? "{}"));
  expect(Object.keys(progress.slips)).toHaveLength(1);
});

test("a hint goes on from a line that is typed but not entered", async ({ page }) => {
  await visit(page, `./#/check?v=1&q=${encodeURIComponent("x^2 + 6x - 7 = 0")}`);
  await box(page, 1).pressSequentially("x^2 + 6x + 9 = 16");
  await button(page, "Give me a hint").click();
  await button(page, "Tell me more").click();
  await button(page, "Show the step").click();
  await expect(hints(page).locator(".after")).toContainText("(x+3)2=16");
  await expect(hints(page)).not.toContainText("Go back");
  await box(page, 1).pressSequentially(" so");
  await expect(hints(page).locator(".after")).toBeVisible();
});

test("a topic and a level give a problem to work on", async ({ page }) => {
  await visit(page, "./#/practice");
  await button(page, "Harder").click();
  await page.locator(".topics button").first().click();
  await expect(box(page, 1)).toBeFocused();
  await expect(problemBox(page)).toHaveValue(/\d/);
  await expect(page).toHaveURL(/level=3/);
});

test("a solution leads to another like it", async ({ page }) => {
  await open(page, "factor x^2 + 5x + 6");
  await button(page, "Another like this").click();
  await expect(box(page, 1)).toBeVisible();
  await expect(problemBox(page)).toHaveValue(/^factor/i);
});

test("a worksheet is generated", async ({ page }) => {
  await visit(page, "./#/sheet");
  await button(page, "Generate").click();
  await page.getByLabel("Topic").selectOption("linear-equations");
  await button(page, "5").click();
  await button(page, "Add to the worksheet").click();
  await expect.poll(() => sheetAnswers(page)).toHaveLength(5);
});

test("History brings back a working with its lines", async ({ page }) => {
  await visit(page);
  await page.getByRole("link", { name: "Check", exact: true }).click();
  await page.locator("#given").fill("2x + 3 = 11");
  await page.keyboard.press("Enter");
  await page.getByRole("textbox", { name: "Line 1" }).fill("2x = 8");
  await page.keyboard.press("Enter");
  await expect(page.locator(".verdict")).toHaveText(["Correct"]);
  await page.getByRole("link", { name: "History", exact: true }).click();
  await page.getByRole("link", { name: "2x + 3 = 11 My working" }).click();
  await expect(page.getByRole("textbox", { name: "Line 1" })).toHaveValue("2x = 8");
});
