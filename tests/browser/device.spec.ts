// History, phones and working offline.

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

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  const kept = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

  test("it works after one visit, with the server gone", async ({ page, site }) => {
    await visit(page);
    await kept(page);
    await page.goto("about:blank");
    site.close();
    await open(page, "3(x - 2) = 12");
    await expectAnswer(page, "x = 6");
    await problemBox(page).fill("integrate 2x dx");
    await expectAnswer(page, "x^2 + C");
  });

  test("a new release replaces the cached one", async ({ page, site }) => {
    await visit(page);
    await kept(page);
    site.edits.set("service-worker.js", (source) => source.replace(/"version":"\w+"/, '"version":"next"'));
    site.edits.set("index.html", (source) => source.replace("<html ", '<html data-release="next" '));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(() => cacheNames(page)).toEqual([expect.stringMatching(/ next$/)]);
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("data-release", "next");
  });

  test("a page left open over a release still gets its own later parts", async ({ page, site }) => {
    await visit(page);
    await kept(page);
    site.edits.set("service-worker.js", (source) =>
      source.replace(/"version":"\w+"/, '"version":"next"').replaceAll(/"split_[^"]+",?/g, ""),
    );
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(() => cacheNames(page)).toEqual([expect.stringMatching(/ next$/)]);
    site.close();
    await page.getByRole("link", { name: "Practice" }).click();
    await expect(page.getByRole("button", { name: /^Fractions/ }).first()).toBeVisible();
  });

  test("the browser finds its manifest and icons", async ({ page, context }) => {
    await visit(page);
    const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
    expect(errors).toEqual([]);
    const manifest = JSON.parse(data ?? "");
    expect(manifest.display).toBe("standalone");
    for (const icon of manifest.icons) await expect(await page.request.get(icon.src)).toBeOK();
  });
});
