// What the page asks of the device. Any of it may be missing or refused.

/**
 * @param {string} text
 * @returns {Promise<boolean>} Whether it is on the clipboard.
 */
export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A plain-HTTP host, such as a school's own server, has only the older way.
    const focused = document.activeElement;
    const box = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    document.body.append(box);
    box.select();
    const isCopied = document.execCommand("copy");
    box.remove();
    if (focused instanceof HTMLElement) focused.focus();
    return isCopied;
  }
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function canShare() {
  return "share" in navigator;
}

/**
 * @param {string} title
 * @param {string} url
 */
export function share(title, url) {
  // Closing the share sheet counts as a failure.
  navigator.share({ title, url }).catch(() => {});
}

const MOST_QR_BYTES = 2953;
let failedImports = 0;

/**
 * @param {string} text
 * @returns {Promise<string | undefined>} The address of a picture of its QR code, unless the text is too long for one.
 * Rejects if the encoder cannot be fetched.
 */
export async function qrCode(text) {
  if (new TextEncoder().encode(text).length > MOST_QR_BYTES) return undefined;
  // A browser remembers that an import failed, so each new try needs an address of its own.
  const address = new URL(`../vendor/uqr/index.mjs?${failedImports}`, import.meta.url);
  /** @type {typeof import("uqr")} */
  const { renderSVG } = await import(address.href).catch((error) => {
    failedImports += 1;
    throw error;
  });
  return `data:image/svg+xml,${encodeURIComponent(renderSVG(text, { border: 4 }))}`;
}

/**
 * Puts a visual editor in `host`. Rejects if it cannot be fetched.
 * @param {HTMLElement} host
 * @param {(latex: string) => void} onInput
 * @param {() => void} onEnter
 */
export async function mountEditor(host, onInput, onEnter) {
  return (await import("./later/visual-editor.js")).mount(host, onInput, onEnter);
}

/** @type {(...given: Parameters<typeof import("./later/pen.js").mount>) => Promise<() => void>} */
export const mountPen = async (...given) => (await import("./later/pen.js")).mount(...given);

/** @type {(...given: ConstructorParameters<typeof import("./later/picture.js").PictureReader>) => Promise<object>} */
export const openPicture = async (...given) => new (await import("./later/picture.js")).PictureReader(...given);

/** @param {number} milliseconds Since 1970. */
export function localDate(milliseconds) {
  const { lang } = document.documentElement;
  return new Date(milliseconds).toLocaleDateString(lang === "en" ? undefined : lang, { dateStyle: "medium" });
}

/**
 * @param {string} path From the site's root.
 * @returns {Promise<string>}
 */
export async function fetchText(path) {
  const response = await fetch(new URL(`../${path}`, import.meta.url));
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
}
