// Also on: simd

import { retarget, tween } from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

/** How far a critically damped spring of 10 radians a second has gone after a second. */
const AFTER_A_SECOND = 1 - 11 * Math.exp(-10);
const spring = { stiffness: 100, damping: 20 };

describe.each([30, 60, 144])('retargeted in every frame at %i Hz', (rate) => {
  function follow({ world, step }, handle, goalAt) {
    for (let frame = 0; frame < rate; frame++) {
      retarget(world, handle, goalAt(frame % 2));
      step(1000 / rate);
    }
  }

  test('a spring of a quaternion keeps its velocity', () => {
    const game = createGame();
    const Turn = Object.fromEntries([...'xyzw'].map((key) => [key, new Float64Array(8).fill(+(key === 'w'))]));
    const about = (angle) => ({ x: 0, y: 0, z: Math.sin(angle / 2), w: Math.cos(angle / 2) });
    follow(game, tween(game.world, game.eid, Turn, { to: about(1), as: 'quat', spring }), (odd) =>
      about(1 + 1e-6 * odd),
    );
    expect(2 * Math.atan2(Turn.z[game.eid], Turn.w[game.eid])).toBeCloseTo(AFTER_A_SECOND, 5);
  });

  test('so does that of an angle', () => {
    const game = createGame();
    follow(game, tween(game.world, game.eid, game.x, { to: 1, as: 'angle', spring }), (odd) => 1 + 1e-6 * odd);
    expect(game.x[game.eid]).toBeCloseTo(AFTER_A_SECOND, 5);
  });

  test.each([
    ['color', { spring }],
    ['oklab', { spring }],
    ['color', { duration: 1050 }],
  ])('a %s with %j loses nothing to rounding', (as, how) => {
    const [still, moving] = [0, 1].map((wobble) => {
      const game = createGame();
      game.x[game.eid] = 0x100010;
      follow(game, tween(game.world, game.eid, game.x, { to: 0x240010, as, ...how }), (odd) => 0x240010 + wobble * odd);
      return game.x[game.eid] >> 16;
    });
    expect([moving, still >= 0x23]).toEqual([still, true]);
  });

  test('nor does an integer column', () => {
    const game = createGame();
    const x = new Int16Array(8);
    follow(game, tween(game.world, game.eid, x, { to: 10, spring }), (odd) => 10 + 1e-6 * odd);
    expect(x[game.eid]).toBe(10);
  });
});

test('a spring does not inherit the speed of a curve that stands vertical', () => {
  const { world, eid, x, step, trace } = createGame();
  tween(world, eid, x, { to: 100, duration: 500, ease: 'inOutCirc' });
  step(...new Array(15).fill(1000 / 60));
  tween(world, eid, x, { to: 0, spring: {} });
  const furthest = Math.max(...trace(() => x[eid], ...new Array(60).fill(1000 / 60)));
  expect(furthest).toBeGreaterThan(60);
  expect(furthest).toBeLessThan(200);
});

test.each([0, 16])('a kept spring goes on from where a tween has put its column, %i ms later', (ms) => {
  const { world, eid, x, step } = createGame();
  const follower = tween(world, eid, x, { to: 100, spring, keep: true });
  step(100);
  tween(world, eid, x, { to: 500, duration: 0 });
  if (ms > 0) step(ms);
  retarget(world, follower, 520);
  expect(x[eid]).toBe(500);
  step(1000);
  expect(x[eid]).toBeCloseTo(500 + 20 * AFTER_A_SECOND, 9);
  step(1000);
  expect(x[eid]).toBe(520);
});

test('a spring sets off at the velocity that it is given, in place of the one that it would inherit', () => {
  const { world, eid, Position, x, y, step } = createGame();
  tween(world, eid, Position, { from: { x: 90, y: -30 }, to: { x: -810, y: 270 }, duration: 1000 });
  step(100);
  tween(world, eid, Position, { to: { x: 0, y: 0 }, spring, velocity: { x: 800 } });
  step(100);
  // From its goal, a critically damped spring lies at v t e^(−ωt).
  expect([x[eid], y[eid]]).toEqual([800, 300].map((velocity) => expect.closeTo((velocity * 0.1) / Math.E, 4)));
});

test.each([0, 0.3, -0.5])('duration and a bounce of %d stand for a stiffness and a damping', (bounce) => {
  const { world, eid, x, y, trace } = createGame();
  tween(world, eid, x, { to: 1, spring: { duration: 400, bounce } });
  tween(world, eid, y, {
    to: 1,
    spring: { stiffness: ((2 * Math.PI) / 0.4) ** 2, damping: (4 * Math.PI * (1 - bounce)) / 0.4 },
  });
  for (const [a, b] of trace(() => [x[eid], y[eid]], 50, 100, 200))
    expect([a > 0, a]).toEqual([true, expect.closeTo(b, 7)]);
});

test.each([
  [{ spring: { duration: 0 } }, /spring\.duration/],
  [{ spring: { bounce: 1.5 } }, /spring\.bounce/],
  [{ spring: { duration: 100, mass: 2 } }, /cannot go together/],
  [{ velocity: { x: 1 } }, /velocity needs a spring/],
  [{ spring: {}, velocity: { y: 1 } }, /velocity\.y/],
  [{ spring: {}, velocity: { x: NaN } }, /velocity\.x/],
  [{ spring: {}, as: 'color', velocity: { x: 1 } }, /velocity and a colour/],
])('%j is refused', (spec, message) => {
  const { world, eid, Position } = createGame();
  expect(() => tween(world, eid, Position, { to: { x: 1 }, ...spec })).toThrow(message);
});
