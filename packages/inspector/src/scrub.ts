import { type Handle, inspect, seek } from '../../ecs/src/index.js';
import type { World } from '../../ecs/src/inspection.js';

/** A seek to the very end would complete the animation, and leave nothing to look at. */
const MARGIN = 1e-6;

/** Seeks to the time that `timeFrom` gives for the present one. A stale handle does nothing. */
export function scrub(world: World, handle: Handle, timeFrom: (time: number) => number): void {
  const status = inspect(world, handle);
  if (!status || status.totalDuration <= 2 * MARGIN) return;
  const time = timeFrom(status.time);
  seek(
    world,
    handle,
    status.direction === 'forward' ? Math.min(time, status.totalDuration - MARGIN) : Math.max(time, MARGIN),
  );
}
