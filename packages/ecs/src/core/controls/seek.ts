/** Moving an animation's clock by a jump, and playing on from there. */

import type { Track } from '../../clips/track.js';
import { isDue } from '../../kernel/fold.js';
import { ADDS, FIELD, LAST_LOOP, MIXES, ORIGIN, UNBOUNDED, WAITING } from '../../kernel/layout.js';
import { ALIVE, HAS_RUN, REVERSED, STOPPED, WATCHED } from '../../storage/records/flags.js';
import { clockOf, endOf, isBackward, loopOf, timeOf } from '../../storage/rows/clock.js';
import { COMPLETED, SOUGHT } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { UPDATE } from '../events/callbacks.js';
import { statusOf } from '../events/status.js';
import { cancelFailed, endRun } from '../runs/end.js';
import { ensureFullTiming, noteStarted, setAllClocks } from '../runs/scheduler.js';
import { horizonOfRow } from '../runs/start.js';
import { reportRow } from '../tracks/row.js';
import { isFacingItsDirection, setReversed, showAndSchedule, Turns, turnRows } from './direction.js';
import { restart, setPaused } from './state.js';

/**
 * Moves the clock to `time`, writing every track that it touches or passes.
 * The rows go there facing the way of the jump.
 */
function jump(engine: Engine, root: number, time: number): void {
  const { rows, records, events } = engine;
  const isReversed = records.has(root, REVERSED);
  const present = timeOf(rows, root);
  const goesBack = time === present ? isReversed : time < present;
  engine.drivers.of(root).catchUp(root, false);
  if (isBackward(rows, root) !== goesBack) turnRows(engine, root, false);
  setAllClocks(engine, root, goesBack ? -time : time);
  engine.drivers.of(root).catchUp(root, goesBack !== isReversed);
  if (goesBack !== isReversed) {
    turnRows(engine, root, false);
    engine.drivers.of(root).catchUp(root, false);
  }
  showAndSchedule(engine, root);
  cancelFailed(engine);
  // An animation's own callback that seeks it would otherwise call itself for ever.
  if (events.dispatcher.listener === root || !records.has(root, ALIVE)) return;
  for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) reportRow(engine, id);
  events.post(root, UPDATE);
}

/**
 * Whether a row is a flash or a shake that a seek has left on show. It stays on its columns, so that it can be taken
 * off exactly.
 */
function showsPassingOverlay({ rows, writer, members }: Engine, id: number): boolean {
  const { traits, columns, offsets } = rows.batchOf(id);
  if (traits & MIXES) return timeOf(rows, id) < endOf(rows, id) || members.rootOf(id) !== id;
  const passes = (_: unknown, field: number): boolean =>
    rows.get(id, offsets + FIELD * field) !== 0 && writer.overlays.returnsToRest(id, field);
  return (traits & ADDS) !== 0 && columns.some(passes);
}

/** `onStart` must come before the `onUpdate` that the jump posts. */
function prepareToComplete(engine: Engine, root: number): void {
  if (!engine.records.has(root, STOPPED)) noteStarted(engine, root);
  if (engine.records.has(root, WATCHED))
    for (const plugin of engine.plugins.beforeComplete) plugin.beforeComplete(root);
}

export function seekTo(engine: Engine, root: number, ms: number): void {
  const { rows, records } = engine;
  const driver = engine.drivers.of(root);
  ensureFullTiming(engine, root);
  const end = endOf(rows, root);
  const time = Math.min(Math.max(ms, 0), end);
  const completes = records.has(root, REVERSED) ? time === 0 && !(rows.traitsOf(root) & UNBOUNDED) : time === end;
  if (completes) prepareToComplete(engine, root);
  jump(engine, root, time);
  if (!records.has(root, ALIVE)) return;
  if (records.has(root, STOPPED)) driver.letGo(root, SOUGHT, (id) => showsPassingOverlay(engine, id));
  else if (isDue(clockOf(rows, root), driver.exitOf(root))) {
    // It may have landed within rounding of its end, or its speed may have given it a new one.
    noteStarted(engine, root);
    driver.exit(root, driver.exitOf(root));
  }
}

/** An endless loop ends with its current pass, and an endless child where it has played once. */
export function seekToEnd(engine: Engine, root: number): void {
  const { rows, records } = engine;
  ensureFullTiming(engine, root);
  prepareToComplete(engine, root);
  const delay = Math.abs(rows.get(root, ORIGIN));
  if (rows.traitsOf(root) & UNBOUNDED) {
    jump(engine, root, delay);
    if (!records.has(root, ALIVE)) return;
    rows.change(root, 0, UNBOUNDED);
  }
  // Beginning a lone track that has a speed sets its timing anew.
  const hasSpeed = ((rows.clipOf(root) as Track | undefined)?.speed ?? 0) > 0;
  if (hasSpeed && rows.traitsOf(root) & WAITING && !records.has(root, REVERSED))
    jump(engine, root, Math.max(delay, timeOf(rows, root)));
  if (!records.has(root, ALIVE)) return;
  if (records.has(root, REVERSED)) seekTo(engine, root, 0);
  else if (endOf(rows, root) < Infinity) seekTo(engine, root, Infinity);
  else if (rows.get(root, LAST_LOOP) === Infinity) {
    rows.set(root, LAST_LOOP, Math.min(loopOf(rows, root), Number.MAX_SAFE_INTEGER));
    seekTo(engine, root, Infinity);
    if (records.has(root, ALIVE)) rows.set(root, LAST_LOOP, Infinity);
  } else {
    seekTo(engine, root, Math.max(timeOf(rows, root), delay + horizonOfRow(rows, root)));
    endRun(engine, root, COMPLETED);
  }
}

/** As `seekToEnd`, but it first plays on to there, and so runs the calls that are left. */
export function playToEnd(engine: Engine, root: number): void {
  const { rows, records } = engine;
  const driver = engine.drivers.of(root);
  if (!driver.playTo) {
    seekToEnd(engine, root);
    return;
  }
  if (!isFacingItsDirection(engine, root)) {
    engine.drivers.of(root).catchUp(root, false);
    turnRows(engine, root, true);
  }
  const delay = Math.abs(rows.get(root, ORIGIN));
  const isEndless = !isBackward(rows, root) && rows.get(root, LAST_LOOP) === Infinity;
  if (isEndless) rows.set(root, LAST_LOOP, Math.min(loopOf(rows, root), Number.MAX_SAFE_INTEGER));
  let end = isBackward(rows, root) ? (rows.traitsOf(root) & UNBOUNDED ? -delay : 0) : endOf(rows, root);
  if (end === Infinity) end = delay + horizonOfRow(rows, root);
  const handle = engine.handles.of(root);
  const isThere = (): boolean => records.has(root, ALIVE) && engine.handles.of(root) === handle;
  driver.playTo(root, Math.max(end, clockOf(rows, root)), (hasArrived) => {
    if (hasArrived && isThere()) seekToEnd(engine, root);
    if (isEndless && isThere()) rows.set(root, LAST_LOOP, Infinity);
  });
}

/** Plays an animation from where it is to one of its ends, unless it has stopped there. */
export function playToward(engine: Engine, root: number, isBackward: boolean): void {
  const { records } = engine;
  if (!records.has(root, STOPPED)) {
    setReversed(engine, root, isBackward);
    setPaused(engine, root, false);
    return;
  }
  const { time, totalDuration } = statusOf(engine.rows, root);
  const [from, to] = isBackward ? [totalDuration, 0] : [0, totalDuration];
  // One that takes no time is at both ends, so its last run tells which.
  const wentBackward = !records.has(root, HAS_RUN) || records.has(root, REVERSED);
  if (time === to && (from !== to || wentBackward === isBackward)) return;
  if (time !== from) resumeAt(engine, root, time);
  setReversed(engine, root, isBackward);
  if (time === from) restart(engine, root);
}

/**
 * Restarts a stopped animation and seeks to `time`. It seeks forward even if it is to play backward, as its later
 * tracks may not have read their start values yet.
 */
function resumeAt(engine: Engine, root: number, time: number): void {
  const { records } = engine;
  const direction = records.has(root, REVERSED) ? REVERSED : 0;
  records.change(root, 0, REVERSED);
  restart(engine, root);
  if (!records.has(root, STOPPED)) seekTo(engine, root, time);
  records.change(root, direction, 0);
  engine.use(Turns).add(root);
}
