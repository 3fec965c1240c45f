/** The mixed scene with Béziers, springs or colours, against the peers that have them. */
import { createPositions, FRAME_MS, flatten, loadAnime, loadGsap } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';
import { createMoves, ENTITIES, type Move } from './mixed/scene.js';

const STEPS = { warmUpSteps: 40, timedSteps: 80 };
const FOREVER = { loops: Infinity, yoyo: true };

async function enterBitween(specOf: (move: Move) => object): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const { world, Position, eids, result } = createPositions(ENTITIES);
  for (const [i, move] of createMoves().entries())
    tween(world, eids[i], Position, { from: move.from, to: move.to, ...specOf(move) });
  return { step: () => animationSystem(world, FRAME_MS), result };
}

async function enterAnime(prepare: (anime: typeof import('animejs')) => (move: Move) => object): Promise<Entry> {
  const { anime, step } = await loadAnime();
  const paramsOf = prepare(anime);
  const points = createMoves().map((move) => {
    const point = { ...move.from };
    anime.animate(point, { ...move.to, ...paramsOf(move), composition: 'none' });
    return point;
  });
  return { step, result: () => flatten(points) };
}

/** CSS's four keywords, and four curves of the kind that design systems have. */
const BEZIERS: readonly [number, number, number, number][] = [
  [0.25, 0.1, 0.25, 1],
  [0.42, 0, 1, 1],
  [0, 0, 0.58, 1],
  [0.42, 0, 0.58, 1],
  [0.2, 0, 0, 1],
  [0.4, 0, 0.2, 1],
  [0.34, 1.56, 0.64, 1],
  [0.68, -0.6, 0.32, 1.6],
];

async function enterGsapBeziers(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  // In Node its ES module is not marked as one, so the build that the docs give for servers is used.
  const { CustomEase } = await import('gsap/dist/CustomEase');
  gsap.registerPlugin(CustomEase);
  const eases = BEZIERS.map((points, i) => CustomEase.create(`bezier${i}`, points.join()));
  const points = createMoves().map(({ from, to, duration, curve }) => {
    const point = { ...from };
    gsap.to(point, { ...to, duration: duration / 1000, ease: eases[curve], repeat: -1, yoyo: true });
    return point;
  });
  return { step, result: () => flatten(points) };
}

export const beziers: Scenario = {
  name: 'beziers',
  about: 'the mixed scene with eight CSS cubic Béziers',
  ...STEPS,
  // GSAP looks its curve up in a table of straight lines.
  tolerance: 5,
  contestants: [
    {
      name: 'bitween',
      role: 'bitween',
      enter: () =>
        enterBitween(({ duration, curve }) => ({ duration, ease: `cubic-bezier(${BEZIERS[curve]})`, ...FOREVER })),
    },
    { name: 'GSAP', role: 'peer', enter: enterGsapBeziers },
    {
      name: 'anime.js',
      role: 'peer',
      enter: () =>
        enterAnime(({ cubicBezier }) => {
          const eases = BEZIERS.map((points) => cubicBezier(...points));
          return ({ duration, curve }) => ({ duration, ease: eases[curve], loop: true, alternate: true });
        }),
    },
  ],
};

/** Six swing and two creep. All are slow enough to be moving for the whole run. */
const SPRINGS = Array.from({ length: 8 }, (_, i) => ({ stiffness: 20 + 10 * i, damping: i < 6 ? 2 : 80, mass: 1 }));

export const springs: Scenario = {
  name: 'springs',
  about: '100,000 entities, x and y, on eight springs',
  ...STEPS,
  tolerance: 0.5,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: () => enterBitween(({ curve }) => ({ spring: SPRINGS[curve] })) },
    {
      name: 'anime.js',
      role: 'peer',
      enter: () =>
        enterAnime(({ spring }) => {
          const eases = SPRINGS.map((constants) => spring(constants));
          return ({ curve }) => ({ ease: eases[curve] });
        }),
    },
  ],
};

const toColor = ({ x, y }: Move['to']): number => Math.floor(x * 16_000 + y);
const channelsOf = (color: number): number[] => [color >> 16, (color >> 8) & 255, color & 255];
const toText = (point: Move['to']): string => `rgb(${channelsOf(toColor(point))})`;
const readTexts = (looks: readonly { tint: string }[]): number[] =>
  looks.flatMap(({ tint }) => (tint.match(/[\d.]+/g) as string[]).slice(0, 3).map(Number));

async function enterBitweenColors(): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const { world, eids } = createPositions(ENTITIES);
  const tint = new Uint32Array(ENTITIES + 1);
  for (const [i, { from, to, duration }] of createMoves().entries())
    tween(world, eids[i], tint, {
      from: toColor(from),
      to: toColor(to),
      as: 'color',
      duration,
      ease: 'inOutQuad',
      ...FOREVER,
    });
  return { step: () => animationSystem(world, FRAME_MS), result: () => eids.flatMap((eid) => channelsOf(tint[eid])) };
}

/** The peers blend the squares of the channels, so they are checked against that formula. */
function checkedBySquares(name: string, looks: readonly { tint: string }[], step: () => void): Entry {
  let now = 0;
  return {
    step() {
      now += FRAME_MS;
      step();
    },
    result() {
      const shown = readTexts(looks);
      for (const [i, { from, to, duration }] of createMoves().entries()) {
        const t = 1 - Math.abs(((now / duration) % 2) - 1);
        const share = t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2;
        const [start, end] = [from, to].map((point) => toColor(point) >> 16);
        const red = Math.sqrt(start * start * (1 - share) + end * end * share);
        if (!(Math.abs(shown[3 * i] - red) <= 1)) throw new Error(`${name} shows ${shown[3 * i]} for ${red}.`);
      }
      return [];
    },
  };
}

async function enterGsapColors(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const looks = createMoves().map(({ from, to, duration }) => {
    const look = { tint: toText(from) };
    gsap.to(look, { tint: toText(to), duration: duration / 1000, ease: 'power1.inOut', repeat: -1, yoyo: true });
    return look;
  });
  return checkedBySquares('GSAP', looks, step);
}

async function enterAnimeColors(): Promise<Entry> {
  const { anime, step } = await loadAnime();
  const looks = createMoves().map(({ from, to, duration }) => {
    const look = { tint: toText(from) };
    anime.animate(look, {
      tint: toText(to),
      duration,
      ease: 'inOutQuad',
      loop: true,
      alternate: true,
      composition: 'none',
    });
    return look;
  });
  return checkedBySquares('anime.js', looks, step);
}

export const colors: Scenario = {
  name: 'colours',
  about:
    '100,000 colours on an endless yoyo: packed numbers for bitween, and text for the peers, which have no other form',
  ...STEPS,
  tolerance: 1,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: enterBitweenColors },
    { name: 'GSAP', role: 'peer', checksItself: true, enter: enterGsapColors },
    { name: 'anime.js', role: 'peer', checksItself: true, enter: enterAnimeColors },
  ],
};
