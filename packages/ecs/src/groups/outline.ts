/** What a whole clip holds, worked out when it is first played. */
import type { Track } from '../clips/track.js';
import type { Child, GroupNode } from './nodes.js';

export interface Outline {
  /** Each once, however often it is used. */
  readonly tracks: readonly Track[];
  /** The entities that its tracks name, numbered from 0. */
  readonly others: ReadonlyMap<number, number>;
  /** The time at which each label first comes, after the clip's delay. */
  readonly labels: ReadonlyMap<string, number>;
}

const outlines = /* @__PURE__ */ new WeakMap<GroupNode, Outline>();

export function outlineOf(root: GroupNode): Outline {
  const known = outlines.get(root);
  if (known) return known;
  const outline = { tracks: [] as Track[], others: new Map<number, number>(), labels: new Map<string, number>() };
  const seen = new Set<Child>();
  const visit = (node: Child, begin: number): void => {
    if (seen.has(node)) return;
    seen.add(node);
    if (node.type === 'track') {
      outline.tracks.push(node);
      if (node.entity !== undefined && !outline.others.has(node.entity))
        outline.others.set(node.entity, outline.others.size);
    } else if (node.type === 'group') {
      for (const [name, time] of node.labels)
        if (time < Infinity && !outline.labels.has(name)) outline.labels.set(name, begin + time);
      for (const child of node.forward) visit(child.node, begin + child.begin);
    }
  };
  visit(root, 0);
  outlines.set(root, outline);
  return outline;
}
