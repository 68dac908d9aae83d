// Run by Trunk after each build: completes the rule reference and the examples, shrinks the site, and makes it a release.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { writeLanguages } from "./language-files.js";
import { writePageLanguages } from "./page-languages.js";
import { questions } from "./questions.js";
import { filesIn, release } from "./release.js";
import { trimKatex } from "./trim-katex.js";
import { packWasm } from "./wasm/pack.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
/** The oldest browsers that the page runs in, as index.html and docs/page.md state them. */
const target = ["safari16", "ios16", "chrome105", "firefox121"];

const solver = await import(pathToFileURL(join(site, "longhand-worker.js")).href);
solver.initSync({ module: readFileSync(join(site, "longhand-worker_bg.wasm")) });
appendFileSync(join(site, "rules.txt"), solver.reference());
writeFileSync(join(site, "questions.json"), questions(solver));
writeLanguages(site, solver);
writePageLanguages(site, solver);

await packWasm(site);

const minify = process.env.TRUNK_PROFILE === "release";
const scripts = filesIn(site).filter((file) => /^(js\/.*|longhand-web.*)\.js$/.test(file));
buildSync({
  entryPoints: scripts.map((file) => join(site, file)),
  outdir: site,
  allowOverwrite: true,
  minify,
  format: "esm",
  target,
  logLevel: "error",
});
const styles = { styles: "web/styles/first.css", later: "web/styles/later.css" };
buildSync({ entryPoints: styles, outdir: site, bundle: true, minify, target });

trimKatex(join(site, "vendor/katex"), target);
release(site);
