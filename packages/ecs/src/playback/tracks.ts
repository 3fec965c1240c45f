/** How a track gets its columns and its start values. */
import { BY_FUNCTION } from '../../../easing/src/curves/ids.js';
import type { Pace, TrackNode } from '../clips/node.js';
import { pacedTiming } from '../clips/pace.js';
import { writeTiming } from '../clips/timing.js';
import type { Column } from '../columns/column.js';
import { type Field, follow, readField } from '../columns/field.js';
import { isSpring } from '../kernel/kernel.js';
import { ADDS, CLOCK, FIELD } from '../kernel/layout.js';
import type { Claims } from '../rows/batch.js';
import type { Engine } from './engine.js';
import { exitOf, isBackward, isDue, rateOf, rootOf } from './geometry.js';
import { endRun } from './lifecycle.js';
import { nextRow, writeRow } from './members.js';
import { beginAdding } from './offsets.js';
import { HELD, KEPT, MEMBER, OVERLAPS, PAUSED, STOPPED, WAITING } from './slots.js';
import { inheritVelocities } from './velocity.js';

/** Scratch, so that a sequence's next track makes no garbage here. */
const claimsByLength: (Column | undefined)[][] = [];

/** Empty it after use, or it would keep the game's arrays alive. */
function scratchClaims(fields: number): (Column | undefined)[] {
  claimsByLength[fields] ??= new Array(fields);
  return claimsByLength[fields];
}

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
function keepPace({ rows }: Engine, root: number, { timing, fields }: TrackNode, pace: Pace): void {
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
  } else if (engine.rows.batchOf[slot].hasColumns) takeFreeColumns(engine, slot, node);
  else claim(engine, slot, moment, true);
  slots.flags[slot] &= ~WAITING;
  if (isPlain(node) && !(slots.flags[slot] & (MEMBER | KEPT))) slots.nodes[slot] = node.shape;
}

/** Whether the track's row says all that there is to say about it. */
const isPlain = ({ curve, mixer, interval }: TrackNode): boolean =>
  curve.id !== BY_FUNCTION && !mixer && interval === 0;

/**
 * The columns of a plain tween that begins at once, if no other track is on any of them. Most tweens start so,
 * and they need no claim and no move from batch to batch. The list lasts until the next call.
 */
export function findFreeColumns({ rows, renderer }: Engine, node: TrackNode, index: number): Claims | undefined {
  const { delay, loops, duration } = node.timing;
  if (delay > 0 || loops === 0 || isDue(0, duration) || !isPlain(node) || node.adds || node.pace) return undefined;
  const columns = scratchClaims(node.fields.length);
  for (let i = 0; i < columns.length; i++) {
    const column = rows.columns.get(node.fields[i]);
    if (column?.owners.get(index) !== 0 || renderer.overlays.find(column, index)) return undefined;
    columns[i] = column;
  }
  return columns;
}

function takeFreeColumns(engine: Engine, root: number, node: TrackNode): void {
  const { rows } = engine;
  const { cells } = rows.heap;
  const batch = rows.batchOf[root];
  const index = rows.indexOf(root);
  const scratch = scratchClaims(batch.columns.length);
  let showsStart = true;
  for (let i = 0; i < batch.columns.length; i++) {
    const { array, field, owners } = batch.columns[i] as Column;
    const shown = follow(array[index], field.inner);
    const present = Number.isFinite(shown) ? (shown as number) : 0;
    const start = rows.address[root] + batch.startOf(i);
    const change = node.by[i];
    cells[start] = node.from[i] ?? present;
    cells[start + FIELD] = node.to[i] ?? (change === undefined ? present : cells[start] + change);
    showsStart &&= Object.is(shown, cells[start]);
    owners.set(index, root);
    scratch[i] = undefined;
  }
  if (!showsStart) writeRow(engine, root, 0);
}

function claim(engine: Engine, slot: number, moment: number, fromOthers: boolean): void {
  const { rows, slots } = engine;
  const node = slots.nodes[slot] as TrackNode;
  const index = rows.indexOf(slot);
  const columns = scratchClaims(node.fields.length);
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
  if (hasRead && node.pace && !(slots.flags[slot] & MEMBER) && !isBackward(engine, slot))
    keepPace(engine, slot, node, node.pace);
  rows.move(slot, rows.batchOf[slot].traits, columns);
  for (let i = 0; i < columns.length; i++) columns[i] = undefined;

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
