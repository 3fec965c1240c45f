import { Columns } from '../columns/column.js';
import { FIELD, IDS } from '../kernel/layout.js';
import { grown, roomFor } from '../support/int-list.js';
import { Batch, type Claims, hashBatch } from './batch.js';
import { Channels } from './channels.js';
import { Heap } from './heap.js';

/** An empty batch is kept this long, since games tend to start the same kind of tween again. */
const MOST_IDLE_STEPS = 60;

const NO_BATCH = /* @__PURE__ */ new Batch(0, []);
const NO_BATCHES: readonly Batch[] = [];

/** A world's rows, each known by the slot that it belongs to. Adding or removing one can move any other. */
export class Rows {
  readonly heap: Heap = new Heap();
  readonly columns: Columns = new Columns();
  readonly channels: Channels = new Channels();
  readonly batches: Batch[] = [];
  count = 0;

  /** By slot: the row's first cell, and its batch. */
  address: Int32Array = new Int32Array(8);
  readonly batchOf: Batch[] = [];

  private readonly byHash = new Map<number, Batch[]>();

  /** Makes a row whose cells, but for its ids, the caller fills in. Returns its address. */
  add(slot: number, index: number, traits: number, columns: Claims): number {
    if (slot >= this.address.length) this.address = grown(this.address, roomFor(slot));
    const batch = this.batchFor(traits, columns);
    while (this.batchOf.length <= slot) this.batchOf.push(NO_BATCH);
    const row = this.append(batch);
    this.heap.ints[2 * (row + IDS)] = index;
    this.heap.ints[2 * (row + IDS) + 1] = slot;
    this.address[slot] = row;
    this.batchOf[slot] = batch;
    this.count++;
    return row;
  }

  remove(slot: number): void {
    this.fillHole(this.batchOf[slot], this.address[slot]);
    this.batchOf[slot] = NO_BATCH;
    this.count--;
  }

  /** Gives a row other traits or columns. Its curve and its number of fields stay. */
  move(slot: number, traits: number, columns: Claims): void {
    const source = this.batchOf[slot];
    if (source.matches(traits, columns)) return;
    const target = this.batchFor(traits, columns);
    const hole = this.address[slot];
    this.copy(hole, this.append(target), source.pairCells);
    this.batchOf[slot] = target;
    this.fillHole(source, hole);
  }

  /** One field of a slot's row. */
  get(slot: number, field: number): number {
    return this.heap.cells[this.address[slot] + field];
  }

  set(slot: number, field: number, value: number): void {
    this.heap.cells[this.address[slot] + field] = value;
  }

  /** Where the row's entity lies in its columns. */
  indexOf(slot: number): number {
    return this.heap.ints[2 * (this.address[slot] + IDS)];
  }

  slotAt(row: number): number {
    return this.heap.ints[2 * (row + IDS) + 1];
  }

  /** Lets go of batches that have long been empty, and so of the game's arrays. Call it once a step. */
  prune(): void {
    const { batches } = this;
    for (let i = batches.length - 1; i >= 0; i--) {
      const batch = batches[i];
      batch.idleSteps = batch.count > 0 ? 0 : batch.idleSteps + 1;
      if (batch.idleSteps <= MOST_IDLE_STEPS) continue;
      batches[i] = batches[batches.length - 1];
      batches.pop();
      this.forget(batch);
    }
  }

  private batchFor(traits: number, columns: Claims): Batch {
    const hash = hashBatch(traits, columns);
    const alike = this.byHash.get(hash) ?? NO_BATCHES;
    for (let i = 0; i < alike.length; i++) if (alike[i].matches(traits, columns)) return alike[i];
    const batch = new Batch(traits, columns.slice());
    for (const column of columns) if (column) column.users++;
    this.byHash.set(hash, [...alike, batch]);
    this.batches.push(batch);
    return batch;
  }

  private forget(batch: Batch): void {
    const hash = hashBatch(batch.traits, batch.columns);
    const others = this.byHash.get(hash)?.filter((other) => other !== batch) ?? [];
    if (others.length > 0) this.byHash.set(hash, others);
    else this.byHash.delete(hash);
    for (const column of batch.columns) {
      if (!column) continue;
      column.users--;
      this.columns.forgetIfUnused(column);
    }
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
    batch.chunks[0] = heap.allocate(2 * size);
    heap.cells.copyWithin(batch.chunks[0], old, old + size);
    heap.free(old, size);
    batch.resizeChunks(2 * size);
    for (let i = 0; i < batch.count; i++) this.address[this.slotAt(batch.addressOf(i))] = batch.addressOf(i);
  }

  /** Moves the batch's last row into the place of one that has left. */
  private fillHole(batch: Batch, hole: number): void {
    const last = batch.addressOf(--batch.count);
    if (last !== hole) this.copy(last, hole, batch.pairCells);
    if (batch.count === (batch.chunks.length - 1) * batch.chunkRows) {
      this.heap.free(batch.chunks.pop() as number, batch.chunkCells);
    }
  }

  /** The ids travel as a double. They can never spell a NaN, whose bits an engine may change. */
  private copy(source: number, target: number, pairCells: number): void {
    const { cells } = this.heap;
    for (let field = 0; field < pairCells; field += FIELD) cells[target + field] = cells[source + field];
    this.address[this.slotAt(target)] = target;
  }
}
