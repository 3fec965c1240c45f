import { easing } from 'bitween/easing';
import { expect, test } from 'vitest';
import reference from '../reference/easing.json';

const specOf = ({ t, y, exact, quirk, cubic, tcb, ...spec }) => (tcb ? { ...spec, keys: tcb } : spec);
const cases = reference.cases.map((sample, i) => [`${i} ${sample.type}`, sample]);

test.each(cases.filter(([, sample]) => !sample.quirk))('case %s matches Qt', (_name, sample) => {
  const curve = easing(specOf(sample));
  const expected = sample.exact ?? sample.y;
  for (const [i, t] of sample.t.entries()) expect(Math.abs(curve(t) - expected[i]), `at ${t}`).toBeLessThan(1e-7);
});

test.each(cases.filter(([, sample]) => sample.quirk))(
  'case %s, which Qt quietly replaces, is refused',
  (_name, sample) => {
    expect(() => easing(specOf(sample))).toThrow(RangeError);
  },
);
