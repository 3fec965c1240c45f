import { createPositions, FRAME_MS } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';

async function enter(isInspecting: boolean): Promise<Entry> {
  const { animationSystem, play, track } = await import('bitween');
  const { Inspection } = await import('bitween-inspection');
  const { world, Position, eids } = createPositions(100_000);
  const clip = track(Position, { to: 100, loops: Infinity });
  for (const eid of eids) play(world, eid, clip);
  const inspection = new Inspection('bench', world, { Position });
  return {
    step: () => (isInspecting ? inspection.list(undefined, 0, 50) : animationSystem(world, FRAME_MS)),
    result: () => [],
  };
}

export const inspector: Scenario = {
  name: 'inspector',
  about:
    "gathering the inspector's list from 100,000 tweens, against one step of them. Drawing its 50 rows is not timed",
  rounds: 3,
  warmUpSteps: 50,
  timedSteps: 50,
  tolerance: 0,
  contestants: [
    { name: 'a refresh', role: 'bitween', checksItself: true, enter: () => enter(true) },
    { name: 'a step', role: 'reference', enter: () => enter(false) },
  ],
};
