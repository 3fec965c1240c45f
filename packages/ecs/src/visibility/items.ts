import { grown, IntList } from '../support/int-list.js';

// An item's flags.
/** Other groups have it too. */
export const SHARED = 1;
export const LEAVING = 2;
/** The group's fade is not over until this item's is. */
export const STAGGERED = 4;
/** It is in step with the group's own fade, and so needs none of its own. */
export const FOLLOWS = 8;

/** A group's items. Each keeps one place, from 1, for as long as it is in the group. */
export class Items {
  /** By entity, in the order in which they were added. */
  readonly places: Map<number, number> = new Map();
  eids: Int32Array = new Int32Array(4);
  entityIndices: Int32Array = new Int32Array(4);
  flags: Uint8Array = new Uint8Array(4);
  /** One more than the highest place ever used. */
  end = 1;

  private readonly freePlaces = new IntList();
  private readonly runs = new IntList();
  private areRunsStale = false;

  add(eid: number, index: number): number {
    if (this.end === this.flags.length) {
      this.eids = grown(this.eids, 2 * this.end);
      this.entityIndices = grown(this.entityIndices, 2 * this.end);
      this.flags = grown(this.flags, 2 * this.end);
    }
    const place = this.freePlaces.length > 0 ? this.freePlaces.pop() : this.end++;
    this.places.set(eid, place);
    this.eids[place] = eid;
    this.entityIndices[place] = index;
    return place;
  }

  remove(place: number): void {
    this.set(place, ~0, false);
    this.places.delete(this.eids[place]);
    this.freePlaces.push(place);
  }

  has(place: number, flag: number): boolean {
    return (this.flags[place] & flag) !== 0;
  }

  set(place: number, flag: number, isOn: boolean): void {
    const flags = isOn ? this.flags[place] | flag : this.flags[place] & ~flag;
    if ((flags ^ this.flags[place]) & FOLLOWS) this.areRunsStale = true;
    this.flags[place] = flags;
  }

  /** The followers, as runs of neighbouring entity indices: each a first index, and the one after its last. */
  followerRuns(): IntList {
    const { runs, flags, entityIndices } = this;
    if (!this.areRunsStale) return runs;
    this.areRunsStale = false;
    runs.length = 0;
    for (let place = 1; place < this.end; place++) {
      if (!(flags[place] & FOLLOWS)) continue;
      if (runs.length > 0 && runs.items[runs.length - 1] === entityIndices[place]) runs.length--;
      else runs.push(entityIndices[place]);
      runs.push(entityIndices[place] + 1);
    }
    return runs;
  }
}
