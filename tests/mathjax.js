// Reads Markdown from standard input, and prints what MathJax 3 cannot typeset in it.

import { readFileSync } from "node:fs";
import { liteAdaptor } from "mathjax-full/js/adaptors/liteAdaptor.js";
import { RegisterHTMLHandler } from "mathjax-full/js/handlers/html.js";
import "mathjax-full/js/input/tex/ams/AmsConfiguration.js";
import { TeX } from "mathjax-full/js/input/tex.js";
import { mathjax } from "mathjax-full/js/mathjax.js";

RegisterHTMLHandler(liteAdaptor());
/** @param {unknown} _ @param {{message: string}} error */
const formatError = (_, error) => {
  throw new Error(error.message);
};
const page = mathjax.document("", { InputJax: new TeX({ packages: ["base", "ams"], formatError }) });
const COMPILED = 20;
for (const [, latex = ""] of readFileSync(0, "utf8").matchAll(/(?<!\\)\$\$?((?:\\.|[^$\\])+)\$\$?/gs)) {
  try {
    page.convert(latex, { end: COMPILED });
  } catch (error) {
    console.log(`${error} in ${latex}`);
  }
}
