const wrappers = /* @__PURE__ */ new WeakMap<CallNode | CustomNode, GroupNode>();

/**
 * A lone call or custom clip gets a group of its own. That takes over its
 * loops, so that `inspect` and `onLoop` see them.
 */
function wrap(node: CallNode | CustomNode): GroupNode {
  const wrapper =
    wrappers.get(node) ??
    layOut('play', [{ ...node, timing: readTiming('play', {}, node.timing.duration) }], false, node.timing);
  wrappers.set(node, wrapper);
  return wrapper;
}

/**
 * Drives sequences and parallels. A group's row has no columns: it is a clock, with a timer for the next child to enter
 * or the next pass. Each playing child is a member, with a record, a row and a timer of its own, and leaves by itself.
 */

import type { Field } from '../../bind/targets/field.js';
import { readTiming } from '../../clips/timing.js';
import type { Track } from '../../clips/track.js';
import { ABANDON, CUT_SHORT } from '../../compositor/overlays.js';
import { type RowTest, STOPPED_BY_CALL } from '../../core/engine/driver.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { warnOfPlay } from '../../core/runs/mistakes.js';
import type { Playback } from '../../core/runs/playback.js';
import { scheduleInStep, setAllClocks } from '../../core/runs/scheduler.js';
import { createAnimation, startRun } from '../../core/runs/start.js';
import { checkTrack } from '../../core/tracks/places.js';
import { addRootRow } from '../../core/tracks/row.js';
import { RowDriver } from '../../core/tracks/row-driver.js';
import type { ClipDriver } from '../../core/tracks/track-driver.js';
import { isDue } from '../../kernel/fold.js';
import { END_DELAY, ORIGIN, OVERLAID } from '../../kernel/layout.js';
import { DIVERTED, SHOWS_FROM, STOPPED } from '../../storage/records/flags.js';
import { ROW } from '../../storage/records/records.js';
import { clockOf, isBackward } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';
import { adaptGroup } from './adapted.js';
import { Calls } from './calls.js';
import { Children } from './children.js';
import { showFirstValues } from './first-values.js';
import { GroupJumps } from './jumps.js';
import { layOut } from './layout.js';
import { allocateMemory, clearMemory, dropEntity, freeMemory, recordFor, removeStandIn } from './memory.js';
import { withTracksMerged } from './merging.js';
import { type CallNode, type CustomNode, type GroupNode, rolesOf } from './nodes.js';
import { outlineOf } from './outline.js';
import { Passes } from './passes.js';
import { withDurations } from './speeds.js';
import { BEGIN, END, NUMBER, PARENT, Tree, TURNED_AT } from './tree.js';

export class GroupDriver extends RowDriver implements ClipDriver<GroupNode | CallNode | CustomNode>, Plugin {
  private readonly tree = new Tree(this.engine.rows, this.engine.members);
  private readonly passes = new Passes(this.tree, this.engine.rows, this.engine);
  private readonly children = new Children(this.engine, this.tree, this.passes, this.flags);
  private readonly calls: Calls = new Calls(this.engine, this.tree, this.children);
  private readonly jumps = new GroupJumps(this.engine, this, this.tree, this.passes, this.children, this.calls);

  prepare(call: string, eid: number, node: GroupNode | CallNode | CustomNode, playback: Playback): GroupNode {
    const { engine } = this;
    const { cast } = playback;
    const given = node.type === 'group' ? node : wrap(node);
    const group = outlineOf(given).adapts ? adaptGroup(call, engine.world, eid, given, cast) : given;
    const { tracks, mistakes, hasFrames } = outlineOf(group);
    for (let i = 0; i < tracks.length; i++) checkTrack(engine, call, eid, tracks[i], cast);
    warnOfPlay(engine.world, mistakes, hasFrames, playback);
    return group.hasSpeed ? withDurations(engine, call, eid, group, cast) : withTracksMerged(group, eid, cast);
  }

  start(eid: number, group: GroupNode, playback: Playback): number {
    const { engine, tree } = this;
    const root = createAnimation(engine, eid, playback, this.flags);
    addRootRow(engine, root, 0, group, undefined, playback);
    tree.add(root, 0);
    engine.members.link(root, root, group.size - 1);
    tree.setFloat(root, NUMBER, group.size - 1);
    tree.setFloat(root, TURNED_AT, NaN);
    allocateMemory(engine, tree, root, this.flags, playback.cast);
    this.passes.rewind(root);
    if (!(playback.flags & STOPPED)) startRun(engine, root);
    return root;
  }

  override nextEdge(id: number): number {
    return this.tree.typeOf(id) === 'group' ? this.passes.nextEdge(id) : super.nextEdge(id);
  }

  override crossEdge(id: number, moment: number): void {
    const child = this.children.cross(id, moment);
    if (child !== 0) scheduleInStep(this.engine, child);
  }

  /** Never after its parent's. */
  override exitOf(id: number): number {
    const { tree } = this;
    const parent = tree.get(id, PARENT);
    if (parent === 0) return super.exitOf(id);
    // A jump leaves a call that it lands on for the next step, by when its parent may have gone on or gone.
    if (tree.typeOf(id) === 'call') return tree.rows.get(id, ORIGIN);
    return Math.min(
      tree.clockAt(parent, tree.getFloat(id, isBackward(tree.rows, id) ? BEGIN : END)),
      this.exitOf(parent),
    );
  }

  override exit(id: number, moment: number): void {
    const type = this.tree.typeOf(id);
    if (this.engine.members.rootOf(id) === id) super.exit(id, moment);
    else if (type === 'call' || type === 'custom') this.calls.halt(this.engine.members.rootOf(id), moment);
    else this.children.leave(id, moment);
  }

  override beginRun(root: number): void {
    const { engine, tree } = this;
    const { rows } = engine;
    this.removeAll(root, STOPPED_BY_CALL);
    tree.setFloat(root, TURNED_AT, NaN);
    if (engine.records.has(root, SHOWS_FROM) && !engine.records.has(root, DIVERTED) && !isBackward(rows, root))
      showFirstValues(engine, tree, root);
    // During a stagger's wait it shows what it starts from, as a lone track does.
    const clock = clockOf(rows, root);
    const wait = isBackward(rows, root) ? rows.get(root, END_DELAY) : 0;
    if (wait > 0) setAllClocks(engine, root, clock + wait);
    this.passes.rewind(root);
    this.jumps.catchUp(root, false);
    if (wait > 0) setAllClocks(engine, root, clock);
    else if (tree.groupOf(root).timing.delay === 0 && !isDue(clock, rows.get(root, ORIGIN)) && !isBackward(rows, root))
      this.children.showStart(root);
  }

  /**
   * A stopped animation keeps its place, but drops its calls. Overlays leave last, or a track would take their offsets
   * for part of its own value.
   */
  override letGo(root: number, ending: number, stays?: RowTest): void {
    const { tree } = this;
    this.calls.release(root);
    this.children.removeCalls(root);
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id)) {
      if (tree.rows.traitsOf(id) & OVERLAID) continue;
      this.children.shared.rememberOffsets(id);
      super.letGo(id, ending, stays);
    }
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id))
      if (tree.rows.traitsOf(id) & OVERLAID) super.letGo(id, ending, stays);
  }

  override dispose(root: number, ending: number): void {
    this.calls.release(root);
    this.removeAll(root, ending);
    freeMemory(this.engine, this.tree, root);
    this.children.resolved.free(root);
    super.dispose(root, ending);
  }

  forgetValues(root: number): void {
    this.removeAll(root, STOPPED_BY_CALL);
    clearMemory(this.tree, root);
    this.children.resolved.forget(root);
  }

  detach(id: number, ending: number): void {
    const { engine, tree } = this;
    if (engine.records.get(id, ROW) !== 0) this.children.remove(id, ending === STOPPED_BY_CALL ? CUT_SHORT : ABANDON);
    else {
      dropEntity(engine, tree, engine.members.rootOf(id), engine.members.entityOf(id));
      removeStandIn(engine, tree, id);
    }
  }

  override fieldsOf(id: number): readonly Field[] {
    const { members } = this.engine;
    const root = members.rootOf(id);
    const isOwn = (role: Track['entity']): boolean => {
      const record = recordFor(this.tree, root, role);
      return record !== 0 && members.entityOf(record) === members.entityOf(id);
    };
    return outlineOf(this.tree.groupOf(root)).tracks.flatMap((track) =>
      track.shape.fields.filter((_, field) => isOwn(rolesOf(track)?.[field] ?? track.entity)),
    );
  }

  override catchUp(root: number, stopsShort: boolean): void {
    this.jumps.catchUp(root, stopsShort);
  }

  playTo(root: number, clock: number, then: (hasArrived: boolean) => void): void {
    this.jumps.playTo(root, clock, then);
  }

  afterTurn(root: number, isPlaying: boolean): void {
    this.jumps.afterTurn(root, isPlaying);
  }

  beforeStep(): void {
    this.passes.stepCount++;
  }

  save(saved: SavedState): void {
    saved.fields(this.passes, 'stepCount');
    this.tree.save(saved);
    this.children.resolved.save(saved);
  }

  private removeAll(root: number, ending: number): void {
    const { members } = this.engine;
    for (let id = members.nextRow(root, root); id !== 0; id = members.nextRow(root, root))
      this.children.remove(id, this.fateOf(id, ending));
  }
}
