/** index.html loads KaTeX as a classic script, which is half the size of its module. */
declare const katex: typeof import("katex").default;
