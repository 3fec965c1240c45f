/**
 * The life of a plain tween: one track that plays forward at its channel's rate, once or for ever. Most tweens are plain.
 * Such a tween is a record and a slim row and nothing else. The kernel tells when it is over, so it needs a timer only
 * for a delay or an `onStart`. A control that needs more gives its row the full timing.
 */

import { BY_FUNCTION } from '../../../../easing/src/curves/ids.js';
import { NO_ENTITY } from '../../bind/bitecs/host.js';
import { loadNumber } from '../../bind/targets/access.js';
import { aliasesAt, type ColumnList } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import { arrayOf } from '../../bind/targets/field.js';
import type { Track } from '../../clips/track.js';
import { isDue } from '../../kernel/fold.js';
import { isSpring } from '../../kernel/kernel.js';
import { ANCHOR, DURATION, ENDLESS, PLAIN, SLACK, WAITING, YOYO } from '../../kernel/layout.js';
import { CALLBACK_MASK, OWES_START, WATCHED } from '../../storage/records/flags.js';
import { MOST_ANIMATIONS } from '../../storage/records/handles.js';
import { DELAY, ENTITY, FLAGS, RECORD_FLOATS, RECORD_INTS, SERIAL } from '../../storage/records/records.js';
import type { Batch } from '../../storage/rows/batch.js';
import { COMPLETED, OVERTAKEN } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { HEARS_FRAME, HEARS_LOOP } from '../events/callbacks.js';
import { announceEnd, endRun, retire } from '../runs/end.js';
import { SHORTEST_UNSUSPECTED } from '../runs/mistakes.js';
import type { Playback } from '../runs/playback.js';
import { announceRun, createAnimation, reuseAnimation } from '../runs/start.js';
import { fillEnds, fillRow, present, showFrom } from './row.js';
import { takeColumns } from './takeover.js';

const CONTESTED = -1;

/** The callbacks that any plain tween can have, with no warning. */
const USUAL_CALLBACKS = CALLBACK_MASK & ~(HEARS_LOOP | HEARS_FRAME);

export function isPlain(
  { timing, curve, overlay, interval, speed, resolve }: Track,
  { flags, rate }: Playback,
): boolean {
  if (overlay !== 0 || interval > 0 || speed > 0 || resolve || rate !== 1 || flags & ~CALLBACK_MASK) return false;
  if (timing.loops === 1) return true;
  return timing.loops === Infinity && timing.loopDelay === 0 && !(flags & HEARS_LOOP) && !isSpring(curve.id);
}

/** The traits of its batch, but for whether it waits. */
const traitsOf = ({ curve, timing }: Track): number =>
  curve.id | PLAIN | (timing.loops === 1 ? 0 : ENDLESS | (timing.yoyo ? YOYO : 0));

/** Starts a track that has been checked, and returns its id. `isShared` is false for one that is going to be overwritten. */
export function startPlain(
  engine: Engine,
  eid: number,
  index: number,
  track: Track,
  isShared: boolean,
  playback: Playback,
): number {
  const { rows } = engine;
  const channel = playback.channel ?? rows.channels.all[0];
  const binding = rows.bindings.of(track.shape);
  const isDelayed = track.timing.delay + playback.wait > SLACK;
  const rival = isDelayed ? CONTESTED : findRival(engine, binding.columns, index, track.curve.id);
  const traits = traitsOf(track) | (rival === CONTESTED ? WAITING : 0);
  const batch = rows.batchFor(traits, channel, track.motion, binding, binding.columns);
  const id = rival > 0 ? replace(engine, rival, eid, playback, batch) : createAnimation(engine, eid, playback, 0);
  if (rival <= 0) rows.add(id, index, batch);
  // Most rows say all that there is to say about their tracks.
  const isWhole = track.curve.id !== BY_FUNCTION && track.table === undefined && track.kindTable === undefined;
  const numbers = rows.setClip(id, isWhole ? undefined : isShared ? track : track.copy());
  const isSameForAll = track.entity === undefined && track.adapt === undefined && track.frames === undefined;
  if (isWhole && isSameForAll && (isDelayed || rival !== CONTESTED)) {
    track.batchNumber = batch.number;
    track.batchSerial = batch.serial;
  }
  launch(engine, id, index, batch, track, playback, numbers, isWhole);
  return id;
}

/**
 * Starts a track in the batch in which it last started, and so skips working that out. It checks the entity and the
 * target too. Returns 0, with nothing changed, if anything is amiss or unlike that time.
 */
export function startAgain(engine: Engine, eid: number, track: Track, playback: Playback, isShared: boolean): number {
  const { rows, host } = engine;
  const batch = track.batchNumber < rows.batches.length ? rows.batches[track.batchNumber] : undefined;
  if (batch === undefined || batch.serial !== track.batchSerial) return 0;
  const { traits, columns } = batch;
  const { duration, delay } = track.timing;
  const isDelayed = delay + playback.wait > SLACK;
  if (
    traits !== (traitsOf(track) | (isDelayed ? WAITING : 0)) ||
    batch.channel !== (playback.channel ?? rows.channels.all[0]) ||
    playback.flags & ~USUAL_CALLBACKS ||
    playback.rate !== 1 ||
    playback.slot !== undefined ||
    playback.signal !== undefined ||
    duration < SHORTEST_UNSUSPECTED ||
    engine.handles.count >= MOST_ANIMATIONS ||
    (eid === NO_ENTITY ? track.objects === undefined : (eid | 0) !== eid || !host.exists(eid))
  )
    return 0;

  let index: number;
  if (track.objects !== undefined) {
    if (!track.isFresh) return 0;
    index = engine.objects.refer(track.shape.fields, track.objects, eid);
  } else {
    index = host.indexOf(eid);
    for (let field = 0; field < columns.length; field++) {
      const { array, kind } = columns[field] as Column;
      const named = track.shape.fields[field];
      if (array !== arrayOf(named) || index >= array.length) return 0;
      if (kind === 'Array' && (index !== eid || typeof array[index] !== 'number' || named.inner.length > 0)) return 0;
    }
  }
  if (!isDelayed && findRival(engine, columns, index, traits) !== 0)
    return startPlain(engine, eid, index, track, isShared, playback);
  const id = createAnimation(engine, eid, playback, 0);
  rows.add(id, index, batch);
  launch(engine, id, index, batch, track, playback, 0, true);
  return id;
}

/** Fills a new row, and begins it unless it has a delay. `numbers` is what `setClip` returned. */
function launch(
  engine: Engine,
  id: number,
  index: number,
  batch: Batch,
  track: Track,
  playback: Playback,
  numbers: number,
  isWhole: boolean,
): void {
  const { rows, records } = engine;
  const { channel, traits } = batch;
  const { duration } = track.timing;
  const delay = track.timing.delay + playback.wait;
  const { cells } = rows.heap;
  const row = rows.addressOf(id);
  if (track.objects) engine.objects.assign(index, id);
  cells[row + ANCHOR] = channel.now + delay;
  cells[row + DURATION] = duration;
  records.floats[id * RECORD_FLOATS + DELAY] = delay;
  fillRow(cells, row, batch, track, numbers, records.ints[id * RECORD_INTS + ENTITY]);
  announceRun(engine, id);
  if (delay > SLACK || records.ints[id * RECORD_INTS + FLAGS] & OWES_START)
    engine.timers.set(id, channel, channel.now + delay);

  if (delay > SLACK) showFrom(engine, id, track);
  else if (!begin(engine, id, row, index, batch) || !(isWhole && duration > SLACK))
    engine.writer.write(id, duration > SLACK || traits & ENDLESS ? 0 : Infinity);
}

/**
 * 0 if the columns are free, and the id of their owner if that is a plain tween that has these and no others.
 * Anything else is `CONTESTED`, and needs the whole of a takeover. So does a spring, which inherits velocities.
 */
function findRival({ rows, writer: { overlays } }: Engine, columns: ColumnList, index: number, curve: number): number {
  const mayBeCovered = overlays.base !== undefined || overlays.stacks.length > 0;
  let owner = 0;
  for (let field = 0; field < columns.length; field++) {
    const column = columns[field] as Column;
    const { owners, objects } = column.home;
    const place = column.placeOf(index);
    if (mayBeCovered && overlays.readBase(column, index, present)) return CONTESTED;
    if (objects && aliasesAt(rows.bindings, column.home, place).length > 0) return CONTESTED;
    if (field === 0) owner = owners.get(place);
    else if (owner === 0 && owners.get(place) !== 0) return CONTESTED;
  }
  if (owner === 0) return 0;
  const batch = rows.batchOf(owner);
  // Each tween of an object has an index of its own, so its row cannot be reused.
  return batch.traits & PLAIN && batch.columns === columns && !isSpring(curve) && rows.indexOf(owner) === index
    ? owner
    : CONTESTED;
}

/** Ends the rival, and returns the id of a new animation that has a row in `batch`: the rival's own, if that is in it. */
function replace(engine: Engine, rival: number, eid: number, playback: Playback, batch: Batch): number {
  const { rows, records } = engine;
  const old = rows.batchOf(rival);
  const index = rows.indexOf(rival);
  const isOver = !(old.traits & ENDLESS) && isDue(old.channel.now - rows.get(rival, ANCHOR), rows.get(rival, DURATION));
  // With nothing more to say, it can give up its record as well, and so its columns and its place with its entity.
  const isSpent = !isOver && !records.has(rival, CALLBACK_MASK | WATCHED);
  announceEnd(engine, rival, isOver ? COMPLETED : OVERTAKEN);
  const id = isSpent ? reuseAnimation(engine, rival, playback) : createAnimation(engine, eid, playback, 0);
  if (old !== batch) {
    rows.remove(rival);
    rows.add(id, index, batch);
  } else if (!isSpent) rows.handOver(rival, id);
  if (!isSpent) retire(engine, rival);
  return id;
}

/** Begins a plain tween whose delay is over, if its columns are free. Otherwise it returns false, for a takeover. */
export function beginIfFree(engine: Engine, id: number): boolean {
  const { rows } = engine;
  const { traits, columns } = rows.batchOf(id);
  const index = rows.indexOf(id);
  for (let field = 0; field < columns.length; field++) rows.bindings.columns.refresh(columns[field] as Column);
  if (findRival(engine, columns, index, traits) !== 0) return false;
  rows.change(id, 0, WAITING);
  begin(engine, id, rows.addressOf(id), index, rows.batchOf(id));
  return true;
}

/** Takes the columns and reads the start values. Returns true if the columns show those already. */
function begin(
  engine: Engine,
  id: number,
  row: number,
  index: number,
  { traits, columns, starts, prepares }: Batch,
): boolean {
  if (traits & WAITING) {
    takeColumns(engine, id, 0);
    return false;
  }
  const { cells } = engine.rows.heap;
  let showsStart = true;
  for (let field = 0; field < columns.length; field++) {
    const column = columns[field] as Column;
    const start = row + starts[field];
    const place = column.placeOf(index);
    const isNumber = loadNumber(column.home, place, present, 0);
    if (!fillEnds(cells, start) || !isNumber) showsStart = false;
    column.home.owners.set(place, id);
  }
  if (prepares) engine.rows.prepare(id);
  return showsStart;
}

/** Completes the tweens that the kernel found to be over. Only their callbacks have to be put in order. */
export function completeEnded(engine: Engine): void {
  const { rows, records, events } = engine;
  const { ended } = engine.writer;
  for (let i = 0; i < ended.length; i++) {
    const id = ended.items[i];
    if (records.ints[id * RECORD_INTS + FLAGS] & CALLBACK_MASK) {
      const row = rows.addressOf(id);
      events.moment = rows
        .batchOf(id)
        .channel.momentOf(rows.heap.cells[row + ANCHOR] + rows.heap.cells[row + DURATION]);
      events.rank = records.floats[id * RECORD_FLOATS + SERIAL];
    }
    endRun(engine, id, COMPLETED);
  }
  ended.length = 0;
  events.moment = NaN;
}
