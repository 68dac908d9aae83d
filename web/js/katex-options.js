/**
 * How all maths is typeset. The one trusted command is the solver's own highlight.
 * @type {import("katex").KatexOptions}
 */
export const katexOptions = {
  trust: (context) => context.command === "\\htmlClass" && context.class === "changed",
  strict: (code) => (code === "htmlExtension" ? "ignore" : "error"),
  throwOnError: true,
  maxSize: 20,
  maxExpand: 100_000,
};
