// A reply is drawn in stages: what is on the screen, then the other steps, then the MathML.

import {
  button,
  expect,
  expectAnswer,
  holdReplies,
  open,
  PHONE,
  printed,
  problemBox,
  replied,
  spoken,
  steps,
  test,
  visit,
} from "./fixtures.ts";

test.use({ viewport: PHONE });

const sumUpTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1).join(" + ");

test("the first frame holds the steps on the screen, and the far ones are typeset as they come near", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 1000 });
  await visit(page);
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(".step")) return;
      observer.disconnect();
      requestAnimationFrame(() => {
        const drawn = [...document.querySelectorAll(".step")];
        Reflect.set(window, "firstFrame", [drawn.length, drawn.at(-1)?.getBoundingClientRect().bottom]);
      });
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
  await problemBox(page).fill(sumUpTo(31));
  await expectAnswer(page, "496");
  const [count, bottom] = await page.evaluate(() => Reflect.get(window, "firstFrame"));
  expect(count).toBeLessThan(10);
  expect(bottom).toBeGreaterThan(1000);

  await expect(steps(page)).toHaveCount(30);
  await expect(steps(page).last()).toHaveText(/465 and 31.*496/s);
  await expect(steps(page).last().locator(".katex")).toHaveCount(0);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect(steps(page).last().locator(".after")).toBeVisible();
  await spoken(page);
  await expect(page.locator(".katex-mathml > math")).toHaveCount(await page.locator(".katex").count());
  await expect(steps(page).last().locator(".after math mn")).toHaveText("496");
});

test("every step of a long solution is typeset for printing", async ({ page }) => {
  await open(page, sumUpTo(41));
  expect((await printed(page)).join("")).toMatch(/Add 820 and 41\.\s+820 ?\+ ?41/);
});

test("the page stays where it is when another method is chosen", async ({ page }) => {
  await open(page, "x^2 - 2x = 8");
  await button(page, "Method").click();
  const method = button(page, /square/);
  await method.evaluate((it) => it.scrollIntoView());
  const before = await page.evaluate(() => scrollY);
  await method.click();
  await expect(method).toHaveAttribute("aria-pressed", "true");
  await replied(page);
  expect(before).toBeGreaterThan(300);
  expect(await page.evaluate(() => scrollY)).toBe(before);
});

test("it says that it is working while a reply is slow to come", async ({ page, site }) => {
  const release = holdReplies(site, "77");
  await open(page, "1 + 1");
  await expect(page.getByText("Working…")).toBeHidden();
  await problemBox(page).fill("77 + 1");
  await expect(page.getByText("Working…")).toBeVisible();
  await release(page);
  await expectAnswer(page, "78");
  await expect(page.getByText("Working…")).toBeHidden();
});
