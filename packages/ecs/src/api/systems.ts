import type { World } from '../host/host.js';
import { stepMorphs } from '../morph/morphs.js';
import type { Engine } from '../playback/engine.js';
import { liveEngineOf } from '../playback/engines.js';
import { step } from '../playback/step.js';
import { checkNonNegative } from '../support/input.js';
import { stepFades } from '../visibility/stage.js';

function engineToStep(call: string, world: World, deltaMs: number): Engine {
  const engine = liveEngineOf(call, world);
  checkNonNegative(call, 'deltaMs', deltaMs, 'Pass the ms since the last frame.');
  if (engine.outbox.isOpen) {
    throw new Error(`${call}: called from one of this world's callbacks. Call it from the game's loop.`);
  }
  return engine;
}

/** Advances every animation and timeline by `deltaMs`. If a callback throws, the step finishes and then throws the first error. */
export function tweenSystem<W extends World>(world: W, deltaMs: number): W {
  step(engineToStep('tweenSystem', world, deltaMs), deltaMs);
  return world;
}

/** Advances every fade group by `deltaMs`. If a callback throws, the step finishes and then throws the first error. */
export function visibilitySystem<W extends World>(world: W, deltaMs: number): W {
  stepFades(engineToStep('visibilitySystem', world, deltaMs), deltaMs);
  return world;
}

/** Blends the morphs whose weights or definition have changed. */
export function morphSystem<W extends World>(world: W): W {
  stepMorphs(liveEngineOf('morphSystem', world));
  return world;
}

/** Runs `tweenSystem`, `visibilitySystem` and `morphSystem`, all of them even if a callback throws. Call it once a frame. */
export function animationSystem<W extends World>(world: W, deltaMs: number): W {
  const engine = engineToStep('animationSystem', world, deltaMs);
  // An error is handed on from each system to the next, and the last throws it.
  try {
    step(engine, deltaMs);
  } catch (error) {
    engine.outbox.fail(error);
  }
  try {
    stepFades(engine, deltaMs);
  } catch (error) {
    engine.outbox.fail(error);
  }
  stepMorphs(engine);
  return world;
}
