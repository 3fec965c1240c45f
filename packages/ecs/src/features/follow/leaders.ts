import { EntityMap } from '../../bind/bitecs/entity-map.js';
import { ENTITY_REMOVED, STOPPED_BY_CALL } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { destroy } from '../../core/runs/end.js';
import { ALIVE, DIVERTED } from '../../storage/records/flags.js';
import { SERIAL } from '../../storage/records/records.js';
import type { SavedState } from '../../support/saved-state.js';
import { Mixer } from '../mixing/mixer.js';

/** Cancels the followers of an entity that has been removed. A leader is not animated, so it gets no `Tween` for this. */
export class Leaders implements Plugin {
  /** By leader, the ids of its followers. */
  private readonly followers: EntityMap<Set<number>>;
  /** By follower, the set that it is in. */
  private readonly sets = new Map<number, Set<number>>();
  /** The sets whose leaders have gone since the last step. */
  private readonly orphaned: Set<number>[] = [];

  constructor(private readonly engine: Engine) {
    this.followers = new EntityMap(engine.removals, (ids) => this.orphaned.push(ids));
  }

  add(id: number, leader: number): void {
    const ids = this.followers.values.get(leader) ?? new Set<number>();
    this.followers.set(leader, ids.add(id));
    this.sets.set(id, ids);
  }

  beforeStep(): void {
    if (this.orphaned.length === 0) return;
    const { engine } = this;
    const { records } = engine;
    const orphans = this.orphaned.splice(0).flatMap((ids) => [...ids]);
    for (const id of orphans.sort((a, b) => records.getFloat(a, SERIAL) - records.getFloat(b, SERIAL))) {
      // The mixer would take this ending to mean that the follower's own entity has gone.
      if (records.has(id, DIVERTED)) engine.use(Mixer).afterRun(id, STOPPED_BY_CALL);
      if (records.has(id, ALIVE)) destroy(engine, id, ENTITY_REMOVED);
    }
  }

  forget(id: number): void {
    this.sets.get(id)?.delete(id);
    this.sets.delete(id);
  }

  save(saved: SavedState): void {
    saved.contents(this.followers.values, this.sets, this.orphaned);
    for (const all of [this.followers.values.values(), this.orphaned]) for (const ids of all) saved.contents(ids);
  }

  reset(): void {
    this.followers.values.clear();
    this.sets.clear();
    this.orphaned.length = 0;
  }

  afterRestore(): void {
    this.followers.afterRestore();
  }
}
