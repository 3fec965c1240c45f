import { CURVE_MASK } from '../../../easing/src/curves/ids.js';
import { paramCount } from '../../../easing/src/internal.js';
import type { Column } from '../columns/column.js';
import { isSpring, rowAt } from '../kernel/kernel.js';
import { ADDS, CHUNK_ROWS, FIELD, PARAMS } from '../kernel/layout.js';
import { blockSize } from './heap.js';

/** For each of a track's fields, the column that it writes, or undefined if it does not hold that column now. */
export type Claims = readonly (Column | undefined)[];

const FULL_CHUNK_CELLS = 2048;

/**
 * Rows that share their traits and columns, so that one loop with no branches serves them all.
 * They are dense, in chunks. The first chunk starts small and doubles, so a batch of one costs little.
 */
export class Batch {
  readonly chunks: number[] = [];
  count = 0;
  chunkCells = 0;
  chunkRows = 0;
  /** Steps for which it has been empty. */
  idleSteps = 0;

  /** Where a row's start and end values begin. */
  readonly ends: number;
  /** After those come a spring's starting velocities, and then the offsets that an additive row is showing. */
  readonly velocities: number;
  readonly offsets: number;
  readonly pairCells: number;
  readonly hasColumns: boolean;

  constructor(
    readonly traits: number,
    readonly columns: Claims,
  ) {
    const perField = FIELD * columns.length;
    this.ends = PARAMS + FIELD * (isSpring(traits) ? 2 : paramCount(traits & CURVE_MASK));
    this.velocities = this.ends + 2 * perField;
    this.offsets = this.velocities + (isSpring(traits) ? perField : 0);
    this.pairCells = this.offsets + (traits & ADDS ? perField : 0);
    this.hasColumns = columns.some((column) => column !== undefined);
    this.resizeChunks(blockSize(this.pairCells));
  }

  /** The offset of a field's start value. Its end value is the next field of the row. */
  startOf(field: number): number {
    return this.ends + 2 * FIELD * field;
  }

  addressOf(ordinal: number): number {
    const chunk = Math.floor(ordinal / this.chunkRows);
    return rowAt(this.chunks[chunk], ordinal - chunk * this.chunkRows, this.pairCells);
  }

  get canGrowChunk(): boolean {
    return this.chunks.length === 1 && this.chunkCells < FULL_CHUNK_CELLS;
  }

  resizeChunks(cells: number): void {
    this.chunkCells = cells;
    this.chunkRows = Math.min(2 * Math.floor(cells / this.pairCells), CHUNK_ROWS);
  }

  matches(traits: number, columns: Claims): boolean {
    if (traits !== this.traits || columns.length !== this.columns.length) return false;
    for (let i = 0; i < columns.length; i++) if (columns[i] !== this.columns[i]) return false;
    return true;
  }
}

export function hashBatch(traits: number, columns: Claims): number {
  let hash = traits;
  for (let i = 0; i < columns.length; i++) hash = Math.imul(hash, 0x9e3779b1) + (columns[i]?.id ?? 0) + 1;
  // Thirty bits, so that it is never boxed.
  return hash & 0x3fffffff;
}
