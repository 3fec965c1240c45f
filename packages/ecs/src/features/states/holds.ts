import { EntityMap } from '../../bind/bitecs/entity-map.js';
import type { ClipNode } from '../../clips/clip.js';
import { COMPLETED } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import type { Handle } from '../../storage/records/handles.js';
import { ENTITY } from '../../storage/records/records.js';
import type { SavedState } from '../../support/saved-state.js';
import type { SlotUse } from './slots.js';
import { Slots } from './slots.js';

interface Held {
  readonly clip: ClipNode | undefined;
  readonly handle: Handle;
}

/** Leaves a clip that has completed in its slot, until another is played there. */
export class Holds implements Plugin {
  /** The animations that are to be held. */
  private readonly wanted = new Set<number>();
  /** By a slot's name. One is replaced and never changed, so snapshots can share it. */
  private readonly held: EntityMap<ReadonlyMap<string, Held>>;
  private readonly slots: Slots;

  constructor(private readonly engine: Engine) {
    this.held = new EntityMap(engine.removals);
    this.slots = engine.use(Slots);
  }

  add(id: number): void {
    this.wanted.add(id);
  }

  /** The handle of the animation that has left this clip in the slot, or 0. */
  find(eid: number, slot: string, clip: ClipNode): Handle {
    const held = this.held.values.get(eid)?.get(slot);
    return held?.clip === clip ? held.handle : 0;
  }

  beforeRun(id: number): void {
    const eid = this.engine.records.get(id, ENTITY);
    const name = this.slots.uses[id]?.name as string;
    const slots = this.held.values.get(eid);
    if (!slots?.has(name)) return;
    if (slots.size === 1) this.held.values.delete(eid);
    else this.held.set(eid, new Map([...slots].filter(([each]) => each !== name)));
  }

  afterRun(id: number, ending: number): void {
    if (ending !== COMPLETED || !this.wanted.has(id)) return;
    const eid = this.engine.records.get(id, ENTITY);
    const { name, clip } = this.slots.uses[id] as SlotUse;
    this.held.set(eid, new Map(this.held.values.get(eid)).set(name, { clip, handle: this.engine.handles.of(id) }));
  }

  forget(id: number): void {
    this.wanted.delete(id);
  }

  save(saved: SavedState): void {
    saved.contents(this.wanted, this.held.values);
  }

  afterRestore(): void {
    this.held.afterRestore();
  }
}
