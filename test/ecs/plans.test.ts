// Also on: bitecs-0.3
/** A form of call is worked out once. Each test makes a call twice, and changes something before the second. */
import { NO_ENTITY, play, track, tween } from 'bitween';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

class Lamp {
  glow = 0;
  size = { x: 1, y: 1 };
}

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

  test('makes a clip whose object is checked again when it is played', () => {
    const { world } = createGame();
    const lamp = new Lamp();
    const [, clip] = [1, 2].map((glow) => track(lamp, { to: { glow } }));
    Object.freeze(lamp);
    expect(() => play(world, NO_ENTITY, clip)).toThrow(/cannot be written/);
  });
});
