// Also on: simd
/** One number for many fields, colours as text, kinds by field, and values from functions. */
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { animationCount, call, finished, flash, inspect, isAlive, parallel, play, retarget, seek, sequence } = bitween;
const { stagger, start, stopAll, track, tween, wait } = bitween;

const columns = (...keys) => Object.fromEntries(keys.map((key) => [key, new Float64Array(8)]));

test('one number goes to all the columns of a target, or of a part of it', () => {
  const { world, eid, Position, x, y, step } = createGame();
  const [Scale, Look] = [columns('x', 'y'), columns('alpha', 'tint')];
  tween(world, eid, Position, { from: 2, by: 4, duration: 100 });
  tween(world, eid, { Scale, Look }, { to: { Scale: 1, Look: { alpha: 1 } }, duration: 100 });
  step(50);
  expect([x, y, Scale.x, Scale.y, Look.alpha, Look.tint].map((column) => column[eid])).toEqual([
    4, 4, 0.5, 0.5, 0.5, 0,
  ]);
});

test('a target that groups components is followed to its new parts, even after an equal one', () => {
  const { world, eid, spawn, Position, step } = createGame();
  const body = { at: Position };
  tween(world, spawn(), { at: Position }, { to: { at: { y: 1 } } });
  tween(world, eid, body, { to: { at: { x: 1 } }, duration: 0 });
  body.at = columns('x', 'y');
  tween(world, eid, body, { to: { at: { x: 8 } } });
  step(250);
  expect([Position.x[eid], body.at.x[eid]]).toEqual([1, 8]);
});

describe('a colour as text', () => {
  test.each([
    ['#f80', undefined, 0xff8800],
    ['#FF8001', 'oklab', 0xff8001],
    ['rgb(255, 128, 1)', undefined, 0xff8001],
    ['RGB(100% 50% 0%)', undefined, 0xff8000],
    ['#f80', 'argb', 0xffff8800],
    ['#f804', 'argb', 0x44ff8800],
    ['#ff800140', 'rgba', 0xff800140],
    ['rgba(255, 128, 1, 0.5)', 'argb', 0x80ff8001],
    ['rgb(255 128 1 / 25%)', 'rgba', 0xff800140],
  ])('%s as %s is %i', (to, as, packed) => {
    const { world, eid } = createGame();
    const tint = new Uint32Array(8);
    tween(world, eid, tint, { to, as, duration: 0 });
    expect(tint[eid]).toBe(packed);
  });

  test.each([
    'red',
    '#ff',
    '#ff000',
    'f00',
    'rgb(1, 2)',
    'rgb(256, 0, 0)',
    'rgb(-1, 0, 0)',
    'rgba(0, 0, 0, 2)',
    '',
    '#f008',
  ])('%j is refused', (to) =>
    expect(() => track(columns('tint'), { to: { tint: to } })).toThrow(`track: to.tint must be`),
  );

  test('makes only its own field a colour, in a tween, keyframes, a flash and a new end', () => {
    const { world, eid, step } = createGame();
    const Look = columns('tint', 'alpha');
    const shown = (clip) => {
      [Look.tint[eid], Look.alpha[eid]] = [0x0000ff, 1];
      play(world, eid, clip);
      step(50);
      return [Look.tint[eid], Look.alpha[eid]];
    };
    const to = { tint: '#f00', alpha: 0 };
    const keyframes = [
      { at: 0, value: { tint: 0x0000ff } },
      { at: 1, value: to },
    ];
    for (const clip of [track(Look, { to, duration: 100 }), track(Look, { keyframes, duration: 100 })])
      expect(shown(clip)).toEqual([0x800080, 0.5]);
    stopAll(world, eid);
    expect(shown(flash(Look, { to, duration: 100 }))).toEqual([0x800080, 0.5]);
    retarget(world, tween(world, eid, Look, { to }), { tint: '#0f0' });
    step(250);
    expect([Look.tint[eid], Look.alpha[eid]]).toEqual([0x00ff00, 0]);
    expect(() => track(Look, { by: { tint: '#f00' } })).toThrow(/by and a colour/);
  });
});

test('four channels blend apart, and degrees take the shortest turn unless given as a change', () => {
  const { world, eid, step } = createGame();
  const Look = { fill: new Uint32Array(8), ...columns('near', 'spin') };
  const from = { fill: 0xff0000ff, near: 350, spin: 0 };
  tween(world, eid, Look, {
    from,
    to: { fill: 0x00ff0001, near: 10 },
    by: { spin: 720 },
    as: { fill: 'argb', near: 'degrees', spin: 'degrees' },
    duration: 100,
  });
  step(25);
  expect([Look.fill[eid], Look.near[eid], Look.spin[eid]]).toEqual([0xbf4000c0, 355, 180]);
});

test('fields of several kinds move in one track just as in a track each', async () => {
  const PARTS = {
    size: [{ x: 1 }, { x: 9 }, { x: -4 }, 'number'],
    turn: [{ x: 3 }, { x: -3 }, { x: 1 }, 'angle'],
    tint: [{ x: 0xff0000 }, { x: 0x00ff80 }, { x: 0x102030 }, 'oklab'],
    fill: [{ x: 0xff000080 }, { x: 0x00ff80ff }, { x: 0 }, 'rgba'],
    spin: [{ x: 0, y: 0, z: 0, w: 1 }, { x: 0.6, y: 0, z: 0.8, w: 0 }, { x: 0, y: 1, z: 0, w: 0 }, 'quat'],
    own: [{ x: 0 }, { x: 2 }, { x: 5 }, (from, to, t) => from + (to - from) * t * t],
  };
  const names = fc.shuffledSubarray(Object.keys(PARTS), { minLength: 2 });
  const property = fc.property(
    names,
    fc.constantFrom('ease', 'spring', 'keyframes', 'flash'),
    fc.boolean(),
    (chosen, way, bends) => {
      const run = (groups) => {
        resetIds();
        const { world, eid, step } = createGame();
        const target = Object.fromEntries(chosen.map((name) => [name, columns(...Object.keys(PARTS[name][0]))]));
        const seen = [];
        const played = groups.map((group) => {
          const [from, to, later, as] = [0, 1, 2, 3].map((i) =>
            Object.fromEntries(group.map((name) => [name, PARTS[name][i]])),
          );
          const keyframes = [from, to, later].map((value, i) => ({ at: i / 2, value, ease: 'inQuad' }));
          const spec = {
            ease: { from, to, ease: 'outBack' },
            spring: { from, to, spring: {} },
            keyframes: { keyframes },
            flash: { to },
          }[way];
          return [play(world, eid, (way === 'flash' ? flash : track)(target, { ...spec, as })), later];
        });
        for (let i = 0; i < 6; i++) {
          step(30);
          if (i === 2 && bends && /ease|spring/.test(way))
            for (const [handle, later] of played) retarget(world, handle, later);
          seen.push(Object.values(target).flatMap((part) => Object.values(part).map((column) => column[eid])));
        }
        return seen;
      };
      expect(run([chosen])).toEqual(run(chosen.map((name) => [name])));
    },
  );
  await fc.assert(property, { seed: 32, numRuns: scaled(150) });
});

test('a kind for a field that is not animated, or for half a rotation, is refused', () => {
  const Look = columns('tint', 'alpha');
  expect(() => track(Look, { to: { tint: 1 }, as: { tnit: 'color' } })).toThrow(/track: as\.tnit names no field/);
  expect(() => track(Look, { to: { tint: 1 }, as: { tint: 'colour' } })).toThrow(
    /track: as\.tint .* Did you mean 'color'/,
  );
  expect(() => track(Look, { to: 1, as: { tint: 'quat' } })).toThrow(/fields of a 'quat'/);
  expect(() => track(Look, { to: { tint: 2 ** 32 }, as: 'argb' })).toThrow(/0x00000000 to 0xFFFFFFFF/);
});

describe('a value function', () => {
  test('lets one clip deal to each seat, and is called as each track begins', () => {
    const { world, eid, Position, x, y, spawn, step } = createGame();
    const cards = [eid, spawn(), spawn()];
    const asked = [];
    const seat = (_, card) => asked.push(card) && { x: 10 * cards.indexOf(card), y: 5 };
    stagger(world, cards, track(Position, { from: { x: -1, y: -1 }, to: seat, duration: 50 }), { each: 20 });
    expect([asked, cards.map((card) => x[card])]).toEqual([[eid], [-1, -1, -1]]);
    step(19);
    expect(asked).toEqual([eid]);
    step(500);
    expect([asked, cards.map((card) => [x[card], y[card]])]).toEqual([
      cards,
      [
        [0, 5],
        [10, 5],
        [20, 5],
      ],
    ]);
  });

  test.each([
    ['alone', (clip) => clip],
    ['in a group', (clip) => sequence([wait(0), clip], { loops: 2 })],
  ])('is called once for each play %s, through loops, seeks and restarts', (_, wrap) => {
    const { world, eid, x, step } = createGame();
    let count = 0;
    const clip = wrap(track(x, { by: () => 10 * ++count, duration: 100, loops: 2 }));
    const handle = play(world, eid, clip, { keep: true });
    step(1000);
    seek(world, handle, 20);
    start(world, handle);
    step(50);
    expect([count, x[eid]]).toEqual([1, 5]);
    play(world, eid, clip);
    step(50);
    expect([count, x[eid]]).toEqual([2, 15]);
  });

  test('sees what earlier steps of its sequence left, and can give colours, from and a distance for a speed', () => {
    const { world, eid, x, y, step } = createGame();
    const Look = columns('tint', 'turn');
    play(
      world,
      eid,
      sequence([track(x, { to: 7, duration: 10 }), track(y, { from: () => x[eid], to: 9, duration: 10 })]),
    );
    tween(world, eid, Look, {
      from: { turn: 350 },
      to: () => ({ tint: '#fff', turn: 10 }),
      as: { tint: 'color', turn: 'degrees' },
      duration: 30,
    });
    step(15);
    expect([y[eid], Look.tint[eid], Look.turn[eid]]).toEqual([8, 0x808080, 360]);
    const fly = track(x, { to: () => 107, speed: 1000, delay: 5 });
    for (const [clip, direction] of [
      [fly, 'forward'],
      [fly, 'backward'],
      [parallel([fly]), 'forward'],
    ]) {
      x[eid] = 7;
      const handle = play(world, eid, clip, { direction });
      step(10);
      expect(inspect(world, handle).totalDuration).toBe(105);
      stopAll(world, eid);
    }
  });

  test.each([
    ['throws', () => JSON.parse('{'), SyntaxError],
    ['gives NaN', () => ({ x: NaN }), /to\.x must be a finite number/],
    ['gives nothing', () => {}, /to\.x must be a finite number, got null/],
    ['names no field', () => ({ z: 1 }), /no field 'z'/],
    ['controls', (world, eid) => stopAll(world, eid), /stopAll: called from/],
  ])('that %s cancels its animation, and the step finishes and then throws', async (_, to, error) => {
    const log = [];
    for (const delay of [0, 10]) {
      const bad = (Position) => track(Position, { to, delay });
      for (const make of [bad, (Position) => sequence([bad(Position), call(() => log.push('late'))])]) {
        const { world, eid, Position, x, y, spawn, step } = createGame();
        log.length = 0;
        const other = spawn();
        const handle = play(world, eid, make(Position), endings(log));
        tween(world, other, y, { to: 1, duration: 1000 });
        expect(() => step(500)).toThrow(error);
        expect([log, x[eid], y[other], animationCount(world), await finished(world, handle)]).toEqual([
          ['onCancel'],
          0,
          0.5,
          1,
          false,
        ]);
      }
    }
  });

  test('has its spec checked and copied when the clip is made, and stopAll knows its target', () => {
    const { world, eid, Position, x, step } = createGame();
    expect(() => track(Position, { to: () => 1, duration: -1 })).toThrow(/track: duration/);
    expect(() => track(Position, { to: () => 1, from: { z: 1 } })).toThrow(/no field 'z'/);
    expect(() => track(Position, { to: { x: () => 1 } })).toThrow(/Give one function for all the values/);
    const spec = { from: { x: 2 }, to: () => ({ x: 4 }), duration: 100 };
    const clip = track(Position, spec);
    spec.from.x = spec.duration = 50;
    play(world, eid, clip);
    step(50);
    expect(x[eid]).toBe(3);
    const waiting = tween(world, eid, Position, { to: () => 1, delay: 10 });
    stopAll(world, eid, columns('x'));
    expect(isAlive(world, waiting)).toBe(true);
    stopAll(world, eid, Position);
    expect(isAlive(world, waiting)).toBe(false);
  });
});
