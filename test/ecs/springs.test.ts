// Also on: simd

import {
  complete,
  inspect,
  isAlive,
  pause,
  play,
  retarget,
  reverse,
  seek,
  sequence,
  setChannelScale,
  start,
  track,
  tween,
  valueAt,
} from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

/** The spring's equation, integrated in tiny Runge–Kutta steps. Returns the position and the velocity a second. */
function integrate({ stiffness, damping, mass = 1 }, [position, velocity], goal, ms) {
  const slope = ([x, v]) => [v, (stiffness * (goal - x) - damping * v) / mass];
  const ahead = (state, rate, by) => state.map((value, i) => value + rate[i] * by);
  const h = ms / 1000 / 2000;
  let state = [position, velocity];
  for (let i = 0; i < 2000; i++) {
    const a = slope(state);
    const b = slope(ahead(state, a, h / 2));
    const c = slope(ahead(state, b, h / 2));
    const d = slope(ahead(state, c, h));
    state = state.map((value, n) => value + (h / 6) * (a[n] + 2 * b[n] + 2 * c[n] + d[n]));
  }
  return state;
}

const SPRINGS = [
  { stiffness: 100, damping: 4 },
  { stiffness: 100, damping: 20 },
  { stiffness: 100, damping: 20.000000001 },
  { stiffness: 100, damping: 19.999999999 },
  { stiffness: 100, damping: 20.001 },
  { stiffness: 80, damping: 90, mass: 3 },
  { stiffness: 50, damping: 0 },
];

describe('a spring', () => {
  test('does not blow up on a long frame', () => {
    for (const steps of [[500], new Array(60).fill(500 / 60)]) {
      const { world, eid, x, step } = createGame();
      const log = [];
      tween(world, eid, x, { to: 100, spring: { mass: 1, stiffness: 100, damping: 20 }, ...endings(log) });
      step(...steps);
      expect(x[eid]).toBeCloseTo(95.957, 3);
      step(60_000);
      expect([x[eid], log]).toEqual([100, ['onComplete']]);
    }
  });

  test.each(SPRINGS)('follows its equation, through a retarget and a new spring: %o', (spring) => {
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { to: 100, spring });
    step(130);
    let state = integrate(spring, [0, 0], 100, 130);
    expect(x[eid]).toBeCloseTo(state[0], 5);

    retarget(world, handle, -40);
    step(90, 110);
    state = integrate(spring, state, -40, 200);
    expect(x[eid]).toBeCloseTo(state[0], 5);

    const other = { stiffness: 300, damping: 12 };
    tween(world, eid, x, { to: 7, spring: other });
    step(150);
    expect(x[eid]).toBeCloseTo(integrate(other, state, 7, 150)[0], 5);
  });

  test('lands with no visible jump, whatever its constants', async () => {
    const constant = (min, max) => fc.double({ min, max, noNaN: true });
    const spring = fc.record({ stiffness: constant(1, 5000), damping: constant(0.1, 500), mass: constant(0.1, 20) });
    const property = fc.property(spring, (given) => {
      resetIds();
      const { world, eid, x, step } = createGame();
      const handle = tween(world, eid, x, { from: 1.1, to: 0.1, spring: given });
      step(inspect(world, handle).duration - 0.001);
      expect(Math.abs(x[eid] - 0.1)).toBeLessThan(1.01e-4);
      step(1);
      expect([x[eid], isAlive(world, handle)]).toEqual([0.1, false]);
    });
    await fc.assert(property, { seed: 3 });
  });

  test('writes no NaN at any extreme', () => {
    const extremes = [Number.MIN_VALUE, 1, Number.MAX_VALUE];
    for (const stiffness of extremes)
      for (const damping of [0, ...extremes])
        for (const mass of extremes) {
          const { world, eid, x, trace } = createGame();
          const handle = tween(world, eid, x, { to: 1, spring: { stiffness, damping, mass } });
          const before = trace(() => x[eid], 0, 16);
          retarget(world, handle, 2);
          expect([...before, ...trace(() => x[eid], 16, 1e12)].every(Number.isFinite)).toBe(true);
        }
  });

  test('takes the velocity of a tween, at its own rate, even in the middle of a step', () => {
    const spring = { stiffness: 100, damping: 10 };
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, { to: 100, duration: 1000, timeScale: 2 });
    tween(world, eid, x, { to: 0, spring, delay: 200 });
    step(300);
    expect(x[eid]).toBeCloseTo(integrate(spring, [40, 200], 0, 100)[0], 5);
  });

  test('keeps the velocity through a hit stop', () => {
    const spring = { stiffness: 100, damping: 10 };
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, { to: 100, spring });
    step(100);
    setChannelScale(world, 'default', 0);
    tween(world, eid, x, { to: 100, spring });
    setChannelScale(world, 'default', 1);
    step(100);
    expect(x[eid]).toBeCloseTo(integrate(spring, [0, 0], 100, 200)[0], 5);
  });

  test.each([
    ['a paused tween', { duration: 1000 }, {}, pause],
    ['a jump', { duration: 1000, ease: 'steps(2)' }, {}],
    ['anything, when it has its own from', { duration: 1000 }, { from: 50 }],
  ])('takes no velocity from %s', (_, first, second, control) => {
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { to: 100, ...first });
    step(500);
    control?.(world, handle);
    tween(world, eid, x, { to: 50, spring: {}, ...second });
    step(50);
    expect(x[eid]).toBe(50);
  });

  test('never completes without damping, until it is told to', () => {
    const { world, eid, x, trace } = createGame();
    const handle = tween(world, eid, x, { to: 1, spring: { stiffness: 4 * Math.PI ** 2, damping: 0 } });
    for (const value of trace(() => x[eid], 1000, 1000, 1000, 1e9)) expect(value).toBeCloseTo(0, 6);
    expect(inspect(world, handle).totalDuration).toBe(Infinity);
    complete(world, handle);
    expect([x[eid], isAlive(world, handle)]).toEqual([1, false]);
  });

  test('plays in a sequence, and answers valueAt', () => {
    const { world, eid, x, step } = createGame();
    const spring = track(x, { to: 100, spring: { stiffness: 100, damping: 20 } });
    const handle = play(world, eid, sequence([spring, track(x, { by: 10, duration: 100 })]));
    step(500);
    expect(x[eid]).toBeCloseTo(100 * valueAt(spring, 500), 9);
    step(inspect(world, handle).duration - 550);
    expect(x[eid]).toBe(105);
  });

  test('of an angle takes the short way and keeps its velocity', () => {
    const spring = { stiffness: 100, damping: 10 };
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { to: 2 * Math.PI - 1, as: 'angle', spring });
    step(100);
    retarget(world, handle, 0.5);
    step(100);
    expect(x[eid]).toBeCloseTo(integrate(spring, integrate(spring, [0, 0], -1, 100), 0.5, 100)[0], 6);
  });

  test('that follows a target settles when that stands still, and a kept one sets off again', () => {
    const { world, eid, Position, x, y, step } = createGame();
    const log = [];
    const handle = tween(world, eid, Position, { to: { x: 0, y: 0 }, spring: {}, keep: true, ...endings(log) });
    for (const goal of [{ x: 5.5, y: 1 }, { x: -3 }]) {
      for (let frame = 0; frame < 200; frame++) {
        retarget(world, handle, goal);
        step(16);
        if (frame === 0) expect(Math.abs(x[eid] - goal.x)).toBeGreaterThan(5);
      }
      expect([x[eid], y[eid]]).toEqual([goal.x, 1]);
    }
    expect(log).toEqual(['onComplete', 'onComplete']);
  });

  test('that is playing backward turns towards a new end', () => {
    const spring = { stiffness: 100, damping: 10 };
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { to: 100, spring });
    step(200);
    reverse(world, handle);
    step(50);
    retarget(world, handle, 30);
    step(80);
    const [position, velocity] = integrate(spring, [0, 0], 100, 150);
    expect(x[eid]).toBeCloseTo(integrate(spring, [position, -velocity], 30, 80)[0], 5);
    step(1e5);
    expect(x[eid]).toBe(30);
  });

  test.each([
    [{ spring: { stiffness: 0 } }, /spring\.stiffness must be finite and above 0, got 0/],
    [{ spring: { mass: -1 } }, /spring\.mass .* got -1/],
    [{ spring: { damping: -1 } }, /spring\.damping/],
    [{ spring: { stifness: 1 } }, /Did you mean 'stiffness'/],
    [{ spring: {}, duration: 1 }, /spring and duration/],
    [{ spring: {}, ease: 'inQuad' }, /spring and ease/],
  ])('is refused with %o', (spec, message) => {
    const { x } = createGame();
    expect(() => track(x, { to: 1, ...spec })).toThrow(message);
  });
});

describe('retarget', () => {
  test('changes the end with no jump, at the same finish time', () => {
    const { world, eid, Position, x, y, step, trace } = createGame();
    const handle = tween(world, eid, Position, { to: { x: 100, y: 100 }, duration: 1000 });
    step(500);
    retarget(world, handle, { x: 200 });
    expect(trace(() => [x[eid], y[eid], isAlive(world, handle)], 0, 250, 250)).toEqual([
      [50, 50, true],
      [125, 75, true],
      [200, 100, false],
    ]);
  });

  test('never jumps or swings wide, on any curve at any moment', async () => {
    const curves = ['inQuad', 'outExpo', 'outBack', 'inOutBack', 'outElastic', 'outBounce', 'ease', 'sineCurve'];
    const property = fc.property(fc.constantFrom(...curves), fc.integer({ min: 0, max: 999 }), (ease, ms) => {
      resetIds();
      const { world, eid, x, step, trace } = createGame();
      const handle = tween(world, eid, x, { to: 100, duration: 1000, ease });
      step(ms);
      const before = x[eid];
      retarget(world, handle, 300);
      const rest = trace(() => x[eid], 0, ...new Array(19).fill((1000 - ms) / 20));
      expect(rest[0]).toBe(before);
      expect(Math.min(...rest) > -200 && Math.max(...rest) < 500).toBe(true);
      step(1000);
      if (ease !== 'sineCurve') expect(x[eid]).toBe(300);
    });
    await fc.assert(property, { seed: 5, numRuns: scaled(300), examples: [['outBack', 370]] });
  });

  test('does not overshoot on a curve that does not', () => {
    const { world, eid, x, step, trace } = createGame();
    const handle = tween(world, eid, x, { to: 100, duration: 1000, ease: 'outQuad' });
    step(500);
    retarget(world, handle, 80);
    expect(trace(() => x[eid], 250, 250)).toEqual([78.75, 80]);
  });

  test('keeps the start for later passes, for playing backward and for a restart', () => {
    const { world, eid, x, step, trace } = createGame();
    const handle = tween(world, eid, x, { to: 100, duration: 1000, loops: 2, yoyo: true, keep: true });
    step(500);
    retarget(world, handle, 200);
    expect(trace(() => x[eid], 500, 500)).toEqual([200, 100]);
    seek(world, handle, 750);
    reverse(world, handle);
    expect(trace(() => x[eid], 250, 250, 250)).toEqual([50, 25, 0]);
    reverse(world, handle);
    start(world, handle);
    expect(trace(() => x[eid], 500)).toEqual([100]);
  });

  test('makes no jump on the way back of a yoyo, or while it waits at the turn', () => {
    for (const ms of [1000, 1050, 1600]) {
      const { world, eid, x, step, trace } = createGame();
      const handle = tween(world, eid, x, { to: 100, duration: 1000, loops: 3, loopDelay: 100, yoyo: true });
      step(ms);
      const before = x[eid];
      retarget(world, handle, 500);
      for (const value of trace(() => x[eid], 0, 50, 51)) expect(Math.abs(value - before)).toBeLessThan(11);
      step(1e4);
      expect(x[eid]).toBe(500);
    }
  });

  test('works in a delay, and on colours', () => {
    const { world, eid, x, y, step } = createGame();
    retarget(world, tween(world, eid, x, { by: 1, delay: 100, duration: 800 }), 40);
    const tint = tween(world, eid, y, { to: 0xc80000, as: 'color', duration: 1000 });
    step(500);
    expect(() => retarget(world, tint, -1)).toThrow(/retarget: to must be a colour/);
    retarget(world, tint, 0x0000c8);
    step(250);
    expect([x[eid], y[eid]]).toEqual([32.5, 0x320064]);
  });

  test('refuses what has no meaning, changes nothing then, and ignores a stale handle', () => {
    const { world, eid, Position, x, y, step } = createGame();
    const handle = tween(world, eid, Position, { to: { x: 100 }, duration: 100 });
    const group = play(world, eid, sequence([track(y, { to: 1 })]));
    expect(() => retarget(world, handle, { x: 5, y: 1 })).toThrow(/retarget: .*to\.y/);
    expect(() => retarget(world, handle, { x: 5, z: 1 })).toThrow(/does not animate to\.z/);
    expect(() => retarget(world, handle, { x: NaN })).toThrow(/to\.x must be a finite number, got NaN/);
    expect(() => retarget(world, handle, { z: 5 })).toThrow(/It animates to\.x/);
    expect(() => retarget(world, handle, {})).toThrow(/at least one field/);
    expect(() => retarget(world, group, 5)).toThrow(/one track/);
    step(100);
    retarget(world, handle, { x: 9 });
    step(100);
    expect(x[eid]).toBe(100);
  });
});
