// The visual editor, driven through the real MathLive.

import type { Page } from "@playwright/test";
import { answer, button, expect, expectAnswer, open, PHONE, paste, problemBox, test } from "./fixtures.ts";

const field = (page: Page) => page.locator("math-field");

async function openEditor(page: Page, problem = "1") {
  await open(page, problem);
  if (page.viewportSize()?.width === PHONE.width) await button(page, "More").click();
  await button(page, "Visual editor").click();
  await expect(page.locator("math-field [role=textbox]")).toBeFocused();
}

/** `→` leaves a box, and `⇥` goes to the next empty one. */
async function type(page: Page, keys: string) {
  for (const key of keys) await page.keyboard.press({ "→": "ArrowRight", "⇥": "Tab" }[key] ?? key);
}

async function clear(page: Page) {
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Backspace");
}

test("it is fetched on first use, and takes fractions as fractions", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open(page, "1");
  expect(fetched.join()).not.toContain("on-demand");
  await button(page, "Visual editor").click();
  await expect(page.locator("math-field [role=textbox]")).toBeFocused();
  await clear(page);
  await type(page, "1/2→+3");
  await expect(problemBox(page)).toHaveValue(/^\\frac.*\+3$/);
  await expectAnswer(page, /^(7\/2|3 1\/2)$/);
});

test("keys that are typed while it loads are kept", async ({ page }) => {
  await open(page, "2");
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/mathlive.min.mjs", (route) => released.then(() => route.continue()));
  await button(page, "Visual editor").click();
  await expect(problemBox(page)).toBeFocused();
  await page.keyboard.press("End");
  await type(page, "x+5");
  release();
  await expect(page.locator("math-field [role=textbox]")).toBeFocused();
  await type(page, "=11");
  await expectAnswer(page, "x = 3");
});

test("opening it keeps the verb and the clauses", async ({ page }) => {
  for (const [problem, keys, wanted] of [
    ["factor x^2 - 1", "6", "(x + 4)(x - 4)"],
    ["solve A = l w for w", "", "w = A/l"],
    ["differentiate x^2 at x = 3", "0", "60"],
  ] as const) {
    await page.goto("about:blank");
    await openEditor(page, problem);
    await page.keyboard.press("End");
    await type(page, `${keys}1`);
    await expect(problemBox(page)).toHaveValue(/^[a-z]+ [^\\]*1$/);
    await expect(problemBox(page)).not.toHaveValue(problem);
    await page.keyboard.press("Backspace");
    await expectAnswer(page, wanted);
  }
});

/** Waits until the editor shows what the box has. */
const holds = (page: Page, latex: RegExp) =>
  expect.poll(() => field(page).evaluate((own: HTMLInputElement) => own.value)).toMatch(latex);

test("it follows the box, and keeps a typo", async ({ page }) => {
  await openEditor(page, "2^10 + (3");
  await holds(page, /2\^\{10\}.*\(3/);
  await problemBox(page).fill("x^2 = 1");
  await page.keyboard.type("+3");
  await holds(page, /1\s*\+\s*3/);
  await field(page).focus();
  await page.keyboard.press("End");
  await type(page, "+5");
  await expectAnswer(page, "x = -3 or x = 3");
});

test("words and mixed numbers can be typed in it", async ({ page }) => {
  await openEditor(page);
  for (const [keys, wanted] of [
    ["factor x^2-9", "(x + 3)(x - 3)"],
    ["2 1/3→+1", /^(10\/3|3 1\/3)$/],
    ["simplify 6/8", "3/4"],
    ["x/3=2", "x = 6"],
    ["x^2/4=9", "x = -6 or x = 6"],
    ["x/2+3=7", "x = 8"],
    ["1/2+1/3", "5/6"],
    ["6/(x+1)=2", "x = 2"],
    ["8/-2+1", "-3"],
    ["1/2*3/4", "3/8"],
    ["4^(1/2)+1", "3"],
    ["2^x+1=9", "x = 3"],
    ["8/2^2-1", "1"],
    ["2^10-24", "1000"],
    ["4^0.5", "2"],
    ["2^2x=16", "x = 2"],
    ["x/3<2", "x < 6"],
    ["sqrt(16)+9", "13"],
    ["sqrt16+sqrt9", "7"],
    ["3/4 of 20", "15"],
    ["1/2 (x+4)=5", "x = 6"],
    ["x^2 y+yx^2", "2x^2 y"],
    ["sqrt((3+1)(2+2))5", "20"],
    ["3x^2y+yx^2", "4x^2 y"],
    ["x^2(x+1)", "x^3 + x^2"],
    ["solve 2x=6 using the distributive property", "x = 3"],
  ] as const) {
    await clear(page);
    await type(page, keys);
    await expectAnswer(page, wanted);
  }
});

test("a paste is read as it is in the box, and goes in at the caret", async ({ page }) => {
  await openEditor(page);
  for (const [keys, text, html, wanted] of [
    ["", "32 + 42", "3<sup>2</sup> + 4<sup>2</sup>", "25"],
    ["", "2 1/2 + 1", undefined, /^(7\/2|3 1\/2)$/],
    ["", "2x + y = 5\nx - y = 1", undefined, "x = 2 and y = 1"],
    ["1+", "√49", undefined, "8"],
    ["", "2^10", undefined, "1024"],
  ] as const) {
    await clear(page);
    await type(page, keys);
    await paste(page, text, html);
    await expectAnswer(page, wanted);
  }
  await holds(page, /^2\^\{10\}\s*$/);
});

test("the page's keys type at its caret", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openEditor(page);
  await clear(page);
  await type(page, "2x=8");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await page.getByRole("group", { name: "Maths keys" }).getByLabel("Squared").click();
  await expectAnswer(page, "x = -2 or x = 2");
});

test("the page's keys mean the same in it as in the box", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const keys = page.getByRole("group", { name: "Maths keys" });
  const faces: Record<string, string> = { "|": "|□|", "²": "□²", "-": "−" };
  await open(page, "1");
  for (const isVisual of [false, true]) {
    await (isVisual ? openEditor(page) : problemBox(page).focus());
    for (const [taps, wanted] of [
      ["x+1<=3", "x <= 2"],
      ["|x/2|+2=5", "x = -6 or x = 6"],
      ["|2-|3-6||", "1"],
      ["√x+5)=3", "x = 4"],
      ["x²/4=9", "x = -6 or x = 6"],
      ["20/2/5", "2"],
    ] as const) {
      await clear(page);
      for (const tap of taps)
        await (/\d/.test(tap) ? type(page, tap) : keys.locator(`[data-face="${faces[tap] ?? tap}"]`).click());
      await expectAnswer(page, wanted);
    }
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("its keyboard goes at Enter", async ({ page }) => {
    await openEditor(page);
    await field(page).tap();
    const keyboard = page.locator(".MLK__layer.is-visible");
    await keyboard.locator(".MLK__row:last-child > :last-child").tap();
    await expect(keyboard).toBeHidden();
  });
});

/** For each key: what is typed before it, what after, and the answer. */
const KEYS: Record<string, readonly [string, string, string]> = {
  Divide: ["12", "4", "3"],
  Fraction: ["12", "8", "3/2"],
  Squared: ["3", "5", "45"],
  Times: ["3", "4", "12"],
  "Square root": ["", "4→5", "10"],
  Power: ["2", "3→5", "40"],
  "At most": ["2x", "6", "x <= 3"],
  "At least": ["2x", "6", "x >= 3"],
  Pi: ["2", "+1", "2pi + 1"],
  sin: ["", "0", "0"],
  cos: ["", "0", "1"],
  tan: ["1+", "0", "1"],
  ln: ["", "1", "0"],
  log: ["", "100", "2"],
  "Logarithm to a base": ["", "2⇥32", "5"],
  "Power of e": ["", "0→7", "7"],
  arcsin: ["", "1", "pi/2"],
  arccos: ["", "0", "pi/2"],
  arctan: ["", "1", "pi/4"],
  Degrees: ["cos60", "", "1/2"],
  Root: ["", "3⇥8", "2"],
  "Absolute value": ["", "-3", "3"],
  Factorial: ["4", "", "24"],
  Derivative: ["", "5x", "5"],
  Integral: ["", "2x", "x^2 + C"],
  "Definite integral": ["", "0⇥1⇥2(x+1)", "3"],
  Limit: ["", "2⇥3x", "6"],
  Infinity: ["x<", "", ""],
  Theta: ["2", "=6", "theta = 3"],
  "Not equal": ["2x", "6", "x != 3"],
  Percent: ["50", "*8", "4"],
  "(": ["2", "1+3)", "8"],
  ")": ["(1+3", "2", "8"],
  "Less than": ["2x", "6", "x < 3"],
  "Greater than": ["2x", "6", "x > 3"],
  "=": ["2x", "6", "x = 3"],
  "+": ["2", "6", "8"],
  "-": ["2", "6", "-4"],
  ".": ["2", "5*2", "5"],
  ",": ["x+y=3", "x-y=1", "x = 2 and y = 1"],
  ";": ["x+y=3", "x-y=1", "x = 2 and y = 1"],
};

test("every key of its keyboard writes what the solver reads", async ({ page }) => {
  test.slow();
  await openEditor(page);
  await page.evaluate(() => window.mathVirtualKeyboard.show({ animate: false }));
  const pressed = new Set<string>();
  for (const tab of ["123", "f(x)", "abc"]) {
    await page.locator(".MLK__layer.is-visible .MLK__toolbar").getByText(tab, { exact: true }).click();
    for (const cap of await page.locator(".MLK__layer.is-visible .MLK__keycap:visible").all()) {
      const name = await cap.evaluate(
        (own) => own.dataset.tooltip ?? own.dataset.keycapValue ?? own.textContent.trim()[0] ?? "",
      );
      const sign = name.replace("−", "-");
      if (sign === "") continue;
      const isLetter = /^[a-z]$/i.test(sign);
      const [before, after, wanted] = KEYS[sign] ?? (isLetter ? ["3", "*2", `6${sign}`] : ["1", "+0", `1${sign}`]);
      await clear(page);
      await type(page, before);
      await cap.click();
      await type(page, after);
      if (wanted === "") await expect(problemBox(page)).toHaveValue(/\\infty/);
      else
        await expect
          .soft(answer(page).locator(".result"), `the key ${sign}`)
          .toHaveAttribute("data-text", wanted, { timeout: 5000 });
      pressed.add(sign);
    }
  }
  expect([...Object.keys(KEYS), ..."0123456789abcxyz"].filter((name) => !pressed.has(name))).toEqual([]);
});

/** An expression as the keys that make it in the editor, and in the notation. */
function expression(below: (count: number) => number, depth: number): { keys: string; plain: string } {
  const digit = () => String(2 + below(8));
  if (depth === 0) {
    const leaf = [digit(), digit(), `1${digit()}`, "x"][below(4)] as string;
    return { keys: leaf, plain: leaf };
  }
  const [a, b, n, m] = [expression(below, depth - 1), expression(below, 0), digit(), 2 + below(2)];
  const shapes = [
    [`${a.keys}+${b.keys}`, `${a.plain} + ${b.plain}`],
    [`${n}(${a.keys})`, `${n}(${a.plain})`],
    // In each of these, a digit comes straight after an argument of one character.
    [`(${a.keys})^${m}→${n}`, `(${a.plain})^${m} * ${n}`],
    [`x^${m}→${n}-(${a.keys})`, `x^${m} * ${n} - (${a.plain})`],
    [`sqrt${m}→${n}+${a.keys}`, `sqrt(${m}) * ${n} + ${a.plain}`],
    [`${m}/${n}→${n}(${a.keys})`, `(${m}/${n}) * ${n} * (${a.plain})`],
    [`(${a.keys})/${n}→`, `(${a.plain})/${n}`],
  ] as const;
  const [keys, plain] = shapes[below(shapes.length)] ?? shapes[0];
  return { keys, plain };
}

test("a generated expression from the editor equals the same one typed in the box", async ({ page, context }) => {
  test.slow();
  let state = 7;
  const below = (count: number) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const typed = await context.newPage();
  await open(typed, "1");
  await openEditor(page);
  for (let count = 0; count < 40; count++) {
    const { keys, plain } = expression(below, 1 + (count % 2));
    await field(page).focus();
    await clear(page);
    await expect(problemBox(page)).toHaveValue("");
    await type(page, keys);
    // MathLive reports each key a moment after it.
    await expect(async () => {
      await problemBox(typed).fill("0");
      await expectAnswer(typed, "0");
      const comparison = `compare ${await problemBox(page).inputValue()} with ${plain}`;
      await problemBox(typed).fill(comparison);
      await expect(answer(typed).locator(".result"), comparison).toHaveAttribute("data-text", "equal", {
        timeout: 3000,
      });
    }).toPass({ timeout: 12_000 });
  }
});
