// Also on: bitecs-0.3
/** Controls for a whole entity, skipping, signals, hit stops, placed clips, staggers, and help with mistakes. */
import { getEventListeners } from 'node:events';
import * as bitween from 'bitween';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { animationCount, animationSystem, at, call, channelScale, complete, completeAll, configure } = bitween;
const { createFadeGroup, finished, hitStop, inspect, isAlive, label, NO_ENTITY, pause, pauseAll, play } = bitween;
const { restore, resumeAll, seek, sequence, setChannelScale, shake, snapshot, stagger, stop, track, tween } = bitween;
const { Visibility, wait } = bitween;

test("pauseAll, resumeAll and completeAll act on one entity's animations, or on those of one target", () => {
  const { world, eid, x, y, spawn, step } = createGame();
  const other = spawn();
  for (const each of [eid, other]) for (const column of [x, y]) tween(world, each, column, { to: 100, duration: 100 });
  const shown = (ms) => step(ms) ?? [x[eid], y[eid], x[other]];
  pauseAll(world, eid);
  expect(shown(10)).toEqual([0, 0, 10]);
  resumeAll(world, eid, y);
  expect(shown(10)).toEqual([0, 10, 20]);
  completeAll(world, eid, x);
  expect(shown(10)).toEqual([100, 20, 30]);
  completeAll(world, eid);
  expect([shown(0), animationCount(world)]).toEqual([[100, 100, 30], 2]);
});

describe('complete with runCalls', () => {
  function createCutscene(meddle = () => {}, timing = {}) {
    const game = createGame();
    const log = [];
    const note = (name) => call(() => log.push(`${name} ${game.x[game.eid]}`) && meddle(name, game.world, handle));
    const move = (to) => track(game.x, { to, duration: 100 });
    const clip = sequence([note('a'), move(1), note('b'), note('c'), move(2), note('d')], timing);
    const handle = play(game.world, game.eid, clip, endings(log));
    return { ...game, log, handle };
  }

  test('runs those that are left, in order, each with the values of its moment', () => {
    const { world, step, log, handle } = createCutscene();
    step(50);
    complete(world, handle, { runCalls: true });
    expect(log).toEqual(['a 0', 'b 1', 'c 1', 'd 2', 'onComplete']);
  });

  test('goes on through a pause, from within a call, and ends an endless clip with its pass', () => {
    const meddle = (name, world, handle) =>
      name === 'a' ? complete(world, handle, { runCalls: true }) : pause(world, handle);
    const { step, log } = createCutscene(meddle, { loops: Infinity });
    step(1);
    expect(log).toEqual(['a 0', 'b 1', 'c 1', 'd 2', 'onComplete']);
  });

  test('ends where a call stops the animation', () => {
    const { world, eid, x, log, handle } = createCutscene((name, world, own) => name === 'b' && stop(world, own));
    complete(world, handle, { runCalls: true });
    expect([log, x[eid]]).toEqual([['a 0', 'b 1', 'onCancel'], 1]);
    expect(() => complete(world, handle, { runcalls: true })).toThrow(/Did you mean 'runCalls'/);
  });
});

describe("play's options", () => {
  test('delay waits first in either direction, and adds to that of the clip', () => {
    const { world, eid, x, y, trace } = createGame();
    play(world, eid, track(x, { to: 100, duration: 100, delay: 10 }), { delay: 20 });
    play(world, eid, sequence([track(y, { from: 0, to: 100, duration: 100 })]), { delay: 20, direction: 'backward' });
    expect(trace(() => [x[eid], y[eid]], 20, 20)).toEqual([
      [0, 100],
      [10, 80],
    ]);
    expect(() => play(world, eid, wait(1), { delay: -1 })).toThrow(/play: delay/);
  });

  test('a signal cancels at once, has one listener, and is let go', async () => {
    const { world, eid, x, y, step } = createGame();
    const controller = new AbortController();
    const { signal } = controller;
    const log = [];
    tween(world, eid, y, { to: 1, duration: 5, signal });
    step(5);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
    const handles = [
      tween(world, eid, x, { to: 1, signal, ...endings(log) }),
      play(world, eid, wait(9), { signal, keep: true }),
    ];
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    const saved = snapshot(world);
    controller.abort();
    expect([log, animationCount(world), await finished(world, handles[0]), getEventListeners(signal, 'abort')]).toEqual(
      [['onCancel'], 0, false, []],
    );
    restore(world, saved);
    step(1);
    expect([animationCount(world), x[eid]]).toEqual([0, 0]);
  });

  test('a signal that is aborted already starts nothing, and takes no column', async () => {
    const { world, eid, x, step } = createGame();
    const log = [];
    tween(world, eid, x, { to: 10, duration: 10 });
    const handle = tween(world, eid, x, { from: 50, to: 60, signal: AbortSignal.abort(), ...endings(log) });
    step(5);
    expect([x[eid], log, await finished(world, handle)]).toEqual([5, ['onCancel'], false]);
    expect(() => play(world, eid, wait(1), { signal: new AbortController() })).toThrow(/play: signal must be/);
  });

  test('the signal of a tween that has been replaced does not cancel the next', () => {
    const { world, eid, x } = createGame();
    const controller = new AbortController();
    tween(world, eid, x, { to: 1, signal: controller.signal });
    const next = tween(world, eid, x, { to: 2 });
    controller.abort();
    expect(isAlive(world, next)).toBe(true);
  });
});

describe('a hit stop', () => {
  test('holds tweens and fades of one channel for its time, and the lowest scale counts', () => {
    const { world, eid, x, y } = createGame();
    const hud = createFadeGroup(world, { duration: 100, ease: 'linear' });
    hud.add(eid);
    hud.show();
    tween(world, eid, x, { to: 100, duration: 100 });
    tween(world, eid, y, { to: 100, duration: 100, channel: 'ui' });
    hitStop(world, 40, { scale: 0.5 });
    hitStop(world, 20);
    const shown = (ms) => animationSystem(world, ms) && [x[eid], Visibility.opacity[eid], y[eid]];
    expect([shown(10), shown(20), shown(20)]).toEqual([
      [0, 0, 10],
      [5, 0.05, 30],
      [20, 0.2, 50],
    ]);
  });

  test('leaves alone a pause that begins meanwhile', () => {
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, { to: 100, duration: 100 });
    hitStop(world, 80);
    expect([channelScale(world, 'default'), channelScale(world, 'unheard of')]).toEqual([1, 1]);
    setChannelScale(world, 'default', 0);
    step(500);
    expect([x[eid], channelScale(world, 'default')]).toEqual([0, 0]);
    setChannelScale(world, 'default', 1);
    step(10);
    expect(x[eid]).toBe(10);
    expect(() => hitStop(world, NaN)).toThrow(/hitStop: ms/);
    expect(() => hitStop(world, 1, { scale: -1 })).toThrow(/hitStop: scale/);
  });

  test('gives the same values and order of callbacks however time is split', () => {
    const stops = fc.array(fc.tuple(fc.nat(80), fc.constantFrom(0, 0.25, 0.5, 2)), { maxLength: 3 });
    const tweens = fc.array(fc.tuple(fc.nat(60), fc.nat(60), fc.constantFrom('default', 'ui')), {
      minLength: 2,
      maxLength: 5,
    });
    const property = fc.property(
      stops,
      tweens,
      fc.array(fc.nat(30), { minLength: 1, size: 'max', maxLength: 12 }),
      (given, specs, steps) => {
        const run = (list) => {
          resetIds();
          const { world, eid, x, step } = createGame();
          const log = [];
          for (const [ms, scale] of given) hitStop(world, ms, { scale });
          for (const [i, [delay, duration, channel]] of specs.entries())
            tween(world, eid, x, {
              to: i + 1,
              delay: delay + Math.sqrt(i + 0.3),
              duration: duration + 0.1,
              channel,
              ...endings(log, i),
            });
          step(...list);
          return [x[eid], log];
        };
        const [value, log] = run([steps.reduce((sum, ms) => sum + ms)]);
        expect(run(steps)).toEqual([expect.closeTo(value, 9), log]);
      },
    );
    fc.assert(property, { seed: 33, numRuns: scaled(400) });
  });
});

test('at places a clip at a label or a time, and the steps after it do not wait', () => {
  const { world, eid, x, y, trace } = createGame();
  const log = [];
  const note = (name) => call(() => log.push(name));
  const clip = sequence([
    at('later', note('ahead')),
    wait(10),
    label('go'),
    wait(20),
    at('go', track(x, { to: 100, duration: 100 })),
    at(5, note('early')),
    sequence([track(y, { to: 10, duration: 10 }), label('later')]),
    note('last'),
  ]);
  const handle = play(world, eid, clip);
  expect(inspect(world, handle).totalDuration).toBe(110);
  expect(trace(() => [x[eid], y[eid], log.join()], 35, 5)).toEqual([
    [25, 5, 'early'],
    [30, 10, 'early,ahead,last'],
  ]);
  seek(world, handle, 'go');
  expect(x[eid]).toBe(0);
  expect(() => sequence([label('open'), at('opne', wait(1))])).toThrow(
    /at\('opne', …\) names a label .* Did you mean 'open'/,
  );
  expect(() => at(-1, wait(1))).toThrow(/at: the time/);
  expect(() => play(world, eid, at(1, wait(1)))).toThrow(/Put it in a sequence/);
});

describe('stagger', () => {
  function waitsOf(count, options) {
    const { world, spawn } = createGame();
    const eids = Array.from({ length: count }, () => spawn());
    return stagger(world, eids, wait(0), { each: 10, ...options }).map(
      (handle) => inspect(world, handle).totalDuration,
    );
  }

  test.each([
    [5, { from: 'edges' }, [0, 10, 20, 10, 0]],
    [4, { from: 'edges' }, [0, 10, 10, 0]],
    [4, { from: 1, delay: 5 }, [15, 5, 15, 25]],
    [5, { ease: 'inQuad' }, [0, 2.5, 10, 22.5, 40]],
    [6, { grid: [3, 2] }, [0, 10, 20, 10, 10 * Math.SQRT2, 10 * Math.sqrt(5)]],
    [
      9,
      { grid: [3, 3], from: 'center' },
      [1, 0, 1, 0, -1, 0, 1, 0, 1].map((n) => (n > 0 ? 10 * Math.SQRT2 : 10 + 10 * n)),
    ],
    [0, { from: 'random' }, []],
  ])('of %i with %j', (count, options, waits) => {
    expect(waitsOf(count, options)).toEqual(waits);
  });

  test('at random gives each turn once, in an order that the seed decides', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => waitsOf(12, { from: 'random', seed }));
    expect([...first].sort((a, b) => a - b)).toEqual(waitsOf(12, {}));
    expect(first).toEqual(again);
    expect(first).not.toEqual(other);
  });

  test('takes a clip for each entity, and starts none if one is refused', () => {
    const { world, eid, x, spawn, step } = createGame();
    const eids = [eid, spawn()];
    expect(() => stagger(world, eids, (_, place) => (place ? null : wait(1)), { each: 1 })).toThrow(
      /the clip for entity \d+ must be a clip/,
    );
    expect(() => stagger(world, eids, wait(1), { each: 1, grid: [1, 1] })).toThrow(/too few for 2/);
    expect(() => stagger(world, eids, wait(1), { each: 1, from: 2 })).toThrow(/an index from 0 to 1/);
    expect(animationCount(world)).toBe(0);
    stagger(world, eids, (each, place) => track(x, { to: 100 * each + place }), { each: 1 });
    step(300);
    expect(eids.map((each) => x[each])).toEqual(eids.map((each, place) => 100 * each + place));
  });
});

test("with seed: 'entity', each entity shakes as its id would as a seed", () => {
  const { world, eid, x, y, spawn, step } = createGame();
  const eids = [eid, spawn(), spawn()];
  const clip = sequence([shake(x, { strength: 4, seed: 'entity' })]);
  for (const each of eids) for (const own of [clip, shake(y, { strength: 4, seed: each })]) play(world, each, own);
  step(20);
  expect([x, new Set(eids.map((each) => x[each])).size]).toEqual([y, 3]);
});

test.each([
  [{ repeat: -1 }, "Did you mean 'loops', which counts all passes"],
  [{ repeatDelay: 5 }, "Did you mean 'loopDelay'?"],
  [{ easing: 'linear' }, "Did you mean 'ease'?"],
  [{ onFinish() {} }, "Did you mean 'onComplete'?"],
  [{ onStop() {} }, "Did you mean 'onCancel'?"],
  [{ fps: 12 }, "Did you mean 'duration'"],
  [{ x: 5 }, "put it in to: { 'x': … }"],
  [{ y: 5 }, "put it in to: { 'y': … }"],
  [{ alpha: 0 }, "put it in to: { 'alpha': … }"],
  [{ lazy: true }, "'lazy'. It takes to, "],
])('the error for %j helps', (extra, text) => {
  const { world, eid, x } = createGame();
  expect(() => tween(world, eid, x, { to: 1, ...extra })).toThrow(text);
});

describe('a likely mistake', () => {
  const MISTAKES = [
    [/stop was given entity \d+, and not a handle/, ({ world, spawn }) => stop(world, spawn())],
    [/look like seconds/, ({ step }) => step(...new Array(60).fill(1 / 60))],
    [/yoyo does nothing with one pass/, ({ world, eid, x }) => tween(world, eid, x, { to: 1, yoyo: true })],
    [
      /yoyo does nothing/,
      ({ world, eid, x }) => play(world, eid, sequence([sequence([track(x, { to: 1 })], { yoyo: true })])),
    ],
    [/onFrame never runs/, ({ world, eid, x }) => tween(world, eid, x, { to: 1, onFrame() {} })],
    [/onFrame never runs/, ({ world }) => play(world, NO_ENTITY, wait(1), { onFrame() {} })],
    [/snapshot lives in memory/, ({ world }) => expect(JSON.stringify(snapshot(world))).toBe('{}')],
  ];

  function listen() {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    return warn.mock.calls;
  }

  test.each(MISTAKES)('is told once for each world that wants it: %s', (text, make) => {
    const told = listen();
    const games = [createGame(), createGame(), createGame()];
    configure(games[2].world, { warnings: false });
    for (const game of [...games, ...games]) make(game);
    expect(told).toEqual([[expect.stringMatching(text)], [expect.stringMatching(text)]]);
  });

  test('is not seen in stale handles, a pause, a fast screen, or frames in a group', () => {
    const told = listen();
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { to: 1, yoyo: true, loops: 2 });
    play(world, eid, sequence([bitween.frames(x, { end: 2 })]), { onFrame() {} });
    for (let i = 0; i < 50; i++) step(0, 0, 0.01, 1);
    step(...new Array(100).fill(0), 5000);
    for (const stale of [handle, 0, undefined]) stop(world, stale);
    expect(told).toEqual([]);
  });
});
