import { easing } from 'bitween/easing';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import reference from '../reference/css-easing.json';

const cases = reference.cases.map((sample) => [sample.easing, sample]);

test.each(cases.filter(([, { invalid, quirk }]) => !invalid && !quirk))('%j matches Chromium', (text, { t, y }) => {
  const curve = easing(text);
  for (const [i, at] of t.entries()) expect(Math.abs(curve(at) - y[i]), `at ${at}`).toBeLessThan(1e-4);
});

// 'none' and 'bounce' are names of GSAP's.
test.each(cases.filter(([text, { invalid, quirk }]) => (invalid || quirk) && !['none', 'bounce'].includes(text)))(
  '%j is refused',
  (text) => {
    expect(() => easing(text)).toThrow(/^easing: /);
  },
);

function expectFiniteOrRefused(text) {
  let curve;
  try {
    curve = easing(text);
  } catch (error) {
    expect(error.message).toMatch(/^easing: /);
    expect(error.message.length).toBeLessThan(400);
    return false;
  }
  for (const t of [0, 1e-300, 0.01, 0.25, 0.5, 0.99, 1]) expect(Number.isFinite(curve(t)), `at ${t}`).toBe(true);
  return true;
}

test('any text gives a finite curve or our own error', async () => {
  const number = fc.constantFrom('0', '1', '.5', '-2', '3', '1e9', '1e999', '-1e-320', '1e-190', '1.', 'NaN', '');
  const word = fc.oneof(
    { weight: 6, arbitrary: number },
    number.map((n) => `${n}%`),
    fc.constantFrom('jump-none', 'start', '(', ')'),
  );
  const arg = fc.oneof(
    number,
    fc.array(word, { maxLength: 3 }).map((words) => words.join(' ')),
  );
  const call = fc
    .tuple(fc.constantFrom('linear', 'steps', 'cubic-bezier'), fc.array(arg, { maxLength: 5 }))
    .map(([name, args]) => `${name}(${args})`);
  const texts = await fc.sample(fc.oneof({ weight: 4, arbitrary: call }, fc.string({ unit: 'binary' })), {
    seed: 6,
    numRuns: 10_000,
  });
  expect(texts.filter(expectFiniteOrRefused).length).toBeGreaterThan(100);
});

// The benchmark's "css length" scenario shows the cost per character. Here they only have to come back.
test.each(['1', ' ', ',', '(', '1%', '0,', '1e', '.1', '0 1%,'])('the longest text of %j is answered', (piece) => {
  for (const name of ['linear(', 'steps(', 'cubic-bezier(', '']) {
    for (const tail of ['1)', 'x)', '']) expectFiniteOrRefused(name + piece.repeat(65_500 / piece.length) + tail);
  }
});
