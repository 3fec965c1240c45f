/** A world's morphs. */

import type { World } from '../../bind/bitecs/host.js';
import { Tag } from '../../bind/bitecs/removals.js';
import { Morph } from '../../components/morph.js';
import { addSystem, type Engine, type LaterSystem } from '../../core/engine/engine.js';
import type { MorphState } from './definition.js';
import { MorphInstance } from './instance.js';

const byWorld = /* @__PURE__ */ new WeakMap<World, Morphs>();

export class Morphs implements LaterSystem {
  /** After the fades, whose transitions may move a weight. */
  readonly order = 2;
  readonly instances: Map<number, MorphInstance> = new Map();
  readonly tag: Tag;
  /** Entities that have got the tag and no morph, as a copy of one does. */
  private readonly strays = new Set<number>();

  /** The world's morphs, without those of entities that have gone. Undefined if it has never had any. */
  static find(world: World): Morphs | undefined {
    const morphs = byWorld.get(world);
    morphs?.engine.removals.sync();
    return morphs;
  }

  static of(engine: Engine): Morphs {
    return Morphs.find(engine.world) ?? new Morphs(engine);
  }

  private constructor(private readonly engine: Engine) {
    byWorld.set(engine.world, this);
    addSystem(engine, this);
    this.tag = new Tag(engine.removals, Morph, {
      entityLost: (eid) => this.remove(eid),
      entityTagged: (eid) => this.instances.has(eid) || this.strays.add(eid),
      worldLost: () => {
        for (const eid of this.instances.keys()) this.remove(eid);
      },
    });
  }

  add(eid: number, state: MorphState): void {
    const hadOne = this.instances.has(eid);
    this.put(eid, state).update(this.engine);
    if (!hadOne) this.tag.add(eid);
  }

  /** Leaves the blending and the tag to the caller. */
  put(eid: number, state: MorphState): MorphInstance {
    this.remove(eid);
    const instance = new MorphInstance(state, this.engine.host.placeIn(state.playhead, eid));
    this.instances.set(eid, instance);
    return instance;
  }

  run(): void {
    const { events } = this.engine;
    events.open();
    try {
      this.engine.removals.sync();
      this.update();
      if (this.strays.size > 0) this.untagStrays();
    } finally {
      events.close();
    }
  }

  update(): void {
    this.instances.forEach(this.updateOne);
  }

  private untagStrays(): void {
    for (const eid of this.strays) {
      this.strays.delete(eid);
      if (this.engine.removals.sync() && this.engine.host.exists(eid) && !this.instances.has(eid)) this.tag.remove(eid);
    }
  }

  private readonly updateOne = (instance: MorphInstance): void => instance.update(this.engine);

  remove(eid: number): void {
    this.instances.get(eid)?.release();
    this.instances.delete(eid);
  }
}
