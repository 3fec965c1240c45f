// Also on: bitecs-0.3

import { animationCount, complete, inspect, isAlive, pause, resume, stop, Tween, tween, tweenSystem } from 'bitween';
import { expect, test } from 'vitest';
import { createGame, endings, logging } from '../support/game.js';

test('each callback comes in its step, and none inside tween', () => {
  const { world, eid, x, trace } = createGame();
  const log = [];
  tween(world, eid, x, { to: 1, duration: 100, delay: 50, loops: 5, ...logging(log) });
  expect(log).toEqual([]);
  expect(trace(() => log.splice(0).join(' '), 49, 1, 99, 1, 250, 1000, 1)).toEqual([
    '',
    'onStart onUpdate',
    'onUpdate',
    'onLoop onUpdate',
    'onLoop onUpdate',
    'onLoop onUpdate onComplete',
    '',
  ]);
});

test('the end of the last pass is not a loop', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  tween(world, eid, x, { to: 1, duration: 100, loops: 2, ...logging(log, '', ['onLoop']) });
  step(100, 100);
  expect(log).toEqual(['onLoop']);
});

test('a callback gets the world, the entity and the handle', () => {
  const { world, eid, x, step } = createGame();
  let got;
  const handle = tween(world, eid, x, { to: 1, onComplete: (...args) => (got = args) });
  step(250);
  expect(got).toEqual([world, eid, handle]);
  expect(got[0]).toBe(world);
});

test('onStateChange can inspect every state, and onUpdate the last moment', () => {
  const { world, eid, x, step } = createGame();
  const seen = [];
  const handle = tween(world, eid, x, {
    to: 1,
    onStateChange: () => seen.push(inspect(world, handle).state),
    onUpdate: () => seen.push(inspect(world, handle).time),
    onComplete: () => seen.push(inspect(world, handle)),
  });
  step(10);
  pause(world, handle);
  step(10);
  resume(world, handle);
  step(1000);
  expect(seen).toEqual(['running', 10, 'paused', 'running', 250, 'stopped', undefined]);
});

test('all writes come before any callback, and callbacks come in the order of their moments', () => {
  const { world, x, spawn, step } = createGame();
  const durations = [30, 10, 20, 10];
  const eids = durations.map(() => spawn());
  const log = [];
  for (const [i, duration] of durations.entries()) {
    const onComplete = () => log.push([i, eids.every((eid) => x[eid] === 1)]);
    tween(world, eids[i], x, { to: 1, duration, ease: i === 1 ? 'inQuad' : 'linear', onComplete });
  }
  step(100);
  expect(log).toEqual([1, 3, 2, 0].map((i) => [i, true]));
});

test('a tween started in onComplete outlives the old one, and first moves in the next step', () => {
  const { world, eid, x, trace, has } = createGame();
  let completions = 0;
  tween(world, eid, x, {
    from: 100,
    to: 0,
    duration: 1000,
    onComplete(_world, _eid, handle) {
      completions++;
      stop(world, handle);
      tween(world, eid, x, { to: 80, duration: 1000, onComplete: () => completions++ });
    },
  });
  expect(trace(() => [x[eid], has(eid, Tween)], 1000, 500, 500)).toEqual([
    [0, true],
    [40, true],
    [80, false],
  ]);
  expect(completions).toBe(2);
});

test.each(['onStart', 'onComplete', 'onCancel', 'onStateChange'])(
  'an %s that starts its like cannot hang a step',
  (name) => {
    const { world, eid, x, step } = createGame();
    let calls = 0;
    const again = () => {
      if (++calls > 100) return;
      const handle = tween(world, eid, x, { to: 1, duration: name === 'onComplete' ? 0 : 100, [name]: again });
      if (name === 'onCancel') stop(world, handle);
    };
    again();
    step(1, 1, 1);
    expect(calls).toBeGreaterThan(3);
    expect(calls).toBeLessThan(20);
  },
);

test('a long chain of stops from callbacks needs no stack', () => {
  const { world, eid, x } = createGame();
  const handles = Array.from({ length: 30_000 }, (_, i) =>
    tween(world, eid, x, { to: 1, delay: 1, onCancel: () => stop(world, handles[i + 1]) }),
  );
  stop(world, handles[0]);
  expect(animationCount(world)).toBe(0);
});

test.each([
  ['stop', 'onCancel'],
  ['complete', 'onComplete'],
  ['kill', 'onCancel'],
])('after a callback does %s to another tween, that one only ends', (act, ending) => {
  const { world, eid, x, spawn, kill, step } = createGame();
  const log = [];
  const victim = spawn();
  const acts = { stop: () => stop(world, handle), complete: () => complete(world, handle), kill: () => kill(victim) };
  tween(world, eid, x, { to: 1, duration: 10, onComplete: acts[act] });
  const handle = tween(world, victim, x, { to: 1, ...logging(log) });
  step(5);
  log.length = 0;
  step(5, 5);
  expect(log).toEqual(act === 'complete' ? ['onUpdate', ending] : [ending]);
});

test('a tween that stops itself in onStart gets no onUpdate', () => {
  const { world, eid, x, step } = createGame();
  const log = [];
  tween(world, eid, x, { to: 1, ...logging(log), onStart: (_world, _eid, handle) => stop(world, handle) });
  step(1, 1);
  expect(log).toEqual(['onCancel']);
});

test('when callbacks throw, the step finishes and throws the first error', () => {
  const { world, x, spawn, step, query } = createGame();
  const log = [];
  for (const name of ['first', 'second']) {
    tween(world, spawn(), x, {
      to: 1,
      onComplete() {
        throw new Error(name);
      },
    });
  }
  tween(world, spawn(), x, { to: 1, ...endings(log) });
  expect(() => step(250)).toThrow('first');
  expect([log, query(Tween)]).toEqual([['onComplete'], []]);
  step(1);
});

test('when an easing function throws, the step finishes too', () => {
  const { world, eid, x, y, step } = createGame();
  const ease = (t) => {
    if (t === 0.5) throw new Error('bad curve');
    return t;
  };
  const handle = tween(world, eid, x, { to: 100, duration: 100, ease });
  tween(world, eid, y, { to: 100, duration: 100 });
  expect(() => step(50)).toThrow('bad curve');
  expect(y[eid]).toBe(50);
  step(50);
  expect([x[eid], isAlive(world, handle)]).toEqual([100, false]);
});

test('a step inside a callback, and a change inside an easing function, are refused', () => {
  const { world, eid, x, y, step } = createGame();
  tween(world, eid, x, { to: 1, duration: 10, onComplete: () => tweenSystem(world, 1) });
  expect(() => step(10)).toThrow(/tweenSystem: called from one of this world's callbacks/);
  const handle = tween(world, eid, y, { to: 1, ease: (t) => (t > 0 && stop(world, handle)) || t });
  expect(() => step(10)).toThrow(/stop: called from an easing function/);
  expect(isAlive(world, handle)).toBe(true);
});

test('an easing function that removes its entity leaves the other rows whole', () => {
  const { world, eid, x, spawn, kill, step } = createGame();
  const other = spawn();
  tween(world, eid, x, { to: 100, duration: 100, ease: (t) => (t > 0 && kill(eid)) || t });
  tween(world, other, x, { to: 10, duration: 100, ease: (t) => t });
  step(20, 30);
  expect([x[eid], x[other], animationCount(world)]).toEqual([20, 5, 1]);
});
