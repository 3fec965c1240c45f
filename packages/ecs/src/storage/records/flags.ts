/** The bits of a record's `FLAGS`. */

/**
 * An animation that its handle still controls. The further records of one, described in `members.ts`, do not have this.
 */
export const ALIVE = 1 << 0;
export const PAUSED = 1 << 1;
/** Between runs, or after its only one. */
export const STOPPED = 1 << 2;
/** It outlasts its runs, until `release`. */
export const KEPT = 1 << 3;
export const HAS_RUN = 1 << 4;
/** Its direction is backward. Its rows may face the other way until its clock next moves. */
export const REVERSED = 1 << 5;
/**
 * Its run has a callback that waits for the end of its delay (`onStart`, `onLoop` or `onUpdate`), and that moment has
 * yet to come.
 */
export const OWES_START = 1 << 6;
/** The game has no handle to it, so it does not count as an animation. */
export const UNCOUNTED = 1 << 7;
/** Its last run ended because another animation took its columns. */
export const REPLACED = 1 << 8;
/** An `onUpdate` is in the event queue. */
export const OWES_UPDATE = 1 << 9;
/** A plugin keeps something for it, and is to be told of its runs and when it is gone. */
export const WATCHED = 1 << 10;
/** It has an entry in `Members`. Any other record is an animation of one row, on its own entity. */
export const LINKED = 1 << 11;

/** The number of the record's driver. */
export const DRIVER_SHIFT = 12;
export const DRIVER_MASK = 15;
/** From here up, a bit for each kind of event that it has a callback for. */
export const CALLBACK_SHIFT = 16;
export const CALLBACK_MASK = 255 << CALLBACK_SHIFT;

/** A `call` in it has been reached, and its clock stands at that moment until the function has run. */
export const HALTED = 1 << 24;
/** Its clip has a callback such as `onFrame`, so the plugins are told when its row is written outside a step's pass. */
export const REPORTS = 1 << 25;
/** Its rows write the mixer's cells in place of the game's columns. */
export const DIVERTED = 1 << 26;
/**
 * It is being faded out: it still moves, but tells the game of no call, loop or frame. At its end it holds its values,
 * and does not complete.
 */
export const MUTED = 1 << 27;
/** A long step is not to skip any of its passes. */
export const EVERY_PASS = 1 << 28;
/** Each of its runs begins by showing the first `from` of each column. */
export const SHOWS_FROM = 1 << 29;

/** An animation with any of these has not run to the end of the step. */
export const AT_REST = PAUSED | STOPPED | HALTED;
