/** Starting a loop in step with the one that it replaces. */

import { showAndSchedule } from '../../core/controls/direction.js';
import type { Engine } from '../../core/engine/engine.js';
import { cancelFailed } from '../../core/runs/end.js';
import { setAllClocks } from '../../core/runs/scheduler.js';
import { DURATION, LAST_LOOP } from '../../kernel/layout.js';
import { clockInPass, isBackward, loopTimeOf } from '../../storage/rows/clock.js';
import type { Rows } from '../../storage/rows/rows.js';

/** How far an animation is through its pass, from 0 to 1. */
export function phaseOf(rows: Rows, root: number): number {
  const duration = rows.get(root, DURATION);
  return duration > 0 && duration < Infinity ? loopTimeOf(rows, root) / duration : 0;
}

/** Moves a looping animation that has just started to that far through the first pass that it plays. It runs no call. */
export function skipToPhase(engine: Engine, root: number, phase: number): void {
  const { rows } = engine;
  const lastLoop = rows.get(root, LAST_LOOP);
  const duration = rows.get(root, DURATION);
  if (lastLoop < 1 || duration === Infinity) return;
  const pass = isBackward(rows, root) && lastLoop < Infinity ? lastLoop : 0;
  setAllClocks(engine, root, clockInPass(rows, root, pass, phase * duration));
  engine.drivers.of(root).catchUp(root, false);
  showAndSchedule(engine, root);
  cancelFailed(engine);
}
