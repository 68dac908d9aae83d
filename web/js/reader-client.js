// The picture reader, which is fetched only when somebody gives the page a picture.

import { t } from "./words.js";

const STOPPED = /* translated */ "The picture reader stopped on this. Try another picture, or type the problem.";
// The reader limits its own work. The clock is only for a fault, and allows for a slow download.
const PATIENCE_MS = 120_000;

/** One picture, and the worker that reads it. Nothing is heard from it once it is closed. */
export class PictureReader {
  #file;
  #onEvent;
  /** @type {Worker | undefined} */
  #worker;
  #address = "";
  #unanswered = 0;
  #timer = 0;

  /**
   * @param {Blob} file
   * @param {(kind: "opened" | "progress" | "read" | "refused", detail: string | number) => void} onEvent The detail is
   *   an address to show the picture from, the share of the work that is done, a transcript, or a message.
   */
  constructor(file, onEvent) {
    this.#file = file;
    this.#onEvent = onEvent;
  }

  /**
   * Only the latest area that was asked for is reported.
   * @param {Float32Array} area
   */
  read(area) {
    this.#worker ??= this.#start();
    this.#worker.postMessage({ file: this.#file, area: [...area] });
    this.#unanswered += 1;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#fail(), PATIENCE_MS);
  }

  close() {
    this.#stop();
    URL.revokeObjectURL(this.#address);
  }

  #start() {
    const worker = new Worker(new URL("reader-worker.js", import.meta.url), { type: "module" });
    worker.onerror = (event) => {
      event.preventDefault();
      this.#fail();
    };
    worker.onmessage = ({ data }) => this.#hear(data);
    return worker;
  }

  /** @param {number | "opened" | { transcript?: string, refusal?: string }} message */
  #hear(message) {
    if (typeof message === "number") {
      this.#onEvent("progress", message);
    } else if (message === "opened") {
      // The browser is not asked to show a picture until the reader has found it sound and within the limits.
      this.#address ||= URL.createObjectURL(this.#file);
      this.#onEvent("opened", this.#address);
    } else if (--this.#unanswered === 0) {
      clearTimeout(this.#timer);
      if (message.transcript) this.#onEvent("read", message.transcript);
      else if (message.refusal) this.#onEvent("refused", t(message.refusal));
      else this.#fail();
    }
  }

  #fail() {
    this.#stop();
    this.#onEvent("refused", t(STOPPED));
  }

  #stop() {
    clearTimeout(this.#timer);
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#unanswered = 0;
  }
}
