// Makes a WebAssembly module smaller to download. `wasm-opt -Oz` alone makes it larger once it is gzipped.

import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { orderByLikeness } from "./likeness.js";
import { Module } from "./module.js";
import { silencePanics } from "./panics.js";

const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue"].map(
  (feature) => `--enable-${feature}`,
);
// Inlining and merging each save bytes, but take away repeats on which gzip would have saved more.
const OPTIMISING = ["-Oz", "--one-caller-inline-max-function-size=0", "--skip-pass=merge-similar-functions"];

/**
 * @param {string} file
 * @param {(module: Module) => void} change
 * @param {string[]} passes
 */
async function rewrite(file, change, passes) {
  const module = new Module(readFileSync(file));
  change(module);
  writeFileSync(file, module.toBytes());
  await promisify(execFile)("wasm-opt", [file, "-o", file, ...FEATURES, ...passes]);
}

/** @param {Module} module */
function nameInOrder({ functions }) {
  orderByLikeness(functions.map(({ body }) => body)).forEach((index, place) => {
    functions[index].name = String(place).padStart(6, "0");
  });
}

/**
 * @param {string} file
 * @param {{ isThorough: boolean }} effort To be thorough takes three times as long, and saves another 2%.
 */
export async function shrink(file, { isThorough } = { isThorough: true }) {
  await rewrite(file, silencePanics, isThorough ? OPTIMISING : ["--remove-unused-module-elements"]);
  await rewrite(file, nameInOrder, ["--reorder-functions-by-name"]);
}
