import { type Host, NO_ENTITY, type World } from '../../bind/bitecs/host.js';
import type { Removals } from '../../bind/bitecs/removals.js';
import type { Entities } from '../../storage/records/entities.js';
import { ALIVE, OWES_UPDATE } from '../../storage/records/flags.js';
import type { Handles } from '../../storage/records/handles.js';
import { ENTITY, RECORD_INTS, type Records } from '../../storage/records/records.js';
import type { ErrorSink } from '../../support/errors.js';
import {
  type Backlog,
  DELIVERED,
  DETAIL,
  DROPPED,
  EVENT_INTS,
  INCARNATION,
  isOwedEvents,
  JOB,
  KIND,
  OWNER,
} from './backlog.js';
import { type AnyCallback, CANCEL, type CallbackTable, COMPLETE, STATE_CHANGE, TURN, UPDATE } from './callbacks.js';
import type { AnimationStatus } from './status.js';

/** The fourth arguments of `onStateChange` and `onCancel`. An event holds the number of one. */
const DETAILS = ['running', 'paused', 'stopped', 'replaced', 'entityRemoved'] as const;
export const IS_RUNNING = 0;
export const IS_PAUSED = 1;
export const IS_STOPPED = 2;
export const IS_REPLACED = 3;
export const IS_ENTITY_REMOVED = 4;

/** What it takes to deliver an event. */
export interface EventContext {
  readonly world: World;
  readonly host: Host;
  readonly removals: Removals;
  readonly records: Records;
  readonly handles: Handles;
  readonly entities: Entities;
  readonly callbacks: CallbackTable;
}

/** Runs the game's callbacks. What they throw goes to `errors`, so that the rest still run. */
export class Dispatcher {
  /** The animation whose callback is running, or 0. */
  listener = 0;
  /** How animations ended, for `inspect` in the callbacks that come before their last. */
  readonly lastStatuses: Map<number, AnimationStatus> = new Map();

  constructor(
    private readonly context: EventContext,
    private readonly backlog: Backlog,
    private readonly errors: ErrorSink,
  ) {}

  /** Delivers an event, after any that its animation is owed from before it, and frees it. */
  deliver(event: number): void {
    const { backlog } = this;
    const owner = backlog.ints[event * EVENT_INTS + OWNER];
    while (backlog.ints[event * EVENT_INTS + KIND] !== DELIVERED)
      this.run(owner === 0 ? event : backlog.takeFirst(owner), owner);
    backlog.free(event);
  }

  private run(event: number, owner: number): void {
    const { backlog, lastStatuses } = this;
    const { records, entities, host } = this.context;
    const { ints } = backlog;
    const at = event * EVENT_INTS;
    const kind = ints[at + KIND];
    const eid = records.ints[owner * RECORD_INTS + ENTITY];
    const isSameEntity = owner === 0 || ints[at + INCARNATION] === entities.incarnations.of(eid);
    ints[at + KIND] = DELIVERED;
    if (kind === UPDATE) records.change(owner, 0, OWES_UPDATE);
    if (kind === JOB) {
      if (isSameEntity) backlog.jobs[event]?.();
    } else if (kind !== DROPPED && (isSameEntity || kind > TURN)) {
      if (kind >= COMPLETE && lastStatuses.size > 0) lastStatuses.delete(owner);
      const isTaken = kind === COMPLETE && !isSameEntity && host.components() !== undefined && host.exists(eid);
      this.call(owner, kind, isTaken ? NO_ENTITY : eid, ints[at + DETAIL]);
    }
    if (owner === 0 || records.has(owner, ALIVE) || isOwedEvents(records, owner)) return;
    // An ended animation stays in its entity's list until its last event, so that a removal of the entity is seen.
    entities.leave(owner);
    if (lastStatuses.size > 0) lastStatuses.delete(owner);
  }

  /**
   * It does not go through `EventQueue.invoke`, whose closure would be garbage for each of a hundred thousand
   * callbacks.
   */
  private call(id: number, kind: number, eid: number, detail: number): void {
    const { world, handles, callbacks } = this.context;
    const callback = callbacks.lists[kind][id] as AnyCallback;
    this.listener = id;
    try {
      if (kind === STATE_CHANGE || kind === CANCEL) callback(world, eid, handles.of(id), DETAILS[detail]);
      else callback(world, eid, handles.of(id));
    } catch (error) {
      this.errors.fail(error);
    }
    this.afterCallback();
  }

  /** A callback may have removed entities. */
  afterCallback(): void {
    this.listener = 0;
    this.context.removals.sync();
  }
}
