// Also on: simd

import { along, animationCount, inspect, label, play, reverse, seek, sequence, stagger, track, tween } from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

const SQUARE = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];

/** Plays a path, and returns its x, y, z and heading at the start and after each step. */
function walk(spec, ...steps) {
  const { world, eid, trace } = createGame();
  const Body = { x: [], y: [], z: [], heading: new Array(8).fill(9) };
  const read = () => Object.values(Body).map((column) => column[eid] ?? 0);
  play(world, eid, along(Body, { facing: [Body, 'heading'], ...spec }));
  return [read(), ...trace(read, ...steps)];
}

const gaps = (places) => places.slice(1).map((to, i) => Math.hypot(...[0, 1, 2].map((n) => to[n] - places[i][n])));

describe('along', () => {
  test.each([false, true])('passes over a repeated point, smooth: %s', (smooth) => {
    const points = [0, 0, 10, 10].map((y) => ({ y, x: 0 }));
    for (const [i, place] of walk({ points, smooth, duration: 1000 }, 500, 500).entries())
      expect(place).toEqual([0, expect.closeTo(5 * i, 12), 0, Math.PI / 2]);
  });

  test('goes round a closed line at a speed, and faces along it', () => {
    expect(walk({ points: SQUARE, closed: true, speed: 10 }, 1500, 1000, 1000, 500)).toEqual([
      [0, 0, 0, 0],
      [10, 5, 0, Math.PI / 2],
      [5, 10, 0, Math.PI],
      [0, 5, 0, -Math.PI / 2],
      [0, 0, 0, -Math.PI / 2],
    ]);
  });

  test.each([false, true])('keeps its speed on an uneven curve in 3D, through every point, closed: %s', (closed) => {
    const points = [
      [0, 0, 0],
      [3, 1, 1],
      [90, 10, -20],
      [100, 60, 5],
      [20, 70, 0.1],
    ];
    const places = walk({ points, smooth: true, closed, speed: 100 }, ...new Array(5000).fill(1));
    const moving = gaps(places).filter((gap) => gap > 0);
    expect(Math.max(...moving.slice(0, -1).map((gap) => Math.abs(gap / 0.1 - 1)))).toBeLessThan(0.005);
    for (const point of points) expect(Math.min(...places.map((place) => gaps([point, place])[0]))).toBeLessThan(0.051);
    expect(places.at(-1).slice(0, 3)).toEqual(points.at(closed ? 0 : -1));
  });

  test('has no corner where a smooth loop closes', () => {
    const [first, last] = walk({ points: SQUARE, smooth: true, closed: true }, 250);
    expect([first[3], last[3]]).toEqual([expect.closeTo(-Math.PI / 4, 9), expect.closeTo(-Math.PI / 4, 9)]);
  });

  test('carries straight on in an overshoot, and stays put with one point', () => {
    expect(walk({ points: SQUARE, ease: (t) => 1.5 * t, duration: 100 }, 80)[1][0]).toBeCloseTo(-6, 9);
    expect(walk({ points: [[3, 4]], speed: 1, smooth: true }, 10)[1]).toEqual([3, 4, 0, 9]);
  });

  test('plays in a sequence, which goes on from its end', () => {
    const { world, eid, Position, x, y, step } = createGame();
    const path = along(Position, { points: SQUARE, speed: 100 });
    play(world, eid, sequence([path, track(Position, { to: { x: 0, y: 20 }, speed: 100 })]));
    step(350);
    expect([x[eid], y[eid]]).toEqual([0, 15]);
  });

  test.each([
    [{ points: [] }, /along: points must be an array of 1 to 100000 points, got an array of 0/],
    [{ points: [{ x: 1 }] }, /2 or 3, got 1/],
    [{ points: [[0, 0], { x: 1 }] }, /points\[1\] must have the same fields/],
    [{ points: [[0, 0], { y: 1 }] }, /points\[1\] must have the same fields/],
    [{ points: [[0, NaN]] }, /points\[0\]\.y must be a finite number/],
    [{ points: SQUARE, speed: 1, duration: 1 }, /speed and duration/],
    [{ points: SQUARE.map(([x, y]) => [1e307 * x, y]) }, /length of the path/],
  ])('refuses %j', (spec, message) => {
    expect(() => along({ x: [], y: [] }, spec)).toThrow(message);
  });
});

describe('stagger', () => {
  test.each([
    ['first', 4, [40, 30, 20, 10]],
    ['last', 4, [10, 20, 30, 40]],
    ['center', 5, [20, 30, 40, 30, 20]],
    ['centre', 4, [30, 40, 40, 30]],
  ])('from the %s of %i', (from, count, values) => {
    for (const wrap of [(clip) => clip, (clip) => sequence([clip])]) {
      const { world, x, spawn, step } = createGame();
      const eids = Uint32Array.from({ length: count }, () => spawn());
      const done = [];
      const clip = wrap(track(x, { to: 100, duration: 100, delay: 5 }));
      const handles = stagger(world, eids, clip, { each: 10, from, onComplete: (_, eid, h) => done.push([eid, h]) });
      step(45);
      expect(Array.from(eids, (eid) => x[eid])).toEqual(values);
      step(1000);
      expect(done.sort(([a], [b]) => a - b)).toEqual(handles.map((handle, i) => [eids[i], handle]));
    }
  });

  test('moves labels with the delay', () => {
    const { world, x, eid, spawn } = createGame();
    const [, late] = stagger(world, [eid, spawn()], sequence([track(x, { to: 1 }), label('end')]), {
      each: 70,
      keep: true,
    });
    seek(world, late, 'end');
    expect(inspect(world, late).time).toBe(320);
  });

  test('starts none if it refuses any', () => {
    const { world, x, eid } = createGame();
    const clip = track(x, { from: 1, to: 2 });
    expect(() => stagger(world, [eid, 60], clip, { each: 1 })).toThrow(/stagger: eid .* got 60/);
    expect(() => stagger(world, [eid], clip, { each: -1 })).toThrow(/stagger: each/);
    expect(() => stagger(world, [], clip, { each: 1, onComplete: 1 })).toThrow(/onComplete/);
    expect([animationCount(world), x[eid]]).toEqual([0, 0]);
  });
});

describe('incremental loops', () => {
  test('carry on from the end of each pass, at any step size and in reverse', () => {
    const { world, eid, x, trace } = createGame();
    x[eid] = 1;
    const spec = { by: 10, duration: 100, loopDelay: 20, ease: 'inQuad', incremental: true };
    const handle = tween(world, eid, x, { ...spec, loops: 1e6 });
    expect(trace(() => x[eid], 110, 60, 120_000)).toEqual([11, 13.5, 10_013.5]);
    reverse(world, handle);
    expect(trace(() => x[eid], 120_000, 1000)).toEqual([13.5, 1]);
  });

  test('end exactly, with keyframes too', () => {
    const { world, eid, x, trace } = createGame();
    const keyframes = [
      { at: 0.5, value: 9 },
      { at: 1, value: 2 },
    ];
    tween(world, eid, x, { keyframes, duration: 100, loops: 3, incremental: true });
    expect(trace(() => x[eid], 150, 1000)).toEqual([11, 6]);
  });

  test('are refused with yoyo', () => {
    expect(() => track([], { by: 1, yoyo: true, incremental: true })).toThrow(/incremental and yoyo/);
  });
});
