import { spanOf } from '../clips/timing.js';
import { loopAt, timeAt } from '../kernel/fold.js';
import { BACKWARD, CLOCK, DURATION, LAST_LOOP, ORIGIN, PERIOD } from '../kernel/layout.js';
import type { Rows } from '../rows/rows.js';

export type Direction = 'forward' | 'backward';
export type AnimationState = 'running' | 'paused' | 'stopped';

/** Where an animation stands. Times are ms. */
export interface AnimationStatus {
  readonly state: AnimationState;
  readonly direction: Direction;
  /** From 0 to `totalDuration`. */
  readonly time: number;
  /** The current pass, from 0. */
  readonly loop: number;
  /** From 0 to `duration`, also on the way back of a yoyo. */
  readonly loopTime: number;
  /** One pass. */
  readonly duration: number;
  /** The delay, all passes and the waits between them. */
  readonly totalDuration: number;
}

export function spanOfRow(rows: Rows, slot: number): number {
  return spanOf(rows.get(slot, DURATION), rows.get(slot, PERIOD), rows.get(slot, LAST_LOOP));
}

export function totalOf(rows: Rows, root: number): number {
  return Math.abs(rows.get(root, ORIGIN)) + spanOfRow(rows, root);
}

export function loopOf(rows: Rows, slot: number): number {
  const { cells } = rows.heap;
  const { traits } = rows.batchOf[slot];
  const row = rows.address[slot];
  return loopAt(cells, row, traits, timeAt(cells, row, traits, cells[row + CLOCK]));
}

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

export function statusOf(rows: Rows, root: number, state: AnimationState): AnimationStatus {
  const { traits } = rows.batchOf[root];
  const clock = rows.get(root, CLOCK);
  const duration = rows.get(root, DURATION);
  const totalDuration = totalOf(rows, root);
  const loop = Math.max(loopOf(rows, root), 0);
  const loopTime = timeAt(rows.heap.cells, rows.address[root], traits, clock) - loop * rows.get(root, PERIOD);
  return {
    state,
    direction: traits & BACKWARD ? 'backward' : 'forward',
    time: clamp(traits & BACKWARD ? -clock : clock, totalDuration),
    loop,
    loopTime: clamp(loopTime, duration),
    duration,
    totalDuration,
  };
}
