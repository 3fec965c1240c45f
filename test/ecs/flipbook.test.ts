// Also on: simd

import { complete, flipbook, inspect, isAlive, play, reverse, seek, sequence } from 'bitween';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

/** What a clip shows when it is played, and after each of `count` steps. */
function shown(spec, count, ms, options, wrap = (clip) => clip) {
  resetIds();
  const { world, eid, x, trace } = createGame();
  play(world, eid, wrap(flipbook(x, spec)), options);
  return [x[eid], ...trace(() => x[eid], ...new Array(count).fill(ms))].join('');
}

const frames = [4, 5, 6];

test.each([
  [{}, 'forward', '445566666'],
  [{}, 'backward', '665544444'],
  [{ loops: Infinity }, 'forward', '445566445'],
  [{ loops: Infinity }, 'backward', '665544665544665'],
  [{ loops: 2, loopDelay: 50 }, 'forward', '445566644556666'],
  [{ delay: 100 }, 'forward', '444455666'],
  [{ loops: 2, yoyo: true }, 'forward', '4455665544444'],
  [{ loops: 3, yoyo: true }, 'forward', '44556655445566666'],
  [{ loops: 3, yoyo: true }, 'backward', '66554455665544444'],
  [{ loops: Infinity, yoyo: true }, 'forward', '4455665544556655445'],
  [{ loops: 3, yoyo: true, loopDelay: 50 }, 'forward', '4455666554445566666'],
])('%j, %s, shows %s in half frames', (timing, direction, expected) => {
  expect(shown({ frames, fps: 10, ...timing }, expected.length - 1, 50, { direction })).toBe(expected);
});

test.each([12, 24, 30, 60, 7])('at %d fps, steps of one frame show each frame once, for ever', (fps) => {
  for (const list of [
    [0, 1, 2, 3],
    [0, 1, 2, 3, 4, 5, 6],
  ]) {
    const spec = { frames: list, fps, loops: Infinity };
    expect(shown(spec, 50 * list.length - 1, 1000 / fps)).toBe(list.join('').repeat(50));
    expect(shown(spec, 50 * list.length - 1, 1000 / fps, { direction: 'backward' })).toBe(
      list.toReversed().join('').repeat(50),
    );
  }
});

test('uneven frames follow a plain list of them, in either direction, in a group and when sought', async () => {
  const durations = fc.array(fc.constantFrom(10, 10, 20, 70), { minLength: 1, maxLength: 6 });
  const timing = fc.record({
    loops: fc.integer({ min: 1, max: 4 }),
    yoyo: fc.boolean(),
    loopDelay: fc.constantFrom(0, 30),
  });
  const property = fc.property(durations, timing, (durations, { loops, yoyo, loopDelay }) => {
    const order = durations.map((_, i) => i);
    let ticks = '';
    for (let pass = 0; pass < loops; pass++) {
      const way = yoyo && pass % 2 ? order.toReversed() : order;
      if (pass > 0) ticks += ticks.at(-1).repeat(loopDelay / 10);
      for (const frame of way.slice(+(yoyo && pass > 0 && order.length > 1)))
        ticks += `${frame}`.repeat(durations[frame] / 10);
    }
    const spec = { frames: order, durations, loops, yoyo, loopDelay };
    expect(shown(spec, ticks.length, 10)).toBe(ticks + ticks.at(-1));
    expect(shown(spec, ticks.length, 10, {}, (clip) => sequence([clip]))).toBe(ticks + ticks.at(-1));
    expect(shown(spec, ticks.length, 10, { direction: 'backward' })).toBe([...ticks].reverse().join('') + ticks[0]);

    const { world, eid, x } = createGame();
    const handle = play(world, eid, flipbook(x, spec), { autoplay: false });
    expect(inspect(world, handle).totalDuration).toBeCloseTo(10 * ticks.length, 9);
    for (let tick = ticks.length - 1; tick >= 0; tick -= 3) {
      seek(world, handle, 10 * tick);
      expect(`${x[eid]}`).toBe(ticks[tick]);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: scaled(300) });
});

test('it completes after its last frame has had its time, and tells of each frame', () => {
  const { world, eid, x, step } = createGame();
  const told = [];
  const handle = play(world, eid, flipbook(x, { frames, onFrame: (_w, _e, _h, frame) => told.push(frame) }));
  step(1, 83, 83, 82);
  expect([told, isAlive(world, handle)]).toEqual([frames, true]);
  step(1);
  expect([told, isAlive(world, handle)]).toEqual([frames, false]);
});

test('an endless yoyo turns round where it is, and completes on an end frame', () => {
  const { world, eid, x, trace } = createGame();
  const handle = play(world, eid, flipbook(x, { frames, durations: [200, 100, 50], loops: Infinity, yoyo: true }));
  expect(trace(() => x[eid], 320, 60)).toEqual([6, 5]);
  reverse(world, handle);
  expect(trace(() => x[eid], 60, 200)).toEqual([6, 4]);
  reverse(world, handle);
  complete(world, handle);
  expect(x[eid]).toBe(6);
});

test.each([
  [{ frames: [] }, /frames must be an array of 1 to 100000/],
  [{ frames: new Uint8Array(100_001) }, /frames must be an array of 1 to 100000/],
  [{ frames: [1, NaN] }, /frames\[1\] must be a whole number, got NaN/],
  [{ frames, fps: 0 }, /fps must be finite and above 0/],
  [{ frames, fps: 1e-320 }, /length of a pass must be finite/],
  [{ frames, durations: [1, 2] }, /durations must be an array of 3/],
  [{ frames, durations: [1, 0, 1] }, /durations\[1\] must be finite and above 0/],
  [{ frames, fps: 1, durations: [1, 1, 1] }, /fps and durations cannot go together/],
  [{ frames, frameRate: 1 }, /Did you mean 'fps'/],
])('refusal %#', (spec, message) => {
  expect(() => flipbook([], spec)).toThrow(message);
});
