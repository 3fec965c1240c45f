/** A game says in every frame which clip each entity should be playing, and nearly always it is playing already. */
import { createPositions, FRAME_MS } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';

const ENTITIES = 5000;

async function enter(asks: boolean): Promise<Entry> {
  const { animationSystem, flipbook, play } = await import('bitween');
  const { world, eids } = createPositions(ENTITIES);
  const frame = new Uint8Array(ENTITIES + 1);
  const clips = [8, 10, 12].map((fps) => flipbook(frame, { frames: [0, 1, 2, 3, 4, 5], fps, loops: Infinity }));
  const ask = (): void => {
    for (let i = 0; i < ENTITIES; i++) play(world, eids[i], clips[i % clips.length], { slot: 'body' });
  };
  ask();
  return {
    step() {
      if (asks) ask();
      animationSystem(world, FRAME_MS);
    },
    result: () => frame,
  };
}

export const asking: Scenario = {
  name: 'asking',
  about: '5,000 flipbooks in slots, with and without a call of play for each in every frame',
  byMean: true,
  rounds: 3,
  warmUpSteps: 500,
  timedSteps: 1000,
  tolerance: 0,
  contestants: [
    { name: 'asked for in every frame', role: 'bitween', enter: () => enter(true) },
    { name: 'only playing', role: 'reference', enter: () => enter(false) },
  ],
};
