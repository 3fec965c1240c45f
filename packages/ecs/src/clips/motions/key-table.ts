/**
 * Keys at given times, in one flat table that all plays of a clip share. A row keeps only the table's address, and
 * looks its key up in every step: with many keys a second, it would seldom still be at the last one.
 */

import { rowAt } from '../../kernel/kernel.js';
import { FIRST_KEY, KEYS_PER_MS, LAST_KEY, PASS } from '../../kernel/key-layout.js';
import { keysBinary } from '../../kernel/keys-binary.js';
import { SLACK } from '../../kernel/layout.js';
import type { Span } from '../../storage/rows/motion.js';

/** `times` are in order, and `end` is when the last key gives way. */
export function createKeyTable(times: readonly number[], end: number, keySize: number): Float64Array {
  const table = new Float64Array(FIRST_KEY + (times.length + 1) * keySize);
  const stretches = times.length - +(end === times[times.length - 1]);
  table[PASS] = end;
  table[LAST_KEY] = times.length - 1;
  table[KEYS_PER_MS] = end > times[0] ? stretches / (end - times[0]) : 0;
  for (let key = 0; key <= times.length; key++) table[FIRST_KEY + key * keySize] = times[key] ?? Infinity;
  return table;
}

/** The first cell of row `i`'s table, given the cell of row 0 that has the address. */
export const tableOf = ({ cells, stride }: Span, address: number, i: number): number =>
  cells[rowAt(address, i, stride)] | 0;

/**
 * Sets the kernel's `overall` to each row's time in its pass, nudged by `way` times the slack, and its `listed` to the last
 * key that is not after that time, or else the first. Returns 0 only if all those times lie in their passes.
 */
export function findKeys(span: Span, address: number, keySize: number, way: number): number {
  const { cells, kernel, count, stride } = span;
  const simd = kernel.extension(keysBinary);
  if (simd) return simd.findKeys(address, count, stride, keySize, way);
  const { progress, overall, listed } = kernel;
  let outside = 0;
  for (let i = 0; i < count; i++) {
    const table = tableOf(span, address, i);
    const first = table + FIRST_KEY;
    const time = progress[i] * cells[table + PASS] + way * SLACK;
    let high = cells[table + LAST_KEY] | 0;
    // Evenly spaced keys need no search.
    let low = ((time - cells[first]) * cells[table + KEYS_PER_MS]) | 0;
    if (!(low >= 0 && low <= high && cells[first + low * keySize] <= time)) low = 0;
    else if (time < cells[first + (low + 1) * keySize]) high = low;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (cells[first + middle * keySize] <= time) low = middle;
      else high = middle - 1;
    }
    if (time < 0 || time >= cells[table + PASS]) outside++;
    listed[i] = first + low * keySize;
    overall[i] = time;
  }
  return outside;
}

/** Sets a lane to one cell of each row's key. */
export function holdKeys({ cells, kernel, count }: Span, value: number, lane: number): void {
  const { listed, values } = kernel;
  const simd = kernel.extension(keysBinary);
  if (simd) simd.holdKeys(value, count, lane);
  else for (let i = 0; i < count; i++) values[lane][i] = cells[listed[i] + value];
}
