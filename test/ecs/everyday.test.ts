// Also on: bitecs-0.3
/** The calls that take the glue out of everyday jobs. */
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createGame, endings, logging, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { ALL_ENTITIES, animationCount, channelDelta, completeAll, finished, hitStop, NO_ENTITY, parallel } = bitween;
const { pauseAll, play, playBackward, playForward, resumeAll, reverse, seek, sequence, setChannelScale } = bitween;
const { shake, stagger, start, stop, stopAll, track, tween, wait } = bitween;

const slide = (target, to, more = {}) => track(target, { to, duration: 100, ease: 'linear', ...more });

describe.each([
  ['a track', (x) => slide(x, 100)],
  ['a sequence', (x) => sequence([slide(x, 50, { duration: 50 }), slide(x, 100, { duration: 50 })])],
])('playForward and playBackward of %s', (_, clipOf) => {
  test('go from wherever it is, in every frame or only on a change', async () => {
    const moves = fc.array(fc.tuple(fc.constantFrom(1, -1, 'stop', 'pause'), fc.nat(70)), { maxLength: 20 });
    const property = fc.property(moves, (script) => {
      resetIds();
      const { world, eid, x, step } = createGame();
      const handle = play(world, eid, clipOf(x), { autoplay: false });
      let expected = 0;
      for (const [way, ms] of script) {
        if (typeof way === 'string') bitween[way](world, handle);
        else (way > 0 ? playForward : playBackward)(world, handle);
        expect(x[eid]).toBeCloseTo(expected, 9);
        step(ms);
        if (typeof way === 'number') expected = Math.min(Math.max(expected + way * ms, 0), 100);
        expect(x[eid]).toBeCloseTo(expected, 9);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: scaled(500) });
  });

  test('do nothing at the end that they are heading for', () => {
    const { world, eid, x, step } = createGame();
    const log = [];
    const handle = play(world, eid, clipOf(x), { autoplay: false, ...logging(log, '', ['onStart', 'onComplete']) });
    for (const act of [playBackward, playForward, playBackward])
      for (let frame = 0; frame < 20; frame++) {
        act(world, handle);
        step(16);
      }
    expect(log).toEqual(['onStart', 'onComplete', 'onStart', 'onComplete']);
  });
});

test('playForward and playBackward serve an animation that takes no time', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  const handle = play(world, eid, sequence([slide(x, 5, { duration: 0 })]), { autoplay: false, ...endings(log) });
  const shown = [playBackward, playForward, playForward, playBackward].map((act) => {
    act(world, handle);
    step(1);
    return x[eid];
  });
  expect([shown, log.length]).toEqual([[0, 5, 5, 0], 2]);
});

describe('a rewind ends on what the first track found', () => {
  const nests = {
    parallel: (set, to) => parallel([parallel([set, wait(50)]), to]),
    sequence: (set, to) => parallel([sequence([set, wait(50)]), to]),
    deep: (set, to) => parallel([sequence([parallel([set, wait(9)]), wait(50)]), sequence([to])]),
    flat: (set, to) => parallel([set, to]),
  };
  test.each(Object.keys(nests).flatMap((name) => ['steps', 'seek', 'turn', 'yoyo'].map((how) => [name, how])))(
    '%s, by %s',
    (name, how) => {
      const { world, eid, x, step } = createGame();
      const clip = nests[name](slide(x, 50, { duration: 0 }), slide(x, 70));
      const handle = play(world, eid, how === 'yoyo' ? sequence([clip], { loops: 2, yoyo: true }) : clip, {
        keep: true,
      });
      step(how === 'turn' ? 30 : 100);
      if (how !== 'yoyo') reverse(world, handle);
      start(world, handle);
      if (how === 'seek') seek(world, handle, 0);
      step(60, 60);
      expect(x[eid]).toBe(0);
    },
  );
});

describe('ALL_ENTITIES', () => {
  function createScene() {
    const game = createGame();
    const { world, eid, spawn, x, y } = game;
    const [other, thing, log] = [spawn(), { x: 0 }, []];
    play(world, other, slide(x, 100), endings(log, 'a '));
    play(world, NO_ENTITY, slide(thing, { x: 100 }), endings(log, 'b '));
    play(world, eid, sequence([slide(y, 100, { entity: other })]), endings(log, 'c '));
    return { ...game, thing, log, read: () => [x[other], thing.x, y[other]] };
  }

  test('pauses, resumes and completes all, oldest first', () => {
    const { world, trace, read, log } = createScene();
    pauseAll(world, ALL_ENTITIES);
    expect(trace(read, 50)).toEqual([[0, 0, 0]]);
    resumeAll(world, ALL_ENTITIES);
    expect(trace(read, 50)).toEqual([[50, 50, 50]]);
    completeAll(world, ALL_ENTITIES);
    expect([read(), log]).toEqual([
      [100, 100, 100],
      ['a onComplete', 'b onComplete', 'c onComplete'],
    ]);
  });

  test('stops all, or those of a target', () => {
    const { world, x, thing, log } = createScene();
    stopAll(world, ALL_ENTITIES, thing);
    expect(log).toEqual(['b onCancel']);
    stopAll(world, ALL_ENTITIES, x);
    expect(animationCount(world)).toBe(1);
    stopAll(world, ALL_ENTITIES);
    expect([log, animationCount(world)]).toEqual([['b onCancel', 'a onCancel', 'c onCancel'], 0]);
  });

  test('is no id', () => {
    const { world, x } = createGame();
    expect(() => tween(world, ALL_ENTITIES, x, { to: 1 })).toThrow(/eid must be an id/);
  });
});

test('finished of several waits for them all, and is true if all completed', async () => {
  const { world, spawn, x, step } = createGame();
  const handles = stagger(world, [spawn(), spawn(), spawn()], slide(x, 1), { each: 50 });
  const answers = [[], handles.slice(0, 2), Float64Array.from(handles)].map((list) => finished(world, list));
  stop(world, handles[2]);
  expect(await Promise.race([answers[2], new Promise((done) => setTimeout(done, 0, 'waiting'))])).toBe('waiting');
  step(150);
  expect(await Promise.all(answers)).toEqual([true, true, false]);
  expect(() => finished(world, ['a'])).toThrow(/finished: handle/);
});

test('channelDelta is the time that a channel was given in the last step', () => {
  const { world, trace } = createGame();
  const read = () => [channelDelta(world), channelDelta(world, 'menu')];
  expect(read()).toEqual([0, 0]);
  setChannelScale(world, 'menu', 0.5);
  hitStop(world, 30);
  expect(trace(read, 20, 20, 20)).toEqual([
    [0, 10],
    [10, 10],
    [20, 10],
  ]);
});

test('with restart, shakes in a slot neither pile up nor are dropped', () => {
  const { world, eid, x, step, trace } = createGame();
  const rattle = shake(x, { strength: 5, duration: 200 });
  const hit = () => play(world, eid, rattle, { slot: 'shake', restart: true });
  hit();
  step(190);
  for (let i = 0; i < 20; i++) hit();
  const reach = Math.max(...trace(() => Math.abs(x[eid]), ...Array(25).fill(10)).slice(2));
  expect([reach > 0.5, reach <= 5, x[eid]]).toEqual([true, true, 0]);
  expect(() => play(world, eid, rattle, { restart: true })).toThrow(/restart needs one/);
});

describe('showFrom', () => {
  test("shows each column's first from at once, in every run, and leaves the others", () => {
    const { world, eid, spawn, x, y, step } = createGame();
    const [other, thing] = [spawn(), { alpha: 1 }];
    [x[eid], y[eid], x[other]] = [1, 1, 1];
    const intro = parallel([
      sequence([wait(900), slide(x, 0, { from: 9 })]),
      sequence([wait(500), slide(x, 3, { from: 2 }), slide(y, 4), slide(y, 0, { from: 8 })]),
      slide(x, 0, { from: 7, delay: 10, entity: 'other' }),
      slide(thing, { alpha: 1 }, { from: { alpha: 0 }, delay: 99 }),
    ]);
    const handle = play(world, eid, intro, { showFrom: true, keep: true, cast: { other } });
    const read = () => [x[eid], y[eid], x[other], thing.alpha];
    expect(read()).toEqual([2, 1, 7, 0]);
    step(2000);
    start(world, handle);
    expect(read()).toEqual([2, 0, 7, 0]);
  });

  test('leaves a track that has no to its way home', () => {
    const { world, eid, x, y, trace } = createGame();
    [x[eid], y[eid]] = [3, 4];
    const arrive = (column) => track(column, { from: -9, duration: 10 });
    play(world, eid, sequence([arrive(x), sequence([wait(5), arrive(y)], { loops: 2 })]), { showFrom: true });
    expect(trace(() => [x[eid], y[eid]], 0, 99)).toEqual([
      [-9, -9],
      [3, 4],
    ]);
  });

  test('is off unless it is asked for', () => {
    const { world, eid, x } = createGame();
    play(world, eid, sequence([wait(500), slide(x, 1, { from: 5 })]));
    expect(x[eid]).toBe(0);
  });
});

describe.each([
  ['a track', (clip) => clip],
  ['a sequence', (clip) => sequence([wait(0), clip])],
])('fresh, for %s', (_, wrap) => {
  test.each(['column', 'object'])('reads start values and value functions anew, on a %s', (sort) => {
    const { world, eid, x, step, trace } = createGame();
    const thing = { x: 0 };
    const [target, holder, key] = sort === 'column' ? [x, x, eid] : [[thing, 'x'], thing, 'x'];
    let goal = 10;
    const handle = play(world, eid, wrap(slide(target, () => goal)), { keep: true });
    const replay = (options) => {
      start(world, handle, options);
      return trace(() => holder[key], 50, 50);
    };
    step(100);
    goal = 40;
    expect([replay(), replay({ fresh: true }), replay()]).toEqual([
      [5, 10],
      [25, 40],
      [25, 40],
    ]);
    goal = 0;
    expect(replay({ fresh: true })).toEqual([20, 0]);
  });

  test('carries a change on from where it has got', () => {
    const { world, eid, x, step } = createGame();
    const handle = play(world, eid, wrap(track(x, { by: 10, duration: 100 })), { keep: true });
    step(100);
    start(world, handle, { fresh: true });
    step(100);
    expect(x[eid]).toBe(20);
    expect(() => start(world, handle, { fresh: 1 })).toThrow(/start: fresh/);
  });
});

describe('likely mistakes', () => {
  afterEach(() => vi.restoreAllMocks());
  function warningsOf(act) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const game = createGame();
    act(game);
    act(game);
    return warn.mock.calls.flat();
  }

  test.each([
    [/duration.*seconds/, ({ world, eid, x }) => tween(world, eid, x, { to: 1, duration: 0.4 })],
    [/duration.*seconds/, ({ world, eid, x }) => play(world, eid, sequence([wait(9), slide(x, 1, { duration: 1.5 })]))],
    [
      /'UI'.*'ui'/,
      ({ world, eid, x }) => {
        play(world, eid, slide(x, 1), { channel: 'ui' });
        setChannelScale(world, 'UI', 0);
      },
    ],
    [
      /'enemise'.*'enemies'/,
      ({ world }) => {
        setChannelScale(world, 'enemies', 1);
        hitStop(world, 9, { channel: 'enemise' });
      },
    ],
    [/53 bits/, ({ world, eid, x }) => stop(world, Math.fround(tween(world, eid, x, { to: 1 })))],
  ])('one warning matches %s', (message, act) => {
    expect(warningsOf(act)).toEqual([expect.stringMatching(message)]);
  });

  test('what is meant gets none', () => {
    const meant = ({ world, eid, x, step }) => {
      for (const duration of [0, 1, 1000 / 60]) stop(world, tween(world, eid, x, { to: 1, duration }));
      tween(world, eid, x, { by: 0.5, speed: 1000 });
      for (const name of ['ui', 'ai', 'player1', 'player2', 'menu', 'menuItems']) setChannelScale(world, name, 0);
      const stale = tween(world, eid, x, { to: 1 });
      for (let i = 0; i < 200; i++) {
        tween(world, eid, x, { to: 1 });
        stop(world, stale);
        step(500);
      }
      for (const none of [0, -1, undefined]) stop(world, none);
    };
    expect(warningsOf(meant)).toEqual([]);
  });

  test("other libraries' habits are shown the call that was meant", () => {
    const { world, eid, x, Position } = createGame();
    expect(() => tween(world, eid, Position, { to: { x: '+=100' } })).toThrow(/give by/);
    expect(() => track(x, { to: 1, onComplete() {} })).toThrow(/play\(world, eid, clip, \{ onComplete \}\)/);
    expect(() => sequence([tween(world, eid, x, { to: 1 })])).toThrow(/handle.*track\(target, spec\)/);
    expect(() => tween(world, { x: 0 }, { to: { x: 1 } })).toThrow(/tween\(world, NO_ENTITY, /);
  });
});
