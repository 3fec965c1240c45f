/**
 * Keys at given times, in one flat table that all plays of a clip share. A row keeps only the table's address, and
 * looks its key up in every step: with many keys a second, it would seldom still be at the last one.
 */
import { rowAt } from '../kernel/kernel.js';
import { CHUNK_ROWS } from '../kernel/layout.js';
import type { Span } from '../rows/motion.js';

// The table's head.
/** The length of one pass. */
export const PASS = 0;
const LAST_KEY = 1;
const KEYS_PER_MS = 2;
/** Cells from one key to the next. A key is its time, and then what its motion keeps. */
export const KEY_SIZE = 3;
/** The motion's own cells. */
export const OWN = 4;
export const FIRST_KEY = 8;

/** `times` are in order, and `end` is when the last key gives way. After it comes one that is never reached. */
export function createKeyTable(times: readonly number[], end: number, keySize: number, pass: number): Float64Array {
  const table = new Float64Array(FIRST_KEY + times.length * keySize + 1);
  const stretches = times.length - +(end === times[times.length - 1]);
  table[PASS] = pass;
  table[LAST_KEY] = times.length - 1;
  table[KEYS_PER_MS] = end > times[0] ? stretches / (end - times[0]) : 0;
  table[KEY_SIZE] = keySize;
  for (const [key, time] of times.entries()) table[FIRST_KEY + key * keySize] = time;
  table[table.length - 1] = Infinity;
  return table;
}

/** By row of a span: the first cell of its table, the time to look up, and the first cell of the key that was found. */
export const tables: Int32Array = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
export const keyTimes: Float64Array = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
export const keys: Int32Array = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);

/** Sets `tables` from a cell of each row, and `keyTimes` to the time in the pass, plus `slack`. */
export function readTimes({ cells, kernel, count, stride }: Span, address: number, slack: number): void {
  const { progress } = kernel;
  for (let i = 0; i < count; i++) {
    const table = cells[rowAt(address, i, stride)] | 0;
    tables[i] = table;
    keyTimes[i] = progress[i] * cells[table + PASS] + slack;
  }
}

/** Finds each row's last key that is not after its time, or else its first. Evenly spaced keys need no search. */
export function findKeys({ cells, count }: Span): void {
  for (let i = 0; i < count; i++) {
    const table = tables[i];
    const first = table + FIRST_KEY;
    const size = cells[table + KEY_SIZE] | 0;
    const time = keyTimes[i];
    let high = cells[table + LAST_KEY] | 0;
    let low = Math.max(Math.min(((time - cells[first]) * cells[table + KEYS_PER_MS]) | 0, high), 0);
    if (cells[first + low * size] > time) {
      high = low;
      low = 0;
    } else if (cells[first + (low + 1) * size] > time) high = low;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (cells[first + middle * size] <= time) low = middle;
      else high = middle - 1;
    }
    keys[i] = first + low * size;
  }
}
