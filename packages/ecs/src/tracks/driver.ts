import type { ClipNode } from '../clips/clip.js';
import type { Track } from '../clips/track.js';
import type { Engine } from '../engine/engine.js';
import { isDue } from '../kernel/fold.js';
import {
  ADDS,
  FIELD,
  LAST_LOOP,
  LAYERED,
  MIXES,
  ORIGIN,
  PLAIN,
  STEPPED,
  UNBOUNDED,
  WAITING,
} from '../kernel/layout.js';
import { ABANDON, CUT_SHORT, KEEP } from '../layers/layers.js';
import { COMPLETED, type Driver, ENTITY_REMOVED, SOUGHT, WORLD_LOST } from '../plugins/driver.js';
import { PAUSED, STOPPED } from '../records/flags.js';
import { ENTITY } from '../records/records.js';
import { clockOf, endOf, isBackward, setClock, setFrozen, timeOf } from '../rows/clock.js';
import { endRun } from '../runs/end.js';
import type { Field } from '../targets/field.js';
import { indexFor, resolveOrFail, withDuration } from './places.js';
import { dropColumns, releaseColumns, replaceTrack, showFrom, writeRow } from './row.js';
import { beginTrack } from './takeover.js';

/**
 * Drives an animation that is one row: a lone track, or a wait. Other drivers
 * extend it. `Driver` says what each method does.
 */
export class TrackDriver implements Driver {
  /** What gives a record this driver. */
  readonly flags: number;

  constructor(protected readonly engine: Engine) {
    this.flags = engine.addDriver(this);
  }

  rootOf(id: number): number {
    return id;
  }

  nextRow(_root: number, _id: number): number {
    return 0;
  }

  orderOf(_id: number): number {
    return 0;
  }

  entityOf(id: number): number {
    return this.engine.records.get(id, ENTITY);
  }

  isMoving(root: number): boolean {
    return !this.engine.records.has(root, PAUSED | STOPPED);
  }

  nextEdge(id: number): number {
    const { rows } = this.engine;
    const { traits, columns, nextWrite } = rows.batchOf(id);
    if (!(traits & WAITING))
      return traits & STEPPED && rows.get(id, nextWrite) < this.exitOf(id) ? rows.get(id, nextWrite) : Infinity;
    if (columns.length === 0 || rows.get(id, LAST_LOOP) < 0 || this.engine.failed.includes(id)) return Infinity;
    if (!isBackward(rows, id) && !(traits & UNBOUNDED)) return rows.get(id, ORIGIN);
    // Going backward it begins wherever it is, unless that is in its own delay.
    const clock = clockOf(rows, id);
    return traits & UNBOUNDED || this.rootOf(id) !== id || isDue(rows.get(id, ORIGIN), clock) ? clock : Infinity;
  }

  crossEdge(id: number, moment: number): void {
    const { engine } = this;
    const traits = engine.rows.traitsOf(id);
    if (traits & WAITING && !this.resolve(id)) return;
    if (traits & WAITING) beginTrack(engine, id, moment);
    // A plain row begins only in a step, which is about to write it.
    if (!(traits & PLAIN)) writeRow(engine, id, clockOf(engine.rows, id));
  }

  exitOf(id: number): number {
    const { rows } = this.engine;
    return isBackward(rows, id) ? (rows.traitsOf(id) & UNBOUNDED ? Infinity : 0) : endOf(rows, id);
  }

  /** Lands exactly on the end, and completes. */
  exit(id: number, moment: number): void {
    const { engine } = this;
    if (moment < Infinity) setClock(engine.rows, id, moment);
    engine.writer.write(id, Infinity);
    this.report(id);
    endRun(engine, id, COMPLETED);
  }

  beginRun(root: number): void {
    const { engine } = this;
    const track = engine.rows.clipOf(root) as Track;
    const clock = clockOf(engine.rows, root);
    if (isDue(clock, this.nextEdge(root))) this.crossEdge(root, clock);
    else if (!track.layer && track.timing.loops > 0) showFrom(engine, root, track);
  }

  horizonOf(root: number): number {
    return (this.engine.rows.clipOf(root) as ClipNode).timing.duration;
  }

  settle(root: number, _stopsShort: boolean): void {
    const clock = clockOf(this.engine.rows, root);
    for (let edge = this.nextEdge(root); isDue(clock, edge); edge = this.nextEdge(root)) this.crossEdge(root, edge);
  }

  turned(_root: number, _isPlaying: boolean): void {}

  report(_id: number): void {}

  mayTake(_id: number, _owner: number): boolean {
    return true;
  }

  recall(_id: number, _field: number, _value: Float64Array): void {}

  letGo(id: number, ending: number): void {
    const { engine } = this;
    setFrozen(engine.rows, id, true);
    if (ending !== SOUGHT) dropColumns(engine, id, this.fateOf(id, ending));
    else if (!this.showsPassingLayer(id)) dropColumns(engine, id, KEEP);
  }

  dispose(root: number, ending: number): void {
    releaseColumns(this.engine, root, this.fateOf(root, ending));
    this.engine.rows.remove(root);
  }

  /** A lone track is listed only as the animation that it is, which the core ends by itself. */
  detach(_id: number, _ending: number): void {}

  fieldsOf(id: number): readonly Field[] {
    const { traits, binding, columns } = this.engine.rows.batchOf(id);
    return traits & WAITING ? (binding.shape?.fields ?? []) : columns.flatMap((column) => column?.field ?? []);
  }

  /** Calls the value function of a track that is about to begin, if it has one. Returns false if that fails. */
  private resolve(id: number): boolean {
    const { engine } = this;
    const given = engine.rows.clipOf(id) as Track | undefined;
    if (!given?.resolve) return true;
    const eid = this.entityOf(id);
    const track = resolveOrFail(engine, id, eid, given);
    if (!track) return false;
    const index = indexFor(engine, eid, track);
    if (track.objects) engine.objects.assign(index, id);
    const timed = track.speed > 0 ? withDuration(engine, eid, track) : track;
    replaceTrack(engine.rows, id, index, timed);
    if (track.speed > 0) timed.timing.write(engine.rows.heap.cells, engine.rows.addressOf(id));
    return true;
  }

  /** A flash or a shake that a seek has put on show stays on its columns, so that it can be taken off exactly. */
  private showsPassingLayer(id: number): boolean {
    const { rows, writer } = this.engine;
    const { traits, columns, offsets } = rows.batchOf(id);
    if (traits & MIXES) return timeOf(rows, id) < endOf(rows, id) || this.rootOf(id) !== id;
    const passes = (_: unknown, field: number): boolean =>
      rows.get(id, offsets + FIELD * field) !== 0 && writer.layers.returnsToRest(id, field);
    return (traits & ADDS) !== 0 && columns.some(passes);
  }

  /** What becomes of a row's offsets. A shake that is cut short must not leave its entity off its place. */
  protected fateOf(id: number, ending: number): number {
    if (!(this.engine.rows.traitsOf(id) & LAYERED) || (ending === COMPLETED && this.rootOf(id) === id)) return KEEP;
    const isOnOwner = this.entityOf(id) === this.engine.records.get(this.rootOf(id), ENTITY);
    const isGone =
      ending === WORLD_LOST ||
      (ending === ENTITY_REMOVED && (isOnOwner || !this.engine.host.exists(this.entityOf(id))));
    return isGone ? ABANDON : CUT_SHORT;
  }
}
