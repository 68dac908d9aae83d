// Takes out of KaTeX what the page never uses, since it is a tenth of the first download.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// The solver writes in none of these alphabets, so KaTeX need not bring the sizes of their letters.
const UNUSED_METRICS =
  /("(?:Caligraphic|Fraktur|SansSerif|Script|Typewriter)-\w+"|"\w+-Bold\w*"|"Main-Italic"):\{[^}]*\}/g;
// Nor does it stretch a brace, a hat or a harpoon over anything, so their outlines can go too.
const UNUSED_OUTLINES = /\b(?!vec:|leftarrow:|rightarrow:)(\w+):"M ?-?\d[^"]*"/g;
// A thousandth of an em is far less than a pixel.
const FINE_SIZES = /(?<=[[,]-?\d?)\.\d{4,5}(?=[,\]])/g;
// Every browser that runs the page reads WOFF2.
const OLDER_FONTS = /,url\([^)]*\.(?:woff|ttf)\) format\("\w+"\)/g;

/**
 * @param {string} file
 * @param {(text: string) => string} change
 */
const edit = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));

/** @param {string} folder */
export function trimKatex(folder) {
  for (const font of readdirSync(join(folder, "fonts"))) {
    if (!font.endsWith(".woff2")) rmSync(join(folder, "fonts", font));
  }
  edit(join(folder, "katex.min.css"), (styles) => styles.replace(OLDER_FONTS, ""));
  edit(join(folder, "katex.min.js"), (script) =>
    script
      .replace(UNUSED_METRICS, "$1:{}")
      .replace(UNUSED_OUTLINES, '$1:""')
      .replace(/\d+:\[[-.\d,]+\]/g, (letter) => letter.replace(FINE_SIZES, (size) => size.slice(0, 4))),
  );
}
