/** Pausing an animation, changing its rate, and starting it again. */

import type { Engine } from '../engine/engine.js';
import { STATE_CHANGE } from '../events/callbacks.js';
import { IS_PAUSED, IS_RUNNING } from '../events/queue.js';
import { RATE } from '../kernel/layout.js';
import { STOPPED_BY_CALL } from '../plugins/driver.js';
import { PAUSED, STOPPED } from '../records/flags.js';
import { clockOf, setClock, setFrozen } from '../rows/clock.js';
import { startRun } from '../runs/start.js';
import { ensureFullTiming, scheduleAllRows } from '../schedule/scheduler.js';
import { straighten } from './bend.js';
import { isFacingItsDirection, Turns } from './direction.js';

export function setPaused(engine: Engine, root: number, isPaused: boolean): void {
  const { records, rows, events } = engine;
  if (records.has(root, STOPPED) || records.has(root, PAUSED) === isPaused) return;
  ensureFullTiming(engine, root);
  records.change(root, isPaused ? PAUSED : 0, PAUSED);
  const driver = engine.driverOf(root);
  for (let id = root; id !== 0; id = driver.nextRow(root, id)) setFrozen(rows, id, isPaused);
  if (!isPaused) scheduleAllRows(engine, root);
  if (!isPaused && !isFacingItsDirection(engine, root)) engine.use(Turns).add(root);
  events.post(root, STATE_CHANGE, isPaused ? IS_PAUSED : IS_RUNNING);
  engine.crossFading?.setPaused(root, isPaused);
}

export function setRate(engine: Engine, root: number, rate: number): void {
  const { rows } = engine;
  ensureFullTiming(engine, root);
  if (rows.get(root, RATE) === rate) return;
  const driver = engine.driverOf(root);
  for (let id = root; id !== 0; id = driver.nextRow(root, id)) {
    setClock(rows, id, clockOf(rows, id));
    rows.set(id, RATE, rate);
  }
  scheduleAllRows(engine, root);
}

/** For a kept animation that is stopped. */
export function restart(engine: Engine, root: number): void {
  engine.events.hurry(root);
  // A seek may have left a shake or a flash on show.
  engine.driverOf(root).letGo(root, STOPPED_BY_CALL);
  straighten(engine, root);
  startRun(engine, root);
}
