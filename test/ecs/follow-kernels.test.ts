import { follow, pause, play, resume, setTimeScale, shake, tween } from 'bitween';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const ENTITIES = 7;
const entity = fc.nat(ENTITIES - 1);
const value = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -4000, max: 4000 }).map((n) => n / 7) },
  { weight: 1, arbitrary: fc.constantFrom(180, -180, 540, NaN, Infinity, 1e39, 1e9) },
);
const specs = fc.tuple(
  fc.constantFrom(
    { halfLife: 20 },
    { spring: { duration: 80, bounce: 0.4 } },
    { spring: { stiffness: 900, damping: 90 } },
  ),
  fc.record(
    {
      deadZone: fc.constantFrom(3, { y: 40 }),
      offset: fc.constant({ x: -5 }),
      as: fc.constantFrom('degrees', { y: 'angle' }),
    },
    { requiredKeys: [] },
  ),
);
const actions = fc.array(
  fc.tuple(
    fc.constantFrom('goal', 'goal', 'drift', 'teleport', 'shake', 'take', 'pause', 'resume', 'slow', 'again', 'wait'),
    entity,
    value,
    fc.constantFrom(0, 7.5, 16, 16, 16, 400),
  ),
  { minLength: 1, maxLength: 25, size: 'max' },
);

function run(use, List, [law, more], script) {
  resetIds();
  const { world, spawn, step } = createGame({ use });
  const [Own, Goal] = [List, Float64Array].map((Kind) => ({ x: new Kind(16).fill(0), y: new Kind(16).fill(0) }));
  const eids = Array.from({ length: ENTITIES }, () => spawn());
  const clip = follow(Own, { goal: Goal, ...law, ...more });
  const handles = eids.map((eid) => play(world, eid, clip));
  const acts = {
    goal: (i, to) => (Goal[i % 2 ? 'x' : 'y'][eids[i]] = to),
    drift: () => eids.map((eid) => tween(world, eid, Goal, { by: { x: 9 * eid, y: -300 }, duration: 200 })),
    teleport: (i, to) => (Own.x[eids[i]] = to),
    shake: (i) => play(world, eids[i], shake(Own, { strength: 4, duration: 100, seed: 1 })),
    take: (i) => tween(world, eids[i], Own.y, { to: 1, duration: 50 }),
    pause: (i) => pause(world, handles[i]),
    resume: (i) => resume(world, handles[i]),
    slow: (i) => setTimeScale(world, handles[i], 0.5),
    again: (i) => (handles[i] = play(world, eids[i], clip, { delay: 10 * i })),
    wait() {},
  };
  return script.flatMap(([name, i, to, ms]) => {
    acts[name](i, to);
    return [ms, 16].map((each) => {
      step(each);
      return [...Own.x, ...Own.y];
    });
  });
}

test('half a turn goes the same way on both kernels, and so does a short move after a long one', () => {
  const script = [180, -180.01, -180.0100001, -180.0100002].flatMap((to) => [
    ['goal', 1, to, 7.5],
    ['wait', 0, 0, 4000],
  ]);
  const scene = [Float64Array, [{ halfLife: 20 }, { as: 'degrees' }], script];
  expect(run('simd', ...scene)).toEqual(run('js', ...scene));
});

test('followers have the same bits on both kernels', async () => {
  const lists = fc.constantFrom(Float32Array, Float64Array, Int16Array, Array);
  const property = fc.property(lists, specs, actions, (...scene) => {
    expect(run('simd', ...scene)).toEqual(run('js', ...scene));
  });
  await fc.assert(property, { seed: 25, numRuns: scaled(600) });
});
