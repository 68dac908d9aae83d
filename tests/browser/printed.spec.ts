// Homework as it is printed, pasted into the page.

import type { Page } from "@playwright/test";
import {
  answer,
  button,
  expect,
  expectAnswer,
  open,
  paste,
  problemBox,
  sheetAnswers,
  steps,
  test,
  visit,
} from "./fixtures.ts";

const parts = (page: Page) => answer(page).getByRole("listitem");

test("a pasted exercise is restated, worked, and answered in parts", async ({ page }) => {
  await visit(page);
  await problemBox(page).focus();
  await paste(page, "7 (a) Factorise x² − 5x + 6. [2 marks]\n(b) Hence solve x² − 5x + 6 = 0. [1 mark]");
  await expectAnswer(page, "(a): (x - 2)(x - 3); (b): x = 2 or x = 3");
  await expect(page.locator("#problem-reading")).toHaveText(/^\(a\) Factor .*\(b\) Solve /);
  await expect(parts(page)).toHaveText([/^\(a\).*\(x−2\)\(x−3\)/, /^\(b\).*x=2.*x=3/]);
  await expect(page.locator(".part-heading")).toHaveText([/^\(a\) Factor/, /^\(b\) Solve/]);
  await expect(steps(page).nth(1)).toContainText("Proved exactly");
  await expect(steps(page).first().locator(".check")).toHaveCount(0);
});

test("the parts that can be solved are, though one cannot", async ({ page }) => {
  await open(page, "(a) Simplify 2x + x. (b) Sketch a kite.");
  await expect(answer(page)).toContainText("Partly solved");
  await expect(parts(page)).toHaveText([/^\(a\).*3x/]);
});

test("the answer leads with the form that was asked for, and says when the roots are not real", async ({ page }) => {
  await open(page, "Solve 2x > 6. Write the solution in interval notation.");
  await expect(page.locator(".headline")).toContainText("(3,∞)");
  await open(page, "x^2 + 4 = 0");
  await expect(page.locator(".headline")).toContainText(/no\sreal\ssolutions/);
  await expect(answer(page)).toContainText(/Complex solutions.*2i/);
});

test("a kind's own rule explains its step", async ({ page }) => {
  await open(page, "Find the mean of 3, 8 and 10.");
  await button(steps(page).first(), "Why?").click();
  await expect(page.locator(".rule")).toContainText("divide by how many there are");
});

test("in a pasted worksheet, a heading's instruction applies to each exercise under it", async ({ page }) => {
  const sheet = "Integrate with respect to x:\n1. x^2\n2. 2x\nEvaluate when x = 3:\n3. 2x + 1";
  await visit(page, "./#/sheet");
  await page.getByLabel("Problems, one on each line").focus();
  await paste(page, sheet);
  await expect.poll(() => sheetAnswers(page)).toEqual(["x^3/3 + C", "x^2 + C", "7"]);
  await expect(page.getByLabel("Problems, one on each line")).toHaveValue(sheet);
});
