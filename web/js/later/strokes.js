// The geometry of a pen's strokes: which of them a gesture means.

/** @typedef {[number, number]} Point */
/** @typedef {Point[]} Stroke */

/** A stroke that is no larger than this, in CSS pixels, is a tap or a dot. */
const TAP = 5;

/** @param {Stroke} stroke */
function bounds(stroke) {
  const [xs, ys] = [stroke.map(([x]) => x), stroke.map(([, y]) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** @param {Stroke} stroke */
function size(stroke) {
  const { left, top, right, bottom } = bounds(stroke);
  return Math.max(right - left, bottom - top);
}

/**
 * Points along a stroke, a pixel or two apart.
 * @param {Stroke} stroke
 * @returns {Stroke}
 */
const filled = (stroke) =>
  stroke.flatMap(([x, y], place) => {
    const [toX, toY] = stroke[place + 1] ?? [x, y];
    const length = Math.max(1, Math.ceil(Math.hypot(toX - x, toY - y) / 2));
    return Array.from({ length }, (_, step) => [x + ((toX - x) * step) / length, y + ((toY - y) * step) / length]);
  });

/**
 * The stroke that a tap is on. A tap beside the ink is a dot.
 * @param {Stroke} gesture
 * @param {Stroke[]} strokes
 */
export function tappedOn(gesture, strokes) {
  const [x, y] = gesture[0] ?? [0, 0];
  if (size(gesture) > TAP) return undefined;
  return strokes.findLast((stroke) => filled(stroke).some((point) => Math.hypot(point[0] - x, point[1] - y) < TAP));
}

/**
 * How often a stroke goes back the way it came, by more than `least` along one axis.
 * @param {number[]} places
 * @param {number} least
 */
function reversals(places, least) {
  let [count, direction, furthest] = [-1, 0, places[0] ?? 0];
  for (const place of places) {
    if ((place - furthest) * direction > 0) furthest = place;
    else if (Math.abs(place - furthest) > least)
      [count, direction, furthest] = [count + 1, Math.sign(place - furthest), place];
  }
  return count;
}

/**
 * The strokes that a gesture scratches out: it goes to and fro, and covers most of each. No symbol is written so, on
 * top of another.
 * @param {Stroke} gesture
 * @param {Stroke[]} strokes
 */
export function scratchedOut(gesture, strokes) {
  const { left, top, right, bottom } = bounds(gesture);
  const turns = [right - left, bottom - top].map((extent, axis) =>
    reversals(
      gesture.map((point) => point[axis] ?? 0),
      Math.max(0.4 * extent, 2 * TAP),
    ),
  );
  if (Math.max(...turns) < 4) return [];
  const margin = 2 * TAP;
  const isCovered = (/** @type {Point} */ [x, y]) =>
    x > left - TAP && x < right + TAP && y > top - margin && y < bottom + margin;
  return strokes.filter((stroke) => {
    const points = filled(stroke);
    return points.filter(isCovered).length > 0.5 * points.length;
  });
}
