import { animationCount, isAlive, pause, resume, tween } from 'bitween';
import { expect, test } from 'vitest';
import { createGame, endings } from '../support/game.js';

test('a new tween takes the column from where it is, and the old one is cancelled in the next step', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  const old = tween(world, eid, x, { to: 100, duration: 100, ...endings(log) });
  step(50);
  tween(world, eid, x, { to: 0, duration: 100 });
  expect([isAlive(world, old), log]).toEqual([false, []]);
  step(50);
  expect([x[eid], log]).toEqual([25, ['onCancel']]);
});

test.each([false, true])('a tween that loses one column goes on with the other (paused: %s)', (paused) => {
  const { world, eid, Position, x, y, step } = createGame();
  const log = [];
  const both = tween(world, eid, Position, { to: { x: 100, y: 100 }, duration: 100, ...endings(log) });
  if (paused) pause(world, both);
  tween(world, eid, Position, { to: { x: -8 }, duration: 10 });
  resume(world, both);
  step(50, 50);
  expect([x[eid], y[eid], log]).toEqual([-8, 100, ['onComplete']]);
});

test('a column is the same column by whichever target it is reached', () => {
  const { world, eid, Position } = createGame();
  const Body = { position: Position };
  tween(world, eid, Position.x, { to: 1 });
  tween(world, eid, Position, { to: { x: 1 } });
  tween(world, eid, Body, { to: { position: { x: 1 } } });
  tween(world, eid, [Position, 'x'], { to: 1 });
  expect(animationCount(world)).toBe(1);
});

test('a delayed tween leaves the column alone until it begins', () => {
  const { world, eid, x, trace } = createGame();
  const first = tween(world, eid, x, { to: 100, duration: 100 });
  tween(world, eid, x, { to: 0, duration: 100, delay: 80 });
  expect(trace(() => [x[eid], isAlive(world, first)], 79, 1, 50)).toEqual([
    [79, true],
    [80, false],
    [40, false],
  ]);
});

test('in one long step, each takeover starts from the value of its own moment', () => {
  const { world, eid, Position, x, y, step } = createGame();
  const log = [];
  tween(world, eid, x, { to: 0, duration: 100, delay: 100, ...endings(log, 'third ') });
  tween(world, eid, x, { by: 100, duration: 100, delay: 50, ...endings(log, 'second ') });
  tween(world, eid, Position, { to: { x: 200, y: 200 }, duration: 200, ...endings(log, 'first ') });
  step(150);
  expect([x[eid], y[eid], log]).toEqual([50, 150, ['second onCancel']]);
});

test.each([
  [99, 'onCancel'],
  [100, 'onComplete'],
  [101, 'onComplete'],
])('a takeover at %i of 100 ms gives %s', (delay, ending) => {
  const { world, eid, x, step } = createGame();
  const log = [];
  tween(world, eid, x, { by: 1000, duration: 10, delay });
  tween(world, eid, x, { to: 100, duration: 100, ...endings(log) });
  step(5000);
  expect([x[eid], log]).toEqual([1000 + Math.min(delay, 100), [ending]]);
});

test('of two that begin together, the later call wins', () => {
  const { world, eid, x, step } = createGame();
  tween(world, eid, x, { to: 1, delay: 10, ease: 'outQuad' });
  tween(world, eid, x, { to: 2, delay: 10 });
  step(1000);
  expect(x[eid]).toBe(2);
});

test("a takeover starts from the game's own write, if that came last", () => {
  const { world, eid, x, step } = createGame();
  tween(world, eid, x, { to: 100, duration: 100 });
  step(50);
  x[eid] = 8;
  tween(world, eid, x, { to: 0, duration: 100 });
  step(50);
  expect(x[eid]).toBe(4);
});
