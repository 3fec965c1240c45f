/** A world's morphs. */

import { Tag } from '../../bind/bitecs/removals.js';
import { Morph } from '../../components/morph.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import type { MorphState } from './definition.js';
import { MorphInstance } from './instance.js';

export class Morphs implements Plugin {
  readonly instances: Map<number, MorphInstance> = new Map();
  readonly tag: Tag;
  /** Entities that have got the tag and no morph, as a copy of one does. */
  private readonly strays = new Set<number>();

  constructor(private readonly engine: Engine) {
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

  stepMorphs(): void {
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
