// Options, methods and the other things that a reply offers.

import { answer, button, expect, expectAnswer, open, steps, test } from "./fixtures.ts";

test("options change the answer and are kept in the link", async ({ page }) => {
  await open(page, "2/3");
  await button(page, "Options").click();
  await button(page, "Places").click();
  await page.getByLabel("Decimal places").fill("4");
  await expectAnswer(page, "0.6667");
  await page.reload();
  await expectAnswer(page, "0.6667");
  await expect(button(page, "Options (1 set)")).toBeVisible();
});

test("brackets can be left as they are", async ({ page }) => {
  await open(page, "3(x + 2)");
  await expectAnswer(page, "3x + 6");
  await button(page, "Options").click();
  await button(page.getByRole("group", { name: "Multiply out brackets" }), "No").click();
  await expectAnswer(page, "3(x + 2)");
});

test("another method is one click away, and is kept in the link", async ({ page }) => {
  await open(page, "x^2 - 2x - 8 = 0");
  const formula = button(page.getByRole("group", { name: "Method" }), /formula/i);
  await expect(formula).toHaveAttribute("aria-pressed", "false");
  await formula.click();
  await expect(formula).toHaveAttribute("aria-pressed", "true");
  await page.reload();
  await expect(formula).toHaveAttribute("aria-pressed", "true");
  await expectAnswer(page, "x = -2 or x = 4");
});

test("other things to do with the same maths are offered", async ({ page }) => {
  await open(page, "x^2 + 5x + 6");
  await button(page.getByRole("group", { name: "Also try" }), /^Factor/).click();
  await expectAnswer(page, /^(\(x \+ [23]\)){2}$/);
});

test("another reading is offered", async ({ page }) => {
  await open(page, "sqrt(-4)");
  await button(page, /complex/i).click();
  await expectAnswer(page, "2i");
});

test("an answer comes with its other forms and its conditions", async ({ page }) => {
  await open(page, "5 - 2x < 11");
  await expect(answer(page)).toContainText(/interval/i);
  await open(page, "(x^2 - 1)/(x - 1)");
  await expect(answer(page)).toContainText("provided");
});

test("a long division is laid out as on paper", async ({ page }) => {
  await open(page, "divide x^3 + 2x + 1 by x^2 - 1");
  await expect(steps(page).locator(".figure .katex-html").first()).toBeVisible();
});
