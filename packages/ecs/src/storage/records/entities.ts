import { checkEntity } from '../../bind/bitecs/connect.js';
import { type Host, NO_ENTITY } from '../../bind/bitecs/host.js';
import { Incarnations } from '../../bind/bitecs/incarnations.js';
import { type RemovalListener, type Removals, Tag } from '../../bind/bitecs/removals.js';
import { Tween } from '../../components/tween.js';
import { IntList } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { SparseInts } from '../../support/sparse-ints.js';
import { ENTITY, NEXT, PREVIOUS, RECORD_INTS, type Records } from './records.js';

/** The index of a list is that of its entity plus 1, which for `NO_ENTITY` comes to this. */
const WORLD = 0;

const UNTAGGED = 0;
const TAGGED_BUT_IDLE = -1;

/** Keeps a list of records for each entity, and the `Tween` tag on those whose list is not empty. */
export class Entities {
  readonly tag: Tag;
  /** The engine keeps a count of its own, since a snapshot takes it back with the entities. */
  readonly incarnations: Incarnations;
  /**
   * By the index of a list: its newest record. An empty list has `UNTAGGED`, or `TAGGED_BUT_IDLE` while its entity
   * still has `Tween`.
   */
  readonly first: SparseInts = new SparseInts();
  /** Entities that are yet to lose the tag. */
  readonly idle: IntList = new IntList();

  private readonly untagged = new IntList();
  private nextToTag = 0;
  private readonly host: Host;

  constructor(
    private readonly removals: Removals,
    private readonly records: Records,
    listener: RemovalListener,
  ) {
    this.host = removals.host;
    this.tag = new Tag(removals, Tween, listener);
    this.incarnations = new Incarnations(this.host);
  }

  /** Refuses an entity that does not exist. */
  check(call: string, eid: number, argument?: string): void {
    if (eid !== NO_ENTITY && !(Number.isInteger(eid) && this.host.exists(eid)))
      checkEntity(call, this.host, eid, argument);
  }

  /** The newest of the entity's records, or 0. */
  firstOf(eid: number): number {
    const id = this.first.get(this.host.indexOf(eid) + 1);
    return id > 0 && this.records.ints[id * RECORD_INTS + ENTITY] === eid ? id : 0;
  }

  /** The entity's records, oldest first. */
  recordsOf(eid: number): number[] {
    const found: number[] = [];
    for (let id = this.firstOf(eid); id !== 0; id = this.records.get(id, NEXT)) found.push(id);
    return found.reverse();
  }

  isListed(id: number): boolean {
    return this.records.get(id, PREVIOUS) !== 0;
  }

  isTagged(eid: number): boolean {
    return this.firstOf(eid) !== 0 || this.first.get(this.host.indexOf(eid) + 1) === TAGGED_BUT_IDLE;
  }

  /** Puts a record in its entity's list. Follow it with `tagNew`. */
  join(id: number): void {
    const { ints } = this.records;
    const eid = ints[id * RECORD_INTS + ENTITY];
    const index = this.host.indexOf(eid) + 1;
    const first = this.first.get(index);
    this.first.set(index, id);
    ints[id * RECORD_INTS + NEXT] = first > 0 ? first : 0;
    // The first record holds its list's index, inverted, in place of a neighbour. So it can leave without asking
    // bitECS, whose world may be gone by then.
    ints[id * RECORD_INTS + PREVIOUS] = ~index;
    if (first > 0) ints[first * RECORD_INTS + PREVIOUS] = id;
    else if (first === UNTAGGED && eid !== NO_ENTITY) this.untagged.push(eid);
  }

  /** Makes a record the newest in its list. */
  moveToFront(id: number): void {
    if (this.records.get(id, PREVIOUS) < 0) return;
    this.leave(id);
    this.join(id);
  }

  /** Does nothing if the record is in no list. */
  leave(id: number): void {
    const { ints } = this.records;
    const before = ints[id * RECORD_INTS + PREVIOUS];
    const after = ints[id * RECORD_INTS + NEXT];
    if (before === 0) return;
    ints[id * RECORD_INTS + PREVIOUS] = 0;
    if (after > 0) ints[after * RECORD_INTS + PREVIOUS] = before;
    if (before > 0) ints[before * RECORD_INTS + NEXT] = after;
    else this.first.set(~before, after || (~before === WORLD ? UNTAGGED : TAGGED_BUT_IDLE));
    if (before < ~WORLD && after === 0) this.idle.push(ints[id * RECORD_INTS + ENTITY]);
  }

  /** An entity that has been given the tag and no animation loses it again, as one does whose last has ended. */
  noteTagged(eid: number): void {
    const index = this.host.indexOf(eid) + 1;
    if (this.first.get(index) !== UNTAGGED) return;
    this.first.set(index, TAGGED_BUT_IDLE);
    this.idle.push(eid);
  }

  /** Call it when all of a lost entity's records have left. */
  forget(eid: number, isRemoved: boolean): void {
    const index = this.host.indexOf(eid) + 1;
    if (this.first.get(index) === TAGGED_BUT_IDLE) this.first.set(index, UNTAGGED);
    this.incarnations.entityLost(eid, isRemoved);
  }

  /** Call it when the world is lost and all records have left. */
  forgetAll(): void {
    this.first.clear();
    this.idle.length = 0;
    this.incarnations.worldLost();
  }

  /** Tags the entities that have joined. That runs the game's observers, so it waits until all else is in order. */
  tagNew(): void {
    const { untagged } = this;
    if (untagged.length === 0) return;
    while (this.nextToTag < untagged.length) {
      const eid = untagged.items[this.nextToTag++];
      if (this.firstOf(eid) !== 0 || (this.isTagged(eid) && this.host.exists(eid))) this.tag.add(eid);
    }
    this.nextToTag = untagged.length = 0;
  }

  /**
   * Takes the tag off one entity that has nothing left, and returns false when there is none.
   * It waits until the callbacks have run, since so many of them start the entity's next tween.
   */
  untagOne(): boolean {
    if (this.idle.length === 0 || !this.removals.sync()) return false;
    while (this.idle.length > 0) {
      const eid = this.idle.pop();
      const index = this.host.indexOf(eid) + 1;
      if (this.first.get(index) !== TAGGED_BUT_IDLE || !this.host.exists(eid)) continue;
      this.first.set(index, UNTAGGED);
      this.tag.remove(eid);
      return true;
    }
    return false;
  }

  save(saved: SavedState): void {
    saved.contents(this.idle);
    this.first.save(saved);
    this.incarnations.save(saved);
  }
}
