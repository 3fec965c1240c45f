import { findChange, gather, scatter } from '../bind/targets/access.js';
import type { Column } from '../bind/targets/column.js';
import type { ErrorSink } from '../support/errors.js';
import { grown, roomFor } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import { SparseInts } from '../support/sparse-ints.js';

// The state of an entry, beside what every step needs.
/** What finished rows have added. It joins the base once no tween would write over it. */
export const SETTLED = 0;
/** How many rows add here, how many of those are shakes or punches, and how many rows mix. */
export const ADDERS = 1;
export const SHAKES = 2;
export const MIXERS = 3;
export const STATE = 4;

/** A value that is a whole number of parts in this many is taken to be the game's. A shake's values are finer. */
const COARSEST_NOISE = 1024;

const orZero = (value: number): number => (Number.isFinite(value) ? value : 0);

const oneIndex = /* @__PURE__ */ new Int32Array(1);
const oneValue = /* @__PURE__ */ new Float64Array(1);

/**
 * The overlays on one column: its shakes, additive tracks and flashes. It has an entry for each entity that has any.
 */
export class Stack {
  count = 0;
  /** All the arrays are by entry. This one has the entity's index. */
  indices: Int32Array = new Int32Array(2);
  /** The value under the overlays. It is remembered, so taking them off gives it back exactly. */
  bases: Float64Array = new Float64Array(2);
  /** The offsets of the rows that add here. */
  sums: Float64Array = new Float64Array(2);
  /** What the column held when it was last looked at. A difference is the game's doing. */
  shown: Float64Array = new Float64Array(2);
  /** A value on its way into or out of the column. */
  values: Float64Array = new Float64Array(2);
  state: Float64Array = new Float64Array(2 * STATE);
  /** By entity index: one more than its entry, or 0. */
  readonly entries: SparseInts = new SparseInts();
  /** Whether the step that is under way has written any tween to the column. */
  hasNewBases = false;

  constructor(readonly column: Column) {}

  /** The entity's entry, or −1. */
  find(index: number): number {
    return this.entries.get(index) - 1;
  }

  /** The entry for a row's index in one of the columns that lead here. */
  entryOf(column: Column | undefined, index: number): number {
    return this.find((column as Column).placeOf(index));
  }

  add(index: number): void {
    const entry = this.count++;
    if (entry === this.indices.length) this.grow(roomFor(entry));
    this.entries.set(index, entry + 1);
    this.indices[entry] = index;
    this.sums[entry] = 0;
    for (let i = 0; i < STATE; i++) this.state[entry * STATE + i] = 0;
    this.rebase(entry);
  }

  /** Makes what finished rows have added part of the base, and drops the entry if nothing is left on it. */
  settle(entry: number): void {
    const { state, indices, bases, sums, shown } = this;
    const at = entry * STATE;
    if (state[at + SETTLED] !== 0) bases[entry] += state[at + SETTLED];
    state[at + SETTLED] = 0;
    if (state[at + ADDERS] + state[at + MIXERS] > 0) return;
    const last = --this.count;
    this.entries.set(indices[last], entry + 1);
    this.entries.set(indices[entry], 0);
    indices[entry] = indices[last];
    bases[entry] = bases[last];
    sums[entry] = sums[last];
    shown[entry] = shown[last];
    for (let i = 0; i < STATE; i++) state[at + i] = state[last * STATE + i];
  }

  /** Takes in what the game has written since the last look. With the overlays lifted, that is simply the new base. */
  notice(entry: number, isLifted: boolean): void {
    const { state, bases } = this;
    const at = entry * STATE;
    const before = orZero(this.shown[entry]);
    this.read(entry);
    const now = orZero(this.shown[entry]);
    if (now === before) return;
    // A column does not tell `x += 1` from `x = 11`, so a change counts as a move. But during a shake,
    // no move would land on the very value underneath, or turn a fine fraction into a whole number.
    const looksAssigned = !Number.isInteger(before * COARSEST_NOISE) && (now === bases[entry] || Number.isInteger(now));
    if (isLifted || state[at + MIXERS] > 0) bases[entry] = now - state[at + SETTLED];
    else if (state[at + SHAKES] > 0 && looksAssigned) bases[entry] = now;
    else bases[entry] += now - before;
  }

  noticeAll(isLifted: boolean): void {
    const { column, indices, shown, count } = this;
    for (let entry = 0; entry < count; entry++) {
      entry = findChange(column, indices, shown, entry, count);
      if (entry < count) this.notice(entry, isLifted);
    }
  }

  /** Takes what the column holds as the entry's base. */
  rebase(entry: number): void {
    this.read(entry);
    this.bases[entry] = orZero(this.shown[entry]);
  }

  /** Rows that were started together have their entries in the same order, which saves looking each one up. */
  addOffsets(indices: Int32Array, offsets: Float64Array, count: number): void {
    const { sums, indices: own } = this;
    for (let i = 0; i < count;) {
      const shift = this.find(indices[i]) - i;
      const end = Math.min(count, this.count - shift);
      do sums[i + shift] += offsets[i];
      while (++i < end && own[i + shift] === indices[i]);
    }
  }

  /** Sets some `values` to the bases with their offsets. */
  addUp(first: number, end: number, isLifted: boolean): void {
    const { state, values, bases, sums, shown } = this;
    for (let entry = first; entry < end; entry++) {
      const offset = state[entry * STATE + SETTLED] + (isLifted ? 0 : sums[entry]);
      // Taking away nothing leaves −0 as it is, where adding nothing would not.
      const sum = bases[entry] - (0 - offset);
      values[entry] = Number.isNaN(sum) ? orZero(shown[entry]) : sum;
    }
  }

  /** Puts one of `values` in the column, and notes how that has rounded it. */
  write(entry: number, errors: ErrorSink): void {
    oneIndex[0] = this.indices[entry];
    oneValue[0] = this.values[entry];
    scatter(this.column, oneIndex, oneValue, 1, errors);
    this.read(entry);
  }

  writeAll(errors: ErrorSink): void {
    scatter(this.column, this.indices, this.values, this.count, errors);
    gather(this.column, this.indices, this.shown, this.count);
  }

  save(saved: SavedState): void {
    saved.fields(this, 'count');
    for (const key of ['indices', 'bases', 'sums', 'shown'] as const) saved.numbers(this, key, this.count);
    saved.numbers(this, 'state', this.count * STATE);
    this.entries.save(saved);
  }

  private read(entry: number): void {
    oneIndex[0] = this.indices[entry];
    gather(this.column, oneIndex, oneValue, 1);
    this.shown[entry] = oneValue[0];
  }

  private grow(length: number): void {
    this.indices = grown(this.indices, length);
    this.bases = grown(this.bases, length);
    this.sums = grown(this.sums, length);
    this.shown = grown(this.shown, length);
    this.values = grown(this.values, length);
    this.state = grown(this.state, length * STATE);
  }
}
