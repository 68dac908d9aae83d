// Homework from its setting to the class's results, and a worksheet's way into other programs.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import type { Browser, Locator, Page } from "@playwright/test";
import { button, expect, link, sheetAnswers, test, visit } from "./fixtures.ts";

const SHEET = `Solve:
1. 2(x + 3) = 10 [3]
2. 3x - 1 = 11 [2]
Work out:
3. 12 sin 30
4. Explain why a square is never negative. [2]
Answer: Like signs make a plus.`;

const problems = (page: Page) => page.getByLabel("Problems, one on each line");
const line = (page: Page, number: number) => page.getByRole("textbox", { name: `Line ${number}`, exact: true });
const choose = (page: Page, group: string, name: string) =>
  button(page.getByRole("group", { name: group }), name).click();
const shownLinks = (page: Page) => page.getByRole("textbox", { name: "Link", exact: true });
const rows = (page: Page) => page.locator(".marks-grid tbody tr");
const grid = (page: Page) =>
  rows(page).evaluateAll((all) =>
    all.map((row) => [...row.children].map((cell) => cell.textContent?.trim()).join(" ")),
  );

async function writeSheet(page: Page, text = SHEET) {
  await visit(page, "./#/sheet");
  await page.getByLabel("Title").fill("Week 1");
  await problems(page).fill(text);
  await button(page, "Course").click();
  await choose(page, "Angles", "Degrees");
  await expect(page.locator(".exercise").first()).toBeVisible();
  await expect(page.locator(".progress")).toBeHidden();
}

async function setHomework(page: Page, choices: Record<string, string> = {}) {
  await button(page, "Set as homework").click();
  for (const [group, name] of Object.entries(choices)) await choose(page, group, name);
  await button(page, "Make the links").click();
  return shownLinks(page).first().inputValue();
}

async function freshProfile(browser: Browser, address: string) {
  const page = await (await browser.newContext()).newPage();
  await visit(page, address);
  return page;
}

test.afterEach(({ browser, context }) =>
  Promise.all(browser.contexts().map((own) => (own === context ? undefined : own.close()))),
);

async function write(page: Page, lines: string[]) {
  for (const [index, text] of lines.entries()) {
    await line(page, index + 1).fill(text);
    await line(page, index + 1).press("Enter");
  }
}

async function next(page: Page, lines: string[]) {
  await write(page, lines);
  await button(page, "Next question").click();
}

async function handIn(page: Page, name: string) {
  await button(page, "Hand in").click();
  await page.getByLabel("Your name").fill(name);
  return shownLinks(page).inputValue();
}

async function takeIn(page: Page, text: string) {
  await page.getByLabel("Paste the students' links").fill(text);
  await button(page, "Add hand-ins").click();
}

async function saved(control: Locator) {
  const download = control.page().waitForEvent("download");
  await control.click();
  return (await download).path();
}

test("three students hand in, and the teacher gets the grid and the CSV", async ({ page, browser }) => {
  test.slow();
  await writeSheet(page);
  const homework = await setHomework(page);

  const ann = await freshProfile(browser, homework);
  await next(ann, ["2x + 6 = 10", "2x = 4", "x = 2"]);
  await next(ann, ["3x = 12", "x = 4"]);
  await next(ann, ["6"]);
  await ann.getByLabel("Your answer").fill("A minus times a minus is a plus.");
  const annsLink = await handIn(ann, "Ann");

  const slipper = await freshProfile(browser, homework);
  await write(slipper, ["2x + 3 = 10"]);
  await expect(slipper.locator(".slip strong")).toBeVisible();
  const slip = await slipper.locator(".slip strong").innerText();
  await next(slipper, ["2x + 6 = 10", "x = 2"]);
  await button(slipper, "Give me a hint").click();
  await next(slipper, ["3x = 10", "x = 10/3"]);
  await handIn(slipper, "=1+1");
  const file = await saved(button(slipper, "Save as a file"));

  const first = await freshProfile(browser, homework);
  await write(first, ["2x + 6 = 10"]);
  await line(first, 2).fill("2x = 4");
  const cy = await first.context().newPage();
  await first.close();
  await visit(cy, homework);
  await expect(line(cy, 2)).toHaveValue("2x = 4");
  await expect(cy.getByText("1 of 4 begun")).toBeVisible();
  const cysLink = await handIn(cy, "Cy");

  await takeIn(page, `[16:02] Ann: done! ${annsLink}\n[16:40] Cy: sorry (${cysLink}).`);
  await page.getByRole("region", { name: "Hand-ins" }).locator("input[type=file]").setInputFiles(file);
  await expect.poll(() => grid(page)).toEqual(["=1+1 ✓* ✗ – – 3/8", "Ann ✓ ✓ ✓ ? 6/8", "Cy … – – – 0/8"]);
  await expect(page.getByRole("list", { name: "Commonest slips" })).toContainText(`${slip} (1): =1+1`);
  await expect(page.getByRole("list", { name: "Hardest questions" })).toContainText("Question 2: 33%");

  await button(page, /Ann, question 4/).click();
  await expect(page.getByRole("region", { name: "Working" })).toContainText("A minus times a minus");
  await page.getByLabel("Your own mark").fill("2");
  await page.keyboard.press("Tab");
  await page.reload();
  await expect.poll(() => grid(page)).toContain("Ann ✓ ✓ ✓ 2 8/8");
  const csv = readFileSync(await saved(button(page, "Export CSV")), "utf8").split("\r\n");
  expect(csv[0]).toContain('"Name","Version","Q1","Q2","Q3","Q4","Total","Out of","Hints"');
  expect(csv[1]).toContain('"\'=1+1","Week 1",3,0,0,0,3,8,1,0,');
  expect(csv.slice(2)).toEqual(['"Ann","Week 1",3,2,1,2,8,8,0,0,""', '"Cy","Week 1",0,0,0,0,0,8,0,0,""', ""]);

  await takeIn(page, `${annsLink} ${cysLink.slice(0, -9)} ${annsLink.replace(/sheet=\w+/, "sheet=0")}`);
  await expect(page.getByText("Ann's hand-in was here already.")).toBeVisible();
  await expect(page.getByRole("list", { name: "Set aside" }).getByRole("listitem")).toHaveText([
    /Cy.*cut off/,
    /another sheet/,
  ]);

  const exported = await saved(button(page, "Export the class"));
  await button(page, "Delete the class").click();
  await expect(rows(page)).toHaveCount(0);
  await page.getByRole("region", { name: "Hand-ins" }).locator("input[type=file]").setInputFiles(exported);
  await expect.poll(() => grid(page)).toContain("Ann ✓ ✓ ✓ 2 8/8");

  await button(page, "Make a follow-up sheet").click();
  await expect(page.getByLabel("Title")).toHaveValue("Follow-up: Week 1");
  await expect.poll(async () => (await sheetAnswers(page)).length).toBeGreaterThan(3);
});

test("help shows when the teacher says", async ({ page, browser }) => {
  await writeSheet(page);
  const student = await freshProfile(browser, await setHomework(page, { Hints: "Never", Marks: "After an attempt" }));
  await write(student, ["2x + 3 = 10"]);
  await expect(line(student, 2)).toBeFocused();
  await expect(student.locator(".verdict").or(button(student, "Show the solution"))).toHaveCount(0);
  await button(student, "I have had my go").click();
  await expect(student.locator(".verdict")).toContainText("Not right");
  await button(student, "Show the solution").click();
  await expect.poll(() => sheetAnswers(student)).toEqual(["x = 2"]);
  await expect(button(student, "Give me a hint")).toHaveCount(0);
});

test("version B has other numbers, and its own key", async ({ page }) => {
  await writeSheet(page);
  await setHomework(page, { Versions: "A and B" });
  await expect(page.getByText("The same as in the first version: 4.")).toBeVisible();
  await link(page, "Key").last().click();
  await expect(page.getByLabel("Title")).toHaveValue("Week 1 (B)");
  const text = await problems(page).inputValue();
  expect(text).toMatch(/^Solve:\n1\. .*x.* \[3\]\n2\. .*x.* \[2\]\n/);
  expect(text).not.toMatch(/2\(x \+ 3\) = 10|3x - 1 = 11/);
  expect(text).toContain("Answer: Like signs");
  await expect.poll(async () => (await sheetAnswers(page)).length).toBe(3);
});

test("a worksheet is rearranged, saved and copied, and the device keeps its setting", async ({ page }) => {
  await writeSheet(page, "1. 12 sin 30\n2. 3x = 12 [2]");
  await button(page, "Rearrange").click();
  await button(page, "Move down").first().click();
  await expect(problems(page)).toHaveValue("1. 3x = 12 [2]\n2. 12 sin 30");
  await expect.poll(() => sheetAnswers(page)).toEqual(["x = 4", "6"]);
  await button(page, "Another like it").first().click();
  await expect(problems(page)).toHaveValue(/^1\. (?!3x = 12 ).*x.* \[2\]\n2\. 12 sin 30$/);

  await button(page, "Saved").click();
  await button(page, "Copy Week 1").click();
  await expect(page.getByLabel("Title")).toHaveValue("Copy of Week 1");
  await button(page, "Saved").click();
  await expect(page.getByRole("list", { name: "Saved worksheets" }).getByRole("link")).toHaveText([
    "Copy of Week 1",
    "Week 1",
  ]);
  await link(page, "New worksheet").click();
  await problems(page).fill("cos 60");
  await expect.poll(() => sheetAnswers(page)).toEqual(["1/2"]);
});

test("a mistyped answer of the teacher's is queried, and a question in words is not", async ({ page }) => {
  await writeSheet(
    page,
    "1. 2x + 1 = 9\nAnswer: x = 5\n2. 2x = 6\nAnswer: x = 3\n3. Explain why two odd numbers add to an even.",
  );
  await expect(page.getByText("This one is for the teacher to mark.")).toBeVisible();
  await expect(page.locator(".exercise .error")).toHaveText(["Check this answer. I get x = 4."]);
});

test("the Word file has real equations", async ({ page }) => {
  await writeSheet(page, "1/2 + sqrt(9)\n\\int_0^3 x^2 dx");
  await button(page, "Export").click();
  const file = await saved(button(page, "Word"));
  const text = execFileSync("pandoc", ["--from", "docx", "--to", "latex", file], { encoding: "utf8" });
  for (const maths of ["\\frac{1}{2}", "\\sqrt{9}", "\\int_{0}^{3}", "\\frac{7}{2}"]) expect(text).toContain(maths);
});

test("a class of 200 is marked on 30 questions, and a cell opens meanwhile", async ({ page }) => {
  test.slow();
  const numbers = Array.from({ length: 30 }, (_, index) => index + 1);
  await writeSheet(page, numbers.map((n) => `2x + ${n} = ${3 * n}`).join("\n"));
  await setHomework(page);
  const sheet = page.url().split("id=")[1];
  const links = Array.from({ length: 200 }, (_, student) => {
    const lines = (n: number) => [`2x = ${2 * n}`, `x = ${n + (n % 3 ? 0 : student)}`];
    const answers = JSON.stringify(Object.fromEntries(numbers.map((n) => [n, { lines: lines(n) }])));
    return `#/class?v=1&name=S${1000 + student}&sheet=${sheet}&at=1&h=${deflateRawSync(answers).toString("base64url")}`;
  });
  await takeIn(page, links.join("\n"));
  await expect(page.getByText(/Marked \d+ of 200/)).toBeVisible();
  await page.locator(".marks-grid button").first().click();
  await expect(page.getByRole("region", { name: "Working" })).toContainText("Correct");
  await expect(rows(page)).toHaveCount(200, { timeout: 150_000 });
  expect((await grid(page)).map((row) => row.split(" ").at(-1))).toEqual(["30/30", ...Array(199).fill("20/30")]);
});
