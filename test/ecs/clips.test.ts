// Also on: bitecs-0.3, simd

import {
  animationCount,
  call,
  complete,
  custom,
  finished,
  inspect,
  isAlive,
  label,
  overlap,
  parallel,
  pause,
  play,
  release,
  resume,
  reverse,
  seek,
  sequence,
  setTimeScale,
  start,
  stop,
  stopAll,
  Tween,
  track,
  tween,
  wait,
} from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, endings, logging } from '../support/game.js';

const to = (column, value, duration = 100, more = {}) => track(column, { to: value, duration, ...more });

describe('sequences', () => {
  test('no time is lost between steps', () => {
    for (const [steps, expected] of [
      [
        [750, 750, 750, 750],
        [75, 150, 225, 300],
      ],
      [[2500], [250]],
    ]) {
      const { world, eid, x, trace } = createGame();
      play(world, eid, sequence([100, 200, 300].map((value) => to(x, value, 1000))));
      expect(trace(() => x[eid], ...steps)).toEqual(expected);
    }
  });

  test('building one does not flash a later value', () => {
    const { world, eid, x, trace } = createGame();
    play(world, eid, sequence([to(x, 1, 1000, { from: 0 }), wait(1000), to(x, 0, 1000, { from: 1 })]));
    expect([x[eid], ...trace(() => x[eid], 250, 1250, 1000)]).toEqual([0, 0.25, 1, 0.5]);
  });

  test('start values are read once for each entity, when the track is first reached', () => {
    const { world, eid, x, spawn, step } = createGame();
    const other = spawn();
    const clip = sequence([wait(100), track(x, { by: 10, duration: 100 })], { loops: 3 });
    for (const each of [eid, other]) play(world, each, clip);
    step(50);
    x[other] = 500;
    step(100, 400);
    expect([x[eid], x[other]]).toEqual([5, 505]);
  });

  test('a sequence that loses a column goes on, and its next track takes the column back', () => {
    const { world, eid, x, trace } = createGame();
    const log = [];
    play(world, eid, sequence([to(x, 100), to(x, 0)]), endings(log, 'sequence '));
    tween(world, eid, x, { to: -1000, duration: 1000, ...endings(log, 'tween ') });
    expect(trace(() => x[eid], 50, 100, 50)).toEqual([-50, -50, 0]);
    expect(log).toEqual(['tween onCancel', 'sequence onComplete']);
  });

  test('overlapping tracks on one column scrub to the same values in both directions', () => {
    const { world, eid, x } = createGame();
    const handle = play(world, eid, sequence([to(x, 100), overlap(40), to(x, 0), wait(10)]), { autoplay: false });
    const times = [0, 30, 59, 61, 80, 110, 160, 170];
    const scrub = (list) =>
      list.map((ms) => {
        seek(world, handle, ms);
        return Math.round(x[eid]);
      });
    expect(scrub(times)).toEqual([0, 30, 59, 59, 48, 30, 0, 0]);
    expect(scrub(times.toReversed())).toEqual([0, 0, 30, 48, 59, 59, 30, 0]);
  });

  test('labels name moments, in nested clips too', () => {
    const { world, eid, x } = createGame();
    const inner = sequence([wait(20), label('inner')], { delay: 5 });
    const handle = play(world, eid, sequence([to(x, 100), label('door'), inner, wait(50)], { delay: 1 }), {
      autoplay: false,
    });
    const timeAt = (name) => seek(world, handle, name) ?? inspect(world, handle).time;
    expect([timeAt('inner'), timeAt('door'), x[eid]]).toEqual([126, 101, 100]);
    expect(() => seek(world, handle, 'dor')).toThrow("seek: the animation has no label 'dor'. Did you mean 'door'?");
  });

  test('loops nested sixty deep, and a step of any size, cost no more than the clip', () => {
    const { world, eid, x, y, step } = createGame();
    let clip = track(x, { by: 1, duration: 1 });
    for (let depth = 0; depth < 40; depth++) clip = sequence([clip], { loops: 2, yoyo: depth % 2 === 1 });
    let instant = track(y, { to: 3, duration: 0 });
    for (let depth = 0; depth < 60; depth++) instant = sequence([instant, call(() => {})], { loops: 1e9 });
    play(world, eid, clip);
    play(world, eid, instant);
    step(2 ** 39 + 0.25, 1e300);
    expect([x[eid], y[eid], animationCount(world)]).toEqual([0, 3, 0]);
    play(world, eid, sequence([to(x, 1), call(() => {})], { loops: Infinity }));
    step(1e17, 1e300, 1);
    expect(animationCount(world)).toBe(1);
  });

  test('a hundred thousand steps play, forward in one step and then back', () => {
    const { world, eid, x, step } = createGame();
    const handle = play(world, eid, sequence(Array(100_000).fill(track(x, { by: 1, duration: 1 }))), { keep: true });
    step(99_999.5);
    expect(x[eid]).toBe(99_999.5);
    seek(world, handle, 7);
    expect(x[eid]).toBe(7);
  });

  test('an endless clip started backward plays its loop backward for ever', () => {
    const { world, eid, x, y, trace } = createGame();
    play(world, eid, to(x, 100, 100, { from: 0, loops: Infinity }), { direction: 'backward' });
    play(world, eid, sequence([to(y, 100, 100, { from: 0 })], { loops: Infinity }), { direction: 'backward' });
    expect([x[eid], y[eid], ...trace(() => [x[eid], y[eid]], 25, 75, 1e9 + 50)]).toEqual([
      100,
      100,
      [75, 75],
      [100, 100],
      [50, 50],
    ]);
  });
});

describe('other entities', () => {
  test('a named entity has Tween for as long as the animation, and its removal harms no one', () => {
    const { world, eid, x, y, spawn, kill, step, query } = createGame();
    const [door, lamp] = [spawn(), spawn()];
    play(
      world,
      eid,
      sequence([
        parallel([door, lamp].map((entity) => to(x, 100, 100, { entity }))),
        to(y, 100, 100, { entity: door }),
        to(y, 8),
      ]),
    );
    expect([query(Tween).sort(), animationCount(world)]).toEqual([[eid, door, lamp], 1]);
    step(50);
    kill(door);
    expect(spawn()).toBe(door);
    step(250);
    expect([x[door], y[door], x[lamp], y[eid], query(Tween)]).toEqual([50, 0, 100, 8, []]);
  });

  test('a lone track for another entity is cancelled when it loses its column', () => {
    const { world, eid, x, spawn } = createGame();
    const entity = spawn();
    const handle = tween(world, eid, x, { to: 1, loops: Infinity, entity });
    tween(world, entity, x, { to: 2 });
    expect([isAlive(world, handle), animationCount(world)]).toEqual([false, 1]);
  });

  test('stopAll frees a named entity, and finds a sequence by a target that it has not reached', () => {
    const { world, eid, x, y, spawn, step } = createGame();
    const entity = spawn();
    const handle = play(world, eid, sequence([to(x, 100, 100, { entity }), to(y, 1)]));
    stopAll(world, eid, x);
    stopAll(world, entity, y);
    step(10);
    stopAll(world, entity, x);
    step(10);
    expect([x[entity], isAlive(world, handle)]).toEqual([10, true]);
    stopAll(world, eid, y);
    expect(isAlive(world, handle)).toBe(false);
  });
});

describe('calls', () => {
  test('an endless loop of a wait and a call is fine, and one of only a call is refused', () => {
    const { world, eid, step } = createGame();
    let calls = 0;
    const count = call(() => calls++);
    play(world, eid, sequence([wait(500), count], { loops: Infinity }));
    step(...Array(9).fill(250));
    expect(calls).toBe(4);
    expect(() => sequence([count], { loops: Infinity })).toThrow(/sequence: loops is Infinity but a loop takes 0 ms/);
  });

  test("a call sees its own animation at its moment, and others at the step's end, in order of time", () => {
    const { world, eid, x, y, step } = createGame();
    const seen = [];
    const look = (name) => call(() => seen.push([name, x[eid], y[eid]]));
    play(world, eid, sequence([wait(30), look('other')]));
    play(world, eid, parallel([to(x, 100), sequence([wait(20), look('first'), wait(20), look('second')])]));
    tween(world, eid, y, { to: 100, duration: 100 });
    step(90);
    expect([seen.map(([name]) => name), seen[0], seen[2], x[eid]]).toEqual([
      ['first', 'other', 'second'],
      ['first', 20, 90],
      ['second', 40, 90],
      90,
    ]);
  });

  test('a call at time 0 runs in the first step, after onStart, though what follows it is shown at once', () => {
    const { world, eid, x, step } = createGame();
    const log = [];
    play(
      world,
      eid,
      sequence([call(() => log.push(`call at ${x[eid]}`)), to(x, 100, 100, { from: 50 })]),
      logging(log),
    );
    play(
      world,
      eid,
      call(() => log.push('alone')),
    );
    expect([x[eid], log]).toEqual([50, []]);
    step(100);
    expect(log).toEqual(['onStart', 'call at 50', 'alone', 'onUpdate', 'onComplete']);
  });

  test('a seek runs no call, but leaves one that it lands on for the next step', () => {
    const { world, eid, step } = createGame();
    const log = [];
    const handle = play(
      world,
      eid,
      sequence([1, 2, 3].flatMap((n) => [wait(10), call(() => log.push(n))]).concat(wait(10))),
    );
    for (const ms of [35, 20]) seek(world, handle, ms);
    expect(log).toEqual([]);
    step(1);
    complete(world, handle);
    step(100);
    expect(log).toEqual([2]);
  });

  test('a call where a yoyo turns runs once', () => {
    const { world, eid, step } = createGame();
    const log = [];
    play(
      world,
      eid,
      sequence([call(() => log.push('a')), wait(10), call(() => log.push('b'))], { loops: 4, yoyo: true }),
    );
    step(40);
    expect(log.join('')).toBe('ababa');
  });

  test.each([
    [1000, 1000],
    [1e9, 1000],
    [999, 999],
  ])('a step of %i loops replays %i', (ms, expected) => {
    const { world, eid, x, step } = createGame();
    let calls = 0;
    play(world, eid, sequence([to(x, 8, 1), call(() => calls++)], { loops: Infinity }));
    step(ms + 0.5);
    expect(calls).toBeLessThanOrEqual(expected);
    expect(calls).toBeGreaterThanOrEqual(ms > 1000 ? 990 : expected);
    expect(x[eid]).toBe(4);
  });

  test.each([
    ['pauses', (world, handle) => pause(world, handle), [50, 60]],
    ['reverses', (world, handle) => reverse(world, handle), [50, 40]],
    ['seeks', (world, handle) => seek(world, handle, 70), [70, 80]],
    ['stops', (world, handle) => stop(world, handle), [50, 50]],
    ['slows', (world, handle) => setTimeScale(world, handle, 0.5), [65, 70]],
  ])('a call that %s its own animation does so at its moment, once', (_name, act, expected) => {
    const { world, eid, x, step } = createGame();
    let calls = 0;
    const handle = play(
      world,
      eid,
      parallel([to(x, 100), sequence([wait(50), call(() => ++calls && act(world, handle))])]),
    );
    step(80);
    const first = x[eid];
    resume(world, handle);
    step(10);
    expect([first, x[eid], calls]).toEqual([...expected, 1]);
  });

  test('after a call removes the entity or throws, the step goes on as it should', () => {
    const { world, eid, x, spawn, kill, step } = createGame();
    const other = spawn();
    const log = [];
    const fail = () => {
      throw new Error('from a call');
    };
    play(
      world,
      eid,
      sequence([to(x, 1), call(() => kill(eid) ?? spawn()), call(() => log.push('late')), to(x, 2)]),
      endings(log),
    );
    play(world, other, sequence([to(x, 1), call(fail), to(x, 2)]), endings(log));
    expect(() => step(500)).toThrow('from a call');
    expect([x[eid], x[other], log]).toEqual([1, 2, ['onCancel', 'onComplete']]);
  });
});

describe('custom clips', () => {
  test('update gets each step, and exactly the end before the next track reads its start', () => {
    const { world, eid, x, step } = createGame();
    const times = [];
    const update = (_world, each, ms) => times.push((x[each] = ms));
    play(world, eid, sequence([wait(10), custom({ duration: 50, update }), track(x, { by: 100, duration: 100 })]));
    step(5, 35, 45);
    expect([times, x[eid]]).toEqual([[30, 50], 75]);
  });

  test('an endless one runs until it stops itself, and a yoyo runs back', () => {
    const { world, eid, step } = createGame();
    const times = [];
    const handle = play(
      world,
      eid,
      custom({ duration: Infinity, update: (_world, _eid, ms) => times.push(ms) === 2 && stop(world, handle) }),
    );
    expect(inspect(world, handle).totalDuration).toBe(Infinity);
    step(1e6, 1, 1);
    expect(times.splice(0)).toEqual([1e6, 1e6 + 1]);
    play(world, eid, custom({ duration: 10, loops: 2, yoyo: true, update: (_world, _eid, ms) => times.push(ms) }));
    step(4, 8, 100);
    expect(times).toEqual([4, 10, 8, 0]);
  });

  test('a seek updates it before returning, and an update may seek', () => {
    const { world, eid } = createGame();
    const times = [];
    const update = (_world, _eid, ms) => times.push(ms) && seek(world, handle, 1);
    const handle = play(world, eid, custom({ duration: 100, update }), { autoplay: false });
    seek(world, handle, 60);
    expect([times, inspect(world, handle).time]).toEqual([[60], 1]);
  });
});

describe('kept animations', () => {
  test('it plays back after a jump to the end', () => {
    const { world, eid, x, trace } = createGame();
    const handle = tween(world, eid, x, { to: 100, duration: 1000, autoplay: false });
    seek(world, handle, 1000);
    reverse(world, handle);
    start(world, handle);
    expect(trace(() => x[eid], 250, 2000)).toEqual([75, 0]);
  });

  test('it holds no column while stopped, replays its first values, and goes on release', async () => {
    const { world, eid, x, step, has } = createGame();
    const log = [];
    const handle = tween(world, eid, x, { by: 10, duration: 100, autoplay: false, ...endings(log) });
    const first = finished(world, handle);
    start(world, handle);
    step(100);
    const rival = tween(world, eid, x, { to: -100 });
    step(50);
    start(world, handle);
    step(50);
    expect([x[eid], isAlive(world, rival), await first]).toEqual([5, false, true]);
    const second = finished(world, handle);
    release(world, handle);
    expect([log, await second, isAlive(world, handle), has(eid, Tween)]).toEqual([
      ['onComplete', 'onCancel'],
      false,
      false,
      false,
    ]);
  });

  test('every run gets its own ending, however quickly they follow', () => {
    const { world, eid, x, step } = createGame();
    const log = [];
    const handle = tween(world, eid, x, { to: 1, keep: true, ...endings(log) });
    const churn = () => {
      for (const act of [stop, start, complete, start, stop]) act(world, handle);
    };
    play(world, eid, call(churn));
    step(1, 1);
    expect(log.sort()).toEqual(['onCancel', 'onCancel', 'onComplete']);
  });

  test('onComplete can reverse and restart it, for a ping-pong', () => {
    const { world, eid, x, trace } = createGame();
    let turns = 0;
    const onComplete = (_world, _eid, handle) => reverse(world, handle) ?? start(world, handle);
    tween(world, eid, x, { to: 100, duration: 100, keep: true, onComplete, onDirectionChange: () => turns++ });
    expect([trace(() => x[eid], 100, 25, 75, 10), turns]).toEqual([[100, 75, 0, 10], 2]);
  });

  test('onLoop follows the direction, and a time scale holds in a takeover', () => {
    const { world, eid, x, y, trace } = createGame();
    let loops = 0;
    tween(world, eid, x, { to: 1, duration: 100, loops: 3, direction: 'backward', onLoop: () => loops++ });
    tween(world, eid, y, { to: 1000, duration: 1000, timeScale: 2 });
    tween(world, eid, y, { by: 0, delay: 50, timeScale: 0.5 });
    expect([trace(() => loops, 99, 2, 99, 100), y[eid]]).toEqual([[0, 1, 2, 2], 200]);
  });
});

test('bad clips and options are refused by name, and nothing changes', () => {
  const { world, eid, x, spawn, kill } = createGame();
  const nest = (clip, depth) => (depth === 0 ? clip : nest(sequence([clip]), depth - 1));
  const double = (clip, times) => (times === 0 ? clip : double(parallel([clip, clip]), times - 1));
  const gone = spawn();
  kill(gone);
  nest(to(x, 1), 64);
  expect(() => nest(to(x, 1), 65)).toThrow(/sequence: the nesting of clips must be at most 64 deep, got 65/);
  expect(() => double(to(x, 1), 60)).toThrow(/parallel: the number of clips in all must be at most 1000000/);
  expect(() => sequence(Array(100_001).fill(wait(1)))).toThrow(
    /sequence: clips .* at most 100000 clips, got an array of 100001/,
  );
  expect(() => sequence([wait(1), {}])).toThrow(/sequence: clips\[1\] must be a clip/);
  expect(() => sequence([], { duration: 1 })).toThrow(/sequence: timing has an unknown option 'duration'/);
  expect(() => sequence([label('a'), label('a')])).toThrow(/label 'a' comes twice/);
  expect(() => parallel([overlap(1)])).toThrow(/parallel: clips\[0\] is an overlap/);
  expect(() => wait(-1)).toThrow(/wait: ms .* use overlap/);
  expect(() => call('fn')).toThrow(/call: fn must be a function/);
  expect(() => custom({ duration: NaN, update() {} })).toThrow(/custom: duration/);
  expect(() => play(world, eid, label('a'))).toThrow(/means nothing alone/);
  expect(() => play(world, eid, sequence([to(x, 1, 0), to(x, 1, 1, { entity: gone })]))).toThrow(
    /play: a track's entity must be an entity that exists/,
  );
  expect(() => play(world, eid, wait(1), { direction: 'back' })).toThrow(/play: direction .* Did you mean 'backward'/);
  expect(() => play(world, eid, wait(1), { timeScale: -1 })).toThrow(/play: timeScale .* set the direction/);
  expect(() => seek(world, 0, NaN)).toThrow(/seek: the time .* NaN/);
  expect([x[eid], animationCount(world)]).toEqual([0, 0]);
});
