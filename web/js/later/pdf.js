// The pages of a PDF as pictures, with their own text. PDF.js is fetched on first use.

import { t } from "../words.js";

const MAX_BYTES = 40e6;
/** Enough for the powers of small print, and within the canvas that a phone allows. */
const PIXELS_A_PAGE = 6e6;
/** How far a run of text reaches above and below its baseline, in its own size. */
const [ASCENT, DESCENT] = [0.8, 0.2];

/** Italic letters and ligatures become plain ones. A ² stays a power. */
const plain = (/** @type {string} */ text) =>
  text.replace(/[\u{1d400}-\u{1d7ff}ℎﬀ-ﬄ]/gu, (own) => own.normalize("NFKC"));

const inFolder = (/** @type {string} */ file) => new URL(`../../on-demand/pdf/${file}`, import.meta.url).href;

/**
 * A failure is thrown as its message.
 * @param {Blob} file
 * @returns {Promise<import("./picture.js").Source>}
 */
export async function openPdf(file) {
  if (file.size > MAX_BYTES) throw t("This file is larger than 40 MB, which is as much as I can open.");
  /** @type {typeof import("pdfjs-dist")} */
  const pdfjs = await import(inFolder("pdf.min.mjs")).catch(() => {
    throw t("The reader needs a connection the first time that it is used.");
  });
  pdfjs.GlobalWorkerOptions.workerSrc = inFolder("pdf.worker.min.mjs");
  const opening = pdfjs.getDocument({
    data: await file.arrayBuffer(),
    standardFontDataUrl: inFolder("fonts/"),
    wasmUrl: inFolder("wasm/"),
    // Symbols are then drawn as outlines, which the page's security policy allows and every device shows alike.
    disableFontFace: true,
    useSystemFonts: false,
    isEvalSupported: false,
    verbosity: 0,
  });
  const pdf = await opening.promise.catch((error) => {
    opening.destroy();
    throw error?.name === "PasswordException"
      ? t("This PDF needs a password. Open it in a PDF viewer, and take a screenshot of the problem.")
      : t("This PDF is damaged or incomplete, so I cannot open it.");
  });
  return {
    pageCount: pdf.numPages,
    page: async (number) => drawn(await pdf.getPage(number)),
    close: () => opening.destroy(),
  };
}

/**
 * @param {import("pdfjs-dist").PDFPageProxy} page
 * @returns {Promise<import("./picture.js").Sheet>}
 */
async function drawn(page) {
  const whole = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: Math.min(Math.sqrt(PIXELS_A_PAGE / (whole.width * whole.height)), 5) });
  const canvas = Object.assign(document.createElement("canvas"), { width: viewport.width, height: viewport.height });
  await page.render({ canvas, viewport }).promise;
  /** @type {Blob} */
  const picture = await new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject())));

  /** @type {import("./picture.js").Sheet["runs"]} */
  const runs = [];
  // A page whose text cannot be had is still read from its ink.
  for (const item of (await page.getTextContent().catch(() => ({ items: [] }))).items) {
    if (!("str" in item) || !item.str.trim()) continue;
    const [, rise, , size, x, y] = item.transform;
    const [x1, y1] = viewport.convertToViewportPoint(x, y + ASCENT * size);
    const [x2, y2] = viewport.convertToViewportPoint(x + item.width, y - DESCENT * size);
    const area = [x1 / canvas.width, y1 / canvas.height, x2 / canvas.width, y2 / canvas.height];
    if (rise === 0 && x1 < x2 && y1 < y2) runs.push([plain(item.str), area]);
  }
  return { picture, runs };
}
