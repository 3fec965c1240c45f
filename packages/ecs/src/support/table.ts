import { grown, roomFor } from './int-list.js';
import type { SavedState } from './saved-state.js';

/**
 * Numbers by id, with all the fields of one id together in memory. A field is a 32-bit integer or a 64-bit float,
 * and each sort is counted from the start of the entry: float 2 lies where integers 4 and 5 would.
 */
export class Table {
  ints: Int32Array = new Int32Array(0);
  floats: Float64Array = new Float64Array(0);
  /** One more than the highest id that has had room made for it. */
  end = 1;

  /** `width` is the size of an entry, in floats. */
  constructor(readonly width: number) {}

  get(id: number, field: number): number {
    return this.ints[2 * id * this.width + field];
  }

  set(id: number, field: number, value: number): void {
    this.ints[2 * id * this.width + field] = value;
  }

  getFloat(id: number, field: number): number {
    return this.floats[id * this.width + field];
  }

  setFloat(id: number, field: number, value: number): void {
    this.floats[id * this.width + field] = value;
  }

  /** Makes room for an entry. A rollback may have left old numbers in it. */
  reserve(id: number): void {
    if (id >= this.end) this.end = id + 1;
    if (id * this.width < this.floats.length) return;
    this.floats = grown(this.floats, roomFor(id + 4) * this.width);
    this.ints = new Int32Array(this.floats.buffer);
  }

  save(saved: SavedState): void {
    saved.fields(this, 'end');
    saved.numbers(this, 'ints', Math.min(2 * this.end * this.width, this.ints.length));
  }
}
