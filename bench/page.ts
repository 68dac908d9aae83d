// Times the page in Chromium with the processor slowed. These print their figures; none of them fails on a time.

import type { Page } from "@playwright/test";
import { expect, open, PHONE, problemBox, replied, steps, test } from "../tests/browser/fixtures.ts";

const SLOWDOWN = 4;
const ROUNDS = 3;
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

async function slowDown(page: Page, rate: number) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
}

/** From the next key to the end of the first frame that shows its steps, and the worker's own part of that. */
function timeNextKey() {
  return new Promise<[number, number]>((resolve) => {
    const watch = ({ timeStamp }: Event) => {
      const drawn = () => document.querySelector("ol.steps:has(li)")?.textContent;
      const old = drawn();
      const observer = new MutationObserver(() => {
        if ([old, undefined].includes(drawn())) return;
        observer.disconnect();
        const solving = Reflect.get(window, "solving");
        // A message that is posted in a frame arrives once that frame has been painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve([performance.now() - timeStamp, solving]);
        requestAnimationFrame(() => port2.postMessage(0));
      });
      observer.observe(document.body, { childList: true, subtree: true });
    };
    addEventListener("keydown", watch, { once: true, capture: true });
  });
}

test("from the last keystroke to drawn steps", async ({ page, site }) => {
  // Chromium does not slow a worker down, so it reports its time, and the missing share is added below.
  const reporting = `const timed = (solve) => (...question) => { const start = performance.now(), reply = solve(...question);
    new BroadcastChannel("time").postMessage(performance.now() - start); return reply; };`;
  site.edits.set("js/worker.js", (source) => reporting + source.replace("solver.solve(", "timed(solver.solve)("));
  await page.addInitScript(() => {
    new BroadcastChannel("time").onmessage = ({ data }) => Reflect.set(window, "solving", data);
  });
  await open(page, "1 + 1");
  await slowDown(page, SLOWDOWN);

  const times = new Map(PROBLEMS.map((problem) => [problem, [] as number[]]));
  for (const problem of Array.from({ length: ROUNDS }, () => PROBLEMS).flat()) {
    await problemBox(page).fill(problem.slice(0, -1));
    await replied(page);
    await page.waitForTimeout(300);
    const timing = page.evaluate(timeNextKey);
    await page.waitForTimeout(50);
    await page.keyboard.press(problem.slice(-1));
    const [whole, solving] = await timing;
    times.get(problem)?.push(whole + (SLOWDOWN - 1) * solving);
  }
  const all = [...times.values()].flat();
  console.table(Object.fromEntries([...times].map(([problem, own]) => [problem, own.map(Math.round)])));
  console.table({ "All keystrokes": { "median, ms": at(all, 0.5), "slowest, ms": at(all, 1) } });
});

/** How long each frame takes while the page scrolls down, for ten seconds at most. */
async function timeScrolling() {
  const frames = [];
  let last = await new Promise(requestAnimationFrame);
  const end = last + 10_000;
  while (last < end && scrollY + innerHeight < document.documentElement.scrollHeight - 1) {
    scrollBy(0, 60);
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
}

test("scrolling through 200 steps", async ({ page }) => {
  await open(page, Array.from({ length: 201 }, (_, index) => index + 1).join("+"));
  await expect(steps(page)).toHaveCount(200);
  await slowDown(page, SLOWDOWN);
  const frames = await page.evaluate(timeScrolling);
  console.table({
    Frames: { count: frames.length, "median, ms": at(frames, 0.5), "99th percentile, ms": at(frames, 0.99) },
  });
});
