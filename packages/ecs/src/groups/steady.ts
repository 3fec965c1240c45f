/**
 * Shortcuts for a steady group that is played by itself. Going forward, its members would all leave at the end of each pass,
 * only to be entered again. So they stay, with no timers, and the group moves their origins on.
 */

import type { Track } from '../clips/track.js';
import { LAST_LOOP, ORIGIN } from '../kernel/layout.js';
import { isBackward } from '../rows/clock.js';
import { scheduleInStep } from '../schedule/scheduler.js';
import type { TrackParts } from '../tracks/parts.js';
import { layOut } from './layout.js';
import type { GroupNode } from './nodes.js';
import type { Passes } from './passes.js';
import { CURSOR, PASS, type Tree } from './tree.js';

const mergedGroups = /* @__PURE__ */ new WeakMap<GroupNode, GroupNode>();

/** A steady group with as few tracks as do the same. */
export function withTracksMerged(group: GroupNode): GroupNode {
  return mergedGroups.get(group) ?? mergeTracks(group);
}

function mergeTracks(group: GroupNode): GroupNode {
  const tracks: Track[] = [];
  /** By entity or role: the place of its last track. */
  const places = new Map<Track['entity'], number>();
  for (const { node } of group.forward) {
    const track = node as Track;
    const place = places.get(track.entity) ?? -1;
    const merged = tracks[place]?.merge?.(tracks[place], track);
    if (merged) tracks[place] = merged;
    else places.set(track.entity, tracks.push(track) - 1);
  }
  const isAlike = tracks.length === group.forward.length || group.labels.size > 0;
  const result = isAlike ? group : layOut('play', tracks, true, group.timing);
  mergedGroups.set(group, result);
  return result;
}

/** Whether a root's members may stay for another pass. */
export function loopsSteadily(tree: Tree, root: number): boolean {
  const { rows } = tree;
  return (
    tree.groupOf(root).isSteady && !isBackward(rows, root) && tree.getFloat(root, PASS) < rows.get(root, LAST_LOOP)
  );
}

/** Returns false, with nothing done, if one is missing or has lost a column, and must be entered anew. */
export function carryOver(parts: TrackParts, tree: Tree, passes: Passes, root: number): boolean {
  const { rows } = parts;
  const { length } = tree.groupOf(root).forward;
  let count = 0;
  for (let id = tree.members.nextRow(root, root); id !== 0; id = tree.members.nextRow(root, id)) {
    const { columns, binding } = rows.batchOf(id);
    if (columns !== binding.columns && columns.includes(undefined)) return false;
    count++;
  }
  if (count < length) return false;
  passes.startNextPass(root);
  tree.set(root, CURSOR, length);
  const { cells } = rows.heap;
  const origin = tree.clockAt(root, 0);
  const isLastPass = !loopsSteadily(tree, root);
  for (let id = tree.members.nextRow(root, root); id !== 0; id = tree.members.nextRow(root, id)) {
    cells[rows.addressOf(id) + ORIGIN] = origin;
    if (isLastPass) scheduleInStep(parts, id);
  }
  return true;
}
