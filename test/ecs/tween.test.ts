// Also on: bitecs-0.3, simd

import { animationCount, animationSystem, inspect, isAlive, play, Tween, track, tween, tweenSystem } from 'bitween';
import { easing } from 'bitween/easing';
import { describe, expect, test } from 'vitest';
import { KERNEL_CURVES, ZERO_TO_ONE_CURVES } from '../support/curves.js';
import { createGame, endings } from '../support/game.js';

describe('values', () => {
  test('a tween goes from the present value, linearly, in 250 ms', () => {
    const { world, eid, Position, x, y, trace } = createGame();
    x[eid] = 20;
    y[eid] = 5;
    tween(world, eid, Position, { to: { x: 120 } });
    expect(trace(() => x[eid], 0, 125, 125, 125)).toEqual([20, 70, 120, 120]);
    expect(y[eid]).toBe(5);
  });

  test.each([
    [{ by: { x: 40 } }, [10, 30, 50]],
    [{ from: { x: 50 } }, [50, 30, 10]],
    [{ from: { x: 0 }, to: { x: 8 } }, [0, 4, 8]],
    [{ from: { x: 100 }, by: { x: -20 } }, [100, 90, 80]],
    [{ to: { y: 1 }, by: { x: 2 } }, [10, 11, 12]],
  ])('%j from 10 passes through %j', (spec, expected) => {
    const { world, eid, Position, x, trace } = createGame();
    x[eid] = 10;
    tween(world, eid, Position, { ...spec, duration: 100 });
    expect([x[eid], ...trace(() => x[eid], 50, 50)]).toEqual(expected);
  });

  test.each(KERNEL_CURVES)('%s gives the very bits of easing()', (ease) => {
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, { from: 0, to: 1, duration: 88, ease });
    for (let ms = 1; ms <= 88; ms++) {
      step(1);
      expect(x[eid]).toBe(easing(ease)(ms / 88) + 0);
    }
  });

  test('every curve from 0 to 1 lands exactly, out and back', () => {
    const { world, eid, x, y, step } = createGame();
    for (const ease of ZERO_TO_ONE_CURVES) {
      tween(world, eid, x, { from: 0.7, to: 0.1, duration: 33.3, loops: 3, ease });
      tween(world, eid, y, { from: 0.7, to: 0.1, duration: 33.3, loops: 2, yoyo: true, ease });
      step(17, 100);
      expect([x[eid], y[eid]], JSON.stringify(ease)).toEqual([0.1, 0.7]);
    }
  });

  test('negative zero, equal ends and the largest doubles all survive', () => {
    const { world, eid, x, step, trace } = createGame();
    tween(world, eid, x, { from: 5, to: -0 });
    step(250);
    expect(x[eid]).toBe(-0);
    tween(world, eid, x, { from: 0.1, to: 0.1, ease: 'outElastic' });
    expect(new Set(trace(() => x[eid], ...Array(30).fill(7)))).toEqual(new Set([0.1]));
    tween(world, eid, x, { from: -Number.MAX_VALUE, to: Number.MAX_VALUE });
    expect(trace(() => x[eid], 125, 125)).toEqual([0, Number.MAX_VALUE]);
  });

  test('tweens in one batch keep their own parameters and functions', () => {
    const { world, x, spawn, step } = createGame();
    const eases = [0, 2, 5].flatMap((n) => [
      { type: 'outBack', overshoot: n },
      { type: 'inElastic', amplitude: n, period: 1 / (n + 2) },
      (t) => t ** n,
    ]);
    const eids = eases.map(() => spawn());
    for (const [i, ease] of eases.entries()) tween(world, eids[i], x, { from: 0, to: 1, duration: 100, ease });
    step(70);
    expect(eids.map((eid) => x[eid])).toEqual(eases.map((ease) => easing(ease)(0.7)));
  });

  test('NaN is never written, whatever the column held or the curve returns', () => {
    const { world, eid, x, y, trace } = createGame();
    x[eid] = NaN;
    tween(world, eid, x, { to: 10, duration: 100 });
    tween(world, eid, y, { from: 1e308, to: 1.5e308, duration: 100, ease: (t) => (t < 0.5 ? 9 : t < 1 ? NaN : 1) });
    expect(trace(() => [x[eid], y[eid]], 25, 25, 50)).toEqual([
      [2.5, 1e308],
      [5, 1.25e308],
      [10, 1.5e308],
    ]);
  });
});

describe('timing', () => {
  test('a yoyo turns the right way', () => {
    const { world, eid, x, trace } = createGame();
    const log = [];
    tween(world, eid, x, { to: 100, duration: 1000, yoyo: true, loops: 2, ...endings(log) });
    expect(trace(() => x[eid], 875, 250, 1000)).toEqual([87.5, 87.5, 0]);
    expect(log).toEqual(['onComplete']);
  });

  test('the way back retraces the curve', () => {
    const { world, eid, x, trace } = createGame();
    tween(world, eid, x, { to: 16, duration: 100, yoyo: true, loops: 2, ease: 'inQuad' });
    expect(trace(() => x[eid], 25, 150)).toEqual([1, 1]);
  });

  test('a duration of 0 gives the end value and completes once, in the next step', () => {
    const { world, eid, x, trace } = createGame();
    const log = [];
    tween(world, eid, x, { from: 3, to: 7, duration: 0, ...endings(log) });
    expect([x[eid], log.length]).toEqual([7, 0]);
    expect(trace(() => [x[eid], log.length], 0, 1000)).toEqual([
      [7, 1],
      [7, 1],
    ]);
  });

  test('the start value is read after the delay', () => {
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, { to: 100, duration: 1000, delay: 1000 });
    step(500);
    x[eid] = 40;
    step(1000);
    expect(x[eid]).toBe(70);
  });

  test('from shows at once despite a delay, and alone it returns to what it replaced', () => {
    const { world, eid, Position, x, y, trace } = createGame();
    x[eid] = 10;
    y[eid] = 3;
    tween(world, eid, Position, { from: { x: 50 }, to: { y: 5 }, duration: 100, delay: 100 });
    expect([x[eid], y[eid]]).toEqual([50, 3]);
    expect(trace(() => [x[eid], y[eid]], 50, 100, 50)).toEqual([
      [50, 3],
      [30, 4],
      [10, 5],
    ]);
  });

  test('the delay comes once, and loopDelay holds the end between passes only', () => {
    const { world, eid, x, trace } = createGame();
    const handle = tween(world, eid, x, { to: 100, duration: 100, delay: 20, loops: 2, loopDelay: 50 });
    expect(inspect(world, handle).totalDuration).toBe(270);
    expect(trace(() => x[eid], 70, 50, 49, 1, 99, 1)).toEqual([50, 100, 100, 0, 99, 100]);
    expect(isAlive(world, handle)).toBe(false);
  });

  test('loops: 0 writes nothing, takes no column and completes in the next step', () => {
    const { world, eid, x, step } = createGame();
    const log = [];
    const other = tween(world, eid, x, { from: 1, to: 1 });
    tween(world, eid, x, { from: 5, to: 9, loops: 0, delay: 100, ...endings(log) });
    step(0);
    expect([x[eid], log, isAlive(world, other)]).toEqual([1, ['onComplete'], true]);
  });

  test('an endless loop of length 0 is fine with a loopDelay', () => {
    const { world, eid, x, trace } = createGame();
    tween(world, eid, x, { from: 0, to: 1, duration: 0, loopDelay: 100, loops: Infinity, yoyo: true });
    expect([x[eid], ...trace(() => x[eid], 99, 1, 100)]).toEqual([1, 1, 0, 1]);
  });

  test('a step can skip any number of loops', () => {
    const { world, eid, x, y, step } = createGame();
    let loops = 0;
    tween(world, eid, x, { to: 8, duration: 4, loops: Infinity, yoyo: true, onLoop: () => loops++ });
    const handle = tween(world, eid, y, { to: 1, duration: 1e-12, loops: Infinity, onLoop() {} });
    step(8e14 + 7);
    expect([x[eid], loops]).toEqual([2, 1]);
    step(1e300);
    expect([x[eid], y[eid]].every(Number.isFinite) && isAlive(world, handle)).toBe(true);
  });

  test.each([30, 60, 72, 90, 120, 144, 165, 240])(
    'a second of frames at %i Hz is a second, in a world of any age',
    (hz) => {
      const { world, eid, x, step } = createGame();
      step(1e9 / 7);
      const handle = tween(world, eid, x, { to: 1, duration: 1000 });
      step(...Array(hz - 1).fill(1000 / hz));
      expect(isAlive(world, handle)).toBe(true);
      step(1000 / hz);
      expect([x[eid], isAlive(world, handle)]).toEqual([1, false]);
    },
  );
});

describe('clips and systems', () => {
  test('one clip plays on many entities in many worlds, each from its own start', () => {
    const games = [createGame(), createGame()];
    const [{ x, spawn }] = games;
    const spec = { by: 10, duration: 100 };
    const clip = track(x, spec);
    spec.by = 999;
    games[1].spawn();
    const [first, second, third] = [games[0].eid, spawn(), games[1].spawn()];
    [x[first], x[second], x[third]] = [1, 2, 3];
    play(games[0].world, first, clip);
    play(games[0].world, second, clip);
    play(games[1].world, third, clip);
    games[0].step(50);
    expect([x[first], x[second], x[third]]).toEqual([6, 7, 3]);
    games[1].step(100);
    expect([x[first], x[second], x[third]]).toEqual([6, 7, 13]);
  });

  test('an entity has Tween for as long as it has an animation', () => {
    const { world, eid, x, y, step, query } = createGame();
    tween(world, eid, x, { to: 1, duration: 100 });
    tween(world, eid, y, { to: 1, duration: 100, delay: 100 });
    expect([query(Tween), animationCount(world)]).toEqual([[eid], 2]);
    step(100);
    expect([query(Tween), animationCount(world)]).toEqual([[eid], 1]);
    step(100);
    expect([query(Tween), animationCount(world)]).toEqual([[], 0]);
  });

  test('the systems return the world, and animationSystem steps the tweens', () => {
    const { world, eid, x } = createGame();
    tween(world, eid, x, { to: 100, duration: 100 });
    expect(tweenSystem(world, 10)).toBe(world);
    expect(animationSystem(world, 10)).toBe(world);
    expect(x[eid]).toBe(20);
  });
});
