// The page's words, in the language that it was opened in. `later/language.js` fills them in, unless that is English.

/** @type {Map<string, string>} */
export const catalogue = new Map();

/** @param {string} english */
export const t = (english) => catalogue.get(english) ?? english;

/** For the page's wasm: the language's tag, then each key and its translation. */
export const entries = () => [document.documentElement.lang, ...catalogue].flat().join("\0");

/**
 * Which of gettext's plural forms a count takes. They are in Unicode's order, and may stop short of its last.
 * @param {number} count
 */
export function pluralForm(count) {
  const rules = new Intl.PluralRules(document.documentElement.lang);
  const forms = ["zero", "one", "two", "few", "many", "other"];
  return forms
    .filter((form) => `${rules.resolvedOptions().pluralCategories}`.includes(form))
    .indexOf(rules.select(count));
}
