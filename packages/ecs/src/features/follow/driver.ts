import { EntityMap } from '../../bind/bitecs/entity-map.js';
import type { ClipNode } from '../../clips/clip.js';
import type { Track } from '../../clips/track.js';
import { SOURCE_REMOVED } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { destroyOldestFirst } from '../../core/runs/losses.js';
import type { Playback } from '../../core/runs/playback.js';
import { createAnimation, startRun } from '../../core/runs/start.js';
import { checkCast, checkPlace, entityFor, indexFor } from '../../core/tracks/places.js';
import { addRootRow } from '../../core/tracks/row.js';
import { RowDriver } from '../../core/tracks/row-driver.js';
import { type ClipDriver, prepareTrack } from '../../core/tracks/track-driver.js';
import { STOPPED, WATCHED } from '../../storage/records/flags.js';
import type { SavedState } from '../../support/saved-state.js';
import { Followers } from './followers.js';
import type { FollowMotion } from './motion.js';

/** A `follow` clip as the engine sees it. */
export interface FollowNode extends ClipNode {
  readonly type: 'follow';
  readonly track: Track;
  /** Never played. It says where the goal's numbers are, and its `entity` is the leader. */
  readonly goal: Track;
}

/** Starts followers, and cancels those whose leader has been removed. A leader is not animated, so it gets no `Tween` for this. */
export class FollowDriver extends RowDriver implements ClipDriver<FollowNode>, Plugin {
  /** By leader, the ids of its followers. */
  private readonly followers: EntityMap<Set<number>>;
  /** By follower, the set that it is in. */
  private readonly sets = new Map<number, Set<number>>();
  /** The sets whose leaders have gone since the last step. */
  private readonly orphaned: Set<number>[] = [];

  constructor(engine: Engine) {
    super(engine);
    engine.use(Followers);
    this.followers = new EntityMap(engine.removals, (ids) => this.orphaned.push(ids));
  }

  prepare(call: string, eid: number, node: FollowNode, playback: Playback): FollowNode {
    const { engine } = this;
    const { track, goal } = node;
    prepareTrack(engine, call, eid, track, playback);
    if (goal.entity !== undefined) checkCast(engine.entities, `${call}: the follower's of`, goal.entity, playback.cast);
    checkPlace(engine.host, `${call}: the follower's goal`, entityFor(goal, eid, playback.cast), goal);
    return node;
  }

  start(eid: number, { track, goal }: FollowNode, playback: Playback): number {
    const { engine } = this;
    const { rows, objects } = engine;
    const leader = entityFor(goal, eid, playback.cast);
    const id = createAnimation(engine, eid, playback, this.flags | WATCHED);
    const index = indexFor(engine, eid, track);
    if (track.objects) objects.assign(index, id);
    const goalIndex = indexFor(engine, leader, goal);
    if (goal.objects) objects.assign(goalIndex, id);
    addRootRow(engine, id, index, track, track, playback);
    rows.set(id, rows.batchOf(id).starts[0] + (track.motion as FollowMotion).goalIndex, goalIndex);
    if (leader !== eid) this.addToLeader(id, leader);
    if (!(playback.flags & STOPPED)) startRun(engine, id);
    return id;
  }

  beforeStep(): void {
    if (this.orphaned.length === 0) return;
    const orphans = this.orphaned.splice(0).flatMap((ids) => [...ids]);
    destroyOldestFirst(this.engine, orphans, SOURCE_REMOVED);
  }

  forget(id: number): void {
    this.sets.get(id)?.delete(id);
    this.sets.delete(id);
  }

  save(saved: SavedState): void {
    saved.contents(this.followers.values, this.sets, this.orphaned);
    for (const all of [this.followers.values.values(), this.orphaned]) for (const ids of all) saved.contents(ids);
  }

  afterRestore(): void {
    this.followers.afterRestore();
  }

  private addToLeader(id: number, leader: number): void {
    const ids = this.followers.values.get(leader) ?? new Set<number>();
    this.followers.set(leader, ids.add(id));
    this.sets.set(id, ids);
  }
}
