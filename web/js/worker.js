// Runs in the Web Worker. Each message names a kind of question for the solver, and gives it as text or as bytes.

/** @import { Report } from "./solver-client.js" */

const solver = await import(new URL("../longhand-web-solver.js", import.meta.url).href);
await solver.default();

const IDLE_MS = 20;
/** What the solver lacks in place of a pack, when it lacks files of a language. */
const LANGUAGE_FILES = 99;

/** @param {Report} report */
const send = (report) => self.postMessage(report);

/** @param {MessageEvent<[string, string | Uint8Array, string]>} event */
function answer({ data: [kind, question, language] }) {
  const bytes = () => (typeof question === "string" ? new TextEncoder().encode(question) : question);
  const reply = kind === "solve" ? solver.solve(question, language) : solver.answer(kind, bytes(), language);
  const lacks = solver.lacked_pack();
  if (lacks === undefined) return send({ reply });
  send({ lacks });
  if (lacks === LANGUAGE_FILES) {
    const paths = solver.answer("language", [], "");
    import("./later/language-files.js")
      .then(({ fetchFiles }) => fetchFiles(paths, solver))
      .catch(() => false)
      .then((isLoaded) => send({ pack: lacks, isLoaded }));
  } else if (!coming.has(lacks)) fetchPack(lacks);
}

/** @type {Set<number>} */
const coming = new Set();

/** @param {number} pack */
function fetchPack(pack) {
  coming.add(pack);
  const isLoaded = solver.poll_pack(pack);
  if (isLoaded === undefined) return void setTimeout(fetchPack, IDLE_MS / 4, pack);
  coming.delete(pack);
  send({ pack, isLoaded });
  setTimeout(rehearse, 25 * IDLE_MS);
}

// A browser compiles each function when it is first called, which makes the first problem of a kind much slower.
// So the solver rehearses while the student is still typing, as far as the packs that it has will let it.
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

function rehearse() {
  if (rehearsals.length === 0) return;
  solver.solve(`#/solve?v=1&q=${encodeURIComponent(rehearsals[0])}`, "");
  if (solver.lacked_pack() !== undefined) return;
  rehearsals.shift();
  setTimeout(rehearse, IDLE_MS);
}

self.onmessage = answer;
send({});
// A link's problem goes first.
setTimeout(rehearse, 25 * IDLE_MS);
