import type { Contestant, Entry, Scenario } from '../harness/types.js';
import { startMoves } from './bitween.js';
import { enterAnime, enterGsap, enterTweenJs } from './peers.js';
import { enterFloor, enterHandWritten } from './references.js';
import { createMoves, ENTITIES } from './scene.js';

const peersAt = (count: number): Contestant[] => [
  { name: 'GSAP', role: 'peer', enter: () => enterGsap(count) },
  { name: 'tween.js', role: 'peer', enter: () => enterTweenJs(count) },
  { name: 'anime.js', role: 'peer', enter: () => enterAnime(count) },
];

export const mixed: Scenario = {
  name: 'mixed',
  about: '100,000 entities, x and y, eight easings, 500 to 2000 ms, endless yoyo',
  rounds: 3,
  warmUpSteps: 60,
  timedSteps: 120,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween, SIMD', role: 'bitween', enter: () => startMoves(createMoves()) },
    { name: 'bitween, JavaScript', role: 'bitween', enter: () => startMoves(createMoves(), 'js') },
    ...peersAt(ENTITIES),
    { name: 'hand-written loop', role: 'reference', enter: enterHandWritten },
    { name: 'floor (writes only)', role: 'reference', enter: enterFloor },
  ],
};

/** One frame of a small scene is too short for a browser's clock. */
function timesTen({ step, result }: Entry): Entry {
  return {
    step() {
      for (let i = 0; i < 10; i++) step();
    },
    result,
  };
}

export const smallScenes: readonly Scenario[] = [100, 1000].map((count) => {
  const ours: Contestant = { name: 'bitween', role: 'bitween', enter: () => startMoves(createMoves(count)) };
  return {
    name: `${count.toLocaleString('en')} entities`,
    about: 'ten frames of the mixed scene, small',
    rounds: 3,
    warmUpSteps: 200,
    timedSteps: 200,
    tolerance: 0.01,
    contestants: [ours, ...peersAt(count)].map((each) => ({ ...each, enter: () => each.enter().then(timesTen) })),
  };
});
