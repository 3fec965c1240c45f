import type { Curve } from '../../../easing/src/internal.js';
import type { Channel } from '../rows/channels.js';
import { Deferred } from '../support/deferred.js';
import { IntList } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import { Fades, OWN } from './fades.js';
import { FOLLOWS, Items, LEAVING, OBJECT, SHARED, SPLIT, STAGGERED } from './items.js';
import { spanEids, spanOpacities, spanPlaces } from './moving.js';
import type { Item } from './objects.js';
import type { Output } from './output.js';
import type { FadedItem, FadeRegistry, Fader } from './registry.js';
import { Sharing } from './sharing.js';
import type { Transitions } from './transitions.js';
import type { FadeState } from './types.js';

export interface GroupSettings {
  readonly duration: number;
  readonly curve: Curve;
  readonly stagger: number;
  readonly channel: Channel;
  readonly output: Output;
  readonly transitions: Transitions | undefined;
  readonly onStateChange: ((state: FadeState) => void) | undefined;
  readonly onItemStateChange: ((item: Item, state: FadeState) => void) | undefined;
  readonly onHiddenAndRemoved: ((item: Item) => void) | undefined;
}

/** In place of a chosen item that has left: the others stay hidden. */
const NOBODY = -1;

/**
 * The rules of a fade group. Its callers check their input, and run them through the registry's `change`.
 *
 * Most items simply follow the group's own fade, so one value is worked out and filled in for
 * all of them. An item has a fade of its own only while it is out of step.
 */
export class Group implements Fader {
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

  staggeredCount = 0;
  reportedState: FadeState = 'hidden';
  /** What the last call on the whole group asked for, unless an item has been moved by itself since. */
  lastOrder: string | undefined;
  /** The place of its last call in the order of calls. Of two groups that arrive together, the lower is told first. */
  serial = 0;

  private readonly sharing = new Sharing();
  private readonly writtenSingly = new IntList();
  /** How many ms into the step the change that is being dealt with came. 0 in a call. */
  private moment = 0;

  constructor(
    private readonly registry: FadeRegistry,
    readonly settings: GroupSettings,
  ) {
    this.output = settings.output;
    this.fades = new Fades(
      settings.duration,
      settings.curve,
      this.items,
      registry.engine.rows.heap,
      registry.engine.events,
    );
  }

  /** The fade that an item goes by. */
  fadeOf(place: number): number {
    return this.items.has(place, FOLLOWS) ? OWN : place;
  }

  state(): FadeState {
    if (this.staggeredCount === 0) return this.fades.stateOf(OWN);
    return this.fades.goalOf(OWN) ? 'fadingIn' : 'fadingOut';
  }

  add(item: Item): void {
    const { items, registry, settings } = this;
    const known = items.places.get(item);
    if (known !== undefined) {
      if (!items.has(known, LEAVING)) return;
      items.set(known, LEAVING, false);
      this.aimItem(known, this.goalFor(known), false, 0);
      return;
    }
    settings.transitions?.add(item);
    const place = items.add(item);
    this.fades.reset(place, this.chosen === undefined ? OWN : undefined);
    const needsTag = registry.join(item, this, place);
    settings.transitions?.scrub(item, this.fades.progressOf(place));
    this.followIfInStep(place);
    if (needsTag) registry.watch.add(item as number);
  }

  remove(item: Item): void {
    if (!this.items.places.has(item)) return;
    this.drop(item);
    this.registry.leave(item, this);
  }

  drop(item: Item): void {
    const place = this.items.places.get(item) as number;
    this.settle(place, false);
    this.items.remove(place);
    this.sharing.set(place, this, undefined);
    this.fades.reset(place);
    if (this.chosen === place) [this.chosen, this.lastOrder] = [NOBODY, undefined];
    this.settings.transitions?.remove(item);
  }

  /** Applies `isVisible`, `shallBeShown` and `chosen` to the group and to every item that is not leaving. */
  aimAll(isImmediate: boolean): void {
    const { fades, items, settings } = this;
    const goal = this.goalFor(this.chosen ?? OWN);
    // A game may well call `show` in every frame.
    const order = `${goal} ${this.chosen}`;
    if (order === this.lastOrder && !(isImmediate && fades.moving.count > 0)) return;
    this.lastOrder = order;
    this.serial = this.registry.engine.events.nextSerial++;

    const turns = goal !== fades.goalOf(OWN);
    const stagger = this.chosen === undefined && !isImmediate ? settings.stagger : 0;
    if (this.chosen !== undefined || (turns && stagger > 0))
      for (const place of items.places.values()) this.stopFollowing(place);
    if (turns) this.settle(OWN, false);
    const before = fades.stateOf(OWN);
    fades.aim(OWN, goal, isImmediate, 0);
    this.registry.moving.add(this);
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
    this.serial = this.registry.engine.events.nextSerial++;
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
    this.registry.moving.delete(this);
  }

  advance(deltaMs: number): boolean {
    const { fades, items, output, writtenSingly } = this;
    const { scale, fadeWarp } = this.settings.channel;
    const spanCount = fades.startStep((fadeWarp ? fadeWarp.apply(deltaMs) : deltaMs) * scale);
    writtenSingly.length = 0;
    for (let span = 0; span < spanCount; span++) this.writeSpan(fades.advanceSpan(span));
    fades.endStep();
    if (fades.isMoving(OWN)) output.fill(output.opacity, items.followers(), fades.opacityOf(OWN));
    for (let i = 0; i < writtenSingly.length; i++) this.show(writtenSingly.items[i]);

    // The followers go first, so that an item which now falls in with them is not told twice.
    this.moment = this.arrivalOf(OWN);
    if (fades.arrived.includes(OWN)) this.followersChanged();
    let lastMoment = 0;
    for (let i = 0; i < fades.arrived.length; i++) {
      const place = fades.arrived.items[i];
      this.moment = this.arrivalOf(place);
      if (place === OWN || items.has(place, STAGGERED)) lastMoment = Math.max(lastMoment, this.moment);
      if (place !== OWN) this.changed(place);
    }
    this.moment = lastMoment;
    this.noteState();
    this.moment = 0;
    return fades.moving.count > 0;
  }

  opacityAt(place: number): number {
    return this.fades.opacityOf(this.fadeOf(place));
  }

  showsAt(place: number): boolean {
    return this.fades.isVisible(this.fadeOf(place));
  }

  share(place: number, entity: FadedItem): void {
    const isShared = entity.groups.length > 1;
    if (isShared) this.stopFollowing(place);
    this.items.set(place, SHARED, isShared);
    this.items.set(place, SPLIT, isShared && entity.groups.some(({ output }) => !output.isSameAs(this.output)));
    this.sharing.set(place, this, isShared ? entity : undefined);
  }

  save(saved: SavedState): void {
    saved.fields(
      this,
      'isVisible',
      'shallBeShown',
      'chosen',
      'isDestroyed',
      'staggeredCount',
      'reportedState',
      'lastOrder',
      'serial',
    );
    this.sharing.save(saved);
    this.fades.save(saved);
    this.items.save(saved);
    this.settings.transitions?.save(saved);
  }

  /** Tells of a change in the group's own state. */
  noteState(): void {
    const state = this.state();
    if (state === this.reportedState) return;
    this.reportedState = state;
    if (state === 'hidden' || state === 'visible') this.settle(OWN, true);
    const { onStateChange } = this.settings;
    if (onStateChange) this.tell(OWN, () => onStateChange(state));
  }

  /**
   * Writes the items that the step has just moved. Those that need more than an
   * opacity in this group's column are left for later.
   */
  private writeSpan(count: number): void {
    if (count === 0) return;
    const { flags, sharedCount, objects } = this.items;
    const hasTransition = this.settings.transitions !== undefined;
    let kept = count;
    if (hasTransition || sharedCount + objects.size > 0) {
      this.fades.rememberSpan(count);
      kept = 0;
      for (let i = 0; i < count; i++) {
        const place = spanPlaces[i];
        if (hasTransition || flags[place] & (SPLIT | OBJECT)) this.writtenSingly.push(place);
        else {
          if (flags[place] & SHARED) this.sharing.multiply(place, spanOpacities, i);
          spanEids[kept] = spanEids[i];
          spanOpacities[kept++] = spanOpacities[i];
        }
      }
    }
    this.output.write(this.output.opacity, spanEids, spanOpacities, kept);
  }

  /** At one moment the items are told of in the order in which they were added, and then the group. */
  private tell(place: number, callback: () => void): void {
    const { items, moment, serial } = this;
    const isOwn = place === OWN;
    this.registry.tell({
      moment,
      serial,
      order: isOwn ? Infinity : items.serials[place],
      item: isOwn ? undefined : items.at(place),
      callback,
    });
  }

  /** How many ms into the step a fade arrived. */
  private arrivalOf(place: number): number {
    const { scale, fadeWarp } = this.settings.channel;
    const time = this.fades.arrivals[place] / scale || 0;
    return fadeWarp ? fadeWarp.invert(time) : time;
  }

  private goalFor(place: number): boolean {
    return this.isVisible && (this.chosen === undefined ? this.shallBeShown : this.chosen === place);
  }

  private followIfInStep(place: number): void {
    const { items, fades } = this;
    if (
      this.settings.transitions ||
      items.has(place, OBJECT | SHARED | LEAVING | STAGGERED) ||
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
    output.fill(output.opacity, items.followers(), fades.opacityOf(OWN));
    output.fill(output.visible, items.followers(), +fades.isVisible(OWN));
    if (this.settings.onItemStateChange)
      for (const place of items.places.values()) if (items.has(place, FOLLOWS)) this.tellState(place);
  }

  private aimItem(place: number, goal: boolean, isImmediate: boolean, delay: number): void {
    const { fades } = this;
    const before = fades.stateOf(place);
    if (goal !== fades.goalOf(place)) this.settle(place, false);
    fades.aim(place, goal, isImmediate, delay);
    this.registry.moving.add(this);
    if (fades.stateOf(place) !== before) this.changed(place);
    else this.tidy(place);
  }

  private show(place: number): void {
    const { items, fades } = this;
    if (items.has(place, SHARED)) this.registry.write(this.sharing.entities[place] as FadedItem);
    else this.output.writeOne(items.at(place), fades.opacityOf(place), fades.isVisible(place));
    this.settings.transitions?.scrub(this.items.at(place), this.fades.progressOf(place));
  }

  private tellState(place: number): void {
    const item = this.items.at(place);
    const state = this.fades.stateOf(this.fadeOf(place));
    const { onItemStateChange } = this.settings;
    if (onItemStateChange) this.tell(place, () => onItemStateChange(item, state));
  }

  /** Writes an item whose state has changed, and tells of it. */
  private changed(place: number): void {
    if (this.items.places.get(this.items.at(place)) !== place) return;
    this.show(place);
    this.tellState(place);
    if (!this.fades.isMoving(place)) this.settle(place, true);
    this.tidy(place);
  }

  /** Removes an item that has finished leaving, or lets one follow that has come into step. */
  private tidy(place: number): void {
    const item = this.items.at(place);
    const { onHiddenAndRemoved } = this.settings;
    if (!this.items.has(place, LEAVING) || this.fades.isVisible(place)) this.followIfInStep(place);
    else {
      this.remove(item);
      if (onHiddenAndRemoved) this.tell(place, () => onHiddenAndRemoved(item));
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
