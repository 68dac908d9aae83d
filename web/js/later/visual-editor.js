// MathLive, which is fetched only when somebody asks for it.

const AS_TYPED = { focus: true, simulateKeystroke: true };

/**
 * A key that puts in some LaTeX. `#@` is what comes before the caret, and `#?` a box to fill in.
 * @param {string} tooltip
 * @param {string} latex
 */
const key = (tooltip, latex) => ({ tooltip, latex, class: latex.length > 12 ? "small" : "" });
/**
 * Keys that act as a real keyboard's do, so that `)` steps over the bracket that `(` put in.
 * @param {string} characters
 */
const plain = (characters) => [...characters].map((own) => ({ latex: own, command: ["typedText", own, AS_TYPED] }));
/** @param {string} name */
const call = (name) => ({ tooltip: name, label: name, insert: `\\${name}\\left(#?\\right)`, class: "small" });
const MOVES = [{ label: "[backspace]", width: 1 }, "[left]", "[right]", { label: "[return]", width: 1 }];

// MathLive's own shortcuts would find signs inside words, such as the ∨ of "factor". The solver reads names as letters.
const SHORTCUTS = {
  sqrt: "\\sqrt{#?}",
  cbrt: "\\sqrt[3]{#?}",
  pi: "\\pi",
  theta: "\\theta",
  "<=": "\\le",
  ">=": "\\ge",
  "!=": "\\ne",
  "->": "\\to",
  "*": "\\cdot",
};

// MathLive's own keyboard has keys for much that the solver cannot read, so this one has just what it can.
const LAYOUTS = [
  {
    label: "123",
    tooltip: "Numbers",
    rows: [
      [...plain("xy789"), key("Divide", "\\div"), key("Fraction", "\\frac{#@}{#?}"), key("Squared", "#@^{2}")],
      [...plain("()456"), key("Times", "\\times"), key("Square root", "\\sqrt{#?}"), key("Power", "#@^{#?}")],
      [
        key("Less than", "\\lt"),
        key("Greater than", "\\gt"),
        ...plain("123-"),
        key("At most", "\\le"),
        key("At least", "\\ge"),
      ],
      [...plain("=0.+"), key("Pi", "\\pi"), ...MOVES],
    ],
  },
  {
    label: "f(x)",
    tooltip: "Functions",
    rows: [
      [
        ...["sin", "cos", "tan", "ln", "log"].map(call),
        key("Logarithm to a base", "\\log_{#?}\\left(#?\\right)"),
        key("Power of e", "e^{#?}"),
      ],
      [
        ...["arcsin", "arccos", "arctan"].map(call),
        key("Degrees", "#@^{\\circ}"),
        key("Root", "\\sqrt[#?]{#?}"),
        key("Absolute value", "\\left|#?\\right|"),
        key("Factorial", "#@!"),
      ],
      [
        key("Derivative", "\\frac{d}{dx}\\left(#?\\right)"),
        key("Integral", "\\int#?\\,dx"),
        key("Definite integral", "\\int_{#?}^{#?}#?\\,dx"),
        key("Limit", "\\lim_{x\\to#?}#?"),
        key("Infinity", "\\infty"),
        key("Theta", "\\theta"),
        key("Not equal", "\\ne"),
      ],
      [key("Percent", "\\%"), ...plain("i,;"), ...MOVES],
    ],
  },
  "alphabetic",
];

/**
 * MathLive leaves out the braces round one character, as TeX allows. In the box, where `x^12` is also typed by hand,
 * that would be x to the twelfth.
 * @param {string} latex
 */
const withBraces = (latex) => latex.replace(/([_^]|\\sqrt(?:\[[^\]]*\])?(?![a-z]))(\w)/g, "$1{$2}");

/**
 * What needs no LaTeX goes into the box as it would be typed there.
 * @param {string} latex
 */
function plainIfPossible(latex) {
  const plain = latex
    .replace(/\\text\{([^{}\\]*)\}/g, "$1")
    .replace(/\\(?:left|right)(?=[()])|\\(?=%)/g, "")
    .replace(/\^\{(\d+)\}(?![\w./])/g, "^$1")
    .replaceAll("\\;", " ");
  return /[\\{}]/.test(plain) ? latex : plain;
}

/** @param {import("mathlive").MathfieldElement} field */
function leaveGroups(field) {
  const depth = () => field.getElementInfo(field.position)?.depth ?? 0;
  for (let left = depth(); left > 0 && depth() > 0; left -= 1) field.executeCommand("moveAfterParent");
}

/**
 * Puts an editor in `host`, and gives the function that sets its LaTeX. Rejects if MathLive cannot be fetched.
 * @param {HTMLElement} host
 * @param {(latex: string) => void} onInput
 * @param {() => void} onEnter
 * @returns {Promise<(latex: string) => void>}
 */
export async function mount(host, onInput, onEnter) {
  /** @type {typeof import("mathlive")} */
  const { MathfieldElement } = await import(new URL("../../on-demand/mathlive.min.mjs", import.meta.url).href);
  // It uses KaTeX's fonts, which the page has already.
  MathfieldElement.fontsDirectory = null;
  MathfieldElement.soundsDirectory = null;
  MathfieldElement.computeEngine = null;
  const keyboard = window.mathVirtualKeyboard;
  keyboard.layouts = /** @type {typeof keyboard.layouts} */ (LAYOUTS);

  const field = new MathfieldElement();
  host.replaceChildren(field);
  field.menuItems = [];
  field.inlineShortcuts = SHORTCUTS;
  // A space parts words, and the 2 of a mixed number from its 1/3.
  field.mathModeSpace = "\\;";
  field.shadowRoot?.querySelector("[role=textbox]")?.setAttribute("aria-label", "Visual editor");
  const read = () => plainIfPossible(withBraces(field.getValue("latex-without-placeholders")));
  // MathLive reports each key a moment after it, by when the page may have set another text.
  let known = "";
  field.addEventListener("input", () => {
    if (read() === known) return;
    known = read();
    onInput(known);
  });
  // No fraction or power holds an equals sign, so one that is typed there belongs after it.
  field.addEventListener("beforeinput", (event) => {
    if (/^(?:[=<>]|\\(?:lt|gt|le|ge|ne))$/.test(event.data ?? "")) leaveGroups(field);
  });
  // It reports a change at Enter, and also as it loses the focus.
  field.addEventListener("change", () => {
    if (!field.hasFocus()) return;
    onEnter();
    keyboard.hide();
  });
  // Left to itself, the keyboard comes back with the focus after each of its keys, and stays over the answer.
  field.mathVirtualKeyboardPolicy = "manual";
  const offerKeyboard = () => matchMedia("(pointer: coarse)").matches && keyboard.show();
  field.addEventListener("pointerdown", (event) => {
    const isOnToggle = event.composedPath().some((part) => part instanceof Element && part.matches("[part*=toggle]"));
    if (!isOnToggle) offerKeyboard();
  });
  /** @param {Event} event */
  const hideIfLeft = ({ target }) => {
    if (target instanceof Element && !target.closest("math-field, .ML__keyboard")) keyboard.hide();
  };
  const watch = new AbortController();
  for (const name of ["focusin", "click"]) addEventListener(name, hideIfLeft, { signal: watch.signal });
  field.addEventListener("unmount", () => {
    watch.abort();
    keyboard.hide();
  });
  let isNew = true;
  return (latex) => {
    field.setValue(latex, { silenceNotifications: true, mode: "math" });
    field.executeCommand(["switchMode", "math"]);
    known = read();
    if (!isNew) return;
    isNew = false;
    field.focus();
    offerKeyboard();
  };
}
