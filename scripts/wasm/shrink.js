// Makes a WebAssembly module smaller to download. `wasm-opt -Oz` alone makes it larger once it is gzipped.

import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { orderByLikeness } from "./likeness.js";
import { Module } from "./module.js";

const FEATURES = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int", "--enable-reference-types", "--enable-multivalue"];
// Inlining and merging each save bytes, but take away the repeats that gzip would have saved more on.
const PASSES = ["-Oz", "--one-caller-inline-max-function-size=0", "--skip-pass=merge-similar-functions"];

// Each of these ends in a trap, and nothing hears its message on the way.
const PANICS = /^core(\[\w+\])?::(panicking::|(option|result)::(unwrap|expect)_failed|slice::index::slice_index_fail|str::slice_error_fail|cell::panic_already)/;
const NO_LOCALS_THEN_TRAP = Buffer.of(0x00, 0x00, 0x0b);

/**
 * @param {string} file
 * @param {(functions: Module["functions"]) => void} change
 * @param {string[]} passes
 */
async function rewrite(file, change, passes) {
  const module = new Module(readFileSync(file));
  change(module.functions);
  writeFileSync(file, module.toBytes());
  await promisify(execFile)("wasm-opt", [file, "-o", file, ...FEATURES, ...passes]);
}

/** @param {Module["functions"]} functions */
function trapAtOnce(functions) {
  for (const each of functions) if (PANICS.test(each.name)) each.body = NO_LOCALS_THEN_TRAP;
}

/** @param {Module["functions"]} functions */
function nameInOrder(functions) {
  orderByLikeness(functions.map(({ body }) => body)).forEach((index, place) => {
    functions[index].name = String(place).padStart(6, "0");
  });
}

/** @param {string} file */
export async function shrink(file) {
  await rewrite(file, trapAtOnce, PASSES);
  await rewrite(file, nameInOrder, ["--reorder-functions-by-name"]);
}
