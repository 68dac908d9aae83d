// The footer's choice of language, and of how it writes maths. The page starts again in the new one.

import { KEY, linkedAtStart, linkedLanguage, t } from "../words.js";
import { choose, languages } from "./language.js";
import { reloadWithTyping, restoreTyping } from "./typing.js";

/** A link's language lasts as long as its tab. The frames of one course page share a tab, so each keeps to its link. */
function keepForTab(/** @type {string | undefined} */ tag) {
  try {
    if (tag && self === top) sessionStorage.setItem(KEY, tag);
  } catch {}
}

/** @param {string} tag */
function keepForDevice(tag) {
  try {
    sessionStorage.removeItem(KEY);
    localStorage.setItem(KEY, tag);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} tag */
function change(tag) {
  const isKept = keepForDevice(tag);
  reloadWithTyping((fragment) => {
    const [view, keys = ""] = fragment.split("?");
    const others = keys.split("&").filter((pair) => pair && !pair.startsWith("lang="));
    // With no storage, only the address can carry the choice.
    const pairs = isKept ? others : [...others, `lang=${tag}`];
    return (view || "#/") + (pairs.length > 0 ? `?${pairs.join("&")}` : "");
  });
}

/**
 * @param {string} words
 * @param {HTMLOptionElement[]} options
 * @param {string} value
 * @param {(value: string) => string} tagWith The page's tag, once that value is chosen.
 */
function addMenu(words, options, value, tagWith) {
  const select = document.createElement("select");
  select.append(...options);
  select.value = value;
  select.onchange = () => change(tagWith(select.value));
  const label = Object.assign(document.createElement("label"), { className: "language" });
  label.append(words, " ", select);
  document.querySelector("footer")?.append(label);
}

/**
 * The decimal mark and the names of functions, which follow `-x-` in the tag. English has no choice of either.
 * @param {import("./language.js").Language} language
 * @param {string} region The tag up to `-x-`.
 * @param {string[]} subtags Those after it.
 */
function addNotationMenus({ decimalChoices, functionChoices }, region, subtags) {
  const menus = [
    { words: t("Decimal mark"), choices: decimalChoices },
    { words: t("Function names"), choices: functionChoices },
  ];
  const isInTag = (/** @type {string[]} */ [own]) => own.split("-").every((subtag) => subtags.includes(subtag));
  const chosen = menus.map(({ choices }) => choices.findLast(isInTag)?.[0] ?? "");
  for (const [index, { words, choices }] of menus.entries()) {
    if (choices.length === 0) continue;
    const options = [new Option(t("As in the region"), ""), ...choices.map(([own, sample]) => new Option(sample, own))];
    addMenu(words, options, chosen[index], (value) => {
      const extension = chosen.map((own, at) => (at === index ? value : own)).filter(Boolean);
      return extension.length > 0 ? [region, "x", ...extension].join("-") : region;
    });
  }
}

/** @param {import("./typing.js").Typing} [typing] From before the switch was last used. */
export async function showSwitch(typing) {
  if (typing) restoreTyping(typing);
  keepForTab(linkedAtStart);
  const all = await languages();
  const { language, tag } = choose(all);
  const [region, extension = ""] = tag.split("-x-");
  const options = all.flatMap((own) => {
    const variants = own.variants.map(([tag, place]) => new Option(`${own.name} (${place})`, tag));
    // A browser may ask for a region that is not listed, and gets that region's conventions.
    const isUnlisted = own === language ? variants.every(({ value }) => value !== region) : variants.length === 0;
    const listed = isUnlisted ? [new Option(own.name, own === language ? region : own.tag), ...variants] : variants;
    return listed.map((option) => Object.assign(option, { lang: own.tag }));
  });
  addMenu(t("Language"), options, region, (value) => value);
  addNotationMenus(language, region, extension.split("-"));

  addEventListener("hashchange", () => {
    const linked = linkedLanguage();
    if (!linked || linked === tag || linked === linkedAtStart) return;
    keepForTab(linked);
    reloadWithTyping((fragment) => fragment, []);
  });
}
