import type { EasingInput } from 'bitween/easing';
import { createPositions, FRAME_MS } from '../harness/drivers.js';
import type { Entry, Scenario } from '../harness/types.js';
import { enterAnime, enterGsap, enterTweenJs } from './peers.js';
import { enterFloor, enterHandWritten } from './references.js';
import { createMoves, ENTITIES } from './scene.js';

async function enterBitween(kernel: 'simd' | 'js'): Promise<Entry> {
  const { animationSystem, configure, tween } = await import('bitween');
  const eases: EasingInput[] = [
    'linear',
    'inOutQuad',
    'outCubic',
    'inOutSine',
    'outCirc',
    'outBack',
    { type: 'outElastic', period: 0.4 },
    'outBounce',
  ];
  const { world, Position, eids, result } = createPositions(ENTITIES);
  configure(world, { kernel });
  for (const [i, { from, to, duration, curve }] of createMoves().entries()) {
    tween(world, eids[i], Position, { from, to, duration, ease: eases[curve], loops: Infinity, yoyo: true });
  }
  return { step: () => animationSystem(world, FRAME_MS), result };
}

export const mixed: Scenario = {
  name: 'mixed',
  about: '100,000 entities, x and y, eight easings, 500 to 2000 ms, endless yoyo',
  warmUpSteps: 60,
  timedSteps: 120,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween, SIMD', role: 'bitween', enter: () => enterBitween('simd') },
    { name: 'bitween, JavaScript', role: 'bitween', enter: () => enterBitween('js') },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
    { name: 'tween.js', role: 'peer', enter: enterTweenJs },
    { name: 'anime.js', role: 'peer', enter: enterAnime },
    { name: 'hand-written loop', role: 'reference', enter: enterHandWritten },
    { name: 'floor (writes only)', role: 'reference', enter: enterFloor },
  ],
};
