// One file of everything, and storage that cannot be relied on.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, expect, link, open, problemBox, test, visit } from "./fixtures.ts";

async function work(page: Page) {
  await open(page, "2x = 8");
  await problemBox(page).press("Enter");
  await link(page, "Worksheet").click();
  await page.getByLabel("Title").fill("Week 9");
  await page.getByLabel("Problems, one on each line").fill("3x = 12");
  await expect(page.locator(".exercise")).toHaveCount(1);
}

async function saveBackup(page: Page) {
  const download = page.waitForEvent("download");
  await button(page, "Save a backup").click();
  return readFileSync(await (await download).path());
}

async function restore(page: Page, buffer: Buffer) {
  await visit(page, "./#/backup");
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Restore a backup").click();
  await (await chooser).setFiles({ name: "backup.json", mimeType: "application/json", buffer });
}

test("work that a full store refuses is said to be at risk, and its backup opens on another device", async ({
  page,
  browser,
  site,
}) => {
  await page.addInitScript('Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }');
  await work(page);
  await expect(page.getByText("would not store your latest work")).toBeInViewport();
  await link(page, "Save a backup").click();
  const backup = await saveBackup(page);

  const other = await browser.newPage({ baseURL: site.url });
  await restore(other, backup.subarray(0, 60));
  await expect(other.getByText("damaged or cut off at line 1")).toBeVisible();
  await restore(other, backup);
  await expect(other.getByText("It has been restored.")).toBeVisible();
  await link(other, "History").click();
  await expect(link(other, "2x = 8")).toBeVisible();
  await link(other, "Worksheet").click();
  await link(other, "Reopen the last worksheet that you edited").click();
  await expect(other.getByLabel("Title")).toHaveValue("Week 9");
  await other.close();
});

for (const isPromised of [true, false]) {
  test(`it asks the browser to keep a worksheet, and says so if it is ${isPromised ? "not " : ""}refused`, async ({
    page,
  }) => {
    await page.addInitScript(`navigator.storage.persist = async () => ${isPromised}`);
    await work(page);
    await expect(page.getByText("may erase your work")).toBeVisible({ visible: !isPromised });
    await link(page, "Back up or restore your work").click();
    await expect(page.getByText(isPromised ? "has promised to keep it" : "has not promised")).toBeVisible();
  });
}
