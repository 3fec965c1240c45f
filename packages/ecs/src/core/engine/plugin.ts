import type { SavedState } from '../../support/saved-state.js';

/** A feature's state in one world. The core calls whichever of these methods it has, and does not know what it is. */
export interface Plugin {
  // The phases of a frame, in their order.

  /** Before time passes in `tweenSystem`. */
  beforeStep?(deltaMs: number): void;
  /** After its writes, and before its callbacks. Jobs that are posted here fall at the end of the step. */
  afterWrites?(): void;
  /** The work of `visibilitySystem`. */
  stepFades?(deltaMs: number): void;
  /** The work of `morphSystem`. It comes after the fades, whose transitions may move a morph's weight. */
  stepMorphs?(): void;

  // The life of a row.

  /** It is about to take its columns, at the reading `moment` of its clock. */
  beforeTaking?(id: number, moment: number): void;
  /** One with the flag `REPORTS` has been written outside the step's pass: at its end, by a seek, or for a call. */
  afterRowWrite?(id: number): void;

  // The life of an animation with the flag `WATCHED`. Any plugin may have set that, so the id may be unknown to this one.

  /** It is about to start a run. */
  beforeRun?(id: number): void;
  /** It has been paused, or resumed. */
  afterPause?(id: number, isPaused: boolean): void;
  /** A call is about to take it to its end. */
  beforeComplete?(id: number): void;
  /** Its run has ended, and it still has its rows. */
  afterRun?(id: number, ending: number): void;
  /** It is gone. */
  forget?(id: number): void;

  // Rollback.

  /** Names its state. A snapshot that is older than the plugin gives it back the state that it was made with. */
  save?(saved: SavedState): void;
  beforeRestore?(): void;
  /** When all has been put back. */
  afterRestore?(): void;
  /** Another plugin has been made. */
  afterPlugIn?(plugin: Plugin): void;
}

/** For each method, the plugins that have it, oldest first. */
export type Plugins = { readonly [Method in keyof Plugin]-?: Required<Pick<Plugin, Method>>[] };

export const createPlugins = (): Plugins => ({
  beforeStep: [],
  afterWrites: [],
  stepFades: [],
  stepMorphs: [],
  beforeTaking: [],
  afterRowWrite: [],
  beforeRun: [],
  afterPause: [],
  beforeComplete: [],
  afterRun: [],
  forget: [],
  save: [],
  beforeRestore: [],
  afterRestore: [],
  afterPlugIn: [],
});
