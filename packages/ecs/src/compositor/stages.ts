/** The two places at which a feature can have a say in what a column shows: under its offsets, and over them. */

import type { ColumnList } from '../bind/targets/binding.js';
import type { Column } from '../bind/targets/column.js';
import type { Evaluator } from '../storage/rows/evaluator.js';
import type { Span } from '../storage/rows/motion.js';
import type { Rows } from '../storage/rows/rows.js';
import type { SavedState } from '../support/saved-state.js';
import type { Stack } from './stack.js';

/** Works on the values that tweens and the game have written, before any offset is added. */
export interface BaseStage {
  /** Sets `out[0]` to the value that goes into the stage. Returns false, and leaves it, if the column shows that. */
  readBase(column: Column, index: number, out: Float64Array): boolean;
  /** A row has been written by itself. */
  afterWrite(columns: ColumnList, index: number): void;
  /** A step has written all rows that take columns. */
  writeAll(): void;
  /** May scale lane 0 of a span of offsets. */
  weighOffsets(span: Span, field: number): void;
  /** The factor on what a row does to its columns. */
  weightOf(id: number): number;
}

/** Works the rows that have the trait `MIXES` into the stacks' `values`. */
export interface TopStage {
  add(id: number): void;
  remove(id: number): void;
  mixAll(): void;
  /** Writes one entry, and those that make one value with it. */
  show(stack: Stack, entry: number): void;
  save(saved: SavedState): void;
}

/** A track with the trait `MIXES`. It brings its stage, so that other bundles can do without. */
export interface MixingTrack {
  readonly createStage: (rows: Rows, evaluator: Evaluator, overlays: Stacks) => TopStage;
}

/** What a stage needs of the overlays. */
export interface Stacks {
  readonly base: BaseStage | undefined;
  stackAt(column: Column | undefined, index: number): Stack | undefined;
}
