// LaTeX to markup, with KaTeX.

import { katexOptions } from "./katex-options.js";

/**
 * HTML for the eye with MathML for screen readers, or nothing if it cannot be typeset.
 * @param {string} latex
 * @returns {string | undefined}
 */
export function toHtml(latex) {
  try {
    // A list of cases wraps between them, not after the equals sign of one.
    const hasCases = latex.includes("\\allowbreak") && !latex.includes("\\begin");
    return katex.renderToString(hasCases ? latex.replaceAll(" = ", " =\\nobreak ") : latex, katexOptions);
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

// A line that is too long to wrap scrolls by itself, and only then does the keyboard need to stop at it.
let isScheduled = false;
function markScrollingLines() {
  if (isScheduled) return;
  isScheduled = true;
  requestAnimationFrame(() => {
    isScheduled = false;
    const lines = [...document.querySelectorAll(".scrolls")];
    const overflows = lines.map((line) => line.scrollWidth > line.clientWidth || line.scrollHeight > line.clientHeight);
    lines.forEach((line, index) => {
      if (overflows[index]) line.setAttribute("tabindex", "0");
      else line.removeAttribute("tabindex");
    });
  });
}
new MutationObserver(markScrollingLines).observe(document.body, { childList: true, subtree: true });
addEventListener("resize", markScrollingLines);
document.fonts.addEventListener("loadingdone", markScrollingLines);
