// What the boxes that take maths do with a paste and with a closing bracket.

/** Marks of maths that the clipboard's plain text has lost. */
const HAS_MATHS =
  /<(sup|sub|math|mjx-|m:oMath)|vertical-align: ?(super|sub)|katex|"mord|mathjax|<img[^>]+alt="[^"]*[\\^]/i;

/**
 * Puts text in place of a text box's selection as typing would, so that Undo still works.
 * @param {HTMLTextAreaElement} box
 * @param {string} before
 * @param {string} after If there is any, the selection is kept between the two.
 */
export function typeAround(box, before, after) {
  box.focus();
  if (before === ")" && stepOverBracket(box)) return;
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

addEventListener("beforeinput", (event) => {
  const box = event.target;
  const isBracket = event.inputType === "insertText" && event.data === ")";
  if (isBracket && box instanceof HTMLTextAreaElement && stepOverBracket(box)) event.preventDefault();
});

addEventListener("paste", async (event) => {
  const [box, data] = [event.target, event.clipboardData];
  const [html, plain] = [data?.getData("text/html") ?? "", data?.getData("text/plain") ?? ""];
  // A picture with no text is for the picture reader.
  const isPicture = !plain.trim() && data?.files.length;
  if (!(box instanceof HTMLTextAreaElement) || isPicture || !HAS_MATHS.test(html)) return;
  event.preventDefault();
  const read = await import("./later/html.js").then((module) => module.readHtml(html)).catch(() => undefined);
  typeAround(box, read ?? plain, "");
});
