// Times the page in Chromium with the processor slowed. These print their figures; none of them fails on a time.

import type { CDPSession, Page } from "@playwright/test";
import { expect, open, PHONE, problemBox, replied, spoken, steps, test } from "../tests/browser/fixtures.ts";

const SLOWDOWN = 4;
const ROUNDS = 3;
/** A frame and a half, at 60 a second. */
const LATE_MS = 25;
const PROBLEMS = [
  "5/6 - 1/4",
  "4(x - 1) = x + 11",
  "expand (2x - 1)(x + 3)^2",
  "factor 6x^2 + 7x - 3",
  "x^2 - 2x = 8",
  "5 - 2x < 11",
  "2x + y = 5; x - y = 1",
  "sqrt(x + 7) = x + 1",
  "differentiate x^2 sin(x) + 3",
  "integrate x e^x dx from 0 to 1",
];

test.use({ viewport: PHONE });

const at = (times: number[], share: number) =>
  Math.round(times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))]);

/** One for each page, so that a setting replaces the one before it. */
const sessions = new Map<Page, CDPSession>();

async function slowDown(page: Page, rate: number) {
  const session = sessions.get(page) ?? (await page.context().newCDPSession(page));
  sessions.set(page, session);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
}

/** Work of the page's own kind that does not warm up KaTeX: markup is parsed, styled and laid out. */
function timeFixedWork() {
  const start = performance.now();
  const place = document.body.appendChild(document.createElement("p"));
  for (let count = 0; count < 20; count++) {
    place.innerHTML = `<span style="margin: ${count}px">x</span> `.repeat(50);
    place.getBoundingClientRect();
  }
  place.remove();
  return performance.now() - start;
}

/** Applies a setting, and measures what it does. On a machine with few cores, it slows more than it says. */
async function realSlowdown(page: Page, setting: number) {
  const percentages = [];
  for (let count = 0; count < 31; count++) {
    await slowDown(page, 1);
    const plain = await page.evaluate(timeFixedWork);
    await slowDown(page, setting);
    percentages.push((100 * (await page.evaluate(timeFixedWork))) / plain);
  }
  return at(percentages, 0.5) / 100;
}

/** Chromium does not slow a worker, so each reply is held back to a multiple of the time that it took when first asked. */
function slowWorker(rate: number) {
  const firstTimes = new Map<string, number>();
  const post = self.postMessage.bind(self);
  const answer = self.onmessage?.bind(self);
  self.onmessage = (event) => {
    const [start, question] = [performance.now(), String(event.data)];
    self.postMessage = (report: { reply?: string }) => {
      const time = performance.now() - start;
      const firstTime = firstTimes.get(question);
      if (report.reply === undefined || event.data[0] !== "solve") return post(report);
      if (firstTime === undefined) firstTimes.set(question, time);
      setTimeout(() => post(report), rate * (firstTime ?? 0) - time);
    };
    answer?.(event);
  };
}

/** From the next key to the end of the first frame that shows its steps, and of the first that holds them all. */
function timeNextKey() {
  const list = () => document.querySelector("ol.steps:has(li)");
  const painted = (holds: () => boolean) =>
    new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        // An urgent task that is posted in a frame is the first to run once that frame has been painted.
        const finish = () => resolve(performance.now());
        requestAnimationFrame(() => Reflect.get(window, "scheduler").postTask(finish, { priority: "user-blocking" }));
      });
      observer.observe(document.body, { childList: true, subtree: true });
    });
  const watch = async ({ timeStamp }: Event) => {
    const firstLine = () => list()?.querySelector(".after .katex-html")?.textContent;
    const old = firstLine();
    const isNew = () => ![old, undefined].includes(firstLine());
    const ends = await Promise.all([painted(isNew), painted(() => isNew() && list()?.ariaBusy === "false")]);
    return ends.map((end) => end - timeStamp);
  };
  const key = new Promise<Event>((resolve) => addEventListener("keydown", resolve, { once: true, capture: true }));
  Reflect.set(window, "timing", key.then(watch));
}

async function timeKeys(page: Page) {
  const [onScreen, whole]: number[][] = [[], []];
  for (const problem of Array.from({ length: ROUNDS }, () => PROBLEMS).flat()) {
    await problemBox(page).fill(problem.slice(0, -1));
    await replied(page);
    await page.evaluate(timeNextKey);
    await page.waitForTimeout(300);
    await page.keyboard.press(problem.slice(-1));
    // To ask at once would take time from the page.
    await page.waitForTimeout(800);
    const [first, last]: number[] = await page.evaluate(() => Reflect.get(window, "timing"));
    onScreen.push(first);
    whole.push(last);
  }
  return [onScreen, whole];
}

test("from the last keystroke to drawn steps, in milliseconds", async ({ page, site }) => {
  test.slow();
  site.edits.set("js/worker.js", (source) => `${source};(${slowWorker})(${SLOWDOWN});`);
  await open(page, "1 + 1");
  // The solver is timed before the slowing begins, because the thread that does the slowing keeps a core from it.
  for (const problem of PROBLEMS) {
    await problemBox(page).clear();
    await problemBox(page).pressSequentially(problem, { delay: 150 });
    await replied(page);
  }
  const rows: Record<string, object> = {};
  const timeKeysAt = async (setting: number) => {
    const slowdown = await realSlowdown(page, setting);
    const [onScreen, whole] = await timeKeys(page);
    rows[`Setting ${setting.toFixed(1)}, really ${slowdown.toFixed(1)}-fold`] = {
      "on screen, median": at(onScreen, 0.5),
      "on screen, slowest": at(onScreen, 1),
      "all steps, median": at(whole, 0.5),
      "all steps, slowest": at(whole, 1),
    };
    return slowdown;
  };
  const slowdown = await timeKeysAt(SLOWDOWN);
  // The time that a setting adds is taken to be in proportion to the time that it is meant to add.
  await timeKeysAt(1 + (SLOWDOWN - 1) ** 2 / (slowdown - 1));
  console.table(rows);
});

/** How long each frame takes while the page scrolls down at 30 pixels a frame, for ten seconds at most. */
async function timeScrolling() {
  const frames = [];
  let last = await new Promise(requestAnimationFrame);
  const end = last + 10_000;
  while (last < end && scrollY + innerHeight < document.documentElement.scrollHeight - 1) {
    scrollBy(0, 30);
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
}

test("scrolling through 200 steps", async ({ page }) => {
  const start = performance.now();
  await open(page, Array.from({ length: 201 }, (_, index) => index + 1).join("+"));
  await expect(steps(page)).toHaveCount(200);
  console.log(`From opening the link to its steps: ${Math.round(performance.now() - start)} ms`);
  await spoken(page);
  const rows: Record<string, object> = {};
  for (const rate of [1, SLOWDOWN]) {
    await slowDown(page, rate);
    const frames = await page.evaluate(timeScrolling);
    const late = frames.filter((frame) => frame > LATE_MS).length;
    rows[`Frames, slowed ${rate}-fold`] = {
      "median, ms": at(frames, 0.5),
      "99th percentile, ms": at(frames, 0.99),
      "late, %": Math.round((100 * late) / frames.length),
    };
  }
  console.table(rows);
});
