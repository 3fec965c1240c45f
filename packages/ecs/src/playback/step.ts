import { attendAll } from './boundaries.js';
import { runHeldCalls } from './calls.js';
import type { Engine } from './engine.js';
import { UPDATED } from './hooks.js';
import { loseEntity, releaseRetired } from './lifecycle.js';
import { reportRunning } from './reports.js';
import { postIfDue } from './schedule.js';
import { ALIVE, PAUSED, STOPPED, UNSTARTED } from './slots.js';
import { turnRows } from './travel.js';

/** Advances a world's animations: the kernel, then the boundaries that it listed, then the callbacks. */
export function step(engine: Engine, deltaMs: number): void {
  const { outbox, due, stepped } = engine;
  const firstNewSerial = engine.slots.nextSerial;
  engine.stepCount++;
  releaseRetired(engine);
  engine.rows.prune();
  engine.completions.startStep();
  engine.inStep = true;
  outbox.open();
  try {
    outbox.startStep();
    turnRows(engine);
    due.length = 0;
    if (stepped.size > 0) for (const each of stepped) each.beforeWrites(deltaMs);
    engine.renderer.advanceAll(deltaMs, due);

    engine.timeIsPassing = true;
    for (let i = 0; i < due.length; i++) postIfDue(engine, due.items[i]);
    attendAll(engine);
    engine.timeIsPassing = false;

    catchUpOnLosses(engine);
    if (stepped.size > 0) for (const each of stepped) each.afterWrites();
    runHeldCalls(engine);
    reportRunning(engine, firstNewSerial);
    postUpdates(engine);
  } finally {
    engine.timeIsPassing = false;
    finishStep(engine);
  }
}

function finishStep(engine: Engine): void {
  try {
    catchUpOnLosses(engine);
    engine.outbox.close();
  } finally {
    engine.inStep = false;
  }
}

function postUpdates({ updating, slots, outbox }: Engine): void {
  for (let i = 0; i < updating.length; i++) {
    const root = updating.items[i];
    if ((slots.flags[root] & (ALIVE | PAUSED | STOPPED | UNSTARTED)) === ALIVE) outbox.post(root, UPDATED);
  }
}

/** Cancels the animations of entities that have gone unnoticed. Returns false if the world has been deleted. */
export function catchUpOnLosses(engine: Engine): boolean {
  const exists = engine.roster.watch.sync();
  while (engine.lostWhileRendering.length > 0) {
    const eid = engine.lostWhileRendering.pop();
    if (exists) loseEntity(engine, eid);
  }
  return exists;
}
