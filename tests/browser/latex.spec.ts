// KaTeX must take all the LaTeX that the solver writes, under the page's own settings.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { expect, test } from "@playwright/test";
import { builtFile } from "../../scripts/release.js";
import { katexOptions } from "../../web/js/katex-options.js";

// The site's own copy, which lacks all that the solver is thought not to use.
runInThisContext(readFileSync(builtFile("dist", "vendor/katex/katex.min.js"), "utf8"));

const PROBLEMS = "tests/solutions/problems";

function solveAll(file: string): unknown[] {
  const problems = readFileSync(`${PROBLEMS}/${file}`, "utf8")
    .split("\n")
    .filter((line) => /^[^#]/.test(line));
  const requests = problems.flatMap((problem) =>
    ["en", "es-ES"].map((language) => ({ problem, options: { language } })),
  );
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join("");
  const output = execFileSync(process.env.LONGHAND ?? "target/release/longhand", ["batch"], {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

function latexIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  // A drawing's LaTeX is for paper. The page shows its SVG.
  if ("svg" in value) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    typeof part === "string" && ["latex", "before", "after"].includes(key) ? [part] : latexIn(part),
  );
}

function complaints(latex: string): string[] {
  try {
    // A command that is not trusted is drawn in the colour of an error, and throws nothing.
    const markup = katex.renderToString(latex, { ...katexOptions, errorColor: "#badbad" });
    return markup.includes("#badbad") ? [`An untrusted command in ${latex}`] : [];
  } catch (error) {
    return [`${error} in ${latex}`];
  }
}

test("bad LaTeX is noticed", () => {
  for (const latex of ["\\frac{1}", "\\href{a}{b}", "\\htmlClass{other}{x}"]) expect(complaints(latex)).toHaveLength(1);
});

test("every solution in the snapshots can be typeset", () => {
  const files = readdirSync(PROBLEMS).filter((file) => file.endsWith(".txt"));
  const all = new Set(latexIn(files.map(solveAll)));
  expect(all.size).toBeGreaterThan(files.length);
  expect([...all].flatMap(complaints)).toEqual([]);
});
