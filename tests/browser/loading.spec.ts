// The site arrives in two parts: what a first solution needs, and the rest.

import type { BrowserContext } from "@playwright/test";
import { parts } from "../../scripts/first-download.js";
import { button, expect, expectAnswer, link, open, problemBox, steps, test, visit } from "./fixtures.ts";

/** Refuses every file that the size budget does not count. */
function allowOnlyFirstDownload(context: BrowserContext, siteUrl: string) {
  const counted = new Set(["", ...Object.values(parts).flat()].map((file) => siteUrl + file));
  return context.route(
    (url) => !counted.has(url.origin + url.pathname),
    (route) => route.abort(),
  );
}

test("the files within the size budget are enough for a solution", async ({ page, context, site, faults }) => {
  const refused: string[] = [];
  context.on("requestfailed", (request) => refused.push(request.url().slice(site.url.length)));
  await allowOnlyFirstDownload(context, site.url);
  await visit(page);
  for (const [problem, answer] of [
    ["Work out 5/6 − 1/4", "7/12"],
    ["2x + y = 5; x - y = 1", "x = 2 and y = 1"],
    ["sin(x) = 1", /pi/],
    ["integrate x e^x dx from 0 to 1", "1"],
  ] as const) {
    await problemBox(page).fill(problem);
    await expectAnswer(page, answer);
    await expect(steps(page).first().locator(".katex").first()).toBeVisible();
  }
  await open(page, "sqrt(2)", "&round=3dp");
  await expectAnswer(page, "1.414");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(refused.filter((file) => !file.startsWith("split_page_rest"))).toEqual([]);
  faults.length = 0;
});

for (const part of ["page", "solver"]) {
  test(`when the rest of the ${part} cannot be fetched, it says so, and works once it can`, async ({
    page,
    context,
    faults,
  }) => {
    await context.route(`**/split_${part}_rest*`, (route) => route.abort());
    await visit(page);
    await link(page, "Practice").click();
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await context.unrouteAll();
    await button(page, "Try again").click();
    await expect(button(page, /^Fractions/).first()).toBeVisible();
    faults.length = 0;
  });
}

test("the solver in one piece answers every kind of request", async ({ page }) => {
  await visit(page);
  const verdict = await page.evaluate(async () => {
    const solver = await import(new URL("longhand-worker.js", location.href).href);
    await solver.default();
    return JSON.parse(solver.respond('{"work": ["2x = 6", "x = 4"]}')).lines[1].verdict;
  });
  expect(verdict).toBe("wrong");
});
