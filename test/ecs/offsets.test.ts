// Also on: bitecs-0.3, simd

import {
  animationCount,
  isAlive,
  parallel,
  pause,
  play,
  punch,
  reverse,
  seek,
  sequence,
  shake,
  stop,
  stopAll,
  track,
  tween,
  wait,
} from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const frames = (count, ms = 16) => new Array(count).fill(ms);

describe("blend: 'add'", () => {
  test('goes on top of a tween, takes nothing from it, and stays', () => {
    const { world, eid, x, trace } = createGame();
    const under = tween(world, eid, x, { to: 100, duration: 1000 });
    tween(world, eid, x, { by: 10, duration: 500, blend: 'add' });
    expect(trace(() => [x[eid], isAlive(world, under)], 250, 500, 250, 100)).toEqual([
      [30, true],
      [85, true],
      [110, false],
      [110, false],
    ]);
  });

  test('is not taken into the start value of a tween that begins under it', () => {
    const { world, eid, x, step, trace } = createGame();
    tween(world, eid, x, { to: 8, duration: 100, loops: 2, yoyo: true, blend: 'add' });
    step(100);
    tween(world, eid, x, { by: 100, duration: 100 });
    expect([x[eid], ...trace(() => x[eid], 50, 50)]).toEqual([8, 54, 100]);
  });

  test("goes on top of the game's moves, and of a paused tween", () => {
    const { world, eid, x, step } = createGame();
    pause(world, tween(world, eid, x, { to: 1000 }));
    tween(world, eid, x, { by: 8, duration: 64, blend: 'add' });
    for (const ms of frames(6)) {
      x[eid] += 1;
      step(ms);
    }
    expect(x[eid]).toBe(14);
  });

  test('adds again in each pass of a group, and takes it all back in reverse', () => {
    const { world, eid, x, step } = createGame();
    const add = (by) => track(x, { by, duration: 10, blend: 'add' });
    const handle = play(world, eid, sequence([add(3), add(-1)], { loops: 200 }));
    step(2005);
    expect(x[eid]).toBe(201.5);
    seek(world, handle, 30);
    expect(x[eid]).toBe(5);
    reverse(world, handle);
    step(100);
    expect(x[eid]).toBe(0);
  });

  test('can be scrubbed while stopped', () => {
    const { world, eid, x } = createGame();
    x[eid] = 1;
    const handle = tween(world, eid, x, { by: 10, duration: 100, blend: 'add', autoplay: false });
    expect([50, 100, 20, 0].map((ms) => seek(world, handle, ms) ?? x[eid])).toEqual([6, 11, 3, 1]);
  });

  test('gives the same in one step as in many', async () => {
    const time = fc.integer({ min: 0, max: 12 }).map((n) => 10 * n);
    const spec = fc.record({
      by: fc.integer({ min: -50, max: 50 }),
      delay: time,
      duration: time,
      loops: fc.integer({ min: 1, max: 2 }),
      yoyo: fc.boolean(),
      blend: fc.constantFrom('add', 'replace'),
    });
    const property = fc.property(fc.array(spec, { maxLength: 5 }), fc.nat(40), (specs, count) => {
      const [long, short] = [[7 * count], frames(count, 7)].map((steps) => {
        resetIds();
        const { world, eid, x, step } = createGame();
        for (const each of specs) tween(world, eid, x, each);
        step(0, ...steps);
        return x[eid];
      });
      expect(long).toBeCloseTo(short, 9);
    });
    await fc.assert(property, { seed: 8, numRuns: scaled(1000) });
  });

  test('is refused for colours', () => {
    expect(() => track([], { to: 1, as: 'color', blend: 'add' })).toThrow(/blend: 'add' and a colour/);
    expect(() => track([], { to: 1, blend: 'ad' })).toThrow(/Did you mean 'add'/);
  });
});

describe('a shake', () => {
  test.each([Float64Array, Float32Array, Uint8Array, Array])('that overlaps another rests where it was: %o', (Kind) => {
    const { world, eid, trace } = createGame();
    const x = new Kind(8).fill(10);
    const clip = shake(x, { strength: 5, duration: 1000 });
    play(world, eid, clip);
    const values = trace(() => x[eid], ...frames(25, 15));
    play(world, eid, clip);
    values.push(...trace(() => x[eid], ...frames(70)));
    expect([x[eid], animationCount(world)]).toEqual([10, 0]);
    expect(values.filter((value) => value < 0 || value > 20)).toEqual([]);
    expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(4);
  });

  test('depends on its seed and on time alone, and moves each field its own way', () => {
    const placeAfter = (seed, steps) => {
      const { world, eid, Position, x, y, step } = createGame();
      play(world, eid, shake(Position, { strength: 5, seed }));
      step(...steps);
      return [x[eid], y[eid]];
    };
    expect(placeAfter(1, [90])).toEqual(placeAfter(1, frames(9, 10)));
    expect(new Set([...placeAfter(1, [90]), ...placeAfter(2, [90])].map(Math.abs)).size).toBe(4);
  });

  test('swings at about its frequency', () => {
    const { world, eid, x, trace } = createGame();
    play(world, eid, shake(x, { strength: 1, duration: 2000, frequency: 10 }));
    const sides = trace(() => x[eid] > 0, ...frames(399, 5));
    expect(Math.abs(sides.filter((side, i) => i > 0 && side !== sides[i - 1]).length - 40)).toBeLessThan(7);
  });

  test('leaves a tween under it its exact end, whichever ends first', () => {
    for (const duration of [300, 900]) {
      const { world, eid, x, step } = createGame();
      play(world, eid, parallel([shake(x, { strength: 5, duration }), track(x, { to: 0.1, duration: 600 })]));
      step(...frames(60));
      expect(x[eid]).toBe(0.1);
    }
  });

  test.each([
    ['moves', (x, eid) => (x[eid] += 0.37), 0.37 * 20],
    ['holds', (x, eid) => (x[eid] = 0), 0],
    ['places', (x, eid, frame) => (x[eid] = 3 * frame), 57],
    ['teleports', (x, eid, frame) => frame === 7 && (x[eid] = 400), 400],
  ])('leaves no trace when the game %s the entity', (_, write, end) => {
    const { world, eid, x, step } = createGame();
    play(world, eid, shake(x, { strength: 5 }));
    for (let frame = 0; frame < 40; frame++) {
      if (frame < 20) write(x, eid, frame);
      step(16);
    }
    expect(x[eid]).toBeCloseTo(end, 10);
  });

  test('that is stopped is taken off at once, from any entity', () => {
    const { world, eid, x, step, spawn, kill } = createGame();
    const camera = spawn();
    x[camera] = 0.1;
    const clip = sequence([wait(5), shake(x, { strength: 5, entity: camera })]);
    for (const end of [(handle) => stop(world, handle), () => stopAll(world, camera), () => kill(eid)]) {
      const handle = play(world, eid, clip);
      step(30);
      expect(x[camera]).not.toBe(0.1);
      end(handle);
      step(0);
      expect(x[camera]).toBe(0.1);
    }
  });

  test('writes nothing to a removed entity, or to the next holder of its id', () => {
    const { world, eid, x, step, spawn, kill } = createGame();
    tween(world, eid, x, { to: 50, duration: 1000 });
    tween(world, eid, x, { by: 3, duration: 5, blend: 'add' });
    play(world, eid, shake(x, { strength: 5 }));
    step(30);
    const last = x[eid];
    kill(eid);
    expect([spawn(), x[eid]]).toEqual([eid, last]);
    x[eid] = 7;
    step(16, 1000);
    expect(x[eid]).toBe(7);
  });

  test('is refused by name', () => {
    expect(() => shake([], {})).toThrow(/shake: strength must be a finite number/);
    expect(() => shake([], { strength: 1, frequency: 0 })).toThrow(/shake: frequency/);
    expect(() => shake([], { strength: 1, seed: 0.5 })).toThrow(/shake: seed/);
    expect(() => shake({}, { strength: 1 })).toThrow(/at least one column/);
    expect(() => punch({ x: [] }, { strength: { y: 1 } })).toThrow(/punch: strength.*no field 'y'/);
  });
});

test('a punch goes out to its strength, wobbles less and less, and comes back exactly', () => {
  const { world, eid, Position, x, y, trace } = createGame();
  x[eid] = y[eid] = 0.1;
  play(world, eid, punch(Position, { strength: { x: -2 }, duration: 500, frequency: 5 }));
  const [out, back, again, end] = trace(() => x[eid] - 0.1, 50, 100, 100, 250);
  expect(out).toBeCloseTo(-2, 12);
  expect([back > 0 && back < 2, again < 0 && again > -back, end, y[eid]]).toEqual([true, true, 0, 0.1]);
});
