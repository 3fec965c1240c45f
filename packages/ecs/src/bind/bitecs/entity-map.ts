import { NO_ENTITY } from './host.js';
import type { RemovalListener, Removals } from './removals.js';

/** Values that go with their entities, so that the next holder of an id inherits nothing. */
export class EntityMap<Value> implements RemovalListener {
  /** It is up to date after `Removals.sync`. */
  readonly values: Map<number, Value> = new Map();

  /** `onRemoved` is given the value of an entity that has been removed. */
  constructor(
    private readonly removals: Removals,
    private readonly onRemoved?: (value: Value) => void,
  ) {
    removals.listen(this);
  }

  set(eid: number, value: Value): void {
    this.values.set(eid, value);
    if (eid !== NO_ENTITY) this.removals.watch(eid);
  }

  entityLost(eid: number): void {
    const value = this.values.get(eid);
    if (this.values.delete(eid)) this.onRemoved?.(value as Value);
  }

  worldLost(): void {
    this.values.clear();
  }

  /** Call it when a snapshot has put `values` back. The game may not have brought back all their entities. */
  afterRestore(): void {
    for (const eid of this.values.keys()) {
      if (eid === NO_ENTITY) continue;
      if (this.removals.host.exists(eid)) this.removals.watch(eid);
      else this.entityLost(eid);
    }
  }
}
