// Trunk cannot split a module, so this binds the page and the solver again from what it compiled.

import { join } from "node:path";
import { shrink } from "./shrink.js";
import { split } from "./split.js";

/** @param {string} site */
export async function packWasm(site) {
  const isRelease = process.env.TRUNK_PROFILE === "release";
  const target = process.env.CARGO_TARGET_DIR ?? "target";
  const compiled = join(target, "wasm32-unknown-unknown", isRelease ? "wasm" : "wasm-quick");
  const parts = ["longhand-web", "longhand-web-solver"].flatMap((name) =>
    split(join(compiled, `${name.replaceAll("-", "_")}.wasm`), name, site),
  );
  if (isRelease) await Promise.all([...parts, join(site, "longhand-worker_bg.wasm")].map(shrink));
}
