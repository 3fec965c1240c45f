/** What happens when a row reaches the moment that it was waiting for. */
import { CLOCK } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { exitOf, isBackward, isDue, rootOf } from './geometry.js';
import { enterChild, isAtEndOfPass, startNextPass } from './groups.js';
import { LOOPED } from './hooks.js';
import { endRun } from './lifecycle.js';
import { isGroup, removeRow, setOnAll, writeAllRows, writeRow } from './members.js';
import { withdrawOffsets } from './offsets.js';
import { report } from './reports.js';
import {
  latenessOf,
  nextEdge,
  nextMoment,
  nextNotice,
  noteStarted,
  postDueRows,
  postIfDue,
  schedule,
  watchLoops,
} from './schedule.js';
import { ALIVE, HELD, MEMBER, QUEUED, STOPPED, UNSTARTED, WAITING } from './slots.js';
import { beginTrack, handBack } from './tracks.js';

/** Works through the agenda, and through all that it leads to. */
export function attendAll(engine: Engine): void {
  const { agenda, slots } = engine;
  while (!agenda.isEmpty) {
    const slot = agenda.take();
    // Since it was posted, its animation may have ended or come to a call, and its slot may be another's.
    if (!(slots.flags[slot] & (ALIVE | MEMBER))) continue;
    if (engine.timeIsPassing && slots.flags[rootOf(engine, slot)] & (HELD | STOPPED)) continue;
    const moment = nextMoment(engine, slot);
    if (latenessOf(engine, slot, moment) !== agenda.takenLateness || !attend(engine, slot, moment)) continue;
    schedule(engine, slot);
    postIfDue(engine, slot);
  }
}

/** Brings an animation's rows into line with its clock, when that has jumped. It runs no call, and does not end the run. */
export function settle(engine: Engine, root: number): void {
  postDueRows(engine, root);
  attendAll(engine);
}

/** Deals with one boundary. Returns true if the row may have another to deal with. */
function attend(engine: Engine, slot: number, moment: number): boolean {
  if (engine.timeIsPassing && nextNotice(engine, slot) <= moment && moment < Infinity) {
    if (engine.slots.flags[slot] & UNSTARTED) noteStarted(engine, slot);
    else {
      engine.outbox.post(slot, LOOPED);
      watchLoops(engine, slot);
    }
    return true;
  }
  // An edge that is left always comes before the exit, even where rounding has put it a hair after.
  if (nextEdge(engine, slot) < Infinity) return crossEdge(engine, slot, moment);
  // A write for another reason may have overtaken the interval that it was waiting for.
  if (moment < exitOf(engine, slot)) return true;
  if (engine.slots.flags[slot] & MEMBER) leave(engine, slot, moment);
  else if (engine.timeIsPassing) finish(engine, slot);
  return false;
}

function crossEdge(engine: Engine, slot: number, moment: number): boolean {
  const clock = engine.rows.get(slot, CLOCK);
  if (engine.slots.flags[slot] & WAITING) beginTrack(engine, slot, moment);
  else if (!isGroup(engine, slot)) writeRow(engine, slot, clock);
  else if (isAtEndOfPass(engine, slot)) {
    if (engine.stopsShortOfLoops && isDue(moment, clock)) return false;
    startNextPass(engine, slot);
  } else {
    const child = enterChild(engine, slot, moment);
    if (child === 0) return true;
    if (engine.slots.flags[child] & WAITING) beginTrack(engine, child, moment);
    schedule(engine, child);
    postIfDue(engine, child);
  }
  return true;
}

function leave(engine: Engine, member: number, moment: number): void {
  const root = engine.tree.root[member];
  const kind = engine.slots.nodes[member]?.kind;
  if (engine.timeIsPassing && (kind === 'call' || kind === 'custom')) hold(engine, root, moment);
  // A jump that lands on a call leaves it for the next step.
  else if (kind !== 'call' || !isDue(moment, engine.rows.get(member, CLOCK))) {
    const handsBack = kind === 'track' && isBackward(engine, member);
    engine.renderer.write(member, Infinity);
    report(engine, member);
    if (handsBack) withdrawOffsets(engine, member, true);
    removeRow(engine, member);
    if (handsBack) handBack(engine, root, moment);
  }
}

/** Takes an animation back to the moment of a call, to wait there until the other writes are done. */
function hold(engine: Engine, root: number, moment: number): void {
  const clock = engine.rows.get(root, CLOCK);
  engine.held.post(root, latenessOf(engine, root, moment), engine.slots.serial[root], 0);
  noteStarted(engine, root);
  engine.slots.flags[root] |= HELD;
  engine.tree.heldUntil[root] = clock;
  setOnAll(engine, root, CLOCK, Math.min(moment, clock));
  writeAllRows(engine, root);
}

/** Lands exactly on the end, and completes. */
export function finish(engine: Engine, root: number): void {
  if (exitOf(engine, root) < Infinity && !(engine.slots.flags[root] & QUEUED))
    engine.rows.set(root, CLOCK, exitOf(engine, root));
  engine.renderer.write(root, Infinity);
  report(engine, root);
  endRun(engine, root, true);
}
