// Also on: bitecs-0.3, simd
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, endings, logging, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { animationCount, blend, call, complete, describeAnimations, flipbook, inspect, isAlive, NO_ENTITY } = bitween;
const { parallel, play, samples, seek, sequence, setTimeScale, start, stop, stopAll, Tween, track, tween, wait } =
  bitween;

const stay = (target, value) => track(target, { from: value, to: value, loops: Infinity });
const onLine = (clips, by) =>
  blend(
    Object.entries(clips).map(([at, clip]) => ({ at: Number(at), clip })),
    { by },
  );

/** x shows the phase, from 0 to 100, of a walk of 100 ms at 0 and a run of 300 ms at 1. y says which. */
function createStride(options, wrap = (clip) => clip) {
  const game = createGame();
  const stride = (duration, at) => wrap(track(game.x, { from: 0, to: 100, duration }), at);
  const clip = onLine({ 0: stride(100, 0), 1: stride(300, 1) }, [game.Position, 'y']);
  return { ...game, handle: play(game.world, game.eid, clip, options), read: () => game.x[game.eid] };
}

const near = (...values) => values.map((value) => expect.closeTo(value, 9));

describe('the weights', () => {
  test.each([
    [-5, 0],
    [0, 0],
    [1, 5],
    [2, 10],
    [3, 32.5],
    [6, 100],
    [Infinity, 100],
  ])('on a line at %d give %d', (speed, shown) => {
    const { world, eid, x, y } = createGame();
    y[eid] = speed;
    play(
      world,
      eid,
      blend(
        [
          { at: 6, clip: stay(x, 100) },
          { at: 0, clip: stay(x, 0) },
          { at: 2, clip: stay(x, 10) },
        ],
        { by: y },
      ),
    );
    expect(x[eid]).toBe(shown);
  });

  test('in a plane are gradient bands', async () => {
    const place = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -4, max: 4 }));
    const points = fc.uniqueArray(place, { minLength: 2, maxLength: 7, selector: String });
    const property = fc.property(points, fc.array(place, { minLength: 1 }), (points, places) => {
      resetIds();
      const { world, eid, Position, step } = createGame();
      const columns = points.map(() => new Float64Array(8));
      play(
        world,
        eid,
        blend(
          points.map((at, i) => ({ at, clip: stay(columns[i], 1) })),
          { by: Position },
        ),
      );
      for (const [x, y] of places.map((each) => each.map((value) => value * 1.3))) {
        [Position.x[eid], Position.y[eid]] = [x, y];
        step(16);
        const band = ([a, b], [c, d]) => 1 - ((x - a) * (c - a) + (y - b) * (d - b)) / ((c - a) ** 2 + (d - b) ** 2);
        const bands = points.map((own) =>
          Math.max(0, Math.min(...points.filter((other) => other !== own).map((other) => band(own, other)))),
        );
        expect(columns.map((column) => column[eid])).toEqual(
          near(...bands.map((each) => each / bands.reduce((sum, one) => sum + one))),
        );
      }
    });
    await fc.assert(property, { seed: 1, numRuns: scaled(300) });
  });

  test('stay as they were while a column holds NaN', () => {
    const { world, eid, x, y, trace } = createGame();
    y[eid] = NaN;
    play(world, eid, onLine({ 1: stay(x, 4), 2: stay(x, 8) }, y));
    const seen = [NaN, 1.5, NaN, 2].flatMap((speed) => {
      y[eid] = speed;
      return trace(() => x[eid], 10);
    });
    expect(seen).toEqual([4, 6, 6, 8]);
  });

  test("can go by an object's properties, a Map of objects, or a pair of a component's columns", () => {
    const { world, eid, Position, step } = createGame();
    const stick = { y: 0, x: 0 };
    const bys = [
      stick,
      new Map([[eid, stick]]),
      [[Position, 'y'], Position.x],
      [
        [stick, 'x'],
        [stick, 'y'],
      ],
    ];
    const shown = bys.map(() => ({ value: 0 }));
    for (const [i, by] of bys.entries())
      play(
        world,
        i === 0 ? NO_ENTITY : eid,
        blend(
          [0, 1].map((x) => ({ at: [x, 0], clip: stay(shown[i], 8 * x) })),
          { by },
        ),
      );
    stick.x = Position.y[eid] = 0.25;
    step(10);
    expect(shown.map(({ value }) => value)).toEqual([2, 2, 2, 2]);
  });
});

describe('the phase', () => {
  test('advances by the step over the weighted length of a pass', () => {
    const log = [];
    const { world, eid, y, handle, trace, read } = createStride(logging(log, '', ['onLoop']));
    const seen = [
      [0, 25],
      [0.5, 50],
      [1, 75],
      [0.25, 60],
    ].flatMap(([pace, ms]) => {
      y[eid] = pace;
      return trace(read, ms);
    });
    expect([seen, log]).toEqual([near(25, 50, 75, 15), ['onLoop']]);
    expect(inspect(world, handle)).toMatchObject({
      loop: 1,
      loops: Infinity,
      duration: 150,
      loopTime: expect.closeTo(22.5),
    });
  });

  test('is not hurried by a pose', () => {
    const { world, eid, x, y, trace } = createGame();
    y[eid] = 0.5;
    play(
      world,
      eid,
      onLine(
        {
          0: samples(x, { times: [0], values: [0], loops: Infinity }),
          1: track(x, { from: 0, to: 100, duration: 100 }),
        },
        y,
      ),
    );
    expect(trace(() => x[eid], 50)).toEqual([25]);
  });

  test('waits for a delay, whatever the weights do meanwhile', () => {
    const { eid, x, y, trace, read } = createStride({ delay: 50 });
    x[eid] = -1;
    const seen = [
      [0.5, 20],
      [1, 20],
      [0.5, 60],
    ].flatMap(([pace, ms]) => {
      y[eid] = pace;
      return trace(read, ms);
    });
    expect(seen).toEqual(near(-1, -1, 25));
  });

  test('runs backward for ever, and at its own rate', () => {
    const { world, eid, y, handle, trace, read } = createStride({ direction: 'backward' });
    expect(trace(read, 25, 100)).toEqual(near(75, 75));
    y[eid] = 1;
    setTimeScale(world, handle, 2);
    expect(trace(read, 75, 150)).toEqual(near(25, 25));
  });

  test('ends its pass with complete, and starts again if it is kept', () => {
    const log = [];
    const { world, eid, y, handle, step, trace, read } = createStride({ keep: true, ...endings(log) });
    y[eid] = 0.5;
    step(250);
    complete(world, handle);
    expect([read(), log]).toEqual([100, ['onComplete']]);
    seek(world, handle, 50);
    expect([read(), ...trace(read, 20)]).toEqual(near(25, 25));
    start(world, handle);
    expect(trace(read, 100)).toEqual(near(50));
  });
});

test("only the heaviest clip's calls run, and only its frames show and are told of", () => {
  const [log, frame] = [[], new Uint8Array(8)];
  const wrap = (clip, at) =>
    parallel([
      clip,
      flipbook(frame, { frames: [10 + at], fps: 20 }),
      sequence([wait(50 + 100 * at), call(() => log.push(at))]),
    ]);
  const onFrameStart = (_world, _eid, given, number) => log.push(given === handle && number);
  const { eid, y, handle, step } = createStride({ onFrameStart }, wrap);
  for (const pace of [0.25, 0.75]) {
    y[eid] = pace;
    step(100 + 200 * pace - 1);
    log.push(frame[eid]);
  }
  expect(log).toEqual([10, 0, 10, 11, 1, 11]);
});

test.each([
  ['stop', ({ world, handle }) => stop(world, handle)],
  ['stopAll of its column', ({ world, eid, x }) => stopAll(world, eid, x)],
  ['a tween of its only column', ({ world, eid, x }) => tween(world, eid, x, { by: 0, duration: 0 })],
  ['its entity', ({ eid, kill }) => kill(eid)],
])('is one animation, which ends whole with %s', (_, end) => {
  const log = [];
  const game = createStride(endings(log));
  game.y[game.eid] = 0.5;
  game.step(50);
  expect(animationCount(game.world)).toBe(1);
  expect(describeAnimations(game.world, game.eid, { x: game.x })).toMatchObject([
    { column: 'x', handle: game.handle, value: expect.closeTo(25) },
  ]);
  end(game);
  game.step(50);
  expect([game.read(), isAlive(game.world, game.handle), log, game.query(Tween)]).toEqual([
    expect.closeTo(25),
    false,
    ['onCancel'],
    [],
  ]);
});

const column = new Float64Array(8);
const some = stay(column, 0);

test.each([
  [
    () =>
      blend(
        [
          { at: 1, clip: some },
          { at: 1, clip: some },
        ],
        { by: column },
      ),
    /clips\[0\] and clips\[1\] are both at 1/,
  ],
  [
    () =>
      blend(
        [
          { at: [0, 0], clip: some },
          { at: [-0, 0], clip: some },
        ],
        { by: [column, column] },
      ),
    /both at 0, 0/,
  ],
  [() => blend([{ at: 0, clip: sequence([some]) }], { by: column }), /clips\[0\].clip has an endless pass/],
  [() => blend([{ at: 0, clip: onLine({ 0: some }, column) }], { by: column }), /endless pass/],
  [() => blend([], { by: column }), /blend: clips must be an array of 1 to 64/],
  [() => onLine({ ...new Array(65).fill(some) }, column), /1 to 64/],
  [() => blend([{ at: NaN, clip: some }], { by: column }), /clips\[0\].at must be a number/],
  [
    () =>
      blend(
        [
          { at: [0, 0], clip: some },
          { at: 1, clip: some },
        ],
        { by: column },
      ),
    /clips\[1\].at must be a pair/,
  ],
  [() => blend([{ at: 0 }], { by: column }), /clips\[0\].clip must be a clip/],
  [() => blend([null], { by: column }), /clips\[0\]/],
  [() => blend([{ at: 0, clip: some }]), /blend: options/],
  [() => blend([{ at: 0, clip: some }], { by: { x: column, y: column } }), /blend: by must be one column/],
  [
    () => blend([{ at: [0, 0], clip: some }], { by: { x: column, y: column, z: column } }),
    /blend: by must be two columns/,
  ],
  [({ world }) => play(world, NO_ENTITY, onLine({ 0: some }, column)), /goes by a column, which needs an entity/],
  [({ world, eid }) => play(world, eid, onLine({ 0: some }, new Float64Array(0))), /the blend's by.* too short/],
  [
    ({ world, eid }) => play(world, eid, onLine({ 0: some, 1: track(column, { to: 1, entity: 'hip' }) }, column)),
    /role 'hip'/,
  ],
  [({ world, eid }) => play(world, eid, onLine({ 0: track(column, { to: 1, speed: 1 }) }, column)), /has a speed/],
  [() => sequence([wait(1), onLine({ 0: some }, column)]), /sequence: clips\[1\] is a blend/],
])('refuses by name: %#', (act, message) => {
  const game = createGame();
  expect(() => act(game)).toThrow(message);
  expect([animationCount(game.world), game.query(Tween)]).toEqual([0, []]);
});
