// Run by Trunk after each build: packs the wasm, trims KaTeX's fonts, and tells the service worker what this release is made of.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { packWasm } from "./wasm/pack.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const listFiles = () =>
  readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(join(site, file)).isFile())
    .map((file) => file.replaceAll(sep, "/"))
    .sort();

await packWasm(site);

// Every browser that runs the page reads WOFF2.
for (const file of listFiles()) if (/\.(ttf|woff)$/.test(file)) rmSync(join(site, file));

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
