/** The action at the head of a timeline's queue is an ordinary animation, on the timeline's clock and with no handle. */

import type { ClipNode } from '../../clips/clip.js';
import { readTiming } from '../../clips/timing.js';
import { Track } from '../../clips/track.js';
import { COMPLETED, STOPPED_BY_CALL } from '../../core/engine/driver.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { endRun } from '../../core/runs/end.js';
import { Playback } from '../../core/runs/playback.js';
import { schedule, scheduleInStep } from '../../core/runs/scheduler.js';
import { createAnimation } from '../../core/runs/start.js';
import { indexFor } from '../../core/tracks/places.js';
import { addRootRow } from '../../core/tracks/row.js';
import { RowDriver } from '../../core/tracks/row-driver.js';
import { UNCOUNTED } from '../../storage/records/flags.js';
import type { Channel } from '../../storage/rows/channels.js';
import { clockOf, setClock } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';

export const pauseFor = (ms: number): ClipNode => ({ type: 'pause', timing: readTiming('timeline.pause', {}, ms) });

/** Where an action lies on its timeline's clock. */
export interface Placing {
  readonly channel: Channel;
  readonly clock: number;
  readonly begin: number;
  readonly beginsAtOnce: boolean;
  /** It is called as the action ends, among a step's writes, so that the next can take over from that very moment. */
  readonly onEnd: (completed: boolean, clock: number) => void;
}

/** A timeline, as its world sees it. */
export interface ActiveTimeline {
  beforeStep(deltaMs: number): void;
  afterWrites(): void;
  save(saved: SavedState): void;
  /** Goes idle without ending its actions, which a restore is about to replace. */
  reset(): void;
}

export class ActionDriver extends RowDriver implements Plugin {
  /** An idle timeline is not among these, so that a game can just drop it. */
  readonly timelines: Set<ActiveTimeline> = new Set();
  private readonly endListeners = new Map<number, Placing['onEnd']>();

  /** Returns the action's id. The caller has checked it, and is left to call `entities.tagNew`. */
  start(eid: number, action: ClipNode, { channel, clock, begin, beginsAtOnce, onEnd }: Placing): number {
    const { engine } = this;
    const track = action instanceof Track ? action : undefined;
    const playback = Playback.borrow();
    playback.flags = UNCOUNTED;
    playback.channel = channel;
    playback.wait = begin;
    const id = createAnimation(engine, eid, playback, this.flags);
    const index = track ? indexFor(engine, eid, track) : 0;
    if (track?.objects) engine.objects.assign(index, id);
    addRootRow(engine, id, index, action, track, playback);
    playback.giveBack();
    setClock(engine.rows, id, clock);
    this.endListeners.set(id, onEnd);
    if (beginsAtOnce && track) this.crossEdge(id, clock);
    if (engine.events.isTimed) scheduleInStep(engine, id);
    else schedule(engine, id);
    return id;
  }

  /** Ends an action without calling its `onEnd`. */
  cancel(id: number): void {
    this.endListeners.delete(id);
    endRun(this.engine, id, STOPPED_BY_CALL);
  }

  /** Takes an action to its end at once, and the next on from `clock`. */
  playOut(id: number, clock: number): void {
    setClock(this.engine.rows, id, clock);
    this.engine.drivers.of(id).catchUp(id, false);
    this.exit(id);
  }

  /** Unlike a tween's, its clock is not set back to its end, since the next action carries on from it. */
  override exit(id: number): void {
    this.engine.writer.write(id, Infinity);
    endRun(this.engine, id, COMPLETED);
  }

  override dispose(id: number, ending: number): void {
    const clock = clockOf(this.engine.rows, id);
    const onEnd = this.endListeners.get(id);
    this.endListeners.delete(id);
    super.dispose(id, ending);
    onEnd?.(ending === COMPLETED, clock);
  }

  beforeStep(deltaMs: number): void {
    if (this.timelines.size > 0) for (const timeline of this.timelines) timeline.beforeStep(deltaMs);
  }

  afterWrites(): void {
    if (this.timelines.size > 0) for (const timeline of this.timelines) timeline.afterWrites();
  }

  save(saved: SavedState): void {
    saved.contents(this.timelines, this.endListeners);
    for (const timeline of this.timelines) timeline.save(saved);
  }

  /** A timeline that is active now may have been idle at the snapshot, which then does not know it. */
  beforeRestore(): void {
    for (const timeline of this.timelines) timeline.reset();
  }
}
