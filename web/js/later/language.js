// Finds the language that is wanted among those that the site has, and fetches its words.

import { setLanguage } from "../solver-client.js";
import { catalogue, setPluralRule, t, wanted } from "../words.js";

/**
 * scripts/page-languages.js writes these, from each language's settings.
 * @typedef {object} Language
 * @property {string} tag
 * @property {string} name
 * @property {[tag: string, place: string][]} variants
 * @property {[subtags: string, sample: string][]} decimalChoices
 * @property {[subtags: string, sample: string][]} functionChoices
 * @property {[subtags: string[], mark: string][]} decimals The last that has no subtags, or one of the tag's, applies.
 */

/** A page in English is better than none. */
const PATIENCE_MS = 20_000;
/** gettext numbers a language's forms in this order. It may leave out the last, and the one before then serves. */
const PLURAL_FORMS = /** @type {const} */ (["zero", "one", "two", "few", "many", "other"]);

/** @param {string} path From the site's root. */
async function fetchJson(path) {
  const response = await fetch(new URL(`../../${path}`, import.meta.url), { signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}

/** @type {Promise<Language[]> | undefined} */
let listed;

/** English is first. */
export function languages() {
  listed ??= fetchJson("language-list.json");
  return listed;
}

/** @param {string} tag */
function wellFormed(tag) {
  try {
    return Intl.getCanonicalLocales(tag);
  } catch {
    return [];
  }
}

/** @param {Language[]} all */
export function choose(all) {
  for (const tag of wanted.flatMap(wellFormed)) {
    const language = all.find((own) => own.tag === tag.split("-")[0]);
    if (language) return { language, tag: language.tag === "en" ? "en" : tag };
  }
  throw new Error("The list of languages lacks English.");
}

/** Rejects, and leaves the page in English, if the words cannot be fetched. */
export async function loadLanguage() {
  const { language, tag } = choose(await languages());
  if (tag === "en") return;
  for (const [key, words] of await fetchJson(`languages/${language.tag}/page.json`)) catalogue.set(key, words);

  const own = tag.toLowerCase().split("-").slice(1);
  const decimal = language.decimals.findLast(([subtags]) => !subtags[0] || subtags.some((one) => own.includes(one)));
  if (decimal) catalogue.set("decimal mark", decimal[1]);

  const rules = new Intl.PluralRules(tag);
  const forms = PLURAL_FORMS.filter((form) => rules.resolvedOptions().pluralCategories.includes(form));
  setPluralRule((count) => forms.indexOf(rules.select(count)));

  document.documentElement.lang = tag;
  setLanguage(tag);
  translateShell();
}

/** What index.html holds before the page is drawn. */
function translateShell() {
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const node = texts.currentNode;
    node.nodeValue = node.nodeValue?.replace(/\S(.*\S)?/, t) ?? "";
  }
  for (const box of document.querySelectorAll("textarea")) box.placeholder = t(box.placeholder);
}
