/** A timeline's queues: one for each value, of actions and callbacks. */

import { isDestroyed } from '../../bind/renderers/classes.js';
import { type Field, isSameField } from '../../bind/targets/field.js';
import type { ClipNode } from '../../clips/clip.js';
import type { Engine } from '../../core/engine/engine.js';
import { isDue, snap } from '../../kernel/fold.js';
import type { Channel } from '../../storage/rows/channels.js';
import type { SavedState } from '../../support/saved-state.js';
import { ActionDriver, type ActiveTimeline, pauseFor } from './actions.js';

/** A callback, and its place in the order of calls. */
interface Cue {
  readonly serial: number;
  readonly run: () => void;
}

/** One column of one entity, or one property of an object, which then belongs to that entity. */
export interface QueuedValue {
  readonly eid: number;
  readonly field: Field;
  readonly object: object | undefined;
}

const ownerOf = ({ eid, object }: QueuedValue): number | object => object ?? eid;

const isSameValue = (a: QueuedValue, b: QueuedValue): boolean =>
  ownerOf(a) === ownerOf(b) && isSameField(a.field, b.field);

/** One value's actions. */
interface Queue extends QueuedValue {
  readonly actions: (ClipNode | Cue)[];
  next: number;
  /** The id of the action that is playing, or 0. */
  playing: number;
  isMoving: boolean;
  /** When its last action ends. */
  end: number;
}

/** A cue whose turn has come. */
interface Reached {
  readonly time: number;
  /** In the step that reached it. */
  readonly moment: number;
  readonly cue: Cue;
  readonly queue: Queue;
  readonly incarnation: number;
}

export interface Listeners {
  readonly onUpdate: (() => void) | undefined;
  readonly onComplete: (() => void) | undefined;
}

export class Queues implements ActiveTimeline {
  /** Ms since the timeline last became active. */
  now = 0;
  /** A value that joins waits until then. */
  syncAt = 0;

  /** By entity, or by object. */
  private readonly byOwner = new Map<number | object, Queue[]>();
  /** Undefined when the queue that had it may have gone. */
  latestEnd: number | undefined = 0;
  private readonly reached: Reached[] = [];
  /** Posted, but not yet run. An earlier callback of the same step can still drop them. */
  private readonly posted = new Set<Reached>();
  movingCount = 0;
  private hasMoved = false;
  /** The moment of the step at which the last queue played out, or NaN. */
  ranOutAt = NaN;
  private readonly actions: ActionDriver;

  constructor(
    private readonly engine: Engine,
    private readonly channel: Channel,
    private readonly listeners: Listeners,
  ) {
    this.actions = engine.use(ActionDriver);
  }

  get isActive(): boolean {
    return this.byOwner.size > 0;
  }

  /** When the longest queue ends. */
  get end(): number {
    this.latestEnd ??= this.all().reduce((latest, { end }) => Math.max(latest, end), 0);
    return Math.max(this.latestEnd, this.now);
  }

  all(): Queue[] {
    return [...this.byOwner.values()].flat();
  }

  find(value: QueuedValue): Queue | undefined {
    return this.byOwner.get(ownerOf(value))?.find((queue) => isSameValue(queue, value));
  }

  /** When an action added to the value now would begin. */
  endOf(value: QueuedValue): number {
    return this.find(value)?.end ?? Math.max(this.syncAt, this.now);
  }

  cue(run: () => void): Cue {
    return { serial: this.engine.events.nextSerial++, run };
  }

  add(value: QueuedValue, action: ClipNode | Cue): void {
    const duration = 'run' in action ? 0 : action.timing.duration;
    const known = this.find(value);
    const queue = known ?? {
      eid: value.eid,
      field: value.field,
      object: value.object,
      actions: [],
      next: 0,
      playing: 0,
      isMoving: false,
      end: this.endOf(value),
    };
    const actsAtOnce = isDue(this.now, Math.max(this.end, queue.end + duration));
    // An action of no length needs a row to wait in, if it is to come in the next step.
    if (!known && (queue.end > this.now || duration === 0)) queue.actions.push(pauseFor(queue.end - this.now));
    queue.actions.push(action);
    queue.end += duration;
    this.latestEnd = Math.max(this.end, queue.end);
    if (!known) {
      this.byOwner.set(ownerOf(value), [...(this.byOwner.get(ownerOf(value)) ?? []), queue]);
      this.actions.timelines.add(this);
      this.playNext(queue, this.now, this.now, true);
    }
    this.engine.entities.tagNew();
    if (actsAtOnce) this.playOut(false);
  }

  drop(value: QueuedValue): void {
    const queue = this.find(value);
    if (queue) this.remove(queue);
    for (const each of this.posted) if (isSameValue(each.queue, value)) this.posted.delete(each);
  }

  clear(): void {
    for (const queue of this.all()) this.remove(queue);
    this.posted.clear();
    this.syncAt = 0;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'now', 'syncAt', 'latestEnd', 'movingCount', 'ranOutAt');
    saved.contents(this.byOwner, this.reached);
    for (const queue of this.all()) {
      saved.fields(queue, 'next', 'playing', 'isMoving', 'end');
      saved.contents(queue.actions);
    }
  }

  reset(): void {
    this.byOwner.clear();
    this.reached.length = this.now = this.syncAt = this.latestEnd = this.movingCount = 0;
    this.ranOutAt = NaN;
  }

  /** A snapshot must find a timeline that has a sync point, even if it is idle. */
  setSyncPoint(time: number): void {
    this.syncAt = time;
    if (time > 0) this.actions.timelines.add(this);
  }

  private remove(queue: Queue): void {
    const { playing } = queue;
    this.setPlaying(queue, 0, false);
    const others = this.byOwner.get(ownerOf(queue))?.filter((other) => other !== queue) ?? [];
    if (others.length > 0) this.byOwner.set(ownerOf(queue), others);
    else this.byOwner.delete(ownerOf(queue));
    if (queue.end === this.latestEnd) this.latestEnd = undefined;
    if (!this.isActive) this.now = this.syncAt = 0;
    if (playing !== 0) this.actions.cancel(playing);
  }

  /** Plays every queue to its end, now. Without `notifies`, only the queued callbacks run. */
  playOut(notifies: boolean): void {
    this.engine.events.during(() => {
      this.hasMoved = this.movingCount > 0;
      for (const queue of this.all())
        while (queue.playing !== 0) this.actions.playOut(queue.playing, Math.max(queue.end, this.now));
      this.hasMoved &&= notifies;
      if (!notifies) this.ranOutAt = NaN;
      this.afterWrites();
    });
  }

  beforeStep(deltaMs: number): void {
    const ms = deltaMs * this.channel.scale;
    if (this.isActive) this.now = snap(this.now + ms);
    this.hasMoved = this.movingCount > 0 && ms > 0;
  }

  /** Posts its callbacks. `onUpdate` falls at the end of the step or, like a tween's last, just before `onComplete`. */
  afterWrites(): void {
    const { events } = this.engine;
    const { onUpdate, onComplete } = this.listeners;
    const hasRunOut = !Number.isNaN(this.ranOutAt);
    const moment = hasRunOut ? this.ranOutAt : Infinity;
    if (this.reached.length > 0) this.postCues();
    if (this.hasMoved && onUpdate) this.post(moment, Infinity, () => events.invoke(0, onUpdate));
    // A callback may have queued more by then.
    if (hasRunOut && onComplete) this.post(moment, Infinity, () => this.isActive || events.invoke(0, onComplete));
    this.hasMoved = false;
    this.ranOutAt = NaN;
    if (!this.isActive && this.syncAt === 0) this.actions.timelines.delete(this);
  }

  private postCues(): void {
    const { events, entities } = this.engine;
    for (const each of this.reached.splice(0).sort((a, b) => a.time - b.time || a.cue.serial - b.cue.serial)) {
      this.posted.add(each);
      this.post(each.moment, each.cue.serial, () => {
        const isWanted = this.posted.delete(each) && entities.incarnations.of(each.queue.eid) === each.incarnation;
        if (isWanted) events.invoke(0, each.cue.run);
      });
    }
  }

  /** Outside a step there are no moments, and jobs run in the order of posting. */
  private post(moment: number, rank: number, job: () => void): void {
    const { events } = this.engine;
    if (events.isTimed) events.postJobAt(moment, rank, job);
    else events.postJob(job);
  }

  private setPlaying(queue: Queue, id: number, isMoving: boolean): void {
    this.movingCount += +isMoving - +queue.isMoving;
    queue.playing = id;
    queue.isMoving = isMoving;
  }

  private playNext(queue: Queue, clock: number, begin: number, beginsAtOnce: boolean): void {
    const { engine } = this;
    const { actions, eid } = queue;
    const moment = engine.events.moment || 0;
    // Spent actions go in bulk, so that a queue that never empties neither grows nor is shifted each time.
    if (2 * queue.next > actions.length) queue.next -= actions.splice(0, queue.next).length;
    // An object can be destroyed during a pause, which has no hold on it.
    if (isDestroyed(queue.object)) {
      this.remove(queue);
      return;
    }
    while (queue.next < actions.length) {
      const action = actions[queue.next++];
      if ('run' in action) {
        this.reached.push({
          time: begin,
          moment,
          cue: action,
          queue,
          incarnation: engine.entities.incarnations.of(eid),
        });
        continue;
      }
      const onEnd = (completed: boolean, later: number): void => {
        this.setPlaying(queue, 0, false);
        // A value that loses its entity or its column loses its queue too.
        if (completed) this.playNext(queue, later, begin + action.timing.duration, false);
        else this.remove(queue);
      };
      this.setPlaying(
        queue,
        this.actions.start(eid, action, { channel: this.channel, clock, begin, beginsAtOnce, onEnd }),
        action.type === 'track',
      );
      this.hasMoved ||= queue.isMoving && !beginsAtOnce;
      return;
    }
    this.remove(queue);
    this.ranOutAt = this.isActive ? NaN : moment;
  }
}
