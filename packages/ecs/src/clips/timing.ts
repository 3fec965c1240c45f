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

export const DEFAULT_DURATION = 250;

/** Timing options, checked, with the length of one pass. */
export class Timing implements Required<TimingOptions> {
  // These start as NaN, so that V8 stores them as floats from the first, and never allocates for a write.
  duration = NaN;
  delay = NaN;
  loops = NaN;
  loopDelay = NaN;
  yoyo = false;

  /** One pass and the wait after it. Kept finite, so that 0 periods is 0 and not NaN. */
  get period(): number {
    return Math.min(this.duration + this.loopDelay, Number.MAX_VALUE);
  }

  /** From the start of the first pass to the end of the last. */
  get span(): number {
    return spanOf(this.duration, this.period, this.loops - 1);
  }

  copy(): Timing {
    const copy = new Timing();
    copy.duration = this.duration;
    copy.delay = this.delay;
    copy.loops = this.loops;
    copy.loopDelay = this.loopDelay;
    copy.yoyo = this.yoyo;
    return copy;
  }

  with(changes: Partial<Timing>): Timing {
    return Object.assign(this.copy(), changes);
  }

  /** The same, with a pass that covers `distance` at `speed` units a second. */
  over(distance: number, speed: number): Timing {
    const duration = Math.min((1000 * distance) / speed, Number.MAX_VALUE);
    // An endless loop needs some length. With nowhere to go, any length shows the same.
    return this.with({ duration: duration || (this.loops === Infinity ? 1 : 0) });
  }

  /** Checks and takes the options. Set `duration` first. */
  read(call: string, options: TimingOptions): this {
    const { delay = 0, loops = 1, loopDelay = 0 } = options;
    if (!(Number.isFinite(delay) && delay >= 0)) checkNonNegative(call, 'delay', delay);
    if (loopDelay !== 0) checkNonNegative(call, 'loopDelay', loopDelay);
    if (!(Number.isInteger(loops) && loops >= 0) && loops !== Infinity) {
      const fix = 'To play forever, give Infinity.';
      throw numberRefusal(`${call}: loops`, 'a whole number from 0, or Infinity', loops, fix);
    }
    if (loops === Infinity && this.duration + loopDelay === 0) {
      throw new RangeError(
        `${call}: loops is Infinity but a loop takes 0 ms, so no step could get past it. Give it a duration or a loopDelay.`,
      );
    }
    // Adding 0 turns −0, which would flip the sign of a quotient, into 0.
    this.duration += 0;
    this.delay = loops === 0 ? 0 : delay + 0;
    // A pass that never ends has no next one.
    this.loops = this.duration === Infinity ? Math.min(loops, 1) : loops;
    this.loopDelay = loopDelay;
    this.yoyo = options.yoyo !== undefined && checkFlag(call, 'yoyo', options.yoyo, false);
    return this;
  }

  /** Writes the length and the number of passes into a row that is not plain. */
  write(cells: Float64Array, row: number): void {
    cells[row + DURATION] = this.duration;
    cells[row + PERIOD] = this.period;
    cells[row + LAST_LOOP] = this.loops - 1;
  }
}

export function readTiming(call: string, options: TimingOptions, duration: number): Timing {
  const timing = new Timing();
  timing.duration = duration;
  return timing.read(call, options);
}

/**
 * Whether the options ask for endless passes with no wait between them. For a pose, which takes no time, that means
 * holding it.
 */
export const isHeldForEver = ({ loops, loopDelay = 0 }: TimingOptions): boolean =>
  loops === Infinity && loopDelay === 0;

/** The timing of a pose that is held for ever: the wait before its second pass never ends. */
export function heldTiming(call: string, { delay, yoyo }: TimingOptions): Timing {
  return readTiming(call, { delay, yoyo, loops: Infinity, loopDelay: Number.MAX_VALUE }, 0);
}

/** Which way an animation's time runs. */
export type Direction = 'forward' | 'backward';

export function readDirection(call: string, direction: Direction): Direction {
  return checkChoice(`${call}: direction`, direction, ['forward', 'backward']);
}
