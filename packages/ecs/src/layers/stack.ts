import { grown, roomFor } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import { SparseInts, saveSparseInts } from '../support/sparse-ints.js';
import { type ErrorSink, gather, scatter } from '../targets/access.js';
import type { Column } from '../targets/column.js';

// The state of an entry.

/** The value under the layers. It is remembered, so taking them off gives it back exactly. */
export const BASE = 0;
/** What the column held when it was last looked at. A difference is the game's doing. */
const SHOWN = 1;
/** The offsets of the rows that add here. */
export const SUM = 2;
/** What finished rows have added. It joins the base once no tween would write over it. */
export const SETTLED = 3;
/** How many rows add here, how many of those are shakes or punches, and how many rows mix. */
export const ADDERS = 4;
export const SHAKES = 5;
export const MIXERS = 6;
export const STATE = 7;

/** A shake leaves finer fractions than this. */
const COARSEST_NOISE = 1024;

const oneIndex = /* @__PURE__ */ new Int32Array(1);
const oneValue = /* @__PURE__ */ new Float64Array(1);

/**
 * The layers on one column. It has an entry for each entity that has any, and the entries are dense.
 * The methods that take `first` and `end` work on one entry or on all.
 */
export class Stack {
  count = 0;
  /** By entry: the entity's index. */
  indices: Int32Array = new Int32Array(2);
  state: Float64Array = new Float64Array(2 * STATE);
  /** By entry: a value on its way into or out of the column. */
  values: Float64Array = new Float64Array(2);
  /** By entity index: one more than its entry, or 0. */
  readonly entries: SparseInts = new SparseInts();

  constructor(readonly column: Column) {}

  /** The entity's entry, or −1. */
  find(index: number): number {
    return this.entries.get(index) - 1;
  }

  add(index: number): number {
    const entry = this.count++;
    if (entry === this.indices.length) {
      this.indices = grown(this.indices, roomFor(entry));
      this.values = grown(this.values, roomFor(entry));
      this.state = grown(this.state, roomFor(entry) * STATE);
    }
    this.entries.set(index, entry + 1);
    this.indices[entry] = index;
    this.state.fill(0, entry * STATE, (entry + 1) * STATE);
    this.rebase(entry);
    return entry;
  }

  /** Makes what finished rows have added part of the base, and drops the entry if nothing is left on it. */
  settle(entry: number): void {
    const { state, indices } = this;
    const at = entry * STATE;
    if (state[at + SETTLED] !== 0) state[at + BASE] += state[at + SETTLED];
    state[at + SETTLED] = 0;
    if (state[at + ADDERS] + state[at + MIXERS] > 0) return;
    const last = --this.count;
    this.entries.set(indices[last], entry + 1);
    this.entries.set(indices[entry], 0);
    indices[entry] = indices[last];
    state.copyWithin(at, last * STATE, (last + 1) * STATE);
  }

  /** Sets `values` to what the column holds. Anything that is not a finite number counts as 0. */
  read(first: number, end: number): void {
    const { values } = this;
    if (end - first === 1) {
      oneIndex[0] = this.indices[first];
      gather(this.column, oneIndex, oneValue, 1);
      values[first] = oneValue[0];
    } else gather(this.column, this.indices, values, end);
    for (let entry = first; entry < end; entry++) if (!Number.isFinite(values[entry])) values[entry] = 0;
  }

  /** Takes in what the game has written since the last look. With the layers lifted, that is simply the new base. */
  notice(first: number, end: number, isLifted: boolean): void {
    this.read(first, end);
    const { state, values } = this;
    for (let entry = first, at = first * STATE; entry < end; entry++, at += STATE) {
      const now = values[entry];
      const shown = state[at + SHOWN];
      if (now === shown) continue;
      // A column does not tell `x += 1` from `x = 11`, so a change counts as a move. But during a shake,
      // no move would land on the very value underneath, or turn a fine fraction into a whole number.
      const looksAssigned =
        !Number.isInteger(shown * COARSEST_NOISE) && (now === state[at + BASE] || Number.isInteger(now));
      if (isLifted || state[at + MIXERS] > 0) state[at + BASE] = now - state[at + SETTLED];
      else if (state[at + SHAKES] > 0 && looksAssigned) state[at + BASE] = now;
      else state[at + BASE] += now - shown;
      state[at + SHOWN] = now;
    }
  }

  /** Takes what the column holds as the entry's base. */
  rebase(entry: number): void {
    this.read(entry, entry + 1);
    this.state[entry * STATE + BASE] = this.state[entry * STATE + SHOWN] = this.values[entry];
  }

  addOffsets(indices: Int32Array, offsets: Float64Array, count: number): void {
    const { state } = this;
    for (let i = 0; i < count; i++) state[this.find(indices[i]) * STATE + SUM] += offsets[i];
  }

  /** Sets `values` to the bases with their offsets. */
  addUp(first: number, end: number, isLifted: boolean): void {
    const { state, values } = this;
    for (let entry = first, at = first * STATE; entry < end; entry++, at += STATE) {
      const offset = state[at + SETTLED] + (isLifted ? 0 : state[at + SUM]);
      const sum = state[at + BASE] + offset;
      values[entry] = Number.isNaN(sum) ? state[at + SHOWN] : offset === 0 ? state[at + BASE] : sum;
    }
  }

  /** Puts `values` in the column, and notes how it has rounded them. */
  write(first: number, end: number, errors: ErrorSink): void {
    const { state, values } = this;
    if (end - first === 1) {
      oneIndex[0] = this.indices[first];
      oneValue[0] = values[first];
      scatter(this.column, oneIndex, oneValue, 1, errors);
    } else scatter(this.column, this.indices, values, end, errors);
    this.read(first, end);
    for (let entry = first; entry < end; entry++) state[entry * STATE + SHOWN] = values[entry];
  }
}

export function saveStack(stack: Stack, saved: SavedState): void {
  saved.fields(stack, 'count');
  saved.numbers(stack, 'indices', stack.count);
  saved.numbers(stack, 'state', stack.count * STATE);
  saveSparseInts(stack.entries, saved);
}
