/** Tweens that replace each other. A peer is given its quickest way: the game keeps each old tween and stops it. */
import { createPositions, FRAME_MS, flatten, loadAnime, loadGsap, type Point } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';

const ENTITIES = 20_000;
const REPLACED = ENTITIES / 10;
const DURATION = 400;

/** Sends every entity somewhere, and then a tenth of them somewhere else in each frame. */
function redirect(send: (i: number, x: number, y: number) => void, step: () => void, result: () => number[]): Entry {
  let sent = 0;
  function sendNext(count: number): void {
    // The stride is prime to the count, so all get their turn, in a scattered order.
    for (let i = 0; i < count; i++, sent++) send((sent * 7919) % ENTITIES, (sent % 1009) + 0.5, (sent % 773) + 0.5);
  }
  sendNext(ENTITIES);
  return {
    step() {
      sendNext(REPLACED);
      step();
    },
    result,
  };
}

const createPoints = (): Point[] => Array.from({ length: ENTITIES }, () => ({ x: 0.5, y: 0.5 }));

async function enterBitween(): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const { world, Position, eids, result } = createPositions(ENTITIES);
  for (const column of Object.values(Position)) column.fill(0.5);
  return redirect(
    (i, x, y) => void tween(world, eids[i], Position, { to: { x, y }, duration: DURATION, ease: 'outQuad' }),
    () => animationSystem(world, FRAME_MS),
    result,
  );
}

async function enterGsap(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const points = createPoints();
  const tweens: (ReturnType<typeof gsap.to> | undefined)[] = points.map(() => undefined);
  function send(i: number, x: number, y: number): void {
    tweens[i]?.kill();
    tweens[i] = gsap.to(points[i], { x, y, duration: DURATION / 1000, ease: 'power1.out' });
  }
  return redirect(send, step, () => flatten(points));
}

async function enterTweenJs(): Promise<Entry> {
  const { Easing, Group, Tween } = await import('@tweenjs/tween.js');
  const group = new Group();
  const points = createPoints();
  const tweens: (InstanceType<typeof Tween<Point>> | undefined)[] = points.map(() => undefined);
  let now = 0;
  function send(i: number, x: number, y: number): void {
    const old = tweens[i];
    if (old) group.remove(old);
    tweens[i] = new Tween(points[i]).to({ x, y }, DURATION).easing(Easing.Quadratic.Out).start(now);
    group.add(tweens[i]);
  }
  function step(): void {
    now += FRAME_MS;
    group.update(now);
  }
  return redirect(send, step, () => flatten(points));
}

async function enterAnime(): Promise<Entry> {
  const { anime, step } = await loadAnime();
  const points = createPoints();
  const tweens: (ReturnType<typeof anime.animate> | undefined)[] = points.map(() => undefined);
  function send(i: number, x: number, y: number): void {
    tweens[i]?.cancel();
    tweens[i] = anime.animate(points[i], { x, y, duration: DURATION, ease: 'outQuad', composition: 'none' });
  }
  return redirect(send, step, () => flatten(points));
}

export const overwrite: Scenario = {
  name: 'overwrite',
  about: '20,000 tweens of 400 ms, a tenth of them replaced in each frame',
  byMean: true,
  rounds: 3,
  warmUpSteps: 100,
  timedSteps: 150,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: enterBitween },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
    { name: 'tween.js', role: 'peer', enter: enterTweenJs },
    { name: 'anime.js', role: 'peer', enter: enterAnime },
  ],
};
