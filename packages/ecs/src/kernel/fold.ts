/** Where a moment falls among a row's passes. The SIMD kernel repeats this arithmetic. */
import {
  ANCHOR,
  BACKWARD,
  CLOCK,
  DURATION,
  ENDLESS,
  FROZEN,
  LAST_LOOP,
  ORIGIN,
  PERIOD,
  PLAIN,
  RATE,
  SLACK,
  UNBOUNDED,
  YOYO,
} from './layout.js';

/** A clock reading or a count, moved onto a whole number if rounding has left it just off one. */
export function snap(clock: number): number {
  const whole = Math.floor(clock + 0.5);
  return Math.abs(clock - whole) < SLACK ? whole : clock;
}

export const isDue = (clock: number, moment: number): boolean => clock + SLACK >= moment;

export function periodAt(cells: Float64Array, row: number, traits: number): number {
  return cells[row + (traits & PLAIN ? DURATION : PERIOD)];
}

export function lastLoopAt(cells: Float64Array, row: number, traits: number): number {
  return traits & PLAIN ? (traits & ENDLESS ? Infinity : 0) : cells[row + LAST_LOOP];
}

/** The row's own clock when its channel's reads `now`. A plain row's starts with its first pass. */
export function clockAt(cells: Float64Array, row: number, traits: number, now: number): number {
  if (traits & PLAIN) return snap(now - cells[row + ANCHOR]);
  return snap(cells[row + CLOCK] + (traits & FROZEN ? 0 : (now - cells[row + ANCHOR]) * cells[row + RATE]));
}

/** The row's own time at a reading of its clock: 0 where its first pass starts. */
export function timeAt(cells: Float64Array, row: number, traits: number, clock: number): number {
  if (traits & PLAIN) return clock;
  return traits & BACKWARD ? cells[row + ORIGIN] - clock : clock - cells[row + ORIGIN];
}

/** On a boundary, forward play is in the later pass and backward play in the earlier. */
export function loopAt(cells: Float64Array, row: number, traits: number, time: number): number {
  const periods = time / periodAt(cells, row, traits);
  const reached = traits & BACKWARD ? Math.ceil(periods) - 1 : Math.floor(periods);
  const first = traits & UNBOUNDED ? -Infinity : 0;
  const last = lastLoopAt(cells, row, traits);
  // Written so that the NaN of a pass of length 0 gives the first loop.
  const loop = reached > first ? reached : first;
  return loop < last ? loop : last;
}

/** 1 on the way back of a yoyo, else 0. A number, since a branch on it would be mispredicted half the time. */
export function returning(traits: number, loop: number): number {
  return traits & YOYO ? 2 * (loop * 0.5 - Math.floor(loop * 0.5)) : 0;
}

/** Whether the progress is going down: backward, or on the way back of a yoyo, but not both. */
export function isFalling(traits: number, loop: number): boolean {
  return ((traits & BACKWARD) !== 0) !== (returning(traits, loop) === 1);
}

/** How far from the start value to the end value, `time` ms into a pass, before easing. Always in 0..1. */
export function progressIn(traits: number, loop: number, time: number, duration: number): number {
  const share = time / duration;
  // The NaN of a pass of length 0 gives its end.
  const ahead = share < 1 ? (share > 0 ? share : 0) : 1;
  const progress = Math.abs(returning(traits, loop) - ahead);
  return progress >= 0 ? progress : 0;
}

export function spanOf(duration: number, period: number, lastLoop: number): number {
  return lastLoop < 0 ? 0 : lastLoop * period + duration;
}

/**
 * Turns `values[0]` from a row's own time into its progress, exact at and beyond the ends. Backward, a pass of length 0
 * gives its start. The number goes by an array, since a call boxes a fraction.
 */
export function toProgress(cells: Float64Array, row: number, traits: number, values: Float64Array): void {
  const time = values[0];
  const period = periodAt(cells, row, traits);
  const lastLoop = lastLoopAt(cells, row, traits);
  const loop = loopAt(cells, row, traits, time);
  if (time <= 0 && (traits & (BACKWARD | UNBOUNDED)) === BACKWARD) values[0] = 0;
  else if (time >= spanOf(cells[row + DURATION], period, lastLoop)) values[0] = returning(traits, lastLoop) ? 0 : 1;
  else values[0] = progressIn(traits, loop, time - loop * period, cells[row + DURATION]);
}

const single = /* @__PURE__ */ new Float64Array(1);

export function progressAt(cells: Float64Array, row: number, traits: number, time: number): number {
  single[0] = time;
  toProgress(cells, row, traits, single);
  return single[0];
}
