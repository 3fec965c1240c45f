import type { Engine } from '../playback/engine.js';
import type { Handle } from '../playback/slots.js';
import { refusal } from '../support/input.js';

/** The animation's slot, or 0 for a stale handle. A variable that was never given a handle counts as stale. */
export function findAnimation(call: string, engine: Engine, handle: Handle): number {
  if (typeof handle === 'number') return engine.slots.find(handle);
  if (handle === undefined || handle === null) return 0;
  throw refusal(`${call}: handle`, 'a number from tween() or play()', handle, false);
}
