// What the Solve view shows first, and how its maths is set out.

import type { Locator } from "@playwright/test";
import { answer, button, expect, expectAnswer, link, open, PHONE, problemBox, steps, test, visit } from "./fixtures.ts";

const boxes = (all: Locator) => all.evaluateAll((each) => each.map((it) => it.getBoundingClientRect().toJSON()));

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  for (const problem of [
    "4(x - 1) = x + 11",
    "x^2 - 2x = 8",
    "5/6 - 1/4",
    "2x + y = 5; x - y = 1",
    "differentiate x sin(x)",
  ]) {
    test(`the answer to ${problem} and its first step show without scrolling`, async ({ page }) => {
      await visit(page);
      await page.keyboard.type(problem);
      await page.keyboard.press("Enter");
      await expect(page.getByRole("group", { name: "Maths keys" })).toBeHidden();
      await expect(answer(page)).toBeInViewport({ ratio: 1 });
      await expect(steps(page).first().locator(".step-tools").first()).toBeInViewport({ ratio: 1 });
      const [{ top }] = await boxes(steps(page));
      const controls = await boxes(page.locator("main").locator("button:visible, a:visible"));
      expect(controls.filter((control) => control.top < top).length).toBeLessThanOrEqual(6);
    });
  }

  test("the keys come with the typing, and all else is one tap away", async ({ page }) => {
    await open(page, "x^2 - 2x = 8");
    const keys = page.getByRole("group", { name: "Maths keys" });
    await expect(keys).toBeHidden();
    await problemBox(page).tap();
    await expect(keys).toBeVisible();
    for (const [fold, ...inside] of [
      ["Method", "Quadratic formula"],
      ["Tools", "Share", "Options", "One at a time", "Exercise book"],
      ["More", "Visual editor", "Matrix"],
    ]) {
      for (const name of inside) await expect(button(page, name)).toBeHidden();
      await button(page, fold).tap();
      for (const name of inside) await expect(button(page, name)).toBeVisible();
    }
  });

  test("a long line wraps, but not inside a short bracket, and a wide fraction is made to fit", async ({ page }) => {
    await open(page, "expand (x + 1)(x + 2)(x^2 + 3x + 4)(2x - 1)");
    await expect(page.locator(".question .katex-base")).toHaveText(["(x+1)", "(x+2)", "(x2+3x+4)", "(2x−1)"], {
      useInnerText: false,
    });
    await expect(page.locator(".line[tabindex]")).toHaveCount(0);
    await open(page, "differentiate sqrt(x^2 + 3x + 1)/(x^3 - 2x + 7)");
    await expect.poll(() => page.locator(".headline").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  });

  test("in an embed, the editor has its keyboard", async ({ page, site }) => {
    await page.route("**/course", (route) =>
      route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
    );
    await page.goto("./course");
    await page.setContent(
      `<link rel="icon" href="data:,"><iframe src="${site.url}#/solve?v=1&q=2x&embed=1" width="340" height="700"></iframe>`,
    );
    const frame = page.frameLocator("iframe");
    for (const name of ["More", "Visual editor"]) await frame.getByRole("button", { name }).tap();
    await expect(frame.locator(".ML__keyboard.is-visible")).toHaveCount(1);
  });
});

test("a highlight is as tall as what it holds", async ({ page }) => {
  await open(page, "integrate (x^2 + 1/x) dx");
  const overhang = await page
    .locator(".changed:has(.op-symbol)")
    .first()
    .evaluate((highlight) => {
      const sign = highlight.querySelector(".op-symbol");
      // A displayed integral sign is 2.2 em tall.
      return 2.2 * Number.parseFloat(getComputedStyle(sign ?? highlight).fontSize) - highlight.clientHeight;
    });
  expect(overhang).toBeLessThanOrEqual(0);
});

test("the examples, and a formula within a sentence, are typeset", async ({ page }) => {
  await visit(page);
  await expect(page.locator(".examples .katex")).toHaveCount(await page.locator(".examples li").count());
  await open(page, "integrate x cos(x) dx");
  await expect(page.locator(".sentence .katex-html", { hasText: /∫\s*udv=uv−∫\s*vdu/ })).toHaveCount(1);
});

test("in the exercise book the signs are aligned, the reasons are in the margin, and the choice is kept", async ({
  page,
}) => {
  await open(page, "4(x - 1) = x + 11");
  await button(page, "Exercise book").click();
  await page.reload();
  const signs = page.locator(".entry .right .mrel");
  await expect(signs).toHaveCount(5);
  const [first, ...others] = await boxes(signs);
  for (const sign of others) expect(Math.abs(sign.left - first.left)).toBeLessThan(1);
  for (const margin of await boxes(page.locator(".margin"))) expect(margin.left).toBeGreaterThan(first.right);

  await problemBox(page).fill("5/6 - 1/4");
  await expectAnswer(page, "7/12");
  // The first line has an unseen sign, which keeps it in line with the two below.
  await expect(signs).toHaveText(["=", "=", "="]);
});

test("a question is found by searching, or suggested while typing", async ({ page }) => {
  await visit(page);
  await link(page.locator(".welcome"), "What can I ask?").click();
  await page.getByLabel("Search").fill("gradient");
  await page.getByRole("link", { name: /slope through two points/i }).click();
  await expectAnswer(page, /\d/);

  await problemBox(page).fill("");
  await problemBox(page).pressSequentially("midpo");
  await page.getByRole("list", { name: "Suggestions" }).getByRole("button").first().click();
  await expect(problemBox(page)).toHaveValue(/midpoint/);
  await expectAnswer(page, /\d/);
  await expect(page.getByRole("list", { name: "Suggestions" })).toBeHidden();
});

test("an old browser is told that it is too old, and not to check its connection", async ({ page, site, faults }) => {
  // This is how Safari 15 takes our policy.
  site.edits.set("index.html", (source) => source.replace(" 'wasm-unsafe-eval'", ""));
  await page.goto("./");
  await expect(page.locator("#failed")).not.toHaveAttribute("hidden");
  await expect(page.getByRole("alert")).toHaveText(/cannot run Longhand. It needs Safari 16/);
  faults.length = 0;
});
