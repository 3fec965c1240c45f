import type { World } from '../host/host.js';
import { liveEngineOf } from '../playback/engines.js';
import { step } from '../playback/step.js';
import { checkNonNegative } from '../support/input.js';

function stepTweens(call: string, world: World, deltaMs: number): void {
  const engine = liveEngineOf(call, world);
  checkNonNegative(call, 'deltaMs', deltaMs, 'Pass the ms since the last frame.');
  if (engine.outbox.isOpen) {
    throw new Error(`${call}: called from one of this world's callbacks. Call it from the game's loop.`);
  }
  step(engine, deltaMs);
}

/** Advances every animation by `deltaMs`. If a callback throws, the step finishes and then throws the first error. */
export function tweenSystem<W extends World>(world: W, deltaMs: number): W {
  stepTweens('tweenSystem', world, deltaMs);
  return world;
}

/** Runs all of bitween's systems. Call it once a frame. */
export function animationSystem<W extends World>(world: W, deltaMs: number): W {
  stepTweens('animationSystem', world, deltaMs);
  return world;
}
