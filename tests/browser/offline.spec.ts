// Working offline, and going from one release to the next.

import { appendFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { builtFile } from "../../scripts/release.js";
import { button, expect, expectAnswer, link, open, problemBox, test, visit } from "./fixtures.ts";
import { firstRelease, nextRelease } from "./releases.ts";

test.use({ serviceWorkers: "allow" });

const kept = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

/** Looks for a new release, and tells whether it took over. */
const update = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker && !["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
    }
    return worker?.state === "activated";
  });

async function useEditor(page: Page) {
  await button(page, "Visual editor").click();
  await expect(page.locator("math-field")).toBeFocused();
}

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

for (const from of ["first", "present"]) {
  test(`after an update from the ${from} release, an open tab goes on, and the editor is still kept`, async ({
    page,
    site,
  }, { outputDir }) => {
    const next = nextRelease(site.root, `${outputDir}/next`, "next");
    if (from === "first") site.root = firstRelease(site.root, `${outputDir}/first`);
    await visit(page);
    await kept(page);
    await useEditor(page);
    site.root = next;
    expect(await update(page)).toBe(true);
    site.close();

    await link(page, "Practice").click();
    await expect(button(page, /^Fractions/).first()).toBeVisible();
    await page.goto("about:blank");
    await visit(page);
    await expect(page.locator("html")).toHaveAttribute("data-release", "next");
    await useEditor(page);
  });
}

test("an update fetches only what has changed, and two releases at most are kept", async ({ page, site }, info) => {
  await visit(page);
  await kept(page);
  const fetched: string[] = [];
  site.isCut = (file) => {
    fetched.push(file.replace(/.*\//, ""));
    return false;
  };
  for (const name of ["second", "third"]) {
    site.root = nextRelease(site.root, info.outputPath(name), name);
    expect(await update(page)).toBe(true);
  }
  expect([...new Set(fetched)].sort()).toEqual(["index.html", "service-worker.js", "styles.css"]);
  expect(await page.evaluate(() => caches.keys())).toHaveLength(2);
});

for (const fault of ["is cut off halfway", "is given a file of another release"]) {
  test(`an update that ${fault} leaves the last release whole`, async ({ page, site, faults }, info) => {
    await visit(page);
    await kept(page);
    const [sound, spoiled] = ["sound", "spoiled"].map((name) => nextRelease(site.root, info.outputPath(name), "next"));
    if (fault.includes("cut")) site.isCut = (file) => file.endsWith("styles.css");
    else appendFileSync(builtFile(spoiled, "styles.css"), "body { display: none }");
    site.root = spoiled;
    expect(await update(page)).toBe(false);

    site.isCut = () => true;
    await page.goto("about:blank");
    await open(page, "integrate 2x dx");
    await expectAnswer(page, "x^2 + C");
    await expect(page.locator("html")).not.toHaveAttribute("data-release");

    [site.root, site.isCut] = [sound, () => false];
    await expect
      .poll(() =>
        update(page)
          .then(() => page.reload())
          .then(() => page.getAttribute("html", "data-release")),
      )
      .toBe("next");
    faults.length = 0;
  });
}

test("the browser finds its manifest and icons", async ({ page, context }) => {
  await visit(page);
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data ?? "");
  expect(manifest.display).toBe("standalone");
  for (const icon of manifest.icons) await expect(await page.request.get(icon.src)).toBeOK();
});
