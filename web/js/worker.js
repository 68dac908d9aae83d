// Runs in the Web Worker. Each message names an export of the solver's wasm module, and gives its argument.

const solver = await import(new URL("../longhand-worker.js", import.meta.url).href);
await solver.default();

self.onmessage = ({ data: [name, argument] }) => self.postMessage(solver[name](argument));
self.postMessage("ready");

export {};
