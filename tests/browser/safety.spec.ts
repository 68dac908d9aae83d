// Markup stays text, limits are stated, and damaged links keep what they can.

import {
  answer,
  button,
  copied,
  expect,
  expectAnswer,
  link,
  linkTo,
  open,
  problemBox,
  replied,
  test,
  visit,
} from "./fixtures.ts";

const MARKUP = [
  '<img src=x onerror="document.title=1">',
  "<script>document.title=1</script>",
  "\\href{javascript:alert(1)}{x}",
  "\\htmlClass{planted}{x} + \\includegraphics{x.png}",
  "\\text{<b class=planted>x</b>}",
];
const PLANTED = "main :is(img, script, .planted, a[href^=javascript])";

test("markup in a problem or a note stays text", async ({ page }) => {
  for (const markup of MARKUP) {
    await open(page, markup, `&note=${encodeURIComponent(markup)}`);
    await expect(page.locator(".shared-note")).toContainText(markup);
    await expect(page.locator(PLANTED)).toHaveCount(0);
  }
});

test("markup in a worksheet stays text", async ({ page }) => {
  await visit(page);
  await link(page, "Worksheet").click();
  await page.getByLabel("Title").fill(MARKUP[0]);
  await page.getByLabel("Problems, one on each line").fill(MARKUP.join("\n"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(MARKUP[0]);
  await expect(page.locator(".exercise .error").nth(1)).toContainText("Line 2");
  await expect(page.locator(PLANTED)).toHaveCount(0);
});

test("markup stays text in the embed code", async ({ page }) => {
  await open(page, `"></iframe>${MARKUP[1]}`);
  await button(page, "Share").click();
  expect(await copied(button(page, "Copy embed code"))).toMatch(/^<iframe [^<>]*><\/iframe>$/);
});

test("the Content-Security-Policy stops an inline script", async ({ page, faults }) => {
  await visit(page);
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
  });
  await expect.poll(() => faults.join()).toMatch(/Content.Security.Policy/);
  await expect(page).not.toHaveTitle("ran");
  faults.length = 0;
});

test("past a limit there is a message, and the page carries on", async ({ page }) => {
  await visit(page);
  for (const problem of ["9^9^9^9", "1000000!", "1e999999999", "(".repeat(100_000)]) {
    await problemBox(page).fill(problem);
    await replied(page);
    await expect(answer(page).getByRole("heading")).toHaveText("Too large");
    await problemBox(page).fill("1 + 1");
    await expectAnswer(page, "2");
  }
});

test("a link that is cut off, or from another version, says so and keeps what it can", async ({ page }) => {
  await visit(page, `${linkTo("2 + 3")}%2`);
  await expect(page.getByRole("alert")).toContainText("cut off");
  await expect(problemBox(page)).toHaveValue("2 + 3");

  await visit(page, "./#/solve?v=99&q=4%2B5&colour=green");
  await expect(page.getByRole("alert")).toContainText("another version");
  await expectAnswer(page, "9");
});
