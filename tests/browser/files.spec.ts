import type { Page } from "@playwright/test";
import { button, expect, sheetAnswers, test, visit } from "./fixtures.ts";

async function pick(page: Page, name: string, buffer: Buffer) {
  await visit(page);
  const chooser = page.waitForEvent("filechooser");
  await button(page, "File").click();
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer });
}

test("a UTF-16 file with a title opens as a worksheet", async ({ page }) => {
  await pick(
    page,
    "a.txt",
    Buffer.from("\ufeffHomework for Monday\r\n\r\n1. 6 × 7\r\n2. 2 + (\r\n3. 3x − 1 = 5\r\n", "utf16le"),
  );
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Homework for Monday");
  await expect.poll(() => sheetAnswers(page)).toEqual(["42", "x = 2"]);
  await expect(page.locator(".exercise .error")).toContainText("Line 4");
});

test("a dropped file's equations are grouped, and the grouping can be changed", async ({ page }) => {
  await visit(page);
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["x + y = 5\nx - y = 1\n"], "<b>pair.txt", { type: "text/plain" }));
    return data;
  });
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>pair");
  await expect.poll(() => sheetAnswers(page)).toEqual(["x = 3 and y = 2"]);
  await button(page, "Split lines 1–2").click();
  await expect(page.locator(".exercise")).toHaveCount(2);
  await button(page, "Join with next").click();
  await expect.poll(() => sheetAnswers(page)).toEqual(["x = 3 and y = 2"]);
});

test("a file that is not text is refused by name", async ({ page }) => {
  await pick(page, "sums.docx", Buffer.from("PK\x03\x04\x14\0\0\0\x08\0\0\0\0\0"));
  await expect(page.getByRole("alert")).toContainText("sums.docx: This is not a plain text file");
});
