// Prints the gzipped size of all that a first solution needs, and fails if it is past the budget.

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const BUDGET_KB = 900;

/** @param {string} folder */
const within = (folder) => readdirSync(`dist/${folder}`).map((file) => `${folder}/${file}`);

const parts = {
  page: [
    "index.html",
    "longhand-web.js",
    "longhand-web-loader.js",
    "longhand-web_bg.wasm",
    "icon.svg",
    "rules.txt",
    ...within("js"),
    ...within("styles"),
  ],
  solver: ["longhand-web-solver.js", "longhand-web-solver-loader.js", "longhand-web-solver_bg.wasm"],
  KaTeX: ["vendor/katex/katex.min.js", "vendor/katex/katex.min.css"],
  fonts: within("vendor/katex/fonts").filter((font) => /Main-Regular|Math-Italic|Size\d/.test(font)),
};

let total = 0;
for (const [name, files] of Object.entries(parts)) {
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length, 0) / 1000;
  total += size;
  console.log(`${name.padEnd(8)}${size.toFixed(0).padStart(5)} kB`);
}
console.log(`total   ${total.toFixed(0).padStart(5)} kB gzipped, of a budget of ${BUDGET_KB} kB`);
if (total > BUDGET_KB) {
  console.error("The first solution needs more than the budget allows.");
  process.exit(1);
}
