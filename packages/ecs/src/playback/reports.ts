/** The callbacks that belong to one clip inside an animation: a custom clip's `update`, and `onFrame`. */
import type { ClipNode } from '../clips/node.js';
import { readField } from '../columns/field.js';
import { landedProgressAt, returning, timeAt } from '../kernel/fold.js';
import { CLOCK, DURATION } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { exitOf, isDue, rootOf } from './geometry.js';
import { RAN, STARTED } from './hooks.js';
import { nextRow } from './members.js';
import { PAUSED, STOPPED } from './slots.js';
import { loopOf, loopTimeAt } from './status.js';

export function startReporting(engine: Engine, slot: number, node: ClipNode): void {
  const frames = node.kind === 'track' ? node.frames : undefined;
  const hasListener = frames && (frames.onFrame || engine.outbox.hooksOf(rootOf(engine, slot))?.onFrame);
  if (node.kind !== 'custom' && !hasListener) return;
  engine.tree.lastFrame[slot] = NaN;
  engine.reporters.add(slot);
}

/** The time that a custom clip is to show. */
export function customTime(engine: Engine, slot: number): number {
  const { rows } = engine;
  const { cells } = rows.heap;
  const { traits } = rows.batchOf[slot];
  const row = rows.address[slot];
  const clock = cells[row + CLOCK];
  if (isDue(clock, exitOf(engine, slot))) {
    return landedProgressAt(cells, row, traits, timeAt(cells, row, traits, Infinity)) === 0 ? 0 : cells[row + DURATION];
  }
  const loopTime = loopTimeAt(rows, slot, clock);
  return returning(traits, loopOf(rows, slot)) ? cells[row + DURATION] - loopTime : loopTime;
}

/** Posts a callback that is dropped if, by its turn, the run has been cancelled or the entity lost. */
function postForRun(engine: Engine, root: number, eid: number, callback: () => void): void {
  const { slots, outbox, roster } = engine;
  const serial = slots.serial[root];
  const incarnation = roster.incarnationOf(eid);
  outbox.postJob(() => {
    if (slots.serial[root] === serial) outbox.deliver(root, RAN | STARTED);
    if (slots.serial[root] === serial && roster.incarnationOf(eid) === incarnation) outbox.invoke(root, callback);
  });
}

/** Posts the callback of a clip that reports, for what it shows now. */
export function report(engine: Engine, slot: number): void {
  const { slots, rows, tree, world } = engine;
  if (engine.reporters.size === 0 || !engine.reporters.has(slot)) return;
  const node = slots.nodes[slot];
  const root = rootOf(engine, slot);
  const eid = slots.entity[slot];
  if (node?.kind === 'custom') {
    const ms = customTime(engine, slot);
    postForRun(engine, root, eid, () => node.update(world, eid, ms));
  } else if (node?.kind === 'track' && rows.batchOf[slot].hasColumns) {
    const frame = readField(node.fields[0], rows.indexOf(slot));
    if (frame === tree.lastFrame[slot]) return;
    tree.lastFrame[slot] = frame;
    const handle = slots.handleOf(root);
    for (const onFrame of [node.frames?.onFrame, engine.outbox.hooksOf(root)?.onFrame]) {
      if (onFrame) postForRun(engine, root, eid, () => onFrame(world, eid, handle, frame));
    }
  }
}

export function reportAllRows(engine: Engine, root: number): void {
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) report(engine, slot);
}

/** At the end of a step's writes. What a call has started in this step first reports in the next. */
export function reportRunning(engine: Engine, firstNewSerial: number): void {
  const { slots, reporters } = engine;
  if (reporters.size === 0) return;
  for (const slot of reporters) {
    const root = rootOf(engine, slot);
    if (!(slots.flags[root] & (PAUSED | STOPPED)) && slots.serial[root] < firstNewSerial) report(engine, slot);
  }
}
