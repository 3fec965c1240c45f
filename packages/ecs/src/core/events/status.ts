import type { Direction } from '../../clips/timing.js';
import { lastLoopAt } from '../../kernel/fold.js';
import { DURATION, PLAIN } from '../../kernel/layout.js';
import { PAUSED, REVERSED, STOPPED } from '../../storage/records/flags.js';
import { DELAY } from '../../storage/records/records.js';
import { endOf, loopOf, loopTimeOf, timeOf } from '../../storage/rows/clock.js';
import type { Rows } from '../../storage/rows/rows.js';

/** Whether an animation is playing. One that is in its delay is running. */
export type AnimationState = 'running' | 'paused' | 'stopped';

/** Where an animation stands. Times are ms. */
export interface AnimationStatus {
  readonly state: AnimationState;
  readonly direction: Direction;
  /** From 0 to `totalDuration`. */
  readonly time: number;
  /** The current pass, from 0. */
  readonly loop: number;
  /** How many passes it has. May be `Infinity`. */
  readonly loops: number;
  /** From 0 to `duration`, also on the way back of a yoyo. */
  readonly loopTime: number;
  /** One pass. */
  readonly duration: number;
  /** The delay, all passes and the waits between them. */
  readonly totalDuration: number;
}

export function statusOf(rows: Rows, id: number): AnimationStatus {
  const { records } = rows;
  const totalDuration = (rows.traitsOf(id) & PLAIN ? records.getFloat(id, DELAY) : 0) + endOf(rows, id);
  return {
    state: records.has(id, STOPPED) ? 'stopped' : records.has(id, PAUSED) ? 'paused' : 'running',
    direction: records.has(id, REVERSED) ? 'backward' : 'forward',
    time: Math.min(Math.max(timeOf(rows, id), 0), totalDuration),
    loop: Math.max(loopOf(rows, id), 0),
    loops: lastLoopAt(rows.heap.cells, rows.addressOf(id), rows.traitsOf(id)) + 1,
    loopTime: loopTimeOf(rows, id),
    duration: rows.get(id, DURATION),
    totalDuration,
  };
}
