// Keeps the solver's worker alive, and gives it one job at a time.

/**
 * @typedef {"stopped" | "timeout" | "unavailable" | "dropped"} Failure
 * @typedef {object} Job
 * @property {string} name The kind of question.
 * @property {string | Uint8Array} argument
 * @property {string | undefined} channel
 * @property {(reply: unknown) => void} resolve
 * @property {(failure: Failure) => void} reject
 */

// The solver stops itself at its work budget, long before this. The clock is only for a fault.
const PATIENCE_MS = 20_000;

/** @type {Job[]} */
let waiting = [];
/** @type {Job | undefined} */
let running;
/** @type {Worker | undefined} */
let worker;
let isReady = false;
let timer = 0;

function start() {
  worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  timer = window.setTimeout(() => fail("unavailable"), 10 * PATIENCE_MS);
  worker.onerror = (event) => {
    event.preventDefault();
    fail(isReady ? "stopped" : "unavailable");
  };
  worker.onmessage = ({ data }) => {
    clearTimeout(timer);
    isReady = true;
    // The worker sends null when it could not fetch the rest of the solver.
    if (data === null) running?.reject("unavailable");
    else running?.resolve(JSON.parse(data || "null"));
    running = undefined;
    advance();
  };
}

/** @param {Failure} failure */
function fail(failure) {
  clearTimeout(timer);
  worker?.terminate();
  // A worker that never loaded is not tried again until there is a new job.
  for (const job of running ? [running] : waiting.splice(0)) job.reject(failure);
  worker = running = undefined;
  isReady = false;
  advance();
}

function advance() {
  if (running || waiting.length === 0) return;
  if (!worker) start();
  if (!isReady) return;
  running = waiting.shift();
  timer = window.setTimeout(() => fail("timeout"), PATIENCE_MS);
  worker?.postMessage([running?.name, running?.argument]);
}

/**
 * Drops the jobs on a channel that have not yet begun.
 * @param {string} channel
 */
export function cancel(channel) {
  for (const job of waiting) if (job.channel === channel) job.reject("dropped");
  waiting = waiting.filter((job) => job.channel !== channel);
}

/**
 * @param {string} name
 * @param {string | Uint8Array} argument
 * @param {string} [channel]
 * @returns {Promise<unknown>} Rejects with a `Failure`.
 */
export function call(name, argument, channel) {
  return new Promise((resolve, reject) => {
    waiting.push({ name, argument, channel, resolve, reject });
    advance();
  });
}

/**
 * Gives the bytes of a file to the solver.
 * @param {string} name
 * @param {Blob} file
 */
export async function callWithFile(name, file) {
  return call(name, new Uint8Array(await file.arrayBuffer()));
}

start();
