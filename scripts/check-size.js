// Prints the gzipped size of the first download and of each pack, and fails if one is past its budget.

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { parts } from "./first-download.js";
import { builtFile } from "./release.js";

const FIRST_BUDGET_KB = 650;
/** Every pack of the solver is built on algebra, which is counted once. */
const BASE = "solver_algebra";
/** @type {Record<string, number>} */
const PACK_BUDGETS_KB = {
  page_rest: 480,
  page_seldom: 350,
  [BASE]: 500,
  solver_calculus: 300,
  solver_lines: 30,
  solver_matrices: 150,
  solver_data: 150,
  solver_numbers: 150,
  solver_measures: 150,
  solver_precalculus: 450,
  solver_derivatives: 350,
  solver_integrals: 350,
  solver_series: 350,
  solver_vectors: 150,
  solver_differential: 350,
  solver_stories: 300,
  solver_tutor: 350,
  solver_practice: 150,
  solver_files: 100,
  solver_languages: 100,
};

/** @param {string[]} files */
const sizeOf = (files) =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(builtFile("dist", file)), { level: 9 }).length, 0) / 1000;

/**
 * @param {string} name
 * @param {string[]} files
 * @param {number} [budget]
 */
function report(name, files, budget) {
  const size = sizeOf(files);
  console.log(`${name.padEnd(18)}${size.toFixed(0).padStart(4)} kB${budget === undefined ? "" : ` of ${budget}`}`);
  if (budget === undefined || size <= budget) return;
  console.error(`“${name}” is past its budget.`);
  process.exitCode = 1;
}

for (const [name, files] of Object.entries(parts)) report(`  ${name}`, files);
report("first download", Object.values(parts).flat(), FIRST_BUDGET_KB);

/** @type {Map<string, string[]>} */
const packs = new Map();
for (const file of readdirSync(builtFile("dist", "."))) {
  const [, prefix, names] = file.match(/^split_([a-z]+_)(.*)-\w+\.wasm$/) ?? [];
  const users = names?.split(".").map((name) => prefix + name) ?? [];
  for (const pack of users.includes(BASE) ? [BASE] : users) packs.set(pack, [...(packs.get(pack) ?? []), file]);
}
for (const [pack, files] of packs) report(pack, files, PACK_BUDGETS_KB[pack] ?? 0);
