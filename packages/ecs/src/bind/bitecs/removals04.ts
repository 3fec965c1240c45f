/**
 * Follows `removeEntity` in bitECS 0.4, which asks each of a world's queries in turn whether it has the entity, and
 * runs the game's observers as it goes. Two stand-ins for queries, the first and the last, see a removal begin and end.
 */
import type { Query, WorldContext } from 'bitecs';
import type { LossListener } from './host.js';

const byQueries = /* @__PURE__ */ new WeakMap<object, Removals>();

export class Removals {
  /** They hear of a removal after all of the game's observers, so also of what those have started. */
  listeners: readonly LossListener[] = [];
  private readonly underWay: number[] = [];
  private depth = 0;
  private readonly last = { has: (eid: number) => this.end(eid) } as Query;

  /** `resetWorld` makes a new set of queries, and so gets new stand-ins. */
  static of({ queries }: WorldContext): Removals {
    return byQueries.get(queries) ?? new Removals(queries);
  }

  private constructor(private readonly queries: Set<Query>) {
    byQueries.set(queries, this);
    const all = [{ has: (eid: number) => this.begin(eid) } as Query, ...queries, this.last];
    queries.clear();
    for (const query of all) queries.add(query);
  }

  /** Such an entity has already left some queries. A change to its components now would put it back in them for good. */
  isBeingRemoved(eid: number): boolean {
    return this.depth > 0 && this.underWay.lastIndexOf(eid, this.depth - 1) >= 0;
  }

  private begin(eid: number): boolean {
    this.underWay[this.depth++] = eid;
    let tail = this.last;
    for (const query of this.queries) tail = query;
    if (tail !== this.last) {
      this.queries.delete(this.last);
      this.queries.add(this.last);
    }
    return false;
  }

  private end(eid: number): boolean {
    const { listeners } = this;
    for (let i = 0; i < listeners.length; i++) listeners[i](eid, true);
    // An observer that throws leaves a removal unfinished, which may be one inside this one.
    while (this.isBeingRemoved(eid)) this.depth--;
    return false;
  }
}
