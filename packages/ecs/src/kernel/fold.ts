/** Where a clock reading falls among a row's passes. The SIMD `fold` repeats this arithmetic. */
import { BACKWARD, DURATION, LAST_LOOP, ORIGIN, PERIOD, UNBOUNDED, YOYO } from './layout.js';

/** The row's own time at a clock reading: 0 where its first pass starts. */
export function timeAt(cells: Float64Array, row: number, traits: number, clock: number): number {
  return traits & BACKWARD ? cells[row + ORIGIN] - clock : clock - cells[row + ORIGIN];
}

/** On a boundary, forward play is in the later pass and backward play in the earlier. */
export function loopAt(cells: Float64Array, row: number, traits: number, time: number): number {
  const periods = time / cells[row + PERIOD];
  const reached = traits & BACKWARD ? Math.ceil(periods) - 1 : Math.floor(periods);
  const first = traits & UNBOUNDED ? -Infinity : 0;
  const last = cells[row + LAST_LOOP];
  // Written so that the NaN of a pass of length 0 gives the first loop.
  const loop = reached > first ? reached : first;
  return loop < last ? loop : last;
}

/** 1 on the way back of a yoyo, else 0. A number, since a branch on it would be mispredicted half the time. */
export function returning(traits: number, loop: number): number {
  return traits & YOYO ? loop - 2 * Math.floor(loop * 0.5) : 0;
}

/** How far from the start value to the end value, before easing. Always in 0..1. */
export function progressAt(cells: Float64Array, row: number, traits: number, time: number): number {
  const loop = loopAt(cells, row, traits, time);
  const share = (time - loop * cells[row + PERIOD]) / cells[row + DURATION];
  // The NaN of a pass of length 0 gives its end.
  const ahead = share < 1 ? (share > 0 ? share : 0) : 1;
  const progress = Math.abs(returning(traits, loop) - ahead);
  return progress >= 0 ? progress : 0;
}
