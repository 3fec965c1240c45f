import { easing, easingEquals, toCubicSpline } from 'bitween/easing';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import reference from '../reference/easing.json';
import { ZERO_TO_ONE_CURVES } from '../support/curves.js';
import { scaled } from '../support/runs.js';

test.each(ZERO_TO_ONE_CURVES)('%j has exact ends, clamps its input, and survives JSON', (input) => {
  const curve = easing(input);
  expect([-1, -0, 0, NaN, 1, 2].map(curve)).toEqual([0, 0, 0, 0, 1, 1]);
  const stored = JSON.parse(JSON.stringify(curve.spec));
  const again = easing(stored);
  expect([again.spec, again(0.37), easingEquals(stored, input)]).toEqual([curve.spec, curve(0.37), true]);
  expect(Object.isFrozen(curve.spec)).toBe(true);
});

// Users have these in their files. Add to the list; never change it.
test.each([
  ['outQuad', '{"type":"outQuad"}'],
  ['inBack', '{"type":"inBack","overshoot":1.70158}'],
  ['outElastic', '{"type":"outElastic","amplitude":1,"period":0.3}'],
  ['inOutBounce', '{"type":"inOutBounce","amplitude":1}'],
  ['outInPower', '{"type":"outInPower","power":2}'],
  ['outRebound', '{"type":"outRebound","bounces":3}'],
  ['ease', '{"type":"cubicBezier","points":[0.25,0.1,0.25,1]}'],
  ['steps(4, start)', '{"type":"steps","steps":4,"position":"jump-start"}'],
  ['linear(0, 0.8 25%, 1)', '{"type":"piecewiseLinear","points":[0,0,0.25,0.8,1,1]}'],
])('%s is stored as %s', (name, json) => {
  expect(JSON.stringify(easing(name).spec)).toBe(json);
  expect(easingEquals(JSON.parse(json), name)).toBe(true);
});

test('a curve does not change with the array that it was made from', () => {
  const points = [0.2, 0, 0.8, 1];
  const curve = easing({ type: 'cubicBezier', points });
  const before = curve(0.3);
  points[1] = 5;
  expect([curve(0.3), curve.spec.points[1]]).toEqual([before, 0]);
});

describe('names', () => {
  test.each([
    [
      'outQuad',
      [
        'OutQuad',
        'easeOutQuad',
        'ease-out-quad',
        'Quad.easeOut',
        'Quadratic.Out',
        'quad.out',
        'power1.out',
        'power1',
        'Power1.easeOut',
        'OUT_QUAD',
      ],
    ],
    ['inOutQuint', ['power4.inOut', 'Quintic.InOut', 'ease-in-out-quint', 'Strong.easeInOut']],
    ['inCubic', ['power2.in', 'Cubic.In']],
    ['outInSine', ['Sinusoidal.OutIn', 'OutInSine']],
    ['linear', ['Linear', 'none', 'power0', 'power0.inOut', 'Linear.None', 'Linear.easeNone']],
  ])('%s has its other spellings', (type, spellings) => {
    expect(spellings.map((name) => easing(name).spec.type)).toEqual(spellings.map(() => type));
  });

  test.each([
    ['outQaud', 'outQuad'],
    ['easeInOutCubc', 'inOutCubic'],
    ['bounse', 'outBounce'],
    ['liner', 'linear'],
    ['ease-in-ot', 'ease-in-out'],
    ['elastic.uot', 'outElastic'],
  ])('%s is refused, with %s suggested', (typo, meant) => {
    expect(() => easing(typo)).toThrow(`easing: unknown easing '${typo}'. Did you mean '${meant}'?`);
  });
});

test.each([
  [{ type: 'outElastic', period: 0 }, /period of outElastic .* got 0/],
  [{ type: 'outElastic', amplitude: NaN }, /amplitude .* NaN/],
  [{ type: 'outElastic', amplitud: 2 }, /no parameter 'amplitud'\. Did you mean 'amplitude'/],
  [{ type: 'outBack', overshoot: '2' }, /overshoot .* '2'/],
  [{ type: 'inPower', power: 0 }, /power .* got 0/],
  [{ type: 'outRebound', bounces: 1.3 }, /bounces .* whole .* 1\.3/],
  [{ type: 'jump' }, /steps of jump .* undefined/],
  [{ type: 'cubicBezier', points: [0, 0, 1.5, 1] }, /points\[2\] .* an x from 0 to 1, got 1\.5/],
  [{ type: 'cubicBezier', points: [0, 0, 1] }, /points of cubicBezier/],
  [{ type: 'bezierSpline', points: [0, 0, 0.5, 1, 1, 0.9] }, /points\[5\] .* ends at \(1, 1\), got 0\.9/],
  [
    { type: 'bezierSpline', points: [0, 0, 0, 0, 0.6, 0, 0.5, 0, 0.5, 0, 0.4, 0, 1, 1, 1, 1, 1, 1] },
    /points\[10\] .* got 0\.4/,
  ],
  [
    {
      type: 'tcbSpline',
      keys: [
        [0, 0.1, 0, 0, 0],
        [1, 1, 0, 0, 0],
      ],
    },
    /keys\[0\]\[1\] .* starts at \(0, 0\)/,
  ],
  [
    {
      type: 'tcbSpline',
      keys: [
        [0, 0, 2, 0, 0],
        [1, 1, 0, 0, 0],
      ],
    },
    /keys\[0\]\[2\] .* from -1 to 1, got 2/,
  ],
  [
    {
      type: 'tcbSpline',
      keys: [
        [0, 0, 0, 0, 0],
        [0, 1, 0, 0, 0],
        [1, 1, 0, 0, 0],
      ],
    },
    /keys\[1\]\[0\] .* above the x before it/,
  ],
  [{ type: 'piecewiseLinear', points: [0.5, 0, 0.2, 1] }, /points\[2\] .* got 0\.2/],
  [{ period: 1 }, /type must be a name/],
  [null, /must be a name .* got null/],
])('%j is refused by name', (spec, message) => {
  expect(() => easing(spec)).toThrow(message);
});

describe('splines', () => {
  test.each([
    [[1, 0, 0, 1], (x) => 0.5 + Math.cbrt((x - 0.5) / 4), (s) => s * s * (3 - 2 * s)],
    [[0, 1, 0, 1], Math.cbrt, (s) => 1 - (1 - s) ** 3],
    [[1, 0, 1, 0], (x) => 1 - Math.cbrt(1 - x), (s) => s ** 3],
  ])('%j is solved where it stands vertical', (points, parameterAt, heightAt) => {
    const curve = easing({ type: 'cubicBezier', points });
    for (let gap = 0.1; gap > 1e-17; gap /= 7) {
      for (const x of [gap, 0.5 - gap, 0.5 + gap, 1 - gap])
        expect(Math.abs(curve(x) - heightAt(parameterAt(x))), `at ${x}`).toBeLessThan(1e-10);
    }
  });

  test('any Bézier passes through its own points', async () => {
    const x = fc.nat(1000).map((n) => n / 1000);
    const y = fc.integer({ min: -2000, max: 3000 }).map((n) => n / 1000);
    const at = (a, b, s) => 3 * (1 - s) * s * ((1 - s) * a + s * b) + s ** 3;
    const property = fc.property(x, y, x, y, x, (x1, y1, x2, y2, s) => {
      expect(
        Math.abs(easing({ type: 'cubicBezier', points: [x1, y1, x2, y2] })(at(x1, x2, s)) - at(y1, y2, s)),
      ).toBeLessThan(1e-7);
    });
    await fc.assert(property, { seed: 7, numRuns: scaled(3000) });
  });

  test('toCubicSpline gives the points that Qt does', () => {
    for (const { tcb, cubic } of reference.cases.filter((sample) => sample.tcb)) {
      expect(toCubicSpline({ type: 'tcbSpline', keys: tcb })).toEqual(cubic.map((value) => expect.closeTo(value, 12)));
    }
    expect(toCubicSpline('ease-in')).toEqual([0.42, 0, 1, 1, 1, 1]);
    expect(() => toCubicSpline('outQuad')).toThrow(/toCubicSpline: curve .* got 'outQuad'/);
  });

  test("a TCB spline's points, if within 0..1, make the same curve as a Bézier spline", async () => {
    const setting = fc.integer({ min: -10, max: 10 }).map((n) => n / 10);
    const settings = fc.tuple(setting, setting, setting);
    const property = fc.property(
      settings,
      settings,
      settings,
      fc.integer({ min: 1, max: 99 }),
      (first, middle, last, x) => {
        const tcb = easing({
          type: 'tcbSpline',
          keys: [
            [0, 0, ...first],
            [x / 100, 0.7, ...middle],
            [1, 1, ...last],
          ],
        });
        const points = toCubicSpline(tcb);
        fc.pre(points.every((value, i) => i % 2 === 1 || (value >= 0 && value <= 1)));
        const spline = easing({ type: 'bezierSpline', points });
        expect([spline(0.3), easingEquals(tcb, spline)]).toEqual([tcb(0.3), true]);
      },
    );
    await fc.assert(property, { seed: 8, numRuns: scaled(300) });
  });
});

test('easingEquals sees through spelling, and tells curves apart', () => {
  const own = (t) => t * t;
  const same = [
    ['power1.out', 'outQuad'],
    ['outBack', { type: 'OutBack', overshoot: 1.70158 }],
    ['inCubic', { type: 'inPower', power: 3 }],
    ['ease', { type: 'bezierSpline', points: [0.25, 0.1, 0.25, 1, 1, 1] }],
    ['step-end', 'steps(1)'],
    [own, easing(own)],
  ];
  const different = [
    ['inQuad', 'outQuad'],
    ['outBack', { type: 'outBack', overshoot: 1.7 }],
    ['inRoot', 'outRoot'],
    ['steps(2)', 'steps(2, start)'],
    [own, (t) => t * t * t],
  ];
  expect(same.filter(([a, b]) => !easingEquals(a, b))).toEqual([]);
  expect(different.filter(([a, b]) => easingEquals(a, b))).toEqual([]);
});
