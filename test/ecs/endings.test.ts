// Also on: bitecs-0.3
/** How an animation is said to have ended, and in what order, where that is a close call. */
import { resetWorld } from 'bitecs';
import {
  call,
  completedEntities,
  isAlive,
  parallel,
  play,
  sequence,
  setChannelScale,
  start,
  stop,
  track,
  tween,
} from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, endings } from '../support/game.js';

describe('a tween that is taken over', () => {
  test('has completed if it was at its end', () => {
    const { world, eid, x, step } = createGame();
    const log = [];
    tween(world, eid, x, { to: 5, duration: 0, ...endings(log) });
    tween(world, eid, x, { to: 9 });
    step(0);
    expect(log).toEqual(['onComplete']);
  });

  test('later in the step in which it has ended is told at its own moment', () => {
    const { world, eid, x, y, step } = createGame();
    const log = [];
    tween(world, eid, x, { to: 1, duration: 10, ...endings(log, 'x ') });
    tween(world, eid, y, { to: 1, duration: 20, ...endings(log, 'y ') });
    tween(world, eid, x, { to: 2, delay: 30 });
    step(100);
    expect(log).toEqual(['x onComplete', 'y onComplete']);
  });

  test('from another channel is read by its own clock', () => {
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, { to: 100, duration: 100, channel: 'slow' });
    setChannelScale(world, 'slow', 0.5);
    tween(world, eid, x, { by: 10, duration: 10, delay: 40 });
    step(60);
    expect(x[eid]).toBe(30);
  });

  test('in part shows the end of the step in its other columns', () => {
    const { world, eid, Position, x, y, step } = createGame();
    tween(world, eid, Position, { to: 100, duration: 100, interval: 10 });
    tween(world, eid, x, { to: 0, delay: 25 });
    step(57);
    expect(y[eid]).toBe(50);
  });
});

test('the tweens of a removed entity are cancelled oldest first, also after one has replaced another', () => {
  const { world, eid, x, y, step, kill } = createGame();
  const log = [];
  tween(world, eid, x, { to: 1 });
  tween(world, eid, y, { to: 1, ...endings(log, 'y ') });
  tween(world, eid, x, { to: 2, ...endings(log, 'x ') });
  kill(eid);
  step(0);
  expect(log).toEqual(['y onCancel', 'x onCancel']);
});

describe('a kept animation that is started again', () => {
  test('has updates, though its last was dropped', () => {
    const { world, eid, x, y, step } = createGame();
    let updates = 0;
    tween(world, eid, x, { to: 1, duration: 10, onUpdate: () => stop(world, kept) });
    const kept = tween(world, eid, y, { to: 1, keep: true, onUpdate: () => updates++ });
    step(10);
    start(world, kept);
    step(10, 10);
    expect(updates).toBe(2);
  });

  test('is first told how its last run ended', () => {
    const { world, eid, x } = createGame();
    const log = [];
    const kept = tween(world, eid, x, { to: 1, keep: true, ...endings(log) });
    tween(world, eid, x, { to: 2 });
    start(world, kept);
    expect(log).toEqual(['onCancel']);
  });
});

test('a signal that is aborted from an easing function cancels in the next step', () => {
  const { world, eid, x, y, trace } = createGame();
  const controller = new AbortController();
  const handle = tween(world, eid, x, { to: 1, signal: controller.signal });
  const ease = (t) => {
    if (t > 0) controller.abort();
    return t;
  };
  tween(world, eid, y, { to: 1, ease });
  expect(trace(() => isAlive(world, handle), 10, 10)).toEqual([true, false]);
});

test('an entity of a world that has been reset is not the one that completed', () => {
  const { world, eid, x, step, spawn } = createGame();
  tween(world, eid, x, { to: 1, duration: 10 });
  step(10);
  expect(completedEntities(world)).toEqual([eid]);
  resetWorld(world);
  expect([spawn(), completedEntities(world)]).toEqual([eid, []]);
});

test.each([1, 2])('a call that opens a nested group of %i passes runs in the first step, for each entity', (loops) => {
  const { world, spawn, x, step } = createGame();
  const eids = [spawn(), spawn(), spawn()];
  const log = [];
  const opening = parallel([call((_, eid) => log.push(eid))], { loops });
  for (const eid of eids) play(world, eid, sequence([opening, track(x, { to: 10 })]));
  step(10);
  expect([...new Set(log)]).toEqual(eids);
});
