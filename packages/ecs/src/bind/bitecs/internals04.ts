/**
 * `bitecs04.ts` reads bitECS 0.4's internals, since the public API cannot tell when a removal has ended. A later 0.4
 * could change those, and bitween would then go wrong silently. These two checks make that an error.
 */
import type { WorldContext } from 'bitecs';
import type { Bitecs04 } from './bitecs04.js';
import type { Host, World } from './host.js';

/** Unlike `instanceof`, it holds for a container from another realm. */
const sortOf = (container: { [Symbol.toStringTag]: string } | undefined): unknown => container?.[Symbol.toStringTag];

/** Whether a world has all the hidden fields that are used, and of the right sorts. */
export function hasKnownFields(context: Partial<WorldContext>): boolean {
  const { entityIndex, entityMasks, entityComponents, componentMap, queries } = context;
  return (
    [entityIndex?.sparse, entityMasks?.[0]].every(Array.isArray) &&
    Number.isInteger(entityIndex?.entityMask) &&
    typeof entityIndex?.versioning === 'boolean' &&
    sortOf(entityComponents) === 'Map' &&
    sortOf(componentMap) === 'Map' &&
    sortOf(queries) === 'Set'
  );
}

/** Takes an entity of a spare world through its life, and sees whether the host and the public API agree on each step. */
export function behavesAsKnown(api: Bitecs04, hostOf: (world: World) => Host): boolean {
  const world = api.createWorld();
  const tag = {};
  const heard: string[] = [];
  try {
    const host = hostOf(world);
    const eid = api.addEntity(world);
    const hear = (what: string) => (id: number) => heard.push(id === eid ? what : 'another');
    host.observe(hear('removed')).tagger(tag, hear('lost'), hear('gained')).set(eid, true);
    const isTagged = host.exists(eid) && api.getEntityComponents(world, eid)[0] === tag;
    api.removeComponent(world, eid, tag);
    api.addComponent(world, eid, tag);
    api.removeEntity(world, eid);
    return isTagged && heard.join() === 'lost,gained,removed' && !host.exists(eid);
  } catch {
    return false;
  }
}
