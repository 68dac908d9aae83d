import type { Page } from "@playwright/test";
import { button, copied, expect, sheetAnswers, test, visit } from "./fixtures.ts";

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
