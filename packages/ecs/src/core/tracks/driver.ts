import type { Track } from '../../clips/track.js';
import { ABANDON, CUT_SHORT, KEEP } from '../../compositor/layers.js';
import { isDue } from '../../kernel/fold.js';
import { LAST_LOOP, LAYERED, ORIGIN, PLAIN, STEPPED, UNBOUNDED, WAITING } from '../../kernel/layout.js';
import { MUTED } from '../../storage/records/flags.js';
import { ENTITY } from '../../storage/records/records.js';
import { clockOf, endOf, isBackward, setClock, setFrozen } from '../../storage/rows/clock.js';
import type { RowTest } from '../engine/driver.js';
import { COMPLETED, type Driver, ENTITY_REMOVED, SOUGHT, WORLD_LOST } from '../engine/driver.js';
import { endRun } from '../runs/end.js';
import type { TrackParts } from './parts.js';
import { indexFor, resolveOrFail, withDuration } from './places.js';
import { dropColumns, releaseColumns, replaceTrack, reportRow, showFrom, writeRow } from './row.js';
import { beginTrack } from './takeover.js';

/**
 * Drives an animation that is one row: a lone track, or a wait. Other drivers
 * extend it. `Driver` says what each method does.
 */
export class TrackDriver implements Driver {
  /** What gives a record this driver. */
  readonly flags: number;

  constructor(protected readonly parts: TrackParts) {
    this.flags = parts.drivers.add(this);
  }

  nextEdge(id: number): number {
    const { rows } = this.parts;
    const { traits, columns, nextWrite } = rows.batchOf(id);
    if (!(traits & WAITING))
      return traits & STEPPED && rows.get(id, nextWrite) < this.exitOf(id) ? rows.get(id, nextWrite) : Infinity;
    if (columns.length === 0 || rows.get(id, LAST_LOOP) < 0 || this.parts.failed.includes(id)) return Infinity;
    if (!isBackward(rows, id) && !(traits & UNBOUNDED)) return rows.get(id, ORIGIN);
    // Going backward it begins wherever it is, unless that is in its own delay.
    const clock = clockOf(rows, id);
    return traits & UNBOUNDED || this.parts.members.rootOf(id) !== id || isDue(rows.get(id, ORIGIN), clock)
      ? clock
      : Infinity;
  }

  crossEdge(id: number, moment: number): void {
    const { parts } = this;
    const traits = parts.rows.traitsOf(id);
    if (traits & WAITING && !this.resolve(id)) return;
    if (traits & WAITING) beginTrack(parts, id, moment);
    // A plain row begins only in a step, which is about to write it.
    if (!(traits & PLAIN && parts.rows.batchOf(id).isRewritten)) writeRow(parts, id, clockOf(parts.rows, id));
  }

  exitOf(id: number): number {
    const { rows } = this.parts;
    return isBackward(rows, id) ? (rows.traitsOf(id) & UNBOUNDED ? Infinity : 0) : endOf(rows, id);
  }

  /** Lands exactly on the end, and completes. */
  exit(id: number, moment: number): void {
    const { parts } = this;
    if (moment < Infinity && !parts.records.has(id, MUTED)) setClock(parts.rows, id, moment);
    parts.writer.write(id, Infinity);
    reportRow(parts, id);
    endRun(parts, id, COMPLETED);
  }

  beginRun(root: number): void {
    const { parts } = this;
    const track = parts.rows.clipOf(root) as Track;
    const clock = clockOf(parts.rows, root);
    if (isDue(clock, this.nextEdge(root))) this.crossEdge(root, clock);
    else if (!track.layer && track.timing.loops > 0) showFrom(parts, root, track);
  }

  letGo(id: number, ending: number, stays?: RowTest): void {
    const { parts } = this;
    setFrozen(parts.rows, id, true);
    if (!stays?.(id)) dropColumns(parts, id, ending === SOUGHT ? KEEP : this.fateOf(id, ending));
  }

  dispose(root: number, ending: number): void {
    releaseColumns(this.parts, root, this.fateOf(root, ending));
    this.parts.rows.remove(root);
  }

  /** Calls the value function of a track that is about to begin, if it has one. Returns false if that fails. */
  private resolve(id: number): boolean {
    const { parts } = this;
    const given = parts.rows.clipOf(id) as Track | undefined;
    if (!given?.resolve) return true;
    const eid = this.parts.members.entityOf(id);
    const track = resolveOrFail(parts, id, eid, given);
    if (!track) return false;
    const index = indexFor(parts, eid, track);
    if (track.objects) parts.objects.assign(index, id);
    const timed = track.speed > 0 ? withDuration(parts.host, eid, track) : track;
    replaceTrack(parts.rows, id, index, timed);
    if (track.speed > 0) timed.timing.write(parts.rows.heap.cells, parts.rows.addressOf(id));
    return true;
  }

  /** What becomes of a row's offsets. A shake that is cut short must not leave its entity off its place. */
  protected fateOf(id: number, ending: number): number {
    if (!(this.parts.rows.traitsOf(id) & LAYERED) || (ending === COMPLETED && this.parts.members.rootOf(id) === id))
      return KEEP;
    const isOnOwner = this.parts.members.entityOf(id) === this.parts.records.get(this.parts.members.rootOf(id), ENTITY);
    const isGone =
      ending === WORLD_LOST ||
      (ending === ENTITY_REMOVED && (isOnOwner || !this.parts.host.exists(this.parts.members.entityOf(id))));
    return isGone ? ABANDON : CUT_SHORT;
  }
}
