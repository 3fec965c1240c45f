import type { Host, LossListener, Registration, Watch, World } from './host.js';

type Query = (world: World) => readonly number[];

/** Each entity's set of components. The next holder of an id gets a new set, which is how the two are told apart. */
type ComponentSets = ReadonlyMap<number, object>;

/** The part of bitECS 0.3 that is used here. The types that we compile against are 0.4's. */
export interface Bitecs03 {
  defineComponent(schema: object): Record<string, unknown>;
  defineQuery(components: object[]): Query;
  enterQuery(query: Query): Query;
  exitQuery(query: Query): Query;
  removeQuery(world: World, query: Query): void;
  addComponent(world: World, component: object, eid: number): void;
  removeComponent(world: World, component: object, eid: number): void;
  entityExists(world: World, eid: number): boolean;
}

/**
 * A store with no arrays in it. The whole-world serializer throws on a plain
 * object, and gives an ordinary tag a number that the receiver may not know;
 * this it passes over.
 */
export function createTag03(api: Bitecs03): object {
  const tag = api.defineComponent({ nothing: {} });
  delete tag.nothing;
  return tag;
}

export function host03(api: Bitecs03, world: World): Host {
  // 0.3.40 is the last of its line, so the names of its private symbols are settled.
  const symbols = Object.getOwnPropertySymbols(world);
  const [componentsKey, masksKey, setsKey] = ['componentMap', 'entityMasks', 'entityComponents'].map(
    (name) => symbols.find((symbol) => symbol.description === name) ?? Symbol(),
  );
  const hidden = world as Record<symbol, unknown>;
  return {
    components: () => hidden[componentsKey] as Map<object, Registration> | undefined,
    masks: () => hidden[masksKey] as Uint32Array[],
    exists: (eid) => api.entityExists(world, eid),
    indexOf: (eid) => eid,
    placeIn: (_, eid) => eid,
    isVersioned: () => false,
    watch: (tag, onLost, onGained) => watch(api, world, hidden[setsKey] as ComponentSets, tag, onLost, onGained),
  };
}

function watch(
  api: Bitecs03,
  world: World,
  sets: ComponentSets,
  tag: object,
  onLost: LossListener,
  onGained: (eid: number) => void,
): Watch {
  const setsWhenTagged = new Map<number, object | undefined>();
  const query = api.defineQuery([tag]);
  const drainEntered = api.enterQuery(query);
  const drainExited = api.exitQuery(query);
  // The first call registers the query. Exits before it are not recorded.
  drainEntered(world);

  const report = (eids: readonly number[]): void => {
    for (let i = 0; i < eids.length; i++) {
      const known = setsWhenTagged.get(eids[i]);
      if (setsWhenTagged.delete(eids[i])) onLost(eids[i], known !== sets.get(eids[i]));
    }
  };

  return {
    add(eid) {
      setsWhenTagged.set(eid, sets.get(eid));
      api.addComponent(world, tag, eid);
      drainEntered(world);
    },
    remove: (eid) => api.removeComponent(world, tag, eid),
    poll() {
      report(drainExited(world));
      // Tagging an entity again erases its exit. An entry that is not ours is the trace that remains.
      const entered = drainEntered(world);
      report(entered);
      for (let i = 0; i < entered.length; i++) {
        setsWhenTagged.set(entered[i], sets.get(entered[i]));
        onGained(entered[i]);
      }
    },
    dispose: () => api.removeQuery(world, query),
  };
}
