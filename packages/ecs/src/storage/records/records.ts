import type { SavedState } from '../../support/saved-state.js';
import { Table } from '../../support/table.js';

// A record's 32-bit fields.

/** Its state, as `flags.ts` has it. 0 for a record that is free. */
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
/** For the timers: only a timer with this stamp still counts. */
export const STAMP = 8;
/** For the event queue: the last of its events that are yet to be delivered, or 0. */
export const LAST_EVENT = 9;

// Its 64-bit fields, which follow.

/** When its run began, in the order of calls. Ties are settled by this, never by where rows happen to lie. */
export const SERIAL = 5;
/** A plain row's delay, which the kernel has no use for. */
export const DELAY = 6;
/** A row that is not plain uses the same field for the clock reading at which `onLoop` is next due. */
export const NEXT_LOOP = DELAY;

/**
 * A record's length in floats, and in integers. The functions that every tween runs index the arrays themselves, by
 * these.
 */
export const RECORD_FLOATS = 7;
export const RECORD_INTS = 2 * RECORD_FLOATS;

/**
 * What a world keeps for each animation, and for each member of one, beside its row. The number
 * of a record is called an id, and 0 stands for none. A record's fields lie together in memory.
 */
export class Records extends Table {
  /** Free records are chained through `NEXT`. */
  firstFree = 0;

  constructor() {
    super(RECORD_FLOATS);
    this.reserve(0);
  }

  // These four repeat the table's, with a constant width. They are the most called functions in the engine.
  override get(id: number, field: number): number {
    return this.ints[id * RECORD_INTS + field];
  }

  override set(id: number, field: number, value: number): void {
    this.ints[id * RECORD_INTS + field] = value;
  }

  override getFloat(id: number, field: number): number {
    return this.floats[id * RECORD_FLOATS + field];
  }

  override setFloat(id: number, field: number, value: number): void {
    this.floats[id * RECORD_FLOATS + field] = value;
  }

  /** Whether it has any of the flags. */
  has(id: number, flags: number): boolean {
    return (this.ints[id * RECORD_INTS + FLAGS] & flags) !== 0;
  }

  change(id: number, added: number, removed: number): void {
    this.ints[id * RECORD_INTS + FLAGS] = (this.ints[id * RECORD_INTS + FLAGS] & ~removed) | added;
  }

  acquire(eid: number, flags: number): number {
    const id = this.firstFree || this.extend();
    const { ints } = this;
    const at = id * RECORD_INTS;
    this.firstFree = ints[at + NEXT];
    ints[at + FLAGS] = flags;
    ints[at + ENTITY] = eid;
    return id;
  }

  release(id: number): void {
    this.ints[id * RECORD_INTS + FLAGS] = 0;
    this.ints[id * RECORD_INTS + NEXT] = this.firstFree;
    this.firstFree = id;
  }

  override save(saved: SavedState): void {
    saved.fields(this, 'firstFree');
    super.save(saved);
  }

  private extend(): number {
    const id = this.end;
    this.reserve(id);
    for (let field = 0; field < RECORD_FLOATS; field++) this.floats[id * RECORD_FLOATS + field] = 0;
    return id;
  }
}
