/** Makes members of a group's children as play enters them, and removes them as it leaves them. */

import { KEEP, UNDO } from '../../compositor/overlays.js';
import type { Engine } from '../../core/engine/engine.js';
import { HEARS_FRAME } from '../../core/events/callbacks.js';
import { freeMember } from '../../core/runs/end.js';
import { Reports } from '../../core/tracks/reports.js';
import { addFullRow, releaseColumns, reportRow, showFrom, writeRow } from '../../core/tracks/row.js';
import { BACKWARD, FROZEN, ORIGIN, SLACK, WAITING } from '../../kernel/layout.js';
import { MUTED } from '../../storage/records/flags.js';
import { clockOf, copyClock, isBackward } from '../../storage/rows/clock.js';
import { FrameStarts } from '../frames/frame-starts.js';
import { sizeOf } from './layout.js';
import { indexOfTrack, recordFor } from './memory.js';
import type { Placement } from './nodes.js';
import type { Passes } from './passes.js';
import { ResolvedTracks } from './resolved.js';
import { SharedColumns } from './shared-columns.js';
import { BEGIN, END, MEMORY, NUMBER, type Tree, TURNED_AT } from './tree.js';

export class Children {
  readonly resolved: ResolvedTracks;
  readonly shared: SharedColumns;
  private readonly reports: Reports;
  readonly frameStarts: FrameStarts;

  /** `flags` give a member the group's driver. */
  constructor(
    private readonly engine: Engine,
    private readonly tree: Tree,
    private readonly passes: Passes,
    private readonly flags: number,
  ) {
    this.resolved = new ResolvedTracks(engine);
    this.shared = new SharedColumns(engine, tree);
    this.reports = engine.use(Reports);
    this.frameStarts = engine.use(FrameStarts);
  }

  /** Crosses a row's next edge. Returns the member that this has entered, or 0. */
  cross(id: number, moment: number): number {
    const { engine, tree, passes } = this;
    if (tree.typeOf(id) !== 'group') {
      if (tree.rows.traitsOf(id) & WAITING) this.shared.beginMember(id, moment, false);
      else writeRow(engine, id, clockOf(tree.rows, id));
    } else if (passes.isAtEndOfPass(id)) passes.startNextPass(id);
    else {
      const child = passes.takeNextChild(id);
      const isSilent =
        Math.abs(moment - tree.getFloat(id, TURNED_AT)) <= SLACK || engine.records.has(tree.members.rootOf(id), MUTED);
      if (child.node.type === 'call' && isSilent) return 0;
      const member = this.add(id, child, true);
      if (member !== 0 && child.node.type === 'track') this.shared.beginMember(member, moment, true);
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
    const { rows, records, members, entities, objects, failed } = this.engine;
    const root = tree.members.rootOf(group);
    let track = node.type === 'track' ? node : undefined;
    const record = track ? recordFor(tree, root, track.entity) : root;
    if (record === 0) return 0;
    const eid = this.tree.members.entityOf(record);
    let memory = tree.get(group, MEMORY) + memoryOffset;
    let index = track ? indexOfTrack(this.engine, tree, root, track, eid) : 0;
    if (track?.objects && objects.hasLost(index)) failed.push(root);
    if (track?.resolve && begins) {
      const resolved = this.resolved.find(root, memory, eid, track);
      if (!resolved) return 0;
      ({ track, index, memory } = resolved);
    }

    const id = records.acquire(eid, this.flags);
    if (record !== root) entities.join(id);
    tree.add(id, group);
    tree.setFloat(id, NUMBER, tree.getFloat(group, NUMBER) - tree.groupOf(group).size + firstOrder + sizeOf(node));
    members.add(id, root, tree.getFloat(id, NUMBER));
    tree.set(id, MEMORY, memory);
    tree.setFloat(id, BEGIN, begin);
    tree.setFloat(id, END, end);
    tree.setFloat(id, TURNED_AT, tree.getFloat(group, TURNED_AT));

    const traits = (rows.traitsOf(root) & FROZEN) | (tree.meetsChildrenBackward(group) ? BACKWARD : 0);
    addFullRow(rows, id, eid, index, traits, rows.batchOf(root).channel, track ?? node, track);
    copyClock(rows, group, id);
    rows.set(id, ORIGIN, tree.clockAt(group, begin));
    if (node.type === 'group') {
      tree.orderGroup(id);
      this.passes.rewind(id);
    } else if (node.type === 'custom' || (track?.frames && (track.frames.onFrame || records.has(root, HEARS_FRAME))))
      this.reports.add(id);
    if (track?.frames) this.frameStarts.add(id);
    return id;
  }

  /** Shows the `from` of the tracks with which a group begins. */
  showStart(group: number): void {
    if (this.tree.groupOf(group).timing.loops === 0) return;
    for (const child of this.tree.groupOf(group).forward) {
      const { node, begin } = child;
      if (begin > 0) break;
      const member = this.add(group, child, false);
      if (member === 0) continue;
      if (node.type === 'group') this.showStart(member);
      else if (node.type === 'track' && !node.overlay) showFrom(this.engine, member, node, this.shared);
      this.remove(member, KEEP);
    }
  }

  /**
   * Writes a member's exact end and removes it. One that leaves by its beginning, in backward play, takes its offsets
   * back.
   */
  leave(member: number, moment: number): void {
    const { engine, tree } = this;
    const root = tree.members.rootOf(member);
    const isUndone = tree.typeOf(member) === 'track' && isBackward(tree.rows, member);
    engine.writer.write(member, Infinity);
    reportRow(engine, member);
    if (!isUndone) this.shared.rememberOffsets(member);
    this.remove(member, isUndone ? UNDO : KEEP);
    if (isUndone) this.shared.handBack(root, moment);
  }

  /** `fate` is what becomes of its offsets. */
  remove(member: number, fate: number): void {
    const { engine } = this;
    releaseColumns(engine, member, fate);
    engine.rows.remove(member);
    this.reports.forget(member);
    this.frameStarts.forget(member);
    engine.members.remove(member);
    freeMember(engine, member);
  }

  removeCalls(root: number): void {
    for (let id = this.tree.members.nextRow(root, root), next = 0; id !== 0; id = next) {
      next = this.tree.members.nextRow(root, id);
      if (this.tree.typeOf(id) === 'call') this.remove(id, KEEP);
    }
  }
}
