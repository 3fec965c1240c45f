import { checkEntity } from '../../ecs/src/bind/bitecs/connect.js';
import { placesIn } from '../../ecs/src/bind/bitecs/host.js';
import { Incarnations } from '../../ecs/src/bind/bitecs/incarnations.js';
import type { Removals } from '../../ecs/src/bind/bitecs/removals.js';
import type { Column } from '../../ecs/src/bind/targets/column.js';
import { pathText } from '../../ecs/src/bind/targets/field.js';
import { grown } from '../../ecs/src/support/int-list.js';
import type { KeyedColumn } from './columns.js';

const shared = /* @__PURE__ */ new WeakMap<Removals, Incarnations>();

/** A roster that listened for itself would be kept alive by its world. So a world's rosters share a listener, and ask it. */
function incarnationsOf(removals: Removals): Incarnations {
  let incarnations = shared.get(removals);
  if (!incarnations) {
    incarnations = new Incarnations(removals.host);
    removals.listen(incarnations);
    shared.set(removals, incarnations);
  }
  return incarnations;
}

/** The entities of one interpolation, in dense slots. Removing one moves the last into its place. */
export class Roster {
  count = 0;
  /** These two are by slot. */
  eids: Int32Array = new Int32Array(0);
  readonly lanes: Float64Array[];
  /** A block of `stride` cells for each slot. A new one starts with 0. */
  cells: Float64Array = new Float64Array(0);
  stride = 1;

  /** By slot, which holder of its id each entity is. */
  private readonly holders: number[] = [];
  private readonly incarnations: Incarnations;
  private readonly slots = new Map<number, number>();
  private changeCount = 0;
  private next = 0;

  /** `columns` are all those that it reads or writes. */
  constructor(
    private readonly removals: Removals,
    private readonly columns: readonly KeyedColumn[],
    laneCount: number,
  ) {
    this.incarnations = incarnationsOf(removals);
    this.lanes = Array.from({ length: laneCount }, () => new Float64Array(0));
  }

  /** Drops the entities that have been removed. Call it first. */
  sync(): void {
    const { incarnations } = this;
    const exists = this.removals.sync();
    if (incarnations.changeCount === this.changeCount) return;
    this.changeCount = incarnations.changeCount;
    for (let slot = this.count - 1; slot >= 0; slot--)
      if (!exists || incarnations.of(this.eids[slot]) !== this.holders[slot]) this.remove(slot);
  }

  /** The entity's slot, if it has one. Refuses an entity that could not be added. */
  find(call: string, eid: number): number | undefined {
    // Entities tend to be asked for in the same order each time.
    const { next } = this;
    const slot = next < this.count && this.eids[next] === eid ? next : this.slots.get(eid);
    this.next = (slot ?? 0) + 1;
    if (slot !== undefined) return slot;
    checkEntity(call, this.removals.host, eid);
    for (const { keys, column } of this.columns) {
      const { array } = column.refreshed();
      if (ArrayBuffer.isView(array) && this.removals.host.placeIn(array, eid) >= array.length)
        throw new RangeError(`${call}: the column${pathText(keys)} is too short for entity ${eid}.`);
    }
    return undefined;
  }

  /** For an entity that `find` has let through. Its lanes are left as they were. */
  add(eid: number): number {
    const slot = this.count++;
    if (slot === this.eids.length) {
      this.eids = grown(this.eids, 2 * slot + 8);
      for (let i = 0; i < this.lanes.length; i++) this.lanes[i] = grown(this.lanes[i], this.eids.length);
      this.resize(this.stride);
    }
    this.eids[slot] = eid;
    this.holders[slot] = this.incarnations.of(eid);
    this.removals.watch(eid);
    this.slots.set(eid, slot);
    this.cells[slot * this.stride] = 0;
    return slot;
  }

  resize(stride: number): void {
    const cells = new Float64Array(this.eids.length * stride);
    for (let slot = 0; slot < this.count; slot++)
      cells.set(this.cells.subarray(slot * this.stride, (slot + 1) * this.stride), slot * stride);
    this.cells = cells;
    this.stride = stride;
  }

  remove(slot: number): void {
    const { eids, holders, stride } = this;
    const last = --this.count;
    this.slots.set(eids[last], slot).delete(eids[slot]);
    eids[slot] = eids[last];
    holders[slot] = holders[last];
    holders.length = last;
    this.cells.copyWithin(slot * stride, last * stride, (last + 1) * stride);
    for (const lane of this.lanes) lane[slot] = lane[last];
  }

  /** By slot, where each lies in a column. It lasts until the next call. */
  placesIn({ array }: Column): Int32Array {
    const { host } = this.removals;
    return this.count > 0 && host.isVersioned() ? placesIn(host, array, this.eids, this.count) : this.eids;
  }
}
