/**
 * A timeline's queues. The action at the head of each is an ordinary row, on the timeline's clock.
 * When it ends, among a step's writes, the next takes over from that very moment.
 */
import { waitNode } from '../clips/group.js';
import type { RootNode } from '../clips/outline.js';
import { type Field, isSameField } from '../columns/field.js';
import { snap } from '../kernel/js-kernel.js';
import { CLOCK } from '../kernel/layout.js';
import { attendAll } from '../playback/boundaries.js';
import type { Engine, Stepped } from '../playback/engine.js';
import { isDue } from '../playback/geometry.js';
import { endRun } from '../playback/lifecycle.js';
import { postIfDue } from '../playback/schedule.js';
import { startQueued } from '../playback/start.js';

/** A callback, and its place in the order of queueing. */
interface Cue {
  readonly kind: 'cue';
  readonly order: number;
  readonly run: () => void;
}

/** One value's actions. */
interface Queue {
  readonly eid: number;
  readonly field: Field;
  readonly actions: (RootNode | Cue)[];
  next: number;
  /** The row of the action that is playing, or 0. */
  slot: number;
  isMoving: boolean;
  /** When its last action ends. */
  end: number;
}

/** A cue whose turn has come. */
interface Reached {
  readonly time: number;
  readonly cue: Cue;
  readonly queue: Queue;
  readonly incarnation: number;
}

export interface Listeners {
  readonly onUpdate: (() => void) | undefined;
  readonly onComplete: (() => void) | undefined;
}

export class Queues implements Stepped {
  /** Ms since the timeline last became active. */
  now = 0;
  /** A value that joins waits until then. */
  syncAt = 0;

  private readonly byEntity = new Map<number, Queue[]>();
  /** Undefined when the queue that had it may have gone. */
  private latestEnd: number | undefined = 0;
  private readonly reached: Reached[] = [];
  /** Posted, but not yet run. An earlier callback of the same step can still drop them. */
  private readonly posted = new Set<Reached>();
  private cueCount = 0;
  private movingCount = 0;
  private hasMoved = false;
  private hasRunOut = false;

  constructor(
    private readonly engine: Engine,
    private readonly channel: number,
    private readonly listeners: Listeners,
  ) {}

  get isActive(): boolean {
    return this.byEntity.size > 0;
  }

  /** When the longest queue ends. */
  get end(): number {
    this.latestEnd ??= this.all().reduce((latest, { end }) => Math.max(latest, end), 0);
    return Math.max(this.latestEnd, this.now);
  }

  all(): Queue[] {
    return [...this.byEntity.values()].flat();
  }

  find(eid: number, field: Field): Queue | undefined {
    return this.byEntity.get(eid)?.find((queue) => isSameField(queue.field, field));
  }

  /** When an action added to the value now would begin. */
  endOf(eid: number, field: Field): number {
    return this.find(eid, field)?.end ?? Math.max(this.syncAt, this.now);
  }

  cue(run: () => void): Cue {
    return { kind: 'cue', order: this.cueCount++, run };
  }

  add(eid: number, field: Field, action: RootNode | Cue): void {
    const duration = action.kind === 'cue' ? 0 : action.timing.duration;
    const known = this.find(eid, field);
    const queue = known ?? { eid, field, actions: [], next: 0, slot: 0, isMoving: false, end: this.endOf(eid, field) };
    const actsAtOnce = isDue(this.now, Math.max(this.end, queue.end + duration));
    // An action of no length needs a row to wait in, if it is to come in the next step.
    if (!known && (queue.end > this.now || duration === 0)) queue.actions.push(waitNode(queue.end - this.now));
    queue.actions.push(action);
    queue.end += duration;
    this.latestEnd = Math.max(this.end, queue.end);
    if (!known) {
      this.byEntity.set(eid, [...(this.byEntity.get(eid) ?? []), queue]);
      this.engine.stepped.add(this);
      this.playNext(queue, this.now, this.now, true);
    }
    if (actsAtOnce) this.playOut(false);
  }

  reset(eid: number, field: Field): void {
    const queue = this.find(eid, field);
    if (queue) this.remove(queue);
    for (const each of this.posted)
      if (each.queue.eid === eid && isSameField(each.queue.field, field)) this.posted.delete(each);
  }

  clear(): void {
    for (const queue of this.all()) this.remove(queue);
    this.posted.clear();
    this.syncAt = 0;
  }

  /** Goes idle without ending its rows, which a rollback is about to replace. */
  forget(): void {
    this.byEntity.clear();
    this.reached.length = this.now = this.syncAt = this.latestEnd = this.movingCount = 0;
    this.hasMoved = this.hasRunOut = false;
  }

  /** A snapshot must find a timeline that has a sync point, even if it is idle. */
  setSyncPoint(time: number): void {
    this.syncAt = time;
    if (time > 0) this.engine.stepped.add(this);
  }

  private remove(queue: Queue): void {
    const { slot } = queue;
    this.setPlaying(queue, 0, false);
    const others = this.byEntity.get(queue.eid)?.filter((other) => other !== queue) ?? [];
    if (others.length > 0) this.byEntity.set(queue.eid, others);
    else this.byEntity.delete(queue.eid);
    if (queue.end === this.latestEnd) this.latestEnd = undefined;
    if (!this.isActive) this.now = this.syncAt = 0;
    if (slot === 0) return;
    this.engine.sequels.delete(slot);
    endRun(this.engine, slot, false);
  }

  /** Plays every queue to its end, now. Without `notifies`, only the queued callbacks run. */
  playOut(notifies: boolean): void {
    const { engine } = this;
    engine.outbox.during(() => {
      this.hasMoved = this.movingCount > 0;
      engine.timeIsPassing = true;
      for (const { slot, end } of this.all()) {
        engine.rows.set(slot, CLOCK, Math.max(end, this.now));
        postIfDue(engine, slot);
      }
      attendAll(engine);
      engine.timeIsPassing = false;
      if (!notifies) this.hasMoved = this.hasRunOut = false;
      this.afterWrites();
    });
  }

  beforeWrites(deltaMs: number): void {
    const ms = deltaMs * this.engine.rows.channels.scaleOf(this.channel);
    if (this.isActive) this.now = snap(this.now + ms);
    this.hasMoved = this.movingCount > 0 && ms > 0;
  }

  afterWrites(): void {
    const { outbox, stepped } = this.engine;
    const { onUpdate, onComplete } = this.listeners;
    if (this.reached.length > 0) this.postCues();
    if (this.hasMoved && onUpdate) outbox.postJob(() => outbox.invoke(0, onUpdate));
    // A callback may have queued more by then.
    if (this.hasRunOut && onComplete) outbox.postJob(() => this.isActive || outbox.invoke(0, onComplete));
    this.hasMoved = this.hasRunOut = false;
    if (!this.isActive && this.syncAt === 0) stepped.delete(this);
  }

  private postCues(): void {
    const { outbox, roster } = this.engine;
    for (const each of this.reached.splice(0).sort((a, b) => a.time - b.time || a.cue.order - b.cue.order)) {
      this.posted.add(each);
      outbox.postJob(() => {
        const isWanted = this.posted.delete(each) && roster.incarnationOf(each.queue.eid) === each.incarnation;
        if (isWanted) outbox.invoke(0, each.cue.run);
      });
    }
  }

  private setPlaying(queue: Queue, slot: number, isMoving: boolean): void {
    this.movingCount += +isMoving - +queue.isMoving;
    queue.slot = slot;
    queue.isMoving = isMoving;
  }

  private playNext(queue: Queue, clock: number, begin: number, beginsAtOnce: boolean): void {
    const { engine } = this;
    const { actions, eid } = queue;
    // Spent actions go in bulk, so that a queue that never empties neither grows nor is shifted each time.
    if (2 * queue.next > actions.length) queue.next -= actions.splice(0, queue.next).length;
    while (queue.next < actions.length) {
      const action = actions[queue.next++];
      if (action.kind === 'cue') {
        this.reached.push({ time: begin, cue: action, queue, incarnation: engine.roster.incarnationOf(eid) });
        continue;
      }
      const sequel = (completed: boolean, later: number): void => {
        this.setPlaying(queue, 0, false);
        // A value that loses its entity or its column loses its queue too.
        if (completed) this.playNext(queue, later, begin + action.timing.duration, false);
        else this.remove(queue);
      };
      this.setPlaying(
        queue,
        startQueued(engine, eid, action, { channel: this.channel, clock, begin, beginsAtOnce, sequel }),
        action.kind === 'track',
      );
      this.hasMoved ||= queue.isMoving && !beginsAtOnce;
      return;
    }
    this.remove(queue);
    this.hasRunOut = !this.isActive;
  }
}
