import { ANCHOR, LATEST_READING } from '../kernel/layout.js';
import { ALIVE, AT_REST, OWES_START } from '../storage/records/flags.js';
import type { Channel } from '../storage/rows/channels.js';
import type { Engine } from './engine/engine.js';
import { freeRetired } from './runs/end.js';
import { catchUpOnLosses, loseDestroyed } from './runs/losses.js';
import { runTimers } from './runs/scheduler.js';
import { completeEnded } from './tracks/plain.js';

/** Advances a world's animations: the clocks, then the timers that have run out, then every row, then the callbacks. */
export function step(engine: Engine, deltaMs: number): void {
  const { rows, events, writer, completions, plugins } = engine;
  freeRetired(engine);
  rows.prune();
  rows.heap.startStep(rows.count);
  completions.startStep();
  events.open();
  try {
    events.startStep();
    loseDestroyed(engine);
    writer.startStep();
    for (let i = 0; i < plugins.beforeStep.length; i++) plugins.beforeStep[i].beforeStep(deltaMs);
    const channels = rows.channels.all;
    rows.channels.advance(deltaMs);
    runTimers(engine);
    engine.objects.areAllLive = true;
    writer.writeAll();
    engine.objects.areAllLive = false;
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

/** Takes the whole ms off a channel's clock, and off every reading of it that is kept. */
function setBack({ rows, timers }: Engine, channel: Channel): void {
  const ms = Math.floor(channel.now);
  channel.now -= ms;
  channel.before -= ms;
  timers.setBack(channel, ms);
  for (const batch of rows.batches)
    if (batch?.channel === channel)
      for (let i = 0; i < batch.count; i++) rows.heap.cells[batch.addressOf(i) + ANCHOR] -= ms;
}

function postEndOfStep(engine: Engine): void {
  const { records, events, updating, plugins } = engine;
  events.moment = events.rank = Infinity;
  for (let i = 0; i < plugins.afterWrites.length; i++) plugins.afterWrites[i].afterWrites();
  events.moment = NaN;
  for (let i = 0; i < updating.length; i++) {
    const id = updating.items[i];
    if (records.has(id, ALIVE) && !records.has(id, OWES_START | AT_REST)) events.postUpdateAtEnd(id);
  }
}
