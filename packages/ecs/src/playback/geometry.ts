/**
 * Where things lie on an animation's clock. Every moment is worked out from the clip and
 * the number of the pass, never from the last moment, so steps of any size find the same ones.
 */
import { returning } from '../kernel/fold.js';
import { BACKWARD, DURATION, ORIGIN, PERIOD, RATE, SLACK, UNBOUNDED } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { MEMBER, REVERSED } from './slots.js';
import { totalOf } from './status.js';

export const isDue = (clock: number, moment: number): boolean => clock + SLACK >= moment;

/** `moment` or, if the clock cannot tell that from the present, the first moment that it can. */
export function stillAhead(clock: number, moment: number): number {
  return isDue(clock, moment) ? clock + 2 * Math.abs(clock) * Number.EPSILON + 2 * SLACK : moment;
}

export function rootOf({ slots, tree }: Engine, slot: number): number {
  return slots.flags[slot] & MEMBER ? tree.root[slot] : slot;
}

/** Clock ms for each ms of a step, with the row's channel counted in. */
export function rateOf({ rows }: Engine, slot: number): number {
  return rows.get(slot, RATE) * rows.channels.scaleOf(rows.batchOf[slot].traits);
}

export function isBackward({ rows }: Engine, slot: number): boolean {
  return (rows.batchOf[slot].traits & BACKWARD) !== 0;
}

/** False from a change of direction until the clock next moves. */
export function isFacingItsDirection(engine: Engine, root: number): boolean {
  return isBackward(engine, root) === ((engine.slots.flags[root] & REVERSED) !== 0);
}

/** Whether a group's current pass meets its children from their ends. */
export function meetsChildrenBackward(engine: Engine, group: number): boolean {
  return isBackward(engine, group) !== (returning(engine.rows.batchOf[group].traits, engine.tree.pass[group]) === 1);
}

/** The clock reading at `offset` ms into a pass. */
export function clockInPass({ rows }: Engine, slot: number, pass: number, offset: number): number {
  const { cells } = rows.heap;
  const row = rows.address[slot];
  // Rounding must not let the end of one pass come after the start of the next.
  const time = Math.min(pass * cells[row + PERIOD] + offset, (pass + 1) * cells[row + PERIOD]);
  return rows.batchOf[slot].traits & BACKWARD ? cells[row + ORIGIN] - time : cells[row + ORIGIN] + time;
}

/** The clock reading at which a group's current pass is at `position` in its layout. */
export function clockAtPosition(engine: Engine, group: number, position: number): number {
  const { rows, tree } = engine;
  const isReturning = returning(rows.batchOf[group].traits, tree.pass[group]) === 1;
  return clockInPass(engine, group, tree.pass[group], isReturning ? rows.get(group, DURATION) - position : position);
}

/** The clock reading at which a clip has nothing left in the direction that it is going. Never after its parent's. */
export function exitOf(engine: Engine, slot: number): number {
  const { slots, rows, tree } = engine;
  const { traits } = rows.batchOf[slot];
  if (!(slots.flags[slot] & MEMBER))
    return traits & BACKWARD ? (traits & UNBOUNDED ? Infinity : 0) : totalOf(rows, slot);
  const parent = tree.parent[slot];
  return Math.min(
    clockAtPosition(engine, parent, traits & BACKWARD ? tree.begin[slot] : tree.end[slot]),
    exitOf(engine, parent),
  );
}
