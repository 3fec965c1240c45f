import type { Host, World } from '../../bind/bitecs/host.js';
import { refusal } from '../../support/input.js';
import { grown } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { warn } from '../../support/warnings.js';
import { ALIVE, HAS_RUN, STOPPED, UNCOUNTED } from './flags.js';
import { FLAGS, GENERATION, OUTCOMES, RECORD_INTS, type Records } from './records.js';

/** Names one animation in one world. It is never 0, and needs 53 bits: keep it in a Float64Array or a plain array. */
export type Handle = number;

export const MOST_ANIMATIONS = 4_000_000;

const ID_LIMIT = 1 << 26;
const GENERATION_LIMIT = 1 << 27;
const REMEMBERED_OUTCOMES = 32;

/** The id of the record that a handle names or once named. */
export const idOf = (handle: Handle): number => handle & (ID_LIMIT - 1);

/** A handle is a record's id and its generation, so it goes stale when the record is used again. */
export class Handles {
  /** How many are alive. */
  count = 0;
  /**
   * By id, the highest generation that a rollback has taken back. The next is above it, so no handle is issued twice.
   */
  private issued: Int32Array = new Int32Array(0);

  constructor(
    private readonly records: Records,
    private readonly world: World,
    private readonly host: Host,
  ) {}

  checkRoom(call: string, count: number): void {
    if (this.count + count <= MOST_ANIMATIONS) return;
    throw new RangeError(
      `${call}: this world has ${this.count} live animations, and the limit is ${MOST_ANIMATIONS}. Stop some first.`,
    );
  }

  /** Makes the record an animation. */
  issue(id: number): void {
    const { issued } = this;
    const { ints } = this.records;
    const at = id * RECORD_INTS;
    const last = ints[at + GENERATION];
    const highest = id < issued.length && issued[id] > last ? issued[id] : last;
    const generation = highest < GENERATION_LIMIT - 1 ? highest + 1 : 1;
    const age = generation - last;
    ints[at + OUTCOMES] = age > 0 && age < REMEMBERED_OUTCOMES ? ints[at + OUTCOMES] << age : 0;
    ints[at + GENERATION] = generation;
    ints[at + FLAGS] |= ALIVE;
    if (!(ints[at + FLAGS] & UNCOUNTED)) this.count++;
  }

  revoke(id: number): void {
    const { ints } = this.records;
    ints[id * RECORD_INTS + FLAGS] &= ~ALIVE;
    if (!(ints[id * RECORD_INTS + FLAGS] & UNCOUNTED)) this.count--;
  }

  of(id: number): Handle {
    return this.records.ints[id * RECORD_INTS + GENERATION] * ID_LIMIT + id;
  }

  /** Notes how a run has ended. */
  settle(id: number, completed: boolean): void {
    const { ints } = this.records;
    ints[id * RECORD_INTS + OUTCOMES] = (ints[id * RECORD_INTS + OUTCOMES] & ~1) | +completed;
  }

  lastCompleted(id: number): boolean {
    return (this.records.ints[id * RECORD_INTS + OUTCOMES] & 1) === 1;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'count');
  }

  /** Call it before a restore, so that handles from the future that it abandons stay stale. */
  rememberIssued(): void {
    const { records } = this;
    if (this.issued.length < records.end) this.issued = grown(this.issued, 2 * records.end);
    const { issued } = this;
    for (let id = 1; id < records.end; id++) issued[id] = Math.max(issued[id], records.get(id, GENERATION));
  }

  /** Whether there is no run to wait for, given what `find` returned. */
  isOver(id: number): boolean {
    return id === 0 || (this.records.has(id, STOPPED) && this.records.has(id, HAS_RUN));
  }

  /**
   * Whether the last run of the handle's animation completed. A record remembers that of its last 32 animations, and
   * for older ones this is false.
   */
  didComplete(handle: Handle): boolean {
    const age = this.ageOf(handle);
    return age >= 0 && age < REMEMBERED_OUTCOMES && ((this.records.get(idOf(handle), OUTCOMES) >>> age) & 1) === 1;
  }

  /** The id of a live animation, or 0. A variable that was never given a handle counts as stale. */
  find(call: string, handle: Handle): number {
    if (handle === undefined || handle === null) return 0;
    if (typeof handle !== 'number') throw refusal(`${call}: handle`, 'a number from tween() or play()', handle, false);
    const age = this.ageOf(handle);
    if (age < 0) this.warnOfStranger(call, handle);
    return age === 0 && this.records.has(idOf(handle), ALIVE) ? idOf(handle) : 0;
  }

  /** How many animations have had the handle's record since. Negative if it is no handle. */
  private ageOf(handle: Handle): number {
    if (!(handle > ID_LIMIT && Number.isInteger(handle) && idOf(handle) < this.records.end)) return -1;
    return this.records.get(idOf(handle), GENERATION) - (handle - idOf(handle)) / ID_LIMIT;
  }

  /** For a number that names no record's animation, now or before. */
  private warnOfStranger(call: string, handle: Handle): void {
    const { world, host } = this;
    if (handle !== 0 && host.components() && host.exists(handle))
      warn(
        world,
        `${call} was given entity ${handle}, and not a handle. For an entity, call stopAll, pauseAll or the like.`,
        'handle',
      );
    else if (this.wasNeverIssued(handle))
      warn(
        world,
        `${call} was given ${handle}, which is no handle of this world. One needs 53 bits: keep it in a Float64Array or a plain array.`,
        'bits',
      );
  }

  /** False for 0 and −1, which are a game's ways to say none, and for a handle that a rollback has taken back. */
  private wasNeverIssued(handle: Handle): boolean {
    if (handle < -1) return true;
    return handle >= ID_LIMIT && !((handle - idOf(handle)) / ID_LIMIT <= this.issued[idOf(handle)]);
  }
}
