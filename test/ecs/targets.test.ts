// Also on: bitecs-0.3

import * as bitecs from 'bitecs';
import { animationCount, isAlive, stopAll, tween } from 'bitween';
import { expect, test } from 'vitest';
import { createGame, isOldBitecs } from '../support/game.js';

const floats = (size = 8) => new Float32Array(size);

test.each([
  ['typed arrays', () => ({ x: floats() }), { x: 8 }, (c, e) => c.x[e]],
  ['plain arrays that are still empty', () => ({ x: [] }), { x: 8 }, (c, e) => c.x[e]],
  ['nested objects', () => ({ a: { b: { x: floats() } } }), { a: { b: { x: 8 } } }, (c, e) => c.a.b.x[e]],
  ['a bare typed array', floats, 8, (c, e) => c[e]],
  ['a bare plain array', () => [], 8, (c, e) => c[e]],
  ['an array of objects', () => [{ x: 0 }, { x: 0 }], { x: 8 }, (c, e) => c[e].x],
  ['an array of nested objects', () => [0, 1].map(() => ({ at: { x: 0 } })), { at: { x: 8 } }, (c, e) => c[e].at.x],
  [
    'a field of lists',
    () => ({
      at: [
        [0, 0],
        [0, 0],
      ],
    }),
    { at: [1, 8] },
    (c, e) => c.at[e][1],
  ],
  ['shared memory', () => ({ x: new Float32Array(new SharedArrayBuffer(32)) }), { x: 8 }, (c, e) => c.x[e]],
])('a component of %s can be tweened', (_name, create, to, read) => {
  const { world, eid, add, trace } = createGame();
  const Component = create();
  add(eid, Component);
  tween(world, eid, Component, { to, duration: 100 });
  expect(trace(() => read(Component, eid), 25, 75)).toEqual([2, 8]);
});

test.runIf(isOldBitecs)("0.3's defineComponent works, with nested and array fields", () => {
  const { f32, ui8 } = bitecs.Types;
  const Body = bitecs.defineComponent({ mass: f32, at: { x: f32 }, spin: [f32, 3], rgb: [ui8, 3] }, 8);
  const { world, spawn, step } = createGame();
  const eid = spawn(Body);
  tween(world, eid, Body, { to: { mass: 2, at: { x: 4 }, spin: [2, 4, 6], rgb: { 1: 900, 2: 5 } }, duration: 100 });
  tween(world, eid, Body.spin, { to: { 2: -6 }, duration: 100 });
  step(50);
  expect([Body.mass[eid], Body.at.x[eid], [...Body.spin[eid]], [...Body.rgb[eid]]]).toEqual([
    1,
    2,
    [1, 2, -3],
    [0, 255, 3],
  ]);
  expect(() => tween(world, eid, Body, { to: { spin: [1, 2, 3, 4] } })).toThrow(RangeError);
  stopAll(world, eid, Body);
  expect(animationCount(world)).toBe(0);
});

test.each([
  [Int8Array, -128, 127],
  [Uint8Array, 0, 255],
  [Uint8ClampedArray, 0, 255],
  [Int16Array, -32768, 32767],
  [Uint16Array, 0, 65535],
  [Int32Array, -(2 ** 31), 2 ** 31 - 1],
  [Uint32Array, 0, 2 ** 32 - 1],
])('%o gets the nearest value that it can hold', (Type, least, most) => {
  const { world, eid, trace } = createGame();
  const column = new Type(8);
  tween(world, eid, column, { from: 0, to: 10, duration: 100 });
  expect(trace(() => column[eid], 4, 2, 8, 3)).toEqual([0, 1, 1, 2]);
  tween(world, eid, column, { from: -1e12, to: 1e12, duration: 100 });
  expect([column[eid], ...trace(() => column[eid], 10, 80, 10)]).toEqual([least, least, most, most]);
});

test('a column that the game replaces is followed, and keeps its one writer', () => {
  const { world, eid, step } = createGame();
  const Body = { at: { x: floats() } };
  const first = tween(world, eid, Body, { to: { at: { x: 100 } }, duration: 100 });
  step(10);
  const old = Body.at.x;
  Body.at = { x: new Uint8Array(64) };
  step(10.4);
  expect([old[eid], Body.at.x[eid]]).toEqual([10, 20]);

  Body.at.x = floats(128);
  tween(world, eid, Body.at.x, { to: 1 });
  expect(isAlive(world, first)).toBe(false);
});

test('a column replaced during the delay gives the start value', () => {
  const { world, eid, step } = createGame();
  const Look = { alpha: floats() };
  tween(world, eid, [Look, 'alpha'], { to: 0, duration: 100, delay: 10 });
  Look.alpha = floats(16).fill(1);
  step(60);
  expect(Look.alpha[eid]).toBe(0.5);
});

test("an entity's object may be replaced, or taken away, or refuse the write", () => {
  const { world, eid, spawn, step } = createGame();
  const other = spawn();
  const Items = [];
  for (const each of [eid, other]) {
    Items[each] = { x: 0 };
    tween(world, each, Items, { to: { x: 100 }, duration: 100 });
  }
  Items[eid] = { x: -1 };
  step(10);
  expect(Items[eid].x).toBe(10);
  Items[eid] = undefined;
  step(10);
  Items[eid] = Object.freeze({ x: 0 });
  expect(() => step(10)).toThrow(TypeError);
  expect(Items[other].x).toBe(30);
});

test('a tween whose column has been taken away writes nothing, and can still be stopped', () => {
  const { world, eid, x, step } = createGame();
  const Look = { alpha: floats() };
  tween(world, eid, Look, { to: { alpha: 1 }, delay: 10 });
  delete Look.alpha;
  step(20);
  stopAll(world, eid, x);
  expect(animationCount(world)).toBe(1);
  stopAll(world, eid);
  expect(animationCount(world)).toBe(0);
});

test('removing the target component does not stop a tween', () => {
  const { world, eid, Position, x, take, step } = createGame();
  tween(world, eid, Position, { to: { x: 100 }, duration: 100 });
  take(eid, Position);
  step(50);
  expect(x[eid]).toBe(50);
});

test('a tween of a thousand fields is one row', () => {
  const { world, eid, step } = createGame();
  const Wide = [floats(1000), floats(1000)];
  tween(world, eid, Wide, { to: Array.from({ length: 1000 }, (_, i) => 2 * i), duration: 100 });
  step(50);
  expect([...Wide[eid]]).toEqual(Array.from({ length: 1000 }, (_, i) => i));
});
