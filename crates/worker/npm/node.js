import { readFileSync } from "node:fs";
import { initSync } from "./solver.js";

initSync({ module: readFileSync(new URL("solver_bg.wasm", import.meta.url)) });

export * from "./solve.js";
