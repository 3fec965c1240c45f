import type { Direction } from '../clips/timing.js';
import { loopAt, spanOf, timeAt } from '../kernel/fold.js';
import { BACKWARD, CLOCK, DURATION, LAST_LOOP, ORIGIN, PERIOD } from '../kernel/layout.js';
import type { Rows } from '../rows/rows.js';
import { PAUSED, REVERSED, STOPPED } from './slots.js';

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

function spanOfRow(rows: Rows, slot: number): number {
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

/** The animation's time, unclamped. */
export function timeOf(rows: Rows, root: number): number {
  return rows.batchOf[root].traits & BACKWARD ? -rows.get(root, CLOCK) : rows.get(root, CLOCK);
}

/** The time within the current pass, at a clock reading. */
export function loopTimeAt(rows: Rows, slot: number, clock: number): number {
  const { cells } = rows.heap;
  const { traits } = rows.batchOf[slot];
  const row = rows.address[slot];
  const time = timeAt(cells, row, traits, clock);
  return clamp(time - loopAt(cells, row, traits, time) * cells[row + PERIOD], cells[row + DURATION]);
}

export function statusOf(rows: Rows, root: number, flags: number): AnimationStatus {
  const totalDuration = totalOf(rows, root);
  return {
    state: flags & STOPPED ? 'stopped' : flags & PAUSED ? 'paused' : 'running',
    direction: flags & REVERSED ? 'backward' : 'forward',
    time: clamp(timeOf(rows, root), totalDuration),
    loop: Math.max(loopOf(rows, root), 0),
    loopTime: loopTimeAt(rows, root, rows.get(root, CLOCK)),
    duration: rows.get(root, DURATION),
    totalDuration,
  };
}
