import type { SavedState } from '../../support/saved-state.js';

/** A feature's state in one world, and the moments at which the core calls it. */
export interface Plugin {
  /** Before time passes in a step of `tweenSystem`. */
  beforeStep?(deltaMs: number): void;
  /** After that step's writes. Jobs that it posts fall at the end of the step. */
  afterWrites?(): void;
  /** A row that `REPORTS` has been written by itself: at its end, by a seek, or for a call. */
  afterRowWrite?(id: number): void;
  /** A row is about to take its columns, at the reading `moment` of its clock. */
  beforeTaking?(id: number, moment: number): void;
  /** An animation that is `WATCHED` is about to start a run. It may be one that only another plugin knows. */
  beforeRun?(id: number): void;
  /** It has been paused, or let go on. */
  afterPause?(id: number, isPaused: boolean): void;
  /** A call is about to take it to its end. */
  beforeComplete?(id: number): void;
  /** Its run has ended, and it still has its rows. */
  afterRun?(id: number, ending: number): void;
  /** It is gone. */
  forget?(id: number): void;
  save?(saved: SavedState): void;
  /** Before a restore, for state that the snapshot may know nothing of. */
  reset?(): void;
  /** When all has been put back. */
  afterRestore?(): void;
}

/** A world's plugins. Each is made when it is first wanted, so a bundle holds only those that it can reach. */
export class Plugins {
  /** Oldest first. */
  readonly all: Plugin[] = [];
  private readonly byClass = new Map<object, Plugin>();
  /** A game may ask for one thousands of times in a frame. */
  private last: Plugin | undefined = undefined;

  /** The world's one instance of a plugin. `owner` is what its constructor takes. */
  use<Owner, Instance extends object>(Class: new (owner: Owner) => Instance, owner: Owner): Instance {
    if (this.last?.constructor === Class) return this.last as Instance;
    let plugin = this.byClass.get(Class);
    if (!plugin) {
      plugin = new Class(owner);
      this.byClass.set(Class, plugin);
      this.all.push(plugin);
    }
    this.last = plugin;
    return plugin as Instance;
  }
}
