/** Finds the animations of an entity, or those of them that write any part of a target. */

import { NO_ENTITY } from '../../bind/bitecs/host.js';
import type { Field } from '../../bind/targets/field.js';
import { ANIMATION, ENTITY_OF_REFERENCE } from '../../bind/targets/objects.js';
import { columnsWithin, isOnlyObject, referencesWithin } from '../../bind/targets/within.js';
import { STOPPED } from '../../storage/records/flags.js';
import { ENTITY, SERIAL } from '../../storage/records/records.js';
import type { Engine } from '../engine/engine.js';

/** In place of an entity: all of the world's, and `NO_ENTITY`. It is no whole number, so no id can be taken for it. */
export const ALL_ENTITIES: number = -Infinity;

function inOrderOfRuns({ records, members }: Engine, ids: number[]): number[] {
  const serialOf = (id: number): number => records.getFloat(members.rootOf(id), SERIAL);
  return ids.sort((a, b) => serialOf(a) - serialOf(b));
}

function recordsOf(engine: Engine, eid: number): number[] {
  const { records, entities } = engine;
  if (eid !== ALL_ENTITIES) return entities.recordsOf(eid);
  const all = Array.from({ length: records.end - 1 }, (_, i) => i + 1);
  return inOrderOfRuns(
    engine,
    all.filter((id) => entities.isListed(id)),
  );
}

/**
 * Goes from the object to its animations, which costs the same however many others there are. Undefined if one that
 * was played on another entity is among them, since only the entity's list has the records that stand for that.
 */
function recordsOfObject(engine: Engine, eid: number, target: object): number[] | undefined {
  const { objects, records, entities } = engine;
  const roots = new Set<number>();
  for (const reference of referencesWithin(objects, target, eid)) {
    const root = objects.ints[reference + ANIMATION];
    const own = objects.ints[reference + ENTITY_OF_REFERENCE];
    if (own !== eid && eid !== ALL_ENTITIES) continue;
    if (records.get(root, ENTITY) !== own) return undefined;
    if (entities.isListed(root)) roots.add(root);
  }
  if (eid === ALL_ENTITIES) return inOrderOfRuns(engine, [...roots]);
  return [...roots].sort((a, b) => (objects.ages[a] as number) - (objects.ages[b] as number));
}

/** Looks at each of the entity's records. */
function recordsWriting(engine: Engine, eid: number, target: object, isColumn: (field: Field) => boolean): number[] {
  const { objects, records, members, drivers } = engine;
  const rootsByEntity = new Map<number, ReadonlySet<number>>();
  function rootsOn(own: number): ReadonlySet<number> {
    const references = referencesWithin(objects, target, own);
    const isOwn = (reference: number): boolean => objects.ints[reference + ENTITY_OF_REFERENCE] === own;
    return new Set(references.filter(isOwn).map((reference) => objects.ints[reference + ANIMATION]));
  }
  return recordsOf(engine, eid).filter((id) => {
    if (records.has(id, STOPPED)) return false;
    const own = records.get(id, ENTITY);
    const roots = rootsByEntity.get(own) ?? rootsOn(own);
    rootsByEntity.set(own, roots);
    return roots.has(members.rootOf(id)) || drivers.of(id).fieldsOf(id).some(isColumn);
  });
}

/** The entity's records that write any part of `target`, or with none all of them. The oldest comes first. */
export function selectRecords(engine: Engine, call: string, eid: number, target: object | undefined): number[] {
  if (target === undefined) return engine.host.components() ? recordsOf(engine, eid) : [];
  const isColumn = columnsWithin(call, target);
  if (!engine.host.components()) return [];
  // A column needs an entity.
  const hasNoColumn = eid === NO_ENTITY || isOnlyObject(target);
  return (hasNoColumn && recordsOfObject(engine, eid, target)) || recordsWriting(engine, eid, target, isColumn);
}
