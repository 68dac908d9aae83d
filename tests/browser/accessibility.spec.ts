// Every view, in both themes, at the width of a phone and of a desktop.

import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { button, expect, expectAnswer, link, open, PHONE, problemBox, spoken, steps, test, visit } from "./fixtures.ts";

const LONG_SUM = Array.from({ length: 14 }, (_, n) => `${n + 11}x^${n + 2}`).join(" + ");

const HOMEWORK =
  "./#/work?v=1&hints=never&solutions=after&set=degrees%2Cbritish&title=Week%201&d=M9RTMDRSKM7MUzA2UIg2iuUy0lNwrSjISQSKlGdU6nE55hWXpxZZKTilJieWFqfqAQA";
const HAND_IN =
  "./#/class?v=1&name=Ann&sheet=8fc3eeed2cb69ed9&title=Week%201&at=1790000000000&h=q1YyVLKqVsrJzEstVrKKVjJTitVRSiwpSc0tKAEJRCuZKsUChTIy80B8I7hkaoqSVUlRaaqOUnFieXxxfk5pSWZ-HkSsthYA";

async function openPanel(page: Page, name: string, shown: string) {
  await open(page, "2(x + 1) = 7");
  if (page.viewportSize()?.width === PHONE.width) await button(page, "Tools").click();
  await button(page, name).click();
  await expect(page.locator(shown).first()).toBeVisible();
}

const VIEWS: Record<string, (page: Page) => Promise<unknown>> = {
  empty: (page) => visit(page),
  solution: async (page) => {
    await open(page, "4(x - 1) = x + 11", "&note=For%20Friday");
    await button(steps(page), /substep/)
      .first()
      .click();
    await button(steps(page), "Why?").first().click();
    await expect(page.getByRole("figure")).toBeVisible();
  },
  "long lines": (page) => open(page, `evaluate (${LONG_SUM})/2 at x = 0`),
  error: (page) => open(page, "2 + (3"),
  "try it first": (page) => open(page, "2(x + 1) = 7", "&open=try"),
  share: (page) => openPanel(page, "Share", ".panel"),
  export: (page) => openPanel(page, "Export", ".panel"),
  options: (page) => openPanel(page, "Options", ".panel"),
  structure: (page) => openPanel(page, "How this was read", ".tree"),
  "large type": (page) => openPanel(page, "Large type", "dialog"),
  "exercise book": (page) => openPanel(page, "Exercise book", ".entry"),
  suggestions: async (page) => {
    await visit(page);
    await problemBox(page).fill("slope");
    await expect(page.locator(".suggestions")).toBeVisible();
  },
  questions: async (page) => {
    await visit(page, "./#/ask");
    await page.getByLabel("Search").fill("matrix");
    await expect(page.locator(".examples")).toBeVisible();
  },
  backup: async (page) => {
    await visit(page, "./#/backup");
    await expect(page.getByText("promised")).toBeVisible();
  },
  check: async (page) => {
    await visit(page, `./#/check?v=1&q=2(x%2B3)%3D10&w=${encodeURIComponent("2x + 3 = 10\n2x = 7\nx = (")}`);
    for (const name of ["Give me a hint", "Tell me more"]) await button(page, name).click();
    await expect(page.locator(".next-hint")).toBeVisible();
    await expect(page.locator(".verdict")).toHaveCount(3);
  },
  practice: async (page) => {
    await visit(page, "./#/practice");
    await expect(page.locator(".topics").first()).toBeVisible();
  },
  course: async (page) => {
    await visit(page, "./#/practice");
    await page.getByLabel("Course").selectOption("algebra-1");
    await expect(page.locator(".unit[open] .topics")).toBeVisible();
  },
  worksheet: async (page) => {
    await visit(page, "./#/sheet?v=1&show=working");
    await page.getByLabel("Problems, one on each line").fill("1/2 + 1/3\n2 + (\n3x = 12");
    await expect(page.locator(".result")).toHaveCount(2);
  },
  homework: async (page) => {
    await visit(page, HOMEWORK);
    await page.getByRole("textbox", { name: "Line 1" }).fill("5");
    await page.keyboard.press("Enter");
    await expect(page.locator(".verdict")).toHaveCount(1);
  },
  class: async (page) => {
    await visit(page, "./#/class");
    await page.getByLabel("Paste the students' links").fill(`${HOMEWORK} ${HAND_IN}`);
    await button(page, "Add hand-ins").click();
    await button(page, /Ann, question 1/).click();
    await expect(page.locator(".verdict")).toHaveCount(2);
  },
  rules: async (page) => {
    await visit(page, "./#/rules");
    await page.locator(".topic button").first().click();
  },
  history: async (page) => {
    await open(page, "1 + 1");
    await problemBox(page).press("Enter");
    await link(page, "History").click();
    await expect(button(page, "Clear history")).toBeVisible();
  },
};

for (const viewport of [PHONE, { width: 1280, height: 800 }]) {
  test.describe(`${viewport.width} px`, () => {
    test.use({ viewport, reducedMotion: "reduce" });

    for (const [name, show] of Object.entries(VIEWS)) {
      test(`${name}: no violation of WCAG in either theme, and no scrolling sideways`, async ({ page }) => {
        await show(page);
        await spoken(page);
        await page.evaluate(async () => {
          await document.fonts.ready;
          await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
        });
        for (const colorScheme of ["light", "dark"] as const) {
          await page.emulateMedia({ colorScheme });
          // A picture or a font may still be arriving, so only what lasts counts.
          await expect(async () => {
            const rules = { "target-size": { enabled: true }, "label-content-name-mismatch": { enabled: true } };
            const { violations } = await new AxeBuilder({ page }).options({ rules }).analyze();
            expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
            expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
          }).toPass({ timeout: 30_000 });
          const path = `${process.env.SCREENSHOTS}/${name} ${viewport.width} ${colorScheme}.png`;
          if (process.env.SCREENSHOTS) await page.screenshot({ path, fullPage: true });
        }
      });
    }
  });
}

test("a problem is solved and a substep opened by keyboard alone, with MathML to be read out", async ({ page }) => {
  await visit(page);
  await expect(problemBox(page)).toBeFocused();
  await page.keyboard.type("5/6 - 1/4");
  await expectAnswer(page, "7/12");
  await expect(page.locator(".exact math mfrac")).toHaveCount(1);

  const fold = button(steps(page).first(), /substep/).first();
  for (let presses = 0; presses < 50 && !(await fold.evaluate((it) => it === document.activeElement)); presses++) {
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await expect(fold).toHaveAttribute("aria-expanded", "true");
});
