// Prints Longhand's licence, and those of everything that is shipped with these crates and npm packages:
//   node scripts/notices.js CRATE... [-- NPM-PACKAGE...]

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string, folder: string }} Part */

const TARGET = "wasm32-unknown-unknown";

/** @param {string[]} words */
const cargo = (words) => execFileSync("cargo", [...words, "--locked"], { encoding: "utf8", maxBuffer: 1e8 });

/**
 * @param {string[]} crates
 * @returns {Part[]}
 */
function linkedInto(crates) {
  const packages = crates.flatMap((name) => ["--package", name]);
  const tree = cargo(["tree", "--edges", "normal,no-proc-macro", "--prefix", "none", "--target", TARGET, ...packages]);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ packages: (Part & { source: string | null, manifest_path: string })[] }} */
  const metadata = JSON.parse(cargo(["metadata", "--format-version", "1", "--filter-platform", TARGET]));
  return metadata.packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/**
 * @param {string} name
 * @returns {Part}
 */
function fromNpm(name) {
  const folder = join("node_modules", name);
  return { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder };
}

/**
 * Where there is a choice of licences, the MIT one is taken.
 * @param {Part} part
 */
function licenceText({ folder, license }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const mit = license.includes(" AND ") ? [] : files.filter((file) => /mit/i.test(file));
  const texts = (mit.length > 0 ? mit : files).map((file) => readFileSync(join(folder, file), "utf8").trim());
  return texts.join("\n\n") || `Under the licence ${license}. The package holds no copy of its text.`;
}

const [crates, npmPackages = []] = process.argv
  .slice(2)
  .join(" ")
  .split(" -- ")
  .map((names) => names.split(" "));
/** @type {Map<string, string[]>} */
const namesByText = new Map([[readFileSync("LICENSE", "utf8").trim(), ["Longhand (MIT)"]]]);
if (crates?.includes("longhand-reader")) {
  namesByText.set(readFileSync("crates/reader/models/NOTICE", "utf8").trim(), ["The reader's models and word list"]);
}
for (const part of [...npmPackages.map(fromNpm), ...linkedInto(crates)]) {
  const text = licenceText(part);
  namesByText.set(text, [...(namesByText.get(text) ?? []), `${part.name} ${part.version} (${part.license})`]);
}
for (const [text, names] of namesByText) console.log(`${"=".repeat(80)}\n${names.join("\n")}\n\n${text}\n`);
