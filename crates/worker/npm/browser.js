import load from "./solver.js";

await load();

export * from "./solve.js";
