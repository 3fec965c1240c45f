/** Where a clock reading falls among a row's passes. The SIMD kernel repeats this arithmetic. */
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

export function spanOf(duration: number, period: number, lastLoop: number): number {
  return lastLoop < 0 ? 0 : lastLoop * period + duration;
}

/** As `progressAt`, but exact at and beyond the ends. Backward, a pass of length 0 gives its start. */
export function landedProgressAt(cells: Float64Array, row: number, traits: number, time: number): number {
  if (time <= 0 && (traits & (BACKWARD | UNBOUNDED)) === BACKWARD) return 0;
  const lastLoop = cells[row + LAST_LOOP];
  if (time >= spanOf(cells[row + DURATION], cells[row + PERIOD], lastLoop)) return returning(traits, lastLoop) ? 0 : 1;
  return progressAt(cells, row, traits, time);
}

/** Whether the progress is going down: backward, or on the way back of a yoyo, but not both. */
export function isFalling(cells: Float64Array, row: number, traits: number, time: number): boolean {
  return ((traits & BACKWARD) !== 0) !== (returning(traits, loopAt(cells, row, traits, time)) === 1);
}
