import { readTiming } from '../../clips/timing.js';
import { warnOfPlay } from '../../core/runs/mistakes.js';
import { createAnimation, startRun } from '../../core/runs/start.js';
import { addRootRow } from '../../core/tracks/row.js';
import { checkTrack } from '../../core/tracks/start.js';
import { STOPPED } from '../../storage/records/flags.js';
import type { ClipStarter } from '../frames/clip-starter.js';
import { adaptGroup } from './adapted.js';
import { GroupDriver } from './driver.js';
import { layOut } from './layout.js';
import { withTracksMerged } from './merging.js';
import type { CallNode, CustomNode, GroupNode } from './nodes.js';
import { outlineOf } from './outline.js';
import { withDurations } from './speeds.js';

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

export const GROUP_STARTER: ClipStarter<GroupNode | CallNode | CustomNode> = {
  prepare(parts, call, eid, node, playback) {
    const given = node.type === 'group' ? node : wrap(node);
    const group = outlineOf(given).adapts ? adaptGroup(call, parts.world, eid, given, playback.cast) : given;
    const { tracks, mistakes, hasFrames } = outlineOf(group);
    for (let i = 0; i < tracks.length; i++) checkTrack(parts, call, eid, tracks[i], playback.cast);
    warnOfPlay(parts.world, mistakes, hasFrames, playback);
    return group.hasSpeed
      ? withDurations(parts, call, eid, group, playback.cast)
      : withTracksMerged(group, eid, playback.cast);
  },
  start(parts, eid, group, playback) {
    const driver = parts.use(GroupDriver);
    const root = createAnimation(parts, eid, playback, driver.flags);
    addRootRow(parts, root, 0, group, undefined, playback);
    driver.adopt(root, playback.cast);
    if (!(playback.flags & STOPPED)) startRun(parts, root);
    return root;
  },
};
