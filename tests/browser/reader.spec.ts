// From a picture to a solution.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { builtFile } from "../../scripts/release.js";
import {
  button,
  expect,
  expectAnswer,
  open,
  PHONE,
  problemBox,
  sheetAnswers,
  spoken,
  test,
  visit,
} from "./fixtures.ts";

const BUDGET_BYTES = 1_500_000;

const path = (name: string) => `crates/reader/tests/pictures/${name}`;
const dialog = (page: Page) => page.getByRole("dialog", { name: "Read a picture" });
const transcript = (page: Page) => page.getByRole("textbox", { name: "Problem in the picture" });

async function pick(page: Page, file: string | { name: string; mimeType: string; buffer: Buffer }) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Picture").click();
  await (await chooser).setFiles(file);
}

/** Gives a picture to the page as pasting or dropping it does. */
function give(page: Page, how: "paste" | "drop", name: string, text = "") {
  return page.evaluate(
    ({ how, bytes, text }) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], "image.png", { type: "image/png" }));
      if (text) data.setData("text/plain", text);
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      return document.body.dispatchEvent(new (how === "paste" ? ClipboardEvent : DragEvent)(how, options));
    },
    { how, bytes: [...readFileSync(path(name))], text },
  );
}

/** Drags from one place on the picture to another, in fractions of its width and height. */
async function crop(page: Page, [left, top, right, bottom]: [number, number, number, number]) {
  const box = await page.getByRole("img", { name: "Your picture" }).boundingBox();
  if (!box) throw new Error("The picture is not shown.");
  await page.mouse.move(box.x + left * box.width, box.y + top * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + right * box.width, box.y + bottom * box.height, { steps: 3 });
  await page.mouse.up();
}

test("a picture is read and solved, by a small download on first use, and is sent nowhere", async ({ page }) => {
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  await open(page, "1 + 1");
  expect(requests.filter((request) => request.includes("on-demand"))).toEqual([]);

  await pick(page, path("instruction.png"));
  await expect(transcript(page)).toHaveValue("Solve for x: 3x + 4 = 19");
  await expect(dialog(page)).toContainText("neat handwriting");
  await button(page, "Solve it").click();
  await expect(problemBox(page)).toHaveValue("Solve for x: 3x + 4 = 19");
  await expectAnswer(page, "x = 5");

  expect(requests.filter((request) => !request.startsWith("GET"))).toEqual([]);
  const files = requests.flatMap((request) => request.match(/on-demand\/.*/) ?? []);
  expect(files).toHaveLength(2);
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(builtFile("dist", file))).length, 0);
  expect(size).toBeLessThan(BUDGET_BYTES);
});

test("dropped lines become a system, and pasted exercises a worksheet", async ({ page }) => {
  await visit(page);
  await give(page, "drop", "system.png");
  await expect(transcript(page)).toHaveValue(/2x - z = 1/);
  await button(page, "Solve it").click();
  await expect(problemBox(page)).toHaveValue("x + y + z = 6\n2x - z = 1\n-3y + 2z = 0");

  await give(page, "paste", "columns.png");
  await button(page, "Solve all 4").click();
  await expect.poll(() => sheetAnswers(page)).toEqual(["x = 5", "y = 3", "a = 2", "b = 6"]);
});

test("text that is pasted along with a picture of it is left to the browser", async ({ page }) => {
  await visit(page);
  expect(await give(page, "paste", "box.png", "2 + 2")).toBe(true);
  await expect(dialog(page)).toBeHidden();
});

test("a photo on its side is cropped as it is shown, and a new crop loses no correction", async ({ page }) => {
  await visit(page);
  await pick(page, path("desk.jpg"));
  await expect(transcript(page)).toHaveValue(/sqrt\(50\)/);
  await transcript(page).fill("my own");
  await crop(page, [0.25, 0.555, 0.75, 0.7]);
  await expect(transcript(page)).toHaveValue("(c) sqrt(50) + sqrt(18)");
  await button(page, "Bring back what I typed").click();
  await expect(transcript(page)).toHaveValue("my own");
});

test("an exercise is tapped on a whole page, and comes with its instruction", async ({ page }) => {
  await visit(page);
  await pick(page, path("page.png"));
  await expect(button(page, "Solve all 6")).toBeEnabled();
  const area = await button(page, "3. x^2 - 5x + 6 = 0").boundingBox();
  if (!area) throw new Error("The exercise is not shown.");
  await page.mouse.click(area.x + area.width / 2, area.y + area.height / 2);
  await expect(transcript(page)).toHaveValue("Solve each equation.\n3. x^2 - 5x + 6 = 0");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(page, "All the exercises").click();
  await expect(button(page, "Solve all 6")).toBeEnabled();
  await button(page, "2. 5(x - 2) = 30").press("Enter");
  await button(page, "Solve it").click();
  await expectAnswer(page, "x = 8");
});

test("a PDF opens a page at a time, and makes a worksheet", async ({ page }) => {
  await visit(page);
  const chooser = page.waitForEvent("filechooser");
  await button(page, "File").click();
  await (await chooser).setFiles(path("worksheet.pdf"));
  await expect(transcript(page)).toHaveValue(/three consecutive integers is 72/, { timeout: 30_000 });
  await button(page, "Next page").click();
  await expect(transcript(page)).toHaveValue("7. Differentiate y = x^3 sin x.", { timeout: 30_000 });
  await expect(button(page, "Next page")).toBeDisabled();
  await button(page, "Previous page").click();
  await button(page, "Solve all 6").click();
  await expect.poll(async () => (await sheetAnswers(page)).slice(0, 2)).toEqual(["x = 5", "x = 8"]);
});

test("the keyboard crops", async ({ page }) => {
  await visit(page);
  await pick(page, path("columns.png"));
  await expect(transcript(page)).toHaveValue(/9 - b/);
  for (const key of ["ArrowLeft", "ArrowUp"]) {
    for (let presses = 0; presses < 25; presses++) await button(page, "Bottom right corner of the crop").press(key);
  }
  await expect(transcript(page)).toHaveValue("1) 4x - 7 = 13");
});

for (const [colorScheme, viewport] of [
  ["light", { width: 1280, height: 800 }],
  ["dark", PHONE],
] as const) {
  test(`a doubtful symbol is marked until it is corrected (${colorScheme})`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await visit(page);
    await pick(page, path("clipped.png"));
    await expect(dialog(page).locator("mark")).toHaveCount(1);
    await expect(dialog(page).locator(".ring")).toHaveCount(1);
    await expect(dialog(page).locator(".question")).toBeVisible();
    await spoken(page);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    await dialog(page).locator(".doubt").click();
    await page.keyboard.type("6");
    await expect(transcript(page)).toHaveValue("5(x - 3) = 2x + 6");
    await expect(dialog(page).locator("mark")).toHaveCount(0);
    await page.keyboard.press("Enter");
    await expectAnswer(page, "x = 7");
  });
}

test("a picture that cannot be read says why, and leaves the typed problem alone", async ({ page }) => {
  await open(page, "2 + 2");
  const broken = { name: "a.png", mimeType: "image/png", buffer: readFileSync(path("box.png")).subarray(0, 200) };
  for (const [file, reason] of [
    [path("scrawl.png"), "I found no maths"],
    [broken, "damaged or incomplete"],
    [
      { name: "a.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.4 and no more") },
      "This PDF is damaged",
    ],
  ] as const) {
    await pick(page, file);
    await expect(dialog(page).getByRole("alert")).toContainText(reason);
    await expect(button(page, "Solve it")).toBeDisabled();
    await page.keyboard.press("Escape");
  }
  await expect(problemBox(page)).toHaveValue("2 + 2");
});
