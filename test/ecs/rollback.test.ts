// Also on: bitecs-0.3, simd

import * as bitecs from 'bitecs';
import {
  activeKernel,
  addMorph,
  animationCount,
  animationSystem,
  configure,
  createFadeGroup,
  createTimeline,
  defineMorph,
  finished,
  isAlive,
  Morph,
  morphOutput,
  parallel,
  play,
  restore,
  snapshot,
  stop,
  Tween,
  track,
  tween,
  Visibility,
} from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, endings } from '../support/game.js';

const createFace = () =>
  defineMorph({
    base: { position: Float32Array.of(0, 0) },
    targets: { smile: { position: Float32Array.of(8, 4) } },
    keys: { positions: [0, 1], weights: [[0], [1]] },
  });

describe('after a restore', () => {
  test('old handles work again, and later ones stay stale for good', async () => {
    const { world, eid, x, y, step, has, spawn } = createGame();
    const log = [];
    const old = tween(world, eid, x, { to: 100, duration: 100, ...endings(log, 'old ') });
    const saved = snapshot(world);
    step(100, 0);
    const other = spawn();
    const later = [eid, other].map((each) => tween(world, each, y, { to: 1, ...endings(log, 'later ') }));
    const awaited = finished(world, later[0]);

    restore(world, saved);
    expect([isAlive(world, old), has(eid, Tween), has(other, Tween), await awaited]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const again = tween(world, other, y, { to: 2, duration: 100 });
    for (const handle of later) stop(world, handle);
    expect([later.map((handle) => isAlive(world, handle)), isAlive(world, again)]).toEqual([[false, false], true]);
    step(100);
    expect([x[eid], y[eid], y[other], log]).toEqual([100, 0, 2, ['old onComplete', 'old onComplete']]);
  });

  test('a promise goes on waiting for what is still on its way', async () => {
    const { world, eid, x } = createGame();
    const hud = createFadeGroup(world);
    hud.add(eid);
    hud.show();
    const handle = tween(world, eid, x, { to: 1 });
    const saved = snapshot(world);
    const promises = [finished(world, handle), hud.finished(), hud.finished(eid)];
    restore(world, saved);
    animationSystem(world, 250);
    expect(await Promise.all(promises)).toEqual([true, true, true]);
  });

  test.each(['removeEntity', 'resetWorld'])('an entity that the game brings back after %s goes on', (how) => {
    const { world, eid, x, spawn, kill, has } = createGame();
    const [hud, face] = [createFadeGroup(world, { duration: 100, ease: 'linear' }), createFace()];
    hud.add(eid);
    hud.show();
    addMorph(world, eid, face);
    play(world, eid, parallel([x, face.playhead].map((column) => track(column, { to: 1, duration: 100 }))));
    animationSystem(world, 25);
    const saved = snapshot(world);
    animationSystem(world, 50);
    bitecs[how](world, ...(how === 'removeEntity' ? [eid] : []));
    animationSystem(world, 50);

    expect(spawn()).toBe(eid);
    restore(world, saved);
    expect([Visibility.opacity[eid], ...morphOutput(world, eid, 'position')]).toEqual([0.25, 2, 1]);
    animationSystem(world, 25);
    expect([x[eid], Visibility.opacity[eid], ...morphOutput(world, eid, 'position')]).toEqual([0.5, 0.5, 4, 2]);
    expect([Tween, Visibility, Morph].map((tag) => has(eid, tag))).toEqual([true, true, true]);
    kill(eid);
    expect([animationCount(world), hud.items()]).toEqual([0, []]);
  });

  test('an entity that the game has not brought back stays dead', () => {
    const { world, eid, x, spawn, kill } = createGame();
    const log = [];
    const hud = createFadeGroup(world);
    hud.add(eid);
    tween(world, eid, x, { to: 1, ...endings(log) });
    const saved = snapshot(world);
    kill(eid);
    restore(world, saved);
    x[spawn()] = 7;
    animationSystem(world, 1000);
    expect([x[eid], hud.items(), animationCount(world), log]).toEqual([7, [], 0, ['onCancel']]);
  });

  test('groups and timelines that were idle, or not yet made, are idle', () => {
    const { world, eid, x } = createGame();
    const [before, doomed] = [createFadeGroup(world), createFadeGroup(world)];
    const saved = snapshot(world);
    const [after, line] = [createFadeGroup(world), createTimeline(world)];
    doomed.destroy();
    for (const group of [before, after]) {
      group.add(eid);
      group.show();
    }
    line.move(eid, x, 5);
    snapshot(world);

    restore(world, saved);
    expect([before, after].map((group) => [group.items(), group.isVisible()])).toEqual(new Array(2).fill([[], false]));
    expect(line.isActive()).toBe(false);
    doomed.add(eid);
    line.move(eid, x, 9);
    animationSystem(world, 500);
    expect([x[eid], doomed.items()]).toEqual([9, [eid]]);
  });

  test('it does not matter that the world has grown, changed kernel or been given new arrays', () => {
    const { world, eid, Position, spawn, step } = createGame({ size: 2000, use: 'js' });
    tween(world, eid, Position, { to: { x: 100 }, duration: 100 });
    const saved = snapshot(world);
    configure(world, { kernel: 'simd' });
    for (let i = 0; i < 1500; i++) tween(world, spawn(), Position, { to: { y: 1 } });
    const abandoned = Position.x;
    Position.x = new Float64Array(4000);
    step(...new Array(200).fill(16));

    restore(world, saved);
    step(50);
    expect([Position.x[eid], abandoned[eid], animationCount(world)]).toEqual([50, 0, 1]);
    expect(activeKernel(world)).toBe('simd');
  });
});

test('a snapshot of another world, a forged one and a call from a callback are refused', () => {
  const [{ world, eid, x, step }, other] = [createGame(), createGame()];
  const foreign = snapshot(other.world);
  const handle = tween(world, eid, x, { to: 1, onUpdate: () => snapshot(world) });
  expect(() => restore(world, foreign)).toThrow(/restore: saved is a snapshot of another world/);
  expect(() => snapshot(world, foreign)).toThrow(/another world/);
  for (const forged of [undefined, { ...foreign }, 3]) expect(() => restore(world, forged)).toThrow(TypeError);
  expect(isAlive(world, handle)).toBe(true);
  expect(() => step(1)).toThrow(/snapshot: called from one of this world's callbacks/);
  expect(snapshot(other.world, foreign)).toBe(foreign);
});

test('animations of an abandoned future leave nothing to those that take their place', () => {
  const { world, eid, spawn, x, y, step } = createGame();
  const eids = [eid, spawn(), spawn()];
  const log = [];
  const saved = snapshot(world);
  const handles = [x, y, new Float64Array(64)].map((column) =>
    tween(world, eid, column, { to: 1, onStateChange: () => log.push('abandoned') }),
  );
  restore(world, saved);
  for (const each of eids) tween(world, each, x, { to: 10, duration: 10, onComplete: () => log.push(each) });
  step(10);
  expect([log, eids.map((each) => x[each]), handles.map((handle) => isAlive(world, handle))]).toEqual([
    eids,
    [10, 10, 10],
    [false, false, false],
  ]);
});
