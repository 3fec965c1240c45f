import type { World } from '../bind/bitecs/host.js';
import { whileWriting } from '../compositor/writer.js';
import type { Engine } from '../core/engine/engine.js';
import { SecondsWatch } from '../core/runs/mistakes.js';
import { step } from '../core/step.js';
import { liveEngineOf } from '../core/worlds.js';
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

function stepFades({ plugins }: Engine, deltaMs: number): void {
  for (let i = 0; i < plugins.stepFades.length; i++) plugins.stepFades[i].stepFades(deltaMs);
}

function stepMorphs({ plugins }: Engine): void {
  for (let i = 0; i < plugins.stepMorphs.length; i++) plugins.stepMorphs[i].stepMorphs();
}

const FRAME = [step, stepFades, stepMorphs];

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
  stepFades(engineToStep('visibilitySystem', world, deltaMs), deltaMs);
  return world;
}

/** Blends the morphs whose weights or definition have changed. */
export function morphSystem<W extends World>(world: W): W {
  stepMorphs(liveEngineOf('morphSystem', world));
  return world;
}

/**
 * Runs `tweenSystem`, `visibilitySystem` and `morphSystem`, all of them
 * even if a callback throws. Call it once a frame.
 * @example app.ticker.add(({ deltaMS }) => animationSystem(world, deltaMS));
 */
export function animationSystem<W extends World>(world: W, deltaMs: number): W {
  const engine = engineToStep('animationSystem', world, deltaMs);
  let errors: unknown[] | undefined;
  for (let i = 0; i < FRAME.length; i++) {
    try {
      FRAME[i](engine, deltaMs);
    } catch (error) {
      errors ??= [error];
    }
  }
  if (errors) throw errors[0];
  return world;
}

const lift = ({ writer, events }: Engine): void => writer.overlays.lift(events);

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
