import { SPRING_MASK, SWINGING } from './layout.js';

/** Which kernel runs a world's rows. */
export type KernelName = 'simd' | 'js';

/**
 * The stages of a step, each over one chunk: `count` rows from the cell `chunk`,
 * with `pairCells` from one pair of rows to the next. The stages hand their
 * results on in the scratch arrays, one entry for each row.
 */
export interface Kernel {
  readonly name: KernelName;
  /** The step's length, in its one element. Passed as an argument, it would be boxed on every call. */
  readonly delta: Float64Array;
  readonly due: Int32Array;
  readonly indices: Int32Array;
  readonly progress: Float64Array;
  readonly values: Float64Array;
  /** How far a spring has been carried by a starting velocity of one unit a ms. */
  readonly reach: Float64Array;

  /**
   * Advances the clocks. Lists the slots of the rows that reached a boundary in `due`, and returns how many. Unless
   * the traits are QUIET, it also folds each clock into `progress` through its pass, and gathers the entities' `indices`.
   */
  tick(chunk: number, count: number, pairCells: number, traits: number): number;
  /** Eases `progress` in place. Not for linear, nor for curves that go by function. */
  ease(chunk: number, count: number, pairCells: number, traits: number): void;
  /** Mixes one column's start and end values into `values`. `starts` is the first row's start value. */
  blend(starts: number, count: number, pairCells: number): void;
  /** For packed colours, in place of `blend`. */
  blendColors(starts: number, count: number, pairCells: number): void;
  /** For springs, in place of `ease`. It also fills `reach`. */
  spring(chunk: number, count: number, pairCells: number, traits: number): void;
  /** For springs, after `blend`: adds to `values` how far the starting velocities have carried them. */
  carry(velocities: number, count: number, pairCells: number): void;
}

export const isSpring = (traits: number): boolean => (traits & SPRING_MASK) === SWINGING;

/** The first cell of row `i` of a chunk. With `i` of 0, `chunk` may be any row. */
export function rowAt(chunk: number, i: number, pairCells: number): number {
  return chunk + (i >> 1) * pairCells + (i & 1);
}
