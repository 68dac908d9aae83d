// Times the wasm solver on the practice generator's problems, and each peer on those that it can do.

import { createRequire } from "node:module";
import { ComputeEngine } from "@cortex-js/compute-engine";

/** @type {typeof import("../crates/worker/npm/index.d.ts")} */
const longhand = await import(new URL("../target/npm/node.js", import.meta.url).href);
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
 * @param {Problem[]} problems
 * @param {(problem: Problem) => unknown} solve
 */
function measure(problems, solve) {
  const times = problems.map((problem) => time(() => solve(problem))).sort((a, b) => a - b);
  const at = (/** @type {number} */ share) => Number(times[Math.floor(share * (times.length - 1))].toFixed(2));
  return { problems: times.length, "median, ms": at(0.5), "99th percentile, ms": at(0.99) };
}

const problems = [...generate()];
const ours = (/** @type {Problem} */ { typed }) => longhand.solve(typed);
/** @type {Record<string, object>} */
const rows = { "Longhand, all problems": measure(problems, ours) };
for (const [name, peer] of Object.entries(peers)) {
  const possible = problems.filter((problem) => {
    try {
      return peer(problem) > 0;
    } catch {
      return false;
    }
  });
  rows[name] = measure(possible, peer);
  rows[`Longhand, the same as ${name}`] = measure(possible, ours);
}
console.table(rows);
