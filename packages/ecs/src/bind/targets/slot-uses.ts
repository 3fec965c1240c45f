import { grown } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

// A use's integers.
const REFERENCE = 0;
const NEXT = 1;
const PREVIOUS = 2;
const WIDTH = 3;

/**
 * For each slot of `Objects`, a list of its uses, so that an object's animations are found without a look at all others.
 * A use is known by the place among the references' integers that holds the slot. 0 is none.
 */
export class SlotUses {
  /** By slot. */
  readonly first: number[] = [];
  ints: Int32Array = new Int32Array(0);

  /** Makes room for the uses below `end`. */
  reserve(end: number): void {
    this.ints = grown(this.ints, WIDTH * end);
  }

  /** Lists a reference's uses, which are those of `slots` from `first` up to `end`. */
  addAll(slots: Int32Array, reference: number, first: number, end: number): void {
    const { ints } = this;
    for (let use = first; use < end; use++) {
      const next = this.first[slots[use]];
      ints[WIDTH * use + REFERENCE] = reference;
      ints[WIDTH * use + NEXT] = next;
      ints[WIDTH * use + PREVIOUS] = 0;
      ints[WIDTH * next + PREVIOUS] = use;
      this.first[slots[use]] = use;
    }
  }

  /** `onUnused` is given each slot that has lost its last use. */
  removeAll(slots: Int32Array, first: number, end: number, onUnused: (slot: number) => void): void {
    const { ints } = this;
    for (let use = first; use < end; use++) {
      const next = ints[WIDTH * use + NEXT];
      const previous = ints[WIDTH * use + PREVIOUS];
      ints[WIDTH * next + PREVIOUS] = previous;
      if (previous !== 0) ints[WIDTH * previous + NEXT] = next;
      else if (next !== 0) this.first[slots[use]] = next;
      else onUnused(slots[use]);
    }
  }

  *of(slot: number | undefined): Generator<[reference: number, use: number]> {
    for (let use = slot === undefined ? 0 : this.first[slot]; use !== 0; use = this.ints[WIDTH * use + NEXT])
      yield [this.ints[WIDTH * use + REFERENCE], use];
  }

  save(saved: SavedState, end: number): void {
    saved.contents(this.first);
    saved.numbers(this, 'ints', WIDTH * end);
  }
}
