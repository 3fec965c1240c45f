import type { Field } from '../../bind/targets/field.js';
import { WAITING } from '../../kernel/layout.js';
import { ENTITY } from '../../storage/records/records.js';
import type { Engine } from '../engine/engine.js';

/** A driver that knows better than a row does what its animations write. */
export interface ListsFields {
  fieldsOf(id: number): readonly Field[];
}

/** What a record's animation writes, or is yet to write, on the entity in whose list the record is. */
export function fieldsOf({ drivers, members, records, rows }: Engine, id: number): readonly Field[] {
  const listed = (drivers.of(id) as Partial<ListsFields>).fieldsOf?.(id);
  if (listed) return listed;
  const root = members.rootOf(id);
  if (members.entityOf(root) !== records.get(id, ENTITY)) return [];
  const { traits, binding, columns } = rows.batchOf(root);
  return traits & WAITING ? (binding.shape?.fields ?? []) : columns.flatMap((column) => column?.field ?? []);
}
