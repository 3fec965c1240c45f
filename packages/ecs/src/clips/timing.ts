import { spanOf } from '../kernel/fold.js';
import { DURATION, LAST_LOOP, PERIOD } from '../kernel/layout.js';
import { checkChoice, checkFlag, checkNonNegative, numberRefusal } from '../support/input.js';

/** When and how often a clip plays. Times are ms. */
export interface TimingOptions {
  /** A wait before the first pass. */
  readonly delay?: number;
  /** How many passes: out and back is 2. May be 0 or `Infinity`. The default is 1. */
  readonly loops?: number;
  /** Plays every second pass in reverse. */
  readonly yoyo?: boolean;
  /** A wait between one pass and the next. */
  readonly loopDelay?: number;
}

export const TIMING_KEYS: readonly string[] = ['delay', 'loops', 'yoyo', 'loopDelay'];

export interface Timing extends Required<TimingOptions> {
  /** One pass. */
  readonly duration: number;
}

/** One pass and the wait after it. Kept finite, so that 0 periods is 0 and not NaN. */
function periodOf({ duration, loopDelay }: Timing): number {
  return Math.min(duration + loopDelay, Number.MAX_VALUE);
}

/** From the start of the first pass to the end of the last. */
export function spanOfTiming(timing: Timing): number {
  return spanOf(timing.duration, periodOf(timing), timing.loops - 1);
}

export function writeTiming(cells: Float64Array, row: number, timing: Timing): void {
  cells[row + DURATION] = timing.duration;
  cells[row + PERIOD] = periodOf(timing);
  cells[row + LAST_LOOP] = timing.loops - 1;
}

/** Which way an animation's time runs. */
export type Direction = 'forward' | 'backward';

export function readDirection(call: string, direction: Direction): Direction {
  return checkChoice(`${call}: direction`, direction, ['forward', 'backward']);
}

export function readTiming(call: string, options: TimingOptions, duration: number): Timing {
  const { delay = 0, loops = 1, loopDelay = 0 } = options;
  checkNonNegative(call, 'delay', delay);
  checkNonNegative(call, 'loopDelay', loopDelay);
  if (!(Number.isInteger(loops) && loops >= 0) && loops !== Infinity) {
    throw numberRefusal(
      `${call}: loops`,
      'a whole number from 0, or Infinity',
      loops,
      'To play forever, give Infinity.',
    );
  }
  if (loops === Infinity && duration + loopDelay === 0) {
    throw new RangeError(
      `${call}: loops is Infinity but a loop takes 0 ms, so no step could get past it. Give it a duration or a loopDelay.`,
    );
  }
  return {
    // Adding 0 turns −0, which would flip the sign of a quotient, into 0.
    duration: duration + 0,
    delay: loops === 0 ? 0 : delay + 0,
    // A pass that never ends has no next one.
    loops: duration === Infinity ? Math.min(loops, 1) : loops,
    yoyo: checkFlag(call, 'yoyo', options.yoyo, false),
    loopDelay,
  };
}
