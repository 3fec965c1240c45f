/**
 * How a group plays. Its row has no columns: it is a clock that rings whenever a child
 * is to be entered or a pass is over. Each child gets a row of its own, and leaves by itself.
 */
import { sizeOf } from '../clips/group.js';
import type { GroupNode, Placement } from '../clips/node.js';
import { timeAt } from '../kernel/fold.js';
import {
  BACKWARD,
  CHANNEL_MASK,
  CLOCK,
  DURATION,
  LAST_LOOP,
  ORIGIN,
  PARKED,
  PERIOD,
  RATE,
  SLACK,
  UNBOUNDED,
  YOYO,
} from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { clockAtPosition, clockInPass, isBackward, isDue, meetsChildrenBackward, rootOf } from './geometry.js';
import { addRow, linkMember } from './members.js';
import { isInCast } from './memory.js';
import { startReporting } from './reports.js';
import { FOREIGN, MEMBER } from './slots.js';
import { loopOf } from './status.js';

/** The most passes of one loop whose calls a step runs. */
const MOST_REPLAYS = 1000;
/** Clips that play at once may take columns from each other in any pass, so a step plays this many before it skips. */
const MOST_CONTESTED_REPLAYS = 32;

// A looping group's memory. The first cell is unread until it has finished a pass.
const LAST_LOOPING_STEP = 0;
const PASSES_IN_THAT_STEP = 1;

const nodeOf = ({ slots }: Engine, group: number): GroupNode => slots.nodes[group] as GroupNode;

function childrenInOrder(engine: Engine, group: number): readonly Placement[] {
  return meetsChildrenBackward(engine, group) ? nodeOf(engine, group).backward : nodeOf(engine, group).forward;
}

function entryOf(engine: Engine, group: number, child: Placement): number {
  return clockAtPosition(engine, group, meetsChildrenBackward(engine, group) ? child.end : child.begin);
}

function startOfPass(engine: Engine, group: number, pass: number): number {
  return clockInPass(engine, group, pass, isBackward(engine, group) ? engine.rows.get(group, DURATION) : 0);
}

function hasPass({ rows }: Engine, group: number, pass: number): boolean {
  const isCountable = Math.abs(pass) < Number.MAX_SAFE_INTEGER;
  return (
    isCountable && pass <= rows.get(group, LAST_LOOP) && (pass >= 0 || (rows.batchOf[group].traits & UNBOUNDED) !== 0)
  );
}

export function isAtEndOfPass(engine: Engine, group: number): boolean {
  return engine.tree.cursor[group] === nodeOf(engine, group).forward.length;
}

/** When the group next has a child to enter or a pass to start. */
export function nextGroupEdge(engine: Engine, group: number): number {
  const { tree } = engine;
  if (nodeOf(engine, group).forward.length === 0 || engine.rows.get(group, LAST_LOOP) < 0) return Infinity;
  if (!isAtEndOfPass(engine, group)) return entryOf(engine, group, childrenInOrder(engine, group)[tree.cursor[group]]);
  const next = tree.pass[group] + (isBackward(engine, group) ? -1 : 1);
  return hasPass(engine, group, next) ? startOfPass(engine, group, next) : Infinity;
}

/** Puts a group at the start of the first pass that it meets. */
export function rewindGroup(engine: Engine, group: number): void {
  const { tree, rows } = engine;
  const lastLoop = rows.get(group, LAST_LOOP);
  tree.pass[group] = !isBackward(engine, group) ? 0 : lastLoop < Infinity ? lastLoop : loopOf(rows, group);
  tree.cursor[group] = 0;
  if (lastLoop > 0 && !Number.isNaN(rows.heap.cells[tree.memory[group] + LAST_LOOPING_STEP])) skipPasses(engine, group);
}

export function startNextPass(engine: Engine, group: number): void {
  const { tree, rows } = engine;
  const pass = tree.pass[group] + (isBackward(engine, group) ? -1 : 1);
  tree.pass[group] = pass;
  tree.cursor[group] = 0;
  const turnsAtOnce = rows.batchOf[group].traits & YOYO && rows.get(group, PERIOD) === rows.get(group, DURATION);
  skipPasses(engine, group);
  if (turnsAtOnce && tree.pass[group] === pass) tree.turnedAt[group] = startOfPass(engine, group, pass);
}

/**
 * Of the passes that the clock has wholly gone by, only the last can leave a mark on
 * the columns, once a first pass has read the start values. The others matter only to calls, and to offsets that stay.
 */
function skipPasses(engine: Engine, group: number): void {
  const { tree, rows } = engine;
  const { cells } = rows.heap;
  const memory = tree.memory[group];
  const passesSoFar = cells[memory + LAST_LOOPING_STEP] === engine.stepCount ? cells[memory + PASSES_IN_THAT_STEP] : 1;
  cells[memory + LAST_LOOPING_STEP] = engine.stepCount;
  cells[memory + PASSES_IN_THAT_STEP] = passesSoFar + 1;

  const way = isBackward(engine, group) ? -1 : 1;
  const last = lastPassGoneBy(engine, group);
  const { hasCall, accumulates } = nodeOf(engine, group);
  const eachCounts = accumulates || (engine.timeIsPassing && hasCall);
  const allowed = eachCounts
    ? MOST_REPLAYS
    : nodeOf(engine, rootOf(engine, group)).hasOverlap
      ? MOST_CONTESTED_REPLAYS
      : 0;
  const left = allowed - passesSoFar - +hasPass(engine, group, last + way);
  // A step of exactly the limit ends on the threshold of one more pass, and loses nothing by that.
  if (way * (last - tree.pass[group]) <= left) return;
  const kept = eachCounts ? Math.max(left, 1) : 1;
  const first = last - way * (kept - 1);
  if (way * (first - tree.pass[group]) > 0) tree.pass[group] = first;
}

function lastPassGoneBy({ rows }: Engine, group: number): number {
  const { cells } = rows.heap;
  const { traits } = rows.batchOf[group];
  const row = rows.address[group];
  const time = timeAt(cells, row, traits, cells[row + CLOCK]);
  const period = cells[row + PERIOD];
  const most = Number.MAX_SAFE_INTEGER;
  if (traits & BACKWARD) return Math.max(period > 0 ? Math.ceil(time / period) : 0, traits & UNBOUNDED ? -most : 0);
  return Math.min(
    period > 0 ? Math.floor((time - cells[row + DURATION]) / period) : most,
    cells[row + LAST_LOOP],
    most,
  );
}

/** Finds a group's place among its children when it has just turned round. */
export function findCursor(engine: Engine, group: number): void {
  const children = childrenInOrder(engine, group);
  const clock = engine.rows.get(group, CLOCK);
  let low = 0;
  let high = children.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isDue(entryOf(engine, group, children[middle]), clock)) high = middle;
    else low = middle + 1;
  }
  engine.tree.cursor[group] = low;
}

/** Gives the group's next child a row, and returns its slot. Returns 0 for a child that is to be passed over. */
export function enterChild(engine: Engine, group: number, moment: number): number {
  const { slots, rows, tree } = engine;
  const root = rootOf(engine, group);
  const child = childrenInOrder(engine, group)[tree.cursor[group]++];
  const { node } = child;
  const eid = (node.kind === 'track' ? node.entity : undefined) ?? slots.entity[root];
  const isForeign = eid !== slots.entity[root];
  if (isForeign && !isInCast(engine, root, eid)) return 0;
  if (node.kind === 'call' && Math.abs(moment - tree.turnedAt[group]) <= SLACK) return 0;

  const slot = slots.acquire(eid, node, isForeign ? MEMBER | FOREIGN : MEMBER);
  tree.reserve(slot);
  linkMember(engine, root, slot);
  if (isForeign) engine.roster.join(slot);
  tree.parent[slot] = group;
  tree.begin[slot] = child.begin;
  tree.end[slot] = child.end;
  tree.order[slot] = tree.order[group] - nodeOf(engine, group).size + child.firstOrder + sizeOf(node);
  tree.memory[slot] = tree.memory[group] + child.memoryOffset;
  tree.turnedAt[slot] = tree.turnedAt[group];

  const traits =
    (rows.batchOf[root].traits & (PARKED | CHANNEL_MASK)) | (meetsChildrenBackward(engine, group) ? BACKWARD : 0);
  addRow(engine, slot, node, isForeign ? engine.host.indexOf(eid) : rows.indexOf(root), traits);
  rows.set(slot, CLOCK, rows.get(group, CLOCK));
  rows.set(slot, RATE, rows.get(group, RATE));
  rows.set(slot, ORIGIN, clockAtPosition(engine, group, child.begin));
  if (node.kind === 'group') rewindGroup(engine, slot);
  else startReporting(engine, slot, node);
  return slot;
}
