import { EntityWatch } from '../host/entity-watch.js';
import type { World } from '../host/host.js';
import type { Engine } from '../playback/engine.js';
import { Visibility } from './component.js';
import type { Output } from './output.js';

/** A fade group, as its world sees it. */
export interface Layer {
  readonly output: Output;
  opacityOf(eid: number): number;
  shows(eid: number): boolean;
  /** Is told whether other groups have the item too, in which case it must write through the stage. */
  setShared(eid: number, isShared: boolean): void;
  /** Forgets an item that is gone, writing nothing. */
  drop(eid: number): void;
  /** Returns false once it has come to rest. */
  advance(deltaMs: number): boolean;
}

/** An entity that has `Visibility`. The next holder of its id gets a new one. */
export interface Actor {
  readonly index: number;
  layers: readonly Layer[];
  /** Where it was last written. */
  output: Output;
}

const stages = /* @__PURE__ */ new WeakMap<World, Stage>();

/** All of a world's fade groups: which entities they have, and which of them are moving. */
export class Stage {
  readonly actors: Map<number, Actor> = new Map();
  readonly moving: Set<Layer> = new Set();
  readonly watch: EntityWatch;
  /** Whether any group has written to other columns than `Visibility`'s. */
  hasOwnColumns = false;
  /** In a world that has snapshots, it is shown each group that is new or about to change. */
  witness: ((layer: Layer, isNew: boolean) => void) | undefined;

  static find(world: World): Stage | undefined {
    return stages.get(world);
  }

  static of(engine: Engine): Stage {
    return stages.get(engine.world) ?? new Stage(engine);
  }

  private constructor(readonly engine: Engine) {
    stages.set(engine.world, this);
    this.watch = new EntityWatch(engine.host, Visibility, {
      entityLost: (eid) => this.lose(eid),
      worldLost: () => {
        for (const eid of [...this.actors.keys()]) this.lose(eid);
      },
    });
  }

  /** Returns true if the entity now needs `watch.add`. That can run the game's observers, so it is left for last. */
  join(eid: number, layer: Layer): boolean {
    const known = this.actors.get(eid);
    const actor = known ?? { index: this.engine.host.indexOf(eid), layers: [], output: layer.output };
    this.actors.set(eid, actor);
    this.hasOwnColumns ||= !layer.output.isDefault;
    this.setLayers(eid, actor, [...actor.layers, layer]);
    return !known;
  }

  leave(eid: number, layer: Layer): void {
    const actor = this.actors.get(eid) as Actor;
    this.setLayers(
      eid,
      actor,
      actor.layers.filter((other) => other !== layer),
    );
  }

  /** Writes an entity: the product of its groups' opacities, and visible only if they all show it. */
  write(eid: number): void {
    const actor = this.actors.get(eid);
    if (!actor) return;
    const { layers, index } = actor;
    let opacity = 1;
    let isVisible = true;
    for (let i = 0; i < layers.length; i++) {
      opacity *= layers[i].opacityOf(eid);
      isVisible &&= layers[i].shows(eid);
    }
    for (let i = 0; i < layers.length; i++) {
      actor.output = layers[i].output;
      actor.output.writeOne(index, opacity, isVisible);
    }
  }

  /** Posts a callback about an item, which is dropped if the entity has gone by its turn. */
  tell(eid: number, callback: () => void): void {
    const { outbox } = this.engine;
    const actor = this.actors.get(eid);
    outbox.postJob(() => this.watch.sync() && this.actors.get(eid) === actor && outbox.invoke(0, callback));
  }

  private setLayers(eid: number, actor: Actor, layers: readonly Layer[]): void {
    actor.layers = layers;
    for (const layer of layers) layer.setShared(eid, layers.length > 1);
    this.write(eid);
  }

  lose(eid: number): void {
    const actor = this.actors.get(eid);
    this.actors.delete(eid);
    for (const layer of actor?.layers ?? []) layer.drop(eid);
  }
}

export function stepFades(engine: Engine, deltaMs: number): void {
  const stage = stages.get(engine.world);
  engine.outbox.open();
  try {
    if (!stage?.watch.sync() || stage.moving.size === 0) return;
    for (const layer of stage.moving) if (!layer.advance(deltaMs)) stage.moving.delete(layer);
  } finally {
    engine.outbox.close();
  }
}
