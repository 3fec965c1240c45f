import type { Curve } from '../../../easing/src/internal.js';
import { Deferred } from '../support/deferred.js';
import { IntList } from '../support/int-list.js';
import { Fades } from './fades.js';
import { FOLLOWS, Items, LEAVING, SHARED, STAGGERED } from './items.js';
import type { Output } from './output.js';
import type { Layer, Stage } from './stage.js';
import type { Transitions } from './transitions.js';
import type { FadeState } from './types.js';

export interface GroupSettings {
  readonly duration: number;
  readonly curve: Curve;
  readonly stagger: number;
  readonly channel: number;
  readonly output: Output;
  readonly transitions: Transitions | undefined;
  readonly onStateChange: ((state: FadeState) => void) | undefined;
  readonly onItemStateChange: ((eid: number, state: FadeState) => void) | undefined;
  readonly onHiddenAndRemoved: ((eid: number) => void) | undefined;
}

/** The place of the group's own fade. Its items have the others. */
export const OWN = 0;
/** In place of a chosen item that has left: the others stay hidden. */
const NOBODY = -1;

/**
 * The rules of a fade group. Its callers check their input, and have the outbox open.
 *
 * Most items simply follow the group's own fade, so one value is worked out and filled in for
 * all of them. An item has a fade of its own only while it is out of step.
 */
export class Group implements Layer {
  readonly output: Output;
  readonly fades: Fades;
  readonly items: Items = new Items();
  isVisible = false;
  shallBeShown = true;
  /** The place of the only item that may show. */
  chosen: number | undefined;

  isDestroyed = false;
  /** The promises of `finished`, by place. */
  readonly waiters: Map<number, Deferred<boolean>> = new Map();

  private readonly onTheirWay = new IntList();
  private staggeredCount = 0;
  private reportedState: FadeState = 'hidden';
  /** What the last call on the whole group asked for, unless an item has been moved by itself since. */
  private lastOrder: string | undefined;

  constructor(
    private readonly stage: Stage,
    readonly settings: GroupSettings,
  ) {
    this.output = settings.output;
    this.fades = new Fades(settings.duration, settings.curve, stage.engine.outbox);
  }

  /** The fade that an item goes by. */
  fadeOf(place: number): number {
    return this.items.has(place, FOLLOWS) ? OWN : place;
  }

  state(): FadeState {
    if (this.staggeredCount === 0) return this.fades.stateOf(OWN);
    return this.fades.goalOf(OWN) ? 'fadingIn' : 'fadingOut';
  }

  add(eid: number): void {
    const { items, stage, settings } = this;
    const known = items.places.get(eid);
    if (known !== undefined) {
      if (!items.has(known, LEAVING)) return;
      items.set(known, LEAVING, false);
      this.aimItem(known, this.goalFor(known), false, 0);
      return;
    }
    settings.transitions?.add(eid);
    const place = items.add(eid, stage.engine.host.indexOf(eid));
    this.fades.reset(place, this.chosen === undefined ? OWN : undefined);
    const needsTag = stage.join(eid, this);
    settings.transitions?.scrub(eid, this.fades.progressOf(place));
    this.followIfInStep(place);
    if (needsTag) stage.watch.add(eid);
  }

  remove(eid: number): void {
    if (!this.items.places.has(eid)) return;
    this.drop(eid);
    this.stage.leave(eid, this);
  }

  drop(eid: number): void {
    const place = this.items.places.get(eid) as number;
    this.settle(place, false);
    this.items.remove(place);
    this.fades.reset(place);
    if (this.chosen === place) [this.chosen, this.lastOrder] = [NOBODY, undefined];
    this.settings.transitions?.remove(eid);
  }

  /** Applies `isVisible`, `shallBeShown` and `chosen` to the group and to every item that is not leaving. */
  aimAll(isImmediate: boolean): void {
    const { fades, items, settings } = this;
    const goal = this.isVisible && this.shallBeShown;
    // A game may well call `show` in every frame.
    const order = `${goal} ${this.chosen}`;
    if (order === this.lastOrder && !(isImmediate && fades.moving.length > 0)) return;
    this.lastOrder = order;

    const turns = goal !== fades.goalOf(OWN);
    const stagger = this.chosen === undefined && !isImmediate ? settings.stagger : 0;
    if (this.chosen !== undefined || (turns && stagger > 0))
      for (const place of items.places.values()) this.stopFollowing(place);
    if (turns) this.settle(OWN, false);
    const before = fades.stateOf(OWN);
    fades.aim(OWN, goal, isImmediate, 0);
    this.stage.moving.add(this);
    if (fades.stateOf(OWN) !== before) this.followersChanged();

    let rank = 0;
    for (const place of items.places.values()) {
      if (items.has(place, LEAVING)) continue;
      const delay = stagger * rank++;
      if (items.has(place, FOLLOWS)) continue;
      this.aimItem(place, this.goalFor(place), isImmediate, delay);
      if (!turns || stagger === 0 || !fades.isMoving(place) || items.has(place, STAGGERED)) continue;
      items.set(place, STAGGERED, true);
      this.staggeredCount++;
    }
    this.noteState();
  }

  /** Moves one item by itself. With `leaves`, it goes out of the group once it is hidden. */
  aimOne(place: number, goal: boolean, isImmediate: boolean, leaves: boolean): void {
    this.lastOrder = undefined;
    this.stopFollowing(place);
    if (goal || leaves) this.items.set(place, LEAVING, leaves);
    this.aimItem(place, goal, isImmediate, 0);
    this.noteState();
  }

  finished(place: number): Promise<boolean> {
    if (!this.fades.isMoving(this.fadeOf(place)) && !(place === OWN && this.staggeredCount > 0))
      return Promise.resolve(true);
    this.stopFollowing(place);
    const waiter = this.waiters.get(place) ?? new Deferred<boolean>();
    this.waiters.set(place, waiter);
    return waiter.promise;
  }

  halt(): void {
    this.settle(OWN, false);
    this.fades.reset(OWN);
    this.stage.moving.delete(this);
  }

  advance(deltaMs: number): boolean {
    const { fades, items, output, onTheirWay } = this;
    const wasMoving = fades.isMoving(OWN);
    fades.advance(deltaMs * this.stage.engine.rows.channels.scaleOf(this.settings.channel));
    if (fades.isMoving(OWN)) output.fill(output.opacity, items.followerRuns(), fades.opacity[OWN]);
    else if (wasMoving) this.followersChanged();

    const { moving } = fades;
    const count = moving.length;
    onTheirWay.length = 0;
    for (let i = 0; i < count; i++) {
      const place = moving.items[i];
      if (place === OWN) continue;
      if (!fades.isMoving(place)) this.changed(place);
      else if (this.needsOwnWrite(place)) this.show(place);
      else onTheirWay.push(place);
    }
    output.writeEach(onTheirWay, items.entityIndices, fades.opacity);
    this.noteState();
    return count > 0;
  }

  opacityOf(eid: number): number {
    return this.fades.opacity[this.fadeOf(this.items.places.get(eid) as number)];
  }

  shows(eid: number): boolean {
    return this.fades.isVisible(this.fadeOf(this.items.places.get(eid) as number));
  }

  setShared(eid: number, isShared: boolean): void {
    const place = this.items.places.get(eid) as number;
    if (isShared) this.stopFollowing(place);
    this.items.set(place, SHARED, isShared);
  }

  /** Tells of a change in the group's own state. */
  noteState(): void {
    const state = this.state();
    if (state === this.reportedState) return;
    this.reportedState = state;
    if (state === 'hidden' || state === 'visible') this.settle(OWN, true);
    const { onStateChange } = this.settings;
    const { outbox } = this.stage.engine;
    if (onStateChange) outbox.postJob(() => outbox.invoke(0, () => onStateChange(state)));
  }

  private goalFor(place: number): boolean {
    return this.isVisible && this.shallBeShown && (this.chosen ?? place) === place;
  }

  private needsOwnWrite(place: number): boolean {
    return this.settings.transitions !== undefined || this.items.has(place, SHARED);
  }

  private followIfInStep(place: number): void {
    const { items, fades } = this;
    if (
      this.needsOwnWrite(place) ||
      items.has(place, LEAVING | STAGGERED) ||
      this.waiters.has(place) ||
      !fades.areInStep(place, OWN)
    )
      return;
    items.set(place, FOLLOWS, true);
    fades.reset(place);
  }

  private stopFollowing(place: number): void {
    if (!this.items.has(place, FOLLOWS)) return;
    this.items.set(place, FOLLOWS, false);
    this.fades.reset(place, OWN);
  }

  private followersChanged(): void {
    const { fades, items, output } = this;
    output.fill(output.opacity, items.followerRuns(), fades.opacity[OWN]);
    output.fill(output.visible, items.followerRuns(), +fades.isVisible(OWN));
    if (this.settings.onItemStateChange)
      for (const place of items.places.values()) if (items.has(place, FOLLOWS)) this.tellState(place);
  }

  private aimItem(place: number, goal: boolean, isImmediate: boolean, delay: number): void {
    const { fades } = this;
    const before = fades.stateOf(place);
    if (goal !== fades.goalOf(place)) this.settle(place, false);
    fades.aim(place, goal, isImmediate, delay);
    this.stage.moving.add(this);
    if (fades.stateOf(place) !== before) this.changed(place);
    else this.tidy(place);
  }

  private show(place: number): void {
    this.stage.write(this.items.eids[place]);
    this.settings.transitions?.scrub(this.items.eids[place], this.fades.progressOf(place));
  }

  private tellState(place: number): void {
    const eid = this.items.eids[place];
    const state = this.fades.stateOf(this.fadeOf(place));
    const { onItemStateChange } = this.settings;
    if (onItemStateChange) this.stage.tell(eid, () => onItemStateChange(eid, state));
  }

  /** Writes an item whose state has changed, and tells of it. */
  private changed(place: number): void {
    if (this.items.places.get(this.items.eids[place]) !== place) return;
    this.show(place);
    this.tellState(place);
    if (!this.fades.isMoving(place)) this.settle(place, true);
    this.tidy(place);
  }

  /** Removes an item that has finished leaving, or lets one follow that has come into step. */
  private tidy(place: number): void {
    const eid = this.items.eids[place];
    const { onHiddenAndRemoved } = this.settings;
    if (!this.items.has(place, LEAVING) || this.fades.isVisible(place)) this.followIfInStep(place);
    else {
      this.remove(eid);
      if (onHiddenAndRemoved) this.stage.tell(eid, () => onHiddenAndRemoved(eid));
    }
  }

  /** Ends one fade, for whatever was waiting on it. */
  private settle(place: number, hasArrived: boolean): void {
    if (this.items.has(place, STAGGERED)) this.staggeredCount--;
    this.items.set(place, STAGGERED, false);
    if (this.waiters.size === 0) return;
    this.waiters.get(place)?.resolve(hasArrived);
    this.waiters.delete(place);
  }
}
