import { grown } from './int-list.js';

const KEY = 0;
const RANK = 1;
const ORDER = 2;
/** Two 32-bit integers: the item, then its stamp. */
const PAYLOAD = 3;
const ENTRY = 4;

/**
 * A binary heap of integer items, lowest `key` first, with ties settled by `rank` and then by `order`.
 * Entry 0 is spare, and holds the entry that is being placed.
 */
export class PriorityQueue {
  private entries: Float64Array = new Float64Array(2 * ENTRY);
  private ints: Int32Array = new Int32Array(this.entries.buffer);
  size = 0;

  get firstKey(): number {
    return this.entries[ENTRY + KEY];
  }

  get firstRank(): number {
    return this.entries[ENTRY + RANK];
  }

  get firstStamp(): number {
    return this.ints[2 * (ENTRY + PAYLOAD) + 1];
  }

  /**
   * `stamp` must be from 0 up to 2³⁰. The method is kept tiny so that V8 inlines it, and allocates for none of the
   * numbers.
   */
  push(key: number, rank: number, order: number, item: number, stamp: number): void {
    const { entries, ints } = this;
    entries[KEY] = key;
    entries[RANK] = rank;
    entries[ORDER] = order;
    ints[2 * PAYLOAD] = item;
    ints[2 * PAYLOAD + 1] = stamp;
    this.append();
  }

  /** Removes the first entry and returns its item. */
  pop(): number {
    const item = this.ints[2 * (ENTRY + PAYLOAD)];
    this.copy(this.size--, 0);
    // The last entry nearly always belongs at the bottom, so the hole sinks all the way before that rises from there.
    let hole = 1;
    for (let child = 2; child <= this.size; child = 2 * hole) {
      if (child < this.size && this.isBefore(child + 1, child)) child++;
      this.copy(child, hole);
      hole = child;
    }
    this.raise(hole);
    return item;
  }

  private append(): void {
    if (++this.size * ENTRY === this.entries.length) {
      this.entries = grown(this.entries, 2 * this.entries.length);
      this.ints = new Int32Array(this.entries.buffer);
    }
    this.raise(this.size);
  }

  private raise(from: number): void {
    let hole = from;
    for (; hole > 1 && this.isBefore(0, hole >> 1); hole >>= 1) this.copy(hole >> 1, hole);
    this.copy(0, hole);
  }

  private isBefore(first: number, second: number): boolean {
    const { entries } = this;
    const a = first * ENTRY;
    const b = second * ENTRY;
    if (entries[a + KEY] !== entries[b + KEY]) return entries[a + KEY] < entries[b + KEY];
    if (entries[a + RANK] !== entries[b + RANK]) return entries[a + RANK] < entries[b + RANK];
    return entries[a + ORDER] < entries[b + ORDER];
  }

  private copy(source: number, target: number): void {
    const { entries } = this;
    const from = source * ENTRY;
    const to = target * ENTRY;
    entries[to + KEY] = entries[from + KEY];
    entries[to + RANK] = entries[from + RANK];
    entries[to + ORDER] = entries[from + ORDER];
    entries[to + PAYLOAD] = entries[from + PAYLOAD];
  }
}
