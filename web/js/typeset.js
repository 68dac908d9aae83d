// LaTeX to markup, with KaTeX.

import { katexOptions } from "./katex-options.js";

const OPENING = '<span class="katex">';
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
    const html = katex.renderToString(wrapped, { ...katexOptions, output: "html" }).slice(OPENING.length);
    return `${OPENING}<span class="katex-mathml" data-latex="${encodeURIComponent(latex)}"></span>${html}`;
  } catch (error) {
    console.error(error);
    return undefined;
  }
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

/** A line that is too long to wrap scrolls by itself, and only then does the keyboard need to stop at it. */
function markScrollingLines() {
  const lines = [...document.querySelectorAll(".scrolls")];
  const overflows = lines.map((line) => line.scrollWidth > line.clientWidth || line.scrollHeight > line.clientHeight);
  lines.forEach((line, index) => {
    if (overflows[index]) line.setAttribute("tabindex", "0");
    else line.removeAttribute("tabindex");
  });
}

let timer = 0;
/** @param {number} pause */
function finishAfter(pause) {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    markScrollingLines();
    addMathMl();
    // These changes are no reason to wait again.
    observer.takeRecords();
  }, pause);
}

const finishSoon = () => finishAfter(PAUSE_MS);
const observer = new MutationObserver(finishSoon);
observer.observe(document.body, { childList: true, subtree: true });
addEventListener("resize", finishSoon);
document.fonts.addEventListener("loadingdone", finishSoon);
