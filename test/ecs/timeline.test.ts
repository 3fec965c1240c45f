// Also on: bitecs-0.3

import { animationCount, completedEntities, createTimeline, isAlive, Tween, tween } from 'bitween';
import { expect, test } from 'vitest';
import { createGame, logging } from '../support/game.js';

function createLine() {
  const game = createGame();
  const log = [];
  return { ...game, log, line: createTimeline(game.world, logging(log, '', ['onUpdate', 'onComplete'])) };
}

test('onUpdate comes once in a step in which values moved, and onComplete when the last queue ends', () => {
  const { line, eid, x, y, log, trace } = createLine();
  line.pause(eid, x, 10);
  line.move(eid, x, 1, { duration: 10 });
  line.pause(eid, y, 40);
  line.callback(eid, y, () => log.push('cue'));
  expect(trace(() => log.splice(0).join(), 5, 10, 10, 10, 10, 10)).toEqual([
    '',
    'onUpdate',
    'onUpdate',
    '',
    'cue,onComplete',
    '',
  ]);
});

test('time, duration and the sync point follow the clock, and start again when it is idle', () => {
  const { line, eid, x, y, step } = createLine();
  const read = () => [line.time(), line.duration(), line.syncPoint()];
  line.move(eid, x, 1, { duration: 100 });
  line.setSyncPoint(80);
  step(30);
  line.move(eid, y, 100, { duration: 100 });
  expect(read()).toEqual([30, 180, 50]);
  step(100);
  expect(y[eid]).toBe(50);
  step(100);
  expect(read()).toEqual([0, 0, 0]);
});

test('a callback can queue more, which first moves in the next step', () => {
  const { line, world, eid, x, log, trace } = createLine();
  line.move(eid, x, 10, { duration: 10 });
  line.callback(eid, x, (...args) => {
    expect(args).toEqual([world, eid]);
    line.moveBy(eid, x, 100, { duration: 100 });
  });
  expect(trace(() => x[eid], 50, 50, 50)).toEqual([10, 60, 110]);
  expect(log.filter((name) => name === 'onComplete')).toHaveLength(1);
});

test.each([
  ['reset', ['other']],
  ['clear', []],
])('a callback that calls %s drops the later ones of its step', (method, expected) => {
  const { line, eid, x, y, step } = createLine();
  const ran = [];
  line.pause(eid, x, 10);
  line.callback(eid, x, () => line[method](eid, x));
  line.callback(eid, x, () => ran.push('same'));
  line.sync(eid, y);
  line.callback(eid, y, () => ran.push('other'));
  step(50);
  expect(ran).toEqual(expected);
});

test('a removed entity loses its queues, and the next holder of its id inherits none', () => {
  const { line, eid, x, log, spawn, kill, step, query } = createLine();
  line.move(eid, x, 100, { duration: 100 });
  line.callback(eid, x, () => log.push('cue'));
  line.move(eid, x, 5);
  step(50);
  expect(query(Tween)).toEqual([eid]);
  kill(eid);
  expect([spawn(), line.isActive()]).toEqual([eid, false]);
  step(1000);
  expect([x[eid], log]).toEqual([50, ['onUpdate']]);
});

test('moves and tweens take columns from each other, and a value that loses its column loses its queue', () => {
  const { line, world, eid, Position, x, step } = createLine();
  const first = tween(world, eid, x, { to: -100 });
  line.move(eid, [Position, 'x'], 100, { duration: 100 });
  line.move(eid, x, 0);
  step(50);
  expect([x[eid], isAlive(world, first), animationCount(world)]).toEqual([50, false, 0]);
  tween(world, eid, x, { to: 7 });
  step(1000);
  expect([x[eid], line.isActive()]).toEqual([7, false]);
});

test('a queue of a hundred thousand moves plays in one step, and is no completed animation', () => {
  const { line, world, eid, x, step, has } = createLine();
  for (let i = 0; i < 100_000; i++) line.moveBy(eid, x, 1, { duration: 1 });
  step(1e6);
  expect([x[eid], completedEntities(world), has(eid, Tween)]).toEqual([100_000, [], false]);
});

test('bad input is refused by name, and nothing is queued', () => {
  const { line, world, eid, Position, x } = createLine();
  expect(() => createTimeline(world, { onUpdat() {} })).toThrow(/Did you mean 'onUpdate'/);
  expect(() => line.move(eid, x, NaN)).toThrow(/timeline.move: to .* NaN/);
  expect(() => line.move(eid, x, 1, { duration: -1 })).toThrow(/timeline.move: duration/);
  expect(() => line.move(eid, x, 1, 500)).toThrow(/timeline.move: options must be an object, got 500/);
  expect(() => line.set(eid, Position, 1)).toThrow(/timeline.set: column must be one column/);
  expect(() => line.pause(50, x, 1)).toThrow(/timeline.pause: eid/);
  expect(() => line.callback(eid, x)).toThrow(/timeline.callback: fn/);
  expect(() => line.accel(eid, x, 5, 0)).toThrow(/timeline.accel: deceleration .* above 0/);
  expect(() => line.accel(eid, x, 5, 1, -1)).toThrow(/timeline.accel: maxDistance/);
  expect([line.accel(eid, x, 0, 1), line.accelDistance(eid, x, 0, 5), line.isActive()]).toEqual([0, 0, false]);
});
