// Prints the gzipped size of all that a first solution needs, and fails if it is past the budget.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { parts } from "./first-download.js";

const BUDGET_KB = 900;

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
