import type { Field } from '../../bind/targets/field.js';
import type { Track } from '../../clips/track.js';
import { ABANDON, CUT_SHORT, KEEP } from '../../compositor/overlays.js';
import { isDue } from '../../kernel/fold.js';
import { LAST_LOOP, ORIGIN, OVERLAID, PLAIN, STEPPED, UNBOUNDED, WAITING } from '../../kernel/layout.js';
import { MUTED } from '../../storage/records/flags.js';
import { ENTITY } from '../../storage/records/records.js';
import { clockOf, endOf, isBackward, setClock, setFrozen } from '../../storage/rows/clock.js';
import { COMPLETED, type Driver, ENTITY_REMOVED, type RowTest, SOUGHT, WORLD_LOST } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { endRun } from '../runs/end.js';
import { beginIfFree } from './plain.js';
import { dropColumns, releaseColumns, reportRow, showFrom, writeRow } from './row.js';
import { beginTrack } from './takeover.js';

/** Drives an animation that is one row, with a track or with only a clock. All other drivers extend it. */
export class RowDriver implements Driver {
  /** What gives a record this driver. */
  readonly flags: number;

  constructor(protected readonly engine: Engine) {
    this.flags = engine.drivers.add(this);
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
    return traits & UNBOUNDED || this.engine.members.rootOf(id) !== id || isDue(rows.get(id, ORIGIN), clock)
      ? clock
      : Infinity;
  }

  crossEdge(id: number, moment: number): void {
    const { engine } = this;
    const traits = engine.rows.traitsOf(id);
    if (traits & WAITING && !(traits & PLAIN && beginIfFree(engine, id))) beginTrack(engine, id, moment);
    // A plain row begins only in a step, which is about to write it.
    if (!(traits & PLAIN && engine.rows.batchOf(id).isRewritten)) writeRow(engine, id, clockOf(engine.rows, id));
  }

  exitOf(id: number): number {
    const { rows } = this.engine;
    return isBackward(rows, id) ? (rows.traitsOf(id) & UNBOUNDED ? Infinity : 0) : endOf(rows, id);
  }

  /** Lands exactly on the end, and completes. */
  exit(id: number, moment: number): void {
    const { engine } = this;
    if (moment < Infinity && !engine.records.has(id, MUTED)) setClock(engine.rows, id, moment);
    engine.writer.write(id, Infinity);
    reportRow(engine, id);
    endRun(engine, id, COMPLETED);
  }

  beginRun(root: number): void {
    const { engine } = this;
    const track = engine.rows.clipOf(root) as Track;
    const clock = clockOf(engine.rows, root);
    if (isDue(clock, this.nextEdge(root))) this.crossEdge(root, clock);
    else if (!track.overlay && track.timing.loops > 0) showFrom(engine, root, track);
  }

  letGo(id: number, ending: number, stays?: RowTest): void {
    const { engine } = this;
    setFrozen(engine.rows, id, true);
    if (!stays?.(id)) dropColumns(engine, id, ending === SOUGHT ? KEEP : this.fateOf(id, ending));
  }

  dispose(root: number, ending: number): void {
    const hasOverlays = this.engine.writer.overlays.stacks.length > 0;
    releaseColumns(this.engine, root, hasOverlays ? this.fateOf(root, ending) : KEEP);
    this.engine.rows.remove(root);
  }

  fieldsOf(id: number): readonly Field[] {
    const { members, records, rows } = this.engine;
    const root = members.rootOf(id);
    if (members.entityOf(root) !== records.get(id, ENTITY)) return [];
    const { traits, binding, columns } = rows.batchOf(root);
    return traits & WAITING ? (binding.shape?.fields ?? []) : columns.flatMap((column) => column?.field ?? []);
  }

  catchUp(root: number, _stopsShort: boolean): void {
    const clock = clockOf(this.engine.rows, root);
    for (let edge = this.nextEdge(root); isDue(clock, edge); edge = this.nextEdge(root)) this.crossEdge(root, edge);
  }

  /** What becomes of a row's offsets. A shake that is cut short must not leave its entity off its place. */
  protected fateOf(id: number, ending: number): number {
    const { rows, members, records, host } = this.engine;
    const root = members.rootOf(id);
    if (!(rows.traitsOf(id) & OVERLAID) || (ending === COMPLETED && root === id)) return KEEP;
    const eid = members.entityOf(id);
    const isOnOwner = eid === records.get(root, ENTITY);
    const isGone = ending === WORLD_LOST || (ending === ENTITY_REMOVED && (isOnOwner || !host.exists(eid)));
    return isGone ? ABANDON : CUT_SHORT;
  }
}
