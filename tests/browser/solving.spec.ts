import {
  answer,
  button,
  copied,
  expect,
  expectAnswer,
  link,
  open,
  problemBox,
  replied,
  steps,
  test,
  visit,
} from "./fixtures.ts";

test("a typed problem is solved, a substep opens, and the copied link shows the same", async ({ page, context }) => {
  await visit(page);
  await problemBox(page).pressSequentially("5/6 - 1/4");
  await expectAnswer(page, "7/12");
  await expect(answer(page)).toContainText("0.583");
  await expect(page.getByRole("status")).toHaveText("The answer is 7/12");

  const first = steps(page).first();
  await expect(first.locator(".before .changed").first()).toBeVisible();
  await expect(first.locator(".after .changed").first()).toBeVisible();
  await expect(first).toContainText("Proved exactly");
  await expect(first.getByRole("listitem")).toHaveCount(0);
  await button(first, /substep/).click();
  await expect(first.getByRole("listitem").first()).toBeVisible();

  const address = await copied(button(page, "Copy link"));
  const other = await context.newPage();
  await visit(other, address);
  await expect(problemBox(other)).toHaveValue("5/6 - 1/4");
  await expectAnswer(other, "7/12");
});

test("reload, Back and Forward keep to the problems that were solved", async ({ page }) => {
  await visit(page);
  await problemBox(page).fill("3(x - 2) = 12");
  await expectAnswer(page, "x = 6");
  await problemBox(page).press("Enter");
  await problemBox(page).fill("1 + 2*3");
  await expectAnswer(page, "7");

  await page.reload();
  await expectAnswer(page, "7");
  await page.goBack();
  await expect(problemBox(page)).toHaveValue("3(x - 2) = 12");
  await expectAnswer(page, "x = 6");
  await page.goForward();
  await expectAnswer(page, "7");
});

test("the address catches up with typing after a pause, and at once when the box is left", async ({ page }) => {
  await page.clock.install();
  await visit(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  await problemBox(page).pressSequentially("123");
  await expect(page).toHaveURL(/q=1$/);
  await page.clock.runFor(500);
  await expect(page).toHaveURL(/q=123$/);
  await problemBox(page).pressSequentially("45");
  await problemBox(page).blur();
  await expect(page).toHaveURL(/q=12345$/);
});

test("Back in the middle of typing leaves the earlier problem's address alone", async ({ page }) => {
  await page.clock.install();
  await open(page, "12");
  await page.clock.pauseAt(Date.now() + 60_000);
  await problemBox(page).press("End");
  await problemBox(page).pressSequentially("34");
  await page.goBack();
  await expect(problemBox(page)).toHaveValue("12");
  await page.clock.runFor(500);
  await expect(page).toHaveURL(/q=12$/);
});

test("a problem that is typed after Back is kept when the box is left", async ({ page }) => {
  await visit(page);
  await button(page, /^Work out/).click();
  await page.goBack();
  await expect(problemBox(page)).toBeEmpty();
  await problemBox(page).fill("7 * 8");
  await expectAnswer(page, "56");
  await link(page, "History").click();
  await expect(page.getByRole("main")).toContainText("7 * 8");
});

test("the box shows the focus with its own border, and a button with an outline", async ({ page }) => {
  await visit(page);
  await expect(problemBox(page)).toBeFocused();
  await expect(problemBox(page)).toHaveCSS("outline-color", "rgba(0, 0, 0, 0)");
  await page.keyboard.press("Tab");
  await expect(page.locator(":is(button, a):focus")).toHaveCSS("outline-style", "solid");
});

test("another view and back loses nothing", async ({ page }) => {
  await open(page, "2x = 9");
  await link(page, "History").click();
  await expect(page.getByRole("heading", { name: "History" })).toBeVisible();
  await link(page, "Solve").click();
  await expect(problemBox(page)).toHaveValue("2x = 9");
});

test("an error is marked in its place, and goes when it is mended", async ({ page }) => {
  await open(page, "2 + (3x - 1");
  await expect(problemBox(page)).toHaveAccessibleDescription(/bracket is never closed/);
  await expect(problemBox(page)).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator(".mirror mark")).toHaveText("(");
  await problemBox(page).fill("2 + (3x - 1)");
  await expectAnswer(page, "3x + 1");
  await expect(page.locator(".mirror mark")).toHaveCount(0);
});

test("an undefined value says why", async ({ page }) => {
  await open(page, "4/(3 - 3)");
  await expect(answer(page)).toContainText("Undefined");
  await expect(answer(page)).toContainText(/zero|by 0/);
});

test("steps can be taken one at a time, and the link remembers that", async ({ page }) => {
  await open(page, "4(x - 1) = x + 11");
  await expect(steps(page).nth(2)).toBeVisible();
  const count = await steps(page).count();
  await button(page, "One at a time").click();
  await page.reload();
  for (let shown = 1; shown < count; shown++) {
    await expect(steps(page)).toHaveCount(shown);
    await button(page, "Next step").click();
  }
  await expect(steps(page)).toHaveCount(count);
  await expect(button(page, "Start again")).toBeFocused();
});

test("every example on the empty page is solved", async ({ page }) => {
  await visit(page);
  const examples = page.getByRole("list", { name: "Examples" }).getByRole("button");
  await expect(examples.first()).toBeVisible();
  for (const example of await examples.all()) {
    await example.click();
    await replied(page);
    await expect(answer(page).getByRole("heading")).toHaveText("Answer");
    await page.goBack();
  }
});

test("what is typed before the page has arrived is kept", async ({ page }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/longhand-web_bg.wasm", (route) => released.then(() => route.continue()));
  await page.goto("./", { waitUntil: "commit" });
  await problemBox(page).fill("2x + 1");
  release();
  await expect(page.locator("footer")).toBeVisible();
  await page.keyboard.type(" = 7");
  await expectAnswer(page, "x = 3");
});

test("a graph goes without a fault when the next problem has none", async ({ page }) => {
  await visit(page);
  for (let round = 0; round < 3; round++) {
    await problemBox(page).fill("x^2 - 2x = 8");
    await expect(page.locator(".pictures")).toBeVisible();
    await problemBox(page).fill("5/6 - 1/4");
    await expect(page.locator(".pictures")).toBeHidden();
  }
});

test("a worker that dies is replaced", async ({ page, site }) => {
  const dying = `self.addEventListener("message", ({ data }) => {
    if (data[1].includes("13%2A13")) throw new Error("A fault made for this test.");
  });`;
  site.edits.set("js/worker.js", (source) => dying + source);
  await open(page, "13*13");
  await expect(page.getByRole("alert")).toContainText("The solver stopped");
  await problemBox(page).fill("12*12");
  await expectAnswer(page, "144");
});
