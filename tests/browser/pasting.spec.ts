// Maths that is copied from other pages and programs.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import katex from "katex";
import { button, expect, expectAnswer, paste, problemBox, test, visit } from "./fixtures.ts";

const ROOTS = "x = 2 or x = 3";
const MATHML =
  "<msup><mi>x</mi><mn>2</mn></msup><mo>−</mo><mn>5</mn><mi>x</mi><mo>+</mo><mn>6</mn><mo>=</mo><mn>0</mn>";

/** Selects and copies part of another page, as the browser itself does it. */
async function copyFrom(page: Page, html: string, selector = "body") {
  const other = await page.context().newPage();
  const style = readFileSync("node_modules/katex/dist/katex.min.css", "utf8").replace(/@font-face\{.*?\}/g, "");
  await other.setContent(`<meta charset="utf-8"><style>${style}</style><body>${html}</body>`);
  await other.locator(selector).evaluate((element) => getSelection()?.selectAllChildren(element));
  await other.keyboard.press("ControlOrMeta+C");
  await other.close();
  await problemBox(page).selectText();
  await page.keyboard.press("ControlOrMeta+V");
}

test("powers, fractions and roots survive a copy from a web page", async ({ page }) => {
  await visit(page);
  for (const [html, wanted, selector] of [
    ["Solve (x + 3)<sup>2</sup> = 16", "x = -7 or x = 1"],
    ["<p>log<sub>2</sub> 8 + 2<sup>1 + 1</sup></p>", "7"],
    ['√<span style="text-decoration:overline">x+7</span> = 4', "x = 9"],
    ['√<span style="border-top:1px solid">9+16</span>', "5"],
    ['0.<span style="text-decoration:overline">3</span>', "1/3"],
    ["1<sup>1</sup>/<sub>2</sub> + 1", /^(5\/2|2 1\/2)$/],
    [`Solve <math>${MATHML}</math>.`, ROOTS],
    ["<math><mfrac><msqrt><mn>16</mn></msqrt><mrow><mn>1</mn><mo>+</mo><mn>1</mn></mrow></mfrac></math>", "2"],
    [`Solve ${katex.renderToString("x^2 - 5x + 6 = 0")}.`, ROOTS],
    [katex.renderToString("\\frac{\\sqrt[3]{27} + 3^2}{\\log_2 4} + \\sqrt{4}"), "8", ".katex-html"],
    [katex.renderToString("x^2 - 5x + 6 = 0"), ROOTS, ".katex-html"],
  ] as const) {
    await copyFrom(page, html, selector);
    await expectAnswer(page, wanted);
  }
});

test("so do those of Word, Google Docs, MathJax and Wikipedia", async ({ page, faults }) => {
  const run = (text: string) => `<i><span><m:r>${text}</m:r></span></i>`;
  const word = `<m:oMath><m:f><m:fPr><m:ctrlPr/></m:fPr><m:num><m:sSup><m:e>${run("3")}</m:e><m:sup>${run("2")}</m:sup></m:sSup></m:num><m:den>${run("1+2")}</m:den></m:f></m:oMath>`;
  const drawn = (tag: string, code: string) => `<mjx-${tag}><mjx-c class="mjx-c${code}"></mjx-c></mjx-${tag}>`;
  await visit(page);
  for (const [html, wanted] of [
    [
      `<p>Work out <!--[if gte msEquation 12]>${word}<![endif]--><![if !msEquation]><img src="a.png"><![endif]></p>`,
      "3",
    ],
    ['<b><span>2</span><span><span style="font-size:0.6em;vertical-align:super;">5</span></span></b>', "32"],
    [
      `<mjx-container><mjx-math>?</mjx-math><mjx-assistive-mml><math>${MATHML}</math></mjx-assistive-mml></mjx-container>`,
      ROOTS,
    ],
    [
      `<mjx-container><mjx-math><mjx-msup>${drawn("mn", "34")}<mjx-script>${drawn("mn", "33")}</mjx-script></mjx-msup></mjx-math></mjx-container>`,
      "64",
    ],
    [
      '<span class="mwe-math-element"><img src="https://example.org/a.svg" alt="{\\displaystyle x^{2}-5x+6=0\\,.}"></span>',
      ROOTS,
    ],
    ['3<sup>2</sup><img src="a.png" onerror="document.title = 1"><script>document.title = 1</script>', "9"],
  ] as const) {
    await problemBox(page).selectText();
    // The clipboard's own interface would drop Word's comments.
    await problemBox(page).evaluate((box, html) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/html", html);
      clipboardData.setData("text/plain", "0");
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, html);
    await expectAnswer(page, wanted);
  }
  await expect(page).toHaveTitle(/Longhand/);
  // The browser mentions the handler that it parsed and did not run. Nothing was fetched.
  expect(faults.splice(0).filter((fault) => !fault.includes("inline event handler"))).toEqual([]);
});

test("HTML with no maths in it leaves the plain text alone, and a flattened power is offered back", async ({
  page,
}) => {
  await visit(page);
  await paste(page, "x 2 − 5 x + 6 = 0", "<p>The 3<sup>rd</sup> one</p>");
  await button(page, "Read it as x^2").click();
  await expectAnswer(page, ROOTS);
});
