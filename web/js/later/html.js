// The clipboard's HTML as text that the solver reads. It is parsed into a document of its own, where nothing runs or loads.

import { FORMULA, formulaIn, wordEquation } from "./formulas.js";

const BLOCKS = /^(p|div|li|tr|h\d|ul|ol|dd|dt|table|blockquote|pre|section)$/;
const UNSEEN = "script, style, title, template, .MathJax_Preview, .sr-only, sup.reference";
const RAISED = { mark: "^", digits: "⁰¹²³⁴⁵⁶⁷⁸⁹" };
const LOWERED = { mark: "_", digits: "₀₁₂₃₄₅₆₇₈₉" };

/**
 * Nothing, if there is no maths in it that its plain text would lose.
 * @param {string} html
 * @returns {string | undefined}
 */
export function readHtml(html) {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  const found = { hasMaths: false };
  const lines = write(body, found)
    // The pieces of one formula join up.
    .replace(/(\\[a-z]+)?\$\$/g, (_, command) => (command ? `${command} ` : ""))
    .split("\n")
    .map((line) => line.replace(/ +/g, " ").trim());
  const text = lines.filter((line) => line !== "").join("\n");
  return found.hasMaths ? text.replaceAll("\0", "").trim() : undefined;
}

/**
 * @param {Node} node
 * @param {{hasMaths: boolean}} found
 * @returns {string}
 */
function write(node, found) {
  /** @param {string} text */
  const maths = (text) => {
    found.hasMaths = true;
    return text;
  };
  if (node instanceof Text) return node.data.replace(/\s+/g, " ");
  if (node instanceof Comment) return node.data.includes("<m:oMath") ? maths(`$${wordEquation(node.data)}$`) : "";
  if (!(node instanceof Element) || node.matches(UNSEEN)) return "";
  const formula = node.matches(FORMULA) ? formulaIn(node) : undefined;
  if (formula !== undefined) return formula && maths(`$${formula}$`);

  const inner = withoutWordPictures(node)
    .map((child) => write(child, found))
    .join("");
  const script = scriptOf(node);
  if (script && inner.trim() && !/^(st|nd|rd|th)$/.test(inner.trim())) return maths(scripted(node, inner, script));
  if (hasBar(node) && inner.trim()) {
    const before = node.previousSibling?.textContent?.trimEnd() ?? "";
    if (/[√∛∜]$/.test(before)) return maths(`(${inner.trim()})`);
    if (/\d\.\d*$/.test(before)) return maths(inner.replace(/\d/g, "$&\u0305"));
  }
  if (node.matches(".sfrac .num")) return maths(`$\\frac{${inner}}`);
  if (node.matches(".sfrac .den")) return `{${inner}}$`;
  if (node.matches("br")) return "\n";
  if (node.matches("td, th")) return `${inner}\t`;
  if (node.matches("ol > li:not(:only-child)")) return `\n${labelOf(node)} ${inner.trim()}\n`;
  // An empty paragraph parts two problems. The zero keeps it from being dropped with the breaks between blocks.
  if (node.matches("p") && !inner.trim()) return "\n\0\n";
  return BLOCKS.test(node.localName) ? `\n${inner}\n` : inner;
}

/**
 * Word follows each equation with a picture of it, between two comments.
 * @param {Element} parent
 */
function withoutWordPictures(parent) {
  let isPicture = false;
  return [...parent.childNodes].filter((child) => {
    if (child instanceof Comment) isPicture = child.data.startsWith("[if !msEquation]");
    return !isPicture;
  });
}

/**
 * Whether a style draws a line over it, as for a root or for digits that recur.
 * @param {Element} node
 */
const hasBar = (node) => /overline|border-top(-style)?:[^;]*solid/.test(node.getAttribute("style") ?? "");

/** @param {Element} item */
function labelOf(item) {
  const list = /** @type {HTMLOListElement} */ (item.parentElement);
  const number = list.start + [...list.children].indexOf(item);
  const isLettered = list.type === "a" || /alpha|latin/.test(item.getAttribute("style") ?? "") || list.closest("li");
  return isLettered && number <= 26 ? `(${String.fromCharCode(96 + number)})` : `${number}.`;
}

/** @param {Node | null | undefined} node */
function scriptOf(node) {
  if (!(node instanceof HTMLElement)) return undefined;
  // Chromium writes the style on a `sup` and on what is inside it.
  const place = node.parentElement?.matches("sup, sub") ? "" : node.style.verticalAlign;
  if (node.localName === "sup" || place === "super") return RAISED;
  return node.localName === "sub" || place === "sub" ? LOWERED : undefined;
}

/**
 * @param {Element} node
 * @param {string} inner
 * @param {typeof RAISED} script
 */
function scripted(node, inner, script) {
  // Google Docs starts a new span at each change of font, even within one exponent.
  if (scriptOf(node.previousSibling) === script) return "";
  let text = inner;
  for (let next = node.nextSibling; next && scriptOf(next) === script; next = next.nextSibling)
    text += next.textContent;
  const [bare, gap] = [text.trim(), /\s$/.test(text) ? " " : ""];
  const isSlash = (/** @type {Node | null} */ other) => /^[/⁄]$/.test(other?.textContent ?? "");
  if (script === RAISED && isSlash(node.nextSibling) && scriptOf(node.nextSibling?.nextSibling) === LOWERED)
    return ` ${grouped(bare)}`;
  if (script === LOWERED && isSlash(node.previousSibling)) return `${grouped(bare)} `;
  if (/^[o°]$/.test(bare) && script === RAISED) return `°${gap}`;
  const small = () => bare.replace(/\d/g, (digit) => script.digits[Number(digit)] ?? digit);
  return (/^\d+$/.test(bare) ? small() : `${script.mark}(${bare})`) + gap;
}

/** @param {string} text */
const grouped = (text) => (/^(\d+|[a-z])$/i.test(text) ? text : `(${text})`);
