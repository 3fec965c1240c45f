import type { Entities } from '../../storage/records/entities.js';
import { ENTITY, LAST_EVENT, RECORD_INTS, type Records } from '../../storage/records/records.js';
import { grown } from '../../support/int-list.js';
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
export const EVENT_INTS = 5;

/** Stores the events that have been posted and not yet delivered. Each is known by a number, from 1. */
export class Backlog {
  ints: Int32Array = new Int32Array(2 * EVENT_INTS);
  /** By event, the function of each that is a `JOB`. */
  readonly jobs: ((() => void) | undefined)[] = [];
  end = 1;
  firstFree = 0;

  constructor(
    private readonly records: Records,
    private readonly entities: Entities,
  ) {}

  get(event: number, field: number): number {
    return this.ints[event * EVENT_INTS + field];
  }

  setKind(event: number, kind: number): void {
    this.ints[event * EVENT_INTS + KIND] = kind;
  }

  add(owner: number, kind: number, detail: number): number {
    const records = this.records.ints;
    const event = this.firstFree || this.end++;
    if (event * EVENT_INTS === this.ints.length) this.ints = grown(this.ints, 2 * this.ints.length);
    const { ints } = this;
    const at = event * EVENT_INTS;
    if (this.firstFree !== 0) this.firstFree = ints[at + NEXT];
    ints[at + KIND] = kind;
    ints[at + DETAIL] = detail;
    ints[at + OWNER] = owner;
    if (owner === 0) return event;

    ints[at + INCARNATION] = this.entities.incarnations.of(records[owner * RECORD_INTS + ENTITY]);
    const previous = records[owner * RECORD_INTS + LAST_EVENT] || event;
    ints[at + NEXT] = ints[previous * EVENT_INTS + NEXT];
    ints[previous * EVENT_INTS + NEXT] = event;
    records[owner * RECORD_INTS + LAST_EVENT] = event;
    return event;
  }

  /** The event after `event` among an animation's, starting from 0, or 0 after the last. */
  next(owner: number, event: number): number {
    const last = this.records.get(owner, LAST_EVENT);
    return event === last ? 0 : this.get(event || last, NEXT);
  }

  /** Takes the oldest of an animation's events out of its ring. */
  takeFirst(owner: number): number {
    const { ints } = this;
    const at = owner * RECORD_INTS + LAST_EVENT;
    const last = this.records.ints[at];
    const first = ints[last * EVENT_INTS + NEXT];
    if (first === last) this.records.ints[at] = 0;
    else ints[last * EVENT_INTS + NEXT] = ints[first * EVENT_INTS + NEXT];
    return first;
  }

  free(event: number): void {
    if (event < this.jobs.length) this.jobs[event] = undefined;
    this.ints[event * EVENT_INTS + NEXT] = this.firstFree;
    this.firstFree = event;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'end', 'firstFree');
    saved.numbers(this, 'ints', this.end * EVENT_INTS);
  }
}

/** Whether any of the animation's events is yet to be delivered. */
export const isOwedEvents = (records: Records, id: number): boolean =>
  records.ints[id * RECORD_INTS + LAST_EVENT] !== 0;
