/** A track's row: making it, reading its start values, showing it, and letting go of its columns. */

import type { Timing } from '../clips/timing.js';
import type { Track } from '../clips/track.js';
import type { Engine } from '../engine/engine.js';
import { isDue } from '../kernel/fold.js';
import { paramsOf } from '../kernel/kernel.js';
import {
  ADDS,
  ANCHOR,
  BACKWARD,
  END_DELAY,
  FIELD,
  FROZEN,
  FULL_TIMING,
  LAYERED,
  ORIGIN,
  RATE,
  STEPPED,
  UNBOUNDED,
  WAITING,
  YOYO,
} from '../kernel/layout.js';
import type { Layers } from '../layers/layers.js';
import { whileWriting } from '../layers/writer.js';
import { ENTITY } from '../records/records.js';
import type { Batch } from '../rows/batch.js';
import type { Channel } from '../rows/channels.js';
import { clockOf, setClock, stillAhead } from '../rows/clock.js';
import { RELATIVE, UNREAD } from '../rows/motion.js';
import { NO_MOTION, type Rows } from '../rows/rows.js';
import { readNumber } from '../targets/access.js';
import type { Column } from '../targets/column.js';

const present = /* @__PURE__ */ new Float64Array(1);

/** Fills all of a new row but its timing. `numbers` is what `setClip` returned. */
export function fillRow(
  cells: Float64Array,
  row: number,
  { traits, starts, motions, offsets }: Batch,
  track: Track,
  numbers: number,
  eid: number,
): void {
  const { ends, curve } = track;
  for (let i = 0; i < curve.params.length; i++) cells[row + paramsOf(traits) + i * FIELD] = curve.params[i];
  for (let field = 0; field < starts.length; field++) {
    cells[row + starts[field]] = ends[2 * field];
    cells[row + starts[field] + FIELD] = ends[2 * field + 1];
    if (traits & ADDS) cells[row + offsets + field * FIELD] = UNREAD;
  }
  for (let field = 0; field < starts.length; field += motions[field].width)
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
  const ofTrack = track ? track.curve.id | track.layer | (track.interval > 0 ? STEPPED : 0) : 0;
  const all = traits | ofTrack | WAITING | (timing.yoyo ? YOYO : 0);
  rows.add(id, entityIndex, rows.batchFor(all, channel, track?.motion ?? NO_MOTION, binding, binding.columns, 0));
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

/** Sets `present` to what a column holds. Returns false if that is no finite number, and so counts as 0. */
export const readPresent = (column: Column, index: number): boolean => readNumber(column, index, present);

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

/** Reads whichever of a field's ends are to come from its column, under any layers. */
export function readEnds(engine: Engine, id: number, field: number, column: Column | undefined): void {
  const { rows, writer } = engine;
  const start = rows.addressOf(id) + rows.batchOf(id).starts[field];
  if (!hasUnreadEnd(rows.heap.cells, start)) return;
  present[0] = 0;
  if (column) rows.bindings.columns.refresh(column);
  if (column && !writer.layers.readBase(column, rows.indexOf(id), present)) readPresent(column, rows.indexOf(id));
  engine.driverOf(id).recall(id, field, present);
  fillEnds(rows.heap.cells, start);
}

let startValues = /* @__PURE__ */ new Float64Array(4);

/** Shows a delayed track's `from` at once. It takes no column until it begins. */
export function showFrom(engine: Engine, id: number, track: Track): void {
  const { rows } = engine;
  const { binding, starts } = rows.batchOf(id);
  if (engine.crossFading?.isFadingIn(engine.rootOf(id))) return;
  if (startValues.length < starts.length) startValues = new Float64Array(starts.length);
  let hasAny = false;
  for (let field = 0; field < starts.length; field++) {
    startValues[field] = NaN;
    if (!track.hasStart(field)) continue;
    readEnds(engine, id, field, binding.columns[field]);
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
  if (columns.length > 0) engine.writer.write(id, isDue(clock, engine.driverOf(id).exitOf(id)) ? Infinity : shown);
}

export function writeAllRows(engine: Engine, root: number): void {
  const driver = engine.driverOf(root);
  for (let id = root; id !== 0; id = driver.nextRow(root, id)) writeRow(engine, id, clockOf(engine.rows, id));
  engine.crossFading?.show(root);
}

const leaveLayers = (layers: Layers, id: number, fate: number): void => layers.leave(id, fate);

/** `fate` is what becomes of its offsets, if it adds. The row stays in its batch. */
export function releaseColumns({ rows, writer: { layers } }: Engine, id: number, fate: number): void {
  const { traits, columns } = rows.batchOf(id);
  if (traits & WAITING) return;
  if (traits & LAYERED) {
    whileWriting(leaveLayers, layers, id, fate);
    return;
  }
  const entityIndex = rows.indexOf(id);
  for (let field = 0; field < columns.length; field++) {
    // Its batch may still list a column that has just been taken from it.
    if (columns[field]?.owners.get(entityIndex) !== id) continue;
    columns[field]?.owners.set(entityIndex, 0);
    layers.settle(columns[field], entityIndex);
  }
}

/** Makes a track wait to take its columns again. */
export function dropColumns(engine: Engine, id: number, fate: number): void {
  releaseColumns(engine, id, fate);
  engine.rows.change(id, WAITING, 0, engine.rows.batchOf(id).binding.columns);
}
