/**
 * How all maths is typeset. The one trusted command is the solver's own highlight.
 * @type {import("katex").KatexOptions}
 */
export const katexOptions = {
  trust: (context) => context.command === "\\htmlClass" && context.class === "changed",
  // KaTeX's fonts lack some punctuation of other languages, which the browser then takes from another font.
  strict: (code, message) => (code === "htmlExtension" || /["'][¿¡«»ºª]["']/.test(message) ? "ignore" : "error"),
  throwOnError: true,
  maxSize: 20,
  maxExpand: 100_000,
};
