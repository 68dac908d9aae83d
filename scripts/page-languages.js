// Writes what the page fetches of each language: its words, its examples, and the list that the switch shows.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { questions } from "./questions.js";

/**
 * The keys and translations of a PO file, as `Catalogue` in web/formats holds them. A fuzzy one is left out.
 * @param {string} file
 * @returns {[string, string][]}
 */
function entriesOf(file) {
  return file.split(/\r?\n\s*\n/).flatMap((block) => {
    const fields = [...block.matchAll(/^(msg\w+)\S*((?:\s*".*")+)/gm)].map(([, name, lines]) => {
      const parts = lines.trim().split(/\s*\n\s*/);
      return { name, text: parts.map((part) => JSON.parse(part)).join("") };
    });
    const texts = (/** @type {string[]} */ ...names) =>
      fields.filter(({ name }) => names.includes(name)).map(({ text }) => text);
    const [key, forms] = [texts("msgctxt", "msgid").join("\u0004"), texts("msgstr")];
    return key && forms.every(Boolean) && !/^#,.*fuzzy/m.test(block) ? [[key, forms.join("\u0001")]] : [];
  });
}

/**
 * @param {string} tag
 * @returns {import("../web/js/later/language.js").Language}
 */
function languageOf(tag) {
  const sections = readFileSync(join("languages", tag, "settings.txt"), "utf8").split(/^(?=\[)/m);
  const setting = (/** @type {string} */ name, section = sections[0]) =>
    section.match(new RegExp(`^${name} *=(.*)`, "m"))?.[1].trim();
  const variants = [...(setting("variants") ?? "").matchAll(/([\w-]+) ([^,]+)/g)];
  /** @type {(name: string) => [string, string][]} */
  const choices = (name) =>
    [...(setting(name) ?? "").matchAll(/([\w-]+) ([^;]+)/g)].map(([, subtags, sample]) => [subtags, sample]);
  return {
    tag,
    name: setting("name") ?? tag,
    variants: variants.map(([, variant, place]) => [variant, place]),
    decimalChoices: choices("decimal-choices"),
    functionChoices: choices("function-choices"),
    decimals: sections.flatMap((section) => {
      const [mark, heading = ""] = [setting("decimal", section), section.match(/^\[(.*)\]/)?.[1]];
      return mark ? [[heading.toLowerCase().split(" "), mark]] : [];
    }),
  };
}

/**
 * The name of each entry of a rule reference, by its ids.
 * @param {string} folder
 */
function ruleNames(folder) {
  const blocks = readFileSync(join(folder, "rules.txt"), "utf8").split("\n\n");
  return new Map(blocks.map((block) => block.trim().split("\n")).map(([ids, name]) => [ids, name]));
}

/**
 * @param {string} site The folder of the site.
 * @param {Parameters<typeof questions>[0]} solver
 */
export function writePageLanguages(site, solver) {
  const tags = readdirSync("languages");
  for (const tag of tags) {
    const entries = entriesOf(readFileSync(join("languages", tag, "page.po"), "utf8"));
    writeFileSync(join(site, "languages", tag, "page.json"), JSON.stringify(entries));
    const [own, names] = [ruleNames(join(site, "languages", tag)), new Map(entries)];
    for (const [ids, english] of ruleNames(site)) names.set(english, own.get(ids) ?? english);
    const translate = (/** @type {string} */ english) => names.get(english) ?? english;
    writeFileSync(join(site, "languages", tag, "questions.json"), questions(solver, tag, translate));
  }
  const english = { tag: "en", name: "English", variants: [], decimalChoices: [], functionChoices: [], decimals: [] };
  writeFileSync(join(site, "language-list.json"), JSON.stringify([english, ...tags.map(languageOf)]));
}
