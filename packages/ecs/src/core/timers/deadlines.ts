import { grown, roomFor } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

/**
 * A list of timers, each a due time, a record's id and that record's stamp. Running through it is cheaper than keeping
 * it sorted.
 */
export class Deadlines {
  dues: Float64Array = new Float64Array(2);
  /** For each timer, its id and then its stamp. */
  idsAndStamps: Int32Array = new Int32Array(4);
  length = 0;
  /** No timer is due before this. */
  earliest = Infinity;

  push(due: number, id: number, stamp: number): void {
    const i = this.length++;
    if (i === this.dues.length) this.grow();
    this.dues[i] = due;
    this.idsAndStamps[2 * i] = id;
    this.idsAndStamps[2 * i + 1] = stamp;
    if (due < this.earliest) this.earliest = due;
  }

  /** Moves to `target` the timers that are due by `limit`. */
  moveDue(target: Deadlines, limit: number): void {
    if (this.earliest > limit) return;
    const { dues, idsAndStamps } = this;
    let earliest = Infinity;
    for (let i = this.length - 1; i >= 0; i--) {
      if (dues[i] <= limit) {
        target.push(dues[i], idsAndStamps[2 * i], idsAndStamps[2 * i + 1]);
        this.remove(i);
      } else if (dues[i] < earliest) earliest = dues[i];
    }
    this.earliest = earliest;
  }

  /** The last timer takes its place. */
  remove(i: number): void {
    const last = --this.length;
    this.dues[i] = this.dues[last];
    this.idsAndStamps[2 * i] = this.idsAndStamps[2 * last];
    this.idsAndStamps[2 * i + 1] = this.idsAndStamps[2 * last + 1];
  }

  setBack(ms: number): void {
    this.earliest -= ms;
    for (let i = 0; i < this.length; i++) this.dues[i] -= ms;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'length', 'earliest');
    saved.numbers(this, 'dues', this.length);
    saved.numbers(this, 'idsAndStamps', 2 * this.length);
  }

  private grow(): void {
    this.dues = grown(this.dues, roomFor(this.length));
    this.idsAndStamps = grown(this.idsAndStamps, 2 * this.dues.length);
  }
}
