/** Runs the calls that a step has reached, in the order of their moments. */
import { CLOCK } from '../kernel/layout.js';
import { attendAll } from './boundaries.js';
import type { Engine } from './engine.js';
import { exitOf, isDue, isFacingItsDirection } from './geometry.js';
import { LOOPED, RAN, STARTED } from './hooks.js';
import { nextRow, removeRow, setOnAll, writeAllRows } from './members.js';
import { customTime, report } from './reports.js';
import { nextLoopOf, postDueRows, scheduleAllRows, watchLoops } from './schedule.js';
import { HELD, PAUSED } from './slots.js';

/** A call that pauses, turns, seeks or stops its animation does so at its own moment, and the rest of the step is dropped. */
function isToGoOn(engine: Engine, root: number): boolean {
  return (engine.slots.flags[root] & (HELD | PAUSED)) === HELD && isFacingItsDirection(engine, root);
}

export function runHeldCalls(engine: Engine): void {
  const { held, outbox } = engine;
  while (!held.isEmpty) {
    const root = held.take();
    if (!(engine.slots.flags[root] & HELD)) continue;
    const due = prepareCalls(engine, root);
    outbox.deliver(root, RAN | STARTED | LOOPED);
    outbox.runJobs();
    for (let i = 0; i < due.length && isToGoOn(engine, root); i++) runCall(engine, root, due[i]);
    if (engine.slots.flags[root] & HELD) goOn(engine, root);
  }
}

/** Lists the calls, and the custom clips that end, at this moment. A call sees the other custom clips as of then too. */
function prepareCalls(engine: Engine, root: number): number[] {
  const due: number[] = [];
  const playing: number[] = [];
  const clock = engine.rows.get(root, CLOCK);
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) {
    const kind = engine.slots.nodes[slot]?.kind;
    if (kind === 'call' || kind === 'custom') (isDue(clock, exitOf(engine, slot)) ? due : playing).push(slot);
  }
  if (due.some((slot) => engine.slots.nodes[slot]?.kind === 'call')) for (const slot of playing) report(engine, slot);
  return due;
}

function runCall(engine: Engine, root: number, slot: number): void {
  const { world, outbox } = engine;
  const node = engine.slots.nodes[slot];
  const eid = engine.slots.entity[slot];
  const ms = customTime(engine, slot);
  removeRow(engine, slot);
  if (node?.kind === 'call') outbox.invoke(root, () => node.run(world, eid));
  else if (node?.kind === 'custom') outbox.invoke(root, () => node.update(world, eid, ms));
}

/** Plays the rest of the step, as far as the next call. */
function goOn(engine: Engine, root: number): void {
  const stays = !isToGoOn(engine, root);
  engine.slots.flags[root] &= ~HELD;
  if (stays) {
    // The step may have looked ahead to a later loop than it now reaches.
    if (!isDue(engine.rows.get(root, CLOCK), nextLoopOf(engine, root))) watchLoops(engine, root);
    scheduleAllRows(engine, root);
    return;
  }
  setOnAll(engine, root, CLOCK, engine.tree.heldUntil[root]);
  writeAllRows(engine, root);
  engine.timeIsPassing = true;
  postDueRows(engine, root);
  attendAll(engine);
  engine.timeIsPassing = false;
}
