/** A group of samples has its tracks merged. The same group with a plain track beside them does not, and must agree. */
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, logging, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { isAlive, parallel, play, samples, track, tween } = bitween;
const LENGTHS = [100, 60, 250];

const ms = fc.oneof(fc.nat(130), fc.constantFrom(0, 50, 60, 100, 700));
const control = fc.constantFrom('pause', 'resume', 'reverse', 'stop', 'start', 'complete');
const joint = fc.nat(2);
const action = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constant('step'), ms) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('play'), fc.nat(2), fc.constantFrom(0, 0, 40, 180), fc.boolean()) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('control'), control) },
  fc.tuple(fc.constant('seek'), ms),
  fc.tuple(fc.constant('scale'), fc.constantFrom(0, 0.5, 2)),
  fc.tuple(fc.constant('take'), joint, fc.constantFrom('x', 'y', 'turn'), fc.nat(90)),
  fc.tuple(fc.constant('stopAll'), joint, fc.constantFrom('x', 'turn', 'all')),
  fc.tuple(fc.constant('remove'), fc.constantFrom(1, 2)),
);

function run(loops, actions, extra) {
  resetIds();
  const { world, eid, Position, spawn, kill, step } = createGame();
  const columns = { ...Position, turn: new Float64Array(64) };
  const joints = [eid, spawn(), spawn()];
  const cast = { ...joints };
  const clips = LENGTHS.map((length, n) => {
    const times = [0, length / 4, length];
    const tracks = joints.flatMap((_, j) => [
      samples(Position, { times, values: [n, j, 10 + j, -n, 20 + n, 7], entity: `${j}` }),
      samples(columns.turn, {
        // Some have other keys, some end early, and some go in steps.
        times: [0, length / (4 - j), j + n === 2 ? length * 0.75 : length],
        values: [j, 30 - n, 5],
        interpolation: j + n === 3 ? 'STEP' : 'LINEAR',
        entity: `${j}`,
      }),
    ]);
    return parallel([...tracks, ...extra], { loops: loops[n] });
  });
  const log = [];
  const removed = new Set();
  let handle = -1;
  const does = {
    step,
    play(n, crossFade, isKept) {
      for (const role of [1, 2]) if (removed.has(role)) cast[role] = joints[role] = spawn();
      removed.clear();
      const callbacks = logging(log, `${n} `, ['onStart', 'onLoop', 'onComplete', 'onCancel']);
      handle = play(world, eid, clips[n], { slot: 'body', cast, crossFade, keep: isKept, ...callbacks });
    },
    control: (name) => bitween[name](world, handle),
    seek: (time) => bitween.seek(world, handle, time),
    scale: (scale) => bitween.setTimeScale(world, handle, scale),
    take: (j, key, delay) => removed.has(j) || tween(world, joints[j], columns[key], { to: 99, duration: 30, delay }),
    stopAll: (j, key) => bitween.stopAll(world, joints[j], columns[key]),
    remove: (j) => removed.has(j) || (removed.add(j) && kill(joints[j])),
  };
  return [['play', 0, 0, false], ...actions].map(([name, ...args]) => {
    does[name](...args);
    const values = joints.flatMap((each) => Object.values(columns).map((column) => column[each]));
    return { values, isAlive: isAlive(world, handle), log: log.splice(0) };
  });
}

test('merging changes no value and no callback, whatever is done to the animation', async () => {
  const loops = fc.array(fc.constantFrom(1, 3, Infinity, Infinity), { minLength: 3, maxLength: 3 });
  const property = fc.property(
    loops,
    fc.array(action, { minLength: 1, maxLength: 30, size: 'max' }),
    (loops, actions) => {
      const general = run(loops, actions, [track(new Float64Array(64), { to: 1, duration: 60 })]);
      expect(run(loops, actions, [])).toEqual(
        general.map((state) => ({ ...state, values: state.values.map((value) => expect.closeTo(value, 8)) })),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: scaled(200) });
});
