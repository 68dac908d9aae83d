import { expect, expectAnswer, open, PHONE, printed, test } from "./fixtures.ts";

const DRAWN = [
  ["20 - 14.65", "5.35"],
  ["354 * 438", "155052"],
  ["Draw a factor tree for 360", "2^3 * 3^2 * 5"],
  ["Find the area of a trapezoid with bases 5 cm and 9 cm and height 4 cm", "28 cm^2"],
  ["Find the volume of a cuboid 50 cm long, 20 cm wide and 30 cm high", "30000 cm^3"],
  ["The angles of a quadrilateral are 80°, 95° and 110°. Find the fourth angle.", "75°"],
  ["Find the line of best fit for (1, 3), (2, 5), (3, 7)", "y = 2x + 1"],
] as const;

test("written methods, figures and charts fit a phone and are described", async ({ page }) => {
  await page.setViewportSize(PHONE);
  for (const [problem, result] of DRAWN) {
    await open(page, problem);
    await expectAnswer(page, result);
    const drawing = page.locator(".drawing svg").first();
    await expect(drawing).toHaveAccessibleName(/\d/);
    const box = await drawing.boundingBox();
    expect(box?.height, problem).toBeGreaterThan(40);
    expect((box?.x ?? 0) + (box?.width ?? 0), problem).toBeLessThanOrEqual(PHONE.width);
  }
});

test("a figure is printed with its givens", async ({ page }) => {
  await open(page, "Find the hypotenuse of a right triangle with legs 6 cm and 8 cm");
  await expectAnswer(page, "10 cm");
  expect(`${await printed(page)}`).toMatch(/c ?= ?\?/);
});

test("a graph marks a conic's features, shades a region and dashes what is left out", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const graph = page.getByRole("img", { name: "Graph" });
  await open(page, "Find the foci and asymptotes of x^2/9 - y^2/16 = 1");
  await expect(graph).toContainText("(5, 0)");
  await expect(graph.locator(".curve.dashed")).toHaveCount(2);
  await open(page, "Graph y > x + 1; y <= 4");
  await expect(graph.locator(".curve.dashed")).toHaveCount(1);
  await expect(graph.locator(".area")).toHaveAttribute("d", /^M/);
  await open(page, "Graph f(x) = {x if x < 1; 3 if x >= 1}");
  await expect(graph.locator(".dot.open")).toHaveCount(1);
});
