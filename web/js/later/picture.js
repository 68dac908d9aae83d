// One picture or PDF, and the worker that reads it.

import { t } from "../words.js";
import { ReaderWorker } from "./reader.js";

/** @typedef {{ picture: Blob, runs: [string, number[]][] }} Sheet A page as a picture, with its own text and where that is. */
/** @typedef {{ pageCount: number, page: (number: number) => Promise<Sheet>, close: () => void }} Source */

/**
 * @param {Blob} file
 * @returns {Promise<Source>}
 */
async function open(file) {
  const isPdf = (await file.slice(0, 1024).text()).includes("%PDF-");
  if (!isPdf) return { pageCount: 1, page: async () => ({ picture: file, runs: [] }), close() {} };
  return (await import("./pdf.js")).openPdf(file);
}

/** Nothing is heard from it once it is closed. */
export class PictureReader {
  #source;
  #onEvent;
  #worker = new ReaderWorker((news) => (news === "opened" ? this.#show() : this.#onEvent("progress", news)));
  /** @type {{ number: number, sheet: Promise<Sheet>, address?: string } | undefined} */
  #page;
  #requests = 0;

  /**
   * @param {Blob} file
   * @param {(kind: "pages" | "opened" | "progress" | "read" | "refused", detail: string | number) => void} onEvent The
   *   detail is a count of pages, an address to show one from, the share of the work that is done, a reading, or a message.
   */
  constructor(file, onEvent) {
    this.#source = open(file);
    this.#onEvent = onEvent;
    this.#source.then(({ pageCount }) => this.#onEvent("pages", pageCount)).catch(() => {});
  }

  /**
   * Only the latest area that was asked for is reported.
   * @param {number} number
   * @param {Iterable<number>} area
   */
  async read(number, area) {
    const [request, corners] = [++this.#requests, [...area]];
    if (this.#page?.number !== number) {
      this.#leavePage();
      this.#page = { number, sheet: this.#source.then((source) => source.page(number)) };
    }
    const answer = await this.#page.sheet.then(
      ({ picture, runs }) =>
        request === this.#requests
          ? this.#worker.ask({ file: picture, area: corners, runs: JSON.stringify(runs) })
          : undefined,
      (error) => ({
        reading: undefined,
        refusal: typeof error === "string" ? error : t("This file could not be opened."),
      }),
    );
    if (!answer || request !== this.#requests) return;
    this.#onEvent(answer.reading ? "read" : "refused", answer.reading ?? answer.refusal ?? "");
  }

  close() {
    this.#onEvent = () => {};
    this.#requests += 1;
    this.#leavePage();
    this.#source.then((source) => source.close()).catch(() => {});
  }

  /** The browser is not asked to show a picture until the reader has found it sound and within the limits. */
  async #show() {
    const page = this.#page;
    if (!page || page.address) return;
    page.address = URL.createObjectURL((await page.sheet).picture);
    this.#onEvent("opened", page.address);
  }

  #leavePage() {
    this.#worker.stop();
    URL.revokeObjectURL(this.#page?.address ?? "");
  }
}
