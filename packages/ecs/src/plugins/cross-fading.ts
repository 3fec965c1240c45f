import type { ColumnList } from '../targets/binding.js';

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
