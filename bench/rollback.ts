import { FRAME_MS } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';
import { startMoves } from './mixed/bitween.js';
import { createMoves } from './mixed/scene.js';

async function enter(work: 'steps' | 'rollback'): Promise<Entry> {
  const { animationSystem, restore, snapshot } = await import('bitween');
  const { world, result } = await startMoves(createMoves(10_000));
  const saved = snapshot(world);
  return {
    step() {
      if (work === 'rollback') restore(world, snapshot(world, saved));
      else for (let i = 0; i < 5; i++) animationSystem(world, FRAME_MS);
    },
    result() {
      restore(world, saved);
      animationSystem(world, 333);
      return result();
    },
  };
}

export const rollback: Scenario = {
  name: 'rollback',
  about: 'a snapshot and a restore of 10,000 tweens of the mixed scene, against five steps of them',
  rounds: 3,
  warmUpSteps: 500,
  timedSteps: 500,
  tolerance: 0,
  contestants: [
    { name: 'five steps', role: 'reference', enter: () => enter('steps') },
    { name: 'snapshot and restore', role: 'bitween', enter: () => enter('rollback') },
  ],
};
