// Also on: simd
import { NO_ENTITY, restore, snapshot, stopAll, tween } from 'bitween';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

describe('a list of many objects', () => {
  const createPoints = () => Array.from({ length: 100 }, () => new THREE.Vector2());

  test('loses its members one by one, and is cancelled with the last', () => {
    const { world, step } = createGame();
    const points = createPoints();
    const reasons = [];
    const onCancel = (_world, _eid, _handle, reason) => reasons.push(reason);
    tween(world, NO_ENTITY, [...points, points[0]], { to: { x: 100, y: 100 }, duration: 100, onCancel });
    const hold = (point, to) => tween(world, NO_ENTITY, point, { to, duration: 0 });
    for (const point of points.slice(0, 60)) hold(point, { y: -1 });
    step(50);
    expect(points.map(({ x, y }) => [x, y])).toEqual(points.map((_, i) => [50, i < 60 ? -1 : 50]));
    for (const point of points.slice(1)) hold(point, { x: -2, y: -2 });
    step(10);
    expect([points[0].x, points[0].y, points[1].x, reasons]).toEqual([60, -1, -2, []]);
    hold(points[0], { x: -3 });
    step(10);
    expect([points[0].x, reasons]).toEqual([-3, ['replaced']]);
  });

  test.each([1, 4, 40])('hands a member over at the end of its delay, in steps of %i ms', (ms) => {
    const { world, step } = createGame();
    const points = createPoints();
    tween(world, NO_ENTITY, points, { to: { x: 100, y: 100 }, duration: 100 });
    for (const [i, point] of points.slice(0, 30).entries())
      tween(world, NO_ENTITY, point, { by: { x: 0 }, delay: i + 1 });
    for (let time = 0; time < 40; time += ms) step(ms);
    expect(points.map(({ x, y }) => [x, y])).toEqual(
      points.map((_, i) => [expect.closeTo(i < 30 ? i + 1 : 40, 9), expect.closeTo(40, 9)]),
    );
  });

  test('gets its members back in a restore', () => {
    const { world, step } = createGame();
    const points = createPoints();
    tween(world, NO_ENTITY, points, { to: { x: 100, y: 100 }, duration: 100 });
    const take = (point) => tween(world, NO_ENTITY, point, { to: { x: 0, y: 0 }, duration: 0 });
    points.slice(0, 10).forEach(take);
    const saved = snapshot(world);
    points.slice(10, 20).forEach(take);
    restore(world, saved);
    take(points[30]);
    step(50);
    expect(points.map(({ y }) => y)).toEqual(points.map((_, i) => (i < 10 || i === 30 ? 0 : 50)));
  });

  test('is stopped through any of its members', () => {
    const { world, step } = createGame();
    const points = createPoints();
    tween(world, NO_ENTITY, points, { to: { x: 100 }, duration: 100 });
    step(10);
    stopAll(world, NO_ENTITY, points[70]);
    step(10);
    expect(new Set(points.map(({ x }) => x))).toEqual(new Set([10]));
  });
});
