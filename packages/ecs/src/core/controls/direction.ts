/**
 * Turning an animation round. Its rows turn only when its clock next moves, so
 * that a change of direction alone writes nothing.
 */

import { BACKWARD, ORIGIN } from '../../kernel/layout.js';
import { ALIVE, PAUSED, REVERSED, STOPPED } from '../../storage/records/flags.js';
import { clockOf, isBackward, setClock } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Plugin } from '../engine/plugin.js';
import { TURN } from '../events/callbacks.js';
import { ensureFullTiming, scheduleAllRows, watchLoops } from '../runs/scheduler.js';
import type { TrackParts } from '../tracks/parts.js';
import { writeAllRows } from '../tracks/row.js';
import { catchUp, jumpsOf } from './jumps.js';

export function isFacingItsDirection({ rows, records }: TrackParts, root: number): boolean {
  return isBackward(rows, root) === records.has(root, REVERSED);
}

export function setReversed(parts: TrackParts, root: number, isReversed: boolean): void {
  if (parts.records.has(root, REVERSED) === isReversed) return;
  ensureFullTiming(parts, root);
  parts.records.change(root, isReversed ? REVERSED : 0, REVERSED);
  parts.events.post(root, TURN);
  parts.plugins.use(Turns, parts).add(root);
}

/** Makes the rows of a settled animation face the other way. `isPlaying` is as for `Jumps.turned`. */
export function turnRows(parts: TrackParts, root: number, isPlaying: boolean): void {
  const { rows } = parts;
  for (let id = root; id !== 0; id = parts.members.nextRow(root, id)) {
    setClock(rows, id, -clockOf(rows, id));
    rows.set(id, ORIGIN, -rows.get(id, ORIGIN));
    rows.change(id, isBackward(rows, id) ? 0 : BACKWARD, BACKWARD);
  }
  jumpsOf(parts, root)?.turned(root, isPlaying);
}

/**
 * Writes an animation whose clock has been set, and sets its timers. One
 * that is at rest gets those when it moves again.
 */
export function showAndSchedule(parts: TrackParts, root: number): void {
  writeAllRows(parts, root);
  watchLoops(parts, root);
  if (!parts.records.has(root, PAUSED | STOPPED)) scheduleAllRows(parts, root);
}

/** For when time is about to pass. */
export function faceDirection(parts: TrackParts, root: number): void {
  if (parts.records.has(root, PAUSED | STOPPED) || isFacingItsDirection(parts, root)) return;
  catchUp(parts, root, false);
  turnRows(parts, root, true);
  showAndSchedule(parts, root);
}

/** The animations whose rows may have to turn at the start of the next step. */
export class Turns implements Plugin {
  private readonly roots = new Set<number>();

  constructor(private readonly parts: TrackParts) {}

  add(root: number): void {
    this.roots.add(root);
  }

  beforeStep(): void {
    const { parts, roots } = this;
    if (roots.size === 0) return;
    for (const root of roots) if (parts.records.has(root, ALIVE)) faceDirection(parts, root);
    roots.clear();
  }

  save(saved: SavedState): void {
    saved.contents(this.roots);
  }

  reset(): void {
    this.roots.clear();
  }
}
