// The site arrives in parts: what a first solution needs, and then each pack when a question needs it.

import type { BrowserContext } from "@playwright/test";
import { parts } from "../../scripts/first-download.js";
import { button, expect, expectAnswer, holdReplies, link, open, problemBox, steps, test, visit } from "./fixtures.ts";
import { withinRelease } from "./releases.ts";

/** Refuses every file that the size budget does not count. */
function allowOnlyFirstDownload(context: BrowserContext, siteUrl: string) {
  const counted = new Set(["", ...Object.values(parts).flat()]);
  return context.route(
    (url) => !counted.has(withinRelease((url.origin + url.pathname).slice(siteUrl.length))),
    (route) => route.abort(),
  );
}

test("the files within the size budget are enough for a solution", async ({ page, context, site, faults }) => {
  const refused: string[] = [];
  context.on("requestfailed", (request) => refused.push(withinRelease(request.url().slice(site.url.length))));
  await allowOnlyFirstDownload(context, site.url);
  await visit(page);
  for (const [problem, answer] of [
    ["Work out 5/6 − 1/4", "7/12"],
    ["For the following exercises, solve each equation. a + 7 = 19", "a = 12"],
    ["4(x - 1)/3 = x/2 + 2", "x = 4"],
  ] as const) {
    await problemBox(page).fill(problem);
    await expectAnswer(page, answer);
    await expect(steps(page).first().locator(".katex").first()).toBeVisible();
  }
  await open(page, "2/3", "&round=3dp");
  await expectAnswer(page, "0.667");
  await expect(page.getByRole("alert")).toHaveCount(0);
  // The graph is asked for afterwards, and it is in the tutor's pack.
  expect(refused.filter((file) => !/later|^split_(page_.*rest|solver_.*tutor)/.test(file))).toEqual([]);
  faults.length = 0;
});

test("a pack comes with a sign of progress, holds up nothing else, and can be tried again", async ({
  page,
  context,
  faults,
}) => {
  let refuse = () => {};
  const refusal = new Promise<void>((resolve) => {
    refuse = resolve;
  });
  await context.route("**/split_solver_calculus-*", (route) => refusal.then(() => route.abort()));
  await visit(page);
  await problemBox(page).fill("integrate x e^x dx from 0 to 1");
  await expect(page.getByRole("progressbar", { name: "Fetching more maths" })).toBeVisible();
  await problemBox(page).fill("2 + 2");
  await expectAnswer(page, "4");
  await expect(page.getByRole("progressbar")).toBeHidden();

  await problemBox(page).fill("integrate x e^x dx from 0 to 1");
  refuse();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await context.unrouteAll();
  await button(page, "Try again").click();
  await expectAnswer(page, "1");
  faults.length = 0;
});

test("a problem that is replaced while the solver is at it waits for no pack", async ({ page, context, site }) => {
  const release = holdReplies(site, "77");
  await context.route("**/split_solver_*algebra*", () => {});
  await context.route("**/split_solver_*calculus*", () => {});
  await open(page, "1 + 1");
  await problemBox(page).fill("integrate 77x dx");
  await expect(page.getByText("Working…")).toBeVisible();
  await problemBox(page).fill("2 + 2");
  await release(page);
  await expectAnswer(page, "4");
  await expect(page.getByRole("progressbar")).toBeHidden();
});

for (const part of ["page_rest", "solver_practice"]) {
  test(`when ${part} cannot be fetched, it says so, and works once it can`, async ({ page, context, faults }) => {
    await context.route(`**/split_${part}-*`, (route) => route.abort());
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
