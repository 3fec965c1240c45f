/** Takes animations through the part of a step in which timers run out, in the order of their moments. */

import { ROW } from '../../storage/records/records.js';
import { IntList } from '../../support/int-list.js';
import type { Engine } from '../engine/engine.js';
import { cancelFailed } from './end.js';
import { attendFirstDue, scheduleInStep } from './scheduler.js';

const ranOut = /* @__PURE__ */ new IntList();

/** Call it when the channels' clocks have been advanced. */
export function runTimers(engine: Engine): void {
  const channels = engine.rows.channels.all;
  ranOut.length = 0;
  for (let i = 0; i < channels.length; i++) engine.timers.collect(channels[i], ranOut);
  for (let i = 0; i < ranOut.length; i++)
    if (engine.records.get(ranOut.items[i], ROW) !== 0) scheduleInStep(engine, ranOut.items[i]);
  runDue(engine);
}

/** Works through the due queue, and through all that it leads to. */
export function runDue(engine: Engine): void {
  while (engine.timers.dueQueue.size > 0) {
    attendFirstDue(engine);
    if (engine.failed.length > 0) cancelFailed(engine);
  }
  engine.events.moment = NaN;
}
