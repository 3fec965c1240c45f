import { readTiming } from '../clips/timing.js';
import type { Player } from '../engine/clip-starter.js';
import { STOPPED } from '../records/flags.js';
import { warnOfPlay } from '../runs/mistakes.js';
import { addRootRow, createAnimation, startRun } from '../runs/start.js';
import { checkTrack } from '../tracks/start.js';
import { GroupDriver } from './driver.js';
import { layOut } from './layout.js';
import type { CallNode, CustomNode, GroupNode } from './nodes.js';
import { outlineOf } from './outline.js';
import { withDurations } from './speeds.js';
import { withTracksMerged } from './steady.js';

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

export const GROUP_PLAYER: Player<GroupNode | CallNode | CustomNode> = {
  prepare(engine, call, eid, node, playback) {
    const group = node.type === 'group' ? node : wrap(node);
    const { tracks, hasIdleYoyo, hasFrames } = outlineOf(group);
    for (let i = 0; i < tracks.length; i++) checkTrack(engine, call, eid, tracks[i], playback.cast);
    warnOfPlay(engine.world, hasIdleYoyo, hasFrames, playback);
    if (group.isSteady) return withTracksMerged(group);
    return group.hasSpeed ? withDurations(engine, call, eid, group, playback.cast) : group;
  },
  start(engine, eid, group, playback) {
    const driver = engine.use(GroupDriver);
    const root = createAnimation(engine, eid, playback, driver.flags);
    addRootRow(engine, root, 0, group, undefined, playback);
    driver.adopt(root, playback.cast);
    if (!(playback.flags & STOPPED)) startRun(engine, root);
    return root;
  },
};
