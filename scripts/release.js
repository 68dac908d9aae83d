// Moves a built site's files into a folder that is named after their content, so that no cache can mix two releases,
// and tells the service worker what they are.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

/** Other pages and installed apps know these by their addresses. */
const STAYS = /^(index\.html|service-worker\.js|manifest\.json|icon|notices\.txt|longhand-worker)/;

/** @param {string} folder */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, "/"))
    .sort();

/** @param {string} site */
export const releaseFolder = (site) => readdirSync(site).find((name) => name.startsWith("release-")) ?? "";

/**
 * @param {string} site
 * @param {string} file As it is named within a release.
 */
export const builtFile = (site, file) => join(site, STAYS.test(file) ? "" : releaseFolder(site), file);

/** @param {string | Buffer} content */
const hashOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);

/** @param {string} site */
export function release(site) {
  const hashes = () => filesIn(site).map((file) => [file, hashOf(readFileSync(join(site, file)))]);
  const folder = `release-${hashOf(hashes().join()).slice(0, 10)}`;
  const moving = readdirSync(site).filter((name) => !STAYS.test(name));
  mkdirSync(join(site, folder));
  for (const name of moving) renameSync(join(site, name), join(site, folder, name));

  const page = join(site, "index.html");
  const moved = readFileSync(page, "utf8").replace(/\b(href|src)="([^"#]+)"/g, (whole, attribute, file) =>
    STAYS.test(file) ? whole : `${attribute}="${folder}/${file}"`,
  );
  writeFileSync(page, moved);

  // The solver in one piece is for other pages on the same host: this one never loads it.
  const files = Object.fromEntries(hashes().filter(([file]) => !/^(index\.html|longhand-worker|notices)/.test(file)));
  const template = readFileSync("web/service-worker.js", "utf8");
  const filled = template.replace('{ folder: "", files: {} }', JSON.stringify({ folder, files }));
  if (filled === template) throw new Error("web/service-worker.js has no empty release to fill in.");
  writeFileSync(join(site, "service-worker.js"), filled);
}
