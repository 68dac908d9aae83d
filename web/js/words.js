// The page's words, in the language that it was opened in. `later/language.js` fills them in, unless that is English.

/** Where the device keeps the tag that was chosen, and a tab the tag of the link that opened it. */
export const KEY = "longhand.language.v1";

export const linkedLanguage = () => location.hash.match(/[?&]lang=([\w-]+)/)?.[1];

function storedLanguages() {
  try {
    return [sessionStorage.getItem(KEY), localStorage.getItem(KEY)];
  } catch {
    return [];
  }
}

export const linkedAtStart = linkedLanguage();

/** Tags, of which the first that Longhand has is used. */
export const wanted = [linkedAtStart, ...storedLanguages(), ...navigator.languages, "en"].flatMap((tag) => tag || []);

/** @type {Map<string, string>} */
export const catalogue = new Map();

/** @param {string} english */
export const t = (english) => catalogue.get(english) ?? english;

/** For the page's wasm: the language's tag, then each key and its translation. */
export const entries = () => [document.documentElement.lang, ...catalogue].flat().join("\0");

/** Which of gettext's plural forms a count takes. */
export let pluralForm = (/** @type {number} */ count) => count;

/** @param {typeof pluralForm} rule */
export function setPluralRule(rule) {
  pluralForm = rule;
}
