// Times both wasm builds of the solver on the practice generator's problems, and each peer on those that it can do.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { ComputeEngine } from "@cortex-js/compute-engine";
import { builtFile } from "../scripts/release.js";

/** @type {typeof import("../crates/worker/npm/index.d.ts")} */
const longhand = await import(new URL("../target/npm/node.js", import.meta.url).href);
const site = await import(pathToFileURL(builtFile("dist", "longhand-web-solver.js")).href);
const { memory } = site.initSync({ module: readFileSync(builtFile("dist", "longhand-web-solver_bg.wasm")) });
// The packs' loader uses fetch, which in Node reads no files.
globalThis.fetch = async (url) => new Response(readFileSync(/** @type {URL} */ (url)));
const mathsteps = createRequire(import.meta.url)("mathsteps");
const engine = new ComputeEngine();

// mathsteps logs every problem that it gives up on.
console.error = () => {};

const SEEDS = 10;
const RUNS = 3;

/** @typedef {{ typed: string, verb: string, text: string, latex: string }} Problem */

/** @param {object} request */
const ask = (request) => JSON.parse(longhand.respond(JSON.stringify(request)));

/** @returns {Generator<Problem>} */
function* generate() {
  for (const { id, mixes } of ask({ topics: true }).topics) {
    if (!mixes) continue;
    for (let count = 0; count < 3 * SEEDS; count++) {
      const { problem } = ask({ practice: { topic: id, level: 1 + (count % 3), seed: count } });
      const { reading, question } = longhand.solve(problem);
      if (!reading || !question) continue;
      // A problem with a clause, such as "at x = 2", has no verb that a peer knows.
      yield { typed: problem, verb: question.length === 2 ? question[0].text.trim() : "", ...reading };
    }
  }
}

/** @param {() => unknown} task Its packs are loaded. */
async function loadPacks(task) {
  task();
  const pack = site.lacked_pack();
  if (pack === undefined) return;
  /** @type {boolean | undefined} */
  let isLoaded;
  while (isLoaded === undefined) isLoaded = await setTimeout(1).then(() => site.poll_pack(pack));
  if (!isLoaded) throw new Error(`Pack ${pack} could not be loaded.`);
  await loadPacks(task);
}

for (const { typed } of generate()) await loadPacks(() => site.solve(`#/solve?v=1&q=${encodeURIComponent(typed)}`, ""));

/** Each does a problem from its text, with its steps written out, and says how many there were. */
const peers = {
  /** @param {Problem} problem */
  mathsteps({ verb, text }) {
    /** @type {{ newNode?: { toTex(): string }, newEquation?: { latex(): string } }[]} */
    let steps = [];
    if (verb === "Solve") steps = mathsteps.solveEquation(text);
    if (["Simplify", "Evaluate", "Expand"].includes(verb)) steps = mathsteps.simplifyExpression(text);
    return steps.map((step) => step.newNode?.toTex() ?? step.newEquation?.latex()).length;
  },
  /** @param {Problem} problem */
  "compute-engine"({ verb, latex }) {
    if (!["Solve", "Simplify", "Evaluate"].includes(verb)) return 0;
    const { steps } = engine.parse(latex).explain(verb === "Solve" ? "solve" : "simplify");
    return steps.map((step) => step.value.latex).length;
  },
};

/**
 * The best of a few runs, in milliseconds.
 * @param {() => unknown} task
 */
function time(task) {
  const once = () => {
    const start = performance.now();
    task();
    return performance.now() - start;
  };
  return Math.min(...Array.from({ length: RUNS }, once));
}

/**
 * The solvers take turns at each problem, so that a slow spell of the machine falls on all of them alike.
 * @param {string} title
 * @param {Problem[]} problems
 * @param {Record<string, (problem: Problem) => unknown>} solvers
 */
function compare(title, problems, solvers) {
  const turns = problems.map((problem) => Object.values(solvers).map((solve) => time(() => solve(problem))));
  const rows = Object.keys(solvers).map((name, index) => {
    const times = turns.map((turn) => turn[index]).sort((a, b) => a - b);
    const at = (/** @type {number} */ share) => Number(times[Math.floor(share * (times.length - 1))].toFixed(2));
    return [name, { "median, ms": at(0.5), "99th percentile, ms": at(0.99) }];
  });
  console.log(`${title}: ${problems.length} problems`);
  console.table(Object.fromEntries(rows));
}

/** @type {Record<string, (problem: Pick<Problem, "typed">) => unknown>} */
const ours = {
  "Longhand, npm package": ({ typed }) => longhand.solve(typed),
  "Longhand, site": ({ typed }) => JSON.parse(site.solve(`#/solve?v=1&q=${encodeURIComponent(typed)}`, "")),
};
const problems = [...generate()];
// Every solver has done each problem once before it is timed.
problems.forEach(ours["Longhand, site"]);
compare("All", problems, ours);
for (const [name, peer] of Object.entries(peers)) {
  const possible = problems.filter((problem) => {
    try {
      return peer(problem) > 0;
    } catch {
      return false;
    }
  });
  compare(`Those that ${name} can do`, possible, { [name]: peer, ...ours });
}

/** @type {{ area: string, examples: { problem: string }[] }[]} */
const askable = JSON.parse(readFileSync(builtFile("dist", "questions.json"), "utf8"));
/** @type {(typed: string) => Problem} */
const asProblem = (typed) => ({ typed, verb: "", text: "", latex: "" });
const printed = askable.flatMap(({ examples }) => examples.map(({ problem }) => asProblem(problem)));
for (const problem of printed) await loadPacks(() => ours["Longhand, site"](problem));
const isStory = (/** @type {Problem} */ { typed }) =>
  longhand.solve(typed).steps[0]?.explanation.startsWith("What is asked");
compare("In words, from every skill and kind", printed, ours);
compare("The stories among them", printed.filter(isStory), ours);

/** @type {(count: number, item: (index: number) => string | number, between: string) => string} */
const listOf = (count, item, between) => Array.from({ length: count }, (_, index) => item(index)).join(between);
/** @param {number} size */
const matrix = (size) =>
  `[${listOf(size, (row) => `[${listOf(size, (at) => ((row + 2) ** at % 11) - 4, ", ")}]`, ", ")}]`;
/** @type {Record<string, [number[], (size: number) => string]>} Each at a usual size, and with ten times as much in it. */
const growing = {
  "rows of a matrix to invert": [[2, 6], (size) => `Find the inverse of ${matrix(size)}`],
  "values of data": [
    [10, 100],
    (size) => `Find the standard deviation of ${listOf(size, (at) => (at * 37) % 101, ", ")}`,
  ],
  "terms of a series": [[10, 100], (size) => `Evaluate sum(k^2 + 1, k, 1, ${size})`],
  "sentences of prose": [[2, 20], (size) => `Solve 2x + 3 = 11. ${"Show all your working. ".repeat(size - 1)}`],
};
/** @type {Record<string, object>} */
const growth = {};
for (const [name, [sizes, make]] of Object.entries(growing)) {
  for (const size of sizes) {
    const solve = () => /** @type {{ status: string }} */ (ours["Longhand, site"]({ typed: make(size) }));
    await loadPacks(solve);
    const ms = Number(time(solve).toFixed(1));
    // A module's memory never shrinks, so this is the most that any problem so far has needed.
    growth[`${size} ${name}`] = {
      status: solve().status,
      ms,
      "memory, MB": Math.round(memory.buffer.byteLength / 1e6),
    };
  }
}
console.table(growth);

const sums = [20, 200].map((count) => {
  const typed = Array.from({ length: count }, (_, index) => index + 1).join(" + ");
  const solve = () => ours["Longhand, site"]({ typed });
  return [
    `${count} terms`,
    { ms: Number(time(solve).toFixed(1)), "reply, characters": JSON.stringify(solve()).length },
  ];
});
console.table(Object.fromEntries(sums));

/**
 * A sum of 100 terms, and 20 lines that each collect two of them.
 * @param {number} first Another value makes a working that has not been marked before.
 */
function longWorking(first) {
  const terms = Array.from({ length: 100 }, (_, index) => ({ count: first + index, power: 1 + (index % 50) }));
  return Array.from({ length: 21 }, (_, step) => {
    if (step > 0) terms[step - 1].count += terms.splice(50, 1)[0].count;
    return terms.map(({ count, power }) => `${count}x^${power}`).join(" + ");
  });
}

/** @param {string[]} work */
const mark = (work) => site.answer("mark", new TextEncoder().encode(JSON.stringify({ work, ongoing: true })), "");
await loadPacks(() => mark(longWorking(2)));
let first = 2;
const markings = {
  "all at once": () => mark(longWorking(++first)),
  "one line at a time, in all": () => {
    const work = longWorking(++first);
    for (let count = 2; count <= work.length; count++) mark(work.slice(0, count));
  },
};
console.log("Marking 20 lines of 100 terms");
console.table(
  Object.fromEntries(Object.entries(markings).map(([name, task]) => [name, { ms: Math.round(time(task)) }])),
);
