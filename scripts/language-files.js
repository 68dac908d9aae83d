// Writes the compact files of each language, which the site fetches when that language is used.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * @param {string} site The folder of the site.
 * @param {{ language_files(rules: string): string, reference(): string }} solver The solver in one piece, which holds every language.
 */
export function writeLanguages(site, solver) {
  const root = join(site, "languages");
  const rules = readFileSync("web/static/rules.txt", "utf8") + solver.reference();
  for (const [path, text] of JSON.parse(solver.language_files(rules))) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}
