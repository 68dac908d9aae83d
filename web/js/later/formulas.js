// Typeset formulas as LaTeX: MathML, MathJax, KaTeX, Word's equations, and pictures that carry their source.

/** A selection may hold only some of the pieces of one of KaTeX's formulas. */
const KATEX_PIECE = ".katex-html, .mord, .mbin, .mrel, .mopen, .mclose, .mop, .mpunct, .minner, .msupsub";
export const FORMULA = `math, mjx-container, .MathJax, .MathJax_CHTML, .MathJax_SVG, .mwe-math-element, img, .katex, ${KATEX_PIECE}`;

/** The solver refuses this by name, where to leave the formula out would make another problem. */
const UNREAD = "\\unreadable";

/** @type {Record<string, string>} */
const SIGNS = { "{": "\\{", "}": "\\}", "%": "\\%", "∫": "\\int ", "∑": "\\sum ", "\u2062": " ", "\u2061": " " };
const NAMES = /^((arc)?(sin|cos|tan|sec|csc|cot)h?|ln|log|lim|exp|det)$/;

/**
 * Its source if that was copied too, and otherwise what its layout shows. A plain picture gives nothing.
 * @param {Element} element
 * @returns {string}
 */
export function formulaIn(element) {
  const find = (/** @type {string} */ selector) =>
    element.matches(selector) ? element : element.querySelector(selector);
  const picture = find("img")?.getAttribute("alt") ?? "";
  const source =
    find('annotation[encoding*="tex" i]')?.textContent ||
    find("[alttext]")?.getAttribute("alttext") ||
    (/[\\^=]|^\$/.test(picture) ? picture.replace(/^\$+|\$+$/g, "") : "");
  if (source || element.matches("img")) return source.trim();
  const attached = parse(element.getAttribute("data-mathml") ?? "").querySelector("math");
  const layout = attached ?? find("math") ?? find("mjx-math, [data-mml-node=math]");
  const drawn = find(KATEX_PIECE);
  return (layout ? fromMathMl(layout) : drawn ? fromKatex(drawn) : UNREAD).trim();
}

/** @param {string} html */
const parse = (html) => new DOMParser().parseFromString(html, "text/html").body;

/** @param {string} text */
function token(text) {
  // Letters in the mathematical alphabets become plain ones.
  const plain = text
    .replace(/[\u{1d400}-\u{1d7ff}ℎⅆⅇ]/gu, (letter) => letter.normalize("NFKC"))
    .replaceAll("\u200b", "");
  return NAMES.test(plain) ? `\\${plain} ` : [...plain].map((sign) => SIGNS[sign] ?? sign).join("");
}

/** @param {string} base @param {string} [below] @param {string} [above] */
function withScripts(base, below, above) {
  if (/^[¯‾_―]$/.test(above ?? "")) return `\\overline{${base}}`;
  const primes = above?.match(/^[′']+$/)?.[0];
  return base.trimEnd() + (below ? `_{${below}}` : "") + (primes ?? (above ? `^{${above}}` : ""));
}

/** @param {string[][]} rows */
const table = (rows) => `\\begin{matrix}${rows.map((row) => row.join("&")).join("\\\\")}\\end{matrix}`;

/** A table is a matrix or a system, according to the brackets round it. @param {string} latex */
const withTablesNamed = (latex) =>
  latex
    .replace(/([[(|])\\begin\{matrix\}(.*?)\\end\{matrix\}[\])|]/g, (_, open, rows) => {
      const name = open === "|" ? "vmatrix" : "bmatrix";
      return `\\begin{${name}}${rows}\\end{${name}}`;
    })
    .replace(/\\\{(?=\\begin\{matrix\})/g, "");

/**
 * MathJax draws with elements that are named after those of MathML.
 * @param {Element} element
 * @returns {string}
 */
function fromMathMl(element) {
  const kind = element.getAttribute("data-mml-node") ?? element.localName.replace("mjx-", "");
  const inside = (/** @type {string} */ selector) =>
    [...(element.querySelector(selector)?.children ?? [])].map(fromMathMl);
  const parts = [...element.children].filter((child) => !child.matches("rect, mjx-spacer")).map(fromMathMl);
  const [first = "", second = "", third = ""] = parts;
  const isDrawn = element.localName.startsWith("mjx-");
  const code = element.getAttribute("data-c") ?? element.getAttribute("class")?.match(/\bmjx-c([\dA-F]+)\b/)?.[1];
  if (code) return String.fromCodePoint(Number.parseInt(code, 16));
  switch (kind) {
    case "mi":
    case "mn":
    case "mo":
      return token(parts.length > 0 ? parts.join("") : (element.textContent ?? "").trim());
    case "c":
      return element.textContent ?? "";
    case "mtext":
      return `\\text{${parts.length > 0 ? parts.join("") : element.textContent}}`;
    case "mspace":
      return " ";
    case "mfrac": {
      const [top, bottom] = isDrawn ? [inside("mjx-num"), inside(":scope > * > mjx-dbox")] : [[first], [second]];
      const command = /^0\D*$/.test(element.getAttribute("linethickness") ?? "") ? "binom" : "frac";
      return `\\${command}{${top.join("")}}{${bottom.join("")}}`;
    }
    case "msqrt":
      return `\\sqrt{${parts.join("").replace(element.localName === "g" ? /√$/ : /^√/, "")}}`;
    case "mroot":
      return isDrawn ? `\\sqrt[${first}]{${second.replace(/^√/, "")}}` : `\\sqrt[${second}]{${first}}`;
    case "msup":
    case "mover":
      return isDrawn && kind === "mover" ? UNREAD : withScripts(first, "", second);
    case "msub":
    case "munder":
      return withScripts(first, second);
    case "msubsup":
    case "munderover": {
      if (isDrawn && kind === "munderover") return UNREAD;
      const drawn = isDrawn ? inside(":scope > mjx-script").filter(Boolean) : [second, third];
      const [below, above] = element.localName === kind ? drawn : drawn.reverse();
      return withScripts(first, below, above);
    }
    case "mfenced":
      return withTablesNamed(
        token(element.getAttribute("open") ?? "(") + parts.join(",") + token(element.getAttribute("close") ?? ")"),
      );
    case "mtable":
      return table(
        [...element.querySelectorAll("mtr, mjx-mtr, [data-mml-node=mtr]")].map((row) =>
          [...row.children].map(fromMathMl),
        ),
      );
    case "semantics":
      return first;
    case "mphantom":
    case "annotation":
    case "annotation-xml":
      return "";
    case "mmultiscripts":
    case "menclose":
      return UNREAD;
    default:
      return withTablesNamed(parts.join(""));
  }
}

/**
 * A selection that starts inside one of KaTeX's formulas has only what the eye sees. Its stacks go from the bottom up.
 * @param {Node} node
 * @returns {string}
 */
function fromKatex(node) {
  if (!(node instanceof Element)) return token(node.textContent ?? "");
  const stack = (/** @type {Element | null} */ holder) =>
    [...(holder?.querySelector(".vlist")?.children ?? [])].map(fromKatex).filter((part) => part.trim());
  const own = () => stack(node);
  if (node.matches(".mfrac")) return node.querySelector(".frac-line") ? `\\frac{${own()[1]}}{${own()[0]}}` : UNREAD;
  if (node.matches(".msupsub")) {
    const hasLower = node.firstElementChild?.matches(".vlist-t2");
    return hasLower ? withScripts("", own()[0], own()[1]) : withScripts("", "", own()[0]);
  }
  if (node.matches(".op-limits")) return withScripts(own()[1] ?? "", own()[0], own()[2]);
  if (node.matches(".sqrt")) {
    const index = stack(node.querySelector(":scope > [class*=root]")).join("");
    return `\\sqrt${index && `[${index}]`}{${stack(node.lastElementChild).join("")}}`;
  }
  // These are drawn, or stacked in ways that only their source explains.
  if (node.matches(".mtable, [class*=accent], [class*=overline], .delimsizing.mult")) return UNREAD;
  if (node.matches(".mspace")) return " ";
  if (node.matches(".mop") && !node.querySelector("[class]")) return token(node.textContent ?? "");
  return [...node.childNodes].map(fromKatex).join("").replaceAll("\ue020=", "≠");
}

/**
 * Word puts each equation in a comment, in its own markup.
 * @param {string} comment
 */
export function wordEquation(comment) {
  const markup = comment.slice(comment.indexOf("<m:oMath")).replace(/<(m:\w+)([^<>]*)\/>/g, "<$1$2></$1>");
  return withTablesNamed(fromWord(parse(markup))).trim();
}

/**
 * @param {Element} element
 * @returns {string}
 */
function fromWord(element) {
  /** The nearest of its own parts with this name, past the spans that Word wraps them in. */
  const owned = (/** @type {Element} */ parent, /** @type {string} */ name) =>
    [...parent.children].flatMap(
      /** @returns {Element[]} */ (child) =>
        child.localName === `m:${name}` ? [child] : child.localName.startsWith("m:") ? [] : owned(child, name),
    );
  const each = (/** @type {string} */ name) => owned(element, name).map(fromWord);
  const part = (/** @type {string} */ name) => each(name).join("");
  const kind = element.localName.replace("m:", "");
  const setting = (/** @type {string} */ name, /** @type {string} */ usual) =>
    token(
      owned(element, `${kind}pr`)
        .flatMap((all) => owned(all, name))[0]
        ?.getAttribute("m:val") ?? usual,
    );
  switch (element.localName) {
    case "m:r":
      return token((element.textContent ?? "").replace(/\s+/g, " "));
    case "m:f":
      return `\\${setting("type", "") === "noBar" ? "binom" : "frac"}{${part("num")}}{${part("den")}}`;
    case "m:ssup":
    case "m:ssub":
    case "m:ssubsup":
      return withScripts(part("e"), part("sub"), part("sup"));
    case "m:limlow":
      return withScripts(part("e"), part("lim"));
    case "m:rad":
      return `\\sqrt${part("deg") && `[${part("deg")}]`}{${part("e")}}`;
    case "m:d":
      return setting("begchr", "(") + each("e").join(",") + setting("endchr", ")");
    case "m:nary":
      return `${withScripts(setting("chr", "∫"), part("sub"), part("sup"))} ${part("e")}`;
    case "m:func":
      return `${part("fname")} ${part("e")}`;
    case "m:eqarr":
      return table(each("e").map((row) => [row]));
    case "m:m":
      return table(owned(element, "mr").map((row) => owned(row, "e").map(fromWord)));
    case "m:acc":
    case "m:bar":
    case "m:spre":
      return UNREAD;
    default:
      return [...element.children].map(fromWord).join("");
  }
}
