import { HAS_RUN, REVERSED, STOPPED } from '../../storage/records/flags.js';
import { statusOf } from '../events/status.js';
import type { TrackParts } from '../tracks/parts.js';
import { setReversed, Turns } from './direction.js';
import { seekTo } from './seek.js';
import { restart, setPaused } from './state.js';

/** Plays an animation from where it is to one of its ends, unless it has stopped there. */
export function playToward(parts: TrackParts, root: number, isBackward: boolean): void {
  const { records } = parts;
  if (!records.has(root, STOPPED)) {
    setReversed(parts, root, isBackward);
    setPaused(parts, root, false);
    return;
  }
  const { time, totalDuration } = statusOf(parts.rows, root);
  const [from, to] = isBackward ? [totalDuration, 0] : [0, totalDuration];
  // One that takes no time is at both ends, so its last run tells which.
  const wentBackward = !records.has(root, HAS_RUN) || records.has(root, REVERSED);
  if (time === to && (from !== to || wentBackward === isBackward)) return;
  if (time !== from) resumeAt(parts, root, time);
  setReversed(parts, root, isBackward);
  if (time === from) restart(parts, root);
}

/** It goes there forward whichever way it is to play, as its later tracks may not have read their start values yet. */
function resumeAt(parts: TrackParts, root: number, time: number): void {
  const { records } = parts;
  const direction = records.has(root, REVERSED) ? REVERSED : 0;
  records.change(root, 0, REVERSED);
  restart(parts, root);
  if (!records.has(root, STOPPED)) seekTo(parts, root, time);
  records.change(root, direction, 0);
  parts.plugins.use(Turns, parts).add(root);
}
