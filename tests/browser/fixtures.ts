// What every browser test starts from, and the names by which it finds things on the page.

import { execFileSync } from "node:child_process";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { type Site, serve } from "./server.ts";

interface Fixtures {
  site: Site;
  /** Errors in the console and requests to other sites. Any that is left when a test ends fails it. */
  faults: string[];
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  faults: [
    async ({ context, site }, use) => {
      const faults: string[] = [];
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("request", (request) => {
        if (/^https?:/.test(request.url()) && !request.url().startsWith(site.url)) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

export const PHONE = { width: 360, height: 740 };

export const problemBox = (page: Page) => page.getByRole("textbox", { name: "Problem", exact: true });
export const answer = (page: Page) => page.getByRole("region", { name: "Answer" });
export const steps = (page: Page) => page.getByRole("list", { name: "Steps" }).locator("> li");
export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole("button", { name, exact: true });
export const link = (within: Page | Locator, name: string) => within.getByRole("link", { name, exact: true });

export const sheetAnswers = (page: Page) =>
  page.locator(".result").evaluateAll((all) => all.map((each) => each.getAttribute("data-text")));

export const linkTo = (problem: string, keys = "") => `./#/solve?v=1&q=${encodeURIComponent(problem)}${keys}`;

/** Waits until the page has taken over from the plain box that index.html starts with. */
export async function visit(page: Page, address = "./") {
  await page.goto(address);
  await expect(page.locator("footer")).toBeVisible();
}

/** Waits until the reply to what is in the box has been drawn. */
export async function replied(page: Page) {
  await expect(page.locator(".outcome")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator('.steps[aria-busy="true"]')).toHaveCount(0, { timeout: 120_000 });
}

/** Waits until all the maths on the page has its MathML. */
export const spoken = (page: Page) => expect(page.locator("[data-latex]")).toHaveCount(0, { timeout: 120_000 });

export async function open(page: Page, problem: string, keys = "") {
  await visit(page, linkTo(problem, keys));
  await expect(problemBox(page)).toHaveValue(problem);
  await replied(page);
}

export async function expectAnswer(page: Page, text: string | RegExp) {
  await expect(answer(page).locator(".result")).toHaveAttribute("data-text", text);
  await replied(page);
}

/** Makes the worker hold back its replies to questions that have this text in them, until they are released. */
export function holdReplies(site: Site, text: string) {
  const waiting = `;{
    const [gate, answer] = [new BroadcastChannel("gate"), self.onmessage];
    const opened = new Promise((resolve) => { gate.onmessage = resolve; });
    self.onmessage = (event) => event.data[1].includes("${text}") ? opened.then(() => answer(event)) : answer(event);
  }`;
  site.edits.set("js/worker.js", (source) => source + waiting);
  return (page: Page) => page.evaluate(() => new BroadcastChannel("gate").postMessage(0));
}

/** Presses a button that copies something, and returns what it copied. */
export async function copied(control: Locator) {
  const page = control.page();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await page.bringToFront();
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await control.click();
  await expect.poll(read).not.toBe("");
  return read();
}

/** Pastes with the real keys, from a clipboard that has this text and perhaps this HTML. */
export async function paste(page: Page, text: string, html?: string) {
  const parts = { "text/plain": text, ...(html && { "text/html": html }) };
  await page.evaluate((parts) => {
    const blobs = Object.entries(parts).map(([type, content]) => [type, new Blob([content], { type })]);
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }, parts);
  await page.keyboard.press("ControlOrMeta+V");
}

/** The text of each page, as it is printed. */
export async function printed(page: Page) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf(), encoding: "utf8" });
  return text
    .replace(/[\u200b\ue000-\uf8ff]/g, "")
    .split("\f")
    .slice(0, -1);
}
