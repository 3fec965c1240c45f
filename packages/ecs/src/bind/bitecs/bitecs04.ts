import type * as Bitecs from 'bitecs';
import { type Host, NO_ENTITY, type Observer, type Registration, type Tagger, type World } from './host.js';
import { isByWholeId } from './versioned-ids.js';

export type Bitecs04 = typeof Bitecs;

export class Host04 implements Host {
  /** `resetWorld` replaces what is in it, and `deleteWorld` takes it off the world. */
  private readonly context: Bitecs.WorldContext;
  private readonly key: typeof Bitecs.$internal;

  constructor(
    private readonly api: Bitecs04,
    private readonly world: World,
  ) {
    this.key = api.$internal;
    this.context = (world as Bitecs.InternalWorld)[this.key];
  }

  components(): ReadonlyMap<object, Registration> | undefined {
    return (this.world as Bitecs.InternalWorld)[this.key]?.componentMap;
  }

  masks(): readonly ArrayLike<number>[] {
    return this.context.entityMasks;
  }

  /** Not by `entityExists`, which takes some live versioned ids for dead. */
  exists(eid: number): boolean {
    return this.context.entityComponents.has(eid);
  }

  indexOf(eid: number): number {
    return eid === NO_ENTITY ? eid : eid & this.context.entityIndex.entityMask;
  }

  placeIn(array: unknown, eid: number): number {
    const mask = this.context.entityIndex.entityMask;
    return (eid & mask) !== eid && Array.isArray(array) && isByWholeId(this.world, array, eid, mask) ? eid : eid & mask;
  }

  isVersioned(): boolean {
    return this.context.entityIndex.versioning;
  }

  observe(onRemoved: (eid: number) => void): Observer {
    return new Observer04(this.api, this.world, this.context, onRemoved);
  }
}

/**
 * bitECS asks a query whether it `has` an entity whenever that may have changed, and runs the game's observers as it goes.
 * So objects that pose as queries hear of each change, and a game's `removeQuery` cannot silence them.
 */
class Observer04 implements Observer {
  /** The entities that are being removed. An observer of the game's may remove one in the middle of another. */
  private readonly underWay: number[] = [];
  private depth = 0;
  private readonly lastQuery = { has: (eid: number) => this.endRemoval(eid) } as Bitecs.Query;

  /** A removal asks all the world's queries in turn. Ours come first and last, and so see it begin and end. */
  constructor(
    private readonly api: Bitecs04,
    private readonly world: World,
    private readonly context: Bitecs.WorldContext,
    private readonly onRemoved: (eid: number) => void,
  ) {
    const { queries } = context;
    const all = [{ has: (eid: number) => this.beginRemoval(eid) } as Bitecs.Query, ...queries, this.lastQuery];
    queries.clear();
    for (const query of all) queries.add(query);
  }

  tagger(tag: object, onLost: (eid: number) => void, onGained: (eid: number) => void): Tagger {
    const { api, world, context } = this;
    const { entityIndex, entityComponents } = context;
    const { generationId, bitflag, queries } = context.componentMap.get(tag) ?? api.registerComponent(world, tag);
    const masks = context.entityMasks[generationId];
    const query = queryOfAll((eid) => (masks[eid] & bitflag ? onGained(eid) : onLost(eid)));
    queries.add(query);

    const set = (eid: number, isOn: boolean): void => {
      if (this.depth > 0 && this.isBeingRemoved(eid)) return;
      if (queries.size > 1) {
        // bitECS files a versioned id under its full value but looks it up by its index, and then refuses to tag it.
        if (entityIndex.versioning) entityIndex.sparse[api.getId(entityIndex, eid)] = entityIndex.sparse[eid];
        (isOn ? api.addComponent : api.removeComponent)(world, eid, tag);
        return;
      }
      // While the game has no query on the tag, this is all that those two calls change, at a fraction of their cost.
      masks[eid] = isOn ? masks[eid] | bitflag : masks[eid] & ~bitflag;
      if (isOn) entityComponents.get(eid)?.add(tag);
      else entityComponents.get(eid)?.delete(tag);
    };

    return { set, dispose: () => queries.delete(query) };
  }

  /** Such an entity has already left some queries. A change to its components now would put it back in them for good. */
  private isBeingRemoved(eid: number): boolean {
    return this.underWay.lastIndexOf(eid, this.depth - 1) >= 0;
  }

  private beginRemoval(eid: number): boolean {
    const { queries } = this.context;
    this.underWay[this.depth++] = eid;
    // The game may have made queries since, which then lie after our last.
    let tail = this.lastQuery;
    for (const query of queries) tail = query;
    if (tail !== this.lastQuery) {
      queries.delete(this.lastQuery);
      queries.add(this.lastQuery);
    }
    return false;
  }

  /** It comes after all of the game's observers, so the animations that those have started end too. */
  private endRemoval(eid: number): boolean {
    this.onRemoved(eid);
    // An observer that throws leaves a removal unfinished, which may be one inside this one.
    for (let level = this.depth - 1; level >= 0; level--) if (this.underWay[level] === eid) this.depth = level;
    return false;
  }
}

/** Poses as a query that every entity is in. As one of a component's, it is asked whenever an entity gains or loses that. */
function queryOfAll(onChange: (eid: number) => void): Bitecs.Query {
  const nothing = { has: () => false, remove() {} };
  function has(eid: number): boolean {
    onChange(eid);
    return true;
  }
  return { masks: {}, notMasks: {}, orMasks: {}, generations: [], toRemove: nothing, has } as unknown as Bitecs.Query;
}
