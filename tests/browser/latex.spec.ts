// KaTeX must take all the LaTeX that the solver writes, under the page's own settings.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { expect, test } from "@playwright/test";
import { builtFile } from "../../scripts/release.js";
import { katexOptions } from "../../web/js/katex-options.js";

const built = (file: string) => readFileSync(builtFile("dist", file), "utf8");

// The site's own copy, which lacks all that the solver is thought not to use.
runInThisContext(built("vendor/katex/katex.min.js"));

const PROBLEMS = "tests/solutions/problems";

function solveAll(problems: string[]): unknown[] {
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
  const lines = files.flatMap((file) => readFileSync(`${PROBLEMS}/${file}`, "utf8").split("\n"));
  const all = new Set(latexIn(solveAll(lines.filter((line) => /^[^#]/.test(line)))));
  expect(all.size).toBeGreaterThan(files.length);
  expect([...all].flatMap(complaints)).toEqual([]);
});

test("so can the solution of every example, and every rule", () => {
  const kinds: { examples: { problem: string }[] }[] = JSON.parse(built("questions.json"));
  const solutions = solveAll(kinds.flatMap(({ examples }) => examples.map(({ problem }) => problem)));
  const lines = ["rules.txt", "languages/es/rules.txt"].flatMap((file) => built(file).split("\n"));
  const inRules = lines
    .filter((line) => !line.startsWith("//"))
    .flatMap((line) => line.split("$").filter((_, at) => at % 2));
  expect(inRules.length).toBeGreaterThan(500);
  expect([...new Set([...latexIn(solutions), ...inRules])].flatMap(complaints)).toEqual([]);
});
