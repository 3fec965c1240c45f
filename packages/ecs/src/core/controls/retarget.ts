/** Gives a lone track new end values, with no jump. */

import { sinTurns, TAU } from '../../../../math/src/elementary.js';
import { QUATERNION } from '../../clips/motions/quaternion.js';
import { locateSpring } from '../../clips/motions/spring.js';
import { whileWriting } from '../../compositor/writer.js';
import { isDue, returning } from '../../kernel/fold.js';
import { isSpring, paramsOf } from '../../kernel/kernel.js';
import {
  ADDS,
  ANCHOR,
  BACKWARD,
  FIELD,
  LANES,
  LAST_LOOP,
  ORIGIN,
  PERIOD,
  PLAIN,
  STEPPED,
  UNBOUNDED,
  WAITING,
} from '../../kernel/layout.js';
import { KEPT, REPLACED, REVERSED, STOPPED } from '../../storage/records/flags.js';
import { clockOf, loopOf, setClock } from '../../storage/rows/clock.js';
import { ENDS, type Kind, RELATIVE, UNREAD } from '../../storage/rows/motion.js';
import type { Engine } from '../engine/engine.js';
import { ensureFullTiming } from '../runs/scheduler.js';
import { takeColumns } from '../tracks/takeover.js';
import { springVelocity } from '../tracks/velocity.js';
import { bend, changesEnds, setEnds, straighten } from './bend.js';
import { setReversed, showAndSchedule } from './direction.js';
import { restart } from './state.js';

/** `ends` has NaN for a field that keeps its end. The event queue must be open. */
export function retargetRow(engine: Engine, id: number, ends: Float64Array): void {
  const { rows, records, handles } = engine;
  const { traits, starts } = rows.batchOf(id);
  if (traits & WAITING) forgetChanges(engine, id, ends);
  const mayReclaim = isSpring(traits) && records.has(id, KEPT) && hasLostColumns(engine, id);
  // A spring that is sent to where it is going must not start afresh, or one that follows a still goal would never settle.
  if (!changesEnds(rows, id, ends, 0, starts.length) && !(mayReclaim && areColumnsFree(engine, id))) return;

  if (traits & WAITING) {
    straighten(engine, id);
    setEnds(rows, id, ends);
    if (mayReclaim || (isSpring(traits) && records.has(id, STOPPED) && handles.lastCompleted(id))) wake(engine, id);
  } else if (isSpring(traits)) {
    whileWriting(relaunch, engine, id, ends);
    rewindPass(engine, id);
    if (mayReclaim) reclaim(engine, id);
  } else {
    ensureFullTiming(engine, id);
    whileWriting(bend, engine, id, ends);
  }
}

/** A field that was to move `by` some amount, and has not begun, no longer does once it is given an end. */
function forgetChanges({ rows }: Engine, id: number, ends: Float64Array): void {
  const { starts } = rows.batchOf(id);
  for (let field = 0; field < starts.length; field++) {
    if (Number.isNaN(ends[field]) || rows.get(id, starts[field]) !== RELATIVE) continue;
    rows.set(id, starts[field], UNREAD);
    rows.set(id, starts[field] + FIELD, UNREAD);
  }
}

function hasLostColumns({ rows, records }: Engine, id: number): boolean {
  const { columns, binding } = rows.batchOf(id);
  return records.has(id, STOPPED) ? records.has(id, REPLACED) : columns !== binding.columns;
}

/** Whether every other writer of the track's columns has reached its end. */
function areColumnsFree(engine: Engine, id: number): boolean {
  const { rows } = engine;
  return rows.batchOf(id).binding.columns.every((column) => {
    const owner = column?.owners.get(rows.indexOf(id)) ?? 0;
    return owner === 0 || owner === id || isDue(clockOf(rows, owner), engine.drivers.of(owner).exitOf(owner));
  });
}

const coordinates = /* @__PURE__ */ new Float64Array(LANES);
const velocity = /* @__PURE__ */ new Float64Array(LANES);

/**
 * Makes a spring's present values and velocities its starting ones. It works
 * in coordinates, so nothing is lost to rounding.
 */
function relaunch({ rows, writer: { evaluator } }: Engine, id: number, ends: Float64Array): void {
  const { motions, starts } = rows.batchOf(id);
  evaluator.clock = clockOf(rows, id);
  evaluator.loadRow(id);
  const { span } = evaluator;
  const { cells, kernel } = span;
  for (let field = 0; field < starts.length; field += motions[field].width) {
    const kind = motions[field].kind as Kind;
    const at = span.first + starts[field];
    locateSpring(span, kind, at, field);
    for (let i = 0; i < kind.size; i++) coordinates[i] = kernel.values[i][0];
    springVelocity(span, kind, at, velocity);
    if (kind === QUATERNION) convertVelocity(velocity, coordinates, 1);
    kind.finish(span, at);

    for (let i = 0; i < kind.width; i++) {
      cells[at + i * ENDS] = kernel.values[i][0];
      if (!Number.isNaN(ends[field + i])) cells[at + i * ENDS + FIELD] = ends[field + i];
    }
    kind.prepare?.(cells, at, field, span.dataOf(0));
    kind.refine?.(cells, at, 0, coordinates);
    if (kind === QUATERNION) {
      for (let i = 0; i < kind.size; i++) coordinates[i] = cells[at + (kind.line as number) + i * ENDS];
      convertVelocity(velocity, coordinates, -1);
    }
    for (let i = 0; i < kind.size; i++) cells[at + kind.cells + i * FIELD] = velocity[i];
  }
}

/** Starts a spring's pass afresh, forward. */
function rewindPass(engine: Engine, id: number): void {
  const { rows, records } = engine;
  const { traits, channel } = rows.batchOf(id);
  if (traits & PLAIN) rows.set(id, ANCHOR, channel.now);
  else if (!(traits & (BACKWARD | STEPPED) || records.has(id, REVERSED)) && rows.get(id, LAST_LOOP) === 0)
    setClock(rows, id, rows.get(id, ORIGIN));
  else {
    const isUndamped = rows.get(id, paramsOf(traits)) === 0;
    const loop = isUndamped ? 0 : Math.max(loopOf(rows, id), 0);
    setReversed(engine, id, false);
    rows.change(id, 0, BACKWARD | UNBOUNDED);
    rows.set(id, ORIGIN, Math.abs(rows.get(id, ORIGIN)));
    setClock(rows, id, rows.get(id, ORIGIN) + (loop - returning(traits, loop)) * rows.get(id, PERIOD));
    showAndSchedule(engine, id);
  }
}

/** Makes a spring read a field's start value from its column, and take the velocity of any writer there. */
function forgetStart({ rows }: Engine, id: number, field: number): void {
  const { traits, starts, motions, offsets } = rows.batchOf(id);
  const kind = motions[field].kind as Kind;
  let first = 0;
  while (first + motions[first].width <= field) first += motions[first].width;
  rows.set(id, starts[field], traits & ADDS ? rows.get(id, offsets + FIELD * field) : UNREAD);
  for (let i = 0; i < kind.size; i++) rows.set(id, starts[first] + kind.cells + i * FIELD, UNREAD);
}

/** A kept spring takes back the columns that it has lost. */
function reclaim(engine: Engine, id: number): void {
  for (const [field, column] of engine.rows.batchOf(id).columns.entries()) if (!column) forgetStart(engine, id, field);
  takeColumns(engine, id, clockOf(engine.rows, id));
}

/** A kept spring that has come to rest, or been replaced, sets off again from wherever its columns are. */
function wake(engine: Engine, id: number): void {
  for (let field = 0; field < engine.rows.batchOf(id).starts.length; field++) forgetStart(engine, id, field);
  setReversed(engine, id, false);
  restart(engine, id);
}

const turn = /* @__PURE__ */ new Float64Array(3);

/**
 * A quaternion's coordinates are measured from its end rotation, so their rate of change means nothing once that is changed.
 * This converts it to half the angular velocity (`way` 1), or back (−1). The two differ only across the axis.
 */
function convertVelocity(velocity: Float64Array, coordinates: Float64Array, way: number): void {
  const half = Math.sqrt(
    coordinates[0] * coordinates[0] + coordinates[1] * coordinates[1] + coordinates[2] * coordinates[2],
  );
  const sinc = sinTurns(half / TAU) / half;
  if (!(sinc > 0)) return;
  const cosine = sinTurns(0.25 - half / TAU);
  const across = way > 0 ? sinc * cosine : cosine / sinc;
  const sideways = way > 0 ? sinc * sinc : -1;
  const along =
    (coordinates[0] * velocity[0] + coordinates[1] * velocity[1] + coordinates[2] * velocity[2]) / half / half;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const cross = coordinates[j] * velocity[k] - coordinates[k] * velocity[j];
    turn[i] = along * coordinates[i] + across * (velocity[i] - along * coordinates[i]) + sideways * cross;
  }
  for (let i = 0; i < 3; i++) velocity[i] = turn[i];
}
