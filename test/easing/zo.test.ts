import { easing } from 'bitween/easing';
import { expect, test } from 'vitest';
import reference from '../reference/zo.json';

const FAMILIES = {
  square: 'Quad',
  root: 'Root',
  exp: 'SoftExpo',
  sin: 'Sine',
  circular: 'Circ',
  elastic: 'Wobble',
  back: 'WindUp',
  power: 'Power',
  bounce: 'Rebound',
};

function specOf({ name, args = [] }) {
  if (name === 'linear' || name.startsWith('ease')) return name.replaceAll('_', '-');
  if (name === 'jump') return { type: name, steps: args[0] };
  if (name === 'cubic_bezier') return { type: 'cubicBezier', points: args.slice(0, 4) };
  const [family, ...direction] = name.split('_');
  return {
    type: direction.join('') + FAMILIES[family],
    ...(args.length > 0 && { [family === 'power' ? 'power' : 'bounces']: args[0] }),
  };
}

const cases = reference.cases.map((sample, i) => [i, sample.name, sample]);

test.each(cases.filter(([, , { invalid, quirk, intended }]) => !invalid && (!quirk || intended)))(
  'case %i, %s, matches ZOCallable',
  (_i, _name, sample) => {
    const curve = easing(specOf(sample));
    const expected = sample.exact ?? sample.intended ?? sample.y;
    for (const [i, t] of sample.t.entries()) expect(Math.abs(curve(t) - expected[i]), `at ${t}`).toBeLessThan(1e-7);
  },
);

test.each(cases.filter(([, , { invalid }]) => invalid))('case %i, %s, is refused', (_i, _name, sample) => {
  expect(() => easing(specOf(sample))).toThrow(RangeError);
});

test('jump takes a tie upward, where ZOCallable takes the even step', () => {
  expect([0.125, 0.375, 0.625].map(easing({ type: 'jump', steps: 4 }))).toEqual([0.25, 0.5, 0.75]);
});
