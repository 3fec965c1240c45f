import { FULL_TIMING, PLAIN, PLAIN_TIMING, SPRING_MASK, SWINGING } from './layout.js';

/** Which kernel runs a world's rows. */
export type KernelName = 'simd' | 'js';

/** Where the stages hand their results on. Each array has an entry for each row of a span. */
export interface Scratch {
  /** The channel's clock, in its one element. Passed as an argument, it would be boxed on every call. */
  readonly now: Float64Array;
  readonly indices: Int32Array;
  /** How far each row is from its start values to its end values. */
  readonly progress: Float64Array;
  /** Which pass each is in, from 0. */
  readonly passes: Float64Array;
  /** One value of each row, in as many lanes as it has numbers. */
  readonly values: readonly Float64Array[];
  /** How far a spring has been carried by a starting velocity of one unit a ms. */
  readonly reach: Float64Array;
  /** Angles in turns, with room for two a row. */
  readonly waves: Float64Array;
  /** A progress or a time that a motion sets aside for all of a row's values. */
  readonly overall: Float64Array;
  /** Rows that a stage has picked out, or each row's key. */
  readonly listed: Int32Array;
  /** Only in the SIMD kernel: a copy of the route that `place` follows. */
  readonly route?: Float64Array;
}

/**
 * The loops that motions are made of. Each runs over a span: `count` rows, with `stride` cells from one pair of rows to
 * the next. The first argument is a cell of the first row.
 */
export interface Stages {
  /** Fills `indices`, `progress` and `passes`. Lists the ids of plain rows that are over, and returns how many. */
  tick(rows: number, count: number, stride: number, traits: number): number;
  /** Eases `progress` in place. Not for linear, nor for curves that go by function. */
  ease(rows: number, count: number, stride: number, traits: number): void;
  /** For springs, in place of `ease`. It also fills `reach`. */
  spring(rows: number, count: number, stride: number, traits: number): void;
  /** Mixes a start and an end value into lane 0. It is exact at both ends, and never gives NaN. */
  blend(ends: number, count: number, stride: number): void;
  /** Sets a lane to a start plus a change times the progress. */
  extend(line: number, count: number, stride: number, lane: number): void;
  /** Adds to a lane how far a spring's starting velocity has carried it. */
  carry(velocity: number, count: number, stride: number, lane: number): void;
  /**
   * Sets a lane to exactly the start or the end value where the progress is
   * 0 or 1, and to the start where it holds NaN.
   */
  land(ends: number, count: number, stride: number, lane: number): void;
  /** Rounds and clamps three lanes to bytes, and packs them into lane 0, the first lowest. */
  packBytes(count: number): void;
  /** Replaces the first `count` of `waves` by their sines. */
  sines(count: number): void;
  /** Copies lane 0 into a cell of each row. */
  keep(cell: number, count: number, stride: number): void;

  // Only the SIMD kernel has the rest. Each has its twin in the file that needs it.
  /** For `clips/motions/keyframes.ts`. */
  locate?(stretch: number, count: number, stride: number): number;
  /** For `clips/motions/quaternion.ts`. */
  turn?(goal: number, count: number, stride: number): void;
}

/** Gives a WebAssembly module, as `binary-text.ts` writes it, whose exports are `Exports`. */
export type Binary<Exports> = (() => string) & { readonly exports?: Exports };

export interface Kernel extends Scratch, Stages {
  readonly name: KernelName;
  /**
   * The SIMD stages of one feature, which brings their binary so that other bundles can do without. Undefined on the
   * JavaScript kernel, and until they have been compiled. The feature then runs its JavaScript loops.
   */
  extension<Exports>(binary: Binary<Exports>): Exports | undefined;
}

export const isSpring = (traits: number): boolean => (traits & SPRING_MASK) === SWINGING;

/** Where a row's curve parameters start. */
export const paramsOf = (traits: number): number => (traits & PLAIN ? PLAIN_TIMING : FULL_TIMING);

/** A cell of row `i` of a span, given that cell of row 0. A span of one row may start at any row. */
export function rowAt(first: number, i: number, stride: number): number {
  return first + (i >> 1) * stride + (i & 1);
}
