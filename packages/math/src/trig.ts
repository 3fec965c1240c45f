/**
 * Trigonometry in place, on pairs of numbers in `trig`. An engine boxes a number that is
 * passed to a function that it has not inlined; through an array, nothing is allocated.
 */
import { sinTurns, TAU } from './elementary.js';

/** atan(k/4) for k = 0..4. */
const ATAN_QUARTERS = [0, 0.24497866312686414, 0.4636476090008061, 0.6435011087932844, Math.PI / 4];

export const trig: Float64Array = /* @__PURE__ */ new Float64Array(6);

/** Each pair goes from (radians, anything) to (sine, cosine). */
export function anglesToSinCos(pairs: number): void {
  for (let i = 0; i < 2 * pairs; i += 2) {
    trig[i] /= TAU;
    trig[i + 1] = 0.25 - trig[i];
  }
  for (let i = 0; i < 2 * pairs; i++) trig[i] = sinTurns(trig[i]);
}

/** Each pair goes from (y, x) to (radians, x). The angle is in −π..π, and 0 for the origin. */
export function pointsToAngles(pairs: number): void {
  for (let i = 0; i < 2 * pairs; i += 2) {
    const rise = Math.abs(trig[i]);
    const run = Math.abs(trig[i + 1]);
    const slope = Math.min(rise, run) / Math.max(rise, run, Number.MIN_VALUE);
    // Measuring from the nearest quarter keeps the series short.
    const quarter = (slope * 4 + 0.5) | 0;
    const rest = (slope - quarter / 4) / (1 + (slope * quarter) / 4);
    // In pairs, so that the processor need not wait for each product in turn.
    const square = rest * rest;
    const fourth = square * square;
    const high = 1 / 9 - square * (1 / 11) + (1 / 13 - square * (1 / 15) + fourth * (1 / 17)) * fourth;
    const series = 1 - square * (1 / 3) + (1 / 5 - square * (1 / 7) + high * fourth) * fourth;
    const shallow = ATAN_QUARTERS[quarter] + rest * series;
    const acute = rise > run ? Math.PI / 2 - shallow : shallow;
    const angle = trig[i + 1] < 0 ? Math.PI - acute : acute;
    trig[i] = trig[i] < 0 ? -angle : angle;
  }
}

export function atan2(y: number, x: number): number {
  trig[0] = y;
  trig[1] = x;
  pointsToAngles(1);
  return trig[0];
}

export function asin(x: number): number {
  return atan2(x, Math.sqrt((1 - x) * (1 + x)));
}
