// Also on: simd
/** A channel's clock is set back when it passes 131,072 ms, so that it never loses precision. A game must not see that. */
import { channelDelta, inspect, tween } from 'bitween';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';

const NEARLY_SET_BACK = 131_000;

test.each([200, 5000])('a tween that is waiting out a delay of %i then begins on time', (delay) => {
  const { world, eid, x, step, trace } = createGame();
  step(NEARLY_SET_BACK);
  tween(world, eid, x, { to: 100, duration: 100, delay });
  expect(trace(() => x[eid], 10, 90, delay - 100, 50, 50)).toEqual([0, 0, 0, 50, 100]);
});

test('channelDelta gives the length of that very step', () => {
  const { world, trace } = createGame();
  expect(trace(() => channelDelta(world), NEARLY_SET_BACK, 100, 16)).toEqual([NEARLY_SET_BACK, 100, 16]);
});

test('rounding does not pile up over many steps', () => {
  const { world, eid, x, step } = createGame();
  const handle = tween(world, eid, x, { to: 1, duration: 1e6 });
  for (let i = 0; i < 30_000; i++) step(Math.PI);
  expect(inspect(world, handle).time).toBeCloseTo(30_000 * Math.PI, 9);
});
