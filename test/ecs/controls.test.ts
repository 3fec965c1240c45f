// Also on: bitecs-0.3, simd

import {
  animationCount,
  complete,
  completedEntities,
  finished,
  inspect,
  isAlive,
  pause,
  resume,
  stop,
  stopAll,
  Tween,
  tween,
} from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, endings, logging } from '../support/game.js';

describe('pause, stop and complete', () => {
  test('a paused tween neither ages nor writes, in its delay too', () => {
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { to: 100, duration: 100, delay: 50 });
    for (const played of [25, 50]) {
      step(played);
      pause(world, handle);
      pause(world, handle);
      x[eid] = 0;
      step(1000);
      expect([x[eid], inspect(world, handle).state]).toEqual([0, 'paused']);
      resume(world, handle);
    }
    step(25);
    expect(x[eid]).toBe(50);
  });

  test('stop leaves the value, cancels once and takes the tag off', () => {
    const { world, eid, x, step, has } = createGame();
    const log = [];
    const handle = tween(world, eid, x, { to: 100, duration: 100, ...endings(log) });
    step(30);
    stop(world, handle);
    expect([log, has(eid, Tween)]).toEqual([['onCancel'], false]);
    stop(world, handle);
    step(100);
    expect([x[eid], log]).toEqual([30, ['onCancel']]);
  });

  test.each([
    [{}, 100],
    [{ delay: 500 }, 100],
    [{ loops: 2, yoyo: true }, 0],
    [{ loops: Infinity }, 100],
    [{ loops: Infinity, yoyo: true, duration: 20 }, 0],
  ])('complete with %j lands on %i', (timing, end) => {
    const { world, eid, x, step } = createGame();
    const log = [];
    const handle = tween(world, eid, x, {
      to: 100,
      ...timing,
      ...logging(log, '', ['onStart', 'onComplete', 'onCancel']),
    });
    step(30);
    pause(world, handle);
    complete(world, handle);
    expect([x[eid], log, isAlive(world, handle)]).toEqual([end, ['onStart', 'onComplete'], false]);
  });

  test('stopAll stops an entity, or only what touches a target', () => {
    const { world, eid, Position, x, y, spawn } = createGame();
    const Look = { alpha: [] };
    const other = tween(world, spawn(), x, { to: 1 });
    const handles = [
      tween(world, eid, x, { to: 1 }),
      tween(world, eid, Position, { to: { y: 1 }, delay: 10 }),
      tween(world, eid, Position, { to: { x: 1 }, delay: 10 }),
      tween(world, eid, Look, { to: { alpha: 1 } }),
    ];
    const alive = () => handles.map((handle) => isAlive(world, handle));
    stopAll(world, eid, y);
    expect(alive()).toEqual([true, false, true, true]);
    stopAll(world, eid, Position);
    expect(alive()).toEqual([false, false, false, true]);
    stopAll(world, eid);
    expect([animationCount(world), isAlive(world, other)]).toEqual([1, true]);
  });

  test('stopAll on a removed entity does nothing', () => {
    const { world, eid, x, spawn, kill } = createGame();
    tween(world, spawn(), x, { to: 1 });
    kill(eid);
    stopAll(world, eid);
    expect(animationCount(world)).toBe(1);
  });
});

describe('handles', () => {
  test('a stale or made-up handle controls nothing and throws nothing', async () => {
    const { world, eid, x, step } = createGame();
    const stale = tween(world, eid, x, { to: 1 });
    stop(world, stale);
    const live = tween(world, eid, x, { to: 100, duration: 100 });
    for (const handle of [stale, 0, 1, eid, -live, live + 0.5, live + 1, 2 ** 53, NaN, Infinity, undefined]) {
      for (const act of [pause, resume, stop, complete]) act(world, handle);
      expect([isAlive(world, handle), inspect(world, handle), await finished(world, handle)]).toEqual([
        false,
        undefined,
        false,
      ]);
    }
    step(50);
    expect([x[eid], isAlive(world, live)]).toEqual([50, true]);
  });

  test('no handle comes twice, however often a slot is reused', () => {
    const { world, eid, x } = createGame();
    const handles = new Set(Array.from({ length: 5000 }, () => tween(world, eid, x, { to: 1 })));
    expect([handles.size, handles.has(0)]).toEqual([5000, false]);
  });

  test('inspect gives the time over all loops and within one', () => {
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { to: 1, duration: 100, loops: 3, yoyo: true, delay: 10 });
    const fixed = { loops: 3, state: 'running', direction: 'forward', duration: 100, totalDuration: 310 };
    expect(inspect(world, handle)).toEqual({ ...fixed, time: 0, loop: 0, loopTime: 0 });
    step(110);
    expect(inspect(world, handle)).toEqual({ ...fixed, time: 110, loop: 1, loopTime: 0 });
    step(130);
    expect(inspect(world, handle)).toEqual({ ...fixed, time: 240, loop: 2, loopTime: 30 });
  });
});

describe('finished', () => {
  test('settles with no further step, also when asked just after the end', async () => {
    const { world, eid, x, step } = createGame();
    const done = tween(world, eid, x, { to: 1 });
    step(250);
    for (let i = 0; i < 100; i++) tween(world, eid, x, { to: 2 });
    const stopped = tween(world, eid, x, { to: 2 });
    const answers = [finished(world, done), finished(world, done), finished(world, stopped), finished(world, stopped)];
    stop(world, stopped);
    expect(await Promise.all(answers)).toEqual([true, true, false, false]);
  });

  test('remembers an outcome after its slot has gone to others', async () => {
    const { world, eid, x, step } = createGame();
    const handles = Array.from({ length: 20 }, (_, i) => {
      const handle = tween(world, eid, x, { to: i });
      (i % 3 === 0 ? stop : complete)(world, handle);
      step(1);
      return handle;
    });
    expect(await Promise.all(handles.map((handle) => finished(world, handle)))).toEqual(
      handles.map((_, i) => i % 3 !== 0),
    );
  });

  test('is true on completion, and false when the entity goes', async () => {
    const { world, eid, x, spawn, kill, step } = createGame();
    const answers = [eid, spawn()].map((each) => finished(world, tween(world, each, x, { to: 1 })));
    kill(eid);
    step(250);
    expect(await Promise.all(answers)).toEqual([false, true]);
  });
});

describe('completedEntities', () => {
  test('lists each entity once, for one step, and not for a cancel', () => {
    const { world, eid, x, y, spawn, trace } = createGame();
    const [late, stopped] = [spawn(), spawn()];
    tween(world, eid, x, { to: 1, duration: 10 });
    tween(world, eid, y, { to: 1, duration: 10 });
    tween(world, late, x, { to: 1, duration: 20 });
    stop(world, tween(world, stopped, x, { to: 1 }));
    expect(trace(() => completedEntities(world), 10, 10, 10)).toEqual([[eid], [late], []]);
  });

  test('counts a complete() between steps for the next step', () => {
    const { world, eid, x, trace } = createGame();
    complete(world, tween(world, eid, x, { to: 1 }));
    expect(trace(() => completedEntities(world), 1, 1)).toEqual([[eid], []]);
  });

  test('leaves out an entity that its callback removed, though its id is in use again', () => {
    const { world, eid, x, spawn, kill, step } = createGame();
    let heir;
    tween(world, eid, x, {
      to: 1,
      onComplete() {
        kill(eid);
        heir = spawn();
      },
    });
    step(250);
    expect([heir, completedEntities(world)]).toEqual([eid, []]);
  });
});

test('stopAll finds one key of an array of objects', () => {
  const { world, eid, step } = createGame();
  const Body = Array.from({ length: 64 }, () => ({ angle: 0, mass: 0 }));
  for (const key of ['angle', 'mass']) tween(world, eid, [Body, key], { to: 1 });
  stopAll(world, eid, [Body, 'angle']);
  step(1000);
  expect(Body[eid]).toEqual({ angle: 0, mass: 1 });
});
