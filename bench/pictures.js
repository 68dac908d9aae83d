// Prints worded practice problems as a book would, and counts the pictures that reach the same answer as their text:
//   node bench/pictures.js COUNT SEED FOLDER
// A browser and KaTeX set them, so they owe nothing to the trainer. The pictures and their texts are left in the folder.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import katex from "katex";

/** @typedef {{ text: string, latex?: string }} Piece */

const [count, seed] = [Number(process.argv[2] ?? 100), Number(process.argv[3] ?? 1)];
const folder = process.argv[4] ?? "target/worded";
const solver = process.env.LONGHAND ?? "target/release/longhand";
const FONTS = ["KaTeX_Main", "Liberation Serif", "Liberation Sans", "DejaVu Sans", "DejaVu Serif", "KaTeX_SansSerif"];
/** Each scene's size of type in pixels, and how it spoils the print. */
const SCENES = [
  { name: "screenshot", size: 24, spoil: () => "" },
  { name: "scan", size: 34, spoil: () => `filter: blur(0.6px); transform: rotate(${between(-1.5, 1.5)}deg)` },
  {
    name: "photo",
    size: 40,
    spoil: () =>
      `filter: blur(0.9px); color: #333; background: linear-gradient(${between(0, 360)}deg, #e8e2d4, #a8a296);
       transform: perspective(2400px) rotateY(${between(-10, 10)}deg) rotateX(${between(-12, 12)}deg) rotate(${between(-4, 4)}deg)`,
  },
];

let state = seed;
/** @type {(low: number, high: number) => number} */
function between(low, high) {
  state = (Math.imul(state, 1103515245) + 12345) >>> 0;
  return low + ((high - low) * state) / 2 ** 32;
}
/** @type {<T>(choices: T[]) => T} */
const pick = (choices) => choices[Math.floor(between(0, choices.length))];

/** @param {object[]} requests */
function ask(requests) {
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join("");
  const lines = execFileSync(solver, ["batch"], { input, encoding: "utf8", maxBuffer: 1e9 }).trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}
/** @param {string[]} problems */
const answers = (problems) => ask(problems.map((problem) => ({ problem }))).map((reply) => reply.answer?.text);

/** Problems with four words or more, which the solver answers from their text. */
function exercises() {
  /** @type {{ id: string, mixes?: unknown }[]} */
  const skills = ask([{ topics: true }])[0].topics.filter((/** @type {{ mixes?: unknown }} */ topic) => !topic.mixes);
  const request = () => ({
    practice: { topic: pick(skills).id, level: pick([1, 2, 3]), seed: Math.floor(between(1, 1e6)) },
  });
  /** @type {Piece[][]} */
  const questions = ask(Array.from({ length: 3 * count }, request)).map((reply) => reply.question ?? []);
  const worded = questions.filter(
    (pieces) => pieces.flatMap(({ text, latex }) => (latex ? [] : (text.match(/[a-z]{2,}/gi) ?? []))).length > 3,
  );
  const texts = worded.map((pieces) => pieces.map((piece) => piece.text).join(""));
  const solved = answers(texts).map((answer, place) => ({ pieces: worded[place], text: texts[place], answer }));
  return solved.filter(({ answer }) => answer).slice(0, count);
}

/** @param {Piece} piece */
const typeset = ({ text, latex }) =>
  latex ? katex.renderToString(latex) : text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

mkdirSync(folder, { recursive: true });
const style = pathToFileURL(resolve("node_modules/katex/dist/katex.min.css"));
writeFileSync(
  join(folder, "page.html"),
  `<!doctype html><link rel="stylesheet" href="${style}"><style>.katex { font-size: 1.08em }</style>`,
);
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
await page.goto(pathToFileURL(resolve(folder, "page.html")).href);
const pictures = [];
for (const [place, exercise] of exercises().entries()) {
  const { name, size, spoil } = SCENES[place % SCENES.length];
  const type = `font: ${size}px/1.45 '${pick(FONTS)}'; max-width: ${between(20, 30)}em; width: fit-content`;
  const html = `<div style="${type}; padding: 1.6em; margin: 60px; ${spoil()}">${exercise.pieces.map(typeset).join("")}</div>`;
  await page.evaluate(async (html) => {
    document.body.innerHTML = html;
    document.body.getBoundingClientRect();
    await document.fonts.ready;
  }, html);
  const path = join(folder, `${place}-${name}.${name === "screenshot" ? "png" : "jpg"}`);
  await page.locator("body > div").screenshot({ path, ...(name === "screenshot" ? {} : { quality: 70 }) });
  writeFileSync(`${path}.txt`, exercise.text);
  pictures.push({ ...exercise, path });
}
await browser.close();

const readings = pictures.map(({ path }) => spawnSync(solver, ["read", path], { encoding: "utf8" }));
const totals = { same: 0, declined: 0, "another answer, with a doubt marked": 0, "another answer, with none": 0 };
for (const [place, answer] of answers(readings.map(({ stdout }) => stdout.trim() || "?")).entries()) {
  const [{ path, text, answer: wanted }, { stdout, stderr }] = [pictures[place], readings[place]];
  const other = stderr.includes("Check the") ? "another answer, with a doubt marked" : "another answer, with none";
  const outcome = answer === wanted ? "same" : answer ? other : "declined";
  totals[outcome] += 1;
  if (outcome !== "same") console.log(`${path}: ${outcome}\n    want ${text}\n    got  ${stdout.trim()}`);
}
console.log(totals);
