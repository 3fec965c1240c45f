/** What a jump of an animation's clock asks of its driver, when there is more to the animation than one row. */
import { isDue } from '../../kernel/fold.js';
import { clockOf } from '../../storage/rows/clock.js';
import type { Engine } from '../engine/engine.js';

export interface Jumps {
  /** Crosses what the clock has passed, and runs no call. With `stopsShort`, it does not cross a loop boundary that it lands on. */
  catchUp(root: number, stopsShort: boolean): void;
  /**
   * Takes the clock on to `clock` as a step would, and so runs the calls, each in its turn among the events. `then` hears
   * whether it got there, or a call stopped, sought or turned it.
   */
  playTo(root: number, clock: number, then: (hasArrived: boolean) => void): void;
  /** The rows have turned round. With `isPlaying`, time is about to pass, and must not cross this very moment again. */
  turned(root: number, isPlaying: boolean): void;
}

/** Undefined for an animation of one row. */
export const jumpsOf = ({ drivers }: Engine, root: number): Jumps | undefined =>
  (drivers.of(root) as { readonly jumps?: Jumps }).jumps;

/** `Jumps.catchUp`, for any animation. */
export function catchUp(engine: Engine, root: number, stopsShort: boolean): void {
  const jumps = jumpsOf(engine, root);
  const driver = engine.drivers.of(root);
  const clock = clockOf(engine.rows, root);
  if (jumps) jumps.catchUp(root, stopsShort);
  else
    for (let edge = driver.nextEdge(root); isDue(clock, edge); edge = driver.nextEdge(root))
      driver.crossEdge(root, edge);
}
