/** Gives a lone track new end values, with no jump. */
import { loopAt, progressAt, returning, timeAt } from '../kernel/fold.js';
import { isSpring } from '../kernel/kernel.js';
import {
  ADDS,
  BACKWARD,
  BENT,
  CLOCK,
  FIELD,
  LAST_LOOP,
  ORIGIN,
  PARAMS,
  PERIOD,
  QUIET,
  UNBOUNDED,
  YOYO,
} from '../kernel/layout.js';
import { FURTHEST_STRAY, Waypoint } from '../rows/waypoint.js';
import type { Engine } from './engine.js';
import { setTrait, straighten, UNREAD } from './members.js';
import { REVERSED, STOPPED, WAITING } from './slots.js';
import { loopOf } from './status.js';
import { rearm, restart, turn } from './travel.js';
import { springVelocities } from './velocity.js';

/** Where the rest of a curve is tried. They are uneven, so that no wave can pass through 1 at all of them. */
const TRIALS = [0.02, 0.07, 0.16, 0.29, 0.43, 0.61, 0.83];

/** `ends` has NaN for a field that keeps its end. The outbox must be open. */
export function retargetRow(engine: Engine, root: number, ends: Float64Array): void {
  const { rows, slots } = engine;
  if (!changesAnything(engine, root, ends)) return;
  const springs = isSpring(rows.batchOf[root].traits);
  if (slots.flags[root] & WAITING) straighten(engine, root);
  else if (springs) relaunch(engine, root);
  else bend(engine, root, ends);

  const batch = rows.batchOf[root];
  for (let field = 0; field < batch.columns.length; field++) {
    if (!Number.isNaN(ends[field])) rows.heap.cells[rows.address[root] + batch.startOf(field) + FIELD] = ends[field];
  }
  if (springs && slots.flags[root] & STOPPED && slots.didComplete(slots.handleOf(root))) wake(engine, root);
}

/** A spring that is sent to where it is going must not start afresh, or one that follows a still target would never settle. */
function changesAnything({ rows }: Engine, root: number, ends: Float64Array): boolean {
  const batch = rows.batchOf[root];
  for (let field = 0; field < batch.columns.length; field++) {
    const end = rows.heap.cells[rows.address[root] + batch.startOf(field) + FIELD];
    if (!Number.isNaN(ends[field]) && ends[field] !== end) return true;
  }
  return false;
}

/** Starts a spring's pass afresh, forward, from its present values and velocities. */
function relaunch(engine: Engine, root: number): void {
  const { rows } = engine;
  const { cells } = rows.heap;
  const batch = rows.batchOf[root];
  const row = rows.address[root];
  const values = engine.renderer.sample(root, 0);
  const velocities = springVelocities(engine, root);
  for (let field = 0; field < batch.columns.length; field++) {
    cells[row + batch.startOf(field)] = values[field];
    cells[row + batch.velocities + FIELD * field] = velocities[field];
  }
  const isPlain = !(batch.traits & (BACKWARD | QUIET) || engine.slots.flags[root] & REVERSED);
  if (isPlain && cells[row + LAST_LOOP] === 0) cells[row + CLOCK] = cells[row + ORIGIN];
  else rewindPass(engine, root);
}

function rewindPass(engine: Engine, root: number): void {
  const { rows } = engine;
  const isUndamped = rows.get(root, PARAMS) === 0;
  const loop = isUndamped ? 0 : Math.max(loopOf(rows, root), 0);
  const pass = loop - returning(rows.batchOf[root].traits, loop);
  turn(engine, root, false);
  setTrait(engine, root, BACKWARD | UNBOUNDED, false);
  rows.set(root, ORIGIN, Math.abs(rows.get(root, ORIGIN)));
  rows.set(root, CLOCK, rows.get(root, ORIGIN) + pass * rows.get(root, PERIOD));
  rearm(engine, root);
}

/** A kept spring that has come to rest sets off again, from wherever its columns are. */
function wake(engine: Engine, root: number): void {
  const { rows } = engine;
  const batch = rows.batchOf[root];
  for (let field = 0; field < batch.columns.length; field++) {
    rows.set(root, batch.startOf(field), batch.traits & ADDS ? rows.get(root, batch.offsets + FIELD * field) : UNREAD);
    rows.set(root, batch.velocities + FIELD * field, 0);
  }
  turn(engine, root, false);
  restart(engine, root);
}

/** Pins a tween to its present values, so that the new ends change only what is to come. */
function bend(engine: Engine, root: number, ends: Float64Array): void {
  const { rows, renderer } = engine;
  const { cells, scalar } = rows.heap;
  const { traits, columns } = rows.batchOf[root];
  const row = rows.address[root];
  const { waypoints } = renderer.evaluator;
  const waypoint = waypoints.get(root) ?? new Waypoint(columns.length);
  const values = renderer.sample(root, 0);
  for (let field = 0; field < columns.length; field++) {
    if (!Number.isNaN(ends[field]) || !Number.isNaN(waypoint.values[field])) waypoint.values[field] = values[field];
  }

  const time = timeAt(cells, row, traits, cells[row + CLOCK]);
  const pass = loopAt(cells, row, traits, time);
  waypoint.share = scalar.progress[0];
  waypoint.progress = progressAt(cells, row, traits, time);
  // At the turn of a yoyo, the way back starts from here too.
  const isAtTurn = traits & YOYO && waypoint.progress === 1;
  waypoint.firstPass = isAtTurn ? pass - returning(traits, pass) : pass;
  waypoint.lastPass = waypoint.firstPass + (isAtTurn ? 1 : 0);
  waypoint.fitsBack = fits(engine, root, waypoint, 0);
  waypoint.fitsOn = fits(engine, root, waypoint, 1);
  waypoints.set(root, waypoint);
  setTrait(engine, root, BENT, true);
}

/** Whether the curve goes from the waypoint to `goal`, 0 or 1, without straying far. */
function fits({ rows, renderer }: Engine, root: number, waypoint: Waypoint, goal: number): boolean {
  const { progress } = rows.heap.scalar;
  for (let i = 0; i < TRIALS.length; i++) {
    progress[0] = waypoint.progress + TRIALS[i] * (goal - waypoint.progress);
    renderer.easeProgress(root);
    const way = (progress[0] - waypoint.share) / (goal - waypoint.share);
    if (!(way >= 1 - FURTHEST_STRAY && way <= FURTHEST_STRAY)) return false;
  }
  return true;
}
