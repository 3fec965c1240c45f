import type { Scenario } from '../harness/types.js';
import { startMoves } from './bitween.js';
import { enterAnime, enterGsap, enterTweenJs } from './peers.js';
import { enterFloor, enterHandWritten } from './references.js';
import { createMoves } from './scene.js';

export const mixed: Scenario = {
  name: 'mixed',
  about: '100,000 entities, x and y, eight easings, 500 to 2000 ms, endless yoyo',
  warmUpSteps: 60,
  timedSteps: 120,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween, SIMD', role: 'bitween', enter: () => startMoves(createMoves()) },
    { name: 'bitween, JavaScript', role: 'bitween', enter: () => startMoves(createMoves(), 'js') },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
    { name: 'tween.js', role: 'peer', enter: enterTweenJs },
    { name: 'anime.js', role: 'peer', enter: enterAnime },
    { name: 'hand-written loop', role: 'reference', enter: enterHandWritten },
    { name: 'floor (writes only)', role: 'reference', enter: enterFloor },
  ],
};
