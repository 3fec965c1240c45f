import * as math from 'bitween/math';
import { describe, expect, test } from 'vitest';
import reference from '../reference/math.json';
import calls from '../reference/math-calls.json';

const SIGN_IS_FREE = /^quat\.(fromAxes|fromRotationMatrix|rotationTo|fromDirection|slerp|nlerp)$/;
const flat = (value) => (typeof value === 'object' ? [...value].flatMap(flat) : [Number(value)]);

describe.each([Array, Float32Array, Float64Array])('on %o', (Type) => {
  const cases = reference.cases.map((sample, i) => [i, sample.op, sample]).filter(([, , { quirk }]) => !quirk);

  test.each(cases)('case %i, %s, matches Qt', (_i, op, { args, out, edge }) => {
    const scope = { ...math };
    for (const name of ['out', 'tmp']) scope[name] = new Type(16).fill(NaN);
    for (const name of ['x', 'y', 'z']) scope[name] = new Type(3).fill(NaN);
    for (const [i, arg] of args.entries()) scope['abcdefg'[i]] = Array.isArray(arg) ? Type.from(arg) : arg;

    const expected = flat(out);
    let actual = flat(new Function(...Object.keys(scope), `return ${calls[op]}`)(...Object.values(scope))).slice(
      0,
      expected.length,
    );
    if (SIGN_IS_FREE.test(op) && math.vec4.dot(actual, expected) < 0) actual = actual.map((value) => -value);
    const tolerance = (/gimbal/.test(edge) ? 1e-3 : 1e-4) * Math.max(1, ...expected.map(Math.abs));
    expect(actual.map((value, i) => (Math.abs(value - expected[i]) <= tolerance ? expected[i] : value))).toEqual(
      expected,
    );
  });
});

test('where Qt has an accident, the answer is the sensible one', () => {
  const { vec3, quat, mat4 } = math;
  expect(vec3.normalize([], [0, 3e-20, 0])).toEqual([0, 1, 0]);
  expect(vec3.equals([1, 0, 0], [1, 1e-9, 0])).toBe(true);
  expect(vec3.equals([1, 0, 0], [Infinity, 0, 0])).toBe(false);
  expect(vec3.distanceToLine([0, 2, 0], [1, 0, 0], [5, 0, 0])).toBe(2);
  expect(vec3.distanceToPlane([0, -2, 0], [1, 0, 0], [0, 5, 0])).toBe(-2);
  expect(quat.setAxisAngle([], [0, 0, 0], Math.PI)).toEqual([0, 0, 0, 1]);
  expect(quat.getAxisAngle([], [0, 0, 3, 3])).toBeCloseTo(Math.PI / 2, 12);
  expect(mat4.isIdentity(mat4.rotate([], mat4.create(), 1, [0, 0, 0]))).toBe(true);
  expect(mat4.determinant(mat4.lookAt([], [0, 5, 0], [0, 0, 0], [0, 1, 0]))).toBeCloseTo(1, 12);
  expect(() => mat4.getRow([], mat4.create(), 4)).toThrow(/mat4.getRow: index must be 0, 1, 2 or 3, got 4/);
});
