/** What a whole clip holds, worked out when it is first played. */

import type { Track } from '../clips/track.js';
import { hasIdleYoyo } from '../runs/mistakes.js';
import type { Child, GroupNode } from './nodes.js';

export interface Outline {
  /** Each once, however often it is used. */
  readonly tracks: Track[];
  /** The entities and roles that its tracks name, and its tracks of objects, each numbered from 0. */
  readonly others: Map<number | string, number>;
  readonly ofObjects: Map<Track, number>;
  /** The time at which each label first comes, after the clip's delay. */
  readonly labels: Map<string, number>;
  hasFrames: boolean;
  adapts: boolean;
  hasIdleYoyo: boolean;
}

const outlines = /* @__PURE__ */ new WeakMap<GroupNode, Outline>();

export const outlineOf = (root: GroupNode): Readonly<Outline> => outlines.get(root) ?? survey(root);

function survey(root: GroupNode): Outline {
  const outline: Outline = {
    tracks: [],
    others: new Map(),
    ofObjects: new Map(),
    labels: new Map(),
    hasFrames: false,
    adapts: false,
    hasIdleYoyo: false,
  };
  const { tracks, others, ofObjects, labels } = outline;
  const seen = new Set<Child>();
  const visit = (node: Child, begin: number): void => {
    if (seen.has(node)) return;
    seen.add(node);
    outline.hasIdleYoyo ||= hasIdleYoyo(node.timing);
    if (node.type === 'track') {
      tracks.push(node);
      outline.adapts ||= node.adapt !== undefined;
      outline.hasFrames ||= node.frames !== undefined;
      if (node.entity !== undefined && !others.has(node.entity)) others.set(node.entity, others.size);
      if (node.objects) ofObjects.set(node, ofObjects.size);
    } else if (node.type === 'group') {
      for (const [name, time] of node.labels) if (time < Infinity && !labels.has(name)) labels.set(name, begin + time);
      for (const child of node.forward) visit(child.node, begin + child.begin);
    }
  };
  visit(root, 0);
  outlines.set(root, outline);
  return outline;
}
