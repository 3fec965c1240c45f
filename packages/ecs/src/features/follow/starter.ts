import type { Track } from '../../clips/track.js';
import { startWatched } from '../../core/runs/start.js';
import { checkCast, entityFor } from '../../core/tracks/cast.js';
import { checkPlace, indexFor } from '../../core/tracks/places.js';
import { prepareTrack, startTrack } from '../../core/tracks/start.js';
import type { ClipStarter, PlayableNode } from '../frames/clip-starter.js';
import { Followers } from './followers.js';
import { Leaders } from './leaders.js';
import type { FollowMotion } from './motion.js';

/** A `follow` clip as the engine sees it. */
export interface FollowNode extends PlayableNode {
  readonly type: 'follow';
  readonly track: Track;
  /** Never played. It says where the goal's numbers are, and its `entity` is the leader. */
  readonly goal: Track;
}

export const FOLLOW_STARTER: ClipStarter<FollowNode> = {
  prepare(engine, call, eid, node, playback) {
    const { track, goal } = node;
    prepareTrack(engine, call, eid, track, playback);
    if (goal.entity !== undefined) checkCast(engine.entities, `${call}: the follower's of`, goal.entity, playback.cast);
    checkPlace(engine.host, `${call}: the follower's goal`, entityFor(goal, eid, playback.cast), goal);
    return node;
  },

  start(engine, eid, { track, goal }, playback) {
    const { rows } = engine;
    const leader = entityFor(goal, eid, playback.cast);
    engine.use(Followers);
    return startWatched(engine, playback, () => {
      const id = startTrack(engine, eid, track, true, playback);
      const index = indexFor(engine, leader, goal);
      if (goal.objects) engine.objects.assign(index, id);
      rows.set(id, rows.batchOf(id).starts[0] + (track.motion as FollowMotion).goalIndex, index);
      if (leader !== eid) engine.use(Leaders).add(id, leader);
      return id;
    });
  },
};
