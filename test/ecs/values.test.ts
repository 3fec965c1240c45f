// Also on: simd

import { complete, frameAt, frames, inspect, play, seek, sequence, track, tween, valueAt } from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

/** What a 64-bit column shows at each of `times`, for a tween of 100 ms from `first`. */
function valuesAt(first, spec, ...times) {
  const { world, eid, x, step } = createGame();
  x[eid] = first;
  tween(world, eid, x, { ...('speed' in spec || { duration: 100 }), ...spec });
  return times.map((time, i) => step(time - (times[i - 1] ?? 0)) ?? x[eid]);
}

const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe('keyframes', () => {
  test('it starts from the column with no key at 0, eases each stretch, and holds its last key', () => {
    const keyframes = [
      { at: 0.5, value: 20 },
      { at: 0.75, value: 36, ease: 'inQuad' },
    ];
    expect(valuesAt(10, { keyframes }, 0, 25, 50, 62.5, 75, 100)).toEqual([10, 15, 20, 24, 36, 36]);
  });

  test('two keys at one place are a jump', () => {
    const keyframes = [
      { at: 0, value: 0 },
      { at: 0.5, value: 1 },
      { at: 0.5, value: 5 },
      { at: 1, value: 7 },
      { at: 1, value: 9 },
    ];
    expect(valuesAt(3, { keyframes }, 25, 50, 75, 100)).toEqual([0.5, 5, 6, 9]);
  });

  test('a field that a key leaves out goes between the keys that have it', () => {
    const { world, eid, Position, x, y, trace } = createGame();
    tween(world, eid, Position, {
      duration: 100,
      keyframes: [
        { at: 0.5, value: { y: 8 } },
        { at: 1, value: { x: 4, y: 0 } },
      ],
    });
    expect(trace(() => [x[eid], y[eid]], 25, 50)).toEqual([
      [1, 4],
      [3, 4],
    ]);
  });

  test('they blend as their kind does, and a hundred thousand are fine', () => {
    expect(
      valuesAt(
        0xff0000,
        {
          as: 'color',
          keyframes: [
            { at: 0.5, value: 0x0000ff },
            { at: 1, value: 0x00ff00 },
          ],
        },
        25,
        75,
      ),
    ).toEqual([0x800080, 0x008080]);
    const keyframes = Array.from({ length: 100_000 }, (_, i) => ({ at: (i + 1) / 100_000, value: i + 1 }));
    expect(valuesAt(0, { keyframes }, 50, 100)).toEqual([50_000, 100_000]);
  });
});

describe('kinds', () => {
  test('an angle takes the shortest turn and lands exactly, but by spins in full', () => {
    expect(valuesAt(6, { to: 0.1, as: 'angle' }, 50, 100)).toEqual([expect.closeTo((6.1 + 2 * Math.PI) / 2, 9), 0.1]);
    expect(valuesAt(1, { by: 20, as: 'angle' }, 50, 100)).toEqual([11, 21]);
  });

  test('an overshoot does not spill between colour channels', () => {
    expect(valuesAt(0xff0000, { to: 0x0000ff, as: 'color', ease: 'outBack' }, 50)).toEqual([0x0000ff]);
    expect(valuesAt(0x000000, { to: 0xffffff, as: 'oklab', ease: 'outBack' }, 50)).toEqual([0xffffff]);
  });

  test('OKLab gives the midpoints of CSS color-mix, and leaves a colour as it is', () => {
    expect(valuesAt(0xff0000, { to: 0x0000ff, as: 'oklab' }, 50, 100)).toEqual([0x8c53a2, 0x0000ff]);
    expect(valuesAt(0x000000, { to: 0xffffff, as: 'oklab' }, 50)).toEqual([0x636363]);
    for (const to of [0x010203, 0x0b80fe, 0xffff00]) expect(valuesAt(to, { to, as: 'oklab' }, 37)).toEqual([to]);
  });

  test.each([
    [
      [0, 0, 1, 0],
      [0, 0, Math.SQRT1_2, Math.SQRT1_2],
    ],
    [
      [0, 0, 0, 1],
      [0, 0, 0, 1],
    ],
    [
      [0, 0, 5e-8, 1],
      [0, 0, 2.5e-8, 1],
    ],
    [
      [0, 0, 0, -1],
      [0, 0, 0, 1],
    ],
  ])('a quaternion halfway to %j is %j', ([x, y, z, w], expected) => {
    const { world, eid, trace } = createGame();
    const Turn = { x: [], y: [], z: [], w: [1, 1] };
    tween(world, eid, Turn, { to: { w, x, y, z }, as: 'quat', duration: 100 });
    expect(trace(() => Object.values(Turn).map((column) => column[eid]), 50, 50)).toEqual([
      near(expected),
      [x, y, z, w],
    ]);
  });

  test("a user's interpolator is used between exact ends, and cannot write NaN", () => {
    expect(valuesAt(1, { to: 100, as: (from, to, t) => from * (to / from) ** t + 0.5 }, 50, 100)).toEqual([10.5, 100]);
    expect(valuesAt(1, { to: 100, as: () => NaN }, 50, 100)).toEqual([1, 100]);
  });
});

describe('speed', () => {
  test('it goes along the line through all fields, from where it is after its delay', () => {
    const { world, eid, Position, x, y, step } = createGame();
    const handle = tween(world, eid, Position, { to: { x: 30, y: 40 }, speed: 100, delay: 10 });
    expect(inspect(world, handle).duration).toBe(500);
    [x[eid], y[eid]] = [-30, -40];
    step(510);
    expect([inspect(world, handle).duration, x[eid], y[eid]]).toEqual([1000, 0, 0]);
  });

  test('in a sequence each leg is as long as its distance, for each entity', () => {
    const { world, eid, x, spawn, step } = createGame();
    const other = spawn();
    x[other] = 90;
    const patrol = sequence([100, 50].map((to) => track(x, { to, speed: 1000 })));
    expect([eid, other].map((each) => inspect(world, play(world, each, patrol)).duration)).toEqual([150, 60]);
    step(30);
    expect([x[eid], x[other]]).toEqual([30, 80]);
  });

  test('an angle counts its shortest turn, no distance takes no time, and complete lands', () => {
    expect(valuesAt(0, { to: 2 * Math.PI - 1, as: 'angle', speed: 10 }, 50)).toEqual(near([-0.5]));
    expect(valuesAt(5, { to: 5, speed: 1 }, 0)).toEqual([5]);
    expect(valuesAt(5, { to: 5, speed: 1, loops: Infinity }, 1e6)).toEqual([5]);
    const { world, eid, x } = createGame();
    const handle = tween(world, eid, x, { to: 1, speed: 1, delay: 10 });
    x[eid] = -50;
    complete(world, handle);
    expect([x[eid], inspect(world, handle)]).toEqual([1, undefined]);
  });
});

test('an interval writes at its multiples and at the end, and not between', () => {
  expect(valuesAt(0, { to: 100, interval: 30 }, 29, 30, 59, 95, 100)).toEqual([0, 30, 30, 90, 100]);
  const { world, eid, x, trace } = createGame();
  tween(world, eid, x, { to: 100, duration: 100, interval: 30 });
  x[eid] = -1;
  expect(trace(() => x[eid], 20, 20)).toEqual([-1, 30]);
});

describe('frames', () => {
  test('onFrame hears of each change, in the clip or in the options, and of none between', () => {
    const { world, eid, x, step } = createGame();
    const [ofClip, ofPlay] = [[], []];
    const clip = frames(x, {
      end: 4,
      duration: 400,
      ease: 'linear',
      loops: 2,
      onFrame: (...args) => ofClip.push(args[3]),
    });
    const handle = play(world, eid, clip, { onFrame: (_world, each) => ofPlay.push(x[each]) });
    step(50, 10, 50, 200, 100);
    seek(world, handle, 650);
    step(1000);
    expect([ofClip, ofPlay]).toEqual([[0, 1, 3, 0, 2, 4], ofClip]);
  });

  test('a yoyo shows each end once, and frameAt agrees', () => {
    const { world, eid, x, trace } = createGame();
    const clip = frames(x, { end: 3, duration: 300, ease: 'linear', loops: Infinity, yoyo: true, delay: 50 });
    play(world, eid, clip);
    expect(trace(() => x[eid], ...Array(7).fill(100))).toEqual([0, 1, 2, 3, 2, 1, 0]);
    expect([1, 2, 3, 4, 5, 6, 7].map((n) => frameAt(clip, 100 * n))).toEqual([0, 1, 2, 3, 2, 1, 0]);
  });

  test('a frame comes on its very ms', () => {
    const clip = frames([], { end: 100, duration: 100, ease: 'linear' });
    for (let ms = 0; ms <= 100; ms++) expect([frameAt(clip, ms), frameAt(clip, ms, 'backward')]).toEqual([ms, ms]);
  });
});

test.each([
  [
    {
      keyframes: [
        { at: 0.6, value: 1 },
        { at: 0.4, value: 2 },
      ],
    },
    /keyframes\[1\]\.at must be from 0\.6 to 1, got 0\.4/,
  ],
  [{ keyframes: [{ at: 1.5, value: 1 }] }, /keyframes\[0\]\.at .* 1\.5/],
  [{ keyframes: [{ at: 1, value: NaN }] }, /keyframes\[0\]\.value .* NaN/],
  [{ keyframes: [{ at: 1, valeu: 1 }] }, /keyframes\[0\] .* Did you mean 'value'/],
  [{ keyframes: [{ at: 1, value: 1, ease: 'outQaud' }] }, /keyframes\[0\]\.ease: unknown easing/],
  [{ keyframes: [] }, /keyframes must be an array of 1 to 100000/],
  [{ keyframes: Array(100_001).fill({ at: 1, value: 1 }) }, /got an array of 100001/],
  [{ keyframes: [{ at: 1, value: 1 }], to: 1 }, /keyframes and to, by or from cannot go together/],
  [{ to: 1, as: 'colour' }, /track: as .* Did you mean 'color'/],
  [{ to: 0x1000000, as: 'color' }, /to must be a colour/],
  [{ by: 1, as: 'oklab' }, /by and a colour/],
  [{ to: 1, as: 'quat' }, /number of fields of a 'quat' must be 4/],
  [{ to: 1, speed: 0 }, /speed must be finite and above 0, got 0/],
  [{ to: 1, speed: 1, duration: 1 }, /speed and duration/],
  [{ to: 1, interval: -1 }, /interval .* -1/],
  [{ to: 1, entity: 1.5 }, /entity must be an id/],
])('track refuses case %# by name', (spec, message) => {
  expect(() => track([], spec)).toThrow(message);
});

test('frames, frameAt and valueAt refuse bad input by name', () => {
  expect(() => frames([], { end: 1.5 })).toThrow(/frames: end must be a whole number/);
  expect(() => frames({ x: [] }, { end: 1 })).toThrow(/frames: column must be one column/);
  expect(() => frameAt(track([], { to: 1 }), 0)).toThrow(/frameAt: clip must be from frames/);
  expect(() => valueAt(frames([], { end: 1 }), NaN)).toThrow(/valueAt: ms/);
});

test('frames that play backward through a yoyo count up on its way back, and down on its way out', () => {
  const { world, eid, x, trace } = createGame();
  play(world, eid, frames(x, { end: 4, duration: 100, ease: 'linear', loops: 2, yoyo: true }), {
    direction: 'backward',
  });
  expect(trace(() => x[eid], 30, 30, 70, 30)).toEqual([1, 2, 3, 2]);
});
