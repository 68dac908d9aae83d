// The worker that reads pictures and handwriting. It is fetched only when there is something to read.

import { t } from "../words.js";

const STOPPED = /* translated */ "The reader stopped on this. Try again, or type the problem.";
// The reader limits its own work. The clock is only for a fault, and allows for a slow download.
const PATIENCE_MS = 120_000;

/** @typedef {{ reading?: string, refusal?: string }} Answer */

export class ReaderWorker {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((answer: Answer | undefined) => void)[]} */
  #waiting = [];
  #timer = 0;
  #onNews;
  /** Whether it has arrived and answered. */
  isReady = false;

  /** @param {(news: number | "opened") => void} [onNews] Hears the share of the work that is done, and when a picture has been opened. */
  constructor(onNews) {
    this.#onNews = onNews;
  }

  /**
   * @param {object} request As reader-worker.js takes it.
   * @returns {Promise<Answer | undefined>} Nothing, if a later request has overtaken it.
   */
  ask(request) {
    this.#worker ??= this.#start();
    this.#worker.postMessage(request);
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#fail(), PATIENCE_MS);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** The next request starts another worker. */
  stop() {
    clearTimeout(this.#timer);
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    [this.#worker, this.isReady] = [undefined, false];
    for (const resolve of this.#waiting.splice(0)) resolve(undefined);
  }

  #start() {
    const worker = new Worker(new URL("../reader-worker.js", import.meta.url), { type: "module" });
    worker.onerror = (event) => {
      event.preventDefault();
      this.#fail();
    };
    worker.onmessage = ({ data }) => (typeof data === "object" ? this.#hear(data) : this.#onNews?.(data));
    return worker;
  }

  /** @param {Answer} answer */
  #hear({ reading, refusal }) {
    if (this.#waiting.length > 1) return this.#waiting.shift()?.(undefined);
    if (!reading) return this.#fail(refusal);
    clearTimeout(this.#timer);
    this.isReady = true;
    this.#waiting.shift()?.({ reading });
  }

  /** A worker that could not fetch the reader never will, so every failure gets a fresh one. */
  #fail(refusal = STOPPED) {
    this.#waiting.pop()?.({ refusal: t(refusal) });
    this.stop();
  }
}
