// Also on: bitecs-0.3
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { call, flipbook, frames, parallel, play, restore, reverse, seek, sequence, snapshot, stop, tween, wait } =
  bitween;

const into = (log) => (_world, _eid, _handle, frame) => log.push(frame);

test('a short frame is told of, which onFrame misses', () => {
  const { world, eid, x, step } = createGame();
  const [starts, seen] = [[], []];
  play(
    world,
    eid,
    flipbook(x, { frames: [1, 2, 3], durations: [190, 40, 100], onFrameStart: into(starts), onFrame: into(seen) }),
  );
  expect(starts).toEqual([]);
  step(60, 60, 60, 60, 60, 60);
  expect([starts, seen]).toEqual([
    [1, 2, 3],
    [1, 3],
  ]);
});

test('in steps of any size, it tells of just the frames that very short steps show, in order with the loops', async () => {
  const spec = fc.record({
    durations: fc.array(fc.constantFrom(10, 20, 30), { minLength: 2, maxLength: 4 }),
    loops: fc.constantFrom(1, 2, 3, Infinity),
    yoyo: fc.boolean(),
    loopDelay: fc.constantFrom(0, 10),
    delay: fc.constantFrom(0, 10),
  });
  const wraps = { alone: (clip) => clip, grouped: (clip) => sequence([wait(10), clip], { loops: 3 }) };
  const steps = fc.array(fc.nat(120), { minLength: 1, maxLength: 6 });
  const property = fc.property(
    spec,
    fc.constantFrom(...Object.keys(wraps)),
    fc.constantFrom('forward', 'backward'),
    steps,
    (spec, wrap, direction, steps) => {
      fc.pre(!(spec.yoyo && spec.loops === 1));
      const run = (name, steps) => {
        resetIds();
        const { world, eid, x, step } = createGame();
        const log = [];
        const clip = wraps[wrap](flipbook(x, { ...spec, frames: spec.durations.map((_, i) => i) }));
        play(world, eid, clip, {
          direction,
          [name]: into(log),
          ...(name === 'onFrameStart' && { onLoop: () => log.push('loop') }),
        });
        step(...steps);
        return log;
      };
      const short = [0.25, ...new Array(steps.reduce((sum, ms) => sum + ms)).fill(1)];
      const starts = run('onFrameStart', [...steps, 0.25]);
      expect(starts.filter((each) => each !== 'loop')).toEqual(run('onFrame', short));
      // A step tells of one loop at most.
      if (Math.max(...steps) < 15) expect(starts).toEqual(run('onFrameStart', short));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: scaled(2000) });
});

test("each runs at its own moment, among the animation's other callbacks and those of others", () => {
  const { world, eid, x, y, step } = createGame();
  const log = [];
  const cycle = flipbook(x, { frames: [1, 2, 3], fps: 100, onFrameStart: into(log) });
  play(world, eid, parallel([cycle, sequence([wait(15), call(() => log.push('call'))])], { loops: 2 }), {
    onLoop: () => log.push('loop'),
    onComplete: () => log.push('done'),
  });
  tween(world, eid, y, { to: 1, duration: 5, onComplete: () => log.push('other') });
  step(100);
  expect(log).toEqual([1, 'other', 2, 'call', 3, 'loop', 1, 2, 'call', 3, 'done']);
});

test('a frame that stops its animation is the last, and one that loses its column tells of those until then', () => {
  const { world, eid, x, y, step } = createGame();
  const [stopped, replaced] = [[], []];
  const spec = { frames: [1, 2, 3], fps: 100, loops: Infinity };
  play(world, eid, flipbook(x, spec), {
    onFrameStart: (_world, _eid, handle, frame) => stopped.push(frame) === 2 && stop(world, handle),
  });
  play(world, eid, flipbook(y, spec), { onFrameStart: into(replaced) });
  tween(world, eid, y, { to: 0, delay: 35 });
  step(100);
  expect([stopped, replaced]).toEqual([
    [1, 2],
    [1, 2, 3, 1],
  ]);
});

test('a seek enters no frame on its way, a turn goes back through them, and a rollback tells of them again', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  const handle = play(world, eid, flipbook(x, { frames: [1, 2, 3, 4, 5], fps: 100 }), { onFrameStart: into(log) });
  step(5);
  seek(world, handle, 25);
  step(10);
  const saved = snapshot(world);
  reverse(world, handle);
  step(20);
  restore(world, saved);
  seek(world, handle, 40);
  step(1);
  expect(log).toEqual([1, 4, 3, 2, 5]);
});

test('a frames clip tells of every number that it counts through', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  play(world, eid, frames(x, { start: 5, end: 2, duration: 30, loops: 2, yoyo: true }), { onFrameStart: into(log) });
  step(100);
  expect(log).toEqual([5, 4, 3, 2, 3, 4, 5]);
});

test('a step of any length is quick, and tells of the last hundred thousand', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  play(world, eid, flipbook(x, { frames: [1, 2], fps: 100, loops: Infinity, onFrameStart: into(log) }));
  step(1e12 + 15);
  expect([log.length, log.at(-1)]).toEqual([100_000, 2]);
});
