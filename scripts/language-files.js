// Writes the compact files of each language, which the site fetches when that language is used.

import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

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
  // So that the page can fetch all of a language, to keep it offline.
  for (const tag of readdirSync("languages")) {
    const files = readdirSync(join(root, tag), { recursive: true, encoding: "utf8" })
      .filter((file) => statSync(join(root, tag, file)).isFile())
      .map((file) => file.replaceAll(sep, "/"));
    writeFileSync(join(root, tag, "files.json"), JSON.stringify(files.sort()));
  }
}
