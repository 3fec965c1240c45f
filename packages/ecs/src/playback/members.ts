/** The rows of one animation: its root, and the clips that are playing inside it. */
import { SRGB } from '../clips/kinds.js';
import type { ClipNode, TrackNode } from '../clips/node.js';
import { writeTiming } from '../clips/timing.js';
import { ADDS, BENT, CLOCK, COLORS, FIELD, MIXED, ORIGIN, PARAMS, QUIET, RATE, YOYO } from '../kernel/layout.js';
import type { Claims } from '../rows/batch.js';
import type { Engine } from './engine.js';
import { exitOf, isDue, stillAhead } from './geometry.js';
import { FOREIGN, MEMBER, WAITING } from './slots.js';

/** In a row or in memory, a value that is still to be read from its column. */
export const UNREAD = NaN;

const unclaimed: Claims[] = [];

function noClaims(fields: number): Claims {
  unclaimed[fields] ??= new Array(fields).fill(undefined);
  return unclaimed[fields];
}

function traitsOf({ curve, mixer, valueKind, interval, adds }: TrackNode): number {
  return (
    curve.id | (mixer ? MIXED : 0) | (valueKind === SRGB ? COLORS : 0) | (interval > 0 ? QUIET : 0) | (adds ? ADDS : 0)
  );
}

/**
 * Gives a slot its row, at rest at time 0. `traits` says which way it faces and whether it is parked.
 * With `columns` the row is made in the batch that writes them, and its track must begin at once.
 */
export function addRow(
  engine: Engine,
  slot: number,
  node: ClipNode,
  index: number,
  traits: number,
  columns?: Claims,
): void {
  const { rows } = engine;
  const isTrack = node.kind === 'track';
  const ofTrack = isTrack ? traitsOf(node) : 0;
  const row = rows.add(
    slot,
    index,
    traits | ofTrack | (node.timing.yoyo ? YOYO : 0),
    columns ?? noClaims(isTrack ? node.fields.length : 0),
  );
  const { cells } = rows.heap;
  cells[row + CLOCK] = 0;
  cells[row + RATE] = 1;
  cells[row + ORIGIN] = node.timing.delay;
  writeTiming(cells, row, node.timing);
  if (!isTrack || node.interval > 0 || node.frames) engine.tree.reserve(slot);
  if (!isTrack) return;

  engine.slots.flags[slot] |= WAITING;
  const { params } = node.curve;
  for (let i = 0; i < params.length; i++) cells[row + PARAMS + i * FIELD] = params[i];
  for (let i = 0; i < node.fields.length; i++) {
    const start = row + rows.batchOf[slot].startOf(i);
    cells[start] = node.from[i] ?? UNREAD;
    cells[start + FIELD] = node.to[i] ?? UNREAD;
  }
  const { velocities, offsets, pairCells } = rows.batchOf[slot];
  for (let cell = velocities; cell < pairCells; cell += FIELD) cells[row + cell] = cell < offsets ? 0 : UNREAD;
}

export function isGroup({ slots }: Engine, slot: number): boolean {
  return slots.nodes[slot]?.kind === 'group';
}

/** The animation's row after `slot`, starting from the root, or 0 after the last. */
export function nextRow(engine: Engine, root: number, slot: number): number {
  if (slot === root && !isGroup(engine, root)) return 0;
  return engine.tree.next[slot] === root ? 0 : engine.tree.next[slot];
}

export function linkMember({ tree }: Engine, root: number, slot: number): void {
  const last = tree.previous[root];
  tree.root[slot] = root;
  tree.next[last] = tree.previous[root] = slot;
  tree.previous[slot] = last;
  tree.next[slot] = root;
}

function releaseColumns({ rows, renderer: { overlays } }: Engine, slot: number): void {
  const { columns, traits } = rows.batchOf[slot];
  const index = rows.indexOf(slot);
  if (traits & ADDS) overlays.leave(slot);
  for (let i = 0; i < columns.length; i++) {
    const column = columns[i];
    if (column?.owners.get(index) !== slot) continue;
    column.owners.set(index, 0);
    const overlay = overlays.find(column, index);
    if (overlay) overlays.settle(overlay);
  }
}

/** Makes a track that was retargeted go straight from its start to its end again. */
export function straighten(engine: Engine, slot: number): void {
  if (engine.renderer.evaluator.waypoints.delete(slot)) setTrait(engine, slot, BENT, false);
}

/** Makes a track wait to take its columns again. */
export function dropColumns(engine: Engine, slot: number): void {
  const { traits, columns } = engine.rows.batchOf[slot];
  if (columns.length === 0) return;
  releaseColumns(engine, slot);
  engine.rows.move(slot, traits, noClaims(columns.length));
  engine.slots.flags[slot] |= WAITING;
}

export function removeRow(engine: Engine, slot: number): void {
  const { slots, tree } = engine;
  const flags = slots.flags[slot];
  releaseColumns(engine, slot);
  if (engine.rows.batchOf[slot].traits & BENT) engine.renderer.evaluator.waypoints.delete(slot);
  engine.rows.remove(slot);
  if (engine.reporters.size > 0) engine.reporters.delete(slot);
  if (!(flags & MEMBER)) return;
  tree.next[tree.previous[slot]] = tree.next[slot];
  tree.previous[tree.next[slot]] = tree.previous[slot];
  if (flags & FOREIGN) engine.roster.leave(slot);
  slots.release(slot);
}

/** Removes all members, or all of one kind. */
export function removeMembers(engine: Engine, root: number, kind?: ClipNode['kind']): void {
  for (let slot = nextRow(engine, root, root), next = 0; slot !== 0; slot = next) {
    next = nextRow(engine, root, slot);
    if (kind === undefined || engine.slots.nodes[slot]?.kind === kind) removeRow(engine, slot);
  }
}

/** Sets a field of all the animation's rows. */
export function setOnAll(engine: Engine, root: number, field: number, value: number): void {
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) engine.rows.set(slot, field, value);
}

export function setTrait({ rows }: Engine, slot: number, trait: number, isOn: boolean): void {
  const { traits, columns } = rows.batchOf[slot];
  rows.move(slot, isOn ? traits | trait : traits & ~trait, columns);
}

/** Writes a track as of a clock reading: its exact end if that has come, and on its grid if it has an interval. */
export function writeRow(engine: Engine, slot: number, clock: number): void {
  const { rows, renderer } = engine;
  const node = engine.slots.nodes[slot];
  let shown = clock;
  if (node?.kind === 'track' && node.interval > 0) {
    const origin = rows.get(slot, ORIGIN);
    const steps = Math.floor((stillAhead(clock, clock) - origin) / node.interval);
    if (Number.isFinite(steps)) shown = origin + steps * node.interval;
    engine.tree.nextWrite[slot] = stillAhead(clock, shown + node.interval);
  }
  if (rows.batchOf[slot].hasColumns) renderer.write(slot, isDue(clock, exitOf(engine, slot)) ? Infinity : shown);
}

export function writeAllRows(engine: Engine, root: number): void {
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot))
    writeRow(engine, slot, engine.rows.get(slot, CLOCK));
}
