/** How a track gets its columns and its start values. */
import { BY_FUNCTION } from '../../../easing/src/curves/ids.js';
import type { TrackNode } from '../clips/node.js';
import { pacedTiming } from '../clips/pace.js';
import { writeTiming } from '../clips/timing.js';
import type { Column } from '../columns/column.js';
import { type Field, readField } from '../columns/field.js';
import { isSpring } from '../kernel/kernel.js';
import { ADDS, CLOCK, FIELD } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { exitOf, isBackward, isDue, rateOf, rootOf } from './geometry.js';
import { endRun } from './lifecycle.js';
import { nextRow, writeRow } from './members.js';
import { beginAdding } from './offsets.js';
import { HELD, KEPT, MEMBER, OVERLAPS, PAUSED, STOPPED, WAITING } from './slots.js';
import { inheritVelocities } from './velocity.js';

/** Scratch, so that a sequence's next track makes no garbage here. */
const claimsByLength: (Column | undefined)[][] = [];

/** The column's value, without what is being added on top of it. */
function readColumn({ rows, renderer: { overlays } }: Engine, field: Field, index: number): number {
  const overlay = overlays.all.length > 0 ? overlays.find(rows.columns.find(field), index) : undefined;
  if (!overlay) return readField(field, index);
  overlays.notice(overlay);
  return overlay.base;
}

/** The column's value when the track first began. A member comes and goes, so its animation's memory keeps it. */
function firstValue(engine: Engine, slot: number, node: TrackNode, field: number): number {
  const { slots, rows, tree } = engine;
  if (!(slots.flags[slot] & MEMBER)) return readColumn(engine, node.fields[field], rows.indexOf(slot));
  const { cells } = rows.heap;
  const cell = tree.memory[slot] + field;
  if (Number.isNaN(cells[cell])) cells[cell] = readColumn(engine, node.fields[field], rows.indexOf(slot));
  return cells[cell];
}

/** Returns true if there was anything left to fill in. */
function fillEnds(engine: Engine, slot: number, node: TrackNode, field: number): boolean {
  const { cells } = engine.rows.heap;
  const start = engine.rows.address[slot] + engine.rows.batchOf[slot].startOf(field);
  const lacksStart = Number.isNaN(cells[start]);
  if (lacksStart) cells[start] = firstValue(engine, slot, node, field);
  if (!Number.isNaN(cells[start + FIELD])) return lacksStart;
  const change = node.by[field];
  cells[start + FIELD] = change === undefined ? firstValue(engine, slot, node, field) : cells[start] + change;
  return true;
}

/** A lone track has no layout to keep to, so its speed can hold for the distance that it finds after its delay. */
function keepPace({ rows }: Engine, root: number, { pace, timing, fields }: TrackNode): void {
  if (!pace) return;
  const ends = (offset: number): number[] =>
    fields.map((_, i) => rows.get(root, rows.batchOf[root].startOf(i) + offset));
  writeTiming(rows.heap.cells, rows.address[root], pacedTiming(timing, pace, ends(0), ends(FIELD)));
}

/** Shows a delayed tween's `from` at once. It takes no column until it begins. */
export function showFrom(engine: Engine, slot: number, node: TrackNode): void {
  const columns = node.fields.map((field, i) =>
    node.from[i] === undefined ? undefined : engine.rows.columns.get(field),
  );
  for (let i = 0; i < columns.length; i++) if (columns[i]) fillEnds(engine, slot, node, i);
  engine.renderer.writeStart(slot, columns);
  for (const column of columns) if (column) engine.rows.columns.forgetIfUnused(column);
}

/** Begins a track at the clock reading `moment`: takes its columns, reads its start values and writes. */
export function beginTrack(engine: Engine, slot: number, moment: number): void {
  const { slots } = engine;
  const node = slots.nodes[slot] as TrackNode;
  if (node.adds) {
    beginAdding(engine, slot, node);
    writeRow(engine, slot, engine.rows.get(slot, CLOCK));
  } else claim(engine, slot, moment, true);
  slots.flags[slot] &= ~WAITING;
  const isPlain = node.curve.id !== BY_FUNCTION && !node.mixer && node.interval === 0;
  if (isPlain && !(slots.flags[slot] & (MEMBER | KEPT))) slots.nodes[slot] = node.shape;
}

function claim(engine: Engine, slot: number, moment: number, fromOthers: boolean): void {
  const { rows, slots } = engine;
  const node = slots.nodes[slot] as TrackNode;
  const index = rows.indexOf(slot);
  claimsByLength[node.fields.length] ??= new Array(node.fields.length);
  const columns = claimsByLength[node.fields.length];
  let rivals: Set<number> | undefined;
  for (let i = 0; i < columns.length; i++) {
    const column = rows.columns.get(node.fields[i]);
    const owner = column?.owners.get(index) ?? 0;
    const isFree = owner === 0 || owner === slot;
    columns[i] = isFree || mayTake(engine, slot, owner, fromOthers) ? column : undefined;
    // Even a rival that keeps the column must show this moment, for the start value to be read.
    if (!isFree) rivals = (rivals ?? new Set()).add(owner);
  }

  if (rivals) for (const rival of rivals) if (!catchUp(engine, rival, slot, moment)) rivals.delete(rival);
  let hasRead = false;
  for (let i = 0; i < columns.length; i++) {
    const overlay = engine.renderer.overlays.find(columns[i], index);
    if (overlay) engine.renderer.overlays.settle(overlay);
    if (fillEnds(engine, slot, node, i)) hasRead = true;
    columns[i]?.owners.set(index, slot);
  }
  if (hasRead && !(slots.flags[slot] & MEMBER) && !isBackward(engine, slot)) keepPace(engine, slot, node);
  rows.move(slot, rows.batchOf[slot].traits, columns);
  columns.fill(undefined);

  if (rivals) for (const rival of rivals) yieldColumns(engine, rival, slot);
  writeRow(engine, slot, rows.get(slot, CLOCK));
}

/**
 * Of two tracks in one animation, the one that begins later in its time has the column.
 * So going backward, a track that comes in leaves it with one that is going to leave sooner.
 */
function mayTake(engine: Engine, slot: number, owner: number, fromOthers: boolean): boolean {
  const root = rootOf(engine, slot);
  if (rootOf(engine, owner) !== root) return fromOthers;
  engine.slots.flags[root] |= OVERLAPS;
  if (!isBackward(engine, slot)) return fromOthers;
  const lead = exitOf(engine, owner) - exitOf(engine, slot);
  return lead === 0 ? engine.tree.order[slot] > engine.tree.order[owner] : lead > 0;
}

/** When a track has left by its beginning, those that it took columns from in its own animation get them back. */
export function handBack(engine: Engine, root: number, moment: number): void {
  if (!(engine.slots.flags[root] & OVERLAPS)) return;
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) {
    const hasLost = engine.rows.batchOf[slot].columns.includes(undefined) && !(engine.slots.flags[slot] & WAITING);
    if (hasLost && !(engine.rows.batchOf[slot].traits & ADDS)) claim(engine, slot, moment, false);
  }
}

/** Whether what a rival shows is of another moment than the one at which `slot` begins. */
function isAhead(engine: Engine, rival: number, slot: number): boolean {
  const root = rootOf(engine, rival);
  return (
    root === rootOf(engine, slot) || (engine.timeIsPassing && !(engine.slots.flags[root] & (PAUSED | STOPPED | HELD)))
  );
}

/**
 * Shows a rival as it was when `slot` began, which may be in the middle of this
 * step. Returns false if it is a tween that had reached its end by then, and so has completed.
 */
function catchUp(engine: Engine, rival: number, slot: number, moment: number): boolean {
  const { rows, slots } = engine;
  let clock = rows.get(rival, CLOCK);
  if (isAhead(engine, rival, slot)) {
    if (rootOf(engine, rival) === rootOf(engine, slot)) clock = moment;
    else if (rateOf(engine, slot) > 0) {
      const pace = rateOf(engine, rival) / rateOf(engine, slot);
      // The clocks' difference is the same however time was split into steps, so it comes first.
      clock = clock - rows.get(slot, CLOCK) * pace + moment * pace;
    }
    writeRow(engine, rival, clock);
  }
  if (slots.flags[rival] & (MEMBER | PAUSED) || !isDue(clock, exitOf(engine, rival))) {
    if (isSpring(rows.batchOf[slot].traits)) inheritVelocities(engine, slot, rival, clock);
    return true;
  }
  endRun(engine, rival, true);
  return false;
}

/** Stops a track from writing the columns that it has lost to `slot`. A tween with none left is cancelled. */
function yieldColumns(engine: Engine, rival: number, slot: number): void {
  const { rows } = engine;
  const { traits, columns } = rows.batchOf[rival];
  const index = rows.indexOf(rival);
  const kept = columns.map((column) => (column?.owners.get(index) === rival ? column : undefined));
  const root = rootOf(engine, rival);
  const node = engine.slots.nodes[root];
  const isTween = node?.kind !== 'group' || node.isLoneTrack;
  if (isTween && kept.every((column) => column === undefined)) endRun(engine, root, false);
  else {
    rows.move(rival, traits, kept);
    if (isAhead(engine, rival, slot)) writeRow(engine, rival, rows.get(rival, CLOCK));
  }
}
