import { type Binding, Bindings, type ColumnList, RECENT_BATCHES } from '../../bind/targets/binding.js';
import { paramsOf } from '../../kernel/kernel.js';
import { ANCHOR, DURATION, FIELD, IDS } from '../../kernel/layout.js';
import { setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { BATCH, RECORD_INTS, type Records, ROW } from '../records/records.js';
import { Batch, type BatchKey, hashOf, withHole } from './batch.js';
import { type Channel, Channels } from './channels.js';
import { Heap, Tables } from './heap.js';
import type { Motion, MotionData } from './motion.js';

/** An empty batch is kept this long, since games tend to start the same kind of tween again. */
const MOST_IDLE_STEPS = 60;
/** A longer row that loses a column stays where it is, even if another batch has the same holes. */
const MOST_FIELDS_TO_JOIN = 1024;

/** For a row that is only a clock, as a wait's is. */
export const NO_MOTION: Motion = { id: 0, width: 1, cells: 0, evaluate() {} };

const NO_BATCHES: readonly Batch[] = [];

/** A world's rows, each known by the id of its record. Adding or removing one can move any other. */
export class Rows {
  readonly heap: Heap = new Heap();
  readonly tables: Tables = new Tables(this.heap);
  readonly bindings: Bindings = new Bindings();
  readonly channels: Channels = new Channels();
  /** By a batch's number. A batch that is dropped leaves a hole, which the next new one takes. */
  readonly batches: (Batch | undefined)[] = [];
  readonly freeNumbers: number[] = [];
  readonly byHash: Map<number, readonly Batch[]> = new Map();
  /** By id, the clip of each row that needs more than its cells. */
  readonly clips: (object | undefined)[] = [];
  /** The sum of the rows' loads, which decides the kernel. */
  count = 0;

  constructor(readonly records: Records) {}

  batchOf(id: number): Batch {
    return this.batches[this.records.ints[id * RECORD_INTS + BATCH]] as Batch;
  }

  traitsOf(id: number): number {
    return (this.batches[this.records.ints[id * RECORD_INTS + BATCH]] as Batch).traits;
  }

  /** The row's first cell. */
  addressOf(id: number): number {
    return this.records.ints[id * RECORD_INTS + ROW];
  }

  get(id: number, field: number): number {
    return this.heap.cells[this.records.ints[id * RECORD_INTS + ROW] + field];
  }

  set(id: number, field: number, value: number): void {
    this.heap.cells[this.records.ints[id * RECORD_INTS + ROW] + field] = value;
  }

  /** Where the row's entity lies in its columns. */
  indexOf(id: number): number {
    return this.heap.ints[2 * (this.records.ints[id * RECORD_INTS + ROW] + IDS)];
  }

  clipOf(id: number): object | undefined {
    return id < this.clips.length ? this.clips[id] : undefined;
  }

  /**
   * Sets the clip of a row. Returns the address of the heap's copy of the clip's `numbers`, or 0 if it has none. It may
   * move the heap.
   */
  setClip(id: number, clip: object | undefined): number {
    const old = (this.clipOf(id) as MotionData | undefined)?.numbers;
    const numbers = (clip as MotionData | undefined)?.numbers;
    setAt(this.clips, id, clip);
    const address = numbers ? this.tables.acquire(numbers) : 0;
    if (old) this.tables.release(old);
    return address;
  }

  batchFor(traits: number, channel: Channel, motion: Motion, binding: Binding, columns: ColumnList): Batch {
    const recent = (traits ^ (traits >> 10)) & (RECENT_BATCHES - 1);
    const last = this.batches[binding.recentBatches[recent]];
    if (last?.matches(traits, channel, motion, binding, columns)) return last;
    const hash = hashOf(traits, channel, motion, binding, columns);
    const alike = this.byHash.get(hash) ?? NO_BATCHES;
    let i = 0;
    while (i < alike.length && !alike[i].matches(traits, channel, motion, binding, columns)) i++;
    const batch = i < alike.length ? alike[i] : this.addBatch(hash, { traits, channel, motion, binding, columns });
    binding.recentBatches[recent] = batch.number;
    return batch;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'count');
    saved.contents(this.batches, this.freeNumbers, this.byHash, this.clips, this.tables.addresses);
    for (const batch of this.batches) {
      if (!batch) continue;
      saved.fields(batch, 'count', 'chunkCells', 'chunkRows', 'idleSteps');
      if (batch.columns !== batch.binding.columns) {
        saved.fields(batch, 'hash', 'heldCount');
        saved.contents(batch.columns as unknown[], batch.vectors);
      }
      saved.fields(batch.binding, 'users');
      saved.contents(batch.chunks);
    }
    this.heap.save(saved);
    this.bindings.save(saved);
    this.channels.save(saved);
  }

  private addBatch(hash: number, key: BatchKey): Batch {
    const batch = new Batch(this.freeNumbers.pop() ?? this.batches.length, hash, key);
    this.batches[batch.number] = batch;
    this.file(batch);
    key.binding.users++;
    key.channel.users++;
    return batch;
  }

  /** Makes a row whose cells, but for its ids, the caller fills in. */
  add(id: number, index: number, batch: Batch): void {
    this.count += batch.load;
    this.heap.expect(this.count);
    this.place(id, index, batch, this.append(batch));
  }

  /** Gives one record's row to another, with its cells as they are. */
  handOver(from: number, to: number): void {
    this.place(to, this.indexOf(from), this.batchOf(from), this.addressOf(from));
    this.records.set(from, ROW, 0);
    this.setClip(from, undefined);
  }

  remove(id: number): void {
    const { ints } = this.records;
    const batch = this.batches[ints[id * RECORD_INTS + BATCH]] as Batch;
    this.count -= batch.load;
    this.fillHole(batch, ints[id * RECORD_INTS + ROW]);
    ints[id * RECORD_INTS + ROW] = 0;
    if (id < this.clips.length) this.setClip(id, undefined);
  }

  /** Moves a row to the batch that has other traits and, if they are given, other columns. */
  change(id: number, added: number, removed: number, columns?: ColumnList): void {
    const old = this.batchOf(id);
    const traits = (old.traits & ~removed) | added;
    this.move(id, this.batchFor(traits, old.channel, old.motion, old.binding, columns ?? old.columns));
  }

  /**
   * Stops a row from writing one field. A batch that only this row has, and that has holes already, is changed in place.
   * So a list of thousands of objects can lose them one by one, at no cost for the others.
   */
  dropColumn(id: number, field: number): void {
    const batch = this.batchOf(id);
    const { count, columns, binding, hash } = batch;
    const mayJoinOthers = columns.length <= MOST_FIELDS_TO_JOIN && this.byHash.has(withHole(hash, field));
    if (count === 1 && columns !== binding.columns && !mayJoinOthers) {
      this.unfile(batch);
      batch.dropColumn(field);
      this.file(batch);
    } else
      this.change(
        id,
        0,
        0,
        columns.map((column, i) => (i === field ? undefined : column)),
      );
  }

  /**
   * Moves a row to another batch. It copies the timing that both layouts have, and then the curve's and the motion's
   * cells unchanged.
   */
  move(id: number, target: Batch): void {
    const source = this.batchOf(id);
    if (source === target) return;
    const to = this.append(target);
    const from = this.addressOf(id);
    this.place(id, this.indexOf(id), target, to);
    const sourceParams = paramsOf(source.traits);
    const targetParams = paramsOf(target.traits);
    this.copy(from + ANCHOR, to + ANCHOR, (sourceParams === targetParams ? sourceParams : DURATION + FIELD) - ANCHOR);
    this.copy(
      from + sourceParams,
      to + targetParams,
      Math.min(source.stride - sourceParams, target.stride - targetParams),
    );
    this.fillHole(source, from);
  }

  /** Lets the row's motion work out its constants. Call it whenever the start or end values have changed. */
  prepare(id: number): void {
    const { motions, prepares, starts } = this.batchOf(id);
    if (!prepares) return;
    const data = this.clipOf(id) as MotionData | undefined;
    for (let field = 0; field < starts.length; field += motions[field].width)
      motions[field].prepare?.(this.heap.cells, this.addressOf(id) + starts[field], field, data);
  }

  /** Lets go of batches that have long been empty, and so of the game's arrays. Call it once a step. */
  prune(): void {
    const { batches } = this;
    for (let number = 0; number < batches.length; number++) {
      const batch = batches[number];
      if (!batch) continue;
      batch.idleSteps = batch.count > 0 ? 0 : batch.idleSteps + 1;
      if (batch.idleSteps > MOST_IDLE_STEPS) this.forget(batch);
    }
  }

  private forget(batch: Batch): void {
    this.unfile(batch);
    this.batches[batch.number] = undefined;
    this.freeNumbers.push(batch.number);
    this.bindings.release(batch.binding);
    batch.channel.users--;
  }

  private file(batch: Batch): void {
    this.byHash.set(batch.hash, [...(this.byHash.get(batch.hash) ?? NO_BATCHES), batch]);
  }

  private unfile(batch: Batch): void {
    const others = this.byHash.get(batch.hash)?.filter((other) => other !== batch) ?? [];
    if (others.length > 0) this.byHash.set(batch.hash, others);
    else this.byHash.delete(batch.hash);
  }

  private place(id: number, index: number, batch: Batch, row: number): void {
    this.heap.ints[2 * (row + IDS)] = index;
    this.heap.ints[2 * (row + IDS) + 1] = id;
    this.records.ints[id * RECORD_INTS + BATCH] = batch.number;
    this.records.ints[id * RECORD_INTS + ROW] = row;
  }

  private append(batch: Batch): number {
    if (batch.count === batch.chunks.length * batch.chunkRows) {
      if (batch.canGrowChunk) this.doubleFirstChunk(batch);
      else batch.chunks.push(this.heap.allocate(batch.chunkCells));
    }
    return batch.addressOf(batch.count++);
  }

  private doubleFirstChunk(batch: Batch): void {
    const { heap } = this;
    const [old] = batch.chunks;
    const size = batch.chunkCells;
    batch.resizeChunks(2 * size);
    batch.chunks[0] = heap.allocate(batch.chunkCells);
    heap.cells.copyWithin(batch.chunks[0], old, old + size);
    heap.free(old, size);
    for (let i = 0; i < batch.count; i++) this.noteAddress(batch.addressOf(i));
  }

  /** Moves the batch's last row into the place of one that has left. */
  private fillHole(batch: Batch, hole: number): void {
    const last = batch.addressOf(--batch.count);
    if (last !== hole) {
      // The cell of two integers is copied as a float. Those never form a NaN, whose bits an engine may change.
      this.copy(last, hole, batch.stride);
      this.noteAddress(hole);
    }
    if (batch.count === (batch.chunks.length - 1) * batch.chunkRows)
      this.heap.free(batch.chunks.pop() as number, batch.chunkCells);
  }

  private noteAddress(row: number): void {
    this.records.ints[this.heap.ints[2 * (row + IDS) + 1] * RECORD_INTS + ROW] = row;
  }

  private copy(source: number, target: number, length: number): void {
    const { cells } = this.heap;
    for (let cell = 0; cell < length; cell += FIELD) cells[target + cell] = cells[source + cell];
  }
}
