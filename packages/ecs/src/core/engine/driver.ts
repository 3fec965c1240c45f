import { DRIVER_MASK, DRIVER_SHIFT } from '../../storage/records/flags.js';
import type { Records } from '../../storage/records/records.js';
import { FLAGS } from '../../storage/records/records.js';

// How a run ends.
export const COMPLETED = 0;
export const STOPPED_BY_CALL = 1;
export const OVERTAKEN = 2;
export const ENTITY_REMOVED = 3;
/** All entities have gone at once. */
export const WORLD_LOST = 4;
/** No run: an animation that was stopped already has been sought. */
export const SOUGHT = -1;

export type RowTest = (id: number) => boolean;

/**
 * Decides what happens as the clock of a row moves. Moments here are readings of that clock. `TrackDriver` is the usual
 * one, and groups, timelines and cross-fades each bring their own. `ending` is one of the constants above.
 */
export interface Driver {
  /** Starts a run, with the root's row at its starting time. */
  beginRun(root: number): void;

  /** The next moment at which the row has something to do on its way, such as to take its columns. */
  nextEdge(id: number): number;
  crossEdge(id: number, moment: number): void;
  /** The moment at which it has nothing left in the direction that it is going. */
  exitOf(id: number): number;
  exit(id: number, moment: number): void;

  /** Makes a kept animation that has stopped hold no column, but for those of the rows that `stays` picks. */
  letGo(root: number, ending: number, stays?: RowTest): void;
  /** Removes all of an animation's rows. */
  dispose(root: number, ending: number): void;
  /** For a member or a stand-in: its entity has gone or, if `ending` is `STOPPED_BY_CALL`, is to be left alone. */
  detach?(id: number, ending: number): void;
}

/** A world's drivers. A record's flags say which is its own. */
export class Drivers {
  private readonly all: Driver[] = [];

  constructor(private readonly records: Records) {}

  of(id: number): Driver {
    return this.all[(this.records.get(id, FLAGS) >> DRIVER_SHIFT) & DRIVER_MASK];
  }

  /** Returns the flags that give a record this driver. */
  add(driver: Driver): number {
    return (this.all.push(driver) - 1) << DRIVER_SHIFT;
  }
}
