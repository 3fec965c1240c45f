/**
 * Drives sequences and parallels. A group's row has no columns: it is a clock, with a timer for the next child to enter
 * or the next pass. Each playing child is a member, with a record, a row and a timer of its own, and leaves by itself.
 */

import type { Track } from '../clips/track.js';
import { FRAME, hears } from '../events/callbacks.js';
import { isDue } from '../kernel/fold.js';
import { BACKWARD, END_DELAY, FROZEN, LAYERED, ORIGIN, SLACK, WAITING } from '../kernel/layout.js';
import { ABANDON, CUT_SHORT, KEEP, UNDO } from '../layers/layers.js';
import { type Plugin, STOPPED_BY_CALL } from '../plugins/driver.js';
import { ROW } from '../records/records.js';
import { clockOf, copyClock, isBackward } from '../rows/clock.js';
import { cancelFailed, freeRecord } from '../runs/end.js';
import type { Cast } from '../runs/playback.js';
import { scheduleInStep, setAllClocks } from '../schedule/scheduler.js';
import { PriorityQueue } from '../support/priority-queue.js';
import type { SavedState } from '../support/saved-state.js';
import type { Field } from '../targets/field.js';
import { placeOf } from '../targets/shape.js';
import { TrackDriver } from '../tracks/driver.js';
import { Reports } from '../tracks/reports.js';
import { addFullRow, releaseColumns, showFrom, writeRow } from '../tracks/row.js';
import { Calls } from './calls.js';
import { horizonOf, sizeOf } from './layout.js';
import { allocateMemory, freeMemory, objectIndexOf, recordFor, removeStandIn } from './memory.js';
import type { Placement } from './nodes.js';
import { outlineOf } from './outline.js';
import { Passes } from './passes.js';
import { ResolvedTracks } from './resolved.js';
import { beginMember, handBack, rememberOffsets } from './shared-columns.js';
import { carryOver, loopsSteadily } from './steady.js';
import { BEGIN, END, IS_CONTESTED, MEMORY, ORDER, PARENT, ROOT, saveTree, Tree, TURNED_AT } from './tree.js';

export class GroupDriver extends TrackDriver implements Plugin {
  private readonly tree = new Tree(this.engine.rows);
  private readonly passes = new Passes(this.tree, this.engine.rows, this.engine);
  private readonly calls = new Calls(this.engine, this.tree, (id) => this.remove(id, KEEP));
  private readonly resolved = new ResolvedTracks(this.engine);
  private readonly reports = this.engine.use(Reports);
  /** The boundaries that a jump has passed, earliest first. */
  private readonly passed = new PriorityQueue();

  /** For a root that has just got its row. */
  adopt(root: number, cast: Cast | undefined): void {
    const { tree } = this;
    tree.add(root, root, 0);
    tree.set(root, ORDER, tree.groupOf(root).size - 1);
    tree.setFloat(root, TURNED_AT, NaN);
    allocateMemory(this.engine, tree, root, this.flags, cast);
    this.passes.rewind(root);
  }

  override rootOf(id: number): number {
    return this.tree.get(id, ROOT);
  }

  override nextRow(root: number, id: number): number {
    return this.tree.nextRow(root, id);
  }

  override orderOf(id: number): number {
    return this.tree.get(id, ORDER);
  }

  override isMoving(root: number): boolean {
    return super.isMoving(root) && !this.calls.isHeld(root);
  }

  lagOf(root: number): number | undefined {
    return this.calls.lagOf(root);
  }

  override nextEdge(id: number): number {
    return this.tree.typeOf(id) === 'group' ? this.passes.nextEdge(id) : super.nextEdge(id);
  }

  override crossEdge(id: number, moment: number): void {
    const { tree, passes } = this;
    if (this.rootOf(id) === id && passes.isAtEndOfPass(id) && loopsSteadily(tree, id)) {
      if (carryOver(this.engine, tree, passes, id)) return;
      for (let member = tree.nextRow(id, id); member !== 0; member = tree.nextRow(id, id)) this.leave(member, moment);
    }
    const child = this.cross(id, moment);
    if (child !== 0) scheduleInStep(this.engine, child);
  }

  /** Never after its parent's. */
  override exitOf(id: number): number {
    const { tree } = this;
    const parent = tree.get(id, PARENT);
    if (parent === 0) return super.exitOf(id);
    return Math.min(
      tree.clockAt(parent, tree.getFloat(id, isBackward(tree.rows, id) ? BEGIN : END)),
      this.exitOf(parent),
    );
  }

  override exit(id: number, moment: number): void {
    const type = this.tree.typeOf(id);
    if (this.rootOf(id) === id) super.exit(id, moment);
    else if (type === 'call' || type === 'custom') this.calls.hold(this.rootOf(id), moment);
    else if (!loopsSteadily(this.tree, this.rootOf(id))) this.leave(id, moment);
  }

  override beginRun(root: number): void {
    const { engine, tree } = this;
    const { rows } = engine;
    this.removeAll(root, STOPPED_BY_CALL);
    tree.setFloat(root, TURNED_AT, NaN);
    // During a stagger's wait it shows what it starts from, as a lone track does.
    const clock = clockOf(rows, root);
    const wait = isBackward(rows, root) ? rows.get(root, END_DELAY) : 0;
    if (wait > 0) setAllClocks(engine, root, clock + wait);
    this.passes.rewind(root);
    this.settle(root, false);
    if (wait > 0) setAllClocks(engine, root, clock);
    else if (tree.groupOf(root).timing.delay === 0 && !isDue(clock, rows.get(root, ORIGIN)) && !isBackward(rows, root))
      this.showStart(root);
  }

  override horizonOf(root: number): number {
    return horizonOf(this.tree.groupOf(root));
  }

  /** It runs no call, and does not end the run. */
  override settle(root: number, stopsShort: boolean): void {
    this.calls.release(root);
    this.catchUp(root, stopsShort, false);
  }

  playTo(root: number, clock: number, then: (hasArrived: boolean) => void): void {
    this.calls.release(root);
    setAllClocks(this.engine, root, clock);
    this.passes.isPlayingOut = true;
    const moment = this.catchUp(root, false, true);
    this.passes.isPlayingOut = false;
    const hasFailed = this.engine.failed.includes(root);
    cancelFailed(this.engine);
    if (hasFailed || moment === Infinity) then(!hasFailed);
    else this.calls.hold(root, moment, (goesOn) => (goesOn ? this.playTo(root, clock, then) : then(false)));
  }

  /** Crosses what the clock has passed. With `stopsAtCall`, it returns the moment of the first call that it comes to. */
  private catchUp(root: number, stopsShort: boolean, stopsAtCall: boolean): number {
    const { passed, tree } = this;
    const clock = clockOf(tree.rows, root);
    for (let id = root; id !== 0; id = tree.nextRow(root, id)) this.noteIfPassed(id);
    while (passed.size > 0) {
      const moment = passed.firstKey;
      const id = this.engine.scheduler.take(passed);
      if (id === 0) continue;
      const type = tree.typeOf(id);
      const edge = this.nextEdge(id);
      // A write for another reason may have overtaken the interval that it was waiting for.
      if (Math.min(edge, this.exitOf(id)) > moment) this.noteIfPassed(id);
      else if (edge < Infinity) {
        if (stopsShort && type === 'group' && this.passes.isAtEndOfPass(id) && isDue(moment, clock)) continue;
        const child = this.cross(id, moment);
        if (child !== 0) this.noteIfPassed(child);
        this.noteIfPassed(id);
      } else if (stopsAtCall && (type === 'call' || type === 'custom')) {
        passed.size = 0;
        return moment;
      }
      // A jump that lands on a call leaves it for the next step.
      else if (id !== root && !(type === 'call' && isDue(moment, clock))) this.leave(id, moment);
    }
    return Infinity;
  }

  override turned(root: number, isPlaying: boolean): void {
    const { tree } = this;
    this.removeCalls(root);
    for (let id = root; id !== 0; id = tree.nextRow(root, id)) {
      if (tree.typeOf(id) !== 'group') continue;
      tree.setFloat(id, TURNED_AT, isPlaying ? clockOf(tree.rows, id) : NaN);
      this.passes.findCursor(id);
    }
  }

  override report(id: number): void {
    this.reports.report(id);
  }

  /**
   * Of two tracks in one animation, the one that begins later in its time has the column. So going backward, a track that
   * comes in leaves it with one that is going to leave sooner. One that is only getting columns back takes no others.
   */
  override mayTake(id: number, owner: number): boolean {
    const { engine, tree } = this;
    const isBeginning = (tree.rows.traitsOf(id) & WAITING) !== 0;
    if (engine.rootOf(owner) !== this.rootOf(id)) return isBeginning;
    tree.set(this.rootOf(id), IS_CONTESTED, 1);
    rememberOffsets(engine, tree, owner);
    if (!isBackward(tree.rows, id)) return isBeginning;
    const lead = this.exitOf(owner) - this.exitOf(id);
    return lead === 0 ? this.orderOf(id) > this.orderOf(owner) : lead > 0;
  }

  /** A member comes and goes, so its animation's memory keeps what the column held when it first began. */
  override recall(id: number, field: number, value: Float64Array): void {
    const { cells } = this.engine.rows.heap;
    // A track whose value function is yet to be called has no cells for this.
    if ((this.tree.nodeOf(id) as Track).resolve) return;
    const cell = this.tree.get(id, MEMORY) + field;
    if (Number.isNaN(cells[cell])) cells[cell] = value[0];
    value[0] = cells[cell];
  }

  /** A stopped animation remembers where it is, but owes no call. The layers go last, so that no track remembers theirs. */
  override letGo(root: number, ending: number): void {
    const { engine, tree } = this;
    this.calls.release(root);
    this.removeCalls(root);
    for (let id = root; id !== 0; id = tree.nextRow(root, id)) {
      if (tree.rows.traitsOf(id) & LAYERED) continue;
      rememberOffsets(engine, tree, id);
      super.letGo(id, ending);
    }
    for (let id = root; id !== 0; id = tree.nextRow(root, id))
      if (tree.rows.traitsOf(id) & LAYERED) super.letGo(id, ending);
  }

  override dispose(root: number, ending: number): void {
    this.calls.release(root);
    this.removeAll(root, ending);
    freeMemory(this.engine, this.tree, root);
    this.resolved.free(root);
    super.dispose(root, ending);
  }

  override detach(id: number, ending: number): void {
    if (this.engine.records.get(id, ROW) === 0) removeStandIn(this.engine, this.tree, id);
    else this.remove(id, ending === STOPPED_BY_CALL ? CUT_SHORT : ABANDON);
  }

  override fieldsOf(id: number): readonly Field[] {
    const root = this.rootOf(id);
    return outlineOf(this.tree.groupOf(root)).tracks.flatMap((track) => {
      const record = recordFor(this.tree, root, track);
      return record !== 0 && this.entityOf(record) === this.entityOf(id) ? track.shape.fields : [];
    });
  }

  beforeStep(): void {
    this.passes.stepCount++;
  }

  save(saved: SavedState): void {
    saved.fields(this.passes, 'stepCount');
    saveTree(this.tree, saved);
    this.resolved.save(saved);
  }

  reset(): void {
    this.resolved.reset();
  }

  private noteIfPassed(id: number): void {
    const moment = Math.min(this.nextEdge(id), this.exitOf(id));
    if (isDue(clockOf(this.tree.rows, id), moment))
      this.passed.push(moment, 0, this.orderOf(id), id, this.engine.scheduler.cancel(id));
  }

  /** Returns the member that this has entered, or 0. */
  private cross(id: number, moment: number): number {
    const { engine, tree, passes } = this;
    if (tree.typeOf(id) !== 'group') {
      if (tree.rows.traitsOf(id) & WAITING) beginMember(engine, tree, id, moment, false);
      else writeRow(engine, id, clockOf(tree.rows, id));
    } else if (passes.isAtEndOfPass(id)) passes.startNextPass(id);
    else {
      const child = passes.takeNextChild(id);
      if (child.node.type === 'call' && Math.abs(moment - tree.getFloat(id, TURNED_AT)) <= SLACK) return 0;
      const member = this.add(id, child, true);
      if (member !== 0 && child.node.type === 'track') beginMember(engine, tree, member, moment, true);
      return member;
    }
    return 0;
  }

  /**
   * Gives a child a record and a waiting row. Returns 0 for a track that cannot play. Its value function is called only
   * if it `begins`.
   */
  private add(group: number, { node, begin, end, firstOrder, memoryOffset }: Placement, begins: boolean): number {
    const { tree } = this;
    const { rows, records, entities, host, objects, failed } = this.engine;
    const root = this.rootOf(group);
    let track = node.type === 'track' ? node : undefined;
    const record = track ? recordFor(tree, root, track) : root;
    if (record === 0) return 0;
    const eid = this.entityOf(record);
    let memory = tree.get(group, MEMORY) + memoryOffset;
    let index = !track ? 0 : track.objects ? objectIndexOf(tree, root, track) : placeOf(host, track.shape, eid);
    if (track?.objects && objects.isDestroyed(index)) failed.push(root);
    if (track?.resolve && begins) {
      const resolved = this.resolved.find(root, memory, eid, track);
      if (!resolved) return 0;
      ({ track, index, memory } = resolved);
    }

    const id = records.acquire(eid, this.flags);
    if (record !== root) entities.join(id);
    tree.add(id, root, group);
    tree.link(id);
    tree.set(id, ORDER, this.orderOf(group) - tree.groupOf(group).size + firstOrder + sizeOf(node));
    tree.set(id, MEMORY, memory);
    tree.setFloat(id, BEGIN, begin);
    tree.setFloat(id, END, end);
    tree.setFloat(id, TURNED_AT, tree.getFloat(group, TURNED_AT));

    const traits = (rows.traitsOf(root) & FROZEN) | (tree.meetsChildrenBackward(group) ? BACKWARD : 0);
    addFullRow(rows, id, eid, index, traits, rows.batchOf(root).channel, track ?? node, track);
    copyClock(rows, group, id);
    rows.set(id, ORIGIN, tree.clockAt(group, begin));
    if (node.type === 'group') this.passes.rewind(id);
    else if (node.type === 'custom' || (track?.frames && (track.frames.onFrame || records.has(root, hears(FRAME)))))
      this.reports.add(id);
    return id;
  }

  /** Shows the `from` of the tracks with which a group begins. */
  private showStart(group: number): void {
    if (this.tree.groupOf(group).timing.loops === 0) return;
    for (const child of this.tree.groupOf(group).forward) {
      const { node, begin } = child;
      if (begin > 0) break;
      const member = this.add(group, child, false);
      if (member === 0) continue;
      if (node.type === 'group') this.showStart(member);
      else if (node.type === 'track' && !node.layer) showFrom(this.engine, member, node);
      this.remove(member, KEEP);
    }
  }

  /** A member lands exactly on the end that it was heading for. One that leaves by its beginning has added nothing. */
  private leave(member: number, moment: number): void {
    const { engine, tree } = this;
    const root = this.rootOf(member);
    const isUndone = tree.typeOf(member) === 'track' && isBackward(tree.rows, member);
    engine.writer.write(member, Infinity);
    this.report(member);
    if (!isUndone) rememberOffsets(engine, tree, member);
    this.remove(member, isUndone ? UNDO : KEEP);
    if (isUndone) handBack(engine, tree, root, moment);
  }

  /** `fate` is what becomes of its offsets. */
  private remove(member: number, fate: number): void {
    const { engine } = this;
    releaseColumns(engine, member, fate);
    engine.rows.remove(member);
    this.reports.remove(member);
    this.tree.unlink(member);
    engine.entities.leave(member);
    freeRecord(engine, member);
  }

  private removeAll(root: number, ending: number): void {
    for (let id = this.nextRow(root, root); id !== 0; id = this.nextRow(root, root))
      this.remove(id, this.fateOf(id, ending));
  }

  private removeCalls(root: number): void {
    for (let id = this.nextRow(root, root), next = 0; id !== 0; id = next) {
      next = this.nextRow(root, id);
      if (this.tree.typeOf(id) === 'call') this.remove(id, KEEP);
    }
  }
}
