// Sets KaTeX's boxes out in runs that a line may break between.
// KaTeX's own runs end inside short brackets and never inside a highlight, and it gives a highlight no height.

/**
 * A box of KaTeX's HTML tree. Its sizes are in ems.
 * @typedef {{ classes?: string[], height: number, depth: number, children?: Box[], toMarkup(): string }} Box
 * @typedef {{ box: Box, highlight?: Box }} Atom
 */

/** A bracket or a highlight with no more symbols than this stays on one line. */
const SHORT = 13;

/** @type {(box: Box | undefined, ...names: string[]) => boolean} */
const is = (box, ...names) => names.some((name) => box?.classes?.includes(name));

/** @type {(boxes: Box[]) => number} */
const countSymbols = (boxes) => boxes.filter((box) => !is(box, "mspace")).length;

/**
 * @param {Box} line The box whose children are KaTeX's own runs.
 * @returns {string}
 */
export function inRuns(line) {
  const boxes = (line.children ?? []).flatMap((run) => run.children?.slice(1) ?? []);
  /** @type {Atom[]} */
  const atoms = boxes.flatMap((box) => {
    const inner = is(box, "changed") ? (box.children ?? []) : [];
    return countSymbols(inner) > SHORT ? inner.map((part) => ({ box: part, highlight: box })) : [{ box }];
  });
  const ends = breaks(atoms.map(({ box }) => box));
  return ends.map((end, index) => run(atoms.slice(ends[index - 1] ?? 0, end))).join("");
}

/**
 * Where each run ends: after a sign and its space, between two brackets, or where the solver allows it.
 * @param {Box[]} boxes
 */
function breaks(boxes) {
  /** @type {number[]} */
  let ends = [];
  /** @type {number[]} */
  const openings = [];
  let [mayBreak, depth] = [false, 0];
  // A sum breaks between its terms, and only a lone product between its factors.
  const isOneTerm = boxes.every((box) => {
    depth += Number(is(box, "mopen")) - Number(is(box, "mclose"));
    return depth > 0 || !is(box, "mbin");
  });
  boxes.forEach((box, at) => {
    if (is(box, "mopen")) openings.push(at);
    const opening = is(box, "mclose") ? openings.pop() : undefined;
    if (opening !== undefined && countSymbols(boxes.slice(opening, at)) <= SHORT) {
      ends = ends.filter((end) => end <= opening);
    }
    const last = is(box, "changed") ? box.children?.findLast((part) => !is(part, "mspace")) : box;
    const isBetweenBrackets = isOneTerm && is(last, "mclose") && is(boxes[at + 1], "mopen");
    if (is(last, "mbin", "mrel", "allowbreak") || isBetweenBrackets) mayBreak = true;
    if (is(box, "nobreak")) mayBreak = false;
    if (mayBreak && !is(boxes[at + 1], "mspace")) {
      ends.push(at + 1);
      mayBreak = false;
    }
  });
  // "x = 1 + √2 or x = 1 - √2" breaks at its word, unless a case is long.
  const words = boxes.flatMap((box, at) => (is(box, "allowbreak") ? at + 1 : []));
  const isInShortCase = (/** @type {number} */ end) => {
    const [start = 0, stop] = [words.filter((at) => at <= end).pop(), words.find((at) => at > end)];
    return countSymbols(boxes.slice(start, end)) > 0 && countSymbols(boxes.slice(start, stop)) <= SHORT;
  };
  if (words.length > 0) ends = ends.filter((end) => !isInShortCase(end));
  return ends.at(-1) === boxes.length ? ends : [...ends, boxes.length];
}

/** @param {Box[]} boxes */
function strut(boxes) {
  const [height, depth] = [
    Math.max(0, ...boxes.map((box) => box.height)),
    Math.max(0, ...boxes.map((box) => box.depth)),
  ];
  return `<span class="katex-strut" style="height:${(height + depth).toFixed(4)}em;vertical-align:-${depth.toFixed(4)}em"></span>`;
}

/** @param {Atom[]} atoms */
function run(atoms) {
  const markup = atoms.map(({ box, highlight }, at) => {
    const opens = highlight && highlight !== atoms[at - 1]?.highlight;
    const closes = highlight && highlight !== atoms[at + 1]?.highlight;
    return `${opens ? `<span class="changed part">${strut([highlight])}` : ""}${withHeights(box).toMarkup()}${closes ? "</span>" : ""}`;
  });
  return `<span class="katex-base">${strut(atoms.map(({ box }) => box))}${markup.join("")}</span>`;
}

/**
 * Gives each highlight within it the height of what it holds.
 * @param {Box} box
 */
function withHeights(box) {
  box.children?.forEach(withHeights);
  if (is(box, "changed")) box.children?.unshift({ height: 0, depth: 0, toMarkup: () => strut([box]) });
  return box;
}
