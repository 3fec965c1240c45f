import { easing } from 'bitween/easing';
import { gsap } from 'gsap';
import { expect, test } from 'vitest';

const ARGUMENTS = { back: ['0', '1.7', ' 4 '], elastic: ['1, 0.4', '0.5,0.3', '2.5, .75', '1.2'] };
const texts = Object.entries(ARGUMENTS).flatMap(([family, lists]) =>
  ['', '.in', '.out', '.inOut'].flatMap((way) => lists.map((list) => `${family}${way}(${list})`)),
);

test.each(texts)("%s is GSAP's curve, also after its spec has been stored", (text) => {
  const stored = JSON.parse(JSON.stringify(easing(text).spec));
  for (let i = 0; i <= 97; i++) {
    expect(easing(text)(i / 97)).toBeCloseTo(gsap.parseEase(text)(i / 97), 9);
    expect(easing(stored)(i / 97)).toBe(easing(text)(i / 97));
  }
});

test.each([
  ['back.out(x)', /overshoot of outBack .* NaN/],
  ['back.out(1, 2)', /cannot read the easing/],
  ['back.out(1.7', /closing bracket/],
  ['elastic.out(1, -1)', /period of outElastic/],
  ['elastic.out(0)', /period of outElastic/],
  ['power2.out(1)', /cannot read the easing/],
  ['banana', /unknown easing 'banana'\. Give a direction/],
])('%s is refused', (text, message) => {
  expect(() => easing(text)).toThrow(message);
});
