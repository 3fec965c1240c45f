// Also on: bitecs-0.3, simd

import {
  animationCount,
  flash,
  liftOffsets,
  parallel,
  pause,
  play,
  punch,
  release,
  restore,
  seek,
  sequence,
  shake,
  snapshot,
  stop,
  track,
  tween,
} from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

test.each([
  [0, 1],
  [1, 0],
])('the order of children does not change their sum: %i, %i', (...order) => {
  const { world, eid, x, trace } = createGame();
  const children = [track(x, { to: 10, blend: 'add', duration: 100 }), track(x, { to: 50, duration: 100 })];
  play(
    world,
    eid,
    parallel(
      order.map((i) => children[i]),
      { loops: 2, yoyo: true },
    ),
  );
  expect(trace(() => x[eid], 50, 50, 50, 50)).toEqual([30, 60, 30, 0]);
});

test.each([
  ['shake', (x) => shake(x, { strength: 6 })],
  ['punch', (x) => punch(x, { strength: 6 })],
  ['flash', (x) => flash(x, { to: 6 })],
  ['shake in a sequence', (x) => sequence([shake(x, { strength: 6 })])],
])('a scrubbed %s leaves nothing behind', (_, clipOf) => {
  const { world, eid, x, step } = createGame();
  x[eid] = 100.1;
  const handle = play(world, eid, clipOf(x), { autoplay: false });
  seek(world, handle, 60);
  const shown = x[eid];
  expect(shown).not.toBe(100.1);
  seek(world, handle, 20);
  step(16);
  seek(world, handle, 60);
  expect(x[eid]).toBeCloseTo(shown, 10);
  release(world, handle);
  expect(x[eid]).toBe(100.1);
});

describe('liftOffsets', () => {
  test("lets the game's rules round a column that shakes", () => {
    const { world, eid, x, step } = createGame();
    x[eid] = 100;
    play(world, eid, shake(x, { strength: 6, duration: 300 }));
    const seen = new Set();
    const drawn = new Set();
    for (let frame = 0; frame < 20; frame++) {
      liftOffsets(world);
      seen.add(x[eid]);
      x[eid] = Math.round(x[eid]);
      step(16);
      drawn.add(x[eid]);
    }
    expect([[...seen], x[eid]]).toEqual([[100], 100]);
    expect(drawn.size).toBeGreaterThan(15);
  });

  test('whatever the rules write is the new value, exactly, under any layers', async () => {
    const frames = fc.array(
      fc.tuple(fc.nat(4), fc.option(fc.double({ min: -1e3, max: 1e3, noNaN: true })), fc.nat(40)),
      { minLength: 5, maxLength: 40 },
    );
    const property = fc.property(frames, fc.constantFrom(Float32Array, Float64Array, Int16Array), (script, Column) => {
      resetIds();
      const { world, eid, step } = createGame();
      const [x, plain] = [new Column(8), new Column(8)];
      const clips = [
        shake(x, { strength: 9, duration: 90 }),
        punch(x, { strength: 4, duration: 70 }),
        flash(x, { to: 3, duration: 50 }),
      ];
      for (const [clip, written, ms] of script) {
        liftOffsets(world);
        expect(x[eid] + 0).toBe(plain[eid] + 0);
        if (clips[clip]) play(world, eid, clips[clip]);
        if (written !== null) x[eid] = plain[eid] = written;
        step(ms);
      }
      step(100);
      expect(x[eid] + 0).toBe(plain[eid] + 0);
    });
    await fc.assert(property, { seed: 21, numRuns: scaled(200) });
  });

  test("shows a tween's value, and changes nothing that the next step draws", () => {
    const [lifted, left] = [true, false].map((lifts) => {
      resetIds();
      const { world, eid, x, step } = createGame();
      tween(world, eid, x, { to: 100, duration: 100 });
      play(world, eid, shake(x, { strength: 6 }));
      step(30);
      if (lifts) expect(liftOffsets(liftOffsets(world)) === world && x[eid]).toBe(30);
      step(10);
      return x[eid];
    });
    expect(lifted).toBe(left);
    expect(lifted).not.toBe(40);
  });
});

describe('flash', () => {
  test('shows its value at once, and goes back in a straight line in 150 ms', () => {
    const { world, eid, x, trace } = createGame();
    x[eid] = 10;
    play(world, eid, flash(x, { to: 40 }));
    expect([x[eid], ...trace(() => x[eid], 75, 75), animationCount(world)]).toEqual([40, 25, 10, 0]);
  });

  test('takes no column, and eases back to a value that moves', () => {
    const { world, eid, x, trace } = createGame();
    const log = [];
    tween(world, eid, x, { to: 200, duration: 200, ...endings(log) });
    play(world, eid, flash(x, { to: 1000, duration: 100 }));
    expect([trace(() => x[eid], 50, 50, 100), log]).toEqual([[525, 100, 200], ['onComplete']]);
  });

  test.each(['color', 'oklab'])(
    'of a %s ends on the colour under it, however it is retriggered or cut short',
    async (as) => {
      const actions = fc.array(fc.tuple(fc.constantFrom('hit', 'hit', 'stop', 'pause'), fc.nat(80)), { minLength: 2 });
      const property = fc.property(actions, (script) => {
        resetIds();
        const { world, eid, step } = createGame();
        const Look = { tint: new Uint32Array(8).fill(0xff0000) };
        const hit = flash(Look, { to: { tint: 0xffffff }, as, duration: 100 });
        const handles = [];
        for (const [action, ms] of script) {
          if (action === 'hit') {
            handles.push(play(world, eid, hit));
            expect(Look.tint[eid]).toBe(0xffffff);
          } else (action === 'stop' ? stop : pause)(world, handles[ms % handles.length]);
          step(ms);
        }
        for (const handle of handles) stop(world, handle);
        expect(Look.tint[eid]).toBe(0xff0000);
      });
      await fc.assert(property, { seed: 22, numRuns: scaled(100) });
    },
  );

  test('blends a colour by its channels', () => {
    const { world, eid, x, step } = createGame();
    x[eid] = 0xff0000;
    play(world, eid, flash(x, { to: 0x00ff10, as: 'color', duration: 100 }));
    step(50);
    expect(x[eid]).toBe(0x808008);
  });

  test('writes nothing to the next holder of its id', () => {
    const { world, eid, x, kill, spawn, step } = createGame();
    play(world, eid, flash(x, { to: 40 }));
    step(10);
    kill(eid);
    x[spawn()] = 7;
    step(10, 200);
    expect(x[eid]).toBe(7);
  });

  test('is rolled back, lifted or not', () => {
    const { world, eid, x, step, trace } = createGame();
    x[eid] = 5;
    for (const clip of [flash(x, { to: 40 }), shake(x, { strength: 3 }), flash(x, { to: -8, duration: 60 })])
      play(world, eid, clip);
    for (const lifts of [false, true]) {
      step(10);
      if (lifts) liftOffsets(world);
      const [saved, value] = [snapshot(world), x[eid]];
      const future = trace(() => x[eid], 20, 50, 500);
      x[eid] = value;
      restore(world, saved);
      expect(trace(() => x[eid], 20, 50, 500)).toEqual(future);
      x[eid] = value;
      restore(world, saved);
    }
  });

  test.each([
    [{}, /flash: to/],
    [{ to: { z: 1 } }, /no field 'z'/],
    [{ to: { x: -1 }, as: 'color' }, /flash: to must be a colour/],
    [{ to: { x: 1 }, duration: -1 }, /flash: duration/],
    [{ to: { x: 1 }, from: { x: 0 } }, /unknown option 'from'/],
  ])('refuses %j', (spec, message) => {
    expect(() => flash(createGame().Position, spec)).toThrow(message);
  });
});
