/** The pieces of a path. Each is a cubic in u, from 0 to 1, and is known by where its terms start in an array of them. */

export type Point = readonly [x: number, y: number, z: number];

/** Three-point Gauss–Legendre quadrature on 0..1. */
const NODES = [0.1127016653792583, 0.5, 0.8872983346207417];
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

export const tangent: Float64Array = /* @__PURE__ */ new Float64Array(3);

export function distance(a: Point, b: Point): number {
  const [x, y, z] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  return Math.sqrt(x * x + y * y + z * z);
}

export function addLine(terms: Float64Array, piece: number, from: Point, to: Point): void {
  for (let axis = 0; axis < 3; axis++) terms.set([from[axis], to[axis] - from[axis]], piece + 4 * axis);
}

/**
 * Centripetal Catmull-Rom, which neither loops nor cusps however uneven the
 * points are. An open end aims at its neighbour.
 */
export function addCurve(
  terms: Float64Array,
  piece: number,
  before: Point | undefined,
  from: Point,
  to: Point,
  after: Point | undefined,
): void {
  const span = Math.sqrt(distance(from, to));
  const spanBefore = before ? Math.sqrt(distance(before, from)) : span;
  const spanAfter = after ? Math.sqrt(distance(to, after)) : span;
  for (let axis = 0; axis < 3; axis++) {
    const change = to[axis] - from[axis];
    const slope = (other: number, otherSpan: number): number =>
      (change * otherSpan + (other * span * span) / otherSpan) / (span + otherSpan);
    const leaving = before ? slope(from[axis] - before[axis], spanBefore) : change;
    const arriving = after ? slope(after[axis] - to[axis], spanAfter) : change;
    terms.set(
      [from[axis], leaving, 3 * change - 2 * leaving - arriving, leaving + arriving - 2 * change],
      piece + 4 * axis,
    );
  }
}

/** The length of the piece's tangent at `u`. The tangent itself is left in `tangent`. */
export function speedAt(terms: Float64Array, piece: number, u: number): number {
  let square = 0;
  for (let axis = 0, at = piece; axis < 3; axis++, at += 4) {
    tangent[axis] = terms[at + 1] + u * (2 * terms[at + 2] + 3 * u * terms[at + 3]);
    square += tangent[axis] * tangent[axis];
  }
  return Math.sqrt(square);
}

/** The length of the piece from u = `low` to `high`, which must be near each other. */
export function lengthOf(terms: Float64Array, piece: number, low: number, high: number): number {
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    const u = low + NODES[i] * (high - low);
    const x = terms[piece + 1] + u * (2 * terms[piece + 2] + 3 * u * terms[piece + 3]);
    const y = terms[piece + 5] + u * (2 * terms[piece + 6] + 3 * u * terms[piece + 7]);
    const z = terms[piece + 9] + u * (2 * terms[piece + 10] + 3 * u * terms[piece + 11]);
    sum += WEIGHTS[i] * Math.sqrt(x * x + y * y + z * z);
  }
  return sum * (high - low);
}
