/** Which copy of a model each entity moves. */

import { checkEntityId } from '../../ecs/src/bind/bitecs/connect.js';
import { EntityMap } from '../../ecs/src/bind/bitecs/entity-map.js';
import type { World } from '../../ecs/src/bind/bitecs/host.js';
import { type Key, walkKeys } from '../../ecs/src/bind/targets/field.js';
import { NAMED, NEXT_REFERENCE } from '../../ecs/src/bind/targets/objects.js';
import { STOPPED_BY_CALL } from '../../ecs/src/core/engine/driver.js';
import type { Engine } from '../../ecs/src/core/engine/engine.js';
import { destroy } from '../../ecs/src/core/runs/end.js';
import { engineToChange, liveEngineOf } from '../../ecs/src/core/worlds.js';
import { ALIVE } from '../../ecs/src/storage/records/flags.js';
import { show } from '../../ecs/src/support/input.js';
import type { Channel } from './channels.js';
import { quickenEulerAngles } from './euler.js';
import { checkNode, followRoute, indexNodes, nameOfRoute, type Route } from './nodes.js';
import type { ModelNode } from './source.js';

/** The nodes of one copy that the model's clips move, by the names of their routes. */
type Rig = Record<string, ModelNode>;

/** Each entity's rigs, by model. A rig goes with its entity or with its model, whichever goes first. */
type BoundRigs = EntityMap<WeakMap<RigsInWorld, Rig>>;

const boundByWorld = /* @__PURE__ */ new WeakMap<World, BoundRigs>();

/** One model's rigs in one world. It stands where a track has a Map of objects, of which only `get` is used. */
class RigsInWorld extends Map<number, Rig> {
  constructor(private readonly bound: BoundRigs) {
    super();
  }

  override get(eid: number): Rig | undefined {
    return this.bound.values.get(eid)?.get(this);
  }

  bind(eid: number, rig: Rig): void {
    this.bound.set(eid, (this.bound.values.get(eid) ?? new WeakMap()).set(this, rig));
  }

  unbind(eid: number): void {
    this.bound.values.get(eid)?.delete(this);
  }
}

export class Rigs {
  private readonly byWorld = new WeakMap<World, RigsInWorld>();

  /** `channels` are all that the clips move. */
  constructor(
    private readonly routes: ReadonlyMap<ModelNode, Route>,
    private readonly channels: readonly Channel[],
  ) {}

  /** The keys that lead from a rig to a channel's numbers. */
  pathTo({ node, path }: Channel): Key[] {
    return [nameOfRoute(this.routes.get(node) as Route), ...path];
  }

  /** For a track's `objects`. It refuses an entity that is not bound. */
  mapFor(world: World, eid: number, clipName: string): ReadonlyMap<number, Rig> {
    const rigs = this.byWorld.get(world);
    if (rigs?.get(eid)) return rigs;
    throw new RangeError(
      `play: entity ${eid} is not bound to the model that has the clip ${show(clipName)}. Call model.bind(world, eid, copy) first.`,
    );
  }

  bind(world: World, eid: number, root: ModelNode): void {
    const engine = liveEngineOf('model.bind', world);
    engine.entities.check('model.bind', eid);
    const rig = this.findRig(checkNode('model.bind: root', root));
    const bound: BoundRigs = boundByWorld.get(world) ?? new EntityMap(engine.removals);
    boundByWorld.set(world, bound);
    const rigs = this.byWorld.get(world) ?? new RigsInWorld(bound);
    this.byWorld.set(world, rigs);
    const old = rigs.get(eid);
    if (old && Object.keys(rig).every((name) => rig[name] === old[name])) return;
    rigs.bind(eid, rig);
    for (const node of Object.values(rig)) quickenEulerAngles(node);
    if (old) releaseAll(engine, eid, old);
  }

  unbind(world: World, eid: number): void {
    const engine = engineToChange('model.unbind', world);
    const rigs = this.byWorld.get(world);
    const rig = rigs?.get(checkEntityId('model.unbind', eid));
    rigs?.unbind(eid);
    if (rig) releaseAll(engine, eid, rig);
  }

  private findRig(root: ModelNode): Rig {
    const byName = indexNodes(root);
    const rig: Rig = Object.create(null);
    for (const channel of this.channels) {
      const route = this.routes.get(channel.node) as Route;
      const node = followRoute(route, byName);
      const missing = channel.keys.find((key) => typeof walkKeys(node, [...channel.path, key]) !== 'number');
      if (!node || missing !== undefined) {
        const what = node ? `${[...channel.path, missing].join('.')} in the node` : 'the node';
        throw new RangeError(
          `model.bind: the copy lacks ${what} ${show(nameOfRoute(route))}, which the clips move. Give SkeletonUtils.clone(scene), or the scene itself.`,
        );
      }
      rig[nameOfRoute(route)] = node;
    }
    return rig;
  }
}

/** Ends the animations that move an entity's rig. */
function releaseAll(engine: Engine, eid: number, rig: Rig): void {
  const { objects, entities, members, records } = engine;
  const movesRig = (root: number): boolean => {
    let index = objects.newest.get(root);
    while (index !== 0 && objects.objectAt(index, 0, NAMED) !== rig) index = objects.ints[index + NEXT_REFERENCE];
    return index !== 0;
  };
  const roots = entities.recordsOf(eid).map((id) => members.rootOf(id));
  engine.events.during(() => {
    for (const root of roots) if (records.has(root, ALIVE) && movesRig(root)) destroy(engine, root, STOPPED_BY_CALL);
  });
}
