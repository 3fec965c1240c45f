/** The ways in which a feature plugs into the core, which knows of none of them. */

import type { SavedState } from '../support/saved-state.js';
import type { ColumnList } from '../targets/binding.js';
import type { Field } from '../targets/field.js';

// How a run ends.
export const COMPLETED = 0;
export const STOPPED_BY_CALL = 1;
export const OVERTAKEN = 2;
export const ENTITY_REMOVED = 3;
/** All entities have gone at once. */
export const WORLD_LOST = 4;
/** No run: an animation that was stopped already has been sought. */
export const SOUGHT = -1;

/**
 * Decides what happens as a record's clock moves. An animation is a root record, and may have parts: further records
 * whose rows run on copies of its clock. Moments here are readings of that clock. `TrackDriver` is the usual one.
 */
export interface Driver {
  rootOf(id: number): number;
  /** The animation's row after `id`, starting from the root, or 0 after the last. */
  nextRow(root: number, id: number): number;
  /** Settles ties between the rows of one animation, lowest first. */
  orderOf(id: number): number;
  /** The entity whose columns the row writes. */
  entityOf(id: number): number;
  /** Whether the animation's clock has run to the end of the step. */
  isMoving(root: number): boolean;
  /** For one that is held at a call: how many ms of its channel's clock it is behind. Otherwise undefined. */
  lagOf?(root: number): number | undefined;

  /** The next moment at which the row has something of its own to do, other than leave. */
  nextEdge(id: number): number;
  crossEdge(id: number, moment: number): void;
  /** The moment at which it has nothing left in the direction that it is going. */
  exitOf(id: number): number;
  /** Time has brought it there. */
  exit(id: number, moment: number): void;

  /** Starts a run, with the root's row at its starting time. */
  beginRun(root: number): void;
  /** The time by which all of an endless animation has played once, after its delay. */
  horizonOf(root: number): number;
  /** Catches up with a clock that has jumped. With `stopsShort`, it does not cross a loop boundary that it lands on. */
  settle(root: number, stopsShort: boolean): void;
  /**
   * Takes its clock on to `clock` as a step would, and so runs its calls, each in its turn among the events. `then` hears
   * whether it got there, or a call stopped, sought or turned it. Only a driver of clips that can have calls has this.
   */
  playTo?(root: number, clock: number, then: (hasArrived: boolean) => void): void;
  /** Its rows have turned round. With `isPlaying`, time is about to pass, and must not cross this very moment again. */
  turned(root: number, isPlaying: boolean): void;
  /** Posts any callbacks of the row's own clip, for what it shows now. */
  report(id: number): void;

  /** Whether a row that begins may take a column from `owner`. */
  mayTake(id: number, owner: number): boolean;
  /** Given in `value[0]` what a column holds, may replace that by the start value that the row had before. */
  recall(id: number, field: number, value: Float64Array): void;

  /** Makes a stopped animation hold no column. `ending` is one of the constants above. */
  letGo(root: number, ending: number): void;
  /** Removes all of its rows. */
  dispose(root: number, ending: number): void;
  /** The entity in whose list the record is has gone or, if `ending` is `STOPPED_BY_CALL`, is to be left alone. */
  detach(id: number, ending: number): void;
  /** What the record's animation writes, or is yet to write, on the entity in whose list the record is. */
  fieldsOf(id: number): readonly Field[];
}

/** A feature's state in one world. */
export interface Plugin {
  /** Before time passes in a step of `tweenSystem`. */
  beforeStep?(deltaMs: number): void;
  /** After that step's writes. Jobs that it posts fall at the end of the step. */
  afterWrites?(): void;
  /** An animation that is `WATCHED` is about to start a run. It may be one that only another plugin knows. */
  beforeRun?(id: number): void;
  /** Its run has ended, and it still has its rows. */
  afterRun?(id: number, ending: number): void;
  /** It is gone. */
  forget?(id: number): void;
  save?(saved: SavedState): void;
  /** Before a restore, for state that the snapshot may know nothing of. */
  reset?(): void;
}

/** What is asked of cross-fades, in a world that has had one. */
export interface CrossFading {
  /** The columns for a row to write: its binding's, or stand-ins for those on which a newer animation is fading in. */
  columnsOf(id: number): ColumnList;
  /** The row is about to take these columns, whose owners show the reading `moment` of its clock. */
  beforeTaking(id: number, columns: ColumnList, moment: number): void;
  isFadingIn(root: number): boolean;
  /** Whether it is fading in, and nothing of it shows yet. */
  isUnseen(root: number): boolean;
  isFadingOut(root: number): boolean;
  /** The animation's rows have been written outside a step's pass. */
  show(root: number): void;
  /** Holds, or lets go on, what the animation is fading in over. */
  setPaused(root: number, isPaused: boolean): void;
  /** Takes the animation's fade to its end. */
  finish(root: number): void;
  /** Ends the fades in one of an entity's slots where they are. */
  cut(eid: number, slot: string): void;
}
