// MathLive, which is fetched only when somebody asks for it.

import { pastedText } from "../paste.js";
import { t } from "../words.js";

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
    tooltip: t("Numbers"),
    rows: [
      [...plain("xy789"), key(t("Divide"), "\\div"), key(t("Fraction"), "\\frac{#@}{#?}"), key(t("Squared"), "#@^{2}")],
      [...plain("()456"), key(t("Times"), "\\times"), key(t("Square root"), "\\sqrt{#?}"), key(t("Power"), "#@^{#?}")],
      [
        key(t("Less than"), "\\lt"),
        key(t("Greater than"), "\\gt"),
        ...plain("123-"),
        key(t("At most"), "\\le"),
        key(t("At least"), "\\ge"),
      ],
      [...plain("=0.+"), key(t("Pi"), "\\pi"), ...MOVES],
    ],
  },
  {
    label: "f(x)",
    tooltip: t("Functions"),
    rows: [
      [
        ...["sin", "cos", "tan", "ln", "log"].map(call),
        key(t("Logarithm to a base"), "\\log_{#?}\\left(#?\\right)"),
        key(t("Power of e"), "e^{#?}"),
      ],
      [
        ...["arcsin", "arccos", "arctan"].map(call),
        key(t("Degrees"), "#@^{\\circ}"),
        key(t("Root"), "\\sqrt[#?]{#?}"),
        key(t("Absolute value"), "\\left|#?\\right|"),
        key(t("Factorial"), "#@!"),
      ],
      [
        key(t("Derivative"), "\\frac{d}{dx}\\left(#?\\right)"),
        key(t("Integral"), "\\int#?\\,dx"),
        key(t("Definite integral"), "\\int_{#?}^{#?}#?\\,dx"),
        key(t("Limit"), "\\lim_{x\\to#?}#?"),
        key(t("Infinity"), "\\infty"),
        key(t("Theta"), "\\theta"),
        key(t("Not equal"), "\\ne"),
      ],
      [key(t("Percent"), "\\%"), ...plain("i,;"), ...MOVES],
    ],
  },
  "alphabetic",
];

/**
 * What the page's own keys put in, where that is not just what they type.
 * @type {Record<string, string>}
 */
const PAGE_KEYS = { "^2": "#@^{2}", "sqrt(": "\\sqrt{#?}", "abs(": "\\left|#?\\right|", pi: "\\pi", "\n": ";" };

/** Stands where a paste will go, while the rest is read. */
const PASTE_MARK = "@";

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
 * The LaTeX of the group that the caret is at the end of, such as an exponent.
 * @param {import("mathlive").MathfieldElement} field
 */
const groupEnding = (field) => field.getElementInfo(field.position + 1)?.latex ?? "";
/**
 * MathLive makes a numerator of a fraction only if that is selected.
 * @param {import("mathlive").MathfieldElement} field
 */
function selectFractionBefore(field) {
  const end = field.position;
  const { latex, depth = 0 } = field.getElementInfo(end) ?? {};
  if (!field.selectionIsCollapsed || !latex?.startsWith("\\frac")) return;
  let start = end - 1;
  while (start > 0 && (field.getElementInfo(start)?.depth ?? 0) > depth) start -= 1;
  field.selection = { ranges: [[start, end]] };
}

/** @param {import("mathlive").MathfieldElement} field */
const isInBars = (field) =>
  [1, 2, 3].some((on) => field.getElementInfo(field.position + on)?.latex?.startsWith("\\left|"));
const NUMBER_AS_POWER = /^\^\{?-?[\d.]+\}?$/;
const BRACKETED_ROOT = /^\\sqrt(?:\[[^\]]*\])?\{(?:\\left)?\(.*\)\}$/;
/** Keys such as `x^2`, after which a letter is another factor. In `e^2x` and `2^3x` it is likelier to be in the power. */
const TYPED_POWER = /[a-df-z)]\^-?\d+$/i;
const FILLED_GROUP = /^(?:\\frac|\^)(?!.*(?:\\placeholder|\{-?\}))/;

/**
 * Makes a key leave the powers and fractions that it would end in the box, so that x/2+3 and 2^x+1 mean the same in
 * both. A box from the editor's own keyboard, or one that the caret was moved into, holds whatever is typed there.
 * @param {import("mathlive").MathfieldElement} field
 * @param {HTMLElement} host
 */
function breakOutAsTyped(field, host) {
  let [hasMovedCaret, opened, recent] = [false, 0, ""];
  const leave = () => {
    field.executeCommand("moveAfterParent");
    opened = Math.max(0, opened - 1);
  };
  /** @param {string} typed */
  const readyFor = (typed) => {
    const endsRoot = recent.endsWith(")") && typed !== ")" && BRACKETED_ROOT.test(groupEnding(field));
    // MathLive does not report the key that completes a shortcut.
    const endsNumberUnderRoot = /(?:sqr|cbr)t?[\d.]+$/.test(recent) && /^[-+*/ ]$/.test(typed);
    if (endsRoot || (endsNumberUnderRoot && groupEnding(field).startsWith("\\sqrt")))
      field.executeCommand("moveAfterParent");
    if (/^[a-z(]$/i.test(typed) && TYPED_POWER.test(recent) && NUMBER_AS_POWER.test(groupEnding(field))) leave();
    recent = recent.slice(-20) + typed;
    // No fraction or power holds an equals sign.
    if (/^(?:[=<>]|\\(?:lt|gt|le|ge|ne))$/.test(typed)) {
      leaveGroups(field);
      opened = 0;
    } else if (/^[-+*/,;) ]$/.test(typed)) {
      if (!hasMovedCaret && NUMBER_AS_POWER.test(groupEnding(field))) leave();
      const isEnded = () => field.selectionIsCollapsed && FILLED_GROUP.test(groupEnding(field));
      // Left to itself, MathLive closes a bracket from inside a fraction, and can then lose what is typed next.
      while ((opened > 0 || typed === ")") && isEnded()) leave();
      if (typed === "/") selectFractionBefore(field);
    }
    if (/^[/^]$/.test(typed)) opened += 1;
    hasMovedCaret = false;
  };
  // MathLive takes these as commands, with no input event before them.
  const isCommand = (/** @type {string} */ typed) => /^[*/^() ]$/.test(typed);
  /** @param {KeyboardEvent} event */
  const noteKey = ({ key }) => {
    if (/^(?:Arrow|Tab)/.test(key)) [hasMovedCaret, opened, recent] = [true, 0, ""];
    else if (isCommand(key)) readyFor(key);
  };
  host.addEventListener("keydown", noteKey, true);
  field.addEventListener("pointerdown", () => ([opened, recent] = [0, ""]));
  field.addEventListener("page-key", (event) => {
    const typed = /** @type {CustomEvent<string>} */ (event).detail;
    if (isCommand(typed) || typed === "abs(") readyFor(typed === "abs(" && isInBars(field) ? ")" : typed);
  });
  field.addEventListener("beforeinput", ({ data }) => data && !isCommand(data) && readyFor(data));
}

/**
 * Puts an editor in `host`, and gives the function that sets its LaTeX. Rejects if MathLive cannot be fetched.
 * @param {HTMLElement} host
 * @param {(text: string, isPasted?: boolean) => void} onInput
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

  const field = new MathfieldElement();
  // In a frame, MathLive would ask the outer page for a keyboard, and a course page has none.
  if (window !== window.top) field.setAttribute("math-virtual-keyboard-policy", "sandboxed");
  host.replaceChildren(field);
  const keyboard = window.mathVirtualKeyboard;
  keyboard.layouts = /** @type {typeof keyboard.layouts} */ (LAYOUTS);
  field.menuItems = [];
  field.inlineShortcuts = SHORTCUTS;
  // Or it would leave an exponent after one digit, and make 2^10 into 2 times 0.
  field.smartSuperscript = false;
  // A space parts words, and the 2 of a mixed number from its 1/3.
  field.mathModeSpace = "\\;";
  field.shadowRoot?.querySelector("[role=textbox]")?.setAttribute("aria-label", t("Visual editor"));
  const read = () => plainIfPossible(withBraces(field.getValue("latex-without-placeholders")));
  // MathLive reports each key a moment after it, by when the page may have set another text.
  let known = "";
  field.addEventListener("input", () => {
    if (read() === known) return;
    known = read();
    onInput(known);
  });
  breakOutAsTyped(field, host);
  field.addEventListener("page-key", (event) => {
    const typed = /** @type {CustomEvent<string>} */ (event).detail;
    const latex = PAGE_KEYS[typed];
    // In the box, the root and the bars come with a bracket to close, and a second tap closes the bars.
    const closable = { ")": /^\\(?:sqrt|left\|)/, "abs(": /^\\left\|.*[^-+]\\right/ }[typed];
    const group = groupEnding(field);
    const isBalanced = group.split("(").length === group.split(")").length;
    if (field.selectionIsCollapsed && isBalanced && closable?.test(group)) field.executeCommand("moveAfterParent");
    else if (latex) field.insert(latex);
    // As a keystroke, MathLive would take < for the key that holds a backslash.
    else field.executeCommand(["typedText", typed, { ...AS_TYPED, simulateKeystroke: typed !== "<" }]);
  });
  // MathLive would take a paste for LaTeX. It goes into the box instead, and comes back typeset as the solver reads it.
  /** @param {ClipboardEvent} event */
  const paste = async (event) => {
    const [html = "", plain = ""] = ["text/html", "text/plain"].map((type) => event.clipboardData?.getData(type));
    if (!plain.trim()) return;
    event.preventDefault();
    event.stopPropagation();
    const text = await pastedText(html, plain);
    field.insert(PASTE_MARK, { silenceNotifications: true });
    known = read();
    onInput(
      known.replace(PASTE_MARK, () => text),
      true,
    );
  };
  host.addEventListener("paste", paste, true);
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
