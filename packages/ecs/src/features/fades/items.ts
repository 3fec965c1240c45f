import { grown, IntList } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { EntityList } from './entity-list.js';
import { entityOf, type Item } from './objects.js';

// An item's flags.
/** What it shows is not the group's to say alone: other groups have it too, or it has an opacity of its own. */
export const SHARED = 1;
export const LEAVING = 2;
/** The group's fade is not over until this item's is. */
export const STAGGERED = 4;
/** It is in step with the group's own fade, and so needs none of its own. */
export const FOLLOWS = 8;
/** Its groups do not all write the same columns. */
export const SPLIT = 16;
/** It is an object, and so is written by itself. */
export const OBJECT = 32;

/** A group's items. Each keeps one place, from 1, for as long as it is in the group. */
export class Items {
  /** In the order in which they were added. */
  readonly places: Map<Item, number> = new Map();
  /** By place, the items that are objects. */
  readonly objects: Map<number, object> = new Map();
  eids: Int32Array = new Int32Array(4);
  /** Each item's place in the order of adding. */
  serials: Float64Array = new Float64Array(4);
  flags: Uint8Array = new Uint8Array(4);
  /** One more than the highest place ever used. */
  end = 1;
  addedCount = 0;
  sharedCount = 0;
  areFollowersStale = false;

  private readonly freePlaces = new IntList();
  private readonly followerList: EntityList = new EntityList();

  add(item: Item): number {
    if (this.end === this.flags.length) {
      this.eids = grown(this.eids, 2 * this.end);
      this.serials = grown(this.serials, 2 * this.end);
      this.flags = grown(this.flags, 2 * this.end);
    }
    const place = this.freePlaces.length > 0 ? this.freePlaces.pop() : this.end++;
    this.places.set(item, place);
    this.eids[place] = entityOf(item);
    this.flags[place] = typeof item === 'number' ? 0 : OBJECT;
    if (typeof item !== 'number') this.objects.set(place, item);
    this.serials[place] = this.addedCount++;
    return place;
  }

  remove(place: number): void {
    this.places.delete(this.at(place));
    this.objects.delete(place);
    this.set(place, ~0, false);
    this.freePlaces.push(place);
  }

  at(place: number): Item {
    return this.has(place, OBJECT) ? (this.objects.get(place) as object) : this.eids[place];
  }

  has(place: number, flag: number): boolean {
    return (this.flags[place] & flag) !== 0;
  }

  set(place: number, flag: number, isOn: boolean): void {
    const flags = isOn ? this.flags[place] | flag : this.flags[place] & ~flag;
    if ((flags ^ this.flags[place]) & (FOLLOWS | SHARED)) this.areFollowersStale = true;
    this.sharedCount += (flags & SHARED) - (this.flags[place] & SHARED);
    this.flags[place] = flags;
  }

  /** The items that go by the group's own fade, and by nothing else. */
  followers(): EntityList {
    const { flags, eids, followerList } = this;
    if (!this.areFollowersStale) return followerList;
    this.areFollowersStale = false;
    followerList.clear();
    for (let place = 1; place < this.end; place++)
      if ((flags[place] & (FOLLOWS | SHARED)) === FOLLOWS) followerList.add(eids[place]);
    followerList.finish();
    return followerList;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'end', 'addedCount', 'sharedCount', 'areFollowersStale');
    saved.contents(this.places, this.objects, this.freePlaces, this.followerList.runs, this.followerList.loose);
    for (const key of ['eids', 'serials', 'flags'] as const) saved.numbers(this, key, this.end);
  }
}
