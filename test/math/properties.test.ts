import * as ours from 'bitween/math';
import * as fc from 'fast-check';
import * as gl from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { scaled } from '../support/runs.js';

const { mat4, quat, vec3 } = ours;
const check = (...args) => fc.assert(fc.property(...args), { seed: 5, numRuns: scaled(150), unbiased: true });

// Never 0, a half or a whole number, where the two libraries are meant to differ.
const number = fc.integer({ min: -4000, max: 4000 }).map((n) => (n + 0.37) / 1000);
const list = (length) => fc.array(number, { minLength: length, maxLength: length });
const unit = (length) => list(length).map((values) => values.map((value) => value / Math.hypot(...values)));
const KINDS = {
  n: number,
  i: fc.nat(3),
  2: list(2),
  3: list(3),
  4: list(4),
  9: list(9),
  m: list(16),
  u: unit(3),
  q: unit(4),
  r: unit(4).map((q) => quat.toMat3([], q)),
  a: list(16).map((m) => m.map((value, i) => (i % 4 === 3 ? +(i === 15) : value))),
};

/** The arguments of every function, by the keys of KINDS. `o` is an out. */
const vector = (v) => ({
  create: '',
  fromValues: 'n'.repeat(v),
  set: `o${'n'.repeat(v)}`,
  'clone length squaredLength isZero': `${v}`,
  'copy negate round normalize': `o${v}`,
  'add subtract multiply divide min max': `o${v}${v}`,
  scale: `o${v}n`,
  'scaleAndAdd lerp': `o${v}${v}n`,
  'dot distance squaredDistance equals exactEquals': `${v}${v}`,
});
const SIGNATURES = {
  vec2: { ...vector(2), rotate: 'o22n', transformMat4: 'o2a' },
  vec3: {
    ...vector(3),
    'cross normal': 'o33',
    triangleNormal: 'o333',
    'distanceToLine distanceToPlane': '333',
    distanceToPlaneThrough: '3333',
    'transformMat4 transformDirection': 'o3m',
    transformQuat: 'o3q',
    'project unproject': 'o3mm4',
  },
  vec4: { ...vector(4), fromVec3: 'o3n', transformMat4: 'o4m' },
  quat: {
    create: '',
    identity: 'o',
    fromValues: 'nnnn',
    set: 'onnnn',
    'clone length squaredLength isZero isIdentity': '4',
    'copy negate normalize conjugate invert': 'o4',
    'add subtract multiply': 'o44',
    scale: 'o4n',
    'dot equals exactEquals': '44',
    'lerp slerp nlerp': 'oqqn',
    setAxisAngle: 'oun',
    'getAxisAngle getPitchYawRoll toMat3': 'oq',
    fromPitchYawRoll: 'onnn',
    fromMat3: 'or',
    getAxes: 'oooq',
    fromAxes: 'ouuu',
    'rotationTo fromDirection': 'ouu',
  },
  mat4: {
    create: '',
    identity: 'o',
    fromValues: 'n'.repeat(16),
    set: `o${'n'.repeat(16)}`,
    'clone determinant isIdentity isAffine': 'm',
    'copy transpose invert normalMatrix getTranslation': 'om',
    'add subtract multiply': 'omm',
    lerp: 'ommn',
    'multiplyScalar toTransform2d': 'omn',
    'equals exactEquals': 'mm',
    'getRow getColumn': 'omi',
    'setRow setColumn': 'omi4',
    'translate scale': 'om3',
    'rotate projectedRotate': 'omn3',
    'fromTranslation fromScaling': 'o3',
    fromRotation: 'on3',
    fromQuat: 'oq',
    fromRotationTranslationScale: 'oq33',
    decompose: 'oooa',
    'ortho frustum': 'onnnnnn',
    perspective: 'onnnn',
    lookAt: 'o333',
    'orthoRect viewport': 'o4',
    fromTransform2d: 'o9',
    mapRect: 'om4',
  },
};
const FUNCTIONS = Object.entries(SIGNATURES).flatMap(([module, signatures]) =>
  Object.entries(signatures).flatMap(([names, kinds]) => names.split(' ').map((name) => [module, name, [...kinds]])),
);
const argumentsFor = (kinds) => fc.tuple(...kinds.map((kind) => KINDS[kind] ?? fc.constant([])));

function expectNear(actual, expected, tolerance = 1e-9) {
  const scale = Math.max(1, ...Array.from(expected, Math.abs));
  expect(
    Array.from(actual, (value, i) => (Math.abs(value - expected[i]) <= tolerance * scale ? expected[i] : value)),
  ).toEqual([...expected]);
}

const expectSameTurn = (a, b, tolerance) => expectNear(quat.scale([], a, Math.sign(quat.dot(a, b))), b, tolerance);

test('the table above has every function', () => {
  const exported = Object.entries(ours).flatMap(([module, functions]) =>
    Object.keys(functions).map((name) => `${module}.${name}`),
  );
  expect([...FUNCTIONS.map(([module, name]) => `${module}.${name}`), 'mat4.fromPixi', 'mat4.toPixi'].sort()).toEqual(
    exported.sort(),
  );
});

test.each(FUNCTIONS.filter(([, , kinds]) => kinds[0] === 'o'))(
  '%s.%s leaves its inputs alone, and out may be any of them',
  async (module, name, kinds) => {
    await check(argumentsFor(kinds), (given) => {
      const apart = structuredClone(given).map((arg, i) => (kinds[i] === 'o' ? [] : Object.freeze(arg)));
      ours[module][name](...apart);
      for (const [out, outKind] of kinds.entries()) {
        for (const [input, inputKind] of kinds.entries()) {
          if (outKind !== 'o' || 'oni'.includes(inputKind)) continue;
          const shared = given.map((arg) => (Array.isArray(arg) ? [...arg] : arg));
          shared[out] = shared[input];
          ours[module][name](...shared);
          expect(shared[out].slice(0, apart[out].length)).toEqual(apart[out]);
        }
      }
    });
  },
);

// gl-matrix's decompose drops a mirror, and is compared below without one. Its quat.equals is a dot product.
const DIFFERENT = ['mat4.decompose', 'quat.equals'];

test.each(FUNCTIONS.filter(([module, name]) => name in gl[module] && !DIFFERENT.includes(`${module}.${name}`)))(
  '%s.%s agrees with gl-matrix',
  async (module, name, kinds) => {
    await check(argumentsFor(kinds), (given) => {
      const [actual, expected] = [ours, gl].map((library) => {
        const args = given.map((arg) => (Array.isArray(arg) ? [...arg] : arg));
        const result = library[module][name](...args);
        return typeof result === 'object' ? [...result] : [Number(result), ...(kinds[0] === 'o' ? args[0] : [])];
      });
      // An empty volume is the identity here, and infinite there.
      fc.pre(expected.every(Number.isFinite));
      (name === 'fromMat3' ? expectSameTurn : expectNear)(actual, expected, 1e-7);
    });
  },
);

describe('round trips', () => {
  test('a matrix times its inverse is the identity', async () => {
    await check(KINDS.m, (m) => {
      fc.pre(Math.abs(mat4.determinant(m)) > 0.01);
      expectNear(mat4.multiply([], m, mat4.invert([], m)), mat4.create());
    });
    const out = [7];
    expect([mat4.invert(out, Array(16).fill(1)), out]).toEqual([null, [7]]);
  });

  test('decompose rebuilds the matrix, mirrored or flat', async () => {
    await check(
      KINDS.q,
      KINDS[3],
      fc.array(fc.oneof(number, fc.constant(0)), { minLength: 3, maxLength: 3 }),
      (q, move, sizes) => {
        const m = mat4.fromRotationTranslationScale([], q, move, sizes);
        const parts = [[], [], []];
        mat4.decompose(...parts, m);
        expectNear(mat4.fromRotationTranslationScale([], ...parts), m);
        expect(quat.length(parts[0])).toBeCloseTo(1, 12);
      },
    );
  });

  test('decompose agrees with gl-matrix when there is no mirror', async () => {
    await check(KINDS.q, KINDS[3], number, (q, move, size) => {
      const m = mat4.fromRotationTranslationScale([], q, move, Array(3).fill(Math.abs(size)));
      const [actual, expected] = [ours, gl].map((library) => {
        const parts = [[], [], []];
        library.mat4.decompose(...parts, m);
        return parts;
      });
      expectSameTurn(actual[0], expected[0]);
      expectNear([...actual[1], ...actual[2]], [...expected[1], ...expected[2]]);
    });
  });

  test('pitch, yaw and roll rebuild the rotation, at and near gimbal lock too', async () => {
    const nearLock = fc
      .tuple(fc.constantFrom(1, -1), fc.constantFrom(0, 1e-12, 1e-8, 1e-6, 1e-5, 1e-3))
      .map(([sign, gap]) => sign * (Math.PI / 2 - gap));
    await check(fc.oneof(number, nearLock), number, number, (pitch, yaw, roll) => {
      const q = quat.fromPitchYawRoll([], pitch, yaw, roll);
      expectSameTurn(quat.fromPitchYawRoll([], ...quat.getPitchYawRoll([], q)), q, 2e-6);
    });
  });

  test('unproject undoes project', async () => {
    await check(KINDS[3], KINDS.u, (point, from) => {
      const cameras = [
        mat4.lookAt([], vec3.scale([], from, 20), [0, 0, 0], [0, 1, 0]),
        mat4.perspective([], 1, 1.5, 0.5, 100),
        [10, 20, 640, 480],
      ];
      expectNear(vec3.unproject([], vec3.project([], point, ...cameras), ...cameras), point);
    });
  });

  test('rotationTo takes one direction to the other, nearly opposite ones too', async () => {
    await check(KINDS.u, KINDS.u, fc.constantFrom(10, 1e-3, 1e-5, 1e-7, 0), (from, other, gap) => {
      const to = vec3.normalize([], vec3.scaleAndAdd([], vec3.negate([], from), other, gap));
      expectNear(vec3.transformQuat([], from, quat.rotationTo([], from, to)), to, 2e-6);
    });
  });

  test("a matrix moves points as Pixi's does, there and back", async () => {
    const { Matrix } = await import('pixi.js');
    await check(list(6), KINDS[2], (six, [x, y]) => {
      const matrix = new Matrix(...six);
      const m = mat4.fromPixi([], matrix);
      const moved = matrix.apply({ x, y });
      expectNear(ours.vec2.transformMat4([], [x, y], m), [moved.x, moved.y]);
      expect(mat4.toPixi(new Matrix(), m).equals(matrix)).toBe(true);
    });
  });
});

test.each([[[0, 0, 0, 1]], [[0, 0, 5e-8, 1]], [[0, 0, 0, -1]]])(
  'slerp halfway to the nearly equal %j is not NaN',
  (to) => {
    expectSameTurn(quat.slerp([], [0, 0, 0, 1], to, 0.5), [0, 0, 0, 1], 1e-6);
  },
);
