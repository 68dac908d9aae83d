// Run by Trunk after each build: completes the rule reference, shrinks the site, and tells the service worker what this
// release is made of.

import { createHash } from "node:crypto";
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { packWasm } from "./wasm/pack.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const listFiles = () =>
  readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(join(site, file)).isFile())
    .map((file) => file.replaceAll(sep, "/"))
    .sort();

const solver = await import(pathToFileURL(join(site, "longhand-worker.js")).href);
solver.initSync({ module: readFileSync(join(site, "longhand-worker_bg.wasm")) });
appendFileSync(join(site, "rules.txt"), solver.reference());

await packWasm(site);

const minify = process.env.TRUNK_PROFILE === "release";
const scripts = listFiles().filter((file) => /^(js\/.*|longhand-web.*)\.js$/.test(file));
buildSync({
  entryPoints: scripts.map((file) => join(site, file)),
  outdir: site,
  allowOverwrite: true,
  minify,
  format: "esm",
  logLevel: "error",
});
buildSync({ entryPoints: ["web/styles/all.css"], outfile: join(site, "styles.css"), bundle: true, minify });

// Every browser that runs the page reads WOFF2.
for (const file of listFiles()) if (/\.(ttf|woff)$/.test(file)) rmSync(join(site, file));

// The solver writes in none of these alphabets, so KaTeX need not bring the sizes of their letters.
const UNUSED_METRICS =
  /("(?:Caligraphic|Fraktur|SansSerif|Script|Typewriter)-\w+"|"\w+-Bold\w*"|"Main-Italic"):\{[^}]*\}/g;
// Nor does it stretch a brace, a hat or a harpoon over anything, so their outlines can go too.
const UNUSED_OUTLINES = /\b(?!vec:|leftarrow:|rightarrow:)(\w+):"M ?-?\d[^"]*"/g;
const katex = join(site, "vendor/katex/katex.min.js");
writeFileSync(katex, readFileSync(katex, "utf8").replace(UNUSED_METRICS, "$1:{}").replace(UNUSED_OUTLINES, '$1:""'));

const hash = createHash("sha256");
for (const file of listFiles()) hash.update(file).update(readFileSync(join(site, file)));

// What is under on-demand/ is large and seldom needed, so it is kept offline only once it has been used.
// The solver in one piece is for other pages on the same host: this one never loads it.
const files = listFiles()
  .filter((file) => !file.startsWith("on-demand/") && !file.startsWith("longhand-worker"))
  .map((file) => (file === "index.html" ? "./" : file));
const release = JSON.stringify({ version: hash.digest("hex").slice(0, 16), files });
const template = readFileSync("web/service-worker.js", "utf8");
const filled = template.replace('{ version: "", files: [] }', release);
if (filled === template) throw new Error("web/service-worker.js has no empty release to fill in.");
writeFileSync(join(site, "service-worker.js"), filled);
