// History, storage and phones.

import type { Page } from "@playwright/test";
import { button, expect, expectAnswer, link, open, PHONE, problemBox, test, visit } from "./fixtures.ts";

const visits = (page: Page) => page.getByRole("list", { name: "History" }).getByRole("link");

test("history is kept, searched and cleared", async ({ page }) => {
  for (const problem of ["2x = 8", "1/2 + 1/3"]) {
    await open(page, problem);
    await problemBox(page).press("Enter");
  }
  await link(page, "History").click();
  await page.reload();
  await expect(visits(page)).toHaveText(["1/2 + 1/3", "2x = 8"]);
  await page.getByLabel("Search").fill("2X=");
  await expect(visits(page)).toHaveText(["2x = 8"]);
  await visits(page).click();
  await expectAnswer(page, "x = 4");

  await link(page, "History").click();
  await button(page, "Clear history").click();
  await button(page, "Yes, clear it all").click();
  await page.reload();
  await expect(page.getByText("are listed here")).toBeVisible();
});

for (const [state, script] of [
  [
    "refused",
    'Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } })',
  ],
  ["full", 'Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }'],
]) {
  test(`the page works where storage is ${state}`, async ({ page }) => {
    await page.addInitScript(script);
    await open(page, "2x = 8");
    await problemBox(page).press("Enter");
    await expectAnswer(page, "x = 4");
    await link(page, "History").click();
    await expect(page.getByRole("alert")).toContainText("storage is full or turned off");
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("the maths keys type at the caret", async ({ page }) => {
    await visit(page);
    await button(page, "Square root").tap();
    await page.keyboard.type("3");
    await button(page, "Squared").tap();
    await expect(problemBox(page)).toHaveValue("sqrt(3^2)");
    await expectAnswer(page, "3");
  });

  test("an equals sign leaves a root, and the bars close at a second tap", async ({ page }) => {
    await visit(page);
    for (const name of ["Absolute value", "x", "Absolute value", "Plus", "Square root"]) await button(page, name).tap();
    await page.keyboard.type("4=5");
    await expect(problemBox(page)).toHaveValue(/^abs\(x\) ?\+ ?sqrt\(4\)=5$/);
  });
});
