import { createTag } from '../host/connect.js';
import { EntityWatch, type WatchListener } from '../host/entity-watch.js';
import type { Host } from '../host/host.js';
import { IntList } from '../support/int-list.js';
import { SparseInts } from '../support/sparse-ints.js';
import type { Slots } from './slots.js';

/**
 * The bitECS component on every entity that has an animation. Query it as you
 * like. Removing it cancels the entity's animations; adding it does nothing.
 */
export const Tween: object = /* @__PURE__ */ createTag();

const UNTAGGED = 0;
const TAGGED_BUT_IDLE = -1;

/** Which entities have which slots, and so the `Tween` tag. */
export class Roster {
  readonly watch: EntityWatch;
  /** By entity index: the first slot of its list, or one of the two marks above. */
  private first = new SparseInts();
  /** By entity index: how often it was lost. Two holders of one id differ in this. */
  private readonly losses = new SparseInts();
  private resets = 0;
  private readonly idle = new IntList();

  constructor(
    private readonly host: Host,
    private readonly slots: Slots,
    listener: WatchListener,
  ) {
    this.watch = new EntityWatch(host, Tween, listener);
  }

  /** The first of the entity's slots, or 0. */
  firstOf(eid: number): number {
    const slot = Math.max(this.first.get(this.host.indexOf(eid)), 0);
    return this.slots.entity[slot] === eid ? slot : 0;
  }

  isTagged(eid: number): boolean {
    return this.firstOf(eid) !== 0 || this.first.get(this.host.indexOf(eid)) === TAGGED_BUT_IDLE;
  }

  /** Visits the entities that have no slot, and are yet to lose their tag. */
  forEachIdle(visit: (eid: number) => void): void {
    const { items, length } = this.idle;
    for (let i = 0; i < length; i++) if (this.isTagged(items[i])) visit(items[i]);
  }

  incarnationOf(eid: number): number {
    return this.resets + (this.host.components() ? this.losses.get(this.host.indexOf(eid)) : 0);
  }

  /** Returns true if the entity now needs `watch.add`. That can run the game's observers, so it is left for last. */
  join(slot: number): boolean {
    const { entity, next, previous } = this.slots;
    const index = this.host.indexOf(entity[slot]);
    const first = this.first.get(index);
    next[slot] = Math.max(first, 0);
    // The first slot points back at its entity's index, so that leaving needs no host. The world may be gone by then.
    previous[slot] = ~index;
    if (first > 0) previous[first] = slot;
    this.first.set(index, slot);
    return first === UNTAGGED;
  }

  leave(slot: number): void {
    const { entity, next, previous } = this.slots;
    const before = previous[slot];
    const after = next[slot];
    if (after > 0) previous[after] = before;
    if (before > 0) next[before] = after;
    else this.first.set(~before, after || TAGGED_BUT_IDLE);
    if (before < 0 && after === 0) this.idle.push(entity[slot]);
  }

  /** Call it when a lost entity's slots have all left. */
  forget(eid: number): void {
    const index = this.host.indexOf(eid);
    if (this.first.get(index) !== TAGGED_BUT_IDLE) return;
    this.first.set(index, UNTAGGED);
    this.losses.set(index, this.losses.get(index) + 1);
  }

  /** Call it when the world is lost and all slots have left. */
  forgetAll(): void {
    this.first = new SparseInts();
    this.idle.length = 0;
    this.resets++;
  }

  /**
   * Takes the tag off one entity that has nothing left, and returns false when there is none.
   * It waits until the callbacks have run, since so many of them start the entity's next tween.
   */
  untagOne(): boolean {
    while (this.watch.sync() && this.idle.length > 0) {
      const eid = this.idle.pop();
      const index = this.host.indexOf(eid);
      if (this.first.get(index) !== TAGGED_BUT_IDLE || !this.host.exists(eid)) continue;
      this.first.set(index, UNTAGGED);
      this.watch.remove(eid);
      return true;
    }
    return false;
  }
}
