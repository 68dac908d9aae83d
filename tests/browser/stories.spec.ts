// Word problems on the page.

import { button, expect, expectAnswer, problemBox, steps, test, visit } from "./fixtures.ts";

test("a story's key words are marked", async ({ page }) => {
  await visit(page);
  await problemBox(page).fill("The sum of three consecutive odd integers is 93. Find the largest integer.");
  await expectAnswer(page, "33");
  await expect(steps(page).locator("mark").first()).toBeVisible();
});

test("a suggested set-up is solved once the student agrees to it", async ({ page }) => {
  await visit(page);
  await problemBox(page).fill("Priya had 51 stamps. To free up a page she gave away 14. How many are left?");
  await expect(page.getByText("Here is a possible set-up.").first()).toBeVisible();
  await button(page, "Solve this set-up").click();
  await expect(problemBox(page)).toHaveValue(/\nLet x be /);
  await expectAnswer(page, "37");
});
