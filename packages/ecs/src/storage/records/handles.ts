import type { Host, World } from '../../bind/bitecs/host.js';
import { refusal } from '../../support/input.js';
import { grown } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { warn } from '../../support/warnings.js';
import { ALIVE, HAS_RUN, STOPPED, UNCOUNTED } from './flags.js';
import { GENERATION, OUTCOMES, type Records } from './records.js';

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
  /** By id, the last generation that was handed out before a rollback. No handle is issued twice. */
  issued: Int32Array = new Int32Array(0);

  constructor(readonly records: Records) {}

  checkRoom(call: string, count: number): void {
    if (this.count + count <= MOST_ANIMATIONS) return;
    throw new RangeError(
      `${call}: this world has ${this.count} live animations, and the limit is ${MOST_ANIMATIONS}. Stop some first.`,
    );
  }

  /** Makes the record an animation. */
  issue(id: number): void {
    const { records, issued } = this;
    const last = records.get(id, GENERATION);
    const generation = ((id < issued.length && issued[id] > last ? issued[id] : last) % (GENERATION_LIMIT - 1)) + 1;
    const age = generation - last;
    records.set(id, OUTCOMES, age > 0 && age < REMEMBERED_OUTCOMES ? records.get(id, OUTCOMES) << age : 0);
    records.set(id, GENERATION, generation);
    records.change(id, ALIVE, 0);
    if (!records.has(id, UNCOUNTED)) this.count++;
  }

  revoke(id: number): void {
    this.records.change(id, 0, ALIVE);
    if (!this.records.has(id, UNCOUNTED)) this.count--;
  }

  of(id: number): Handle {
    return this.records.get(id, GENERATION) * ID_LIMIT + id;
  }

  /** Notes how a run has ended. */
  settle(id: number, completed: boolean): void {
    this.records.set(id, OUTCOMES, (this.records.get(id, OUTCOMES) & ~1) | +completed);
  }

  lastCompleted(id: number): boolean {
    return (this.records.get(id, OUTCOMES) & 1) === 1;
  }
}

interface HandleParts {
  readonly handles: Handles;
  readonly world: World;
  readonly host: Host;
}

/** The id of a live animation, or 0. A variable that was never given a handle counts as stale. */
export function findAnimation({ handles, world, host }: HandleParts, call: string, handle: Handle): number {
  if (typeof handle === 'number') {
    const age = ageOf(handles, handle);
    if (age < 0 && handle !== 0 && host.components() && host.exists(handle))
      warn(
        world,
        `${call} was given entity ${handle}, and not a handle. For an entity, call stopAll, pauseAll or the like.`,
        'handle',
      );
    else if (age < 0 && wasNeverIssued(handles, handle))
      warn(
        world,
        `${call} was given ${handle}, which is no handle of this world. One needs 53 bits: keep it in a Float64Array or a plain array.`,
        'bits',
      );
    return age === 0 && handles.records.has(idOf(handle), ALIVE) ? idOf(handle) : 0;
  }
  if (handle === undefined || handle === null) return 0;
  throw refusal(`${call}: handle`, 'a number from tween() or play()', handle, false);
}

/** For a number that names no record's animation, now or before. 0 and −1 are a game's ways to say none. */
function wasNeverIssued({ issued }: Handles, handle: Handle): boolean {
  if (handle >= -1 ? handle < ID_LIMIT : !(handle < 0)) return false;
  // A rollback may have taken it back.
  return handle < 0 || !((handle - idOf(handle)) / ID_LIMIT <= issued[idOf(handle)]);
}

/** Whether there is no run to wait for, given what `findAnimation` returned. */
export function isOver(handles: Handles, id: number): boolean {
  return id === 0 || (handles.records.has(id, STOPPED) && handles.records.has(id, HAS_RUN));
}

/** False too for a handle so old that its record has forgotten it. */
export function didComplete(handles: Handles, handle: Handle): boolean {
  const age = ageOf(handles, handle);
  return age >= 0 && age < REMEMBERED_OUTCOMES && ((handles.records.get(idOf(handle), OUTCOMES) >>> age) & 1) === 1;
}

/** How many animations have had the handle's record since. Negative if it is no handle. */
function ageOf(handles: Handles, handle: Handle): number {
  if (!(handle > ID_LIMIT && Number.isInteger(handle) && idOf(handle) < handles.records.end)) return -1;
  return handles.records.get(idOf(handle), GENERATION) - (handle - idOf(handle)) / ID_LIMIT;
}

export function saveHandles(handles: Handles, saved: SavedState): void {
  saved.fields(handles, 'count');
}

/** Call it before a restore, so that handles from the future that it abandons stay stale. */
export function rememberIssued(handles: Handles): void {
  const { records } = handles;
  if (handles.issued.length < records.end) handles.issued = grown(handles.issued, 2 * records.end);
  const { issued } = handles;
  for (let id = 1; id < records.end; id++) issued[id] = Math.max(issued[id], records.get(id, GENERATION));
}
