import { ANCHOR, LATEST_READING } from '../kernel/layout.js';
import { ALIVE, UNSTARTED } from '../records/flags.js';
import { ROW } from '../records/records.js';
import type { Channel } from '../rows/channels.js';
import { catchUpOnLosses, freeRetired, loseDestroyed } from '../runs/end.js';
import { runDue, scheduleInStep } from '../schedule/scheduler.js';
import { IntList } from '../support/int-list.js';
import { completeEnded } from '../tracks/plain.js';
import type { Engine } from './engine.js';

const due = /* @__PURE__ */ new IntList();

/** Advances a world's animations: the clocks, then the timers that have run out, then every row, then the callbacks. */
export function step(engine: Engine, deltaMs: number): void {
  const { rows, events, writer, completions, plugins } = engine;
  freeRetired(engine);
  rows.prune();
  completions.startStep();
  events.open();
  try {
    events.startStep();
    loseDestroyed(engine);
    writer.startStep();
    if (plugins.size > 0) for (const plugin of plugins.values()) plugin.beforeStep?.(deltaMs);
    const channels = rows.channels.all;
    for (let i = 0; i < channels.length; i++) channels[i].advance(deltaMs);
    runTimers(engine);
    writer.writeAll();
    completeEnded(engine);
    for (let i = 0; i < channels.length; i++) if (channels[i].now > LATEST_READING) setBack(engine, channels[i]);
    catchUpOnLosses(engine);
    postEndOfStep(engine);
  } finally {
    try {
      events.close();
    } finally {
      completions.endStep();
    }
  }
}

function runTimers(engine: Engine): void {
  const channels = engine.rows.channels.all;
  due.length = 0;
  for (let i = 0; i < channels.length; i++) engine.scheduler.collect(channels[i], due);
  for (let i = 0; i < due.length; i++)
    if (engine.records.get(due.items[i], ROW) !== 0) scheduleInStep(engine, due.items[i]);
  runDue(engine);
}

/** Takes the whole ms off a channel's clock, and off every reading of it that is kept. */
function setBack({ rows, scheduler }: Engine, channel: Channel): void {
  const ms = Math.floor(channel.now);
  channel.now -= ms;
  channel.before -= ms;
  scheduler.setBack(channel, ms);
  for (const batch of rows.batches)
    if (batch?.channel === channel)
      for (let i = 0; i < batch.count; i++) rows.heap.cells[batch.addressOf(i) + ANCHOR] -= ms;
}

function postEndOfStep(engine: Engine): void {
  const { records, events, updating, plugins } = engine;
  events.moment = events.rank = Infinity;
  if (plugins.size > 0) for (const plugin of plugins.values()) plugin.afterWrites?.();
  events.moment = NaN;
  for (let i = 0; i < updating.length; i++) {
    const id = updating.items[i];
    if (records.has(id, ALIVE) && !records.has(id, UNSTARTED) && engine.driverOf(id).isMoving(id))
      events.postUpdateAtEnd(id);
  }
}
