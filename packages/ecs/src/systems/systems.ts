import type { World } from '../bind/bitecs/host.js';
import { whileWriting } from '../compositor/writer.js';
import type { Engine } from '../core/engine/engine.js';
import { SecondsWatch } from '../core/runs/mistakes.js';
import { step } from '../core/step.js';
import { liveEngineOf } from '../core/worlds.js';
import { FadeRegistry } from '../features/fades/registry.js';
import { Morphs } from '../features/morphs/morphs.js';
import { checkNonNegative } from '../support/input.js';

function engineToStep(call: string, world: World, deltaMs: number): Engine {
  const engine = liveEngineOf(call, world);
  checkNonNegative(call, 'deltaMs', deltaMs, 'Pass the ms since the last frame.');
  if (engine.events.isOpen) {
    throw new Error(`${call}: called from one of this world's callbacks. Call it from the game's loop.`);
  }
  engine.use(SecondsWatch).note(world, deltaMs);
  return engine;
}

/**
 * Advances every animation and timeline by `deltaMs`. If a callback throws,
 * the step finishes and then throws the first error.
 */
export function tweenSystem<W extends World>(world: W, deltaMs: number): W {
  step(engineToStep('tweenSystem', world, deltaMs), deltaMs);
  return world;
}

/** Advances every fade group by `deltaMs`. If a callback throws, the step finishes and then throws the first error. */
export function visibilitySystem<W extends World>(world: W, deltaMs: number): W {
  engineToStep('visibilitySystem', world, deltaMs);
  FadeRegistry.find(world)?.run(deltaMs);
  return world;
}

/** Blends the morphs whose weights or definition have changed. */
export function morphSystem<W extends World>(world: W): W {
  liveEngineOf('morphSystem', world);
  Morphs.find(world)?.run();
  return world;
}

/**
 * Runs `tweenSystem`, `visibilitySystem` and `morphSystem`, all of them
 * even if a callback throws. Call it once a frame.
 * @example app.ticker.add(({ deltaMS }) => animationSystem(world, deltaMS));
 */
export function animationSystem<W extends World>(world: W, deltaMs: number): W {
  const engine = engineToStep('animationSystem', world, deltaMs);
  const { laterSystems, events } = engine;
  // An error is handed on from each system to the next, and the last throws it.
  for (let i = -1; i < laterSystems.length; i++) {
    try {
      if (i < 0) step(engine, deltaMs);
      else laterSystems[i].run(deltaMs);
    } catch (error) {
      if (i === laterSystems.length - 1) throw error;
      events.fail(error);
    }
  }
  return world;
}

const lift = ({ writer, events }: Engine): void => writer.layers.lift(events);

/**
 * Puts every column back to its value under the shakes, punches, flashes and additive tracks. The next step lays them on
 * again. Call it before the game's rules: they then never see an offset, and whatever they write is the new value, exactly.
 */
export function liftOffsets<W extends World>(world: W): W {
  const engine = liveEngineOf('liftOffsets', world);
  engine.events.open();
  try {
    whileWriting(lift, engine);
  } finally {
    engine.events.close();
  }
  return world;
}
