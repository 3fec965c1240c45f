import { EntityMap } from '../../bind/bitecs/entity-map.js';
import { ENTITY_REMOVED, STOPPED_BY_CALL } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { destroy } from '../../core/runs/end.js';
import { ALIVE, DIVERTED } from '../../storage/records/flags.js';
import { SERIAL } from '../../storage/records/records.js';
import type { SavedState } from '../../support/saved-state.js';
import { Mixer } from '../mixing/mixer.js';

/** Stands for one holder of an id. */
interface Leader {
  readonly eid: number;
}

/** Cancels the followers of an entity that has been removed. A leader is not animated, so it gets no `Tween` for this. */
export class Leaders implements Plugin {
  private readonly alive: EntityMap<Leader>;
  private readonly byFollower = new Map<number, Leader>();
  /** How many are alive, if none has gone since the last look. */
  count = 0;

  constructor(private readonly engine: Engine) {
    this.alive = new EntityMap(engine.host);
  }

  add(id: number, eid: number): void {
    if (!this.alive.get(eid)) {
      this.alive.set(eid, { eid });
      this.count++;
    }
    this.byFollower.set(id, this.alive.get(eid) as Leader);
  }

  beforeStep(): void {
    this.alive.sync();
    if (this.alive.values.size !== this.count) this.cancelOrphans();
  }

  forget(id: number): void {
    this.byFollower.delete(id);
  }

  save(saved: SavedState): void {
    this.alive.sync();
    saved.contents(this.alive.values, this.byFollower);
    saved.fields(this as Leaders, 'count');
  }

  reset(): void {
    this.alive.sync();
    this.alive.values.clear();
    this.byFollower.clear();
    this.count = 0;
  }

  afterRestore(): void {
    this.alive.watchAgain();
  }

  private cancelOrphans(): void {
    const { engine } = this;
    const { records } = engine;
    const { values } = this.alive;
    const orphans: number[] = [];
    this.count = values.size;
    for (const [id, leader] of this.byFollower) if (values.get(leader.eid) !== leader) orphans.push(id);
    for (const id of orphans.sort((a, b) => records.getFloat(a, SERIAL) - records.getFloat(b, SERIAL))) {
      // The mixer would take this ending to mean that the follower's own entity has gone.
      if (records.has(id, DIVERTED)) engine.use(Mixer).afterRun(id, STOPPED_BY_CALL);
      if (records.has(id, ALIVE)) destroy(engine, id, ENTITY_REMOVED);
    }
  }
}
