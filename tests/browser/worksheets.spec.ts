import type { Page } from "@playwright/test";
import { button, copied, expect, link, paste, printed, sheetAnswers, test, visit } from "./fixtures.ts";

const exercises = (page: Page) => page.getByRole("list", { name: "Worksheet" }).locator("> li");

async function write(page: Page, problems: string[]) {
  await visit(page, "./#/sheet");
  await page.getByLabel("Title").fill("Week 3");
  await page.getByLabel("Problems, one on each line").fill(problems.join("\n"));
}

test("one bad line gets its own message, and the rest are solved", async ({ page }) => {
  await write(page, ["1/2 + 1/3", "", "2 + (3", "2x = 8"]);
  await expect.poll(() => sheetAnswers(page)).toEqual(["5/6", "x = 4"]);
  await expect(exercises(page).nth(1)).toContainText(/Line 3: .*never closed/);
});

test("thirty problems go in one short link, with the answers held back", async ({ page }) => {
  await write(
    page,
    Array.from({ length: 30 }, (_, n) => `solve ${n + 2}(x - ${(n * 7) % 11}) = ${(n + 2) * 5}`),
  );
  await button(page, "Share").click();
  const address = await copied(button(page, "Copy this link"));
  expect(address.length).toBeLessThan(2000);

  await visit(page, address);
  await expect(page.getByText("This is not a lock: anyone")).toBeVisible();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Week 3");
  await expect(exercises(page)).toHaveCount(30);
  await button(exercises(page).nth(1), "Answer").click();
  await expect.poll(() => sheetAnswers(page)).toEqual(["x = 12"]);
});

test("it prints as questions, with answers or with full working, and without its controls", async ({ page }) => {
  await write(page, ["3(x - 2) = 12"]);
  for (const [detail, hasAnswer, hasSteps] of [
    ["Full working", true, true],
    ["Answers", true, false],
    ["Questions", false, false],
  ] as const) {
    await page.emulateMedia({ media: "screen" });
    await button(page, detail).click();
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".question .katex-html")).toBeVisible();
    await expect(page.locator(".result")).toBeVisible({ visible: hasAnswer });
    await expect(page.locator(".step").first()).toBeVisible({ visible: hasSteps });
    await expect(page.getByRole("button")).toHaveCount(0);
  }
});

test("a long list is worked to its end", async ({ page }) => {
  await write(
    page,
    Array.from({ length: 250 }, (_, n) => `${n} + 1`),
  );
  await expect(exercises(page).nth(249).locator(".result")).toHaveAttribute("data-text", "250");
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("the handout and its key have the teacher's words, and none of ours", async ({ page }) => {
  const more = Array.from({ length: 8 }, (_, n) => `${n + 14}. ${n} + 1`);
  const own = ["Section A", "11. Round 4567 to 2 significant figures. [2 marks]", "12. 2 + (3", "13. 1/2x + 1"];
  await write(page, [...own, ...more]);
  await expect(page.locator(".exercise .question")).toHaveCount(11);
  await expect(page.getByRole("progressbar")).toBeHidden();
  const key = (await printed(page)).join("");
  expect(key).toMatch(/Week 3\s+Answer key.*4600/s);
  await button(page, "Questions").click();
  const [first = ""] = await printed(page);
  expect(first).toMatch(
    /Week 3\s+Name\s+Date\s+Section A\s+11\.\s+Round 4567 to 2 significant figures\.\s+\[2 marks\]/,
  );
  expect(key).toMatch(/2 \+ \(3\s+Answer/);
  expect(first).not.toContain("Answer");
  expect(key + first).not.toContain("never closed");
  // The key is right only on our reading of 1/2x, so it says which that is.
  expect([key, first].map((text) => text.includes("I divided"))).toEqual([true, false]);
});

test("pasted lines are grouped as a file's are, and a double click adds once", async ({ page }) => {
  await visit(page, "./#/sheet");
  await page.getByLabel("Problems, one on each line").focus();
  await paste(page, "Solve by elimination:\nx + y = 5\nx - y = 1\n\n- 2x = 4\n- 3x = 9");
  await expect.poll(() => sheetAnswers(page)).toEqual(["x = 3 and y = 2", "x = 2", "x = 3"]);
  await expect(page.locator(".sheet-heading")).toHaveText("Solve by elimination:");
  await button(page, "Generate").click();
  await button(page, "5").click();
  await button(page, "Add to the worksheet").dblclick();
  await expect.poll(() => sheetAnswers(page)).toHaveLength(8);
  await button(page, "10").click();
  await button(page, "Add to the worksheet").click();
  await expect(exercises(page)).toHaveCount(18);
});

test("a file is added to the worksheet, or replaces it, as the teacher says", async ({ page }) => {
  await write(page, ["1 + 1"]);
  for (const [choice, answers] of [
    ["Cancel", ["2"]],
    ["Add them to it", ["2", "x = 4"]],
    ["Replace it", ["x = 4"]],
  ] as const) {
    const file = { name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("5x = 20,4") };
    await page.locator("input[type=file]").setInputFiles(file);
    await button(page, choice).click();
    await expect.poll(() => sheetAnswers(page)).toEqual(answers);
  }
});

test("our numbers never clash with the teacher's, and their instruction stops short of generated problems", async ({
  page,
}) => {
  await write(page, ["1. Solve these:", "2x = 4", "2. 1 + 1", "Differentiate:", "3. x^2"]);
  await expect(page.locator(".exercise .number")).toHaveText(["", "2.", "3."]);
  await button(page, "Generate").click();
  await button(page, "5").click();
  await button(page, "Add to the worksheet").click();
  await expect(page.locator(".exercise .number").last()).toHaveText("8.");
  await expect(link(exercises(page).last(), "Steps")).not.toHaveAttribute("href", /Differentiate/);
});

test("an opened file keeps the choice of questions alone, and Print waits for all of it", async ({ page }) => {
  await visit(page, "./#/sheet");
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", `${document.querySelectorAll(".question").length}`);
  });
  await button(page, "Questions").click();
  const lines = Array.from({ length: 60 }, (_, index) => `${index + 2}x + 1 = 7`).join("\n");
  const file = { name: "week.txt", mimeType: "text/plain", buffer: Buffer.from(lines) };
  await page.locator("input[type=file]").last().setInputFiles(file);
  await expect(page.getByRole("heading", { name: "week" })).toBeVisible();
  await button(page, "Print").click();
  await expect(page.locator("body")).toHaveAttribute("data-printed", "60");
  expect(await sheetAnswers(page)).toEqual([]);
});

test("a worksheet can be reopened after its tab is closed", async ({ page }) => {
  await write(page, ["1/2 + 1/3", "2x = 8"]);
  await expect.poll(() => sheetAnswers(page)).toEqual(["5/6", "x = 4"]);
  await visit(page, "./#/solve");
  await visit(page, "./#/sheet");
  await page.getByRole("link", { name: "Reopen the last worksheet" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Week 3");
  await expect.poll(() => sheetAnswers(page)).toEqual(["5/6", "x = 4"]);
});

test("a key draws the graphs that are asked for, and a handout does not", async ({ page }) => {
  await write(page, ["Sketch y = x^2 - 1", "2x = 8"]);
  await expect(exercises(page).first().locator(".picture")).toBeVisible();
  await expect(page.locator(".picture")).toHaveCount(1);
  await button(page, "Questions").click();
  await expect(page.locator(".picture")).toHaveCount(0);
});
