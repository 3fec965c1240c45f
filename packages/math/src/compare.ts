/** Element-by-element comparisons, shared by every type. */
import type { ReadonlyNumbers } from './types.js';

const TOLERANCE = 1e-5;

export function areSame(a: ReadonlyNumbers, b: ReadonlyNumbers, size: number): boolean {
  for (let i = 0; i < size; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function areNear(a: ReadonlyNumbers, b: ReadonlyNumbers, size: number): boolean {
  for (let i = 0; i < size; i++) {
    const gap = Math.abs(a[i] - b[i]);
    if (a[i] !== b[i] && !(gap < Infinity && gap <= TOLERANCE * Math.max(1, Math.abs(a[i]), Math.abs(b[i]))))
      return false;
  }
  return true;
}
