// Other releases of the site, for the tests of updating.

import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { filesIn, release, releaseFolder } from "../../scripts/release.js";

export const withinRelease = (path: string) => path.replace(/^release-\w+\//, "");

/** The site as it is before it is made a release: every file under its plain name. */
function unpacked(site: string, copy: string) {
  mkdirSync(copy, { recursive: true });
  cpSync(site, copy, { recursive: true });
  const folder = releaseFolder(copy);
  for (const name of readdirSync(join(copy, folder))) renameSync(join(copy, folder, name), join(copy, name));
  rmSync(join(copy, folder), { recursive: true });
  rmSync(join(copy, "service-worker.js"));
  return readFileSync(join(copy, "index.html"), "utf8").replaceAll(`${folder}/`, "");
}

/** A copy with other styles and another editor, whose page is marked with `name`. */
export function nextRelease(site: string, copy: string, name: string) {
  const page = unpacked(site, copy);
  writeFileSync(join(copy, "index.html"), page.replace("<html ", `<html data-release="${name}" `));
  for (const file of ["styles.css", "on-demand/mathlive.min.mjs"]) appendFileSync(join(copy, file), `\n/* ${name} */`);
  release(copy);
  return copy;
}

/** A copy that is laid out as the first release was, and kept offline by that release's service worker. */
export function firstRelease(site: string, copy: string) {
  writeFileSync(join(copy, "index.html"), unpacked(site, copy).replace("<html ", '<html data-release="first" '));
  const files = filesIn(copy)
    .filter((file) => !file.startsWith("on-demand/"))
    .map((file) => (file === "index.html" ? "./" : file));
  const worker = readFileSync("tests/browser/first-service-worker.txt", "utf8");
  const filled = worker.replace('{ version: "", files: [] }', JSON.stringify({ version: "first", files }));
  writeFileSync(join(copy, "service-worker.js"), filled);
  return copy;
}
