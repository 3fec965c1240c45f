import { CURVE_MASK } from '../../../../easing/src/curves/ids.js';
import { paramCount } from '../../../../easing/src/internal.js';
import type { Binding, ColumnList } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import { isSpring, paramsOf, rowAt } from '../../kernel/kernel.js';
import { CHUNK_ROWS, FIELD, LANES, PLAIN, SKIPPED, STEPPED } from '../../kernel/layout.js';
import type { Channel } from './channels.js';
import { blockSize } from './heap.js';
import type { RowLayout } from './motion.js';
import { ENDS, type Motion, partOf } from './motion.js';

/** What all rows of a batch have in common. */
export interface BatchKey {
  traits: number;
  channel: Channel;
  motion: Motion;
  binding: Binding;
  /** The binding's own list, or one with holes where the rows have lost a column. */
  columns: ColumnList;
}

let lastSerial = 0;

function nextSerial(): number {
  lastSerial = (lastSerial % 0x3fffffff) + 1;
  return lastSerial;
}

const FULL_CHUNK_CELLS = 4096;
/**
 * A full chunk has at least this many rows even if they are very long, since a chunk costs a few calls for each value.
 */
const FEWEST_ROWS_IN_FULL_CHUNK = 32;

/**
 * Rows that are alike in all but their numbers, so that one loop with no branches serves them all.
 * They are dense, in chunks. The first chunk starts small and doubles, so a batch of one costs little.
 */
export class Batch implements Readonly<BatchKey>, RowLayout {
  readonly traits: number;
  readonly channel: Channel;
  readonly motion: Motion;
  readonly binding: Binding;
  /** Only `dropColumn` changes it. */
  readonly columns: ColumnList;
  /** How many of those are no holes. */
  heldCount: number;

  readonly motions: readonly Motion[];
  /** By field: how many fields from it on are the axes of one object, or 0. */
  readonly vectors: number[];
  /** Whether any motion has cells of its own to fill, and whether any works out constants. */
  readonly fills: boolean;
  readonly prepares: boolean;
  readonly starts: readonly number[];
  /** Where the motion's cells end. A row that is not plain goes on with one cell for each field, which is one of the next two. */
  readonly motionEnd: number;
  /** In an additive row: the offset that it last showed in each field. */
  readonly offsets: number;
  /** In any other: what each field's column held before the row began. */
  readonly priors: number;
  /** In a row with an interval: the reading of its clock at which it is next written. */
  readonly nextWrite: number;
  /** Cells from one pair of rows to the next. */
  readonly stride: number;
  /** Whether steps evaluate its rows. */
  readonly isActive: boolean;
  /** Whether a step writes every one of their fields, even one that never changes. */
  readonly isRewritten: boolean;

  /** How much work one row is: 1, and 1 more for every 8 fields. */
  readonly load: number;
  /** No other batch, of any world, has this. */
  readonly serial: number = nextSerial();
  readonly chunks: number[] = [];
  count = 0;
  chunkCells = 0;
  chunkRows = 0;
  /** Steps for which it has been empty. */
  idleSteps = 0;

  constructor(
    readonly number: number,
    public hash: number,
    { traits, channel, motion, binding, columns }: BatchKey,
  ) {
    this.traits = traits;
    this.channel = channel;
    this.motion = motion;
    this.binding = binding;
    this.columns = columns === binding.columns ? columns : columns.slice();
    this.heldCount = columns.filter(Boolean).length;
    this.motions = columns.map((_, field) => partOf(motion, field));
    this.vectors = columns.map((_, field) => countAxes(columns, this.motions, field));
    this.fills = this.motions.some((each) => each.fill);
    this.prepares = this.motions.some((each) => each.prepare);
    const starts: number[] = [];
    let next = paramsOf(traits) + FIELD * (isSpring(traits) ? 2 : paramCount(traits & CURVE_MASK));
    while (starts.length < columns.length) {
      const { width, cells } = this.motions[starts.length];
      for (let lane = 0; lane < width; lane++) starts.push(next + lane * ENDS);
      next += cells;
    }
    this.starts = starts;
    this.motionEnd = this.offsets = this.priors = next;
    this.nextWrite = next + (traits & PLAIN ? 0 : FIELD * columns.length);
    this.stride = this.nextWrite + (traits & STEPPED ? FIELD : 0);
    this.isActive = !(traits & SKIPPED) && !motion.isIterative && columns.length > 0;
    this.isRewritten = this.isActive && motion.stillFrom === undefined;
    this.load = 1 + (columns.length >> 3);
    this.resizeChunks(blockSize(this.stride));
  }

  /** The first cell of its row number `ordinal`. */
  addressOf(ordinal: number): number {
    const chunk = (ordinal / this.chunkRows) | 0;
    return rowAt(this.chunks[chunk], ordinal - chunk * this.chunkRows, this.stride);
  }

  get canGrowChunk(): boolean {
    return (
      this.chunks.length === 1 &&
      this.chunkRows < (this.chunkCells < FULL_CHUNK_CELLS ? CHUNK_ROWS : FEWEST_ROWS_IN_FULL_CHUNK)
    );
  }

  /**
   * Sets the size of its chunks. A kernel takes at most `CHUNK_ROWS` at once, so no chunk is larger than those need.
   */
  resizeChunks(cells: number): void {
    this.chunkRows = Math.min(2 * Math.floor(cells / this.stride), CHUNK_ROWS);
    this.chunkCells = this.chunkRows === CHUNK_ROWS ? (CHUNK_ROWS / 2) * this.stride : cells;
  }

  /** Makes a hole in its own list of columns, which must not be the binding's. */
  dropColumn(field: number): void {
    const { columns, motions, vectors } = this;
    (columns as (Column | undefined)[])[field] = undefined;
    this.hash = withHole(this.hash, field);
    this.heldCount--;
    for (let first = Math.max(field - LANES + 1, 0); first <= field; first++)
      vectors[first] = countAxes(columns, motions, first);
  }

  /** It takes a key's fields one by one, so that starting a tween need not make a key. */
  matches(traits: number, channel: Channel, motion: Motion, binding: Binding, columns: ColumnList): boolean {
    if (traits !== this.traits || binding !== this.binding || motion !== this.motion) return false;
    if (channel !== this.channel) return false;
    if (columns !== this.columns)
      for (let i = 0; i < columns.length; i++) if (columns[i] !== this.columns[i]) return false;
    return true;
  }
}

function countAxes(columns: ColumnList, motions: readonly Motion[], first: number): number {
  const isAxis = (lane: number): boolean => {
    const column = columns[first + lane];
    return (
      column?.home.objects !== undefined &&
      column.field.key === 'xyzw'[lane] &&
      motions[first + lane].width === motions[first].width
    );
  };
  let size = 0;
  while (size < LANES && isAxis(size)) size++;
  return size > 1 && size % motions[first].width === 0 ? size : 0;
}

export function hashOf(
  traits: number,
  channel: Channel,
  motion: Motion,
  binding: Binding,
  columns: ColumnList,
): number {
  // Thirty bits, so that it is never boxed.
  let hash = (Math.imul(binding.id + (motion.id << 20), 0x9e3779b1) + traits + (channel.number << 16)) & 0x3fffffff;
  if (columns !== binding.columns)
    for (let i = 0; i < columns.length; i++) if (columns[i] !== binding.columns[i]) hash = withHole(hash, i);
  return hash;
}

/** The hash of a batch that has one more hole. The order of the holes does not matter. */
export function withHole(hash: number, field: number): number {
  const mixed = Math.imul(field + 1, 0x9e3779b1);
  return (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) & 0x3fffffff;
}
