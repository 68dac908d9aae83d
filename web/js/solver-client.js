// Keeps the solver's worker alive, and gives it one job at a time.

/**
 * @typedef {"stopped" | "deep" | "timeout" | "unavailable" | "dropped"} Failure
 * @typedef {object} Job
 * @property {string} name The kind of question.
 * @property {string | Uint8Array} argument
 * @property {string | undefined} channel
 * @property {(reply: unknown) => void} resolve
 * @property {(failure: Failure) => void} reject
 * @property {number} [lacks] The pack that it waits for.
 * @property {boolean} [isCancelled] Whether it was cancelled after it had begun.
 */

/**
 * From the worker: the reply to a job, or the pack that the job lacks, or that a pack's download has ended.
 * The first report is empty.
 * @typedef {{ reply?: string, lacks?: number, pack?: number, isLoaded?: boolean }} Report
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
let language = "";

/**
 * Sets the language of the reply to every job that has not begun.
 * @param {string} tag Empty for English.
 */
export function setLanguage(tag) {
  language = tag;
}

let noteIdle = () => {};
/** Settles when the solver has arrived, and first has nothing to do. */
export const idle = new Promise((resolve) => {
  noteIdle = () => resolve(undefined);
});

function start() {
  worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  timer = window.setTimeout(() => fail("unavailable"), 10 * PATIENCE_MS);
  worker.onerror = (event) => {
    event.preventDefault();
    // Safari's workers have too small a stack for the deepest nesting that the limits allow.
    const isTooDeep = /call stack|recursion/i.test(event.message);
    fail(!isReady ? "unavailable" : isTooDeep ? "deep" : "stopped");
  };
  worker.onmessage = (event) => {
    hear(event.data);
    advance();
  };
}

/** @param {Report} report */
function hear({ reply, lacks, pack, isLoaded }) {
  if (pack !== undefined) {
    if (!isLoaded) return refuse((job) => job.lacks === pack, "unavailable");
    for (const job of waiting) if (job.lacks === pack) job.lacks = undefined;
    return;
  }
  clearTimeout(timer);
  isReady = true;
  if (running?.isCancelled) running.reject("dropped");
  else if (running && lacks !== undefined) waiting.unshift({ ...running, lacks });
  else running?.resolve(JSON.parse(reply || "null"));
  running = undefined;
}

/**
 * @param {(job: Job) => boolean} isRefused
 * @param {Failure} failure
 */
function refuse(isRefused, failure) {
  for (const job of waiting.filter(isRefused)) job.reject(failure);
  waiting = waiting.filter((job) => !isRefused(job));
}

/** @param {Failure} failure */
function fail(failure) {
  clearTimeout(timer);
  worker?.terminate();
  // A worker that never loaded is not tried again until there is a new job.
  for (const job of running ? [running] : waiting.splice(0)) job.reject(failure);
  for (const job of waiting) job.lacks = undefined;
  worker = running = undefined;
  isReady = false;
  advance();
}

/** A job that waits for a pack holds up no other. */
function advance() {
  // Nobody asks for a graph, so nobody is told that it is on its way.
  const isFetching = waiting.some((job) => job.lacks !== undefined && job.name !== "plot");
  document.getElementById("fetching")?.toggleAttribute("hidden", !isFetching);
  if (isReady && !running && waiting.length === 0) noteIdle();
  const next = waiting.findIndex((job) => job.lacks === undefined);
  if (running || next < 0) return;
  if (!worker) start();
  if (!isReady) return;
  [running] = waiting.splice(next, 1);
  timer = window.setTimeout(() => fail("timeout"), PATIENCE_MS);
  worker?.postMessage([running.name, running.argument, language]);
}

/**
 * Drops the jobs on a channel. One that has begun runs to its end, but does not then wait for a pack.
 * @param {string} channel
 */
export function cancel(channel) {
  refuse((job) => job.channel === channel, "dropped");
  if (running?.channel === channel) running.isCancelled = true;
  advance();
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
