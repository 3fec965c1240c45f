// Also on: simd
/** What a number shows when an offset or a layer shares it with a tween or with the game. */
import { liftOffsets, pause, play, resume, setWeight, stop, track, tween } from 'bitween';
import { Container } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

const ADD_TEN = { by: 10, duration: 100, blend: 'add' };

describe('an offset', () => {
  test("is not disturbed when another entity's ends", () => {
    const { world, eid, x, step, spawn } = createGame();
    const other = spawn();
    x[other] = 500;
    const first = tween(world, eid, x, ADD_TEN);
    tween(world, other, x, ADD_TEN);
    step(50);
    stop(world, first);
    step(50);
    expect([x[eid], x[other]]).toEqual([5, 510]);
  });

  test('is lifted only until the next step', () => {
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, ADD_TEN);
    liftOffsets(world);
    step(50);
    x[eid] += 1;
    step(50);
    expect(x[eid]).toBe(11);
  });

  test('that was to come back by a yoyo is taken off when it is stopped', () => {
    const { world, eid, x, step } = createGame();
    const handle = tween(world, eid, x, { ...ADD_TEN, loops: 2, yoyo: true });
    step(50);
    stop(world, handle);
    expect(x[eid]).toBe(0);
  });

  test('goes on top of a tween that has another name for the property', () => {
    const { world, eid, step } = createGame();
    const sprite = new Container();
    tween(world, eid, sprite, { to: { angle: 90 }, duration: 100 });
    tween(world, eid, [sprite, 'rotation'], ADD_TEN);
    step(25, 25);
    expect(sprite.rotation).toBeCloseTo(Math.PI / 4 + 5, 9);
  });

  test('follows its column to a new array', () => {
    const { world, eid, Position, step } = createGame();
    tween(world, eid, [Position, 'x'], ADD_TEN);
    step(50);
    Position.x = Position.x.slice();
    step(25);
    expect(Position.x[eid]).toBe(7.5);
  });

  test('that has ended on top of a tween is not added to the end of the next', () => {
    const { world, eid, x, step } = createGame();
    tween(world, eid, x, { to: 100, duration: 1000 });
    tween(world, eid, x, ADD_TEN);
    step(200);
    tween(world, eid, x, { to: 0, duration: 100 });
    expect(x[eid]).toBe(30);
    step(50);
    expect(x[eid]).toBe(15);
  });
});

describe('a weight', () => {
  test('that is to change waits while its animation is paused', () => {
    const { world, eid, x, trace } = createGame();
    const handle = play(world, eid, track(x, { from: 100, to: 100, duration: 1000 }));
    pause(world, handle);
    setWeight(world, handle, 0, 100);
    expect(trace(() => x[eid], 50)).toEqual([100]);
    resume(world, handle);
    expect(trace(() => x[eid], 50)).toEqual([50]);
  });

  test('mixes over a tween that happens to write the very value on show', () => {
    const { world, eid, x, trace } = createGame();
    tween(world, eid, x, { from: 100, to: 0, duration: 100 });
    play(world, eid, track(x, { from: 0, to: 0, duration: 1000 }), { layer: 1, weight: 0.5 });
    expect(trace(() => x[eid], 0, 50)).toEqual([50, 25]);
  });
});
