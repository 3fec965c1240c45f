/** One cubic Bézier segment as a function of x. The SIMD kernel's `bezier.ts` repeats this arithmetic. */
import { MOST_ROUNDS, PRECISION } from './ids.js';

/** One axis of the segment whose first coordinate is `path[at]`. */
function bezier(path: Float64Array, at: number, s: number): number {
  const rest = 1 - s;
  return rest * rest * (rest * path[at] + 3 * s * path[at + 2]) + s * s * (3 * rest * path[at + 4] + s * path[at + 6]);
}

/** Replaces the x in `values[i]` by the segment's y there: Newton's method, kept inside a shrinking bracket. */
export function followSegment(path: Float64Array, at: number, values: Float64Array, i: number): void {
  const x = values[i];
  // A segment can stand vertical only at its ends and its middle. Measuring from the
  // nearest of those keeps the tiny differences there from being rounded away.
  const anchor = x < bezier(path, at, 0.25) ? 0 : x > bezier(path, at, 0.75) ? 1 : 0.5;
  const rest = 1 - anchor;
  const first = path[at + 2] - path[at];
  const second = path[at + 4] - path[at + 2];
  const third = path[at + 6] - path[at + 4];
  const constant = bezier(path, at, anchor) - x;
  const linear = 3 * (rest * rest * first + 2 * rest * anchor * second + anchor * anchor * third);
  const square = 3 * (rest * (second - first) + anchor * (third - second));
  const cube = first - 2 * second + third;

  let low = -anchor;
  let high = rest;
  let offset = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const miss = constant + offset * (linear + offset * (square + offset * cube));
    if (miss === 0) break;
    if (miss < 0) low = offset;
    else high = offset;
    const newton = offset - miss / (linear + offset * (2 * square + offset * 3 * cube));
    if (Math.abs(newton - offset) < PRECISION || high - low < PRECISION) break;
    offset = newton > low && newton < high ? newton : (low + high) / 2;
  }
  values[i] = bezier(path, at + 1, anchor + offset);
}
