import { createPositions, FRAME_MS } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';

async function enter(): Promise<Entry> {
  const { animationSystem, retarget, tween } = await import('bitween');
  const { world, Position, eids, result } = createPositions(1000);
  const goal = { x: 0.5, y: 0.5 };
  const handles = eids.map((eid) => tween(world, eid, Position, { to: goal, spring: {} }));
  return {
    step() {
      goal.x += 0.37;
      goal.y -= 0.11;
      for (let i = 0; i < handles.length; i++) retarget(world, handles[i], goal);
      animationSystem(world, FRAME_MS);
    },
    result,
  };
}

/** It is here for its garbage. */
export const following: Scenario = {
  name: 'following',
  about: '1,000 springs of x and y, each retargeted in every frame',
  warmUpSteps: 5000,
  timedSteps: 1000,
  tolerance: 0,
  contestants: [{ name: 'bitween', role: 'bitween', enter }],
};
