// Runs in the Web Worker. Each message names a kind of question for the solver, and gives it as text or as bytes.

const solver = await import(new URL("../longhand-web-solver.js", import.meta.url).href);
await solver.default();

/** @param {MessageEvent<[string, string | Uint8Array]>} event */
async function answer({ data: [kind, question] }) {
  if (kind === "solve") return solver.solve(question);
  const bytes = typeof question === "string" ? new TextEncoder().encode(question) : question;
  return (await solver.load_rest()) ? solver.answer(kind, bytes) : null;
}

self.onmessage = (event) => answer(event).then((reply) => self.postMessage(reply), reportError);
self.postMessage("ready");

export {};
