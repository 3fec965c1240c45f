// Also on: bitecs-0.3
import * as bitecs from 'bitecs';
import { createTickInterpolation } from 'bitween/interpolation';
import { Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { createGame, isOldBitecs } from '../support/game.js';

const componentOf = (keys, Type = Float64Array) => Object.fromEntries([...keys].map((key) => [key, new Type(64)]));

function createTicks(options = undefined, keys = 'xy', game = createGame()) {
  const [Body, Drawn] = [componentOf(keys), componentOf(keys)];
  const ticks = createTickInterpolation(game.world, Body, Drawn, options);
  const put = (values, eid = game.eid) => {
    for (const [i, key] of [...keys].entries()) Body[key][eid & 63] = values[i];
  };
  return {
    ...game,
    Body,
    Drawn,
    ticks,
    put,
    tick(...samples) {
      for (const values of samples) {
        put(values);
        ticks.record([game.eid]);
      }
    },
    shows(share, eid = game.eid) {
      ticks.show(share);
      return [...keys].map((key) => Drawn[key][eid & 63]);
    },
  };
}

test('it shows a first record at once, and then between the last two', () => {
  const { tick, shows } = createTicks();
  tick([10, 20]);
  expect(shows(0)).toEqual([10, 20]);
  tick([0.1, 0], [0.7, 40]);
  expect([shows(0.25)[1], shows(-1)[1], shows(1), shows(9)]).toEqual([10, 0, [0.7, 40], [0.7, 40]]);
});

test('a jump longer than snap, a reset and a NaN are not smoothed', () => {
  const { eid, ticks, tick, put, shows } = createTicks({ snap: 5 });
  tick([0, 0], [3, 4]);
  expect(shows(0.5)).toEqual([1.5, 2]);
  tick([6, 8.5]);
  expect(shows(0.5)).toEqual([6, 8.5]);
  put([7, 7]);
  ticks.reset(eid);
  expect(shows(0.5)).toEqual([7, 7]);
  tick([NaN, 0], [1, 1]);
  expect(shows(0.5)).toEqual([1, 1]);
});

test('angles and quaternions take the short way, and do not count towards a jump', () => {
  const { tick, shows } = createTicks(
    { snap: 1, as: { a: 'degrees', x: 'quat', y: 'quat', z: 'quat', w: 'quat' } },
    'axyzw',
  );
  const turned = (angle) => new Quaternion().setFromAxisAngle(new Vector3(0.6, 0.8, 0), angle).toArray();
  tick([350, ...turned(0).map((part) => -part)], [30, ...turned(2)]);
  expect(shows(0.25)).toEqual([0, ...turned(0.5)].map((value) => expect.closeTo(value, 12)));
});

test('an entity that is left out is left alone, and comes back with no trail', () => {
  const { eid, spawn, ticks, tick, put, shows, Drawn } = createTicks();
  const other = spawn();
  tick([1, 1]);
  ticks.record([other]);
  Drawn.x[eid] = -1;
  expect(shows(0.5)[0]).toBe(-1);
  put([9, 9]);
  ticks.record([other, eid, eid]);
  expect(shows(0.5)).toEqual([9, 9]);
});

/** bitECS 0.3 reuses an id only once many have been removed. */
function reuse({ eid, kill, spawn, world }) {
  kill(eid);
  for (let i = 0; i < 20_000; i++) {
    const next = bitecs.addEntity(world);
    if (next === eid) return;
    kill(next);
  }
  expect(spawn()).toBe(eid);
}

test('a new holder of an id inherits nothing', () => {
  const game = createTicks();
  game.tick([0, 0], [10, 10]);
  reuse(game);
  expect(game.shows(0.5)).toEqual([0, 0]);
  game.tick([50, 50]);
  expect(game.shows(0.5)).toEqual([50, 50]);
});

test.skipIf(isOldBitecs)('it serves versioned ids', () => {
  const world = bitecs.createWorld(bitecs.createEntityIndex(bitecs.withVersioning(8)));
  bitecs.removeEntity(world, bitecs.addEntity(world));
  const { eid, tick, shows } = createTicks(undefined, 'x', createGame({ world }));
  tick([0], [10]);
  expect([eid > 64, shows(0.5)]).toEqual([true, [5]]);
});

test('it rounds for a column of integers, and follows an array that is replaced', () => {
  const { Drawn, tick, shows } = createTicks(undefined, 'x');
  tick([0], [10]);
  Drawn.x = new Uint8Array(64);
  expect(shows(0.27)).toEqual([3]);
});

test('an integer column gets the nearest value that it can hold, as it does from a tween', () => {
  const { world, eid, x } = createGame();
  const level = new Uint8Array(x.length);
  const ticks = createTickInterpolation(world, x, level);
  const shown = [300, -7, 2.6].map((value) => {
    x[eid] = value;
    ticks.record([eid]);
    ticks.show(1);
    return level[eid];
  });
  expect(shown).toEqual([255, 0, 3]);
});

test('bad input is refused by name, and changes nothing', () => {
  const { world, eid, Body, Drawn, ticks, tick, shows } = createTicks();
  const create =
    (output, options = undefined) =>
    () =>
      createTickInterpolation(world, Body, output, options);
  tick([0, 0], [10, 10]);
  for (const [act, message] of [
    [create(Body), /output must be other arrays/],
    [create({ x: Drawn.x }), /output.y must be an array of numbers/],
    [create(Drawn, { snap: 0 }), /snap must be/],
    [create(Drawn, { snapp: 1 }), /snapp/],
    [create(Drawn, { as: 'color' }), /as must be/],
    [create(Drawn, { as: 'quat' }), /4 columns/],
    [create(Drawn, { as: { z: 'angle' } }), /as.z names no column/],
    [() => createTickInterpolation({}, Body, Drawn), /world/],
    [() => createTickInterpolation(world, {}, Drawn), /source must be a component/],
    [() => ticks.record(eid), /eids must be a list/],
    [() => ticks.record([eid, 99_999]), /an entity that exists/],
    [() => ticks.reset(undefined), /ticks.reset: eid/],
    [() => ticks.show(NaN), /share must be/],
  ])
    expect(act).toThrow(message);
  expect(shows(0.5)).toEqual([5, 5]);
});
