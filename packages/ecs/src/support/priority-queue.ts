import { grown } from './int-list.js';

const KEY = 0;
const RANK = 1;
const ORDER = 2;
/** Two 32-bit integers: the item, then its stamp. */
const PAYLOAD = 3;
const ENTRY = 4;

function copy(entries: Float64Array, from: number, to: number): void {
  entries[to + KEY] = entries[from + KEY];
  entries[to + RANK] = entries[from + RANK];
  entries[to + ORDER] = entries[from + ORDER];
  entries[to + PAYLOAD] = entries[from + PAYLOAD];
}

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
    this.raise(++this.size);
  }

  /** Removes the first entry and returns its item. */
  pop(): number {
    const { entries } = this;
    const item = this.ints[2 * (ENTRY + PAYLOAD)];
    const last = ENTRY * this.size--;
    copy(entries, last, 0);
    // The last entry nearly always belongs at the bottom, so the hole sinks all the way before that rises from there.
    let hole = ENTRY;
    for (let child = 2 * hole; child < last; child = 2 * hole) {
      const next = child + ENTRY;
      if (
        next < last &&
        (entries[next] - entries[child] ||
          entries[next + RANK] - entries[child + RANK] ||
          entries[next + ORDER] - entries[child + ORDER]) < 0
      )
        child = next;
      copy(entries, child, hole);
      hole = child;
    }
    this.raise(hole / ENTRY);
    return item;
  }

  private grow(): void {
    this.entries = grown(this.entries, 2 * this.entries.length);
    this.ints = new Int32Array(this.entries.buffer);
  }

  /** Puts the spare entry in the hole at this place, or above it. */
  private raise(place: number): void {
    if (place * ENTRY === this.entries.length) this.grow();
    const { entries } = this;
    let hole = place;
    for (; hole > 1; hole >>= 1) {
      const parent = ENTRY * (hole >> 1);
      // Two infinite keys give NaN, and so count as equal.
      if (
        !(
          (entries[KEY] - entries[parent] ||
            entries[RANK] - entries[parent + RANK] ||
            entries[ORDER] - entries[parent + ORDER]) < 0
        )
      )
        break;
      copy(entries, parent, ENTRY * hole);
    }
    copy(entries, 0, ENTRY * hole);
  }
}
