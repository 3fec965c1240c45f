import type { ClipNode } from '../clips/node.js';
import { periodOf } from '../clips/timing.js';
import { checkFieldAt } from '../columns/field.js';
import { checkEntity } from '../host/connect.js';
import { CLOCK, DURATION, LAST_LOOP, ORIGIN, PERIOD, RATE, YOYO } from '../kernel/layout.js';
import { schedule, watchLoops } from './boundaries.js';
import type { Engine } from './engine.js';
import { type Hooks, RAN, UPDATED } from './hooks.js';
import { type Handle, MOST_ANIMATIONS, UNSTARTED, WAITING } from './slots.js';
import { beginTrack, fillTrackRow, showFrom } from './tracks.js';

/** Below this many rows the JavaScript kernel takes microseconds, and a WebAssembly memory is not worth having. */
export const FEWEST_ROWS_FOR_SIMD = 256;

/** Checks that the clip can play on the entity, and only then changes anything. */
export function startAnimation(engine: Engine, call: string, eid: number, node: ClipNode, hooks?: Hooks): Handle {
  const { slots, rows, roster, outbox } = engine;
  checkEntity(call, engine.host, eid);
  const index = engine.host.indexOf(eid);
  for (const field of node.fields) checkFieldAt(call, field, index);
  if (slots.animationCount >= MOST_ANIMATIONS) {
    throw new RangeError(
      `${call}: this world has ${MOST_ANIMATIONS} live animations, which is the limit. Stop some first.`,
    );
  }

  const root = slots.acquire(eid, node);
  const { timing } = node;
  const traits = node.curve.id | (timing.yoyo ? YOYO : 0);
  const row = rows.add(root, index, traits, new Array(node.fields.length).fill(undefined));
  const { cells } = rows.heap;
  cells[row + CLOCK] = 0;
  cells[row + RATE] = 1;
  cells[row + ORIGIN] = timing.delay;
  cells[row + DURATION] = timing.duration;
  cells[row + PERIOD] = periodOf(timing);
  cells[row + LAST_LOOP] = timing.loops - 1;
  fillTrackRow(engine, root, node);
  if (rows.count === FEWEST_ROWS_FOR_SIMD && engine.kernelChoice === 'auto') rows.heap.useSimd();

  const handle = slots.issueHandle(root);
  slots.serial[root] = slots.nextSerial++;
  slots.flags[root] |= WAITING;
  const needsTag = roster.join(root);
  if (hooks) {
    hooks.handle = handle;
    hooks.incarnation = roster.incarnationOf(eid);
    outbox.setHooks(root, hooks);
    outbox.post(root, RAN);
    slots.flags[root] |= UNSTARTED;
    if (hooks.events & UPDATED) engine.updating.push(root);
    watchLoops(engine, root);
  }

  if (timing.delay > 0) {
    if (node.from.length > 0) showFrom(engine, root, node);
  } else if (timing.loops > 0) beginTrack(engine, root, 0);
  schedule(engine, root);
  if (needsTag) roster.watch.add(eid);
  return handle;
}
