/** Takes animations through the part of a step in which timers run out, in the order of their moments. */

import { ROW } from '../../storage/records/records.js';
import { IntList } from '../../support/int-list.js';
import { cancelFailed } from './end.js';
import type { RunParts } from './parts.js';
import { attendFirstDue, scheduleInStep } from './scheduler.js';

const ranOut = /* @__PURE__ */ new IntList();

/** Call it when the channels' clocks have been advanced. */
export function runTimers(parts: RunParts): void {
  const channels = parts.rows.channels.all;
  ranOut.length = 0;
  for (let i = 0; i < channels.length; i++) parts.timers.collect(channels[i], ranOut);
  for (let i = 0; i < ranOut.length; i++)
    if (parts.records.get(ranOut.items[i], ROW) !== 0) scheduleInStep(parts, ranOut.items[i]);
  runDue(parts);
}

/** Works through the due queue, and through all that it leads to. */
export function runDue(parts: RunParts): void {
  while (parts.timers.dueQueue.size > 0) {
    attendFirstDue(parts);
    if (parts.failed.length > 0) cancelFailed(parts);
  }
  parts.events.moment = NaN;
}
