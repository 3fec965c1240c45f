import type * as Bitecs from 'bitecs';
import type { Host, Watch, World } from './host.js';

export type Bitecs04 = typeof Bitecs;

export function host04(api: Bitecs04, world: World): Host {
  const context = (): Bitecs.WorldContext => (world as Bitecs.InternalWorld)[api.$internal];
  return {
    components: () => context()?.componentMap,
    masks: () => context().entityMasks,
    // Not `entityExists`, which takes some live versioned ids for dead.
    exists: (eid) => context().entityComponents.has(eid),
    indexOf: (eid) => api.getId(context().entityIndex, eid),
    watch: (tag, onLost) => watch(api, world, context(), tag, onLost),
  };
}

function watch(
  api: Bitecs04,
  world: World,
  context: Bitecs.WorldContext,
  tag: object,
  onLost: (eid: number) => void,
): Watch {
  // Naming the tag twice makes a query of our own, which the game's `removeQuery(world, [tag])` leaves alone.
  const terms = [tag, tag];
  const query = api.registerQuery(world, terms);
  query.removeObservable.subscribe(onLost);

  /** bitECS files a versioned id under its full value but looks it up by its index, and then refuses to tag it. */
  const mendIndex = (eid: number): void => {
    const { entityIndex } = context;
    if (entityIndex.versioning) entityIndex.sparse[api.getId(entityIndex, eid)] = entityIndex.sparse[eid];
  };

  return {
    add(eid) {
      // Joining the query directly covers prefabs, which queries skip.
      query.toRemove.remove(eid);
      query.add(eid);
      // A game's `onRemove` observer may animate an entity in the middle of `removeEntity`,
      // which tells the queries in order. As the last of them, ours still hears of it.
      context.queries.delete(query);
      context.queries.add(query);
      mendIndex(eid);
      api.addComponent(world, eid, tag);
    },
    remove(eid) {
      mendIndex(eid);
      api.removeComponent(world, eid, tag);
    },
    poll() {},
    dispose: () => api.removeQuery(world, terms),
  };
}
