// Also on: bitecs-0.3, simd
/** Slots and cross-fades, beyond what the model covers. */
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';
import { leaf } from '../support/short-tracks.js';

const { along, animationCount, call, complete, flash, flipbook, inspect, isAlive, liftOffsets, parallel, play } =
  bitween;
const { pauseAll, sequence, shake, stagger, start, stopAll, Tween, track, tween, wait } = bitween;

const body = { slot: 'body' };
const fading = (crossFade = 100, more = {}) => ({ slot: 'body', crossFade, ...more });
const hold = (target, value, more) => track(target, { from: value, to: value, loops: Infinity, ...more });

describe('a slot', () => {
  test('cancels a looping sequence whole, and leaves other slots and entities alone', () => {
    const { world, eid, x, y, spawn, step } = createGame();
    const idle = sequence([track(x, { to: 1, duration: 10 }), track(x, { to: 2, duration: 10 })], { loops: Infinity });
    const handles = [
      play(world, eid, idle, body),
      play(world, spawn(), idle, body),
      play(world, eid, hold(y, 1), { slot: 'arms' }),
    ];
    handles.push(tween(world, eid, x, { from: 0, to: 100, duration: 100, ...body }));
    step(50);
    expect([x[eid], ...handles.map((handle) => isAlive(world, handle))]).toEqual([50, false, true, true, true]);
  });

  test('is taken by a kept animation whenever that starts, and not before', () => {
    const { world, eid, x, trace } = createGame();
    const idle = play(world, eid, hold(x, 0), { ...body, keep: true });
    const attack = play(world, eid, hold(x, 8), fading(100, { autoplay: false }));
    expect(trace(() => x[eid], 50)).toEqual([0]);
    start(world, attack);
    expect(trace(() => [x[eid], inspect(world, idle).state], 50, 50)).toEqual([
      [4, 'running'],
      [8, 'stopped'],
    ]);
    start(world, idle);
    expect([x[eid], inspect(world, attack).state]).toEqual([0, 'stopped']);
  });

  test('keeps its holder when a play is refused or aborted', () => {
    const { world, eid, x } = createGame();
    const idle = play(world, eid, hold(x, 0), body);
    expect(() => play(world, eid, hold(x, 1, { entity: 'hip' }), body)).toThrow(/role 'hip'/);
    expect(() => play(world, eid, hold(x, 1), { crossFade: 5 })).toThrow(/slot must be a name.*crossFade needs one/);
    expect(() => play(world, eid, hold(x, 1), fading(NaN))).toThrow(/crossFade must be finite/);
    expect(() => tween(world, eid, x, { to: 1, ...fading() })).toThrow(/crossFade needs a clip/);
    play(world, eid, hold(x, 1), fading(5, { signal: AbortSignal.abort() }));
    expect([isAlive(world, idle), animationCount(world), x[eid]]).toEqual([true, 1, 0]);
  });
});

describe('a cross-fade', () => {
  test.each([
    ['color', 0xff0000, 0x0000ff, 0x800080],
    ['degrees', 350, 30, 370],
    [(from, to, t) => from + (to - from) * t * t, 0, 8, 2],
  ])('mixes as %s', (as, from, to, halfway) => {
    const { world, eid, x, trace } = createGame();
    play(world, eid, hold(x, from, { as }), body);
    play(world, eid, hold(x, to, { as }), fading());
    expect([x[eid], ...trace(() => x[eid], 50, 50)]).toEqual([from, halfway, to]);
  });

  test('mixes rotations as a tween between them does, however far apart, long or unset they are', async () => {
    const rotation = fc
      .tuple(...new Array(4).fill(fc.integer({ min: -9, max: 9 })))
      .filter((parts) => parts.some(Boolean));
    const property = fc.property(
      fc.oneof(rotation, fc.constant([0, 0, 0, 0])),
      rotation,
      fc.integer({ min: 1, max: 99 }),
      (from, to, ms) => {
        resetIds();
        const { world, eid, spawn, step } = createGame();
        const [turns, other] = [Array.from({ length: 8 }, () => [...from]), spawn()];
        play(world, eid, hold(turns, to, { as: 'quat' }), fading());
        tween(world, other, turns, { to, as: 'quat', duration: 100 });
        step(ms);
        // At a right angle on the sphere, both ways round are as short.
        fc.pre(!from.some(Boolean) || from.reduce((sum, part, i) => sum + part * to[i], 0) !== 0);
        expect(turns[eid]).toEqual(turns[other].map((part) => expect.closeTo(part, 12)));
      },
    );
    await fc.assert(property, { seed: 6, numRuns: scaled(300) });
  });

  test("mixes a path's heading by the shortest turn", () => {
    const { world, eid, Position, x, step } = createGame();
    const facing = new Float64Array(8);
    const walk = (end) => along(Position, { points: [[0, 0], end], duration: 100, facing });
    play(world, eid, walk([-8, 8]), body);
    play(world, eid, walk([-16, -16]), fading());
    step(50);
    expect([x[eid], facing[eid]]).toEqual([expect.closeTo(-6), expect.closeTo(Math.PI)]);
  });

  test('switches frames at once, and the old ones neither come back nor report', () => {
    const { world, eid, x, trace } = createGame();
    const told = [];
    const cycle = (frames) => sequence([flipbook(x, { frames, fps: 100 })], { loops: Infinity });
    const old = play(world, eid, cycle([1, 2]), { ...body, onFrame: (...given) => told.push(given[3]) });
    play(world, eid, cycle([7, 8]), fading(35));
    expect([x[eid], ...trace(() => x[eid], 10, 10, 10), isAlive(world, old), told]).toEqual([7, 8, 7, 8, true, []]);
  });

  test("lets an old sequence read its start values from its own, and go on up to the fade's end with no calls", () => {
    for (const steps of [[60, 15, 125], [75, 125], [200]]) {
      const { world, eid, x, y, trace } = createGame();
      const calls = [];
      const [first, second] = [1, 2].map((name) => call(() => calls.push(name)));
      const moves = sequence([track(x, { to: 50, duration: 50 }), track(x, { by: 50, duration: 50 })]);
      play(
        world,
        eid,
        parallel([moves, track(y, { to: 300, duration: 300 }), sequence([wait(90), first, wait(20), second])]),
        body,
      );
      play(world, eid, hold(x, 1000), fading());
      const seen = trace(() => x[eid], ...steps);
      if (steps.length > 1) expect(seen.at(-2)).toBe(750 + 75 / 4);
      expect([x[eid], y[eid], calls]).toEqual([1000, 100, []]);
    }
  });

  test('waits for the delay, and shows no `from` meanwhile', () => {
    const { world, eid, x, trace } = createGame();
    play(world, eid, hold(x, 0), body);
    play(world, eid, hold(x, 8, { delay: 30 }), fading(100, { delay: 20 }));
    expect([x[eid], ...trace(() => x[eid], 50, 50, 50)]).toEqual([0, 0, 4, 8]);
  });

  test("lies under another animation's shake and flash, and weighs its own", () => {
    const [game, alone] = [createGame(), createGame()];
    const { world, eid, x, y } = game;
    const rattle = (column) => shake(column, { strength: 3, duration: 300 });
    play(world, eid, parallel([hold(x, 0), rattle(y)]), body);
    play(world, eid, rattle(x));
    play(alone.world, alone.eid, rattle(alone.x));
    play(world, eid, hold(x, 8), fading());
    for (const each of [game, alone]) each.step(25);
    const offset = alone.x[alone.eid];
    expect([x[eid], y[eid], offset === 0]).toEqual([2 + offset, expect.closeTo(0.75 * offset, 12), false]);
    liftOffsets(world);
    expect([x[eid], y[eid]]).toEqual([2, 0]);
    game.step(300);
    play(world, eid, flash(y, { to: 16, duration: 200 }), fading());
    expect([y[eid], ...game.trace(() => y[eid], 50, 50, 100), x[eid]]).toEqual([0, 6, 8, 0, 8]);
  });

  test('gives a column up to another tween, which starts from what shows', () => {
    for (const steps of [[75], [10, 40, 5, 20]]) {
      const { world, eid, Position, x, y, step } = createGame();
      play(world, eid, track(Position, { to: 100, duration: 100 }), body);
      play(world, eid, hold(Position, 250), fading());
      tween(world, eid, x, { to: 0, delay: 50, duration: 50 });
      step(...steps);
      expect([x[eid], y[eid]]).toEqual([75, 206.25]);
    }
  });

  test('ends with `complete`, and stands still under pauseAll', () => {
    const { world, eid, x, trace } = createGame();
    play(world, eid, track(x, { to: 100, duration: 100 }), body);
    const handle = play(world, eid, hold(x, 10), fading());
    expect(trace(() => x[eid], 50)).toEqual([30]);
    pauseAll(world, eid);
    expect(trace(() => x[eid], 500)).toEqual([30]);
    complete(world, handle);
    expect([x[eid], animationCount(world)]).toEqual([10, 0]);
  });

  test('ends even if its clip was paused, and has then lost its columns', () => {
    const { world, eid, x, y, step, query } = createGame();
    play(world, eid, hold(y, 0), body);
    bitween.pause(world, play(world, eid, hold(x, 1), fading()));
    tween(world, eid, x, { to: 5, duration: 0 });
    step(100);
    expect([x[eid], query(Tween)]).toEqual([5, []]);
  });

  test.each(['owner', 'joint'])('writes nothing for a removed %s, even when both clips have ended', (lost) => {
    const { world, eid, x, spawn, kill, step, query } = createGame();
    const cast = { owner: eid, joint: spawn() };
    const pose = (to) => parallel(['owner', 'joint'].map((entity) => track(x, { to, duration: 0, entity })));
    play(world, eid, pose(0), { ...body, cast });
    play(world, eid, pose(8), fading(100, { cast }));
    step(25);
    kill(cast[lost]);
    x[cast[lost]] = x[spawn()] = -1;
    step(25, 100);
    expect([x[eid], x[cast.joint], query(Tween)]).toEqual([...(lost === 'owner' ? [-1, 2] : [8, -1]), []]);
  });

  test("holds on to its objects, and not to another's", () => {
    const { world, eid, step } = createGame();
    const [sprite, other] = [{ x: 0 }, { x: 50 }];
    play(world, eid, track(sprite, { to: 8, duration: 0 }), fading());
    step(25);
    play(world, eid, track(other, { to: 50 }));
    step(25);
    expect([sprite.x, other.x]).toEqual([4, 50]);
    stopAll(world, eid, sprite);
    step(25);
    expect(sprite.x).toBe(4);
  });

  test('makes no jump however often it is interrupted, and keeps few animations', () => {
    const { world, eid, x, step } = createGame();
    const poses = [hold(x, 0), hold(x, 100)];
    for (let i = 0; i < 200; i++) {
      const before = x[eid];
      stagger(world, [eid], poses[i % 2], { each: 0, ...fading(1000) });
      step(0);
      expect(x[eid]).toBeCloseTo(before, 10);
      step(5);
    }
    expect(animationCount(world)).toBeLessThanOrEqual(17);
    step(1000);
    expect([x[eid], animationCount(world)]).toEqual([100, 1]);
  });

  test('gives the same values however time is split', async () => {
    const state = fc.tuple(fc.array(leaf, { minLength: 1, maxLength: 3 }), fc.constantFrom(0, 40.5, 90.5), fc.nat(12));
    const property = fc.property(fc.array(state, { minLength: 2, maxLength: 5 }), (states) => {
      const [long, short] = [true, false].map((isLong) => {
        resetIds();
        const { world, eid, Position, x, y, step } = createGame();
        return states.flatMap(([leaves, crossFade, count]) => {
          const tracks = leaves.map(({ key, end, value, ...timing }) =>
            track(Position[key], { [end]: value, ...timing }),
          );
          play(world, eid, tracks.length === 1 ? tracks[0] : sequence(tracks, { loops: 2 }), fading(crossFade));
          step(...(isLong ? [8 * count] : new Array(count).fill(8)));
          return [x[eid], y[eid]];
        });
      });
      expect(long).toEqual(short);
    });
    await fc.assert(property, { seed: 5, numRuns: scaled(1000) });
  });
});
