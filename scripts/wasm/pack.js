// Trunk cannot split a module, so this binds the page and the solver again from what it compiled.

import { join } from "node:path";
import { numberImports, shrink } from "./shrink.js";
import { split } from "./split.js";

/** @param {string} site */
export async function packWasm(site) {
  const isRelease = process.env.TRUNK_PROFILE === "release";
  const target = process.env.CARGO_TARGET_DIR ?? "target";
  const compiled = join(target, "wasm32-unknown-unknown", isRelease ? "wasm" : "wasm-quick");
  const parts = ["longhand-web", "longhand-web-solver"].map((name) =>
    split(join(compiled, `${name.replaceAll("-", "_")}.wasm`), name, site),
  );
  if (!isRelease) return;
  for (const { first } of parts) numberImports(first);
  const first = parts.map(({ first }) => shrink(first));
  const whole = ["longhand-worker_bg.wasm", "on-demand/longhand-reader_bg.wasm"].map((file) => join(site, file));
  const later = [...parts.flatMap(({ rest }) => rest), ...whole];
  await Promise.all([...first, ...later.map((file) => shrink(file, { isThorough: false }))]);
}
