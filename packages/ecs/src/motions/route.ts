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

/** Within a curved stretch, u is a polynomial in the distance, fitted at these shares of it: Chebyshev's eight extremes. */
const FIT_AT = [
  0, 0.04951556604879043, 0.18825509907063323, 0.3887395330218428, 0.6112604669781572, 0.8117449009293667,
  0.9504844339512095, 1,
];
const FIT_TERMS = 8;
/** A fit that misses u by more than this, as it can near a sharp turn, is not used. */
const WORST_FIT = 1e-9;

// What is known of a stretch's fit.
const UNTRIED = 0;
const FITTED = 1;
const UNFIT = 2;

function distance(a: Point, b: Point): number {
  const [x, y, z] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  return Math.sqrt(x * x + y * y + z * z);
}

export class Route {
  readonly length: number;
  /** The direction at the place that was last found, if that was asked for. */
  readonly tangent: Float64Array = new Float64Array(3);

  private readonly terms: Float64Array;
  /** The distance at which each stretch starts, and then the whole length. */
  private readonly starts: Float64Array;
  private readonly stretches: number;
  /** Each stretch's polynomial, in Newton's form. It is worked out when the stretch is first walked. */
  private readonly fits: Float64Array;
  private readonly fitStates: Uint8Array;
  /** What `solve` and `measure` work on, and what they give. Numbers pass in here, so that none is boxed. */
  private rest = NaN;
  private u = NaN;
  private low = NaN;
  private high = NaN;
  private measured = NaN;

  constructor(
    given: readonly Point[],
    isSmooth: boolean,
    private readonly isClosed: boolean,
  ) {
    // A repeated point has no direction.
    const points = [given[0]];
    for (const point of isClosed ? [...given, given[0]] : given)
      if (distance(points[points.length - 1], point) > 0) points.push(point);
    const pieces = points.length - 1;
    this.stretches = isSmooth ? CURVED_STRETCHES : 1;
    this.terms = new Float64Array(PIECE * pieces);
    this.starts = new Float64Array(this.stretches * pieces + 1);
    this.fitStates = new Uint8Array(isSmooth ? this.stretches * pieces : 0);
    this.fits = new Float64Array(FIT_TERMS * this.fitStates.length);
    for (let i = 0; i < pieces; i++) {
      const before = points[i - 1] ?? (isClosed ? points[pieces - 1] : undefined);
      const after = points[i + 2] ?? (isClosed ? points[1] : undefined);
      if (isSmooth) this.addCurve(i, before, points[i], points[i + 1], after);
      else this.addLine(i, points[i], points[i + 1]);
    }
    this.length = this.starts[this.starts.length - 1];
  }

  /**
   * Sets `lanes[axis][i]` to the place that lies `shares[i]` of the way along. Beyond an end it carries straight on, or
   * round again if it is closed. Returns the stretch there, to give as the next `guess`. The length must not be 0.
   */
  find(
    shares: Float64Array,
    i: number,
    guess: number,
    lanes: readonly Float64Array[],
    axes: number,
    needsTangent: boolean,
  ): number {
    const { starts, terms, length } = this;
    const share = shares[i];
    const wanted = (this.isClosed && (share < 0 || share > 1) ? share - Math.floor(share) : share) * length;
    const within = wanted > 0 ? (wanted < length ? wanted : length) : 0;
    const isGood = within >= starts[guess] && within < starts[guess + 1];
    const stretch = isGood ? guess : findStretch(starts, 1, starts.length - 1, within);
    const part = (within - starts[stretch]) / (starts[stretch + 1] - starts[stretch]) || 0;
    let piece = PIECE * stretch;
    let u = part;
    if (this.stretches > 1) {
      piece = PIECE * ((stretch / CURVED_STRETCHES) | 0);
      if (this.fitStates[stretch] === UNTRIED) this.fit(stretch);
      if (this.fitStates[stretch] === FITTED) u = this.fitted(stretch, part);
      else {
        this.rest = within - starts[stretch];
        this.solve(stretch);
        u = this.u;
      }
    }

    const beyond = needsTangent || wanted !== within ? (wanted - within) / this.speedAt(piece, u) || 0 : 0;
    for (let axis = 0, at = piece; axis < axes; axis++, at += 4) {
      const position = terms[at] + u * (terms[at + 1] + u * (terms[at + 2] + u * terms[at + 3]));
      lanes[axis][i] = beyond === 0 ? position : position + beyond * this.tangent[axis];
    }
    return stretch;
  }

  private fitted(stretch: number, part: number): number {
    const { fits } = this;
    const first = FIT_TERMS * stretch;
    let u = fits[first + FIT_TERMS - 1];
    for (let term = FIT_TERMS - 2; term >= 0; term--) u = fits[first + term] + (part - FIT_AT[term]) * u;
    return u;
  }

  private fit(stretch: number): void {
    const { fits, starts } = this;
    const first = FIT_TERMS * stretch;
    const solvedAt = (part: number): number => {
      this.rest = part * (starts[stretch + 1] - starts[stretch]);
      this.solve(stretch);
      return this.u;
    };
    fits.set(FIT_AT.map(solvedAt), first);
    for (let order = 1; order < FIT_TERMS; order++) {
      for (let term = FIT_TERMS - 1; term >= order; term--)
        fits[first + term] = (fits[first + term] - fits[first + term - 1]) / (FIT_AT[term] - FIT_AT[term - order]);
    }
    const isClose = [0.11, 0.5, 0.89].every(
      (part) => Math.abs(this.fitted(stretch, part) - solvedAt(part)) < WORST_FIT,
    );
    this.fitStates[stretch] = isClose ? FITTED : UNFIT;
  }

  /** Sets `u` for the place that lies `rest` into a curved stretch. */
  private solve(stretch: number): void {
    const { starts, rest } = this;
    const piece = PIECE * Math.floor(stretch / CURVED_STRETCHES);
    this.low = (stretch % CURVED_STRETCHES) / CURVED_STRETCHES;
    this.u = this.low + (rest / (starts[stretch + 1] - starts[stretch]) || 0) / CURVED_STRETCHES;
    // Within a stretch the speed hardly changes, so two steps of Newton's method are plenty.
    for (let step = 0; step < 2; step++) {
      this.high = this.u;
      this.measure(piece);
      const better = this.u - (this.measured - rest) / this.speedAt(piece, this.u);
      if (better >= this.low && better <= this.low + 1 / CURVED_STRETCHES) this.u = better;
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
