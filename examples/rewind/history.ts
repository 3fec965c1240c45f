/** The last few seconds, tick by tick. */
import { restore, type Snapshot, snapshot } from 'bitween';
import { COLUMNS, world } from './simulation.js';

export const LENGTH = 240;

const moments: { animations: Snapshot; columns: typeof COLUMNS }[] = [];

/** Writes over the moment that is `LENGTH` ticks older. */
export function save(tick: number): void {
  moments[tick % LENGTH] ??= { animations: snapshot(world), columns: COLUMNS.map((column) => column.slice()) };
  const { animations, columns } = moments[tick % LENGTH];
  for (const [i, column] of COLUMNS.entries()) columns[i].set(column);
  snapshot(world, animations);
}

export function load(tick: number): void {
  const { animations, columns } = moments[tick % LENGTH];
  for (const [i, column] of COLUMNS.entries()) column.set(columns[i]);
  restore(world, animations);
}

export function isAsSaved(tick: number): boolean {
  const { columns } = moments[tick % LENGTH];
  return COLUMNS.every((column, i) => column.every((value, eid) => Object.is(value, columns[i][eid])));
}
