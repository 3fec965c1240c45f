import type * as Bitecs from 'bitecs';
import type { Host, LossListener, Watch, World } from './host.js';
import { Removals } from './removals04.js';
import { isByWholeId } from './versioned-ids.js';

export type Bitecs04 = typeof Bitecs;

export function host04(api: Bitecs04, world: World): Host {
  const $internal: typeof Bitecs.$internal = api.$internal;
  const context = (): Bitecs.WorldContext => (world as Bitecs.InternalWorld)[$internal];
  return {
    components: () => context()?.componentMap,
    masks: () => context().entityMasks,
    // Not `entityExists`, which takes some live versioned ids for dead.
    exists: (eid) => context().entityComponents.has(eid),
    indexOf: (eid) => eid & context().entityIndex.entityMask,
    placeIn(array, eid) {
      const mask = context().entityIndex.entityMask;
      return (eid & mask) !== eid && Array.isArray(array) && isByWholeId(world, array, eid, mask) ? eid : eid & mask;
    },
    isVersioned: () => context().entityIndex.versioning,
    watch: (tag, onLost, onGained) => watch(api, world, context(), tag, onLost, onGained),
  };
}

/** A stand-in for a query that every entity is in. bitECS asks it about an entity whenever that gains or loses the tag. */
function tagObserver(onChange: (eid: number) => void): Bitecs.Query {
  const nothing = { has: () => false, remove() {} };
  function has(eid: number): boolean {
    onChange(eid);
    return true;
  }
  return { masks: {}, notMasks: {}, orMasks: {}, generations: [], toRemove: nothing, has } as unknown as Bitecs.Query;
}

function watch(
  api: Bitecs04,
  world: World,
  context: Bitecs.WorldContext,
  tag: object,
  onLost: LossListener,
  onGained: (eid: number) => void,
): Watch {
  const { entityIndex, entityComponents } = context;
  const { generationId, bitflag, queries } = context.componentMap.get(tag) ?? api.registerComponent(world, tag);
  const masks = context.entityMasks[generationId];
  const observer = tagObserver((eid) => (masks[eid] & bitflag ? onGained(eid) : onLost(eid, false)));
  const removals = Removals.of(context);
  queries.add(observer);
  removals.listeners = [...removals.listeners, onLost];

  function setTag(eid: number, isOn: boolean): void {
    if (removals.isBeingRemoved(eid)) return;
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
  }

  return {
    add: (eid) => setTag(eid, true),
    remove: (eid) => setTag(eid, false),
    poll() {},
    dispose() {
      queries.delete(observer);
      removals.listeners = removals.listeners.filter((listener) => listener !== onLost);
    },
  };
}
