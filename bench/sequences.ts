import { createPositions, FRAME_MS, flatten, loadGsap, type Point } from './harness/drivers.js';
import { seededRandom } from './harness/random.js';
import type { Entry, Scenario } from './harness/types.js';

const ENTITIES = 20_000;

/** Three legs for each entity, the last of which returns to the start. */
function createPatrols(): { to: Point; duration: number }[][] {
  const random = seededRandom(2);
  const leg = (): { to: Point; duration: number } => ({
    to: { x: Math.fround(random() * 1000), y: Math.fround(random() * 1000) },
    duration: 500 + Math.floor(random() * 1501),
  });
  return Array.from({ length: ENTITIES }, () => [leg(), leg(), leg()]);
}

async function enterBitween(): Promise<Entry> {
  const { animationSystem, play, sequence, track } = await import('bitween');
  const eases = ['inOutQuad', 'outCubic', 'inOutSine'] as const;
  const { world, Position, eids, result } = createPositions(ENTITIES);
  for (const [i, legs] of createPatrols().entries()) {
    Position.x[eids[i]] = legs[2].to.x;
    Position.y[eids[i]] = legs[2].to.y;
    play(
      world,
      eids[i],
      sequence(
        legs.map((leg, n) => track(Position, { ...leg, ease: eases[n] })),
        { loops: Infinity },
      ),
    );
  }
  return { step: () => animationSystem(world, FRAME_MS), result };
}

async function enterGsap(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const eases = ['power1.inOut', 'power2.out', 'sine.inOut'];
  const points = createPatrols().map((legs) => {
    const point = { ...legs[2].to };
    const timeline = gsap.timeline({ repeat: -1 });
    for (const [n, { to, duration }] of legs.entries())
      timeline.to(point, { ...to, duration: duration / 1000, ease: eases[n] });
    return point;
  });
  return { step, result: () => flatten(points) };
}

export const sequences: Scenario = {
  name: 'sequences',
  about: '20,000 entities, each on an endless sequence of its own: three moves of x and y, 500 to 2000 ms each',
  warmUpSteps: 400,
  timedSteps: 300,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: enterBitween },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
  ],
};

async function enterLong(steps: number): Promise<Entry> {
  const { animationSystem, play, sequence, track } = await import('bitween');
  const { world, Position, eids, result } = createPositions(1);
  return {
    step() {
      const clips = Array.from({ length: steps }, (_, i) => track(Position, { to: { x: steps - i }, duration: 1 }));
      play(world, eids[0], sequence(clips));
      for (let ms = 0; ms < steps; ms += FRAME_MS) animationSystem(world, FRAME_MS);
    },
    result,
  };
}

/** A tenth of the speed means that the cost is linear in the length. */
export const sequenceLength: Scenario = {
  name: 'sequence length',
  about: 'building one long sequence and playing it to its end',
  warmUpSteps: 5,
  timedSteps: 15,
  tolerance: 0,
  contestants: [
    { name: '10,000 steps', role: 'reference', enter: () => enterLong(10_000) },
    { name: '100,000 steps', role: 'bitween', enter: () => enterLong(100_000) },
  ],
};
