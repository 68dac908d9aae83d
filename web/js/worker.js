// Runs in the Web Worker. Each message names a kind of question for the solver, and gives it as text or as bytes.

const solver = await import(new URL("../longhand-web-solver.js", import.meta.url).href);
await solver.default();

/** @param {MessageEvent<[string, string | Uint8Array]>} event */
async function answer({ data: [kind, question] }) {
  if (kind === "solve") return solver.solve(question);
  const bytes = typeof question === "string" ? new TextEncoder().encode(question) : question;
  return (await solver.load_rest()) ? solver.answer(kind, bytes) : null;
}

// A browser compiles each function when it is first called, which makes the first problem of a kind much slower.
// So the solver rehearses while the student is still typing.
const rehearsals = [
  "2/3 + 3/8 * 0.4",
  "3(y + 2) - 4 = y/2 + 7",
  "expand (a - 2)^2(3a + 1)",
  "factor 4y^3 - 2y^2 - 12y",
  "y^2 + 3y = 5",
  "(y^2 - 9)/(2y + 6) + 1/y",
  "abs(3y - 1) >= 4",
  "3a - 2b = 4; a + 5b = 7",
  "sqrt(2y + 3) = y",
  "differentiate cos(3t)/t^2",
  "integrate t ln(t) dt from 1 to 2",
];
const IDLE_MS = 20;

function rehearse() {
  const problem = rehearsals.shift();
  if (problem === undefined) return;
  solver.solve(`#/solve?v=1&q=${encodeURIComponent(problem)}`);
  setTimeout(rehearse, IDLE_MS);
}

self.onmessage = (event) => answer(event).then((reply) => self.postMessage(reply), reportError);
self.postMessage("ready");
// A link's problem goes first.
setTimeout(rehearse, 25 * IDLE_MS);

export {};
