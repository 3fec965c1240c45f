/** Tweens that end and start all the time. Each lasts a whole number of frames, so that all libraries keep in step. */
import { createPositions, FRAME_MS, flatten, loadAnime, loadGsap, type Point } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';
import { ENTITIES } from './mixed/scene.js';

/** Each entity's next leg, which depends on nothing but how many it has had. */
const legs = new Uint32Array(ENTITIES);
function nextLeg(i: number): number {
  const bits = Math.imul(i + ENTITIES * ++legs[i], 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) >>> 2;
}
const xOf = (leg: number): number => (leg & 1023) + 0.5;
const yOf = (leg: number): number => ((leg >> 10) & 1023) + 0.5;
/** Half a frame short, so that rounding cannot put an end off to the next frame. */
const durationOf = (leg: number): number => FRAME_MS * (12.5 + ((leg >> 20) % 26));
const createPoints = (): Point[] => Array.from({ length: ENTITIES }, () => ({ x: 0.5, y: 0.5 }));

async function enterBitween(): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const { world, Position, eids, result } = createPositions(ENTITIES);
  function onComplete(_: object, eid: number): void {
    const leg = nextLeg(eid - eids[0]);
    tween(world, eid, Position, {
      to: { x: xOf(leg), y: yOf(leg) },
      duration: durationOf(leg),
      ease: 'outQuad',
      onComplete,
    });
  }
  for (const eid of eids) onComplete(world, eid);
  return { step: () => animationSystem(world, FRAME_MS), result };
}

async function enterGsap(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const points = createPoints();
  for (const [i, point] of points.entries()) {
    const onComplete = (): void => {
      const leg = nextLeg(i);
      gsap.to(point, { x: xOf(leg), y: yOf(leg), duration: durationOf(leg) / 1000, ease: 'power1.out', onComplete });
    };
    onComplete();
  }
  return { step, result: () => flatten(points) };
}

async function enterTweenJs(): Promise<Entry> {
  const { Easing, Group, Tween } = await import('@tweenjs/tween.js');
  const group = new Group();
  const points = createPoints();
  let now = 0;
  for (const [i, point] of points.entries()) {
    const begin = (): void => {
      const leg = nextLeg(i);
      const tween = new Tween(point).to({ x: xOf(leg), y: yOf(leg) }, durationOf(leg)).easing(Easing.Quadratic.Out);
      const onComplete = (): void => {
        group.remove(tween);
        begin();
      };
      group.add(tween.onComplete(onComplete).start(now));
    };
    begin();
  }
  return {
    step() {
      now += FRAME_MS;
      group.update(now);
    },
    result: () => flatten(points),
  };
}

async function enterAnime(): Promise<Entry> {
  const { anime, step } = await loadAnime();
  const points = createPoints();
  for (const [i, point] of points.entries()) {
    const onComplete = (): void => {
      const leg = nextLeg(i);
      const duration = durationOf(leg);
      anime.animate(point, { x: xOf(leg), y: yOf(leg), duration, ease: 'outQuad', composition: 'none', onComplete });
    };
    onComplete();
  }
  return {
    step,
    result: () => flatten(points),
  };
}

export const churn: Scenario = {
  name: 'churn',
  about: '100,000 tweens of 200 to 600 ms, each starting another from onComplete',
  warmUpSteps: 80,
  timedSteps: 80,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: enterBitween },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
    { name: 'tween.js', role: 'peer', enter: enterTweenJs },
    { name: 'anime.js', role: 'peer', enter: enterAnime },
  ],
};
