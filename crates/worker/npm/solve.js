import { respond } from "./solver.js";

export { respond };

/** @type {typeof import("./index.d.ts").solve} */
export function solve(problem, options = {}) {
  return JSON.parse(respond(JSON.stringify({ problem, options })));
}
