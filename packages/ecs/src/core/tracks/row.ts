/** A track's row: making it, reading its start values, showing it, and letting go of its columns. */

import { NO_ENTITY } from '../../bind/bitecs/host.js';
import { loadNumber, numberAt } from '../../bind/targets/access.js';
import type { Column } from '../../bind/targets/column.js';
import type { ClipNode } from '../../clips/clip.js';
import type { Timing } from '../../clips/timing.js';
import type { Track } from '../../clips/track.js';
import type { Overlays } from '../../compositor/overlays.js';
import { whileWriting } from '../../compositor/writer.js';
import { isDue } from '../../kernel/fold.js';
import { paramsOf } from '../../kernel/kernel.js';
import {
  ANCHOR,
  BACKWARD,
  END_DELAY,
  FIELD,
  FROZEN,
  FULL_TIMING,
  ORIGIN,
  OVERLAID,
  PLAIN,
  RATE,
  STEPPED,
  UNBOUNDED,
  WAITING,
  YOYO,
} from '../../kernel/layout.js';
import { DIVERTED, REPORTS, STOPPED } from '../../storage/records/flags.js';
import { ENTITY, NEXT_LOOP, SERIAL } from '../../storage/records/records.js';
import type { Batch } from '../../storage/rows/batch.js';
import type { Channel } from '../../storage/rows/channels.js';
import { clockOf, setClock, stillAhead } from '../../storage/rows/clock.js';
import { RELATIVE, UNREAD } from '../../storage/rows/motion.js';
import { NO_MOTION, type Rows } from '../../storage/rows/rows.js';
import type { Engine } from '../engine/engine.js';
import type { Playback } from '../runs/playback.js';
import { entityFor } from './places.js';

/** What a column has just been found to hold. */
export const present: Float64Array = /* @__PURE__ */ new Float64Array(1);

/** Fills all of a new row but its timing. `numbers` is what `setClip` returned. */
export function fillRow(
  cells: Float64Array,
  row: number,
  { traits, starts, motions, motionEnd, fills }: Batch,
  track: Track,
  numbers: number,
  eid: number,
): void {
  const { ends, curve } = track;
  for (let i = 0; i < curve.params.length; i++) cells[row + paramsOf(traits) + i * FIELD] = curve.params[i];
  for (let field = 0; field < starts.length; field++) {
    cells[row + starts[field]] = ends[2 * field];
    cells[row + starts[field] + FIELD] = ends[2 * field + 1];
    if (!(traits & PLAIN)) cells[row + motionEnd + field * FIELD] = UNREAD;
  }
  for (let field = 0; fills && field < starts.length; field += motions[field].width)
    motions[field].fill?.(cells, row + starts[field], field, track, numbers, eid);
}

/** Gives a record a waiting row with the full timing, at time 0. With no track, the row is only a clock. */
export function addFullRow(
  rows: Rows,
  id: number,
  eid: number,
  entityIndex: number,
  traits: number,
  channel: Channel,
  clip: { readonly timing: Timing },
  track: Track | undefined,
): void {
  const { timing } = clip;
  const binding = track ? rows.bindings.of(track.shape) : rows.bindings.empty;
  const ofTrack = track ? track.curve.id | track.overlay | (track.interval > 0 ? STEPPED : 0) : 0;
  const all = traits | ofTrack | WAITING | (timing.yoyo ? YOYO : 0);
  rows.add(id, entityIndex, rows.batchFor(all, channel, track?.motion ?? NO_MOTION, binding, binding.columns));
  const numbers = rows.setClip(id, clip);
  setClock(rows, id, 0);
  rows.set(id, RATE, 1);
  rows.set(id, ORIGIN, timing.delay);
  rows.set(id, END_DELAY, 0);
  timing.write(rows.heap.cells, rows.addressOf(id));
  if (track) fillRow(rows.heap.cells, rows.addressOf(id), rows.batchOf(id), track, numbers, eid);
}

/** Gives a waiting row another track, or with none leaves it only a clock. Its timing stays. */
export function replaceTrack(rows: Rows, id: number, index: number, track: Track | undefined): void {
  const { traits, channel } = rows.batchOf(id);
  const clip = track ?? (rows.clipOf(id) as Track);
  const timing = rows.heap.cells.slice(rows.addressOf(id), rows.addressOf(id) + FULL_TIMING);
  rows.remove(id);
  addFullRow(
    rows,
    id,
    rows.records.get(id, ENTITY),
    index,
    traits & (BACKWARD | UNBOUNDED | FROZEN),
    channel,
    clip,
    track,
  );
  for (let field = ANCHOR; field < FULL_TIMING; field += FIELD) rows.set(id, field, timing[field]);
}

/** What a column holds under any shake, flash or pose. It allocates for a fraction, so it is not for a step's loops. */
export function baseAt({ rows, writer }: Engine, column: Column, index: number): number {
  rows.bindings.columns.refresh(column);
  return writer.overlays.readBase(column, index, present) ? present[0] : numberAt(column, index);
}

/** `start` is the cell of a field's start value. */
export function hasUnreadEnd(cells: Float64Array, start: number): boolean {
  return !(cells[start] < RELATIVE) || Number.isNaN(cells[start + FIELD]);
}

/** Fills in a field's unread ends from `present`. Returns true if the start value was one. */
export function fillEnds(cells: Float64Array, start: number): boolean {
  if (cells[start] === RELATIVE) cells[start + FIELD] += present[0];
  else if (Number.isNaN(cells[start + FIELD])) cells[start + FIELD] = present[0];
  if (cells[start] < RELATIVE) return false;
  cells[start] = present[0];
  return true;
}

/** How the tracks of one group settle who has a column, and keep their start values while they have no row. */
export interface ColumnSharing {
  /** Whether a row that begins may take a column from `owner`. */
  mayTake(id: number, owner: number): boolean;
  /** The cell that keeps what a field's column held when the track first began, or 0. */
  memoryOf(id: number, field: number): number;
}

/**
 * Fills in a field's unread start and end values, and its prior, from what its column holds under any shake, flash or
 * pose.
 */
export function readEnds(
  engine: Engine,
  id: number,
  field: number,
  column: Column | undefined,
  sharing?: ColumnSharing,
): void {
  const { rows, writer } = engine;
  const { traits, starts, priors } = rows.batchOf(id);
  const { cells } = rows.heap;
  const start = rows.addressOf(id) + starts[field];
  const prior = rows.addressOf(id) + priors + FIELD * field;
  const remembers = !(traits & PLAIN) && Number.isNaN(cells[prior]);
  if (!remembers && !hasUnreadEnd(cells, start)) return;
  const memory = sharing?.memoryOf(id, field);
  present[0] = memory ? cells[memory] : NaN;
  if (Number.isNaN(present[0])) {
    present[0] = 0;
    if (column) rows.bindings.columns.refresh(column);
    if (column && !writer.overlays.readBase(column, rows.indexOf(id), present))
      loadNumber(column.home, column.placeOf(rows.indexOf(id)), present, 0);
    if (memory) cells[memory] = present[0];
  }
  fillEnds(cells, start);
  if (remembers) cells[prior] = present[0];
}

let startValues = /* @__PURE__ */ new Float64Array(4);

/** Shows a delayed track's `from` at once. It takes no column until it begins. */
export function showFrom(engine: Engine, id: number, track: Track, sharing?: ColumnSharing): void {
  const { rows } = engine;
  const { binding, starts } = rows.batchOf(id);
  if (engine.records.has(engine.members.rootOf(id), DIVERTED)) return;
  if (startValues.length < starts.length) startValues = new Float64Array(starts.length);
  let hasAny = false;
  for (let field = 0; field < starts.length; field++) {
    startValues[field] = NaN;
    if (!track.hasStart(field)) continue;
    readEnds(engine, id, field, binding.columns[field], sharing);
    startValues[field] = rows.get(id, starts[field]);
    hasAny = true;
  }
  if (hasAny) engine.writer.put(binding.columns, rows.indexOf(id), startValues);
}

/** Writes a row as of a clock reading: its exact end if that has come, and on its grid if it has an interval. */
export function writeRow(engine: Engine, id: number, clock: number): void {
  const { rows } = engine;
  const { traits, nextWrite, columns } = rows.batchOf(id);
  let shown = clock;
  if (traits & STEPPED) {
    const { interval } = rows.clipOf(id) as Track;
    const origin = rows.get(id, ORIGIN);
    const steps = Math.floor((stillAhead(clock, clock) - origin) / interval);
    if (Number.isFinite(steps)) shown = origin + steps * interval;
    rows.set(id, nextWrite, stillAhead(clock, shown + interval));
  }
  if (columns.length > 0) engine.writer.write(id, isDue(clock, engine.drivers.of(id).exitOf(id)) ? Infinity : shown);
}

export function writeAllRows(engine: Engine, root: number): void {
  for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) writeRow(engine, id, clockOf(engine.rows, id));
}

/** Has the callback of the row's own clip posted, if it has one, for what the row shows now. */
export function reportRow({ records, plugins }: Engine, id: number): void {
  if (records.has(id, REPORTS)) for (const plugin of plugins.afterRowWrite) plugin.afterRowWrite(id);
}

const leaveOverlays = (overlays: Overlays, id: number, fate: number): void => overlays.leave(id, fate);

/**
 * Makes a row own no column. It stays in its batch. For an overlay, `fate` says what becomes of its offsets, as
 * `overlays.ts` defines.
 */
export function releaseColumns(engine: Engine, id: number, fate: number): void {
  const { rows } = engine;
  const { traits, columns } = rows.batchOf(id);
  if (traits & WAITING) return;
  if (traits & OVERLAID) {
    whileWriting(leaveOverlays, engine.writer.overlays, id, fate);
    return;
  }
  const entityIndex = rows.indexOf(id);
  for (let field = 0; field < columns.length; field++) releaseColumn(engine, id, columns[field], entityIndex);
}

export function releaseColumn({ writer }: Engine, id: number, column: Column | undefined, index: number): void {
  if (!column) return;
  const { owners } = column.home;
  const place = column.placeOf(index);
  // The row's batch may still list a column that has just been taken from it.
  if (owners.get(place) !== id) return;
  owners.set(place, 0);
  if (writer.overlays.stacks.length > 0) writer.overlays.settle(column, index);
}

/** Makes a track wait to take its columns again. */
export function dropColumns(engine: Engine, id: number, fate: number): void {
  releaseColumns(engine, id, fate);
  engine.rows.change(id, WAITING, 0, engine.rows.batchOf(id).binding.columns);
}

/** Gives an animation a root row with the full timing. `track` is the clip, if that is one. */
export function addRootRow(
  { rows, records, events }: Engine,
  id: number,
  index: number,
  clip: ClipNode,
  track: Track | undefined,
  { flags, rate, channel, wait, cast }: Playback,
): void {
  const eid = track ? entityFor(track, records.get(id, ENTITY), cast) : NO_ENTITY;
  addFullRow(rows, id, eid, index, flags & STOPPED ? FROZEN : 0, channel ?? rows.channels.all[0], clip, track);
  rows.set(id, RATE, rate);
  rows.set(id, ORIGIN, clip.timing.delay + wait);
  records.setFloat(id, SERIAL, events.nextSerial++);
  records.setFloat(id, NEXT_LOOP, Infinity);
}

/** Stops a row that has begun from writing the columns that it no longer owns. */
export function dropLostColumns({ rows }: Engine, id: number): void {
  const { traits, columns } = rows.batchOf(id);
  const index = rows.indexOf(id);
  const isKept = (column: Column | undefined): boolean => !column || column.owners.get(index) === id;
  if (!(traits & WAITING) && !columns.every(isKept))
    rows.change(
      id,
      0,
      0,
      columns.map((column) => (isKept(column) ? column : undefined)),
    );
}
