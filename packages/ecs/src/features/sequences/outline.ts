/** Works out what a whole clip holds, when it is first played. */

import type { Track } from '../../clips/track.js';
import { mistakesIn } from '../../core/runs/mistakes.js';
import type { Child, GroupNode, Outline } from './nodes.js';
import { rolesOf } from './nodes.js';

export const outlineOf = (root: GroupNode): Readonly<Outline> => root.outline ?? survey(root);

/** Shared, as a game may make clips in every frame and most have no labels or roles. */
const EMPTY: ReadonlyMap<never, never> = /* @__PURE__ */ new Map<never, never>();

/** The map with a number for the key, unless it has one. It is made when it is first needed. */
function including<Key>(map: ReadonlyMap<Key, number>, key: Key, value: number): ReadonlyMap<Key, number> {
  if (map.has(key)) return map;
  return (map === EMPTY ? new Map<Key, number>() : (map as Map<Key, number>)).set(key, value);
}

function survey(root: GroupNode): Outline {
  const outline: Outline = {
    tracks: [],
    others: EMPTY,
    referring: EMPTY,
    labels: EMPTY,
    hasFrames: false,
    adapts: false,
    mistakes: 0,
  };
  visit(outline, new Set(), root, 0);
  root.outline = outline;
  return outline;
}

function addRole(outline: Outline, role: Track['entity']): void {
  if (role !== undefined) outline.others = including(outline.others, role, outline.others.size);
}

function visit(outline: Outline, seen: Set<Child>, node: Child, begin: number): void {
  if (seen.size === seen.add(node).size) return;
  outline.mistakes |= mistakesIn({
    timing: node.timing,
    speed: node.type === 'track' ? node.speed : +(node.type === 'group' && node.hasSpeed),
  });
  if (node.type === 'track') {
    outline.tracks.push(node);
    outline.adapts ||= node.adapt !== undefined;
    outline.hasFrames ||= node.frames !== undefined;
    const roles = rolesOf(node);
    if (roles) for (const role of roles) addRole(outline, role);
    else addRole(outline, node.entity);
    if (node.objects || roles) outline.referring = including(outline.referring, node, outline.referring.size);
  } else if (node.type === 'group') {
    if (node.labels.size > 0)
      for (const [name, time] of node.labels)
        if (time < Infinity) outline.labels = including(outline.labels, name, begin + time);
    for (const child of node.forward) visit(outline, seen, child.node, begin + child.begin);
  }
}
