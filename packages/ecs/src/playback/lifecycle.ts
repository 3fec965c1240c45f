/** How animations pause and end. */
import { CLOCK, PARKED } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { isFacingItsDirection } from './geometry.js';
import { CANCELLED, CHANGED_STATE, COMPLETED, ENDINGS, UPDATED } from './hooks.js';
import { dropColumns, isGroup, nextRow, removeMembers, removeRow, setTrait } from './members.js';
import { freeMemory, leaveCast } from './memory.js';
import { withdrawOffsets } from './offsets.js';
import { ALIVE, CAST, FOREIGN, HELD, KEPT, MOST_ANIMATIONS, PAUSED, QUEUED, STOPPED } from './slots.js';
import { statusOf } from './status.js';

export function setParked(engine: Engine, root: number, isParked: boolean): void {
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) setTrait(engine, slot, PARKED, isParked);
}

export function setPaused(engine: Engine, root: number, paused: boolean): void {
  const { flags } = engine.slots;
  if (flags[root] & STOPPED || ((flags[root] & PAUSED) !== 0) === paused) return;
  flags[root] ^= PAUSED;
  setParked(engine, root, paused);
  if (!paused && !isFacingItsDirection(engine, root)) engine.turning.add(root);
  engine.outbox.post(root, CHANGED_STATE);
}

/** A stopped animation remembers where it is, but holds no column and owes no call. */
export function letGo(engine: Engine, root: number): void {
  removeMembers(engine, root, 'call');
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) dropColumns(engine, slot);
}

function settleWaiter({ waiters }: Engine, root: number, completed: boolean): void {
  if (waiters.size === 0) return;
  waiters.get(root)?.resolve(completed);
  waiters.delete(root);
}

/** A shake that is cut short must not leave its entity off its place. One that is lost is not written to. */
function withdrawAllOffsets(engine: Engine, root: number, completed: boolean): void {
  const { slots, host } = engine;
  for (let slot = completed ? nextRow(engine, root, root) : root; slot !== 0; slot = nextRow(engine, root, slot)) {
    const isLost = engine.isLosing && !(slots.flags[slot] & FOREIGN && host.exists(slots.entity[slot]));
    if (!isLost) withdrawOffsets(engine, slot);
  }
}

/** Ends a run, and leaves the columns as they are. Unless it is kept, that is the end of the animation. */
export function endRun(engine: Engine, root: number, completed: boolean): void {
  const { slots, rows, outbox } = engine;
  if (slots.flags[root] & STOPPED) return;
  const flags = (slots.flags[root] & ~(PAUSED | HELD)) | STOPPED;
  slots.flags[root] = flags;
  if (flags & QUEUED) {
    const sequel = engine.sequels.get(root);
    const clock = rows.get(root, CLOCK);
    engine.sequels.delete(root);
    dispose(engine, root, false);
    sequel?.(completed, clock);
    return;
  }

  if (engine.renderer.overlays.all.length > 0) withdrawAllOffsets(engine, root, completed);
  if (completed) engine.completions.add(slots.entity[root], engine.inStep);
  else slots.owed[root] &= ~UPDATED;
  outbox.post(root, CHANGED_STATE | (completed ? UPDATED | COMPLETED : CANCELLED));
  if (!completed) slots.serial[root] = -1;
  slots.recordOutcome(root, completed);
  settleWaiter(engine, root, completed);
  if (flags & KEPT) {
    letGo(engine, root);
    setParked(engine, root, true);
  } else dispose(engine, root, completed);
}

/** Ends an animation for good, kept or not. */
export function destroy(engine: Engine, root: number): void {
  const { slots } = engine;
  slots.flags[root] &= ~KEPT;
  if (!(slots.flags[root] & STOPPED)) endRun(engine, root, false);
  else {
    settleWaiter(engine, root, false);
    dispose(engine, root, true);
  }
}

function dispose(engine: Engine, root: number, mayBeAskedAbout: boolean): void {
  const { slots, outbox } = engine;
  const hooks = outbox.hooksOf(root);
  if (hooks)
    hooks.finalStatus = slots.owed[root] & ~ENDINGS ? statusOf(engine.rows, root, slots.flags[root]) : undefined;
  if (isGroup(engine, root)) {
    removeMembers(engine, root);
    freeMemory(engine, root);
  }
  removeRow(engine, root);
  engine.roster.leave(root);
  slots.revokeHandle(root);
  // The slot carries the callbacks still owed, and lets `finished` answer true until the next step at least.
  if (hooks || (mayBeAskedAbout && engine.retired.length < MOST_ANIMATIONS)) engine.retired.push(root);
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
  if (engine.roster.firstOf(eid) !== 0) {
    engine.isLosing = true;
    for (const slot of slotsOfEntity(engine, eid)) {
      if (engine.slots.flags[slot] & (CAST | FOREIGN)) leaveCast(engine, slot);
      else destroy(engine, slot);
    }
    engine.isLosing = false;
  }
  engine.roster.forget(eid);
}

export function loseWorld(engine: Engine): void {
  const { slots } = engine;
  // With no offsets left to take off, nothing is written to the next holders of the ids.
  for (let slot = 1; slot < slots.end; slot++) if (slots.flags[slot] & ALIVE) letGo(engine, slot);
  for (let slot = 1; slot < slots.end; slot++) if (slots.flags[slot] & ALIVE) destroy(engine, slot);
  engine.roster.forgetAll();
}
