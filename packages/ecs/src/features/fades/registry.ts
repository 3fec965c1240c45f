import { Tag } from '../../bind/bitecs/removals.js';
import { isDestroyed } from '../../bind/renderers/classes.js';
import { Visibility } from '../../components/visibility.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { quantized } from '../../storage/rows/channels.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Item } from './objects.js';
import { type Output, reserveVisibility } from './output.js';

/** What the registry needs of a fade group. The group knows each of its items by a number, the item's place. */
export interface ItemOwner {
  readonly output: Output;
  /** Whether the item goes by the group's own fade. */
  follows(place: number): boolean;
  opacityAt(place: number): number;
  showsAt(place: number): boolean;
  /** Is told whenever the item's groups have changed. */
  share(place: number, entity: FadedItem): void;
  /** Forgets an item that is gone, writing nothing. */
  drop(item: Item): void;
  /** Returns false once it has come to rest. */
  advance(deltaMs: number): boolean;
}

/** An entity that has `Visibility`, or an object that is in a group. The next holder of an id gets a new one. */
export interface FadedItem {
  readonly item: Item;
  /** Its groups, and its place in each. The lists are replaced and never changed, so snapshots can share them. */
  groups: readonly ItemOwner[];
  places: readonly number[];
  /** What it shows when all its groups are visible. */
  opacity: number;
  /** Where it was last written. */
  output: Output;
}

/** A callback of a group's, and its turn: by the ms into the step, then by the group, then within that. */
export interface Notice {
  readonly moment: number;
  readonly serial: number;
  readonly order: number;
  /** The item that it is about, if any. */
  readonly item: Item | undefined;
  readonly callback: () => void;
}

/** The product of its groups' opacities and its own. */
export function opacityOf(item: FadedItem): number {
  const { groups, places } = item;
  let { opacity } = item;
  for (let i = 0; i < groups.length; i++) opacity *= groups[i].opacityAt(places[i]);
  return opacity;
}

/** It is visible only if all its groups show it. */
export function isShown({ groups, places }: FadedItem): boolean {
  for (let i = 0; i < groups.length; i++) if (!groups[i].showsAt(places[i])) return false;
  return true;
}

const byTurn = (a: Notice, b: Notice): number =>
  quantized(a.moment) - quantized(b.moment) || a.serial - b.serial || a.order - b.order || 0;

/** All of a world's fade groups: which entities they have, and which of them are moving. */
export class FadeRegistry implements Plugin {
  readonly entities: Map<number, FadedItem> = new Map();
  readonly objects: Map<Item, FadedItem> = new Map();
  readonly moving: Set<ItemOwner> = new Set();
  readonly tag: Tag;
  /** Whether any group has written to other columns than `Visibility`'s. */
  hasOwnColumns = false;
  /** Whether any group has written to `Visibility`. If none has, what that holds belongs to another world. */
  usesVisibility = false;
  /** It changes whenever an item that is `SHARED` changes its groups, or starts or stops following one. */
  sharingVersion = 0;
  /** In a world that has snapshots, it is shown each group that is new or about to change. */
  onTouch: ((group: ItemOwner, isNew: boolean) => void) | undefined;

  private readonly notices: Notice[] = [];
  /** Of the step that is being taken. */
  private deltaMs = NaN;

  constructor(readonly engine: Engine) {
    for (const channel of engine.rows.channels.all) channel.fadeWarp = channel.warp;
    this.tag = new Tag(engine.removals, Visibility, {
      entityLost: (eid) => this.lose(eid),
      entityTagged: (eid) => this.showCopy(eid),
      worldLost: () => {
        for (const item of [...this.entities.keys(), ...this.objects.keys()]) this.lose(item);
      },
    });
  }

  stepFades(deltaMs: number): void {
    this.change(this.advance, deltaMs);
  }

  private readonly advance = (deltaMs: number): void => {
    if (!this.engine.removals.sync()) return;
    this.deltaMs = deltaMs;
    // `forEach` makes no iterator, which would be garbage in every frame.
    this.objects.forEach(this.loseIfDestroyed);
    this.moving.forEach(this.advanceGroup);
    const channels = this.engine.rows.channels.all;
    for (let i = 0; i < channels.length; i++) channels[i].fadeWarp &&= channels[i].fadeWarp?.after(deltaMs);
  };

  private readonly loseIfDestroyed = (_: unknown, object: Item): void => {
    if (isDestroyed(object)) this.lose(object);
  };

  private readonly advanceGroup = (group: ItemOwner): void => {
    if (!group.advance(this.deltaMs)) this.moving.delete(group);
  };

  /** Runs `act`, and then the callbacks that it causes. */
  change<Given>(act: (given: Given) => void, given: Given): void {
    this.engine.events.open();
    try {
      act(given);
    } finally {
      this.close();
    }
  }

  /** Returns true if the entity now needs `tag.add`. That can run the game's observers, so it is left for last. */
  join(item: Item, group: ItemOwner, place: number, opacity: number | undefined): boolean {
    const known = this.all(item).get(item);
    const faded = known ?? { item, groups: [], places: [], opacity: 1, output: group.output };
    // One that has left all its groups starts afresh.
    faded.opacity = opacity ?? (faded.groups.length > 0 ? faded.opacity : 1);
    const isEntity = typeof item === 'number';
    this.all(item).set(item, faded);
    this.hasOwnColumns ||= isEntity && !group.output.isDefault;
    this.usesVisibility ||= isEntity && group.output.isDefault;
    this.regroup(faded, [...faded.groups, group], [...faded.places, place]);
    return isEntity && !known;
  }

  setOpacity(item: Item, opacity: number): void {
    const faded = this.all(item).get(item) as FadedItem;
    faded.opacity = opacity;
    this.sharingVersion++;
    this.regroup(faded, faded.groups, faded.places);
  }

  leave(item: Item, group: ItemOwner): void {
    const faded = this.all(item).get(item) as FadedItem;
    const stays = (_: unknown, i: number): boolean => faded.groups[i] !== group;
    this.regroup(faded, faded.groups.filter(stays), faded.places.filter(stays));
    if (faded.groups.length === 0) this.objects.delete(item);
  }

  lose(item: Item): void {
    const faded = this.all(item).get(item);
    this.all(item).delete(item);
    if (faded && (faded.groups.length > 1 || faded.opacity !== 1)) this.sharingVersion++;
    for (const group of faded?.groups ?? []) group.drop(item);
  }

  write(entity: FadedItem): void {
    const { groups, item } = entity;
    const opacity = opacityOf(entity);
    const isVisible = isShown(entity);
    for (let i = 0; i < groups.length; i++) {
      entity.output = groups[i].output;
      entity.output.writeOne(item, opacity, isVisible);
    }
  }

  /** Queues a group's callback. One about an item is dropped if the item has gone by its turn. */
  tell(notice: Notice): void {
    const { item, callback } = notice;
    const { events } = this.engine;
    const entity = typeof item === 'number' ? this.entities.get(item) : undefined;
    const isWanted = (): boolean =>
      typeof item === 'number' ? this.engine.removals.sync() && this.entities.get(item) === entity : !isDestroyed(item);
    this.notices.push({ ...notice, callback: () => isWanted() && events.invoke(0, callback) });
  }

  saveItems(saved: SavedState): void {
    saved.fields(this, 'hasOwnColumns', 'usesVisibility');
    saved.contents(this.entities, this.objects, this.moving);
    for (const all of [this.entities, this.objects])
      for (const faded of all.values()) saved.fields(faded, 'groups', 'places', 'opacity', 'output');
  }

  private all(item: Item): Map<Item, FadedItem> {
    return typeof item === 'number' ? this.entities : this.objects;
  }

  /** An entity that gets `Visibility` from another, and so is in no group, would otherwise be hidden for good. */
  private showCopy(eid: number): void {
    if (this.entities.has(eid) || !this.usesVisibility) return;
    const index = this.engine.host.indexOf(eid);
    reserveVisibility(index);
    Visibility.opacity[index] = Visibility.visible[index] = 1;
  }

  /**
   * Runs the queued callbacks. Any that those cause come after all of them, so that a group's states are never told out
   * of order.
   */
  private close(): void {
    const { events } = this.engine;
    if (this.notices.length > 0)
      for (const { callback } of this.notices.splice(0).sort(byTurn)) events.postJob(callback);
    events.close();
  }

  private regroup(entity: FadedItem, groups: readonly ItemOwner[], places: readonly number[]): void {
    if (entity.groups.length > 1 || groups.length > 1 || entity.opacity !== 1) this.sharingVersion++;
    entity.groups = groups;
    entity.places = places;
    for (let i = 0; i < groups.length; i++) groups[i].share(places[i], entity);
    this.write(entity);
  }
}
