import type { SavedState } from '../../support/saved-state.js';
import { SparseInts } from '../../support/sparse-ints.js';
import { type Host, NO_ENTITY } from './host.js';
import type { RemovalListener } from './removals.js';

/** Numbers the holders of each id, for those who keep an id and ask later whether it is still the same entity. */
export class Incarnations implements RemovalListener {
  /** While this stays the same, so does every entity's number. */
  changeCount = 0;
  /** By an entity's index, how many of its holders have been removed. */
  private readonly removed = new SparseInts();
  resets = 0;

  constructor(private readonly host: Host) {}

  of(eid: number): number {
    return this.resets + (eid === NO_ENTITY ? 0 : this.removed.get(this.host.indexOf(eid)));
  }

  entityLost(eid: number, isRemoved: boolean): void {
    if (!isRemoved) return;
    const index = this.host.indexOf(eid);
    this.removed.set(index, this.removed.get(index) + 1);
    this.changeCount = (this.changeCount + 1) & 0xfffffff;
  }

  worldLost(): void {
    this.resets++;
    this.changeCount++;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'resets');
    this.removed.save(saved);
  }
}
