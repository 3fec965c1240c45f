/** Names from other libraries, against those libraries. */
import { createRequire } from 'node:module';
import { easing } from 'bitween/easing';
import { gsap } from 'gsap';
import { expect, test } from 'vitest';

const phaser = createRequire(import.meta.url)('../../node_modules/phaser/src/math/easing/EaseMap.js');
const TIMES = [0.1, 0.3, 0.45, 0.6, 0.9];

function expectSame(name, theirs, digits) {
  for (const t of TIMES) expect(easing(name)(t)).toBeCloseTo(theirs(t), digits);
}

test.each(['back', 'elastic', 'bounce', 'sine', 'circ', 'quad', 'strong'])("GSAP's %s", (name) =>
  expectSame(name, gsap.parseEase(name), 9),
);

test.each(['Back', 'Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Circ', 'Bounce', 'Elastic', 'Power2'])(
  "Phaser's %s",
  (name) => expectSame(name, phaser[name], 9),
);

// anime.js 5 has one inward curve for each, and turns or joins that for the other directions.
const DIRECTED = {
  in: (curve) => curve,
  out: (curve) => (t) => 1 - curve(1 - t),
  inOut: (curve) => (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2),
  outIn: (curve) => (t) => (t < 0.5 ? (1 - curve(1 - 2 * t)) / 2 : (1 + curve(2 * t - 1)) / 2),
};

test.each(Object.keys(DIRECTED))("anime.js's %s(3) and the like", (way) => {
  expectSame(
    `${way}(3)`,
    DIRECTED[way]((t) => t ** 3),
    9,
  );
  expectSame(
    `${way}(1.5)`,
    DIRECTED[way]((t) => t ** 1.5),
    9,
  );
  expectSame(
    `${way}Back(2)`,
    DIRECTED[way]((t) => 3 * t ** 3 - 2 * t ** 2),
    9,
  );
});
