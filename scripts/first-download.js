// The files of dist/ that a first solution of arithmetic or a linear equation can need.
// A browser test solves with these alone.

import { readdirSync } from "node:fs";
import { builtFile } from "./release.js";

/** @param {string} folder */
const within = (folder) => readdirSync(builtFile("dist", folder)).map((file) => `${folder}/${file}`);

export const parts = {
  page: [
    "index.html",
    "longhand-web.js",
    "longhand-web-loader.js",
    "longhand-web_bg.wasm",
    "icon.svg",
    "styles.css",
    ...within("js").filter((file) => !/reader-worker|later/.test(file)),
  ],
  solver: ["longhand-web-solver.js", "longhand-web-solver-loader.js", "longhand-web-solver_bg.wasm"],
  KaTeX: ["vendor/katex/katex.min.js", "vendor/katex/katex.min.css"],
  fonts: within("vendor/katex/fonts").filter((font) => /Main-Regular|Math-Italic|Size\d/.test(font)),
};
