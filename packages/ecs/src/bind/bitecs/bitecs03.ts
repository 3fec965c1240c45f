import type { Host, Observer, Registration, Tagger, World } from './host.js';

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
    observe: (onRemoved) => observe(api, world, hidden[setsKey] as ComponentSets, onRemoved),
  };
}

/** 0.3 tells only of entities that leave a query. One that has none of our other components gets this. */
let watchedTag: object | undefined;

/** The entities that have one of our components. */
interface Tagged {
  /** By entity, its set of components when it got this one. */
  readonly sets: Map<number, object>;
  readonly drainEntered: Query;
  readonly drainExited: Query;
  readonly onLost: (eid: number) => void;
  readonly onGained: (eid: number) => void;
  entered: readonly number[];
}

function observe(api: Bitecs03, world: World, sets: ComponentSets, onRemoved: (eid: number) => void): Observer {
  let all: readonly Tagged[] = [];
  let watched: Tagger | undefined;
  /** An entity that had several of our components leaves several queries, and is reported once. */
  const removed = new WeakSet<object>();

  function reportExits(tagged: Tagged, eids: readonly number[]): void {
    for (let i = 0; i < eids.length; i++) {
      const set = tagged.sets.get(eids[i]);
      if (!set) continue;
      tagged.sets.delete(eids[i]);
      if (set === sets.get(eids[i])) tagged.onLost(eids[i]);
      else if (!removed.has(set)) {
        removed.add(set);
        onRemoved(eids[i]);
      }
    }
  }

  function reportEntries(tagged: Tagged, eids: readonly number[]): void {
    for (let i = 0; i < eids.length; i++) {
      const set = sets.get(eids[i]);
      if (!set) continue;
      tagged.sets.set(eids[i], set);
      tagged.onGained(eids[i]);
    }
  }

  function tagger(component: object, onLost: Tagged['onLost'], onGained: Tagged['onGained']): Tagger {
    const query = api.defineQuery([component]);
    const [drainEntered, drainExited] = [api.enterQuery(query), api.exitQuery(query)];
    const tagged: Tagged = { sets: new Map(), drainEntered, drainExited, onLost, onGained, entered: [] };
    all = [...all, tagged];
    // The first call registers the query. Exits before it are not recorded.
    drainEntered(world);
    return {
      set(eid, isOn) {
        if (!isOn) {
          api.removeComponent(world, component, eid);
          return;
        }
        tagged.sets.set(eid, sets.get(eid) as object);
        api.addComponent(world, component, eid);
        drainEntered(world);
      },
      dispose() {
        api.removeQuery(world, query);
        all = all.filter((other) => other !== tagged);
      },
    };
  }

  return {
    tagger,
    watch(eid) {
      watchedTag ??= createTag03(api);
      watched ??= tagger(watchedTag, ignore, ignore);
      watched.set(eid, true);
    },
    // All removals come first, or that of an id's last holder could undo what its next one has gained.
    poll() {
      for (let i = 0; i < all.length; i++) {
        const tagged = all[i];
        reportExits(tagged, tagged.drainExited(world));
        // Tagging an entity again erases its exit. An entry that is not ours is the trace that remains.
        tagged.entered = tagged.drainEntered(world);
        reportExits(tagged, tagged.entered);
      }
      for (let i = 0; i < all.length; i++) reportEntries(all[i], all[i].entered);
    },
  };
}

function ignore(): void {}
