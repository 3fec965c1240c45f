import { grown, roomFor } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';

// A record's 32-bit fields, by the part that keeps them.

/** Its state, as `animations/flags.ts` has it. 0 for a record that is free. */
export const FLAGS = 0;
/** For the rows: the number of its row's batch, and the row's first cell. */
export const BATCH = 1;
export const ROW = 2;
/** For the entity lists: its entity, and its neighbours in that one's list. */
export const ENTITY = 3;
export const NEXT = 4;
export const PREVIOUS = 5;
/**
 * For the handles: how often it has been an animation, and a bit for each
 * of the last 32 that says whether it completed.
 */
export const GENERATION = 6;
export const OUTCOMES = 7;
/** For the scheduler: only a timer with this stamp still counts. */
export const STAMP = 8;
/** For the event queue: the last of its events that are yet to be delivered, or 0. */
export const LAST_EVENT = 9;
const INTS = 14;

// Its 64-bit fields, which follow.

/** When its run began, in the order of calls. Ties are settled by this, never by where rows happen to lie. */
export const SERIAL = 5;
/** A plain row's delay, which the kernel has no use for. */
export const DELAY = 6;
/** In its place for any other row: the clock reading at which `onLoop` is next due. */
export const NEXT_LOOP = DELAY;
const FLOATS = INTS / 2;

/**
 * What a world keeps for each animation, and for each part of one, beside its row. The number
 * of a record is called an id, and 0 stands for none. A record's fields lie together in memory.
 */
export class Records {
  ints: Int32Array = new Int32Array(8 * INTS);
  floats: Float64Array = new Float64Array(this.ints.buffer);
  /** One more than the highest id ever used. */
  end = 1;
  /** Free records are chained through `NEXT`. */
  firstFree = 0;

  get(id: number, field: number): number {
    return this.ints[id * INTS + field];
  }

  set(id: number, field: number, value: number): void {
    this.ints[id * INTS + field] = value;
  }

  getFloat(id: number, field: number): number {
    return this.floats[id * FLOATS + field];
  }

  setFloat(id: number, field: number, value: number): void {
    this.floats[id * FLOATS + field] = value;
  }

  /** Whether it has any of the flags. */
  has(id: number, flags: number): boolean {
    return (this.ints[id * INTS + FLAGS] & flags) !== 0;
  }

  change(id: number, added: number, removed: number): void {
    this.ints[id * INTS + FLAGS] = (this.ints[id * INTS + FLAGS] & ~removed) | added;
  }

  acquire(eid: number, flags: number): number {
    let id = this.firstFree;
    if (id === 0) id = this.extend();
    else this.firstFree = this.get(id, NEXT);
    this.set(id, FLAGS, flags);
    this.set(id, ENTITY, eid);
    return id;
  }

  release(id: number): void {
    this.set(id, FLAGS, 0);
    this.set(id, NEXT, this.firstFree);
    this.firstFree = id;
  }

  private extend(): number {
    const id = this.end++;
    if (id * INTS === this.ints.length) {
      this.ints = grown(this.ints, roomFor(id) * INTS);
      this.floats = new Float64Array(this.ints.buffer);
    }
    // After a rollback it may hold what an abandoned future left there.
    for (let field = 0; field < INTS; field++) this.set(id, field, 0);
    return id;
  }
}

export function saveRecords(records: Records, saved: SavedState): void {
  saved.fields(records, 'end', 'firstFree');
  saved.numbers(records, 'ints', records.end * INTS);
}
