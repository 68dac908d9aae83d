import { answer, button, copied, expect, expectAnswer, link, open, steps, test, visit } from "./fixtures.ts";

test("a shared link holds a note and how to open it, and has a QR code", async ({ page }) => {
  await open(page, "3(x - 2) = 12");
  await button(page, "Share").click();
  await button(page, "Step by step").click();
  await page.getByLabel("Note (optional)").fill("For Friday & after");
  await button(page, "QR code").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();

  await visit(page, await copied(button(page, "Copy this link")));
  await expect(page.locator(".shared-note")).toContainText("For Friday & after");
  await expect(steps(page)).toHaveCount(1);
});

test("the toolbar's link follows what was chosen in Share", async ({ page }) => {
  await open(page, "2x = 6");
  await button(page, "Share").click();
  await button(page, "Try it first").click();
  expect(await copied(button(page, "Copy link"))).toBe(await copied(button(page, "Copy this link")));
});

test("the share sheet gets the link", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.share = async (data) => document.body.setAttribute("data-shared", data?.url ?? "");
  });
  await open(page, "1 + 1");
  await button(page, "Share").click();
  await button(page, "Send…").click();
  await expect(page.locator("body")).toHaveAttribute("data-shared", page.url());
});

test("a link to try first holds back the answer and all that would give it away", async ({ page }) => {
  await open(page, "3(x - 2) = 12", "&open=try");
  await expect(answer(page)).toContainText("Try it yourself");
  await expect(page.locator(".result, .step, .picture")).toHaveCount(0);
  await button(page, "Show the answer").click();
  await expectAnswer(page, "x = 6");
});

test("the embed code shows the solution inside a course page", async ({ page, site }) => {
  await open(page, "2x = 10");
  await button(page, "Share").click();
  const body = await copied(button(page, "Copy embed code"));
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${body}` }),
  );
  await page.goto(`${site.url}course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".result")).toHaveAttribute("data-text", "x = 5");
  await expect(frame.getByRole("navigation")).toBeHidden();
  await expect(link(frame.locator("footer"), "Open in Longhand")).not.toHaveAttribute("href", /embed/);
});

test("a solution or one line is copied in each format", async ({ page }) => {
  await open(page, "5/6 - 1/4");
  await button(page, "Export").click();
  for (const [format, whole, line] of [
    ["Text", /Answer: 7\/12/, /^7\/12$/],
    ["Markdown", /Answer: \$\\frac\{7\}\{12\}\$/, /^\$\\frac\{7\}\{12\}\$$/],
    ["LaTeX", /^\\documentclass.*\\end\{document\}\n$/s, /^\\frac\{7\}\{12\}$/],
    ["MathML", /Answer: <math/, /^<math.*<mn>7<\/mn><mn>12<\/mn>.*<\/math>$/],
  ] as const) {
    await button(page, format).click();
    expect(await copied(button(page, "Copy the whole solution"))).toMatch(whole);
    expect(await copied(button(answer(page), "Copy line"))).toMatch(line);
  }
});

test("large type is stepped through with the arrow keys", async ({ page }) => {
  await open(page, "4(x - 1) = x + 11");
  await button(page, "Large type").click();
  const projector = page.getByRole("dialog", { name: "Large type" });
  await expect(projector).toBeVisible();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(projector).toContainText("Step 1 of");
  await page.keyboard.press("End");
  await expect(projector.locator(".result")).toHaveAttribute("data-text", "x = 5");
  await page.keyboard.press("Escape");
  await expect(projector).toBeHidden();
});
