import type { SavedState } from '../../support/saved-state.js';
import { Announcer } from './announcer.js';
import { Display } from './display.js';
import { Fades, OWN } from './fades.js';
import { FOLLOWS, Items, LEAVING, OBJECT, SHARED, SPLIT, STAGGERED } from './items.js';
import type { Item } from './objects.js';
import type { Output } from './output.js';
import type { FadedItem, FadeRegistry, ItemOwner } from './registry.js';
import type { FadeSettings } from './settings.js';
import type { FadeState } from './types.js';

/** In place of a chosen item that has left: the others stay hidden. */
const NOBODY = -1;

/**
 * The rules of a fade group: where each item is heading. Its callers check their input, and run them through the registry's `change`.
 *
 * Most items simply follow the group's own fade, so one value is worked out and filled in for
 * all of them. An item has a fade of its own only while it is out of step.
 */
export class FadeController implements ItemOwner {
  readonly output: Output;
  readonly fades: Fades;
  readonly items: Items = new Items();
  isVisible = false;
  shallBeShown = true;
  /** The place of the only item that may show. */
  chosen: number | undefined;

  isDestroyed = false;
  staggeredCount = 0;
  /** What the last call on the whole group asked for. The goal is undefined if an item has been moved by itself since. */
  lastGoal: boolean | undefined;
  lastChosen: number | undefined;

  readonly announcer: Announcer;
  private readonly display: Display;

  constructor(
    private readonly registry: FadeRegistry,
    readonly settings: FadeSettings,
  ) {
    this.output = settings.output;
    this.fades = new Fades(
      settings.duration,
      settings.curve,
      this.items,
      registry.engine.rows.heap,
      registry.engine.events,
    );
    this.announcer = new Announcer(registry, settings, this.items);
    this.display = new Display(registry, settings, this.items, this.fades);
  }

  /** The fade that an item goes by. */
  fadeOf(place: number): number {
    return this.follows(place) ? OWN : place;
  }

  state(): FadeState {
    if (this.staggeredCount === 0) return this.fades.stateOf(OWN);
    return this.fades.goalOf(OWN) ? 'fadingIn' : 'fadingOut';
  }

  /** `opacity` is what it is to show when the group is visible, if that is given. */
  add(item: Item, opacity: number | undefined): void {
    const { items, registry, settings } = this;
    const known = items.places.get(item);
    if (known !== undefined) {
      if (opacity !== undefined) registry.setOpacity(item, opacity);
      if (!items.has(known, LEAVING)) return;
      items.set(known, LEAVING, false);
      this.aimItem(known, this.goalFor(known), false, 0);
      return;
    }
    settings.transitions?.add(item);
    const place = items.add(item);
    this.fades.reset(place, this.chosen === undefined ? OWN : undefined);
    const needsTag = registry.join(item, this, place, opacity);
    settings.transitions?.scrub(item, this.fades.progressOf(place));
    this.followIfInStep(place);
    if (needsTag) registry.tag.add(item as number);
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
    this.display.sharing.set(place, this, undefined);
    this.fades.reset(place);
    if (this.chosen === place) [this.chosen, this.lastGoal] = [NOBODY, undefined];
    this.settings.transitions?.remove(item);
  }

  /** Applies `isVisible`, `shallBeShown` and `chosen` to the group and to every item that is not leaving. */
  aimAll(isImmediate: boolean): void {
    const { fades, items, settings } = this;
    const goal = this.goalFor(this.chosen ?? OWN);
    // A game may well call `show` in every frame.
    if (goal === this.lastGoal && this.chosen === this.lastChosen && !(isImmediate && fades.moving.count > 0)) return;
    this.lastGoal = goal;
    this.lastChosen = this.chosen;
    this.announcer.noteCall();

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
    this.lastGoal = undefined;
    this.announcer.noteCall();
    this.stopFollowing(place);
    if (goal || leaves) this.items.set(place, LEAVING, leaves);
    this.aimItem(place, goal, isImmediate, 0);
    this.noteState();
  }

  finished(place: number): Promise<boolean> {
    if (!this.fades.isMoving(this.fadeOf(place)) && !(place === OWN && this.staggeredCount > 0))
      return Promise.resolve(true);
    this.stopFollowing(place);
    return this.announcer.promiseFor(place);
  }

  halt(): void {
    this.settle(OWN, false);
    this.fades.reset(OWN);
    this.registry.moving.delete(this);
  }

  advance(deltaMs: number): boolean {
    const { fades, items, announcer } = this;
    const { scale, fadeWarp } = this.settings.channel;
    this.display.advance((fadeWarp ? fadeWarp.apply(deltaMs) : deltaMs) * scale);

    // The followers go first, so that an item which now falls in with them is not told twice.
    announcer.moment = this.arrivalOf(OWN);
    if (fades.arrived.includes(OWN)) this.followersChanged();
    let lastMoment = 0;
    for (let i = 0; i < fades.arrived.length; i++) {
      const place = fades.arrived.items[i];
      announcer.moment = this.arrivalOf(place);
      if (place === OWN || items.has(place, STAGGERED)) lastMoment = Math.max(lastMoment, announcer.moment);
      if (place !== OWN) this.changed(place);
    }
    announcer.moment = lastMoment;
    this.noteState();
    announcer.moment = 0;
    return fades.moving.count > 0;
  }

  follows(place: number): boolean {
    return this.items.has(place, FOLLOWS);
  }

  opacityAt(place: number): number {
    return this.fades.opacityOf(this.fadeOf(place));
  }

  showsAt(place: number): boolean {
    return this.fades.isVisible(this.fadeOf(place));
  }

  share(place: number, entity: FadedItem): void {
    const isShared = entity.groups.length > 1 || entity.opacity !== 1;
    const isSplit = isShared && entity.groups.some(({ output }) => !output.isSameAs(this.output));
    if (isSplit) this.stopFollowing(place);
    this.items.set(place, SHARED, isShared);
    this.items.set(place, SPLIT, isSplit);
    this.display.sharing.set(place, this, isShared ? entity : undefined);
  }

  save(saved: SavedState): void {
    saved.fields(
      this,
      'isVisible',
      'shallBeShown',
      'chosen',
      'isDestroyed',
      'staggeredCount',
      'lastGoal',
      'lastChosen',
    );
    this.announcer.save(saved);
    this.display.sharing.save(saved);
    this.fades.save(saved);
    this.items.save(saved);
    this.settings.transitions?.save(saved);
  }

  /** Tells of a change in the group's own state. */
  noteState(): void {
    this.announcer.tellGroupState(this.state());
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
      items.has(place, OBJECT | SPLIT | LEAVING | STAGGERED) ||
      this.announcer.waiters.has(place) ||
      !fades.areInStep(place, OWN)
    )
      return;
    this.setFollows(place, true);
    fades.reset(place);
  }

  private stopFollowing(place: number): void {
    if (!this.items.has(place, FOLLOWS)) return;
    this.setFollows(place, false);
    this.fades.reset(place, OWN);
  }

  private setFollows(place: number, follows: boolean): void {
    this.items.set(place, FOLLOWS, follows);
    if (this.items.has(place, SHARED)) this.registry.sharingVersion++;
  }

  private followersChanged(): void {
    const { items, announcer } = this;
    this.display.showFollowers(true);
    if (!this.settings.onItemStateChange) return;
    for (const place of items.places.values())
      if (items.has(place, FOLLOWS)) announcer.tellItemState(place, this.fades.stateOf(OWN));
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

  /** Writes an item whose state has changed, and tells of it. */
  private changed(place: number): void {
    if (this.items.places.get(this.items.at(place)) !== place) return;
    this.display.showItem(place);
    this.announcer.tellItemState(place, this.fades.stateOf(this.fadeOf(place)));
    if (!this.fades.isMoving(place)) this.settle(place, true);
    this.tidy(place);
  }

  /** Removes an item that has finished leaving, or lets one follow that has come into step. */
  private tidy(place: number): void {
    const item = this.items.at(place);
    if (!this.items.has(place, LEAVING) || this.fades.isVisible(place)) this.followIfInStep(place);
    else {
      this.remove(item);
      this.announcer.tellRemoved(place, item);
    }
  }

  /** Ends one fade, for whatever was waiting on it. */
  private settle(place: number, hasArrived: boolean): void {
    if (this.items.has(place, STAGGERED)) this.staggeredCount--;
    this.items.set(place, STAGGERED, false);
    this.announcer.resolve(place, hasArrived);
  }
}
