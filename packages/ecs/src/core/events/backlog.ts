import type { Entities } from '../../storage/records/entities.js';
import type { Records } from '../../storage/records/records.js';
import { ENTITY, LAST_EVENT } from '../../storage/records/records.js';
import { grown, setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

// Beside the kinds in `callbacks.ts`: a function to run, an event that has been dropped, and one that has been delivered.
export const JOB = 8;
export const DROPPED = 9;
export const DELIVERED = 10;

// An event's fields.
export const KIND = 0;
/** For `onStateChange` and `onCancel`: the number of their fourth argument. */
export const DETAIL = 1;
/** The id of its animation, or 0. */
export const OWNER = 2;
/** Which holder of its entity's id the animation had when the event was posted. */
export const INCARNATION = 3;
/** An animation's events form a ring, in the order of posting. Free events form a chain. */
const NEXT = 4;
const FIELDS = 5;

/** Stores the events that have been posted and not yet delivered. Each is known by a number, from 1. */
export class Backlog {
  ints: Int32Array = new Int32Array(2 * FIELDS);
  /** By event, the function of each that is a `JOB`. */
  readonly jobs: ((() => void) | undefined)[] = [];
  end = 1;
  firstFree = 0;

  constructor(
    private readonly records: Records,
    private readonly entities: Entities,
  ) {}

  get(event: number, field: number): number {
    return this.ints[event * FIELDS + field];
  }

  setKind(event: number, kind: number): void {
    this.ints[event * FIELDS + KIND] = kind;
  }

  add(owner: number, kind: number, detail: number): number {
    const { records } = this;
    const event = this.firstFree || this.end++;
    if (event * FIELDS === this.ints.length) this.ints = grown(this.ints, 2 * this.ints.length);
    const { ints } = this;
    const at = event * FIELDS;
    if (this.firstFree !== 0) this.firstFree = ints[at + NEXT];
    ints[at + KIND] = kind;
    ints[at + DETAIL] = detail;
    ints[at + OWNER] = owner;
    if (owner === 0) return event;

    ints[at + INCARNATION] = this.entities.incarnations.of(records.get(owner, ENTITY));
    const previous = records.get(owner, LAST_EVENT) || event;
    ints[at + NEXT] = ints[previous * FIELDS + NEXT];
    ints[previous * FIELDS + NEXT] = event;
    records.set(owner, LAST_EVENT, event);
    return event;
  }

  /** The event after `event` among an animation's, starting from 0, or 0 after the last. */
  next(owner: number, event: number): number {
    const last = this.records.get(owner, LAST_EVENT);
    return event === last ? 0 : this.get(event || last, NEXT);
  }

  /** Takes the oldest of an animation's events out of its ring. */
  takeFirst(owner: number): number {
    const last = this.records.get(owner, LAST_EVENT);
    const first = this.get(last, NEXT);
    if (first === last) this.records.set(owner, LAST_EVENT, 0);
    else this.ints[last * FIELDS + NEXT] = this.get(first, NEXT);
    return first;
  }

  free(event: number): void {
    setAt(this.jobs, event, undefined);
    this.ints[event * FIELDS + NEXT] = this.firstFree;
    this.firstFree = event;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'end', 'firstFree');
    saved.numbers(this, 'ints', this.end * FIELDS);
  }
}

/** Whether any of the animation's events is yet to be delivered. */
export const isOwedEvents = (records: Records, id: number): boolean => records.get(id, LAST_EVENT) !== 0;
