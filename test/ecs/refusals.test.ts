// Also on: bitecs-0.3

import { animationCount, configure, isAlive, play, stop, stopAll, Tween, track, tween, tweenSystem } from 'bitween';
import { expect, test } from 'vitest';
import { createGame, isOldBitecs, kernel } from '../support/game.js';

const cyclic = {};
cyclic.self = cyclic;

test.each([
  [{ to: { x: NaN } }, RangeError, /tween: to\.x must be a finite number, got NaN/],
  [{ to: { x: 1, y: Infinity } }, RangeError, /to\.y .* Infinity/],
  [{ from: { x: '3' } }, TypeError, /from\.x .* '3'/],
  [{ to: { x: undefined } }, TypeError, /to\.x .* undefined/],
  [{ by: { x: null } }, TypeError, /by\.x .* null/],
  [{ to: { xx: 1 } }, TypeError, /tween: to: there is no field 'xx'.* Did you mean 'x'/],
  [{ to: { constructor: 1 } }, TypeError, /'constructor'/],
  [{ to: JSON.parse('{ "__proto__": { "x": 1 } }') }, TypeError, /no field/],
  [{ to: { x: { y: 1 } } }, TypeError, /to\.x: a Float64Array holds plain numbers/],
  [{ to: true }, TypeError, /to\.x must be a finite number, got true/],
  [{ to: {} }, TypeError, /to must be a number for at least one field/],
  [{ to: undefined }, TypeError, /nothing to animate/],
  [{ by: { x: 1 } }, TypeError, /to\.x is 5 and by\.x is 1/],
  [{ duration: -1 }, RangeError, /tween: duration must be finite and at least 0, got -1/],
  [{ duration: Infinity }, RangeError, /loops: Infinity/],
  [{ duration: '1s' }, TypeError, /duration .* '1s'/],
  [{ duration: null }, TypeError, /duration .* null/],
  [{ delay: NaN }, RangeError, /delay .* NaN/],
  [{ loopDelay: -5 }, RangeError, /loopDelay .* -5/],
  [{ loops: -1 }, RangeError, /loops .* -1\. To play forever, give Infinity/],
  [{ loops: 1.5 }, RangeError, /loops .* 1\.5/],
  [
    { loops: Infinity, duration: 0 },
    RangeError,
    /loops is Infinity but a loop takes 0 ms, so no step could get past it/,
  ],
  [{ fps: 12 }, TypeError, /Did you mean 'duration', in ms for a whole pass\?/],
  [{ yoyo: 1 }, TypeError, /yoyo must be true or false, got 1/],
  [{ duraton: 5 }, TypeError, /tween: .*'duraton'\. Did you mean 'duration'/],
  [{ ease: 'outQaud' }, RangeError, /tween: ease: unknown easing 'outQaud'\. Did you mean 'outQuad'/],
  [{ ease: { type: 'outElastic', period: 0 } }, RangeError, /tween: ease: period .* got 0/],
  [{ ease: 3 }, TypeError, /tween: ease must be a name/],
  [{ ease: () => {} }, TypeError, /ease\(0\) must be a number, got undefined/],
  [{ ease: 'x'.repeat(65_537) }, RangeError, /at most 65536, got 65537/],
  [{ onComplete: 'done' }, TypeError, /tween: onComplete must be a function, got 'done'/],
])('tween refuses case %#, and nothing changes', (bad, Kind, message) => {
  const { world, eid, Position, x, y, spawn, step, has } = createGame();
  const running = tween(world, eid, Position, { to: { x: 100 }, duration: 100 });
  const idle = spawn();
  for (const each of [eid, idle]) {
    const attempt = () =>
      tween(world, each, Position, { from: { y: 9 }, to: { x: 5 }, ...bad, ...('to' in bad && { from: undefined }) });
    expect(attempt).toThrow(Kind);
    expect(attempt).toThrow(message);
  }
  step(50);
  expect([x[eid], y[eid], y[idle], isAlive(world, running), animationCount(world), has(idle, Tween)]).toEqual([
    50,
    0,
    0,
    true,
    1,
    false,
  ]);
});

test.each([
  ['no target', undefined, 1, TypeError, /tween: target must be a component/],
  ['a short column', { x: new Float32Array(1) }, { x: 1 }, RangeError, /target\.x has length 1, too short for entity/],
  ['a column of BigInts', { x: new BigInt64Array(8) }, { x: 1 }, TypeError, /'x' .* BigInt64Array/],
  ['a column of text', ['a', 'b', 'c'], 1, TypeError, /must be a number that the entity has, got '[bc]'/],
  ['a field that is text', { x: 'left' }, { x: 1 }, TypeError, /'x' must be a number, an array of numbers/],
  ['an entity with no object', [], { x: 1 }, TypeError, /set that data first/],
  ['a field that its object lacks', Array(3).fill({ size: 1 }), { sise: 1 }, TypeError, /Did you mean 'size'/],
  ["a list's length", Array(3).fill([1, 2]), { length: 0 }, TypeError, /\.length must be a number that the entity has/],
  ['values with a cycle', [], cyclic, RangeError, /nested more than 32 deep/],
])('tween refuses %s', (_name, target, to, Kind, message) => {
  const { world, spawn } = createGame();
  const eid = spawn();
  expect(() => tween(world, eid, target, { to })).toThrow(Kind);
  expect(() => tween(world, eid, target, { to })).toThrow(message);
  expect(animationCount(world)).toBe(0);
});

test('a wrong world, entity, clip, handle, step or setting is refused by name', () => {
  const { world, eid, x, spawn, kill } = createGame();
  const clip = track(x, { to: 1 });
  const dead = spawn();
  kill(dead);
  expect(() => play({}, eid, clip)).toThrow(/play: world must be a world from/);
  expect(() => tween(eid, world, x, { to: 1 })).toThrow(/tween: world must be/);
  expect(() => play(world, dead, clip)).toThrow(/play: eid must be an entity that exists/);
  expect(() => play(world, 1.5, clip)).toThrow(/play: eid .* 1\.5/);
  expect(() => play(world, eid, { to: 1 })).toThrow(/play: clip must be a clip/);
  expect(() => play(world, eid, clip, { duration: 5 })).toThrow(/play: options has an unknown option 'duration'/);
  expect(() => track(x, { to: 1, onComplete() {} })).toThrow(/track: spec has an unknown option 'onComplete'/);
  expect(() => tween(world, eid, x)).toThrow(/tween: spec must be an object, got undefined/);
  expect(() => stop(world, clip)).toThrow(/stop: handle must be a number/);
  expect(() => stopAll(world)).toThrow(/stopAll: eid/);
  expect(() => configure(world, { kernel: 'smid' })).toThrow(/configure: kernel .* Did you mean 'simd'/);
  expect(animationCount(world)).toBe(0);
});

test.each([-1, NaN, Infinity, undefined, '16'])('a step of %s is refused, and no time passes', (ms) => {
  const { world, eid, x, step } = createGame();
  tween(world, eid, x, { to: 100, duration: 100 });
  expect(() => tweenSystem(world, ms)).toThrow(/tweenSystem: deltaMs must be finite and at least 0/);
  step(10);
  expect(x[eid]).toBe(10);
});

// It takes seconds and most of a gigabyte, and depends on neither the host nor the kernel.
test.runIf(!isOldBitecs && kernel === 'js')('a world holds four million animations and refuses one more', () => {
  const { world, eid, x, step } = createGame();
  const clip = track(x, { to: 1, delay: 100 });
  let last;
  for (let i = 0; i < 4_000_000; i++) last = play(world, eid, clip);
  expect(() => play(world, eid, clip)).toThrow(/play: this world has 4000000 live animations/);
  step(1);
  stop(world, last);
  expect(isAlive(world, play(world, eid, clip))).toBe(true);
});
