// LaTeX to markup, with KaTeX.

import { inRuns } from "./breaking.js";
import { katexOptions } from "./katex-options.js";

// What the eye does not need waits for the page to be still this long, and then takes turns of this length.
const PAUSE_MS = 150;
const TURN_MS = 15;

/**
 * HTML for the eye, or nothing if it cannot be typeset. MathML for screen readers joins it soon after it is on the page.
 * @param {string} latex
 * @returns {string | undefined}
 */
export function toHtml(latex) {
  try {
    // A list of cases wraps between them, not after the equals sign of one.
    const hasCases = latex.includes("\\allowbreak") && !latex.includes("\\begin");
    const wrapped = hasCases ? latex.replaceAll(" = ", " =\\nobreak ") : latex;
    const [line] = Reflect.get(katex, "__renderToHTMLTree")(wrapped, katexOptions).children;
    const spoken = `<span class="katex-mathml" data-latex="${encodeURIComponent(latex)}"></span>`;
    return `<span class="katex">${spoken}<span class="katex-html" aria-hidden="true">${inRuns(line)}</span></span>`;
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

// A formula among words is short symbols with signs between them. One in quotation marks is the user's own text.
const SYMBOL = String.raw`(?:P\([^()]+\)|\(?∫?(?:[a-zA-Z](?:′?[u-z])?|fg|[\dθπ∞])′?(?: d[a-z])?\)?[′²]?)`;
const SIGN = "(?: [=+−×·→] |[/^])";
const FORMULA = new RegExp(
  String.raw`“[^”]*”?|(^|[\s,:])(${SYMBOL}(?:${SIGN}${SYMBOL})+(?: = $)?)(?=$|[\s,.:;])|^ [=+→] $`,
  "g",
);

/**
 * HTML for words that have a formula among them, and otherwise nothing.
 * @param {string} words
 */
export function wordsToHtml(words) {
  /** @param {string} text */
  const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  let [html, end] = ["", 0];
  for (const { 0: whole, 1: lead = "", 2: formula = whole, index } of words.matchAll(FORMULA)) {
    if (whole.startsWith("“")) continue;
    const latex = formula
      .replace(/(\w) (\p{L}+) (?=\w\))/gu, "$1\\text{ $2 }")
      .replace(/ (d[a-z])/g, "\\,$1")
      .replaceAll("′", "'");
    const typeset = toHtml(`{}${latex}{}`);
    if (!typeset) continue;
    html += `${escaped(words.slice(end, index) + lead)}<span class="math">${typeset}</span>`;
    end = index + whole.length;
  }
  return html ? html + escaped(words.slice(end)) : undefined;
}

/**
 * @param {string} latex
 * @returns {string} One `<math>` element.
 */
export function toMathMl(latex) {
  const markup = katex.renderToString(latex, { ...katexOptions, output: "mathml", throwOnError: false });
  return markup.replace(/^<span class="katex">|<\/span>$/g, "");
}

function addMathMl() {
  const end = performance.now() + TURN_MS;
  for (const place of document.querySelectorAll(".katex-mathml[data-latex]")) {
    place.innerHTML = toMathMl(decodeURIComponent(place.getAttribute("data-latex") ?? ""));
    place.removeAttribute("data-latex");
    if (performance.now() > end) return finishAfter(0);
  }
}

/** A line that cannot wrap is made smaller, as far as this, before it is left to scroll. */
const LEAST_SCALE = 0.7;

/** Only a line that scrolls is a stop for the keyboard. */
function fitLines() {
  const lines = [...document.querySelectorAll(".scrolls")].filter((line) => line instanceof HTMLElement);
  const scales = lines.map((line) => Number(line.style.getPropertyValue("--fit") || 1));
  const shares = lines.map((line) => line.clientWidth / line.scrollWidth);
  lines.forEach((line, index) => {
    const scale = Math.max(LEAST_SCALE, 0.97 * scales[index] * shares[index]);
    if (shares[index] < 1) line.style.setProperty("--fit", String(scale));
  });
  const overflows = lines.map((line) => [line.scrollWidth > line.clientWidth, line.scrollHeight > line.clientHeight]);
  lines.forEach((line, index) => {
    line.toggleAttribute("data-cut", overflows[index][0]);
    if (overflows[index].includes(true)) line.setAttribute("tabindex", "0");
    else line.removeAttribute("tabindex");
  });
}

let width = innerWidth;
function refit() {
  // A phone's keyboard and its address bar change only the height.
  if (width === innerWidth) return;
  width = innerWidth;
  for (const line of document.querySelectorAll("[style*='--fit']")) line.removeAttribute("style");
  finishSoon();
}

/** @param {Element} step One that waits as plain text, and is now to be typeset. */
function summon(step) {
  nearness.unobserve(step);
  step.dispatchEvent(new Event("near"));
}

const nearness = new IntersectionObserver(
  (entries) => {
    for (const { isIntersecting, target } of entries) {
      if (isIntersecting) summon(target);
    }
  },
  { rootMargin: "150% 0px" },
);
const waitingSteps = () => [...document.querySelectorAll(".step.waiting")];
addEventListener("beforeprint", () => waitingSteps().forEach(summon));

let timer = 0;
/** @param {number} pause */
function finishAfter(pause) {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    nearness.disconnect();
    for (const step of waitingSteps()) nearness.observe(step);
    fitLines();
    addMathMl();
    // These changes are no reason to wait again.
    observer.takeRecords();
  }, pause);
}

const finishSoon = () => finishAfter(PAUSE_MS);
const observer = new MutationObserver(finishSoon);
observer.observe(document.body, { childList: true, subtree: true });
addEventListener("resize", refit);
document.fonts.addEventListener("loadingdone", finishSoon);
