import {
  along,
  createFadeGroup,
  flash,
  flipbook,
  frames,
  play,
  punch,
  samples,
  seek,
  shake,
  stop,
  track,
  visibilitySystem,
} from 'bitween';
import { expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';

/** More than a chunk, and odd, so that a span ends on half a pair. */
const ENTITIES = 301;
const ZIGZAG = [
  [0, 0, 0],
  [300, 10, 5],
  [2, 12, 9],
  [2.1, 12, 9],
  [40, 300, -70],
];
const about = (i) => ({ x: Math.sin(i), y: 0.3, z: -0.2, w: Math.cos(i) });
const keys = (valueAt, eases = []) => [0.2, 0.2, 0.55, 0.9].map((at, n) => ({ at, value: valueAt(n), ease: eases[n] }));

const MOTIONS = {
  keyframes: (Body, i, timing) =>
    track(Body, { keyframes: keys((n) => ({ x: n * i, y: -n })), ease: 'outBack', ...timing }),
  'eased keyframes': (Body, i, timing) =>
    track(Body.x, { keyframes: keys((n) => n * i, ['outQuad', 'ease', 'inRoot', (t) => t * t]), ...timing }),
  'keyframes of a quaternion': (Body, i, timing) =>
    track(Body, { keyframes: keys((n) => about(n + i)), as: 'quat', ...timing }),
  quaternions: (Body, i, timing) => track(Body, { from: about(i % 7), to: about(i % 5), as: 'quat', ...timing }),
  angles: (Body, i, timing) => track(Body.x, { to: i, as: 'angle', ...timing }),
  oklab: (Body, i, timing) => track(Body.x, { to: 50_000 * i, as: 'oklab', ...timing }),
  frames: (Body, i, timing) => frames(Body.x, { end: i, ...timing }),
  'even flipbooks': (Body, i, { duration, ...timing }) =>
    flipbook(Body.x, { frames: [3, i, 5], fps: 3000 / duration, ...timing }),
  flipbooks: (Body, i, { duration, ...timing }) =>
    flipbook(Body.x, { frames: [3, i, 5], durations: [7, duration, 20], ...timing }),
  ...Object.fromEntries(
    ['LINEAR', 'STEP', 'CUBICSPLINE'].map((interpolation) => [
      `${interpolation} samples`,
      (Body, i, { duration, ...timing }) => {
        const sets = Array.from({ length: interpolation === 'CUBICSPLINE' ? 9 : 3 }, (_, n) =>
          Object.values(about(n * i)),
        );
        return samples(Body, {
          times: [5, 20, duration],
          values: sets.flat(),
          interpolation,
          as: i % 4 ? 'quat' : 'number',
          ...timing,
        });
      },
    ]),
  ),
  'a smooth path': (Body, _, timing) =>
    along(Body, { points: ZIGZAG, smooth: true, facing: Body.w, ease: 'inOutBack', ...timing }),
  'a closed path': (Body, _, timing) => along(Body, { points: ZIGZAG, closed: true, ease: 'outElastic', ...timing }),
  'a path each': (Body, i, timing) =>
    along(Body, {
      points: [
        [0, 0],
        [i, 5],
        [9, i],
      ],
      smooth: true,
      ...timing,
    }),
  shakes: (Body, seed, timing) => shake(Body, { strength: 5, seed, ...timing }),
  punches: (Body, i, timing) => punch(Body, { strength: { x: i }, ...timing }),
  flashes: (Body, i, timing) => flash(Body, { to: { x: i, y: 3 }, ease: 'inQuad', ...timing }),
};

function playOnAll(motion, use, advance) {
  resetIds();
  const game = createGame({ size: ENTITIES + 2, use });
  const Body = Object.fromEntries([...'xyzw'].map((key) => [key, new Float64Array(ENTITIES + 2)]));
  const handles = Array.from({ length: ENTITIES }, (_, i) =>
    play(
      game.world,
      game.spawn(),
      motion(Body, i, { duration: 100 + i, loops: i % 3 ? Infinity : 9, yoyo: i % 2 === 0 }),
    ),
  );
  let now = 0;
  return [3, 16, 50, 170, 16].map((ms) => {
    advance(game, handles, ms, (now += ms));
    return Object.values(Body).flatMap((column) => [...column]);
  });
}

test.each(Object.entries(MOTIONS))('%s: spans on either kernel give the bits that single rows do', (_, motion) => {
  const sought = playOnAll(motion, 'js', ({ world }, handles, _ms, now) =>
    handles.map((handle) => seek(world, handle, now)),
  );
  expect(new Set(sought.flat()).size).toBeGreaterThan(100);
  const [js, simd] = ['js', 'simd'].map((use) => playOnAll(motion, use, ({ step }, _handles, ms) => step(ms)));
  expect(simd).toEqual(js);
  expect(js.flat().filter((value, i) => !Object.is(value, sought[(i / js[0].length) | 0][i % js[0].length]))).toEqual(
    [],
  );
});

test.each(['linear', 'outBack', 'inOutElastic', 'ease', 'inRoot'])(
  'a staggered fade by %s has the same bits on either kernel',
  (ease) => {
    const [js, simd] = ['js', 'simd'].map((use) => {
      resetIds();
      const { world, spawn, x } = createGame({ size: ENTITIES + 2, use });
      const group = createFadeGroup(world, { duration: 400, stagger: 1, ease, into: { opacity: x } });
      for (let i = 0; i < ENTITIES; i++) group.add(spawn());
      group.show();
      visibilitySystem(world, 333.3);
      return [...x];
    });
    expect(simd).toEqual(js);
    expect([Math.min(...js) >= 0, Math.max(...js) <= 1, new Set(js).size > 50]).toEqual([true, true, true]);
  },
);

// Games keep seeds in their data, so these must hold in every release.
test.each([
  [0, -2.075089910389516, -3.116473818465902],
  [7, 3.125753005904602, -1.7552065233978758],
  [-3, 4.289072017538965, -1.9105318350626628],
  [1099511627781, -3.637585247202335, -3.6909118704414126],
])('the seed %d gives its own shake', (seed, ...offsets) => {
  const { world, eid, Position, x, y, step } = createGame();
  play(world, eid, shake(Position, { strength: 6, seed }));
  step(137);
  expect([x[eid], y[eid]]).toEqual(offsets);
});

test('a path goes by its points as they are now, though another clip was made from the same array', () => {
  const { world, eid, spawn, Position, x, step } = createGame();
  const points = [
    [0, 0],
    [100, 0],
  ];
  const other = spawn();
  play(world, eid, along(Position, { points, duration: 100 }));
  points[1][0] = 40;
  play(world, other, along(Position, { points, duration: 100 }));
  step(50);
  expect([x[eid], x[other]]).toEqual([50, 20]);
});

test('plays of one set of keyframes outlast each other', () => {
  const { world, spawn, x, step } = createGame();
  const peak = (value) =>
    track(x, {
      keyframes: [
        { at: 0.5, value },
        { at: 1, value: 0 },
      ],
      duration: 100,
    });
  const shared = peak(10);
  const eids = [spawn(), spawn(), spawn()];
  const first = play(world, eids[0], shared);
  play(world, eids[1], shared);
  stop(world, first);
  play(world, eids[2], peak(80));
  step(75);
  expect(eids.map((eid) => x[eid])).toEqual([0, 5, 40]);
});
