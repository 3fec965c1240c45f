// Also on: bitecs-0.3

import * as bitecs from 'bitecs';
import {
  animationCount,
  call,
  complete,
  completedEntities,
  createFadeGroup,
  createTimeline,
  NO_ENTITY,
  parallel,
  pause,
  play,
  resume,
  sequence,
  stagger,
  stop,
  stopAll,
  Tween,
  track,
  tween,
  visibilitySystem,
  wait,
} from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, isOldBitecs, logging } from '../support/game.js';

const SPLITS = [[[400]], [new Array(40).fill(10)], [[99, 2, 120, 179]]];

describe.each(SPLITS)('in steps of %j', (steps) => {
  test('callbacks come in the order of their moments', () => {
    const { world, eid, x, y, step } = createGame();
    const log = [];
    const names = ['onStart', 'onComplete'];
    tween(world, eid, x, { to: 1, duration: 300, ...logging(log, 'A ', names) });
    tween(world, eid, y, { to: 1, delay: 100, duration: 50, ...logging(log, 'B ', names) });
    step(...steps);
    expect(log).toEqual(['A onStart', 'B onStart', 'B onComplete', 'A onComplete']);
  });

  test("calls and a timeline's callbacks take their turns among them", () => {
    const { world, eid, spawn, x, y, step } = createGame();
    const log = [];
    const line = createTimeline(world, { onComplete: () => log.push(250) });
    line.pause(eid, y, 50);
    line.callback(eid, y, () => log.push(50));
    line.move(eid, y, 1, { duration: 200 });
    play(world, eid, sequence([wait(20), call(() => log.push(20)), wait(280), call(() => log.push(300))]));
    tween(world, spawn(), x, { to: 1, duration: 120, onComplete: () => log.push(120) });
    step(...steps);
    expect(log).toEqual([20, 50, 120, 250, 300]);
  });

  test.each(['removes its entity', 'stops it'])('a call does not run after a callback that %s', (how) => {
    const { world, eid, x, kill, step } = createGame();
    const log = [];
    const later = play(
      world,
      eid,
      sequence([wait(200), call(() => log.push('call'))]),
      logging(log, '', ['onComplete', 'onCancel']),
    );
    tween(world, eid, x, {
      to: 1,
      duration: 100,
      onComplete: () => (how === 'stops it' ? stop(world, later) : kill(eid)),
    });
    step(...steps);
    expect([log, animationCount(world)]).toEqual([['onCancel'], 0]);
  });

  test("fade groups' callbacks come in the order of their moments", () => {
    const { world, spawn } = createGame();
    const log = [];
    const groups = [{ duration: 300 }, { duration: 100, stagger: 150 }].map((options, number) => {
      const group = createFadeGroup(world, {
        ...options,
        onItemStateChange: (_, eid, state) =>
          state === 'visible' && log.push(`${number}.${group.items().indexOf(eid)}`),
        onStateChange: (_, state) => state === 'visible' && log.push(`${number}`),
      });
      for (const eid of [spawn(), spawn()]) group.add(eid);
      return group;
    });
    for (const group of groups) group.show();
    for (const ms of steps) visibilitySystem(world, ms);
    expect(log).toEqual(['1.0', '1.1', '1', '0.0', '0.1', '0']);
  });
});

test('a late onComplete gets NO_ENTITY, not the next holder of the id', () => {
  const { world, eid, x, y, spawn, kill, step } = createGame();
  const given = [];
  let newcomer;
  const onComplete = (_, id) => {
    given.push(id);
    if (id !== NO_ENTITY) kill(id);
    newcomer ??= spawn();
  };
  for (const column of [x, y]) tween(world, eid, column, { to: 1, duration: 100, onComplete });
  step(100);
  expect([NO_ENTITY, newcomer, given, bitecs.entityExists(world, newcomer)]).toEqual([-1, eid, [eid, -1], true]);
});

test('onCancel keeps the id, and says why', () => {
  const { world, eid, x, spawn, kill, take, step } = createGame();
  const log = [];
  const start = (on) => tween(world, on, x, { to: 1, onCancel: (_, id, __, reason) => log.push([id, reason]) });
  const [removed, untagged] = [spawn(), spawn()];
  stop(world, start(eid));
  start(eid);
  tween(world, eid, x, { to: 2 });
  start(removed);
  start(untagged);
  kill(removed);
  step(1);
  take(untagged, Tween);
  step(1);
  expect(log).toEqual([
    [eid, 'stopped'],
    [eid, 'replaced'],
    [removed, 'entityRemoved'],
    [untagged, 'stopped'],
  ]);
});

test('onStateChange is given the new state', () => {
  const { world, eid, x, step } = createGame();
  const states = [];
  const handle = tween(world, eid, x, { to: 1, onStateChange: (_, __, ___, state) => states.push(state) });
  step(1);
  pause(world, handle);
  resume(world, handle);
  step(1000);
  expect(states).toEqual(['running', 'paused', 'running', 'stopped']);
});

describe.each([
  ['a track', (clip) => clip],
  ['a group', (clip) => parallel([clip])],
  ['a group in a group', (clip) => sequence([parallel([clip])])],
])('a stagger of %s', (_, wrap) => {
  test('waits when it plays backward too', () => {
    const { world, x, spawn, trace } = createGame();
    const eids = [spawn(), spawn(), spawn()];
    stagger(world, eids, wrap(track(x, { from: 0, to: 100, duration: 100 })), { each: 50, direction: 'backward' });
    expect(trace(() => eids.map((eid) => x[eid]), 50, 50, 50, 50)).toEqual([
      [50, 100, 100],
      [0, 50, 100],
      [0, 0, 50],
      [0, 0, 0],
    ]);
    expect(animationCount(world)).toBe(0);
  });

  test('shows its start values while it waits', () => {
    const { world, x, spawn, step } = createGame();
    const eids = [spawn(), spawn(), spawn()];
    x.fill(1);
    stagger(world, eids, wrap(track(x, { from: 0, duration: 100 })), { each: 50 });
    expect(eids.map((eid) => x[eid])).toEqual([0, 0, 0]);
    step(100);
    expect(eids.map((eid) => x[eid])).toEqual([1, 0.5, 0]);
  });
});

test.skipIf(isOldBitecs).each([
  ['stopAll', (world, eid) => stopAll(world, eid)],
  ['a new tween', (world, eid, x) => tween(world, eid, x, { to: 5 })],
])('%s inside onRemove leaves no ghost in the queries', (_, act) => {
  const { world, Position, x, spawn, kill, step } = createGame();
  const Enemy = {};
  const queries = () => [[Enemy, bitecs.Not(Tween)], [Tween]].map((terms) => [...bitecs.query(world, terms)]);
  queries();
  bitecs.observe(world, bitecs.onRemove(Position), (eid) => act(world, eid, x));
  const enemy = spawn(Enemy);
  tween(world, enemy, x, { to: 1 });
  kill(enemy);
  expect(queries()).toEqual([[], []]);
  step(1);
  expect([queries(), animationCount(world)]).toEqual([[[], []], 0]);
});

test.each([1, Infinity])(
  'completing a tween of %d loops during its delay starts it and ends it, even with a speed',
  (loops) => {
    const { world, eid, x } = createGame();
    const log = [];
    const handle = tween(world, eid, x, { to: 1, speed: 1000, delay: 10, loops, ...logging(log) });
    x[eid] = -50;
    complete(world, handle);
    expect([log, x[eid]]).toEqual([['onStart', 'onUpdate', 'onComplete'], 1]);
  },
);

test('a call in a group of no length, inside another, runs', () => {
  const { world, eid, step } = createGame();
  const log = [];
  play(world, eid, sequence([sequence([call(() => log.push('call'))])]));
  step(10);
  expect(log).toEqual(['call']);
});

// bitECS 0.3 tells only of the removal of an entity that still has the tag.
test.skipIf(isOldBitecs)('completedEntities leaves out the next holder of an id', () => {
  const { world, eid, x, kill, spawn, step } = createGame();
  tween(world, eid, x, { to: 1, duration: 10 });
  step(10);
  expect(completedEntities(world)).toEqual([eid]);
  kill(eid);
  expect([spawn(), completedEntities(world)]).toEqual([eid, []]);
});
