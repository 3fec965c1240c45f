// Also on: bitecs-0.3
/** A form of call is worked out once. Each test makes a call twice, and changes something before the second. */
import { animationCount, NO_ENTITY, play, setChannelScale, track, tween } from 'bitween';
import * as THREE from 'three';
import { beforeAll, describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

class Lamp {
  glow = 0;
  size = { x: 1, y: 1 };
}

// A page's first few tweens make no plans.
beforeAll(() => {
  for (let glow = 0; glow < 100; glow++) track(new Lamp(), { to: { glow } });
});

describe('the second call of a form', () => {
  test('takes its own numbers, whichever sets they are in', () => {
    const { world, spawn, Position, x, y, step } = createGame();
    const eids = [1, 2, 3].map((n) => {
      const eid = spawn();
      tween(world, eid, Position, { from: { y: n }, by: { y: 10 * n }, to: { x: 100 * n }, duration: 100 * n });
      return eid;
    });
    step(50);
    expect(eids.map((eid) => [x[eid], y[eid]])).toEqual([6, 7, 8].map((each) => [50, each]));
  });

  test('is not taken for one with more keys, fewer keys or another order', () => {
    const { world, spawn, Position, x, y, step } = createGame();
    const forms = [{ x: 1 }, { x: 2, y: 3 }, { y: 4, x: 5 }, { y: 6 }, 7];
    const eids = [...forms, ...forms].map((to) => {
      const eid = spawn();
      tween(world, eid, Position, { to });
      return eid;
    });
    step(1000);
    expect(eids.map((eid) => `${x[eid]}${y[eid]}`).join(' ')).toBe('10 23 54 06 77 10 23 54 06 77');
  });

  test('writes an array that has replaced the first, and a column that has been added', () => {
    const { world, eid, step } = createGame();
    const Look = { alpha: new Float32Array(64) };
    tween(world, eid, Look, { to: 1 });
    tween(world, eid, Look, { to: { alpha: 1 } });
    Object.assign(Look, { alpha: new Float32Array(64), scale: new Float32Array(64) });
    tween(world, eid, Look, { to: 3 });
    tween(world, eid, Look, { to: { alpha: 2 } });
    step(1000);
    expect([Look.alpha[eid], Look.scale[eid]]).toEqual([2, 3]);
  });

  test.each([
    ['is too short', new Float32Array(0), /too short/],
    ['has gone', undefined, /no field 'alpha'/],
  ])('refuses an array that %s', (_, alpha, message) => {
    const { world, eid } = createGame();
    const Look = { alpha: new Float32Array(64), scale: new Float32Array(64) };
    const start = () => tween(world, eid, Look, { to: { scale: 1, alpha: 1 } });
    start();
    Look.alpha = alpha;
    expect(start).toThrow(message);
  });

  test.each([NaN, Infinity, null, () => 1])('refuses the value %s', (x) => {
    const { world, eid, Position } = createGame();
    tween(world, eid, Position, { to: { x: 1 } });
    expect(() => tween(world, eid, Position, { to: { x } })).toThrow(/tween: to\.x must be/);
  });

  test.each([
    ['frozen', (lamp) => Object.freeze(lamp), /target\.glow cannot be written/],
    ['destroyed', (lamp) => Object.assign(lamp, { destroyed: true }), /target has been destroyed/],
    ['frozen in a part', (lamp) => Object.freeze(lamp.size), /target\.size\.x cannot be written/],
    ['without the part', (lamp) => Object.assign(lamp, { size: null }), /target\.size must be an object/],
    ['without the number', (lamp) => Object.assign(lamp, { glow: 'bright' }), /'glow' must be a number/],
  ])('refuses an object of the same class that is %s', (_, spoil, message) => {
    const { world } = createGame();
    const spec = { to: { glow: 1, size: { x: 2 } } };
    tween(world, NO_ENTITY, new Lamp(), spec);
    const lamp = new Lamp();
    spoil(lamp);
    expect(() => tween(world, NO_ENTITY, lamp, spec)).toThrow(message);
  });

  test('gives one number to the parts that this object has', () => {
    const { world, step } = createGame();
    const sizes = [1, { x: 0, y: 0 }, { w: 0, h: 0 }, new THREE.Vector2(), new THREE.Vector3()];
    const lamps = sizes.map((size) => Object.assign(new Lamp(), { size }));
    for (const lamp of lamps) tween(world, NO_ENTITY, lamp, { to: { size: 2 } });
    step(1000);
    expect(JSON.stringify(lamps.map(({ size }) => size))).toBe(
      '[2,{"x":2,"y":2},{"w":2,"h":2},{"x":2,"y":2},{"x":2,"y":2,"z":2}]',
    );
  });

  test('tells a literal with columns from one with numbers', () => {
    const { world, eid, step } = createGame();
    const [point, Point] = [{ x: 0 }, { x: new Float32Array(64) }];
    for (const target of [point, Point]) tween(world, eid, target, { to: { x: 4 } });
    step(1000);
    expect([point.x, Point.x[eid]]).toEqual([4, 4]);
  });

  test('takes its own timing, easing, channel and callbacks', () => {
    const { world, spawn, x, step } = createGame();
    const log = [];
    setChannelScale(world, 'slow', 0.5);
    const calls = [
      [100, 0, 'linear', 'default', 1],
      [200, 0, 'inQuad', 'default', 1],
      [100, 25, (t) => 1 - t, 'default', 1],
      [100, 0, 'linear', 'slow', 1],
      [40, 0, undefined, undefined, Infinity],
      [40, 0, 'linear', 'default', 1],
    ];
    const eids = calls.map(([duration, delay, ease, channel, loops], i) => {
      const eid = spawn();
      tween(world, eid, x, { to: 80, duration, delay, ease, channel, loops, onComplete: () => log.push(i) });
      return eid;
    });
    step(50);
    expect([eids.map((eid) => x[eid]), log]).toEqual([[40, 5, 60, 20, 20, 80], [5]]);
  });

  test.each([
    [{ duration: -1 }, /duration must be/],
    [{ delay: NaN }, /delay must be/],
    [{ duration: 0 }, /a loop takes 0 ms/],
    [{ ease: 'outQuid' }, /unknown easing/],
    [{ onComplete: 'done' }, /onComplete must be a function/],
    [{ channel: 3 }, /channel must be/],
  ])('refuses %o, and leaves the form as good as before', (change, message) => {
    const { world, spawn, x, step } = createGame();
    const spec = { to: 8, duration: 100, delay: 0, ease: 'linear', loops: Infinity, channel: 'ui', onComplete() {} };
    const eids = [spawn(), spawn(), spawn()];
    tween(world, eids[0], x, spec);
    expect(() => tween(world, eids[1], x, { ...spec, ...change })).toThrow(message);
    tween(world, eids[2], x, spec);
    step(50);
    expect(eids.map((eid) => x[eid])).toEqual([4, 0, 4]);
  });

  test('refuses an entity that has gone, by tween and by play', () => {
    const { world, eid, spawn, kill, x } = createGame();
    const clip = track(x, { to: 1 });
    const starts = [(each) => tween(world, each, x, { to: 1 }), (each) => play(world, each, clip)];
    for (const start of [...starts, ...starts]) start(spawn());
    kill(eid);
    for (const start of starts) {
      expect(() => start(eid)).toThrow(/eid must be an entity that exists/);
      expect(() => start(NO_ENTITY)).toThrow(/needs an entity/);
    }
  });

  test('goes to its own world', () => {
    const games = [createGame(), createGame()];
    const x = new Float64Array(64);
    const clip = track(x, { by: 10, duration: 100 });
    for (const { world, spawn } of [...games, ...games]) play(world, spawn(), clip);
    games[0].step(100);
    expect(games.map(({ world }) => animationCount(world))).toEqual([0, 2]);
  });

  test('is not confused by a getter that starts a tween of the same form', () => {
    const { world, spawn, Position, x, y, step } = createGame();
    const [first, outer, inner] = [spawn(), spawn(), spawn()];
    tween(world, first, Position, { to: { x: 1, y: 2 } });
    const to = {
      x: 3,
      get y() {
        tween(world, inner, Position, { to: { x: 5, y: 6 } });
        return 4;
      },
    };
    tween(world, outer, Position, { to });
    step(1000);
    expect([x[outer], y[outer], x[inner], y[inner]]).toEqual([3, 4, 5, 6]);
  });

  test('is refused by track if only tween takes its options', () => {
    const { world, eid, x } = createGame();
    const spec = { to: 1, onComplete() {} };
    tween(world, eid, x, spec);
    expect(() => track(x, spec)).toThrow(/one of play's/);
  });

  test('makes a clip whose object is checked again when it is played', () => {
    const { world } = createGame();
    const lamp = new Lamp();
    const [, clip] = [1, 2].map((glow) => track(lamp, { to: { glow } }));
    Object.freeze(lamp);
    expect(() => play(world, NO_ENTITY, clip)).toThrow(/cannot be written/);
  });
});
