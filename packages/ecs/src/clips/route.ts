/** A line through points in two or three dimensions, measured so that it can be walked at a constant speed. */
import { findStretch } from '../../../easing/src/internal.js';

export type Point = readonly [x: number, y: number, z: number];

/** A piece is a cubic in u, from 0 to 1: four terms, lowest first, for each of three axes. */
const PIECE = 12;
/** A curved piece is measured in this many stretches. */
const CURVED_STRETCHES = 16;
/** Three-point Gauss–Legendre quadrature on 0..1. */
const NODES = [0.1127016653792583, 0.5, 0.8872983346207417];
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

function distance(a: Point, b: Point): number {
  const [x, y, z] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  return Math.sqrt(x * x + y * y + z * z);
}

export class Route {
  readonly length: number;
  /** The distance that `find` is to find, and then what it has found. Numbers pass in here, so that none is boxed. */
  wanted = NaN;
  readonly position: Float64Array = new Float64Array(3);
  readonly tangent: Float64Array = new Float64Array(3);

  private readonly terms: Float64Array;
  /** The distance at which each stretch starts, and then the whole length. */
  private readonly starts: Float64Array;
  private readonly stretches: number;
  /** What `measure` works on, and what it gives. */
  private low = NaN;
  private high = NaN;
  private measured = NaN;

  constructor(given: readonly Point[], isSmooth: boolean, isClosed: boolean) {
    // A repeated point has no direction.
    const points = [given[0]];
    for (const point of isClosed ? [...given, given[0]] : given)
      if (distance(points[points.length - 1], point) > 0) points.push(point);
    const pieces = points.length - 1;
    this.stretches = isSmooth ? CURVED_STRETCHES : 1;
    this.terms = new Float64Array(PIECE * pieces);
    this.starts = new Float64Array(this.stretches * pieces + 1);
    for (let i = 0; i < pieces; i++) {
      const before = points[i - 1] ?? (isClosed ? points[pieces - 1] : undefined);
      const after = points[i + 2] ?? (isClosed ? points[1] : undefined);
      if (isSmooth) this.addCurve(i, before, points[i], points[i + 1], after);
      else this.addLine(i, points[i], points[i + 1]);
    }
    this.length = this.starts[this.starts.length - 1];
  }

  /** Sets `position` and `tangent` for the distance `wanted`. Beyond an end it carries straight on. The length must not be 0. */
  find(): void {
    const { starts, stretches, terms, position, tangent } = this;
    const within = Math.min(Math.max(this.wanted, 0), this.length);
    const stretch = findStretch(starts, 1, starts.length - 1, within);
    const piece = PIECE * Math.floor(stretch / stretches);
    const rest = within - starts[stretch];
    this.low = (stretch % stretches) / stretches;
    let u = this.low + (rest / (starts[stretch + 1] - starts[stretch]) || 0) / stretches;
    // Within a stretch the speed hardly changes, so two steps of Newton's method are plenty.
    for (let step = 0; step < 2 && stretches > 1; step++) {
      this.high = u;
      this.measure(piece);
      const better = u - (this.measured - rest) / this.speedAt(piece, u);
      if (better >= this.low && better <= this.low + 1 / stretches) u = better;
    }

    const beyond = (this.wanted - within) / this.speedAt(piece, u) || 0;
    for (let axis = 0, at = piece; axis < 3; axis++, at += 4) {
      position[axis] =
        terms[at] + u * (terms[at + 1] + u * (terms[at + 2] + u * terms[at + 3])) + beyond * tangent[axis];
    }
  }

  private addLine(i: number, from: Point, to: Point): void {
    for (let axis = 0; axis < 3; axis++) this.terms.set([from[axis], to[axis] - from[axis]], PIECE * i + 4 * axis);
    this.starts[i + 1] = this.starts[i] + distance(from, to);
  }

  /** Centripetal Catmull-Rom, which neither loops nor cusps however uneven the points are. An open end aims at its neighbour. */
  private addCurve(i: number, before: Point | undefined, from: Point, to: Point, after: Point | undefined): void {
    const span = Math.sqrt(distance(from, to));
    const spanBefore = before ? Math.sqrt(distance(before, from)) : span;
    const spanAfter = after ? Math.sqrt(distance(to, after)) : span;
    for (let axis = 0; axis < 3; axis++) {
      const change = to[axis] - from[axis];
      const slope = (other: number, otherSpan: number): number =>
        (change * otherSpan + (other * span * span) / otherSpan) / (span + otherSpan);
      const leaving = before ? slope(from[axis] - before[axis], spanBefore) : change;
      const arriving = after ? slope(after[axis] - to[axis], spanAfter) : change;
      const terms = [from[axis], leaving, 3 * change - 2 * leaving - arriving, leaving + arriving - 2 * change];
      this.terms.set(terms, PIECE * i + 4 * axis);
    }
    for (let stretch = 0, at = i * this.stretches; stretch < this.stretches; stretch++, at++) {
      this.low = stretch / this.stretches;
      this.high = (stretch + 1) / this.stretches;
      this.measure(PIECE * i);
      this.starts[at + 1] = this.starts[at] + this.measured;
    }
  }

  private measure(piece: number): void {
    const width = this.high - this.low;
    let sum = 0;
    for (let i = 0; i < NODES.length; i++) sum += WEIGHTS[i] * this.speedAt(piece, this.low + NODES[i] * width);
    this.measured = sum * width;
  }

  /** Sets `tangent` too. */
  private speedAt(piece: number, u: number): number {
    const { terms, tangent } = this;
    let square = 0;
    for (let axis = 0, at = piece; axis < 3; axis++, at += 4) {
      tangent[axis] = terms[at + 1] + u * (2 * terms[at + 2] + 3 * u * terms[at + 3]);
      square += tangent[axis] * tangent[axis];
    }
    return Math.sqrt(square);
  }
}
