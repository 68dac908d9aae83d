// Gzip finds a repeat only within 32 kB, so a module packs much smaller when like functions are neighbours.

// These three were tuned on the solver and the page.
const RUN = 7;
const MOST_HOLDERS = 150;
const WINDOW = 16_000;

/**
 * Each run of a few bytes in a body.
 * @param {Buffer} body
 */
function runsOf(body) {
  const runs = new Set();
  for (let at = 0; at + RUN <= body.length; at++) runs.add(body.toString("latin1", at, at + RUN));
  return /** @type {string[]} */ ([...runs]);
}

/**
 * The indices of the bodies, each followed by the one that has the largest share of its runs in those just before.
 * @param {Buffer[]} bodies
 */
export function orderByLikeness(bodies) {
  /** @type {Map<string, { holders: number[], inWindow: number }>} */
  const known = new Map();
  const runs = bodies.map((body, index) =>
    runsOf(body).map((text) => {
      const run = known.get(text) ?? { holders: [], inWindow: 0 };
      known.set(text, run);
      run.holders.push(index);
      return run;
    }),
  );
  const shared = new Int32Array(bodies.length);
  let windowSize = 0;
  /**
   * @param {number} index
   * @param {1 | -1} change Into the window, or out of it.
   */
  const move = (index, change) => {
    windowSize += change * bodies[index].length;
    // A run that is everywhere says nothing about likeness.
    for (const run of runs[index].filter(({ holders }) => holders.length < MOST_HOLDERS)) {
      run.inWindow += change;
      if (run.inWindow === (change === 1 ? 1 : 0)) for (const holder of run.holders) shared[holder] += change;
    }
  };
  /** @param {number} index */
  const likeness = (index) => shared[index] / (runs[index].length + 20);

  const waiting = [...bodies.keys()];
  const order = [];
  let oldest = 0;
  while (waiting.length > 0) {
    const next = waiting.reduce((best, index) => (likeness(index) > likeness(best) ? index : best));
    waiting.splice(waiting.indexOf(next), 1);
    order.push(next);
    move(next, 1);
    while (windowSize > WINDOW && oldest < order.length - 1) move(order[oldest++], -1);
  }
  return order;
}
