/** Pausing an animation, changing its rate, and starting it again. */

import { RATE } from '../../kernel/layout.js';
import { PAUSED, STOPPED, WATCHED } from '../../storage/records/flags.js';
import { clockOf, setClock, setFrozen } from '../../storage/rows/clock.js';
import { STOPPED_BY_CALL } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { DROPPED, isOwedEvents } from '../events/backlog.js';
import { STATE_CHANGE } from '../events/callbacks.js';
import { IS_PAUSED, IS_RUNNING } from '../events/dispatcher.js';
import { ensureFullTiming, scheduleAllRows } from '../runs/scheduler.js';
import { startRun } from '../runs/start.js';
import { straighten } from './bend.js';
import { isFacingItsDirection, Turns } from './direction.js';

export function setPaused(engine: Engine, root: number, isPaused: boolean): void {
  const { records, rows, events } = engine;
  if (records.has(root, STOPPED) || records.has(root, PAUSED) === isPaused) return;
  ensureFullTiming(engine, root);
  records.change(root, isPaused ? PAUSED : 0, PAUSED);
  for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) setFrozen(rows, id, isPaused);
  if (!isPaused) scheduleAllRows(engine, root);
  if (!isPaused && !isFacingItsDirection(engine, root)) engine.use(Turns).add(root);
  events.post(root, STATE_CHANGE, isPaused ? IS_PAUSED : IS_RUNNING);
  if (records.has(root, WATCHED)) for (const plugin of engine.plugins.afterPause) plugin.afterPause(root, isPaused);
}

export function setRate(engine: Engine, root: number, rate: number): void {
  const { rows } = engine;
  ensureFullTiming(engine, root);
  if (rows.get(root, RATE) === rate) return;
  for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) {
    setClock(rows, id, clockOf(rows, id));
    rows.set(id, RATE, rate);
  }
  scheduleAllRows(engine, root);
}

/** For a kept animation that is stopped. */
export function restart(engine: Engine, root: number): void {
  const { events, records } = engine;
  // Its last run's callbacks must come before the new run's. An empty event delivers them all, even those that were
  // waiting for a step.
  if (isOwedEvents(records, root) && events.isOld(root)) events.enqueue(events.backlog.add(root, DROPPED, 0));
  // A seek may have left a shake or a flash on show.
  engine.drivers.of(root).letGo(root, STOPPED_BY_CALL);
  straighten(engine, root);
  startRun(engine, root);
}
