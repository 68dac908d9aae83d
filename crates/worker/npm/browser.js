import load from "./solver.js";

// Vite's dev server moves a package's scripts into a folder of its own, and leaves the wasm where it was installed.
const [installed, moved] = import.meta.url.split("/.vite/deps/");
await load(moved ? { module_or_path: `${installed}/longhand/solver_bg.wasm` } : undefined);

export * from "./solve.js";
