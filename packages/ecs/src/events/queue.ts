import { type Host, NO_ENTITY, type World } from '../host/host.js';
import type { Entities } from '../records/entities.js';
import { ALIVE, OWES_UPDATE } from '../records/flags.js';
import type { Handles } from '../records/handles.js';
import { ENTITY, LAST_EVENT, type Records, SERIAL } from '../records/records.js';
import { grown, IntList, setAt } from '../support/int-list.js';
import { PriorityQueue } from '../support/priority-queue.js';
import type { SavedState } from '../support/saved-state.js';
import type { ErrorSink } from '../targets/access.js';
import {
  type AnyCallback,
  CANCEL,
  type CallbackTable,
  COMPLETE,
  hears,
  LOOP,
  STATE_CHANGE,
  TURN,
  UPDATE,
} from './callbacks.js';
import type { AnimationStatus } from './status.js';

/** The fourth arguments of `onStateChange` and `onCancel`. An event holds the number of one. */
const DETAILS = ['running', 'paused', 'stopped', 'replaced', 'entityRemoved'] as const;
export const IS_RUNNING = 0;
export const IS_PAUSED = 1;
export const IS_STOPPED = 2;
export const IS_REPLACED = 3;
export const IS_ENTITY_REMOVED = 4;

// Beside the kinds in `callbacks.ts`: a function to run, an event that has been dropped, and one that has been delivered.
const JOB = 8;
const DROPPED = 9;
const DELIVERED = 10;

// An event's fields.
const KIND = 0;
const DETAIL = 1;
/** The id of its animation, or 0. */
const OWNER = 2;
/** An animation's events form a ring, in the order of posting. Free events form a chain. */
const NEXT = 3;
const INCARNATION = 4;
const FIELDS = 5;

/** The parts that the queue needs to deliver an event. */
interface Parts {
  readonly world: World;
  readonly host: Host;
  readonly records: Records;
  readonly handles: Handles;
  readonly entities: Entities;
  readonly callbacks: CallbackTable;
}

/**
 * Holds all of a world's callbacks back until the writes are done, and runs them one after another, never one inside another.
 *
 * What time brings about is run in the order of its moments. What a call brings about is run straight after the callback
 * that made the call. Whatever their moments, one animation's events never overtake each other.
 *
 * A step or a control opens the queue and empties it before it returns. What happens while it is shut, inside `tween` or
 * `removeEntity`, waits for the next step. So does all that concerns a run begun since it opened, which is why callbacks
 * that start tweens cannot hang a step.
 */
export class EventQueue implements ErrorSink {
  /** The moment of the step that is being worked through, or NaN if there is none. Events that are posted fall at it. */
  moment = NaN;
  /** Of events at one moment, those of the lowest rank come first. It is the serial of the run that caused them. */
  rank = NaN;
  /** Numbers runs, and anything else that has a place in the order of calls. */
  nextSerial = 0;
  /** The animation whose callback is running, or 0. */
  listener = 0;
  /** How animations ended, for `inspect` in the callbacks that come before their last. */
  readonly lastStatuses: Map<number, AnimationStatus> = new Map();

  events: Int32Array = new Int32Array(2 * FIELDS);
  readonly jobs: ((() => void) | undefined)[] = [];
  end = 1;
  firstFree = 0;
  readonly nextStep: IntList = new IntList();

  private readonly immediate = new IntList();
  private nextImmediate = 0;
  private readonly timed = new PriorityQueue();
  private timedCount = 0;
  /** Updates fall at the very end of a step, and are too many to sort. */
  private readonly last = new IntList();
  private depth = 0;
  private firstNewSerial = 0;
  /** Empty, or the first error. Anything can be thrown, undefined too. */
  private readonly errors: unknown[] = [];

  constructor(private readonly parts: Parts) {}

  get isOpen(): boolean {
    return this.depth > 0;
  }

  /** Whether a step's time is passing, as opposed to a call being carried out. */
  get isTimed(): boolean {
    return !Number.isNaN(this.moment);
  }

  /** Whether the animation's run began before the queue was opened. */
  isOld(id: number): boolean {
    return this.depth > 0 && this.parts.records.getFloat(id, SERIAL) < this.firstNewSerial;
  }

  hasPending(id: number): boolean {
    return this.parts.records.get(id, LAST_EVENT) !== 0;
  }

  fail(error: unknown): void {
    if (this.errors.length === 0) this.errors.push(error);
  }

  /** Does nothing if the animation has no callback for it. */
  post(id: number, kind: number, detail = 0): void {
    if (!this.parts.records.has(id, hears(kind))) return;
    const event = kind === UPDATE ? this.createUpdate(id) : this.create(id, kind, detail);
    if (this.isOld(id)) this.enqueue(event);
    else this.nextStep.push(event);
  }

  postUpdateAtEnd(id: number): void {
    if (this.parts.records.has(id, hears(UPDATE))) this.last.push(this.createUpdate(id));
  }

  /** `job` must call the game's code through `invoke`. One that has an owner is dropped if that is cancelled first. */
  postJob(job: () => void, owner = 0): void {
    const event = this.create(owner, JOB, 0);
    setAt(this.jobs, event, job);
    this.enqueue(event);
  }

  /** For a job that belongs to another moment of the step than the one being worked through. */
  postJobAt(moment: number, rank: number, job: () => void): void {
    const event = this.create(0, JOB, 0);
    setAt(this.jobs, event, job);
    this.timed.push(moment, rank, this.timedCount++, event, 0);
  }

  /** Has all that the animation is owed delivered now, even what was waiting for a step. */
  hurry(id: number): void {
    if (this.hasPending(id) && this.isOld(id)) this.enqueue(this.create(id, DROPPED, 0));
  }

  /**
   * For an animation that is being cancelled. What a call cancels has not
   * come to its later moments, in steps of any size.
   */
  dropProgress(id: number): void {
    const { events } = this;
    const last = this.parts.records.get(id, LAST_EVENT);
    for (let event = last; event !== 0; event = event === last ? 0 : event) {
      event = events[event * FIELDS + NEXT];
      const kind = events[event * FIELDS + KIND];
      if (kind === UPDATE || kind === JOB || (kind <= LOOP && !this.isTimed)) events[event * FIELDS + KIND] = DROPPED;
    }
    this.parts.records.change(id, 0, OWES_UPDATE);
  }

  /** Runs the game's code on behalf of an animation, or of none. */
  invoke(id: number, callback: () => void): void {
    this.listener = id;
    try {
      callback();
    } catch (error) {
      this.fail(error);
    }
    this.afterCallback();
  }

  open(): void {
    if (this.depth++ === 0) this.firstNewSerial = this.nextSerial;
  }

  /** Brings in what was waiting for a step. */
  startStep(): void {
    const { items, length } = this.nextStep;
    for (let i = 0; i < length; i++) this.immediate.push(items[i]);
    this.nextStep.length = 0;
  }

  /** Runs the callbacks, unless an outer call is going to, and then throws the first error. */
  close(): void {
    if (this.depth === 1) {
      this.moment = NaN;
      do this.deliverAll();
      while (this.untagOne());
    }
    if (--this.depth === 0 && this.errors.length > 0) throw this.errors.pop();
  }

  during(act: () => void): void {
    this.open();
    try {
      act();
    } finally {
      this.close();
    }
  }

  /** Delivers what calls have brought about. A job that runs several callbacks calls this between them. */
  deliverImmediate(): void {
    const { immediate } = this;
    while (this.nextImmediate < immediate.length) this.deliver(immediate.items[this.nextImmediate++]);
    this.nextImmediate = immediate.length = 0;
  }

  private deliverAll(): void {
    const { timed, last } = this;
    this.deliverImmediate();
    for (let i = 0; timed.size > 0 || i < last.length; ) {
      this.deliver(timed.size > 0 ? timed.pop() : last.items[i++]);
      this.deliverImmediate();
    }
    last.length = this.timedCount = 0;
  }

  /** Untagging runs the game's observers, which may throw, or post more. */
  private untagOne(): boolean {
    try {
      return this.parts.entities.untagOne() || this.immediate.length > 0;
    } catch (error) {
      this.fail(error);
      return true;
    }
  }

  private enqueue(event: number): void {
    if (this.isTimed) this.timed.push(this.moment, this.rank, this.timedCount++, event, 0);
    else this.immediate.push(event);
  }

  /** An update that is owed already serves for this one too, and is brought forward to its place. */
  private createUpdate(id: number): number {
    const isOwed = this.parts.records.has(id, OWES_UPDATE);
    this.parts.records.change(id, OWES_UPDATE, 0);
    return this.create(id, isOwed ? DROPPED : UPDATE, 0);
  }

  private create(owner: number, kind: number, detail: number): number {
    const { records, entities } = this.parts;
    const event = this.firstFree || this.end++;
    if (event * FIELDS === this.events.length) this.events = grown(this.events, 2 * this.events.length);
    const { events } = this;
    const at = event * FIELDS;
    if (this.firstFree !== 0) this.firstFree = events[at + NEXT];
    events[at + KIND] = kind;
    events[at + DETAIL] = detail;
    events[at + OWNER] = owner;
    if (owner === 0) return event;

    events[at + INCARNATION] = entities.incarnationOf(records.get(owner, ENTITY));
    const previous = records.get(owner, LAST_EVENT) || event;
    events[at + NEXT] = events[previous * FIELDS + NEXT];
    events[previous * FIELDS + NEXT] = event;
    records.set(owner, LAST_EVENT, event);
    return event;
  }

  /** Delivers an event that has left its queue, after any that its animation is owed from before it, and frees it. */
  private deliver(event: number): void {
    const owner = this.events[event * FIELDS + OWNER];
    while (this.events[event * FIELDS + KIND] !== DELIVERED)
      this.run(owner === 0 ? event : this.takeFirst(owner), owner);
    setAt(this.jobs, event, undefined);
    this.events[event * FIELDS + NEXT] = this.firstFree;
    this.firstFree = event;
  }

  private takeFirst(owner: number): number {
    const { events } = this;
    const last = this.parts.records.get(owner, LAST_EVENT);
    const first = events[last * FIELDS + NEXT];
    if (first === last) this.parts.records.set(owner, LAST_EVENT, 0);
    else events[last * FIELDS + NEXT] = events[first * FIELDS + NEXT];
    return first;
  }

  private run(event: number, owner: number): void {
    const { records, entities, host } = this.parts;
    const at = event * FIELDS;
    const kind = this.events[at + KIND];
    const eid = records.get(owner, ENTITY);
    const isSameEntity = owner === 0 || this.events[at + INCARNATION] === entities.incarnationOf(eid);
    this.events[at + KIND] = DELIVERED;
    if (kind === UPDATE) records.change(owner, 0, OWES_UPDATE);
    if (kind === JOB) {
      if (isSameEntity) this.jobs[event]?.();
    } else if (kind !== DROPPED && (isSameEntity || kind > TURN)) {
      if (kind >= COMPLETE && this.lastStatuses.size > 0) this.lastStatuses.delete(owner);
      const isTaken = kind === COMPLETE && !isSameEntity && host.components() !== undefined && host.exists(eid);
      this.call(owner, kind, isTaken ? NO_ENTITY : eid, this.events[at + DETAIL]);
    }
    if (owner === 0 || records.has(owner, ALIVE) || this.hasPending(owner)) return;
    // It has stayed in its entity's list for this, so that a removal of the entity would be seen.
    entities.leave(owner);
    if (this.lastStatuses.size > 0) this.lastStatuses.delete(owner);
  }

  /** As `invoke`, without a closure for each of a hundred thousand updates. */
  private call(id: number, kind: number, eid: number, detail: number): void {
    const { world, handles, callbacks } = this.parts;
    const callback = callbacks.get(id, kind) as AnyCallback;
    this.listener = id;
    try {
      if (kind === STATE_CHANGE || kind === CANCEL) callback(world, eid, handles.of(id), DETAILS[detail]);
      else callback(world, eid, handles.of(id));
    } catch (error) {
      this.fail(error);
    }
    this.afterCallback();
  }

  private afterCallback(): void {
    this.listener = 0;
    this.parts.entities.watch.sync();
  }
}

/** Snapshots are taken while the queue is shut, when it holds only what waits for a step. */
export function saveEvents(queue: EventQueue, saved: SavedState): void {
  saved.fields(queue, 'nextSerial', 'end', 'firstFree');
  saved.numbers(queue, 'events', queue.end * FIELDS);
  saved.contents(queue.nextStep, queue.lastStatuses);
}
