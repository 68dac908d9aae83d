// Presses, types and goes Back at random, often before the page has caught up. Any fault in the console fails it.

import type { Page } from "@playwright/test";
import { expectAnswer, linkTo, test, visit } from "./fixtures.ts";

const MOVES = 100;
const TEXTS = ["4(x - 1) = x + 11", "3x = 15", "x^2 - 2x = 8", "5/6 - 1/4", "1/2x", "1 + (", "2x = 4\n3 + 4", ""];
const KEYS = ["Enter", "Escape", "2", "Backspace", "Tab"];
const PAUSES_MS = [0, 0, 10, 60, 200];

function dice(seed: number) {
  let state = seed;
  return (sides: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % sides;
  };
}

/** The choice and the act are one task, so that the control cannot go between them. */
function press(roll: number) {
  const within = document.querySelector("dialog[open]") ?? document;
  const all = [...within.querySelectorAll<HTMLElement>(':not(.keys) > button, a[href^="#"]')];
  const controls = all.filter((control) => control.checkVisibility());
  controls[roll % controls.length]?.focus();
  controls[roll % controls.length]?.click();
}

function selectBox(roll: number) {
  const boxes = [...document.querySelectorAll("textarea")].filter((box) => box.checkVisibility());
  boxes[roll % boxes.length]?.focus();
  boxes[roll % boxes.length]?.select();
}

async function move(page: Page, roll: (sides: number) => number) {
  const kind = roll(10);
  if (kind < 5) return page.evaluate(press, roll(1000));
  if (kind < 8) {
    await page.evaluate(selectBox, roll(1000));
    return page.keyboard.insertText(TEXTS[roll(TEXTS.length)]);
  }
  if (kind < 9) return page.keyboard.press(KEYS[roll(KEYS.length)]);
  // Unlike `history.back`, this cannot leave the site.
  return page.evaluate(() => {
    const navigation = Reflect.get(window, "navigation");
    if (navigation.canGoBack) return navigation.back().committed?.then(Boolean, Boolean);
  });
}

for (const seed of [12_345, 67_890]) {
  test(`the page still solves after wandering from seed ${seed}`, async ({ page }) => {
    await page.addInitScript(() => Object.assign(window, { print() {} }));
    await visit(page);
    const roll = dice(seed);
    for (let count = 0; count < MOVES; count++) {
      await move(page, roll);
      await page.waitForTimeout(PAUSES_MS[roll(PAUSES_MS.length)]);
    }
    await page.goto(linkTo("6 * 7"));
    await expectAnswer(page, "42");
  });
}
