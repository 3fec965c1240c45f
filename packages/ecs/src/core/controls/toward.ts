import { HAS_RUN, REVERSED, STOPPED } from '../../storage/records/flags.js';
import type { Engine } from '../engine/engine.js';
import { statusOf } from '../events/status.js';
import { setReversed, Turns } from './direction.js';
import { seekTo } from './seek.js';
import { restart, setPaused } from './state.js';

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

/** It goes there forward whichever way it is to play, as its later tracks may not have read their start values yet. */
function resumeAt(engine: Engine, root: number, time: number): void {
  const { records } = engine;
  const direction = records.has(root, REVERSED) ? REVERSED : 0;
  records.change(root, 0, REVERSED);
  restart(engine, root);
  if (!records.has(root, STOPPED)) seekTo(engine, root, time);
  records.change(root, direction, 0);
  engine.use(Turns).add(root);
}
