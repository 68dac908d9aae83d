// Makes a WebAssembly module smaller to download. `wasm-opt -Oz` alone makes it larger once it is gzipped.

import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import binaryen from "binaryen";
import { orderByLikeness } from "./likeness.js";
import { Module } from "./module.js";

const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue"].map(
  (feature) => `--enable-${feature}`,
);
// Leptos brings in exports for streams, which only its server functions use.
const UNUSED = "--remove-exports=*intounderlying*";
// Inlining and merging each save bytes, but take away repeats on which gzip would have saved more.
const OPTIMISING = [
  UNUSED,
  "-Oz",
  "-Oz",
  "--one-caller-inline-max-function-size=0",
  "--skip-pass=merge-similar-functions",
];

/**
 * In this process, because to start wasm-opt takes longer than these passes do, and a site has over a hundred modules.
 * @param {Buffer} bytes
 * @param {string[]} passes
 */
function afterPasses(bytes, passes) {
  const { BulkMemory, BulkMemoryOpt, NontrappingFPToInt, ReferenceTypes, Multivalue, SignExt, MutableGlobals } =
    binaryen.Features;
  const features =
    BulkMemory | BulkMemoryOpt | NontrappingFPToInt | ReferenceTypes | Multivalue | SignExt | MutableGlobals;
  /** @type {typeof binaryen.readBinaryWithFeatures} The package declares that function, but has only this one. */
  const read = binaryen.readBinary;
  const module = read(bytes, features);
  module.runPasses(passes);
  const changed = Buffer.from(module.emitBinary());
  module.dispose();
  return changed;
}

/** @param {Module} module */
function nameInOrder({ functions }) {
  orderByLikeness(functions.map(({ body }) => body)).forEach((index, place) => {
    functions[index].name = String(place).padStart(6, "0");
  });
}

/**
 * wasm-bindgen ends each import's name with a hash, which gzip cannot shorten. A count does as well.
 * @param {string} file
 */
export function numberImports(file) {
  const [module, bindings] = [new Module(readFileSync(file)), file.replace("_bg.wasm", ".js")];
  /** @type {Map<string, string>} */
  const names = new Map();
  module.renameImports((name) => {
    if (name.startsWith("__wbg_") && !names.has(name)) names.set(name, `_${names.size}`);
    return names.get(name) ?? name;
  });
  writeFileSync(file, module.toBytes());
  writeFileSync(
    bindings,
    readFileSync(bindings, "utf8").replace(/\b__wbg_\w+/g, (name) => names.get(name) ?? name),
  );
}

/**
 * @param {string} file
 * @param {{ isThorough: boolean }} effort To be thorough takes three times as long, and saves another 2%.
 */
export async function shrink(file, { isThorough } = { isThorough: true }) {
  if (isThorough) await promisify(execFile)("wasm-opt", [file, "-o", file, ...FEATURES, ...OPTIMISING]);
  // This leaves out the names of types and globals, at each of which binaryen would warn.
  const bytes = new Module(readFileSync(file)).toBytes();
  const module = new Module(isThorough ? bytes : afterPasses(bytes, ["remove-unused-module-elements", "strip-debug"]));
  nameInOrder(module);
  writeFileSync(file, afterPasses(module.toBytes(), ["reorder-functions-by-name"]));
}
