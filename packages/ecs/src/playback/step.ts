import { attendAll, postIfDue } from './boundaries.js';
import type { Engine } from './engine.js';
import { UPDATED } from './hooks.js';
import { loseEntity, releaseRetired } from './lifecycle.js';
import { ALIVE, PAUSED, UNSTARTED } from './slots.js';

/** Advances a world's animations: the kernel, then the boundaries that it listed, then the callbacks. */
export function step(engine: Engine, deltaMs: number): void {
  const { outbox, due } = engine;
  releaseRetired(engine);
  engine.rows.prune();
  engine.completions.startStep();
  engine.inStep = true;
  outbox.open();
  try {
    outbox.startStep();
    due.length = 0;
    engine.renderer.advanceAll(deltaMs, due);

    for (let i = 0; i < due.length; i++) postIfDue(engine, due.items[i]);
    engine.timeIsPassing = true;
    attendAll(engine);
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
    if ((slots.flags[root] & (ALIVE | PAUSED | UNSTARTED)) === ALIVE) outbox.post(root, UPDATED);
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
