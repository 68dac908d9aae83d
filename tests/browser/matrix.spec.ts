// The grid that a matrix is entered in.

import type { Page } from "@playwright/test";
import { button, expect, expectAnswer, PHONE, paste, problemBox, test, visit } from "./fixtures.ts";

const cell = (page: Page, row: number, column: number) => page.getByLabel(`Row ${row}, column ${column}`);

async function openGrid(page: Page) {
  await button(page, "Matrix").click();
  await expect(cell(page, 1, 1)).toBeFocused();
}

async function enter(page: Page, entries: string[]) {
  for (const entry of entries) {
    await page.keyboard.type(entry);
    await page.keyboard.press("Enter");
  }
}

test("Enter moves through the entries, and an empty one is 0", async ({ page }) => {
  await visit(page);
  await openGrid(page);
  await enter(page, ["3", "1/2", "", "-4"]);
  await button(page, "Determinant").click();
  await expect(problemBox(page)).toHaveValue("Find the determinant of [[3, 1/2], [0, -4]]");
  await expectAnswer(page, "-12");
});

test("a matrix goes in at the caret, and its entries outlast closing the grid", async ({ page }) => {
  await visit(page);
  await problemBox(page).fill("2");
  await openGrid(page);
  await enter(page, ["1", "2", "3", "4"]);
  await button(page, "Put it in the problem").click();
  await page.keyboard.type(" - ");
  await openGrid(page);
  await expect(cell(page, 2, 2)).toHaveValue("4");
  await cell(page, 2, 2).fill("9");
  await button(page, "Put it in the problem").click();
  await expectAnswer(page, "[[1, 2], [3, -1]]");
});

test("cells from a spreadsheet fill the grid, and the last column can stand behind a bar", async ({ page }) => {
  await visit(page);
  await openGrid(page);
  await paste(page, "1\t2\t8\r\n3\t-1\t3\r\n");
  await expect(cell(page, 2, 3)).toHaveValue("3");
  await page.getByLabel("Augmented").check();
  await button(page.getByRole("group", { name: "Matrix" }), "Solve the system").click();
  await expectAnswer(page, "x = 2 and y = 3");
});

test("an entry that would be read as two is named, and the widest grid fits a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visit(page);
  await button(page, "More").click();
  await openGrid(page);
  await page.getByLabel("Columns").selectOption("7");
  await cell(page, 2, 7).fill("1,5");
  await button(page, "Rank").click();
  await expect(page.getByRole("alert")).toContainText("Row 2, column 7 has a “,” in it.");
  await expect(cell(page, 2, 7)).toHaveValue("1,5");
  await expect(cell(page, 2, 7)).toBeInViewport({ ratio: 1 });
});
