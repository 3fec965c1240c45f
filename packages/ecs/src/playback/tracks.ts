/** How a track gets its row, its columns and its start values. */
import { BY_FUNCTION } from '../../../easing/src/curves/ids.js';
import type { TrackNode } from '../clips/node.js';
import { readField } from '../columns/field.js';
import { CLOCK, FIELD, PARAMS, RATE, SLACK } from '../kernel/layout.js';
import type { Claims } from '../rows/batch.js';
import type { Engine } from './engine.js';
import { endRun } from './lifecycle.js';
import { PAUSED, WAITING } from './slots.js';
import { totalOf } from './status.js';

/** In a row, a start or end value that is still to be read from its column. */
const UNREAD = NaN;

export function fillTrackRow({ rows }: Engine, slot: number, node: TrackNode): void {
  const { params } = node.curve;
  for (let i = 0; i < params.length; i++) rows.set(slot, PARAMS + i * FIELD, params[i]);
  for (let i = 0; i < node.fields.length; i++) {
    const start = rows.batchOf[slot].startOf(i);
    rows.set(slot, start, node.from[i] ?? UNREAD);
    rows.set(slot, start + FIELD, node.to[i] ?? UNREAD);
  }
}

function readEnds({ rows }: Engine, slot: number, node: TrackNode, field: number): void {
  const start = rows.batchOf[slot].startOf(field);
  if (Number.isNaN(rows.get(slot, start))) rows.set(slot, start, readField(node.fields[field], rows.indexOf(slot)));
  if (!Number.isNaN(rows.get(slot, start + FIELD))) return;
  const change = node.by[field];
  const end = change === undefined ? readField(node.fields[field], rows.indexOf(slot)) : rows.get(slot, start) + change;
  rows.set(slot, start + FIELD, end);
}

/** Shows a delayed tween's `from` at once. It takes no column until it begins. */
export function showFrom(engine: Engine, slot: number, node: TrackNode): void {
  const columns = node.fields.map((field, i) =>
    node.from[i] === undefined ? undefined : engine.rows.columns.get(field),
  );
  for (let i = 0; i < columns.length; i++) if (columns[i]) readEnds(engine, slot, node, i);
  engine.renderer.writeStart(slot, columns);
  for (const column of columns) if (column) engine.rows.columns.forgetIfUnused(column);
}

/** Begins a track at the clock reading `moment`: takes its columns, reads its start values and writes. */
export function beginTrack(engine: Engine, slot: number, moment: number): void {
  const { rows, slots } = engine;
  const node = slots.nodes[slot] as TrackNode;
  const index = rows.indexOf(slot);
  const columns = node.fields.map((field) => rows.columns.get(field));

  const rivals = findRivals(columns, index);
  if (rivals) for (const rival of rivals) if (!catchUp(engine, rival, slot, moment)) rivals.delete(rival);
  for (let i = 0; i < columns.length; i++) {
    readEnds(engine, slot, node, i);
    columns[i]?.owners.set(index, slot);
  }
  rows.move(slot, rows.batchOf[slot].traits, columns);
  slots.flags[slot] &= ~WAITING;
  if (node.curve.id !== BY_FUNCTION) slots.nodes[slot] = undefined;

  if (rivals) for (const rival of rivals) yieldColumns(engine, rival);
  engine.renderer.write(slot, rows.get(slot, CLOCK));
}

function findRivals(columns: Claims, index: number): Set<number> | undefined {
  let rivals: Set<number> | undefined;
  for (const column of columns) {
    const owner = column?.owners.get(index);
    if (!owner) continue;
    rivals ??= new Set();
    rivals.add(owner);
  }
  return rivals;
}

/**
 * Shows a rival as it was when `slot` began, which may be in the middle of this
 * step. Returns false if it had reached its end by then, and so has completed.
 */
function catchUp(engine: Engine, rival: number, slot: number, moment: number): boolean {
  const { rows } = engine;
  if (engine.slots.flags[rival] & PAUSED) return true;
  let clock = rows.get(rival, CLOCK);
  if (engine.timeIsPassing && rows.get(slot, RATE) > 0) {
    const pace = rows.get(rival, RATE) / rows.get(slot, RATE);
    // The clocks' difference is the same however time was split into steps, so it comes first.
    clock = clock - rows.get(slot, CLOCK) * pace + moment * pace;
  }
  const hasEnded = clock + SLACK >= totalOf(rows, rival);
  if (engine.timeIsPassing) engine.renderer.write(rival, hasEnded ? Infinity : clock);
  if (hasEnded) endRun(engine, rival, true);
  return !hasEnded;
}

/** Stops a track from writing the columns that it no longer owns. A tween with none left is cancelled. */
function yieldColumns(engine: Engine, slot: number): void {
  const { rows } = engine;
  const { traits, columns } = rows.batchOf[slot];
  const index = rows.indexOf(slot);
  const kept = columns.map((column) => (column?.owners.get(index) === slot ? column : undefined));
  if (kept.every((column) => column === undefined)) endRun(engine, slot, false);
  else {
    rows.move(slot, traits, kept);
    if (engine.timeIsPassing && !(engine.slots.flags[slot] & PAUSED))
      engine.renderer.write(slot, rows.get(slot, CLOCK));
  }
}
