// Takes out of KaTeX what the page never uses, since it is a tenth of the first download.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { filesIn } from "./release.js";

// The solver writes in none of these alphabets, so KaTeX need not bring the sizes of their letters.
const UNUSED_METRICS =
  /("(?:Caligraphic|Fraktur|SansSerif|Script|Typewriter)-\w+"|"\w+-Bold\w*"|"Main-Italic"): \{[^}]*\}/g;
// Nor does it stretch a brace, a hat or a harpoon over anything, so their outlines can go too.
const UNUSED_OUTLINES = /\b(?!vec:|leftarrow:|rightarrow:)(\w+): "M ?-?\d[^"]*"/g;
// The accented letters beyond those of Europe's Latin alphabets.
const RARE_LETTERS = /^ {2}"[^\0-\u017f]": "[A-Za-z]\p{M}+",?$/gmu;
// These are named by parts of KaTeX that nothing here reaches, or by lists of what is refused.
const NEVER = "includegraphics href url verb reflectbox xleftarrow fcolorbox fbox sout angl genfrac above";
// A statement that defines a symbol, a macro, some commands or some environments.
const DEFINITIONS = /^define(Symbol|Macro|Function|Environment)\((?:.*\);(?: \/\/.*)?$|[\s\S]*?^\}\);)/gm;
// Every browser that runs the page reads WOFF2.
const OLDER_FONTS = /,url\([^)]*\.(?:woff|ttf)\) format\("\w+"\)/g;

/** All the files that LaTeX can come from. Users' own LaTeX is read, and then printed afresh. */
function ownSource() {
  const files = ["crates", "web", "languages"].flatMap((root) => filesIn(root).map((file) => `${root}/${file}`));
  const writers = files.filter(
    (file) => /\.(rs|js|txt|po)$/.test(file) && !/\/(tests|read|files|handout)\//.test(file),
  );
  return writers.map((file) => readFileSync(file, "utf8")).join("\n");
}

/** @param {string} text */
const commandsIn = (text) => new Set(text.match(/(?<=\\|\\begin\{)[A-Za-z@]+/g));

/**
 * Drops each definition whose names neither Longhand nor the rest of KaTeX uses.
 * @param {string} script
 */
function withoutUnused(script) {
  const source = ownSource();
  const [commands, words] = [commandsIn(source), new Set(source.match(/[A-Za-z]+|\P{ASCII}/gu))];
  const all = [...script.matchAll(DEFINITIONS)].map(([text, sort]) => {
    const list = text.match(/names: (\[[^\]]*\]|\w+)|^defineSymbol.*|^defineMacro\("[^"]*"/)?.[0] ?? "";
    const names = [...list.matchAll(/"(?:\\\\)?([^"]+)"/g)].map(([, name]) => JSON.parse(`"${name}"`));
    // The printer puts the backslash before a Greek letter's name, or a function's, as it goes.
    const isOwn = (/** @type {string} */ name) =>
      commands.has(name) || /[ -?[-`{-~]/.test(name) || (sort !== "Function" && sort !== "Macro" && words.has(name));
    const type = text.match(/^ {2}type: "(\w+)"/m)?.[1];
    const isKept = names.length === 0 || names.some((name) => isOwn(name) || (name.length === 1 && words.has(name)));
    return { text, names, isKept, type: sort === "Function" && text.includes("htmlBuilder") ? type : undefined };
  });
  const core = script.replace(DEFINITIONS, "").replace(/^\s*(\/\/|\/?\*).*/gm, "");
  for (let isGrowing = true; isGrowing; ) {
    const kept = all.filter(({ isKept }) => isKept).map(({ text }) => text.replace(/\/\/ .*/g, ""));
    const [rest, named] = [core + kept.join(), commandsIn(kept.join() + core.replace(/^var dotsByToken[^;]*/m, ""))];
    const isNeeded = (/** @type {typeof all[0]} */ { names, type }) =>
      names.some((name) => named.has(name)) || (type && rest.includes(`type: "${type}"`));
    const needed = all.filter((own) => !own.isKept && isNeeded(own));
    for (const own of needed) own.isKept = true;
    isGrowing = needed.length > 0;
  }
  let at = 0;
  return script.replace(DEFINITIONS, (text) => {
    const { isKept, names } = all[at++];
    return isKept && !NEVER.split(" ").includes(names[0]) ? text : "";
  });
}

/**
 * @param {string} folder
 * @param {string[]} target The oldest browsers.
 */
export function trimKatex(folder, target) {
  for (const font of readdirSync(join(folder, "fonts"))) {
    if (!font.endsWith(".woff2")) rmSync(join(folder, "fonts", font));
  }
  const styles = join(folder, "katex.min.css");
  writeFileSync(styles, readFileSync(styles, "utf8").replace(OLDER_FONTS, ""));
  const script = withoutUnused(readFileSync("node_modules/katex/dist/katex.mjs", "utf8"));
  /** @type {(sizes: string, code: string) => string} */
  const ifDefined = (sizes, code) => {
    const escaped = `\\u${Number(code).toString(16).padStart(4, "0")}"`;
    return Number(code) < 128 || new RegExp(`^defineSymbol.*(\\${escaped}|${escaped})`, "im").test(script) ? sizes : "";
  };
  const contents = script
    .replace(/"AMS-Regular": \{[^}]*\}/, (font) => font.replace(/"(\d+)": .*/g, ifDefined))
    .replace(RARE_LETTERS, "")
    .replace(UNUSED_METRICS, "$1: {}")
    .replace(UNUSED_OUTLINES, '$1: ""')
    // A thousandth of an em is far less than a pixel.
    .replace(/"\d+": \[.*\]/g, (sizes) => sizes.replace(/(\.\d{3})\d+/g, "$1"))
    .replace(/^export \{.*/m, "globalThis.katex = { renderToString, __renderToHTMLTree: renderToHTMLTree };");
  const outfile = join(folder, "katex.min.js");
  buildSync({ stdin: { contents }, outfile, bundle: true, minify: true, target, charset: "utf8", logLevel: "error" });
}
