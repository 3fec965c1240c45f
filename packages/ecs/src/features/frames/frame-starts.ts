/** `onFrameStart`: tells of every frame that play enters, each at its own moment of the step. */

import type { FrameCallback, Frames, Track } from '../../clips/track.js';
import { COMPLETED } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { timeAt } from '../../kernel/fold.js';
import { FROZEN, ORIGIN, SLACK, UNBOUNDED, WAITING } from '../../kernel/layout.js';
import { EVERY_PASS, MUTED, REPORTS, STOPPED, WATCHED } from '../../storage/records/flags.js';
import { SERIAL } from '../../storage/records/records.js';
import { clockOf, isBackward, onChannel, rateOf, timeOf } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';

/** For one row in one step. Past this, the earliest are left out. */
const MOST_STARTS = 100_000;

/** One run of an animation that has rows to tell of. */
class Run {
  /** The animation's time when the step began. It starts as NaN, so that V8 stores it as a float and never allocates for a write. */
  time = NaN;
  /** Set when a call stops it, which drops what the step has posted. */
  isCancelled = false;
}

export class FrameStarts implements Plugin {
  /** By the id of each row that tells: the ordinal that it last told of. */
  private readonly ordinals = new Map<number, number>();
  /** By animation: the callback that it was played with. */
  private readonly listeners = new Map<number, FrameCallback>();
  private readonly runs = new Map<number, Run>();

  constructor(private readonly engine: Engine) {}

  /** For an animation that has yet to start. */
  listen(root: number, callback: FrameCallback): void {
    this.listeners.set(root, callback);
    this.engine.records.change(root, WATCHED, 0);
    this.add(root);
  }

  /** Does nothing for a row that has no frames, or nobody to tell. */
  add(id: number): void {
    const { rows, records, members } = this.engine;
    const root = members.rootOf(id);
    const { frames } = rows.clipOf(id) as Track;
    if (!frames || !(frames.onFrameStart || this.listeners.has(root))) return;
    records.change(id, REPORTS, 0);
    records.change(root, WATCHED | EVERY_PASS, 0);
    this.ordinals.set(id, NaN);
    this.runOf(root);
  }

  beforeRun(root: number): void {
    if (this.ordinals.has(root)) this.ordinals.set(root, NaN);
    if (this.runs.has(root)) this.runs.set(root, new Run());
  }

  beforeStep(): void {
    this.ordinals.forEach(this.catchUp);
    this.runs.forEach(this.noteTime);
  }

  afterRowWrite(id: number): void {
    if (this.engine.events.isTimed && this.ordinals.has(id)) this.tell(this.ordinals.get(id) as number, id);
  }

  afterWrites(): void {
    this.ordinals.forEach(this.tell);
  }

  afterRun(root: number, ending: number): void {
    const { members, events } = this.engine;
    const run = this.runs.get(root);
    if (run && !events.isTimed) run.isCancelled = true;
    else if (ending !== COMPLETED && this.ordinals.size > 0)
      for (let id = root; id !== 0; id = members.nextRow(root, id)) this.afterRowWrite(id);
  }

  forget(id: number): void {
    if (this.ordinals.size + this.listeners.size + this.runs.size === 0) return;
    for (const map of [this.ordinals, this.listeners, this.runs]) map.delete(id);
  }

  save(saved: SavedState): void {
    saved.contents(this.ordinals, this.listeners, this.runs);
    for (const run of this.runs.values()) saved.fields(run, 'time', 'isCancelled');
  }

  private readonly noteTime = (run: Run, root: number): void => {
    run.time = timeOf(this.engine.rows, root);
  };

  /**
   * Before a step, skips the frames that a seek has passed. If the seek landed on the very start of a frame, the step
   * still tells of that one, as it does of a new run's first.
   */
  private readonly catchUp = (last: number, id: number): void => {
    const { rows } = this.engine;
    if (rows.traitsOf(id) & WAITING) {
      this.ordinals.set(id, NaN);
      return;
    }
    const way = isBackward(rows, id) ? -1 : 1;
    const ordinal = this.ordinalOf(id, 0);
    if (ordinal === last) return;
    const isNewRun = Number.isNaN(this.runOf(this.engine.members.rootOf(id)).time);
    const isAtStart =
      isNewRun ||
      this.ordinalOf(id, -3 * way * SLACK) !== ordinal ||
      Math.abs(this.timeIn(id) - this.entryOf(id)) <= SLACK;
    this.ordinals.set(id, isAtStart ? ordinal - way : ordinal);
  };

  private readonly tell = (last: number, id: number): void => {
    const { rows, records, members, events } = this.engine;
    if (rows.traitsOf(id) & (WAITING | FROZEN)) return;
    const { order } = (rows.clipOf(id) as Track).frames as Frames;
    const ordinal = this.ordinalOf(id, 0);
    if (ordinal === last) return;
    this.ordinals.set(id, ordinal);
    const root = members.rootOf(id);
    if (records.has(root, MUTED) || !(Math.abs(ordinal) < Number.MAX_SAFE_INTEGER)) return;

    const facing = isBackward(rows, id) ? -1 : 1;
    const entry = this.entryOf(id);
    const before = !Number.isNaN(last)
      ? last
      : (entry < Infinity ? Math.max(order.ordinalAt(entry, facing), 0) : ordinal) - facing;
    const way = Math.sign(ordinal - before);
    for (let left = Math.min(Math.abs(ordinal - before), MOST_STARTS) - 1; left >= 0; left--) {
      const each = ordinal - way * left;
      const time = order.startOf?.(facing < 0 ? each + 1 : each);
      const moment = time === undefined ? events.moment : this.momentOf(id, time);
      // Its run has been cut short before that.
      if (moment > events.moment && records.has(root, STOPPED)) return;
      this.post(id, Math.min(moment, events.moment), order.frameOf(each));
    }
  };

  private runOf(root: number): Run {
    if (!this.runs.has(root)) this.runs.set(root, new Run());
    return this.runs.get(root) as Run;
  }

  /** The time from the start of the row's first pass. */
  private timeIn(id: number): number {
    const { rows } = this.engine;
    return timeAt(rows.heap.cells, rows.addressOf(id), rows.traitsOf(id), clockOf(rows, id));
  }

  /** The time at which play comes into the row. */
  private entryOf(id: number): number {
    const { rows } = this.engine;
    if (!isBackward(rows, id)) return 0;
    const { timing } = rows.clipOf(id) as Track;
    return rows.traitsOf(id) & UNBOUNDED ? timing.duration : timing.span;
  }

  private ordinalOf(id: number, nudge: number): number {
    const { rows } = this.engine;
    const { order } = (rows.clipOf(id) as Track).frames as Frames;
    const way = isBackward(rows, id) ? -1 : 1;
    const time = this.timeIn(id) + nudge;
    return rows.traitsOf(id) & UNBOUNDED
      ? order.ordinalAt(time, way)
      : Math.max(order.ordinalAt(Math.max(time, 0), way), 0);
  }

  /** When in this step the row had that time. Its clock may have been set since, so this goes by the step's start. */
  private momentOf(id: number, time: number): number {
    const { rows, members } = this.engine;
    const { channel } = rows.batchOf(id);
    const way = isBackward(rows, id) ? -1 : 1;
    const ahead = rows.get(id, ORIGIN) + way * (time - this.runOf(members.rootOf(id)).time);
    // A row that was entered in this step may be the animation's first to tell.
    return channel.momentOf(
      Number.isNaN(ahead)
        ? onChannel(rows, id, rows.get(id, ORIGIN) + way * time)
        : channel.before + ahead / rateOf(rows, id),
    );
  }

  /**
   * Posts the callbacks for one frame. A job with an owner would wait behind that animation's later events, so this has
   * none, and checks for itself that it is still wanted.
   */
  private post(id: number, moment: number, frame: number): void {
    const { rows, records, members, events, entities, handles, world } = this.engine;
    const root = members.rootOf(id);
    const [eid, handle, run] = [members.entityOf(id), handles.of(root), this.runOf(root)];
    const incarnation = entities.incarnations.of(eid);
    const isWanted = (): boolean =>
      !run.isCancelled &&
      entities.incarnations.of(eid) === incarnation &&
      !(handles.of(root) === handle && records.has(root, MUTED));
    for (const callback of [(rows.clipOf(id) as Track).frames?.onFrameStart, this.listeners.get(root)])
      if (callback)
        events.postJobAt(
          moment,
          records.getFloat(root, SERIAL),
          () => isWanted() && events.invoke(root, () => callback(world, eid, handle, frame)),
        );
  }
}
