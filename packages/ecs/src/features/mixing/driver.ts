/**
 * A world's faders, and the life of each. A fader is an animation too, with no handle and a row that is only its clock. So it
 * pauses, acts at its own moment of a step, and goes with its entity as any other does.
 */

import type { Column } from '../../bind/targets/column.js';
import type { Field } from '../../bind/targets/field.js';
import type { ClipNode } from '../../clips/clip.js';
import { readTiming } from '../../clips/timing.js';
import { whileWriting } from '../../compositor/writer.js';
import { setPaused } from '../../core/controls/state.js';
import { ENTITY_REMOVED, OVERTAKEN, STOPPED_BY_CALL, WORLD_LOST } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import { DROPPED, JOB, KIND } from '../../core/events/backlog.js';
import { LOOP } from '../../core/events/callbacks.js';
import { endRun, freeMember } from '../../core/runs/end.js';
import { Playback } from '../../core/runs/playback.js';
import { ensureFullTiming } from '../../core/runs/scheduler.js';
import { addStandIn, createAnimation } from '../../core/runs/start.js';
import { addRootRow, dropLostColumns, writeRow } from '../../core/tracks/row.js';
import { RowDriver } from '../../core/tracks/row-driver.js';
import { clockAtMoment } from '../../core/tracks/takeover.js';
import { ORIGIN, SLACK } from '../../kernel/layout.js';
import {
  ALIVE,
  AT_REST,
  DIVERTED,
  EVERY_PASS,
  KEPT,
  MUTED,
  PAUSED,
  UNCOUNTED,
  WATCHED,
} from '../../storage/records/flags.js';
import { ENTITY, ROW, SERIAL } from '../../storage/records/records.js';
import { clockOf, endOf, isBackward } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Accumulator } from './accumulator.js';
import type { Diversions } from './diversions.js';
import { Fader, isAlwaysMixed, type MixSettings, type Pose } from './fader.js';
import { GONE } from './target-access.js';

/** What a row's clock read at some moment. */
export type ClockThen = (id: number) => number;

const ENDLESS_CLOCK: ClipNode = { type: 'fader', timing: /* @__PURE__ */ readTiming('play', {}, Infinity) };

export class FaderDriver extends RowDriver {
  /** By the id of its own record. */
  readonly byId: Map<number, Fader> = new Map();
  /** By each animation and part that is in the mixer. */
  readonly poses: Map<number, Pose> = new Map();
  /** By entity and slot: the newest one that was cross-faded in. */
  readonly bySlot: Map<string, Fader> = new Map();

  constructor(
    engine: Engine,
    private readonly accumulator: Accumulator,
    private readonly diversions: Diversions,
  ) {
    super(engine);
  }

  /** Gives an animation a fader, whose clock starts at 0. Its rows are diverted as they begin. */
  add(root: number, settings: MixSettings, under?: Fader): Fader {
    const { engine } = this;
    const playback = Playback.borrow();
    playback.flags = UNCOUNTED;
    playback.channel = engine.rows.batchOf(root).channel;
    const id = createAnimation(engine, engine.records.get(root, ENTITY), playback, this.flags);
    addRootRow(engine, id, 0, ENDLESS_CLOCK, undefined, playback);
    playback.giveBack();

    const fader = new Fader(id, root, settings, under, engine.records.getFloat(id, SERIAL));
    this.byId.set(id, fader);
    for (const pose of fader.poses) if (pose.part.root !== 0) this.poses.set(pose.part.root, pose);
    if (settings.parts) this.poses.set(root, fader.poses[0]);
    for (const each of this.rootsOf(fader)) engine.records.change(each, DIVERTED | WATCHED, 0);
    if (engine.records.has(root, PAUSED)) setPaused(engine, id, true);
    this.weigh(fader);
    return fader;
  }

  /** Its animation, if that still runs, and the parts of that. */
  rootsOf({ root, settings: { parts = [] } }: Fader): number[] {
    return root === 0 ? [] : [root, ...parts.map((part) => part.root).filter((each) => each !== 0)];
  }

  rowsOf(fader: Fader): number[] {
    const { members, records } = this.engine;
    const ids: number[] = [];
    for (const root of this.rootsOf(fader))
      for (let id = root; id !== 0; id = members.nextRow(root, id)) if (records.get(id, ROW) !== 0) ids.push(id);
    return ids;
  }

  /** From now on its animation tells the game nothing. The fade may end it in any pass. */
  mute(fader: Fader): void {
    const { backlog } = this.engine.events;
    for (const root of this.rootsOf(fader)) {
      ensureFullTiming(this.engine, root);
      this.engine.records.change(root, MUTED | EVERY_PASS, 0);
      // A callback is doing this, and these lie later in the step.
      for (let event = backlog.next(root, 0); event !== 0; event = backlog.next(root, event))
        if (backlog.get(event, KIND) === LOOP || backlog.get(event, KIND) === JOB) backlog.setKind(event, DROPPED);
    }
  }

  readonly readClock = (fader: Fader): void => {
    const { rows } = this.engine;
    fader.clock = clockOf(rows, fader.id);
    if (fader.root !== 0 && fader.settings.fadeOut > 0) this.readTail(fader, clockOf(rows, fader.root));
  };

  /** Weighs a fader as of now, or as of `then`. */
  weigh(fader: Fader, then?: ClockThen): void {
    for (let each: Fader | undefined = fader; each; each = each.over) {
      if (!then) this.readClock(each);
      else {
        each.clock = then(each.id);
        if (each.root !== 0 && each.settings.fadeOut > 0) this.readTail(each, then(each.root));
      }
    }
    fader.weigh();
  }

  /** Makes the poses of a fader, and of those under it, what they were at a moment of the step. */
  rewind(fader: Fader, then: ClockThen): void {
    for (const each of fader.withUnder()) for (const id of this.rowsOf(each)) writeRow(this.engine, id, then(id));
    for (const each of fader.withUnder()) this.weigh(each, then);
  }

  /** Runs `act` with some values, the rows that write them and their weights as they were `then`, or else as they are now. */
  asOf(then: ClockThen | undefined, heads: readonly number[], writers: ReadonlySet<number>, act: () => void): void {
    const { engine } = this;
    const faders = new Set(heads.map((head) => (this.accumulator.cells.inputs[head] as Pose).fader));
    const moving = then ? [...writers].filter((id) => !engine.records.has(engine.members.rootOf(id), AT_REST)) : [];
    for (const id of moving) writeRow(engine, id, (then as ClockThen)(id));
    for (const fader of faders) this.weigh(fader, then);
    whileWriting(act);
    for (const fader of faders) this.weigh(fader);
    for (const id of moving) dropLostColumns(engine, id);
    for (const id of moving) writeRow(engine, id, clockOf(engine.rows, id));
  }

  /** For a fader that has a cell for something of this entity's. */
  watch(fader: Fader, eid: number): void {
    if (eid === this.engine.records.get(fader.id, ENTITY) || fader.standIns.has(eid)) return;
    fader.standIns.set(eid, addStandIn(this.engine, fader.id, eid, this.flags));
  }

  /** Parts a fader from its animation. Returns the rows that have the game's columns again, if it is going to need them. */
  unplug(fader: Fader, goesOn: boolean): number[] {
    const { records } = this.engine;
    const isKept = (id: number): boolean => records.has(this.engine.members.rootOf(id), KEPT);
    const ids = this.rowsOf(fader).filter((id) => this.diversions.has(id) && (goesOn || isKept(id)));
    for (const id of ids) this.diversions.restore(id);
    for (const root of this.rootsOf(fader)) {
      records.change(
        root,
        0,
        MUTED | (fader.isLeaving ? EVERY_PASS : 0) | (isAlwaysMixed(fader.settings) ? 0 : DIVERTED),
      );
      this.poses.delete(root);
    }
    fader.root = 0;
    return ids;
  }

  /** Takes away those of a fader's values that `test` picks. */
  removeCells(fader: Fader, test: (head: number) => boolean = () => true, isUnchanged = false): void {
    // `flatMap` takes ten times as long.
    const heads = ([] as number[]).concat(...fader.poses.map(({ cells }) => cells.filter(test)));
    if (heads.length > 0) whileWriting(() => this.accumulator.remove(heads, isUnchanged));
  }

  /** Ends what a fader has been fading in over. Without an animation, that is the end of it too. */
  finishFadeIn(fader: Fader): void {
    if (fader.under) endRun(this.engine, fader.under.id, OVERTAKEN);
    fader.fadeIn = undefined;
    this.weigh(fader);
    if (fader.root === 0) endRun(this.engine, fader.id, STOPPED_BY_CALL);
  }

  override nextEdge(id: number): number {
    return this.byId.get(id)?.fadeIn?.end ?? Infinity;
  }

  override crossEdge(id: number, moment: number): void {
    const fader = this.byId.get(id) as Fader;
    const then: ClockThen = (row) => clockAtMoment(this.engine, row, id, moment);
    if (fader.under) this.rewind(fader.under, then);
    if (fader.root === 0) this.weigh(fader, then);
    this.finishFadeIn(fader);
  }

  override exitOf(id: number): number {
    return this.byId.get(id)?.fadeOut?.end ?? Infinity;
  }

  override exit(id: number, moment: number): void {
    this.rewind(this.byId.get(id) as Fader, (row) => clockAtMoment(this.engine, row, id, moment));
    endRun(this.engine, id, STOPPED_BY_CALL);
  }

  /** Its animation ends with it, and so does all that is under it. Their values are left as they were last weighed. */
  override dispose(id: number, ending: number): void {
    const { engine } = this;
    const fader = this.byId.get(id) as Fader;
    const { root, under, over, slot } = fader;
    if (ending >= ENTITY_REMOVED) this.noteGone(fader, engine.records.get(id, ENTITY), ending);
    if (under) endRun(engine, under.id, Math.max(ending, OVERTAKEN));
    this.unplug(fader, false);
    this.removeCells(fader);
    // One that is kept is about to be destroyed with its entity.
    if (root !== 0 && engine.records.has(root, ALIVE)) endRun(engine, root, ending);
    for (const standIn of fader.standIns.values()) freeMember(engine, standIn);
    if (over) over.under = undefined;
    if (slot !== undefined && this.bySlot.get(slot) === fader) this.bySlot.delete(slot);
    this.byId.delete(id);
    super.dispose(id, ending);
  }

  detach(standIn: number, ending: number): void {
    const { engine, accumulator } = this;
    const fader = this.byId.get(engine.members.rootOf(standIn)) as Fader;
    const eid = engine.members.entityOf(standIn);
    const isLost = (head: number): boolean =>
      [eid, GONE].includes(accumulator.cells.entities[accumulator.cells.targets[head]]);
    for (const each of fader.withUnder()) {
      if (ending >= ENTITY_REMOVED) this.noteGone(each, eid, ending);
      const lost = each.standIns.get(eid);
      if (lost === undefined) continue;
      this.removeCells(each, isLost);
      each.standIns.delete(eid);
      freeMember(engine, lost);
      for (const id of this.rowsOf(each)) if (this.diversions.has(id)) dropLostColumns(engine, id);
    }
  }

  override fieldsOf(id: number): readonly Field[] {
    const { members } = this.engine;
    const { cells } = this.accumulator;
    return (this.byId.get(members.rootOf(id)) as Fader).poses
      .flatMap((pose) => cells.targetsOf(pose.cells))
      .flatMap((target) =>
        cells.entities[target] === members.entityOf(id) ? (cells.homes[target] as Column).field : [],
      );
  }

  save(saved: SavedState): void {
    saved.contents(this.byId, this.poses, this.bySlot);
    for (const fader of this.byId.values()) fader.save(saved);
  }

  private readTail(fader: Fader, clock: number): void {
    const { rows } = this.engine;
    const { root } = fader;
    const end = endOf(rows, root);
    const begin = Math.abs(rows.get(root, ORIGIN));
    const left = isBackward(rows, root) ? -clock - begin : end - clock;
    const ms = Math.min(fader.settings.fadeOut, end - begin);
    fader.tail = end === Infinity || left >= ms ? 1 : left > SLACK ? left / ms : 0;
  }

  /** Nothing may be written to a removed entity's columns. An object outlives the entity that it was animated for. */
  private noteGone(fader: Fader, eid: number, ending: number): void {
    const { cells } = this.accumulator;
    for (const target of fader.poses.flatMap((pose) => cells.targetsOf(pose.cells))) {
      const entity = cells.entities[target];
      if (cells.homes[target]?.objects) continue;
      if (ending === WORLD_LOST || entity === eid || !this.engine.host.exists(entity)) cells.entities[target] = GONE;
    }
  }
}
