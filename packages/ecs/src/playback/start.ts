/** Making an animation. */
import { hasPace } from '../clips/group.js';
import type { ClipNode, TrackNode } from '../clips/node.js';
import { asRoot, outlineOf, type RootNode } from '../clips/outline.js';
import { withDurations } from '../clips/pace.js';
import { checkFieldAt } from '../columns/field.js';
import { checkEntity } from '../host/connect.js';
import type { Host } from '../host/host.js';
import { CLOCK, ORIGIN, PARKED, RATE } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { rewindGroup } from './groups.js';
import { type Hooks, LOOPED, UPDATED } from './hooks.js';
import { addRow } from './members.js';
import { allocateMemory } from './memory.js';
import { startReporting } from './reports.js';
import { postIfDue, schedule } from './schedule.js';
import { type Handle, MOST_ANIMATIONS, QUEUED, REVERSED, STOPPED, UNCOUNTED } from './slots.js';
import { beginTrack, findFreeColumns } from './tracks.js';
import { beginRun, moveToStart } from './travel.js';

/** Below this many rows the JavaScript kernel takes microseconds, and a WebAssembly memory is not worth having. */
export const FEWEST_ROWS_FOR_SIMD = 256;

/** How an animation is to play, checked. */
export interface Manner {
  /** Any of KEPT, STOPPED, REVERSED and UNCOUNTED. */
  readonly flags: number;
  readonly rate: number;
  readonly channel: number;
  readonly hooks: Hooks | undefined;
}

export function tracksOf(node: RootNode): readonly TrackNode[] {
  return node.kind === 'track' ? [node] : outlineOf(node).tracks;
}

export function checkRoom({ slots }: Engine, call: string, count: number): void {
  if (slots.animationCount + count <= MOST_ANIMATIONS) return;
  throw new RangeError(
    `${call}: this world has ${slots.animationCount} live animations, and the limit is ${MOST_ANIMATIONS}. Stop some first.`,
  );
}

/** Refuses a clip that cannot play on the entity, and returns it as it is to be played there. */
function prepare({ host }: Engine, call: string, eid: number, clip: ClipNode): RootNode {
  checkEntity(call, host, eid);
  const node = asRoot(clip, eid);
  if (node.kind === 'track') checkTrack(host, call, eid, node);
  else for (const track of outlineOf(node).tracks) checkTrack(host, call, eid, track);
  return hasPace(node) ? paced(host, call, eid, node) : node;
}

function checkTrack(host: Host, call: string, eid: number, { entity, fields }: TrackNode): void {
  if (entity !== undefined) checkEntity(call, host, entity, "a track's entity");
  const index = host.indexOf(entity ?? eid);
  for (let i = 0; i < fields.length; i++) checkFieldAt(call, fields[i], index);
}

/** Apart from `prepare`, which would otherwise allocate the closure's context on every call. */
function paced(host: Host, call: string, eid: number, node: RootNode): RootNode {
  return withDurations(call, node, ({ entity }) => host.indexOf(entity ?? eid));
}

/** Gives an animation its slot and its row. Returns the slot, and adds to `untagged` the entities that need `Tween`. */
function createRoot(
  engine: Engine,
  eid: number,
  node: RootNode,
  flags: number,
  channel: number,
  untagged: number[],
): number {
  const { slots, rows, tree } = engine;
  const root = slots.acquire(eid, node, flags);
  const index = engine.host.indexOf(eid);
  const mayBegin = node.kind === 'track' && !(flags & (STOPPED | REVERSED | QUEUED));
  const columns = mayBegin ? findFreeColumns(engine, node, index) : undefined;
  addRow(engine, root, node, index, channel | (flags & STOPPED ? PARKED : 0), columns);
  slots.issueHandle(root);
  slots.serial[root] = slots.nextSerial++;
  if (engine.roster.join(root)) untagged.push(eid);
  if (node.kind === 'group') {
    tree.next[root] = tree.previous[root] = root;
    tree.order[root] = node.size - 1;
    tree.turnedAt[root] = NaN;
    for (const other of allocateMemory(engine, root)) untagged.push(other);
    rewindGroup(engine, root);
  }
  if (engine.kernelChoice === 'auto' && !engine.hasTriedSimd && rows.count >= FEWEST_ROWS_FOR_SIMD) {
    engine.hasTriedSimd = true;
    rows.heap.useSimd();
  }
  return root;
}

/** Tagging runs the game's observers, so it waits until all else is in order. */
function tagAll({ roster, host }: Engine, eids: readonly number[]): void {
  for (let i = 0; i < eids.length; i++) if (host.exists(eids[i])) roster.watch.add(eids[i]);
}

/** Checks that the clip can play on the entity, and only then changes anything. */
export function startAnimation(engine: Engine, call: string, eid: number, clip: ClipNode, manner: Manner): Handle {
  const node = prepare(engine, call, eid, clip);
  checkRoom(engine, call, 1);
  const untagged: number[] = [];
  const handle = launch(engine, eid, node, manner, untagged);
  tagAll(engine, untagged);
  return handle;
}

/** Starts the clip on all the entities, each after a delay of its own, or refuses and starts none. */
export function startStaggered(
  engine: Engine,
  call: string,
  eids: readonly number[],
  clip: ClipNode,
  delayOf: (place: number) => number,
  readManner: () => Manner,
): Handle[] {
  const nodes = eids.map((eid) => prepare(engine, call, eid, clip));
  const manners = eids.map(readManner);
  const untagged: number[] = [];
  const handles = nodes.map((node, i) => {
    const timing = { ...node.timing, delay: node.timing.delay + delayOf(i) };
    return launch(engine, eids[i], { ...node, timing }, manners[i], untagged);
  });
  tagAll(engine, untagged);
  return handles;
}

function launch(
  engine: Engine,
  eid: number,
  node: RootNode,
  { flags, rate, channel, hooks }: Manner,
  untagged: number[],
): Handle {
  const root = createRoot(engine, eid, node, flags, channel, untagged);
  const handle = engine.slots.handleOf(root);
  engine.rows.set(root, RATE, rate);
  if (hooks) {
    hooks.handle = handle;
    hooks.incarnation = engine.roster.incarnationOf(eid);
    engine.outbox.setHooks(root, hooks);
    if (hooks.events & UPDATED) engine.updating.push(root);
    if (hooks.events & LOOPED) {
      engine.tree.reserve(root);
      engine.tree.nextLoop[root] = Infinity;
    }
  }
  startReporting(engine, root, node);
  if (!(flags & STOPPED)) {
    if (flags & REVERSED) moveToStart(engine, root);
    beginRun(engine, root);
  }
  return handle;
}

/** One action of a timeline: a lone track or a wait, placed on the timeline's own clock. */
export interface QueuedStart {
  readonly channel: number;
  readonly clock: number;
  readonly begin: number;
  readonly beginsAtOnce: boolean;
  readonly sequel: (completed: boolean, clock: number) => void;
}

/** Returns its slot. The caller has checked it. */
export function startQueued(
  engine: Engine,
  eid: number,
  node: RootNode,
  { channel, clock, begin, beginsAtOnce, sequel }: QueuedStart,
): number {
  const untagged: number[] = [];
  const root = createRoot(engine, eid, node, QUEUED | UNCOUNTED, channel, untagged);
  engine.sequels.set(root, sequel);
  engine.rows.set(root, CLOCK, clock);
  engine.rows.set(root, ORIGIN, begin);
  if (beginsAtOnce && node.kind === 'track') beginTrack(engine, root, clock);
  schedule(engine, root);
  if (engine.timeIsPassing) postIfDue(engine, root);
  tagAll(engine, untagged);
  return root;
}
