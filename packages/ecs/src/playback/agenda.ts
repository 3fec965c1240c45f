import { grown } from '../support/int-list.js';

const LATENESS = 0;
const SERIAL = 1;
const ORDER = 2;
const SLOT = 3;
const ENTRY = 4;

/**
 * Boundaries that a step has passed, earliest first. Taking them in the order in
 * which they happened is what makes one long step equal to many short ones.
 *
 * It is a binary heap. Entry 0 is spare, and holds the entry that is being placed.
 */
export class Agenda {
  private entries: Float64Array = new Float64Array(4 * ENTRY);
  private size = 0;
  /** The lateness of the entry that was taken last. */
  takenLateness = NaN;

  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** `lateness` is how long before the end of the step it happened. Ties go by `serial`, then by `order`. */
  post(slot: number, lateness: number, serial: number, order: number): void {
    if (++this.size * ENTRY === this.entries.length) this.entries = grown(this.entries, 2 * this.entries.length);
    const { entries } = this;
    entries[LATENESS] = lateness;
    entries[SERIAL] = serial;
    entries[ORDER] = order;
    entries[SLOT] = slot;
    let hole = this.size;
    for (; hole > 1 && this.isBefore(0, hole >> 1); hole >>= 1) this.copy(hole >> 1, hole);
    this.copy(0, hole);
  }

  /** Removes the earliest entry and returns its slot. */
  take(): number {
    const slot = this.entries[ENTRY + SLOT] | 0;
    this.takenLateness = this.entries[ENTRY + LATENESS];
    this.copy(this.size--, 0);
    let hole = 1;
    for (let child = 2; child <= this.size; child = 2 * hole) {
      if (child < this.size && this.isBefore(child + 1, child)) child++;
      if (!this.isBefore(child, 0)) break;
      this.copy(child, hole);
      hole = child;
    }
    this.copy(0, hole);
    return slot;
  }

  private isBefore(first: number, second: number): boolean {
    const { entries } = this;
    const a = first * ENTRY;
    const b = second * ENTRY;
    if (entries[a + LATENESS] !== entries[b + LATENESS]) return entries[a + LATENESS] > entries[b + LATENESS];
    if (entries[a + SERIAL] !== entries[b + SERIAL]) return entries[a + SERIAL] < entries[b + SERIAL];
    return entries[a + ORDER] < entries[b + ORDER];
  }

  private copy(source: number, target: number): void {
    const { entries } = this;
    const from = source * ENTRY;
    const to = target * ENTRY;
    entries[to + LATENESS] = entries[from + LATENESS];
    entries[to + SERIAL] = entries[from + SERIAL];
    entries[to + ORDER] = entries[from + ORDER];
    entries[to + SLOT] = entries[from + SLOT];
  }
}
