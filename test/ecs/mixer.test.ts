// Also on: bitecs-0.3, simd
/** Layers, weights and what else a slot can do, beyond what the model covers. */
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, endings, logging, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';
import { leaf } from '../support/short-tracks.js';

const { animationCount, call, complete, describeAnimations, finished, flash, flipbook, isAlive, liftOffsets } = bitween;
const { parallel, play, release, samples, seek, sequence, setWeight, shake, stagger, start, stop, stopAll } = bitween;
const { Tween, track, tween, wait } = bitween;

const body = { slot: 'body' };
const stay = (target, value, more) => track(target, { from: value, to: value, loops: Infinity, ...more });

describe('a layer', () => {
  test('takes no column from a tween under it, which shows again when it ends', () => {
    const { world, eid, x, trace } = createGame();
    const log = [];
    tween(world, eid, x, { to: 400, duration: 400, ...endings(log) });
    play(world, eid, stay(x, 1000, { duration: 200, loops: 1 }), { layer: 1, weight: 0.5 });
    expect([x[eid], ...trace(() => x[eid], 100, 150, 150), log]).toEqual([500, 550, 250, 400, ['onComplete']]);
  });

  test.each([Float32Array, Float64Array, Int16Array, Array])(
    'lies over what a %o had, and over what the game writes',
    (Column) => {
      const { world, eid, step } = createGame();
      const x = new Column(8).fill(11);
      const handle = play(world, eid, stay(x, 100), { layer: 1, weight: 1 / 3 });
      step(16, 16, 16);
      expect(x[eid]).toBeCloseTo(Column === Int16Array ? 41 : 122 / 3, 4);
      x[eid] = 40;
      step(16, 16);
      expect(x[eid]).toBeCloseTo(60, 4);
      stop(world, handle);
      expect(x[eid]).toBe(40);
    },
  );

  test('lets a tween start under it from the value under it, at any moment of a step', () => {
    for (const steps of [[75], [10, 40, 5, 20]]) {
      const { world, eid, x, step } = createGame();
      tween(world, eid, x, { to: 100, duration: 100 });
      play(world, eid, stay(x, 1000), { layer: 1, weight: 0.5 });
      tween(world, eid, x, { to: 0, delay: 50, duration: 50 });
      step(...steps);
      expect(x[eid]).toBe(512.5);
    }
  });

  test('reads a start value from what lies under it as it begins', () => {
    for (const steps of [[75], [10, 40, 5, 20]]) {
      const { world, eid, x, step } = createGame();
      tween(world, eid, x, { to: 100, duration: 100 });
      play(world, eid, track(x, { to: 0, duration: 50, delay: 50 }), { layer: 1 });
      step(...steps);
      expect(x[eid]).toBe(25);
    }
  });

  test('goes by its number and not by when it was played, and takes columns within its own', () => {
    const { world, eid, x, trace } = createGame();
    const log = [];
    play(world, eid, stay(x, 64), { layer: 7, weight: 0.5 });
    play(world, eid, stay(x, 32), { layer: 2, weight: 0.5, onCancel: (...given) => log.push(given[3]) });
    expect(x[eid]).toBe(40);
    play(world, eid, track(x, { to: 0, duration: 100 }), { layer: 2 });
    expect([x[eid], ...trace(() => x[eid], 50, 50), log]).toEqual([40, 36, 32, ['replaced']]);
  });

  test('lies under shakes and flashes, and is not lifted with them', () => {
    const [game, alone] = [createGame(), createGame()];
    const { world, eid, x } = game;
    for (const each of [game, alone]) play(each.world, each.eid, shake(each.x, { strength: 3, duration: 100 }));
    const handle = play(world, eid, stay(x, 8), { layer: 1, weight: 0.5 });
    play(world, eid, flash(x, { to: 100, duration: 50 }));
    for (const each of [game, alone]) each.step(10, 15);
    expect(x[eid]).toBeCloseTo(50 + (4 + alone.x[alone.eid]) / 2, 12);
    liftOffsets(world);
    expect([x[eid], ...game.trace(() => x[eid], 50, 50).slice(1)]).toEqual([4, 4]);
    stop(world, handle);
    expect(x[eid]).toBe(0);
  });

  test('can be scrubbed while it is stopped, and leaves what is under it playing', () => {
    const { world, eid, x, trace } = createGame();
    const walk = play(world, eid, stay(x, 8));
    const handle = play(world, eid, track(x, { from: 0, to: 100, duration: 100 }), { layer: 1, autoplay: false });
    seek(world, handle, 50);
    expect([x[eid], ...trace(() => x[eid], 10)]).toEqual([50, 50]);
    start(world, handle);
    expect(trace(() => x[eid], 25, 100)).toEqual([25, 8]);
    seek(world, handle, 75);
    release(world, handle);
    expect([x[eid], isAlive(world, walk)]).toEqual([8, true]);
  });

  test("writes nothing to a removed entity's columns, but comes off its objects", () => {
    const { world, eid, x, kill, step, query } = createGame();
    const sprite = { x: 3 };
    for (const layer of [1, 2]) play(world, eid, parallel([stay(x, 8 * layer), stay(sprite, 8)]), { layer });
    step(10);
    kill(eid);
    x[eid] = -1;
    step(10);
    expect([x[eid], sprite.x, query(Tween)]).toEqual([-1, 3, []]);
  });

  test('shows its frames whole, and mixes colours and rotations as their kinds do', () => {
    const { world, eid, x } = createGame();
    const Look = { tint: new Uint32Array(8).fill(0xff0000) };
    const turn = { x: 0, y: 0, z: 0, w: 1 };
    const clips = [
      flipbook(x, { frames: [6] }),
      stay(Look, 0x0000ff, { as: 'color' }),
      stay(turn, { x: 0, y: 0, z: 1, w: 0 }, { as: 'quat' }),
    ];
    play(world, eid, parallel(clips), { layer: 1, weight: 0.5 });
    expect([x[eid], Look.tint[eid], turn.z]).toEqual([6, 0x800080, expect.closeTo(Math.SQRT1_2, 14)]);
  });

  test('is described by the value that shows', () => {
    const { world, eid, Position, x } = createGame();
    stagger(world, [eid], stay(x, 8), { each: 0, layer: 3, weight: 0.25 });
    expect(describeAnimations(world, eid, { Position })).toMatchObject([{ column: 'Position.x', value: 2 }]);
  });
});

describe('a weight on layer 0', () => {
  test.each([
    ['a tween', ({ world, eid, x }) => tween(world, eid, x, { to: 100, duration: 100 })],
    ['a track', ({ world, eid, x }) => play(world, eid, stay(x, 60))],
    ['a track in a slot', ({ world, eid, x }) => play(world, eid, stay(x, 60), body)],
    [
      'a looping group',
      ({ world, eid, x }) => play(world, eid, parallel([stay(x, 60, { loops: 1, duration: 20 })], { loops: Infinity })),
    ],
  ])('mixes %s over what the column had', (_, begin) => {
    const game = createGame();
    const { world, eid, x, step } = game;
    x[eid] = 20;
    const handle = begin(game);
    step(50);
    bitween.setTimeScale(world, handle, 0);
    setWeight(world, handle, 0.5);
    expect(x[eid]).toBe(40);
    setWeight(world, handle, 1, 100);
    expect(game.trace(() => x[eid], 50, 50, 50)).toEqual([50, 60, 60]);
    stop(world, handle, { fadeOut: 100 });
    expect([...game.trace(() => x[eid], 25, 100), animationCount(world), game.query(Tween)]).toEqual([50, 20, 0, []]);
  });

  test('gives its column up to a tween, from what shows', () => {
    const { world, eid, x, trace } = createGame();
    const handle = play(world, eid, stay(x, 80), { weight: 0.5 });
    tween(world, eid, x, { to: 0, duration: 100 });
    expect([...trace(() => x[eid], 50), isAlive(world, handle)]).toEqual([20, false]);
  });

  test('scales a shake, and holds for the next run of a kept animation', () => {
    const [game, alone] = [createGame(), createGame()];
    const [handle] = [game, alone].map(({ world, eid, x }, i) =>
      play(world, eid, shake(x, { strength: 4 }), { autoplay: i > 0 }),
    );
    setWeight(game.world, handle, 0.25);
    start(game.world, handle);
    for (const each of [game, alone]) each.step(25);
    expect([game.x[game.eid], game.x[game.eid] === 0]).toEqual([alone.x[alone.eid] / 4, false]);
  });
});

describe('a clip that is being faded out', () => {
  test('does not make the dead hero stand up', async () => {
    const { world, eid, x, step } = createGame();
    const log = [];
    const onComplete = () => play(world, eid, stay(x, -1), body);
    const attack = play(world, eid, track(x, { to: 300, duration: 300 }), {
      ...body,
      onComplete,
      onCancel: (...given) => log.push(given[3]),
    });
    const outcome = finished(world, attack);
    step(250);
    const death = play(world, eid, stay(x, 0), { ...body, crossFade: 200 });
    step(100);
    expect([x[eid], isAlive(world, attack), log]).toEqual([150, true, []]);
    step(100);
    expect([x[eid], isAlive(world, death), log, await outcome]).toEqual([0, true, ['replaced'], false]);
  });

  test.each([
    ['a cross-fade', ({ world, eid, y }) => play(world, eid, stay(y, 0), { ...body, crossFade: 200 })],
    ['a stop', ({ world }, handle) => stop(world, handle, { fadeOut: 200 })],
  ])('runs no call, loop or frame callback in %s, and all of them in its next run', (_, fade) => {
    const game = createGame();
    const { world, eid, x, step } = game;
    const log = [];
    const clip = sequence([flipbook(x, { frames: [1, 2], fps: 100 }), call(() => log.push('call'))], { loops: 3 });
    const callbacks = logging(log, '', ['onLoop', 'onFrame', 'onFrameStart', 'onComplete', 'onCancel']);
    const handle = play(world, eid, clip, { ...body, keep: true, ...callbacks });
    fade(game, handle);
    step(15, 15, 100, 100);
    expect(log.splice(0)).toEqual(['onCancel']);
    start(world, handle);
    step(15, 100);
    expect(new Set(log)).toEqual(new Set(['onLoop', 'onFrame', 'onFrameStart', 'onComplete', 'call']));
  });

  test('tells of nothing that was still to come in the step in which a callback replaces it', () => {
    const { world, eid, x, y, step } = createGame();
    const log = [];
    tween(world, eid, y, {
      to: 1,
      duration: 5,
      onComplete: () => play(world, eid, stay(x, 0), { ...body, crossFade: 50 }),
    });
    const clip = parallel(
      [flipbook(x, { frames: [1, 2], fps: 100 }), sequence([wait(12), call(() => log.push('call'))])],
      { loops: Infinity },
    );
    play(world, eid, clip, {
      ...body,
      onFrameStart: (...given) => log.push(given[3]),
      ...logging(log, '', ['onFrame']),
    });
    step(16);
    const looping = play(world, eid, stay(y, 0, { duration: 10 }), { slot: 'arms', ...logging(log, '', ['onLoop']) });
    tween(world, eid, { a: 0 }, { to: 1, duration: 5, onComplete: () => stop(world, looping, { fadeOut: 50 }) });
    step(16);
    expect(log).toEqual([1]);
  });

  test('is played anew if it is asked for again', () => {
    const { world, eid, x } = createGame();
    const clip = stay(x, 8);
    const first = play(world, eid, clip, body);
    stop(world, first, { fadeOut: 100 });
    expect([play(world, eid, clip, body) === first, isAlive(world, first)]).toEqual([false, false]);
  });

  test('by its own fadeOut is not over: it completes, with what lay under it showing', () => {
    const { world, eid, x, trace } = createGame();
    const log = [];
    x[eid] = 20;
    play(world, eid, stay(x, 100, { duration: 100, loops: 2 }), { fadeOut: 40, ...endings(log) });
    expect([trace(() => x[eid], 160, 10, 100), log]).toEqual([[100, 80, 20], ['onComplete']]);
  });
});

describe('hold', () => {
  const createOneShot = () => {
    const game = createGame();
    const clip = flipbook(game.x, { frames: [1, 2, 3], fps: 10 });
    return { ...game, ask: (eid = game.eid) => play(game.world, eid, clip, { ...body, hold: true, ...endings(log) }) };
  };
  const log = [];

  test('keeps a one-shot that is asked for in every frame on its last frame', () => {
    const { world, eid, x, step, ask, query } = createOneShot();
    log.length = 0;
    const handles = new Set();
    const seen = Array.from({ length: 8 }, () => {
      handles.add(ask());
      step(50);
      return x[eid];
    });
    expect([seen, handles.size, log, query(Tween)]).toEqual([[1, 2, 2, 3, 3, 3, 3, 3], 1, ['onComplete'], []]);
    tween(world, eid, x, { to: 0, ...body });
    ask();
    expect(x[eid]).toBe(1);
  });

  test('holds nothing that was stopped, and nothing for the next holder of an id', () => {
    const { world, eid, step, ask, kill, spawn } = createOneShot();
    stop(world, ask());
    complete(world, ask());
    step(0);
    kill(eid);
    // Enough for bitECS 0.3 to use the id again.
    for (const each of Array.from({ length: 1100 }, () => spawn())) kill(each);
    let reborn = spawn();
    for (let i = 0; i < 2000 && reborn !== eid; i++) reborn = spawn();
    expect([reborn, isAlive(world, ask(reborn))]).toEqual([eid, true]);
  });
});

test('keepPhase passes over calls, and leaves alone a clip that does not loop', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  const ramp = (duration) => track(x, { from: 0, to: 100, duration });
  const inStep = { ...body, keepPhase: true };
  play(world, eid, sequence([ramp(100)], { loops: Infinity }), inStep);
  step(125);
  play(world, eid, parallel([ramp(400), call(() => log.push('call'))], { loops: 2 }), inStep);
  step(100);
  expect([x[eid], log]).toEqual([50, []]);
  play(world, eid, ramp(100), inStep);
  expect(x[eid]).toBe(0);
});

test.each([
  ['a parallel', (poses) => parallel(poses({}), { loops: Infinity })],
  ['nested groups', (poses) => sequence([parallel(poses({}))], { loops: Infinity })],
  ['tracks that each loop', (poses) => parallel(poses({ loops: Infinity }))],
])('a pose of one key loops for ever in %s', (_, clipOf) => {
  const { world, eid, x, y, trace } = createGame();
  const clip = clipOf((timing) => [x, y].map((column) => samples(column, { times: [0], values: [8], ...timing })));
  const handle = play(world, eid, clip, { ...body, crossFade: 100 });
  expect([...trace(() => [x[eid], y[eid]], 50, 1e9), play(world, eid, clip, body)]).toEqual([[4, 4], [8, 8], handle]);
  complete(world, handle);
  expect([x[eid], animationCount(world)]).toEqual([8, 0]);
});

test('layers and weights give the same values however time is split', async () => {
  const options = fc.record({
    slot: fc.constantFrom('a', 'b'),
    layer: fc.nat(2),
    crossFade: fc.constantFrom(0, 40.5),
    weight: fc.constantFrom(1, 0.5),
    fadeOut: fc.constantFrom(0, 20),
  });
  const state = fc.tuple(
    fc.array(leaf, { minLength: 1, maxLength: 3 }),
    options,
    fc.nat(12),
    fc.constantFrom('', '', 'weight', 'stop'),
  );
  const property = fc.property(fc.array(state, { minLength: 2, maxLength: 6 }), (states) => {
    const [long, short] = [true, false].map((isLong) => {
      resetIds();
      const { world, eid, Position, x, y, step } = createGame();
      let last = 0;
      return states.flatMap(([leaves, options, count, control]) => {
        if (control === 'weight') setWeight(world, last, 0.25, 30.25);
        if (control === 'stop') stop(world, last, { fadeOut: 30.25 });
        const tracks = leaves.map(({ key, end, value, ...timing }) =>
          track(Position[key], { [end]: value, ...timing }),
        );
        last = play(world, eid, tracks.length === 1 ? tracks[0] : sequence(tracks, { loops: 2 }), options);
        step(...(isLong ? [8 * count] : new Array(count).fill(8)));
        return [x[eid], y[eid]];
      });
    });
    expect(long).toEqual(short.map((value) => expect.closeTo(value, 9)));
  });
  await fc.assert(property, { seed: 7, numRuns: scaled(3000) });
});

test.each([
  [(g) => play(g.world, g.eid, g.clip, { weight: 1.5 }), /play: weight must be from 0 to 1, .*1.5/],
  [(g) => play(g.world, g.eid, g.clip, { ...body, weight: NaN }), /play: weight/],
  [(g) => play(g.world, g.eid, g.clip, { layer: 0.5 }), /play: layer must be a whole number from 0 to 255/],
  [(g) => play(g.world, g.eid, g.clip, { layer: 256 }), /play: layer/],
  [(g) => stagger(g.world, [g.eid], g.clip, { each: 0, layer: -1 }), /stagger: layer/],
  [(g) => play(g.world, g.eid, g.clip, { fadeOut: Infinity }), /play: fadeOut/],
  [(g) => play(g.world, g.eid, g.clip, { hold: true }), /play: slot.*hold needs one/],
  [(g) => play(g.world, g.eid, g.clip, { keepPhase: true }), /play: slot.*keepPhase needs one/],
  [(g) => play(g.world, g.eid, g.clip, { ...body, hold: 1 }), /play: hold must be true or false/],
  [(g) => play(g.world, g.eid, g.clip, { onFrameStart: 1 }), /play: onFrameStart must be a function/],
  [(g) => tween(g.world, g.eid, g.x, { to: 1, layer: 1 }), /tween: layer needs a clip/],
  [(g) => setWeight(g.world, g.handle, -0.1), /setWeight: weight must be from 0 to 1/],
  [(g) => setWeight(g.world, g.handle, 0, -1), /setWeight: ms/],
  [(g) => stop(g.world, g.handle, { fadeOut: NaN }), /stop: fadeOut/],
  [(g) => stop(g.world, g.handle, { fade: 5 }), /stop: .*unknown option 'fade'/],
])('refuses by name, with nothing changed: %#', (act, message) => {
  const game = createGame();
  const { world, eid, x } = game;
  const handle = play(world, eid, stay(x, 8), body);
  expect(() => act({ ...game, handle, clip: stay(x, 1) })).toThrow(message);
  expect([...game.trace(() => x[eid], 10), animationCount(world)]).toEqual([8, 1]);
  stopAll(world, eid);
});
