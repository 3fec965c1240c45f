/** Finds a model's nodes, and the same nodes in a copy of it. */

import { refusal } from '../../ecs/src/support/input.js';
import type { ModelNode } from './source.js';

export function checkNode(where: string, node: ModelNode): ModelNode {
  if (Array.isArray(node?.children)) return node;
  throw refusal(where, 'a three.js object, such as gltf.scene', node, false);
}

/** A node and all below it, parents first. */
export function nodesUnder(root: ModelNode): ModelNode[] {
  const nodes: ModelNode[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop() as ModelNode;
    nodes.push(node);
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]);
  }
  return nodes;
}

/** By name and by uuid, as three.js's mixer finds them: the root, then a bone of its skeleton, then the first below it. */
export function indexNodes(root: ModelNode): Map<string, ModelNode> {
  const byName = new Map([['', root]]);
  for (const node of [
    root,
    ...((root as { skeleton?: { bones: ModelNode[] } }).skeleton?.bones ?? []),
    ...nodesUnder(root),
  ])
    for (const name of [node.name, node.uuid]) if (!byName.has(name)) byName.set(name, node);
  return byName;
}

/** The way to a node in any copy. One with no name of its own has a new uuid in each, and so goes by its place. */
export interface Route {
  /** Of the nearest node at or above it that its name leads to, or '' for the root. */
  readonly name: string;
  /** From there down, its place among each node's children. */
  readonly places: readonly number[];
  readonly type: string;
}

export function findRoutes(root: ModelNode, byName: ReadonlyMap<string, ModelNode>): Map<ModelNode, Route> {
  const routes = new Map<ModelNode, Route>([[root, { name: '', places: [], type: root.type }]]);
  for (const parent of nodesUnder(root)) {
    const { name, places } = routes.get(parent) as Route;
    for (const [place, node] of parent.children.entries())
      routes.set(node, { name, places: [...places, place], type: node.type });
    for (const node of parent.children)
      if (byName.get(node.name) === node) routes.set(node, { name: node.name, places: [], type: node.type });
  }
  // A skeleton's bones need not lie under its mesh.
  for (const node of byName.values())
    if (!routes.has(node)) routes.set(node, { name: node.name, places: [], type: node.type });
  return routes;
}

export function followRoute(
  { name, places, type }: Route,
  byName: ReadonlyMap<string, ModelNode>,
): ModelNode | undefined {
  const node = places.reduce((parent: ModelNode | undefined, place) => parent?.children[place], byName.get(name));
  return places.length === 0 || node?.type === type ? node : undefined;
}

/** For errors and the inspector. */
export const nameOfRoute = ({ name, places }: Route): string =>
  (name || 'root') + places.map((place) => `.children[${place}]`).join('');
