// What helps a student to see why: pictures, rules, and how a line was read.

import { button, expect, link, open, steps, test, visit } from "./fixtures.ts";

test("an equation's graph marks the crossing, and can be zoomed, dragged and reset", async ({ page }) => {
  await open(page, "2x + 1 = 7");
  const graph = page.getByRole("img", { name: "Graph" });
  await expect(graph).toContainText("(3, 7)");
  await expect(page.getByRole("figure")).toContainText(/meet where .*x *= *3/);
  const dot = graph.locator(".dot");
  const start = (await dot.getAttribute("cx")) ?? "";

  for (const move of [
    () => button(page, "Zoom out").click(),
    () => graph.press("ArrowLeft"),
    () => graph.dragTo(graph, { sourcePosition: { x: 100, y: 100 }, targetPosition: { x: 70, y: 100 } }),
  ]) {
    await move();
    await expect(dot).not.toHaveAttribute("cx", start);
    await button(page, "Reset").click();
    await expect(dot).toHaveAttribute("cx", start);
  }
});

test("an inequality has a number line", async ({ page }) => {
  await open(page, "-1 < x + 2 <= 5");
  const line = page.getByRole("img", { name: "Number line" });
  await expect(line.locator(".dot")).toHaveCount(2);
  await expect(line.locator(".dot.open")).toHaveCount(1);
});

test("a system, a derivative and an area are drawn", async ({ page }) => {
  const graph = page.getByRole("img", { name: "Graph" });
  await open(page, "2x + y = 5; x - y = 1");
  await expect(graph).toContainText("(2, 1)");
  await open(page, "differentiate x^3");
  await expect(page.getByRole("figure")).toContainText("its derivative");
  await open(page, "integrate x^2 dx from 0 to 3");
  await expect(graph.locator(".area")).toHaveAttribute("d", /^M/);
});

test("“Why?” opens the general rule, which the reference also has", async ({ page }) => {
  await open(page, "expand 3(x + 2)");
  await button(steps(page).first(), "Why?").click();
  const rule = steps(page).first().locator(".rule");
  await expect(rule).toContainText("Example");
  const name = await rule.locator("strong").innerText();

  await link(page, "Rules").click();
  await page.getByLabel("Search").fill(name);
  await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
});

test("every rule in the reference is typeset", async ({ page }) => {
  await visit(page, "./#/rules");
  const topics = page.locator(".topic h2 button");
  await expect(topics.first()).toBeVisible();
  for (const topic of await topics.all()) await topic.click();
  await expect(page.locator(".topic").last().locator(".katex").first()).toBeVisible();
  await expect(page.locator(".rule code")).toHaveCount(0);
});

test("“How this was read” has the tokens, the brackets, a tree that shrinks and the postfix form", async ({ page }) => {
  await open(page, "1 + 2*3", "&open=step");
  await button(page, "How this was read").click();
  const panel = page.locator(".panel");
  await expect(panel.locator(".tokens code")).toHaveText(["1", "+", "2", "*", "3"]);
  await expect(panel).toContainText("(1 + (2 × 3))");
  await panel.getByRole("slider").press("Home");
  await expect(panel.locator(".tree span")).toHaveText(["+", "1", "×", "2", "3"]);
  await button(page, "Next step").click();
  await expect(panel.locator(".tree span")).toHaveText(["7"]);
  await expect(panel).toContainText("1 2 3 * +");
  await expect(panel.locator(".figure")).toContainText(/stack/i);
});
