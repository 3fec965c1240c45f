import { placesIn } from '../../ecs/src/host/host.js';
import { grown } from '../../ecs/src/support/int-list.js';
import type { Column, Numbers } from './columns.js';
import type { Holders } from './holders.js';

/** The entities of one interpolation, in dense slots. Removing one moves the last into its place. */
export class Roster {
  count = 0;
  /** These three are by slot. */
  eids: Int32Array = new Int32Array(0);
  readonly lanes: Float64Array[];
  readonly packets: (Float64Array | undefined)[] = [];

  private readonly tokens: object[] = [];
  private readonly slots = new Map<number, number>();
  private removals = 0;

  /** `columns` are all those that it reads or writes. */
  constructor(
    private readonly holders: Holders,
    private readonly columns: readonly Column[],
    laneCount: number,
  ) {
    this.lanes = Array.from({ length: laneCount }, () => new Float64Array(0));
  }

  /** Drops the entities that have been removed. Call it first. */
  sync(): void {
    const { holders } = this;
    holders.watch.sync();
    if (holders.removals === this.removals) return;
    this.removals = holders.removals;
    for (let slot = this.count - 1; slot >= 0; slot--)
      if (holders.tokens.get(this.eids[slot]) !== this.tokens[slot]) this.remove(slot);
  }

  find(eid: number): number | undefined {
    return this.slots.get(eid);
  }

  /** Refuses an entity that cannot be added. */
  check(call: string, eid: number): void {
    this.holders.tokenOf(call, eid);
    for (const column of this.columns) {
      const array = column.array();
      if (ArrayBuffer.isView(array) && this.placeOf(array, eid) >= array.length)
        throw new RangeError(`${call}: the column${column.name} is too short for entity ${eid}.`);
    }
  }

  /** For an entity that has been checked. Its lanes are left as they were. */
  add(eid: number): number {
    const slot = this.count++;
    if (slot === this.eids.length) {
      this.eids = grown(this.eids, 2 * slot + 8);
      for (const [i, lane] of this.lanes.entries()) this.lanes[i] = grown(lane, this.eids.length);
    }
    this.eids[slot] = eid;
    this.tokens[slot] = this.holders.tokenOf('', eid);
    this.slots.set(eid, slot);
    return slot;
  }

  remove(slot: number): void {
    const { eids, tokens, packets } = this;
    const last = --this.count;
    this.slots.set(eids[last], slot).delete(eids[slot]);
    eids[slot] = eids[last];
    tokens[slot] = tokens[last];
    packets[slot] = packets[last];
    tokens.length = packets.length = last;
    for (const lane of this.lanes) lane[slot] = lane[last];
  }

  placeOf(array: Numbers, eid: number): number {
    return this.holders.host.placeIn(array, eid);
  }

  /** By slot, where each lies in an array. It lasts until the next call. */
  placesIn(array: Numbers): Int32Array {
    const { host } = this.holders;
    return this.count > 0 && host.isVersioned() ? placesIn(host, array, this.eids, this.count) : this.eids;
  }
}
