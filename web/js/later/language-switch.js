// The footer's choice of language. The page starts again in the new one.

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

/** @param {import("./typing.js").Typing} [typing] From before the switch was last used. */
export async function showSwitch(typing) {
  if (typing) restoreTyping(typing);
  keepForTab(linkedAtStart);
  const all = await languages();
  const { language, tag } = choose(all);
  const options = all.flatMap((own) => {
    const variants = own.variants.map(([tag, place]) => new Option(`${own.name} (${place})`, tag));
    // A browser may ask for a region that is not listed, and gets that region's conventions.
    const isUnlisted = own === language ? variants.every(({ value }) => value !== tag) : variants.length === 0;
    const listed = isUnlisted ? [new Option(own.name, own === language ? tag : own.tag), ...variants] : variants;
    return listed.map((option) => Object.assign(option, { lang: own.tag }));
  });
  const select = document.createElement("select");
  select.append(...options);
  select.value = tag;
  select.onchange = () => change(select.value);
  const label = Object.assign(document.createElement("label"), { className: "language" });
  label.append(t("Language"), " ", select);
  document.querySelector("footer")?.append(label);

  addEventListener("hashchange", () => {
    const linked = linkedLanguage();
    if (!linked || linked === tag || linked === linkedAtStart) return;
    keepForTab(linked);
    reloadWithTyping((fragment) => fragment, []);
  });
}
