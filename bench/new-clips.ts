/** Each particle of a burst gets a clip of its own, which is made, played once and thrown away. */
import type { Particle } from 'pixi.js';
import { FRAME_MS, loadAnime, loadGsap } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';
import { createPool } from './sprites.js';

const BIRTHS = 16;
const LIFE_MS = 1000;
const GROW_MS = 300;
const FADE_MS = 400;

async function createParticles() {
  const { Particle, Texture } = await import('pixi.js');
  const particles = {
    create: () => new Particle(Texture.WHITE),
    reset(particle: Particle): void {
      particle.x = particle.y = particle.scaleX = particle.scaleY = 0.5;
      particle.alpha = 0.75;
    },
    read: ({ x, y, scaleX, scaleY, alpha }: Particle) => [x, y, scaleX, scaleY, alpha],
  };
  return createPool(particles, BIRTHS, Math.floor(LIFE_MS / FRAME_MS));
}

async function enterBitween(): Promise<Entry> {
  const { animationSystem, parallel, play, track } = await import('bitween');
  const { world, retire, entry } = await createParticles();
  return entry(
    (eid, particle, x, y) => {
      const clip = parallel([
        track(particle, { to: { x, y }, duration: LIFE_MS, ease: 'outQuad' }),
        track(particle, { to: { scaleX: 2, scaleY: 2 }, duration: GROW_MS, ease: 'outBack' }),
        track(particle, { to: { alpha: 0 }, duration: FADE_MS, delay: LIFE_MS - FADE_MS }),
      ]);
      play(world, eid, clip, { onComplete: retire });
    },
    () => animationSystem(world, FRAME_MS),
  );
}

async function enterGsap(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const { world, retire, entry } = await createParticles();
  return entry((eid, particle, x, y) => {
    gsap
      .timeline({ onComplete: () => retire(world, eid) })
      .to(particle, { x, y, duration: LIFE_MS / 1000, ease: 'power1.out' }, 0)
      .to(particle, { scaleX: 2, scaleY: 2, duration: GROW_MS / 1000, ease: 'back.out' }, 0)
      .to(particle, { alpha: 0, duration: FADE_MS / 1000, ease: 'none' }, (LIFE_MS - FADE_MS) / 1000);
  }, step);
}

async function enterAnime(): Promise<Entry> {
  const { anime, step } = await loadAnime();
  const { world, retire, entry } = await createParticles();
  return entry((eid, particle, x, y) => {
    anime
      .createTimeline({ composition: false, defaults: { composition: 'none' }, onComplete: () => retire(world, eid) })
      .add(particle, { x, y, duration: LIFE_MS, ease: 'outQuad' }, 0)
      .add(particle, { scaleX: 2, scaleY: 2, duration: GROW_MS, ease: 'outBack' }, 0)
      .add(particle, { alpha: 0, duration: FADE_MS, ease: 'linear' }, LIFE_MS - FADE_MS)
      // Without composition it does not start by itself.
      .init();
  }, step);
}

export const newClips: Scenario = {
  name: 'new clips',
  about: `${BIRTHS} Pixi particles get a new clip of three tracks in each frame, against the peers' timelines. About 1,000 are alive`,
  byMean: true,
  rounds: 3,
  warmUpSteps: 400,
  timedSteps: 600,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: enterBitween },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
    { name: 'anime.js', role: 'peer', enter: enterAnime },
  ],
};
