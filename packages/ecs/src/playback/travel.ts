/** Moving an animation's clock other than by a step: starting, turning round and seeking. */
import { horizonOf } from '../clips/group.js';
import type { ClipNode } from '../clips/node.js';
import { BACKWARD, CLOCK, LAST_LOOP, ORIGIN, RATE, UNBOUNDED } from '../kernel/layout.js';
import { finish, settle } from './boundaries.js';
import type { Engine } from './engine.js';
import { exitOf, isBackward, isDue, isFacingItsDirection } from './geometry.js';
import { findCursor, rewindGroup } from './groups.js';
import { LOOPED, RAN, STARTED, TURNED, UPDATED } from './hooks.js';
import { endRun, letGo, setParked } from './lifecycle.js';
import { isGroup, nextRow, removeMembers, setOnAll, setTrait, straighten, writeAllRows } from './members.js';
import { reportAllRows } from './reports.js';
import { nextEdge, noteStarted, schedule, scheduleAllRows, watchLoops } from './schedule.js';
import { ALIVE, HAS_RUN, HELD, PAUSED, REVERSED, STOPPED, UNSTARTED } from './slots.js';
import { loopOf, timeOf, totalOf } from './status.js';
import { beginTrack, showFrom } from './tracks.js';

const isReversed = ({ slots }: Engine, root: number): boolean => (slots.flags[root] & REVERSED) !== 0;

/** Starts a run of an animation whose row is at its starting time and holds nothing. */
export function beginRun(engine: Engine, root: number): void {
  const { slots, outbox } = engine;
  const node = slots.nodes[root] as ClipNode;
  const clock = engine.rows.get(root, CLOCK);
  slots.serial[root] = slots.nextSerial++;
  slots.flags[root] = (slots.flags[root] & ~STOPPED) | HAS_RUN;
  const events = outbox.hooksOf(root)?.events ?? 0;
  if (events & (STARTED | LOOPED | UPDATED)) slots.flags[root] |= UNSTARTED;
  outbox.post(root, RAN);
  if (node.kind !== 'track') {
    engine.tree.turnedAt[root] = NaN;
    rewindGroup(engine, root);
    settle(engine, root);
  } else if (isDue(clock, nextEdge(engine, root))) beginTrack(engine, root, clock);
  else if (node.from.length > 0 && !node.adds && node.timing.loops > 0) showFrom(engine, root, node);
  watchLoops(engine, root);
  schedule(engine, root);
}

/** Puts the root's row at time 0 or, if it is reversed, at its end. */
export function moveToStart(engine: Engine, root: number): void {
  const { rows } = engine;
  const node = engine.slots.nodes[root] as ClipNode;
  const backward = isReversed(engine, root);
  setTrait(engine, root, BACKWARD, backward);
  setTrait(engine, root, UNBOUNDED, backward && node.timing.loops === Infinity);
  rows.set(root, ORIGIN, backward ? -node.timing.delay : node.timing.delay);
  rows.set(root, LAST_LOOP, node.timing.loops - 1);
  const total = totalOf(rows, root);
  rows.set(root, CLOCK, backward ? -(total < Infinity ? total : node.timing.delay + horizonOf(node)) : 0);
}

export function restart(engine: Engine, root: number): void {
  engine.outbox.seal(root);
  removeMembers(engine, root);
  straighten(engine, root);
  setParked(engine, root, false);
  moveToStart(engine, root);
  beginRun(engine, root);
}

/** Makes the rows face one way. With `mutesCalls`, a call at this very moment is not crossed. */
function face(engine: Engine, root: number, backward: boolean, mutesCalls: boolean): void {
  const { rows, tree } = engine;
  if (isBackward(engine, root) === backward) return;
  settle(engine, root);
  removeMembers(engine, root, 'call');
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) {
    rows.set(slot, CLOCK, -rows.get(slot, CLOCK));
    rows.set(slot, ORIGIN, -rows.get(slot, ORIGIN));
    setTrait(engine, slot, BACKWARD, !isBackward(engine, slot));
    if (!isGroup(engine, slot)) continue;
    tree.turnedAt[slot] = mutesCalls ? rows.get(slot, CLOCK) : NaN;
    findCursor(engine, slot);
  }
}

export function rearm(engine: Engine, root: number): void {
  writeAllRows(engine, root);
  watchLoops(engine, root);
  scheduleAllRows(engine, root);
}

/** Sets the direction. The rows turn when the clock next moves, so that this alone writes nothing. */
export function turn(engine: Engine, root: number, backward: boolean): void {
  if (isReversed(engine, root) === backward) return;
  engine.slots.flags[root] ^= REVERSED;
  engine.outbox.post(root, TURNED);
  engine.turning.add(root);
}

/** At the start of a step, turns the rows of the running animations whose direction has changed. */
export function turnRows(engine: Engine): void {
  const { slots, turning } = engine;
  if (turning.size === 0) return;
  for (const root of turning) {
    if ((slots.flags[root] & (ALIVE | PAUSED | STOPPED)) !== ALIVE || isFacingItsDirection(engine, root)) continue;
    face(engine, root, isReversed(engine, root), true);
    rearm(engine, root);
  }
  turning.clear();
}

/** Moves the clock to `time`, writing every track that it touches or passes. */
function jump(engine: Engine, root: number, time: number): void {
  const reversed = isReversed(engine, root);
  const present = timeOf(engine.rows, root);
  const backward = time === present ? reversed : time < present;
  engine.slots.flags[root] &= ~HELD;
  settle(engine, root);
  face(engine, root, backward, false);
  setOnAll(engine, root, CLOCK, backward ? -time : time);
  engine.stopsShortOfLoops = backward !== reversed;
  settle(engine, root);
  if (backward !== reversed) face(engine, root, reversed, false);
  engine.stopsShortOfLoops = false;
  settle(engine, root);
  rearm(engine, root);
  // An animation's own callback that seeks it would otherwise call itself for ever.
  if (engine.outbox.listener === root) return;
  reportAllRows(engine, root);
  engine.outbox.post(root, UPDATED);
}

export function seekTo(engine: Engine, root: number, ms: number): void {
  const { rows } = engine;
  jump(engine, root, Math.min(Math.max(ms, 0), totalOf(rows, root)));
  if (engine.slots.flags[root] & STOPPED) letGo(engine, root);
  else if (isDue(rows.get(root, CLOCK), exitOf(engine, root))) {
    noteStarted(engine, root);
    finish(engine, root);
  }
}

/** Jumps to the end. An endless loop ends with its current pass, and an endless child where it has played once. */
export function jumpToEnd(engine: Engine, root: number): void {
  const { rows, slots } = engine;
  if (rows.batchOf[root].traits & UNBOUNDED) {
    jump(engine, root, Math.abs(rows.get(root, ORIGIN)));
    setTrait(engine, root, UNBOUNDED, false);
  }
  if (isReversed(engine, root)) seekTo(engine, root, 0);
  else if (totalOf(rows, root) < Infinity) {
    // Beginning a lone track can still change its length, if it has a speed.
    if (timeOf(rows, root) < Math.abs(rows.get(root, ORIGIN)) && !isGroup(engine, root))
      jump(engine, root, totalOf(rows, root));
    seekTo(engine, root, Infinity);
  } else if (rows.get(root, LAST_LOOP) === Infinity) {
    rows.set(root, LAST_LOOP, Math.min(loopOf(rows, root), Number.MAX_SAFE_INTEGER));
    seekTo(engine, root, Infinity);
    if (slots.flags[root] & ALIVE) rows.set(root, LAST_LOOP, Infinity);
  } else {
    const node = slots.nodes[root] as ClipNode;
    seekTo(engine, root, Math.max(timeOf(rows, root), node.timing.delay + horizonOf(node)));
    noteStarted(engine, root);
    endRun(engine, root, true);
  }
}

export function setRate(engine: Engine, root: number, rate: number): void {
  const { rows, tree } = engine;
  const old = rows.get(root, RATE);
  if (engine.slots.flags[root] & HELD && old > 0) {
    // What is left of the step after a call goes at the new rate.
    const clock = rows.get(root, CLOCK);
    tree.heldUntil[root] = clock + ((tree.heldUntil[root] - clock) / old) * rate;
  }
  setOnAll(engine, root, RATE, rate);
}
