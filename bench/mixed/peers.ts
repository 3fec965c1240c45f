/** Each peer tweens its natural target, a plain object. */
import { FRAME_MS, flatten, loadAnime, loadGsap } from '../harness/drivers.js';
import type { Entry } from '../harness/types.js';
import { createMoves } from './scene.js';

export const GSAP_EASES: readonly string[] = [
  'none',
  'power1.inOut',
  'power2.out',
  'sine.inOut',
  'circ.out',
  'back.out(1.70158)',
  'elastic.out(1, 0.4)',
  'bounce.out',
];

export async function enterGsap(count: number): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const points = createMoves(count).map(({ from, to, duration, curve }) => {
    const point = { ...from };
    gsap.to(point, { ...to, duration: duration / 1000, ease: GSAP_EASES[curve], repeat: -1, yoyo: true });
    return point;
  });
  return { step, result: () => flatten(points) };
}

export async function enterTweenJs(count: number): Promise<Entry> {
  const { Easing, Group, Tween } = await import('@tweenjs/tween.js');
  const { Linear, Quadratic, Cubic, Sinusoidal, Circular, Back, Elastic, Bounce } = Easing;
  const eases = [
    Linear.None,
    Quadratic.InOut,
    Cubic.Out,
    Sinusoidal.InOut,
    Circular.Out,
    Back.Out,
    Elastic.Out,
    Bounce.Out,
  ];
  const group = new Group();
  const moves = createMoves(count);
  const points = moves.map(({ from, to, duration, curve }) => {
    const point = { ...from };
    group.add(new Tween(point).to(to, duration).easing(eases[curve]).repeat(Infinity).yoyo(true).start(0));
    return point;
  });
  let now = 0;
  // On the way back tween.js plays its curve again where the others mirror it, and it is off
  // in the frame of a turn. So only points that are well on their way out can be compared.
  const isGoingOut = (duration: number): boolean => now % (2 * duration) >= FRAME_MS && now % (2 * duration) < duration;
  return {
    step() {
      now += FRAME_MS;
      group.update(now);
    },
    result: () => flatten(points).map((value, i) => (isGoingOut(moves[i >> 1].duration) ? value : NaN)),
  };
}

export async function enterAnime(count: number): Promise<Entry> {
  const { anime, step } = await loadAnime();
  const eases = [
    'linear',
    'inOutQuad',
    'outCubic',
    'inOutSine',
    'outCirc',
    'outBack(1.70158)',
    'outElastic(1, 0.4)',
    'outBounce',
  ];
  const moves = createMoves(count);
  const points = moves.map(({ from, to, duration, curve }) => {
    const point = { ...from };
    anime.animate(point, { ...to, duration, ease: eases[curve], loop: true, alternate: true, composition: 'none' });
    return point;
  });
  // Its elastic curve dies down to exactly 0, and so differs from the others' by up to a thousandth.
  const isElastic = (i: number): boolean => eases[moves[i >> 1].curve].includes('Elastic');
  return { step, result: () => flatten(points).map((value, i) => (isElastic(i) ? NaN : value)) };
}
