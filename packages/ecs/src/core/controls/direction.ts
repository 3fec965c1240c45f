/**
 * Turning an animation round. Its rows turn only when its clock next moves, so
 * that a change of direction alone writes nothing.
 */

import { BACKWARD, ORIGIN } from '../../kernel/layout.js';
import { ALIVE, PAUSED, REVERSED, STOPPED } from '../../storage/records/flags.js';
import { clockOf, isBackward, setClock } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Engine } from '../engine/engine.js';
import type { Plugin } from '../engine/plugin.js';
import { TURN } from '../events/callbacks.js';
import { ensureFullTiming, scheduleAllRows, watchLoops } from '../runs/scheduler.js';
import { writeAllRows } from '../tracks/row.js';

export function isFacingItsDirection({ rows, records }: Engine, root: number): boolean {
  return isBackward(rows, root) === records.has(root, REVERSED);
}

export function setReversed(engine: Engine, root: number, isReversed: boolean): void {
  if (engine.records.has(root, REVERSED) === isReversed) return;
  ensureFullTiming(engine, root);
  engine.records.change(root, isReversed ? REVERSED : 0, REVERSED);
  engine.events.post(root, TURN);
  engine.use(Turns).add(root);
}

/** Makes an animation's rows face the other way. Call `catchUp` first. `isPlaying` is as for `Driver.afterTurn`. */
export function turnRows(engine: Engine, root: number, isPlaying: boolean): void {
  const { rows } = engine;
  for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) {
    setClock(rows, id, -clockOf(rows, id));
    rows.set(id, ORIGIN, -rows.get(id, ORIGIN));
    rows.change(id, isBackward(rows, id) ? 0 : BACKWARD, BACKWARD);
  }
  engine.drivers.of(root).afterTurn?.(root, isPlaying);
}

/**
 * Writes an animation whose clock has been set, and sets its timers. One
 * that is at rest gets those when it moves again.
 */
export function showAndSchedule(engine: Engine, root: number): void {
  writeAllRows(engine, root);
  watchLoops(engine, root);
  if (!engine.records.has(root, PAUSED | STOPPED)) scheduleAllRows(engine, root);
}

/** Turns a running animation's rows round if they do not face its direction. Call it when time is about to pass. */
export function faceDirection(engine: Engine, root: number): void {
  if (engine.records.has(root, PAUSED | STOPPED) || isFacingItsDirection(engine, root)) return;
  engine.drivers.of(root).catchUp(root, false);
  turnRows(engine, root, true);
  showAndSchedule(engine, root);
}

/** The animations whose rows may have to turn at the start of the next step. */
export class Turns implements Plugin {
  private readonly roots = new Set<number>();

  constructor(private readonly engine: Engine) {}

  add(root: number): void {
    this.roots.add(root);
  }

  beforeStep(): void {
    const { engine, roots } = this;
    if (roots.size === 0) return;
    for (const root of roots) if (engine.records.has(root, ALIVE)) faceDirection(engine, root);
    roots.clear();
  }

  save(saved: SavedState): void {
    saved.contents(this.roots);
  }
}
