/** Starting 100,000 tweens on fresh targets. The first frame counts too, since GSAP puts its set-up off until then. */
import { createPositions, FRAME_MS, flatten, loadAnime, loadGsap, type Point } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';
import { ENTITIES } from './mixed/scene.js';

const DURATION = 1000;
const createPoints = (): Point[] => Array.from({ length: ENTITIES }, () => ({ x: 0.5, y: 0.5 }));

async function enterBitween(how: 'play' | 'tween'): Promise<Entry> {
  const { animationSystem, play, track, tween } = await import('bitween');
  let scene: ReturnType<typeof createPositions>;
  return {
    prepare() {
      scene = createPositions(ENTITIES);
      for (const column of Object.values(scene.Position)) column.fill(0.5);
    },
    step() {
      const { world, Position, eids } = scene;
      const clip = track(Position, { to: { x: 200, y: 80 }, duration: DURATION, ease: 'outQuad' });
      for (const eid of eids) {
        if (how === 'play') play(world, eid, clip);
        else tween(world, eid, Position, { to: { x: 200, y: 80 }, duration: DURATION, ease: 'outQuad' });
      }
      animationSystem(world, FRAME_MS);
    },
    result: () => scene.result(),
  };
}

async function enterGsap(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  let points: Point[];
  return {
    prepare() {
      gsap.globalTimeline.clear();
      points = createPoints();
    },
    step() {
      for (const point of points) gsap.to(point, { x: 200, y: 80, duration: DURATION / 1000, ease: 'power1.out' });
      step();
    },
    result: () => flatten(points),
  };
}

async function enterTweenJs(): Promise<Entry> {
  const { Easing, Group, Tween } = await import('@tweenjs/tween.js');
  let group: InstanceType<typeof Group>;
  let points: Point[];
  return {
    prepare() {
      group = new Group();
      points = createPoints();
    },
    step() {
      for (const point of points)
        group.add(new Tween(point).to({ x: 200, y: 80 }, DURATION).easing(Easing.Quadratic.Out).start(0));
      group.update(FRAME_MS);
    },
    result: () => flatten(points),
  };
}

async function enterAnime(): Promise<Entry> {
  const { anime, step } = await loadAnime();
  let points: Point[];
  return {
    prepare() {
      for (let frame = 0; frame * FRAME_MS < DURATION + 100; frame++) step();
      points = createPoints();
    },
    step() {
      for (const point of points)
        anime.animate(point, { x: 200, y: 80, duration: DURATION, ease: 'outQuad', composition: 'none' });
      step();
    },
    result: () => flatten(points),
  };
}

/** What no plugin that tags its entities can beat. */
async function enterTagging(): Promise<Entry> {
  const { addComponent } = await import('bitecs');
  const tag = {};
  let scene: ReturnType<typeof createPositions>;
  return {
    prepare() {
      scene = createPositions(ENTITIES);
    },
    step() {
      for (const eid of scene.eids) addComponent(scene.world, eid, tag);
    },
    result: () => [],
  };
}

export const starting: Scenario = {
  name: 'starting',
  about: 'starting 100,000 tweens of x and y, and their first frame',
  warmUpSteps: 2,
  timedSteps: 7,
  keeps: ENTITIES,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween, play', role: 'bitween', enter: () => enterBitween('play') },
    { name: 'bitween, tween', role: 'bitween', enter: () => enterBitween('tween') },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
    { name: 'tween.js', role: 'peer', enter: enterTweenJs },
    { name: 'anime.js', role: 'peer', enter: enterAnime },
    { name: 'floor (addComponent only)', role: 'reference', enter: enterTagging },
  ],
};
