// MathLive, which is fetched only when somebody asks for it.

/**
 * Puts an editor in `host`. Rejects if MathLive cannot be fetched.
 * @param {HTMLElement} host
 * @param {string} latex What it starts with.
 * @param {(latex: string) => void} onInput
 */
export async function mountEditor(host, latex, onInput) {
  /** @type {typeof import("mathlive")} */
  const { MathfieldElement } = await import(new URL("../on-demand/mathlive.min.mjs", import.meta.url).href);
  // It uses KaTeX's fonts, which the page has already.
  MathfieldElement.fontsDirectory = null;
  MathfieldElement.soundsDirectory = null;
  MathfieldElement.computeEngine = null;

  const field = new MathfieldElement();
  host.replaceChildren(field);
  field.menuItems = [];
  field.value = latex;
  field.shadowRoot?.querySelector("[role=textbox]")?.setAttribute("aria-label", "Visual editor");
  field.addEventListener("input", () => onInput(field.getValue("latex-without-placeholders")));
  field.focus();
}
