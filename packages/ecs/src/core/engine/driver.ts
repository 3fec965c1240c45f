import type { Field } from '../../bind/targets/field.js';
import { DRIVER_MASK, DRIVER_SHIFT } from '../../storage/records/flags.js';
import { FLAGS, RECORD_INTS, type Records } from '../../storage/records/records.js';

// How a run ends. Code that compares these by size relies on their order: from `ENTITY_REMOVED` up, there is nothing left to write to.
export const COMPLETED = 0;
export const STOPPED_BY_CALL = 1;
/** An entity that it reads has been removed, and its own is still there. */
export const SOURCE_REMOVED = 2;
/** Another animation has taken its columns or its slot. */
export const OVERTAKEN = 3;
export const ENTITY_REMOVED = 4;
/** All entities have gone at once. */
export const WORLD_LOST = 5;
/** Not the end of a run: an animation that was stopped already has been sought. */
export const SOUGHT = -1;

export type RowTest = (id: number) => boolean;

/**
 * What one sort of animation does: tracks, groups, blends and so on each have a driver. `root` is an animation's own
 * record, and `id` that of any of its rows. A `moment` is a reading of the row's clock, and `ending` a constant above.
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
  /** What a record's animation writes, or is yet to write, on the entity in whose list the record is. */
  fieldsOf(id: number): readonly Field[];
  /** Makes an animation that has let go of its columns read its start values anew in its next run. */
  forgetValues?(root: number): void;

  /** After its clock has been set: crosses what that has passed, and runs no call. With `stopsShort`, it does not cross a loop boundary that it lands on. */
  catchUp(root: number, stopsShort: boolean): void;
  /**
   * Takes the clock on to `clock` as a step would, and so runs the calls, each in its turn among the events. `then` hears
   * whether it got there, or a call stopped, sought or turned it.
   */
  playTo?(root: number, clock: number, then: (hasArrived: boolean) => void): void;
  /** Its rows have turned round. With `isPlaying`, time is about to pass, and must not cross this very moment again. */
  afterTurn?(root: number, isPlaying: boolean): void;
}

/** A world's drivers. A record's flags say which is its own. */
export class Drivers {
  private readonly all: Driver[] = [];

  constructor(private readonly records: Records) {}

  of(id: number): Driver {
    return this.all[(this.records.ints[id * RECORD_INTS + FLAGS] >> DRIVER_SHIFT) & DRIVER_MASK];
  }

  /** Returns the flags that give a record this driver. */
  add(driver: Driver): number {
    return (this.all.push(driver) - 1) << DRIVER_SHIFT;
  }
}
