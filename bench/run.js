// Times both wasm builds of the solver on the practice generator's problems, and each peer on those that it can do.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout } from "node:timers/promises";
import { ComputeEngine } from "@cortex-js/compute-engine";

/** @type {typeof import("../crates/worker/npm/index.d.ts")} */
const longhand = await import(new URL("../target/npm/node.js", import.meta.url).href);
const site = await import(new URL("../dist/longhand-web-solver.js", import.meta.url).href);
site.initSync({ module: readFileSync(new URL("../dist/longhand-web-solver_bg.wasm", import.meta.url)) });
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
  for (const { id } of ask({ topics: true }).topics) {
    for (let count = 0; count < 3 * SEEDS; count++) {
      const { problem } = ask({ practice: { topic: id, level: 1 + (count % 3), seed: count } });
      const { reading, question } = longhand.solve(problem);
      if (!reading || !question) continue;
      // A problem with a clause, such as "at x = 2", has no verb that a peer knows.
      yield { typed: problem, verb: question.length === 2 ? question[0].text.trim() : "", ...reading };
    }
  }
}

/** @param {string} problem */
async function loadPacksFor(problem) {
  site.solve(`#/solve?v=1&q=${encodeURIComponent(problem)}`);
  const pack = site.lacked_pack();
  if (pack === undefined) return;
  /** @type {boolean | undefined} */
  let isLoaded;
  while (isLoaded === undefined) isLoaded = await setTimeout(1).then(() => site.poll_pack(pack));
  if (!isLoaded) throw new Error(`A pack for “${problem}” could not be loaded.`);
  await loadPacksFor(problem);
}

for (const { typed } of generate()) await loadPacksFor(typed);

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
  "Longhand, site": ({ typed }) => JSON.parse(site.solve(`#/solve?v=1&q=${encodeURIComponent(typed)}`)),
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

const sums = [20, 200].map((count) => {
  const typed = Array.from({ length: count }, (_, index) => index + 1).join(" + ");
  const solve = () => ours["Longhand, site"]({ typed });
  return [
    `${count} terms`,
    { ms: Number(time(solve).toFixed(1)), "reply, characters": JSON.stringify(solve()).length },
  ];
});
console.table(Object.fromEntries(sums));
