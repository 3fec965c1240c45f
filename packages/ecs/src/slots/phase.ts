/** Starting a loop in step with the one that it replaces. */

import { showAndSchedule } from '../control/direction.js';
import { catchUp } from '../control/jumps.js';
import { DURATION, LAST_LOOP } from '../kernel/layout.js';
import { clockInPass, isBackward, loopTimeOf } from '../rows/clock.js';
import type { Rows } from '../rows/rows.js';
import { cancelFailed } from '../runs/end.js';
import { setAllClocks } from '../schedule/scheduler.js';
import type { TrackParts } from '../tracks/parts.js';

/** How far an animation is through its pass, from 0 to 1. */
export function phaseOf(rows: Rows, root: number): number {
  const duration = rows.get(root, DURATION);
  return duration > 0 && duration < Infinity ? loopTimeOf(rows, root) / duration : 0;
}

/** Moves a looping animation that has just started to that far through the first pass that it plays. It runs no call. */
export function skipToPhase(parts: TrackParts, root: number, phase: number): void {
  const { rows } = parts;
  const lastLoop = rows.get(root, LAST_LOOP);
  const duration = rows.get(root, DURATION);
  if (lastLoop < 1 || duration === Infinity) return;
  const pass = isBackward(rows, root) && lastLoop < Infinity ? lastLoop : 0;
  setAllClocks(parts, root, clockInPass(rows, root, pass, phase * duration));
  catchUp(parts, root, false);
  showAndSchedule(parts, root);
  cancelFailed(parts);
}
