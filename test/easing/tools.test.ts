import {
  assertBoundedEasing,
  assertEasing,
  checkEasing,
  easing,
  normalizeEasing,
  plotEasing,
  sampleEasing,
  toInOut,
  toOut,
  toOutIn,
} from 'bitween/easing';
import { describe, expect, test } from 'vitest';
import { ZERO_TO_ONE_CURVES } from '../support/curves.js';

test.each([
  ['a plain curve', (t) => Math.sin((t * Math.PI) / 2), true, true, []],
  ['an overshoot', (t) => t * (3 - 2 * t), true, false, [{ kind: 'above', t: 0.75, value: 1.125 }]],
  ['a dip', (t) => t * (2 * t - 1), true, false, [{ kind: 'below', t: 0.25, value: -0.125 }]],
  [
    'wrong ends',
    (t) => 0.25 + t / 2,
    false,
    true,
    [
      { kind: 'start', t: 0, value: 0.25 },
      { kind: 'end', t: 1, value: 0.75 },
    ],
  ],
  ['a hole', (t) => (t === 0.5 ? NaN : t), false, false, [{ kind: 'notFinite', t: 0.5, value: NaN }]],
])('checkEasing and the assertions judge %s', (_name, fn, isEasing, isBounded, faults) => {
  expect(checkEasing(fn)).toEqual({ isEasing, isBounded, faults });
  for (const [assertion, passes] of [
    [assertEasing, isEasing],
    [assertBoundedEasing, isEasing && isBounded],
  ]) {
    if (passes) assertion(fn);
    else expect(() => assertion(fn)).toThrow(`${assertion.name}: fn(${faults[0].t}) is ${faults[0].value}.`);
  }
});

test('normalizeEasing rescales rising and falling functions, and refuses what it cannot', () => {
  expect([0, 0.5, 1].map(normalizeEasing((t) => 3 + 8 * t * t))).toEqual([0, 0.25, 1]);
  expect([0, 1].map(normalizeEasing(Math.cos))).toEqual([0, 1]);
  expect(() => normalizeEasing(() => 2)).toThrow(/fn\(0\) is 2 and fn\(1\) is 2/);
  expect(() => normalizeEasing(Math.log)).toThrow(/fn\(0\) is -Infinity/);
});

test.each([
  [toOut, 'outCubic'],
  [toInOut, 'inOutCubic'],
  [toOutIn, 'outInCubic'],
])('%o of t³ is %s', (combine, name) => {
  const curve = combine((t) => t ** 3);
  for (let i = -1; i <= 33; i++) expect(curve(i / 32)).toBe(easing(name)(i / 32));
});

test('sampleEasing gives what the curve does, in place too', () => {
  const inputs = Array.from({ length: 700 }, (_, i) => i / 600 - 0.1);
  for (const ease of [...ZERO_TO_ONE_CURVES, (t) => t * t]) {
    const expected = inputs.map(easing(ease));
    const inPlace = Float64Array.from(inputs);
    expect(sampleEasing([], ease, inputs)).toEqual(expected);
    expect([...sampleEasing(inPlace, ease, inPlace)]).toEqual(expected);
  }
  expect(() => sampleEasing(new Float32Array(2), 'linear', inputs)).toThrow(/length of out .* 700, got 2/);
});

describe('plotEasing', () => {
  const titles = (svg) => [...svg.matchAll(/<title>(.*?)<\/title>/gs)].map(([, text]) => text);

  test('takes one curve, a list, or an object of labels', () => {
    const wave = (t) => t;
    expect(titles(plotEasing({ type: 'outBack' }))).toEqual(['outBack']);
    expect(titles(plotEasing(['ease', wave, { label: 'mine', ease: 'inQuad' }]))).toEqual(['ease', 'wave', 'mine']);
    expect(titles(plotEasing({ first: 'linear', ease: wave }))).toEqual(['first', 'ease']);
  });

  test('draws the curve from one corner of its box to the other', () => {
    const [, x, y, width, height, path] = /<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)".*? d="M(.*?)"/.exec(
      plotEasing('inQuad'),
    );
    const points = path.split('L').map((point) => point.split(' ').map(Number));
    for (const [i, [across, down]] of points.entries()) {
      const t = i / (points.length - 1);
      expect(Math.hypot(across - x - t * width, down - y - (1 - t * t) * height)).toBeLessThan(0.2);
    }
  });

  test('keeps a label as text', () => {
    const svg = plotEasing([{ label: '</text><script>"&\0\ud800', ease: 'linear' }]);
    expect(titles(svg)).toEqual(['&lt;/text&gt;&lt;script&gt;&quot;&amp;\ufffd\ufffd']);
    expect(svg).not.toContain('<script');
  });

  test('leaves a gap where a function gives no number, and fits a huge one', () => {
    expect(
      plotEasing([(t) => (t > 0.4 && t < 0.6 ? NaN : t), (t) => (t - 0.5) * 2 * Number.MAX_VALUE, () => '"><x']),
    ).not.toMatch(/NaN|Infinity|<x/);
  });

  test('refuses bad input', () => {
    expect(() => plotEasing([])).toThrow(/number of curves/);
    expect(() => plotEasing(['linear', 'lnear'])).toThrow(/plotEasing: curves\[1\]: unknown easing/);
    expect(() => plotEasing('linear', { columns: 0 })).toThrow(/plotEasing: columns/);
  });
});
