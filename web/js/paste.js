// What the boxes that take maths do with a paste and with a closing bracket.

/** Marks of maths that the clipboard's plain text has lost. */
const HAS_MATHS =
  /<(sup|sub|math|mjx-|m:oMath)|vertical-align: ?(super|sub)|overline|√|katex|"mord|mathjax|<img[^>]+alt="[^"]*[\\^]/i;

/**
 * Puts text in place of a text box's selection as typing would, so that Undo still works.
 * @param {HTMLTextAreaElement} box
 * @param {string} before
 * @param {string} after If there is any, the selection is kept between the two.
 */
export function typeAround(box, before, after) {
  // The visual editor has a caret of its own.
  const editor = document.activeElement?.closest("math-field");
  if (editor) return void editor.dispatchEvent(new CustomEvent("page-key", { detail: before }));
  box.focus();
  if (before === ")" && stepOverBracket(box)) return;
  // A second tap on the bars closes them.
  if (before === "abs(" && closes(box) === "abs" && stepOverBracket(box)) return;
  leaveBracketsFor(before, box);
  const kept = after ? box.value.slice(box.selectionStart, box.selectionEnd) : "";
  document.execCommand("insertText", false, before + kept + after);
  const caret = box.selectionEnd - (kept ? 0 : after.length);
  box.setSelectionRange(caret, caret);
}

/**
 * A key such as √ puts in both brackets, so `)` steps over one that is there unless another is still open.
 * @param {HTMLTextAreaElement} box
 */
function stepOverBracket(box) {
  const { value, selectionStart: at, selectionEnd } = box;
  const isThere = at === selectionEnd && value[at] === ")" && value.split("(").length <= value.split(")").length;
  if (isThere) box.setSelectionRange(at + 1, at + 1);
  return isThere;
}

/**
 * No root or absolute value holds an equals sign, so one that is typed at the end of it belongs after it.
 * @param {string} typed
 * @param {HTMLTextAreaElement} box
 */
function leaveBracketsFor(typed, box) {
  if (/^[=<>]$/.test(typed) && closes(box)) stepOverBracket(box);
}

/**
 * The name before the bracket that a `)` at the caret would close, if what is in that bracket is complete.
 * @param {HTMLTextAreaElement} box
 */
function closes(box) {
  let before = box.value.slice(0, box.selectionStart);
  while (/\([^()]*\)/.test(before)) before = before.replace(/\([^()]*\)/g, "0");
  return before.match(/(sqrt|abs)\([^()]*[\w.] *$/)?.[1] ?? "";
}

addEventListener("beforeinput", (event) => {
  const box = event.target;
  if (event.inputType !== "insertText" || !(box instanceof HTMLTextAreaElement)) return;
  if (event.data === ")" && stepOverBracket(box)) event.preventDefault();
  leaveBracketsFor(event.data ?? "", box);
});

/**
 * The clipboard's text, with any maths that only its HTML has.
 * @param {string} html
 * @param {string} plain
 */
export async function pastedText(html, plain) {
  if (!HAS_MATHS.test(html)) return plain;
  return (await import("./later/html.js").then((module) => module.readHtml(html)).catch(() => undefined)) ?? plain;
}

addEventListener("paste", async (event) => {
  const [box, data] = [event.target, event.clipboardData];
  const [html, plain] = [data?.getData("text/html") ?? "", data?.getData("text/plain") ?? ""];
  // A picture with no text is for the picture reader.
  const isPicture = !plain.trim() && data?.files.length;
  if (!(box instanceof HTMLTextAreaElement) || isPicture || !HAS_MATHS.test(html)) return;
  event.preventDefault();
  typeAround(box, await pastedText(html, plain), "");
});
