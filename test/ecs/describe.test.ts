// Also on: bitecs-0.3

import * as bitecs from 'bitecs';
import {
  createFadeGroup,
  createTimeline,
  describeAnimations,
  parallel,
  pause,
  play,
  sequence,
  setChannelScale,
  shake,
  stop,
  track,
  tween,
  visibilitySystem,
  wait,
} from 'bitween';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';

const brief = (lines) => lines.map(({ eid, source, state, column }) => [eid, source, state, column]);

test('a tween gives a line for each column that it holds, with a handle that works', () => {
  const { world, eid, Position, step } = createGame();
  const handle = tween(world, eid, Position, { to: { x: 8, y: 4 }, duration: 100, channel: 'menu', timeScale: 2 });
  setChannelScale(world, 'menu', 0.25);
  step(50);
  const shared = {
    eid,
    source: 'tween',
    handle,
    state: 'running',
    time: 25,
    totalDuration: 100,
    channel: 'menu',
    rate: 0.5,
  };
  expect(describeAnimations(world, eid, { Position })).toEqual([
    { ...shared, column: 'Position.x', value: 2, to: 8 },
    { ...shared, column: 'Position.y', value: 1, to: 4 },
  ]);
  const rival = tween(world, eid, Position.x, { by: 1 });
  expect(describeAnimations(world, eid, { Position }).map((line) => [line.column, line.handle, line.to])).toEqual([
    ['Position.y', handle, 4],
    ['Position.x', rival, 3],
  ]);
  for (const line of describeAnimations(world)) stop(world, line.handle);
  expect(describeAnimations(world)).toEqual([]);
});

test('it tells delayed, paused and stopped apart, and names what it can', () => {
  const { world, eid, Position } = createGame();
  const Items = [0, 1].map(() => ({ at: { z: 0 } }));
  tween(world, eid, Position, { by: { x: 1 }, delay: 10 });
  pause(world, tween(world, eid, Position.y, { to: 1 }));
  tween(world, eid, Items, { to: { at: { z: 1 } }, autoplay: false });
  play(world, eid, shake(Position, { strength: { x: 1 } }));
  expect(describeAnimations(world, undefined, { Items }).map(({ state, column, to }) => [state, column, to])).toEqual([
    ['delayed', '?.x', undefined],
    ['paused', '?', 1],
    ['stopped', 'Items.at.z', 1],
    ['running', '?.x', undefined],
  ]);
});

test("a group shows the tracks that are playing, also under another entity's name", () => {
  const { world, eid, Position, spawn, step } = createGame();
  const door = spawn();
  const both = parallel([track(Position, { to: { x: 1 } }), track(Position, { entity: door, to: { y: 1 } })]);
  const handle = play(world, eid, sequence([wait(10), both]));
  expect(brief(describeAnimations(world))).toEqual([[eid, 'group', 'running', '']]);
  step(20);
  expect(brief(describeAnimations(world, eid, { Position }))).toEqual([[eid, 'group', 'running', 'Position.x']]);
  expect(describeAnimations(world, door, { Position })).toMatchObject([{ eid: door, column: 'Position.y', handle }]);
});

test('timelines and moving fades are listed, and the dead are not', () => {
  const { world, eid, Position, spawn, kill } = createGame();
  const item = spawn();
  createTimeline(world).move(eid, Position.x, 5);
  const group = createFadeGroup(world, {
    ease: 'linear',
    duration: 100,
    transition: track(Position, { to: { y: 1 } }),
  });
  group.add(item);
  expect(describeAnimations(world, item)).toEqual([]);
  group.show();
  visibilitySystem(world, 25);
  expect(describeAnimations(world, undefined, { Position })).toMatchObject([
    { eid, source: 'timeline', column: 'Position.x', to: 5, handle: undefined },
    { eid: item, source: 'fade', column: 'Visibility.opacity', value: 0.25, to: 1 },
  ]);
  kill(item);
  expect(describeAnimations(world, item)).toEqual([]);
  expect(describeAnimations(world)).toHaveLength(1);
  bitecs.deleteWorld(world);
  expect(describeAnimations(world)).toEqual([]);
});

test('bad arguments are refused by name', () => {
  const { world, eid } = createGame();
  expect(() => describeAnimations(world, 'hero')).toThrow(/describeAnimations: eid/);
  expect(() => describeAnimations(world, eid, [])).toThrow(/describeAnimations: components/);
});
