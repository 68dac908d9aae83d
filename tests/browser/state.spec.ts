// The box, the address, History and the panels agree about the problem.

import type { Page } from "@playwright/test";
import {
  answer,
  button,
  expect,
  expectAnswer,
  link,
  open,
  paste,
  printed,
  problemBox,
  steps,
  test,
  visit,
} from "./fixtures.ts";

const visits = (page: Page) => page.getByRole("list", { name: "History" }).getByRole("link");
const stored = (page: Page) => page.evaluate(() => localStorage.getItem("longhand.history.v1") ?? "");

test("a problem that is typed with pauses leaves one entry in History", async ({ page }) => {
  await visit(page);
  for (const keys of ["2x", " + 3", " = 1", "1"]) {
    await page.keyboard.type(keys);
    await expect.poll(() => stored(page)).toContain(`"${await problemBox(page).inputValue()}"`);
  }
  await problemBox(page).selectText();
  await paste(page, "2x + 3 = 13");
  await expectAnswer(page, "x = 5");
  await link(page, "History").click();
  await expect(visits(page)).toHaveText(["2x + 3 = 13", "2x + 3 = 11"]);
});

test("one at a time holds the answer back, and History keeps the pace, the place and the method", async ({ page }) => {
  await open(page, "2x^2 - 4x = 16");
  const method = button(page.getByRole("group", { name: "Method" }), /square/i);
  await method.click();
  await expect(method).toHaveAttribute("aria-pressed", "true");
  await button(page, "One at a time").click();
  await button(page, "Next step").click();
  await link(page, "History").click();
  await visits(page).click();
  await expect(steps(page)).toHaveCount(2);
  await expect(method).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".result, .picture")).toHaveCount(0);
  while (await button(page, "Next step").isVisible()) await button(page, "Next step").click();
  await expectAnswer(page, "x = -2 or x = 4");
  await expect(page.locator(".picture")).toBeVisible();
});

test("a double click does not clear History, and a clearing can be undone", async ({ page }) => {
  await open(page, "\\frac{1}{2}+x^{2}");
  await expect.poll(() => stored(page)).toContain("frac");
  await link(page, "History").click();
  await expect(visits(page).locator(".katex")).toBeVisible();
  await page.getByLabel("Search").fill("1/2 + x^2");
  await button(page, "Clear history").dblclick();
  await expect(visits(page)).toHaveCount(1);
  await button(page, "Yes, clear it all").click();
  await expect(visits(page)).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(visits(page)).toHaveCount(1);
});

test("a link to try first takes its note and its rounding to the marking, and stays embedded", async ({ page }) => {
  await open(page, "3x = 2", "&open=try&round=2dp&note=Due%20Friday&embed=1");
  await link(answer(page), "Write my lines and have them marked").click();
  await page.reload();
  await expect(page.locator(".shared-note")).toContainText("Due Friday");
  await expect(page.getByRole("navigation")).toBeHidden();
  await page.getByLabel("Line 1").fill("x = 0.67");
  await page.keyboard.press("Enter");
  await expect(page.locator(".summary.finished")).toBeVisible();
  await expect(link(page, "Open in Longhand")).toHaveAttribute("href", /#\/check(?!.*embed).*0%2E67/);
});

test("the Share panel keeps its note while another is open", async ({ page }) => {
  await open(page, "2x = 8");
  await button(page, "Share").click();
  await page.getByLabel("Note (optional)").fill("For 9B");
  for (const panel of ["Options", "Share"]) await button(page, panel).click();
  await expect(page.getByLabel("Note (optional)")).toHaveValue("For 9B");
});

test("a printed solution has the working of its check", async ({ page }) => {
  await open(page, "2x + 3 = 7");
  await expect(steps(page).locator(".on-paper .step").first()).toBeAttached();
  const sentence = await steps(page).locator(".on-paper .sentence").last().textContent();
  expect((await printed(page)).join("")).toContain(sentence?.split(" ")[0]);
});

test("a graph's labels keep apart, and its legend keeps its root sign", async ({ page }) => {
  await open(page, "x^2 + 5x + 6 = 0");
  const labels = page.locator(".graph .label");
  await expect(labels).toHaveCount(2);
  const [a, b] = await labels.evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
  expect(a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top).toBe(true);
  await open(page, "sqrt(x) = 1.234");
  await expect(labels).toHaveText([/^≈/]);
  const heights = ["#problem-reading", ".legend"].map(
    async (place) => (await page.locator(`${place} .sqrt path`).boundingBox())?.height,
  );
  expect(await heights[1]).toBeGreaterThan(((await heights[0]) ?? 0) / 2);
});

test("the rules are found in a student's words", async ({ page }) => {
  await visit(page, "./#/rules");
  for (const [typed, name] of [
    ["surds", "Roots"],
    ["factorise", "Common factors"],
    ["complete the square", "Completing the square"],
    ["hopital", "L'Hôpital's rule"],
    ["BIDMAS", "The order of operations"],
  ] as const) {
    await page.getByLabel("Search").fill(typed);
    await expect(page.getByRole("heading", { level: 3 }).first()).toHaveText(name);
  }
});

test("if the rules cannot be loaded, Why? says so and tries again", async ({ page, context, faults }) => {
  await context.route("**/rules.txt", (route) => route.abort());
  await open(page, "2x = 8");
  await button(steps(page).first(), "Why?").click();
  await context.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.locator(".rule")).toContainText("both sides");
  faults.length = 0;
});

test("a double click on Remove takes one entry, which can be put back", async ({ page }) => {
  for (const problem of ["2x = 2", "2x = 4", "2x = 6"]) {
    await open(page, problem);
    await expect.poll(() => stored(page)).toContain(problem);
  }
  await link(page, "History").click();
  await button(page, "Remove 2x = 6").dblclick();
  await expect(visits(page)).toHaveText(["2x = 4", "2x = 2"]);
  await button(page, "Undo").click();
  await expect(visits(page)).toHaveText(["2x = 6", "2x = 4", "2x = 2"]);
});

test("the second half of a double tap does not press what the first has brought up", async ({ page }) => {
  await open(page, "2x = 2");
  await expect.poll(() => stored(page)).toContain("2x = 2");
  await link(page, "History").click();
  await visits(page).click();
  await expectAnswer(page, "x = 1");
  await button(page, "Share").hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await expect(button(page, "Share")).toHaveAttribute("aria-expanded", "false");
  await button(page, "Share").click();
  await expect(button(page, "Share")).toHaveAttribute("aria-expanded", "true");
});
