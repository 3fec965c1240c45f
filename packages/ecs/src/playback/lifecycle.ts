/** How animations end. */
import { PARKED } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { CANCELLED, CHANGED_STATE, COMPLETED, ENDINGS, UPDATED } from './hooks.js';
import { ALIVE, MOST_ANIMATIONS, PAUSED } from './slots.js';
import { statusOf } from './status.js';

export function setPaused(engine: Engine, root: number, paused: boolean): void {
  const { slots, rows } = engine;
  if (((slots.flags[root] & PAUSED) !== 0) === paused) return;
  slots.flags[root] ^= PAUSED;
  const { traits, columns } = rows.batchOf[root];
  rows.move(root, traits ^ PARKED, columns);
  engine.outbox.post(root, CHANGED_STATE);
}

function releaseColumns({ rows }: Engine, slot: number): void {
  const index = rows.indexOf(slot);
  for (const column of rows.batchOf[slot].columns) {
    if (column?.owners.get(index) === slot) column.owners.set(index, 0);
  }
}

/** Ends a run, and leaves the columns as they are. */
export function endRun(engine: Engine, root: number, completed: boolean): void {
  const { slots, rows, outbox } = engine;
  const hooks = outbox.hooksOf(root);
  if (completed) engine.completions.add(slots.entity[root], engine.inStep);
  else slots.owed[root] &= ~UPDATED;
  outbox.post(root, CHANGED_STATE | (completed ? UPDATED | COMPLETED : CANCELLED));
  if (hooks && slots.owed[root] & ~ENDINGS) hooks.finalStatus = statusOf(rows, root, 'stopped');
  slots.recordOutcome(root, completed);
  if (engine.waiters.size > 0) {
    engine.waiters.get(root)?.resolve(completed);
    engine.waiters.delete(root);
  }

  releaseColumns(engine, root);
  rows.remove(root);
  engine.roster.leave(root);
  slots.revokeHandle(root);
  // The slot carries the callbacks still owed, and lets `finished` answer true until the next step at least.
  if (hooks || (completed && engine.retired.length < MOST_ANIMATIONS)) engine.retired.push(root);
  else slots.release(root);
}

/** Frees the slots of ended animations. Call it at the start of a step. */
export function releaseRetired({ slots, outbox, retired, updating }: Engine): void {
  if (retired.length === 0) return;
  let kept = 0;
  for (let i = 0; i < updating.length; i++) {
    if (slots.flags[updating.items[i]] & ALIVE) updating.items[kept++] = updating.items[i];
  }
  updating.length = kept;

  kept = 0;
  for (let i = 0; i < retired.length; i++) {
    const slot = retired.items[i];
    if (slots.owed[slot] !== 0) retired.items[kept++] = slot;
    else {
      outbox.setHooks(slot, undefined);
      slots.release(slot);
    }
  }
  retired.length = kept;
}

/** The entity's slots, oldest first. */
export function slotsOfEntity({ roster, slots }: Engine, eid: number): number[] {
  const found: number[] = [];
  for (let slot = roster.firstOf(eid); slot !== 0; slot = slots.next[slot]) found.push(slot);
  return found.reverse();
}

export function loseEntity(engine: Engine, eid: number): void {
  if (engine.roster.firstOf(eid) !== 0) for (const slot of slotsOfEntity(engine, eid)) endRun(engine, slot, false);
  engine.roster.forget(eid);
}

export function loseWorld(engine: Engine): void {
  const { slots } = engine;
  for (let slot = 1; slot < slots.end; slot++) if (slots.flags[slot] & ALIVE) endRun(engine, slot, false);
  engine.roster.forgetAll();
}
