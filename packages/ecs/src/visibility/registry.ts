import type { Engine, LaterSystem } from '../animations/engine.js';
import { EntityWatch } from '../host/entity-watch.js';
import type { World } from '../host/host.js';
import { quantized } from '../rows/channels.js';
import type { SavedState } from '../support/saved-state.js';
import { reserveVisibility, Visibility } from './component.js';
import type { Output } from './output.js';

/** A fade group, as its world sees it. It knows each of its items by a place. */
export interface Fader {
  readonly output: Output;
  opacityAt(place: number): number;
  showsAt(place: number): boolean;
  /** Is told whenever the item's groups have changed. */
  share(place: number, entity: FadedEntity): void;
  /** Forgets an item that is gone, writing nothing. */
  drop(eid: number): void;
  /** Returns false once it has come to rest. */
  advance(deltaMs: number): boolean;
}

/** An entity that has `Visibility`. The next holder of its id gets a new one. */
export interface FadedEntity {
  readonly eid: number;
  /** Its groups, and its place in each. The lists are replaced and never changed, so snapshots can share them. */
  groups: readonly Fader[];
  places: readonly number[];
  /** Where it was last written. */
  output: Output;
}

/** A callback of a group's, and its turn: by the ms into the step, then by the group, then within that. */
export interface Notice {
  readonly moment: number;
  readonly serial: number;
  readonly order: number;
  /** The item that it is about, if any. */
  readonly eid: number | undefined;
  readonly callback: () => void;
}

/** The product of its groups' opacities. */
export function opacityOf({ groups, places }: FadedEntity): number {
  let opacity = 1;
  for (let i = 0; i < groups.length; i++) opacity *= groups[i].opacityAt(places[i]);
  return opacity;
}

const byTurn = (a: Notice, b: Notice): number =>
  quantized(a.moment) - quantized(b.moment) || a.serial - b.serial || a.order - b.order || 0;

const byWorld = /* @__PURE__ */ new WeakMap<World, FadeRegistry>();

/** All of a world's fade groups: which entities they have, and which of them are moving. */
export class FadeRegistry implements LaterSystem {
  readonly order = 1;
  readonly entities: Map<number, FadedEntity> = new Map();
  readonly moving: Set<Fader> = new Set();
  readonly watch: EntityWatch;
  /** Whether any group has written to other columns than `Visibility`'s. */
  hasOwnColumns = false;
  /** Whether any has written to those. If not, what they hold is another world's. */
  usesVisibility = false;
  /** In a world that has snapshots, it is shown each group that is new or about to change. */
  onTouch: ((group: Fader, isNew: boolean) => void) | undefined;

  private readonly notices: Notice[] = [];

  static find(world: World): FadeRegistry | undefined {
    return byWorld.get(world);
  }

  static of(engine: Engine): FadeRegistry {
    return byWorld.get(engine.world) ?? new FadeRegistry(engine);
  }

  private constructor(readonly engine: Engine) {
    byWorld.set(engine.world, this);
    engine.addSystem(this);
    this.watch = new EntityWatch(engine.host, Visibility, {
      entityLost: (eid) => this.lose(eid),
      entityTagged: (eid) => this.showCopy(eid),
      worldLost: () => {
        for (const eid of [...this.entities.keys()]) this.lose(eid);
      },
    });
  }

  run(deltaMs: number): void {
    this.engine.events.open();
    try {
      if (!this.watch.sync() || this.moving.size === 0) return;
      for (const group of this.moving) if (!group.advance(deltaMs)) this.moving.delete(group);
    } finally {
      this.close();
    }
  }

  /** Runs `act`, and then the callbacks that it causes. */
  change(act: () => void): void {
    this.engine.events.open();
    try {
      act();
    } finally {
      this.close();
    }
  }

  /** Returns true if the entity now needs `watch.add`. That can run the game's observers, so it is left for last. */
  join(eid: number, group: Fader, place: number): boolean {
    const known = this.entities.get(eid);
    const entity = known ?? { eid, groups: [], places: [], output: group.output };
    this.entities.set(eid, entity);
    this.hasOwnColumns ||= !group.output.isDefault;
    this.usesVisibility ||= group.output.isDefault;
    this.regroup(entity, [...entity.groups, group], [...entity.places, place]);
    return !known;
  }

  leave(eid: number, group: Fader): void {
    const entity = this.entities.get(eid) as FadedEntity;
    const stays = (_: unknown, i: number): boolean => entity.groups[i] !== group;
    this.regroup(entity, entity.groups.filter(stays), entity.places.filter(stays));
  }

  lose(eid: number): void {
    const entity = this.entities.get(eid);
    this.entities.delete(eid);
    for (const group of entity?.groups ?? []) group.drop(eid);
  }

  /** It is visible only if all its groups show it. */
  write(entity: FadedEntity): void {
    const { groups, places, eid } = entity;
    const opacity = opacityOf(entity);
    let isVisible = true;
    for (let i = 0; i < groups.length; i++) isVisible &&= groups[i].showsAt(places[i]);
    for (let i = 0; i < groups.length; i++) {
      entity.output = groups[i].output;
      entity.output.writeOne(eid, opacity, isVisible);
    }
  }

  /** One about an item is dropped if the entity has gone by its turn. */
  tell(notice: Notice): void {
    const { eid, callback } = notice;
    const { events } = this.engine;
    const entity = this.entities.get(eid ?? -1);
    const isWanted = (): boolean => eid === undefined || (this.watch.sync() && this.entities.get(eid) === entity);
    this.notices.push({ ...notice, callback: () => isWanted() && events.invoke(0, callback) });
  }

  save(saved: SavedState): void {
    saved.fields(this, 'hasOwnColumns', 'usesVisibility');
    saved.contents(this.entities, this.moving);
    for (const entity of this.entities.values()) saved.fields(entity, 'groups', 'places', 'output');
  }

  /** An entity that gets `Visibility` from another, and so is in no group, would otherwise be hidden for good. */
  private showCopy(eid: number): void {
    if (this.entities.has(eid) || !this.usesVisibility) return;
    const index = this.engine.host.indexOf(eid);
    reserveVisibility(index);
    Visibility.opacity[index] = Visibility.visible[index] = 1;
  }

  /** What these callbacks cause is told after all of them, so that a group's states are never told out of order. */
  private close(): void {
    const { events } = this.engine;
    if (this.notices.length > 0)
      for (const { callback } of this.notices.splice(0).sort(byTurn)) events.postJob(callback);
    events.close();
  }

  private regroup(entity: FadedEntity, groups: readonly Fader[], places: readonly number[]): void {
    entity.groups = groups;
    entity.places = places;
    for (let i = 0; i < groups.length; i++) groups[i].share(places[i], entity);
    this.write(entity);
  }
}
