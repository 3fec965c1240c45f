/** What a whole clip holds, worked out when it is first played. */
import { layOut } from './group.js';
import type { ClipNode, GroupNode, TrackNode } from './node.js';
import { readTiming } from './timing.js';

export interface Outline {
  /** Each once, however often it is used. */
  readonly tracks: readonly TrackNode[];
  /** The entities that its tracks name, numbered from 0. */
  readonly cast: ReadonlyMap<number, number>;
  /** The time at which each label first comes, after the clip's delay. */
  readonly labels: ReadonlyMap<string, number>;
}

/** What an animation can have at its top. */
export type RootNode = TrackNode | GroupNode;

/** By the group's children, which a copy with another delay shares. */
const outlines = /* @__PURE__ */ new WeakMap<GroupNode['forward'], Outline>();
const wrappers = /* @__PURE__ */ new WeakMap<ClipNode, GroupNode>();

export function outlineOf(root: GroupNode): Outline {
  const known = outlines.get(root.forward);
  if (known) return known;
  const outline = { tracks: [] as TrackNode[], cast: new Map<number, number>(), labels: new Map<string, number>() };
  const seen = new Set<ClipNode>();
  const visit = (node: ClipNode, begin: number): void => {
    if (seen.has(node)) return;
    seen.add(node);
    if (node.kind === 'track') {
      outline.tracks.push(node);
      if (node.entity !== undefined && !outline.cast.has(node.entity)) outline.cast.set(node.entity, outline.cast.size);
    } else if (node.kind === 'group') {
      for (const [name, time] of node.labels)
        if (time < Infinity && !outline.labels.has(name)) outline.labels.set(name, begin + time);
      for (const child of node.forward) visit(child.node, begin + child.begin);
    }
  };
  visit(root, 0);
  outlines.set(root.forward, outline);
  return outline;
}

/** Calls, custom clips and tracks for other entities play only inside a group, so a lone one gets a group of its own. */
export function asRoot(node: ClipNode, eid: number): RootNode {
  if (node.kind === 'group' || (node.kind === 'track' && (node.entity ?? eid) === eid)) return node;
  const wrapper = wrappers.get(node) ?? wrap(node);
  wrappers.set(node, wrapper);
  return wrapper;
}

function wrap(node: ClipNode): GroupNode {
  if (node.kind === 'track') return { ...layOut('play', [node], false, {}), isLoneTrack: true };
  // The group takes over the loops, so that `inspect` and `onLoop` see them.
  return layOut('play', [{ ...node, timing: readTiming('play', {}, node.timing.duration) }], false, node.timing);
}
