import type { ErrorSink } from '../columns/scatter.js';
import type { World } from '../host/host.js';
import { IntList } from '../support/int-list.js';
import { ENDINGS, type Hooks, PROGRESS } from './hooks.js';
import type { Roster } from './roster.js';
import type { Slots } from './slots.js';

/**
 * Holds callbacks back until the writes are done, and runs them one after another, never one inside another.
 *
 * A step or a control opens the outbox and empties it before it returns. What happens while it
 * is shut, inside `tween` or `removeEntity`, waits for the next step. So does all that concerns an
 * animation started since it opened, which is why callbacks that start tweens cannot hang a step.
 */
export class Outbox implements ErrorSink {
  /** By slot. */
  readonly hooks: (Hooks | undefined)[] = [];

  /** The animation whose callback is running, or 0. */
  listener = 0;

  private depth = 0;
  private firstNewSerial = 0;
  private readonly now = new IntList();
  private readonly nextStep = new IntList();
  /** Callbacks with arguments of their own. They run before the events. */
  private readonly jobs: (() => void)[] = [];
  private nextJob = 0;
  /** Empty, or the first error. Anything can be thrown, undefined too. */
  private readonly errors: unknown[] = [];

  constructor(
    private readonly world: World,
    private readonly slots: Slots,
    private readonly roster: Roster,
  ) {}

  get isOpen(): boolean {
    return this.depth > 0;
  }

  setHooks(slot: number, hooks: Hooks | undefined): void {
    if (hooks) while (this.hooks.length <= slot) this.hooks.push(undefined);
    if (slot < this.hooks.length) this.hooks[slot] = hooks;
  }

  hooksOf(slot: number): Hooks | undefined {
    return slot < this.hooks.length ? this.hooks[slot] : undefined;
  }

  fail(error: unknown): void {
    if (this.errors.length === 0) this.errors.push(error);
  }

  post(slot: number, events: number): void {
    const wanted = events & (this.hooksOf(slot)?.events ?? 0);
    if (wanted === 0) return;
    this.slots.owed[slot] |= wanted;
    (this.isOpen && this.slots.serial[slot] < this.firstNewSerial ? this.now : this.nextStep).push(slot);
  }

  postJob(job: () => void): void {
    this.jobs.push(job);
  }

  /** Sets the ending of an animation's last run apart, so that the next run's cannot merge with it. */
  seal(slot: number): void {
    const hooks = this.hooksOf(slot);
    const ending = this.slots.owed[slot] & ENDINGS;
    const eid = this.slots.entity[slot];
    this.slots.owed[slot] ^= ending;
    if (hooks && ending !== 0) this.postJob(() => this.run(slot, hooks, ending, eid));
  }

  /** Runs a callback of the animation in `slot`, now. */
  invoke(slot: number, callback: () => void): void {
    this.listener = slot;
    try {
      callback();
    } catch (error) {
      this.fail(error);
    }
    this.listener = 0;
    this.roster.watch.sync();
  }

  runJobs(): void {
    while (this.nextJob < this.jobs.length) this.jobs[this.nextJob++]();
    if (this.nextJob > 0) this.jobs.length = this.nextJob = 0;
  }

  open(): void {
    if (this.depth++ === 0) this.firstNewSerial = this.slots.nextSerial;
  }

  /** Brings in what was waiting for a step. */
  startStep(): void {
    const { items, length } = this.nextStep;
    for (let i = 0; i < length; i++) if (this.slots.owed[items[i]] !== 0) this.now.push(items[i]);
    this.nextStep.length = 0;
  }

  /** Runs the callbacks, unless an outer call is going to, and then throws the first error. */
  close(): void {
    if (this.depth === 1) {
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

  private deliverAll(): void {
    this.runJobs();
    for (let i = 0; i < this.now.length; i++) {
      this.deliver(this.now.items[i], ~0);
      this.runJobs();
    }
    this.now.length = 0;
  }

  /** Untagging runs the game's observers, which may throw, or post more. */
  private untagOne(): boolean {
    try {
      return this.roster.untagOne() || this.now.length > 0 || this.jobs.length > 0;
    } catch (error) {
      this.fail(error);
      return true;
    }
  }

  /** Runs those of `events` that an animation is owed. If one restarts it, the new run's wait their turn. */
  deliver(slot: number, events: number): void {
    const { slots } = this;
    const hooks = this.hooksOf(slot);
    if (!hooks) return;
    const serial = slots.serial[slot];
    while ((slots.owed[slot] & events) !== 0 && slots.serial[slot] <= serial) {
      const owed = slots.owed[slot] & events;
      slots.owed[slot] ^= owed & -owed;
      this.run(slot, hooks, owed & -owed, slots.entity[slot]);
    }
    if (slots.owed[slot] === 0) hooks.finalStatus = undefined;
  }

  private run(slot: number, hooks: Hooks, event: number, eid: number): void {
    if (event & PROGRESS && hooks.incarnation !== this.roster.incarnationOf(eid)) return;
    if (event & ENDINGS) hooks.finalStatus = undefined;
    // As `invoke`, without a closure for each of a hundred thousand updates.
    this.listener = slot;
    try {
      hooks.callbackFor(event)?.(this.world, eid, hooks.handle);
    } catch (error) {
      this.fail(error);
    }
    this.listener = 0;
    this.roster.watch.sync();
  }
}
