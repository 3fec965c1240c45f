import { CALLBACK_SHIFT, OWES_UPDATE } from '../../storage/records/flags.js';
import { FLAGS, RECORD_FLOATS, RECORD_INTS, SERIAL } from '../../storage/records/records.js';
import type { ErrorSink } from '../../support/errors.js';
import { IntList, setAt } from '../../support/int-list.js';
import { PriorityQueue } from '../../support/priority-queue.js';
import type { SavedState } from '../../support/saved-state.js';
import { Backlog, DROPPED, JOB, KIND } from './backlog.js';
import { HEARS_UPDATE, LOOP, UPDATE } from './callbacks.js';
import { Dispatcher, type EventContext } from './dispatcher.js';

/**
 * Decides when each of a world's callbacks runs: after the writes, one after another, and never one inside another.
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
  /**
   * The next serial. Each run gets one, as do a fade group's calls and a timeline's callbacks, and ties go to the
   * lower.
   */
  nextSerial = 0;
  readonly backlog: Backlog;
  readonly dispatcher: Dispatcher;
  /** The events that wait for the next step. */
  readonly nextStep: IntList = new IntList();

  private readonly immediate = new IntList();
  private nextImmediate = 0;
  private readonly timed = new PriorityQueue();
  private timedCount = 0;
  /** The `onUpdate` events. They come after all others in a step, and are too many to sort. */
  private readonly last = new IntList();
  private depth = 0;
  private firstNewSerial = 0;
  /** Empty, or the first error that the game's code has thrown. It is a list because even undefined can be thrown. */
  private readonly errors: unknown[] = [];

  constructor(private readonly context: EventContext) {
    this.backlog = new Backlog(context.records, context.entities);
    this.dispatcher = new Dispatcher(context, this.backlog, this);
  }

  get isOpen(): boolean {
    return this.depth > 0;
  }

  /** Whether a step's time is passing, as opposed to a call being carried out. */
  get isTimed(): boolean {
    return !Number.isNaN(this.moment);
  }

  /** Whether the animation's run began before the queue was opened. */
  isOld(id: number): boolean {
    return this.depth > 0 && this.context.records.floats[id * RECORD_FLOATS + SERIAL] < this.firstNewSerial;
  }

  fail(error: unknown): void {
    if (this.errors.length === 0) this.errors.push(error);
  }

  /** Does nothing if the animation has no callback for it. */
  post(id: number, kind: number, detail = 0): void {
    if (!(this.context.records.ints[id * RECORD_INTS + FLAGS] & (1 << (CALLBACK_SHIFT + kind)))) return;
    const event = kind === UPDATE ? this.createUpdate(id) : this.backlog.add(id, kind, detail);
    if (this.isOld(id)) this.enqueue(event);
    else this.nextStep.push(event);
  }

  postUpdateAtEnd(id: number): void {
    if (this.context.records.has(id, HEARS_UPDATE)) this.last.push(this.createUpdate(id));
  }

  /**
   * Drops the updates and jobs of an animation that is being cancelled. If a call is cancelling it, its `onStart` and
   * `onLoop` go too: they lie later in the step than that call, and with shorter steps would never have been posted.
   */
  dropProgress(id: number): void {
    const { backlog } = this;
    for (let event = backlog.next(id, 0); event !== 0; event = backlog.next(id, event)) {
      const kind = backlog.get(event, KIND);
      if (kind === UPDATE || kind === JOB || (kind <= LOOP && !this.isTimed)) backlog.setKind(event, DROPPED);
    }
    this.context.records.change(id, 0, OWES_UPDATE);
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
    while (this.nextImmediate < immediate.length) this.dispatcher.deliver(immediate.items[this.nextImmediate++]);
    this.nextImmediate = immediate.length = 0;
  }

  /** Snapshots are taken while the queue is shut, when it holds only what waits for a step. */
  save(saved: SavedState): void {
    saved.fields(this, 'nextSerial');
    this.backlog.save(saved);
    saved.contents(this.nextStep, this.dispatcher.lastStatuses);
  }

  /**
   * A job is a feature's own function, which takes its turn among the events. It must call the game's code through
   * `invoke`. One that has an owner is dropped if that animation is cancelled first.
   */
  postJob(job: () => void, owner = 0): void {
    const event = this.backlog.add(owner, JOB, 0);
    setAt(this.backlog.jobs, event, job);
    this.enqueue(event);
  }

  /** For a job that belongs to another moment of the step than the one being worked through. */
  postJobAt(moment: number, rank: number, job: () => void): void {
    const { moment: present, rank: presentRank } = this;
    this.moment = moment;
    this.rank = rank;
    this.postJob(job);
    this.moment = present;
    this.rank = presentRank;
  }

  /** Runs the game's code on behalf of an animation, or of none. */
  invoke(id: number, callback: () => void): void {
    this.dispatcher.listener = id;
    try {
      callback();
    } catch (error) {
      this.fail(error);
    }
    this.dispatcher.afterCallback();
  }

  private deliverAll(): void {
    const { timed, last } = this;
    this.deliverImmediate();
    for (let i = 0; timed.size > 0 || i < last.length;) {
      this.dispatcher.deliver(timed.size > 0 ? timed.pop() : last.items[i++]);
      if (this.immediate.length > 0) this.deliverImmediate();
    }
    last.length = this.timedCount = 0;
  }

  /** Untagging runs the game's observers, which may throw, or post more. */
  private untagOne(): boolean {
    try {
      return this.context.entities.untagOne() || this.immediate.length > 0;
    } catch (error) {
      this.fail(error);
      return true;
    }
  }

  /** Gives an event its turn: at the moment that is being worked through or, in a call, next. */
  enqueue(event: number): void {
    if (!Number.isNaN(this.moment)) this.timed.push(this.moment, this.rank, this.timedCount++, event, 0);
    else this.immediate.push(event);
  }

  /**
   * Makes an `onUpdate` event. If one is queued already, it makes an empty event, whose delivery brings that one
   * forward.
   */
  private createUpdate(id: number): number {
    const isOwed = this.context.records.has(id, OWES_UPDATE);
    this.context.records.change(id, OWES_UPDATE, 0);
    return this.backlog.add(id, isOwed ? DROPPED : UPDATE, 0);
  }
}
