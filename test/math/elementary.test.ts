import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { exp, exp2, log2, pow, sinTurns } from '../../packages/math/src/elementary.js';
import { asin, atan2 } from '../../packages/math/src/trig.js';
import { scaled } from '../support/runs.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });

test.each([
  ['sinTurns', sinTurns, (turns) => Math.sin(2 * Math.PI * turns), [between(-3, 3)]],
  ['exp', exp, Math.exp, [between(-20, 20)]],
  ['exp2', exp2, (x) => 2 ** x, [between(-1000, 1000)]],
  ['log2', log2, Math.log2, [between(Number.MIN_VALUE, Number.MAX_VALUE)]],
  ['pow', pow, Math.pow, [between(0, 1), between(0.01, 20)]],
  ['asin', asin, Math.asin, [between(-1, 1)]],
  ['atan2', atan2, Math.atan2, [between(1e-9, 50), between(-50, 50)]],
  ['atan2 below the axis', atan2, Math.atan2, [between(-50, -1e-9), between(-50, 50)]],
])('%s agrees with the engine to 14 digits', async (_name, ours, engine, inputs) => {
  const agree = (...args) =>
    Math.abs(ours(...args) - engine(...args)) <= 1e-14 * Math.max(1, Math.abs(engine(...args)));
  await fc.assert(fc.property(...inputs, agree), { seed: 1, numRuns: scaled(2000) });
  // Generated doubles crowd round 0, so sweep the everyday range as well.
  for (let x = 0.001; x < 1; x += 0.001) expect(agree(x, 1 - x)).toBe(true);
});

test('quarter turns and whole powers of two are exact', () => {
  expect([0, 0.25, 0.5, 0.75, 1, 1000.25].map(sinTurns)).toEqual([0, 1, 0, -1, 0, 1]);
  expect([-2000, -10, 0, 10, 2000].map(exp2)).toEqual([0, 1 / 1024, 1, 1024, Infinity]);
  expect([0, 0.125, 1, Infinity, -1].map(log2)).toEqual([-Infinity, -3, 0, Infinity, NaN]);
  expect([pow(0, 2), pow(0, 0), pow(1, 7.3)]).toEqual([0, 1, 1]);
});
