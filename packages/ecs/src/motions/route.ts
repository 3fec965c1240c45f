/** A line through points in two or three dimensions, measured so that it can be walked at a constant speed. */
import { findStretch } from '../../../easing/src/internal.js';
import { pointsToAngles, trig } from '../../../math/src/trig.js';
import { CHUNK_ROWS } from '../kernel/layout.js';

export type Point = readonly [x: number, y: number, z: number];

/** A piece is a cubic in u, from 0 to 1: four terms, lowest first, for each of three axes. */
const PIECE = 12;
/** A curved piece is measured in this many stretches. */
const CURVED_STRETCHES = 16;
/** Three-point Gauss–Legendre quadrature on 0..1. */
const NODES = [0.1127016653792583, 0.5, 0.8872983346207417];
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** Within a curved stretch, u is a quintic in the share of its length: five terms, after the u at which it starts. */
const FIT = 5;
/** A fit that misses u by more than this, as it can near a sharp turn, is not used. */
const WORST_FIT = 1e-9;
const TRIALS = [0.35, 0.65];

/** For each row of a span: where its piece's terms start, and its u there. */
const pieces = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const us = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const tangent = /* @__PURE__ */ new Float64Array(3);
const slopes = /* @__PURE__ */ new Float64Array(2);
const bends = /* @__PURE__ */ new Float64Array(2);

function distance(a: Point, b: Point): number {
  const [x, y, z] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  return Math.sqrt(x * x + y * y + z * z);
}

export class Route {
  readonly length: number;
  private readonly terms: Float64Array;
  /** The distance at which each stretch starts, and then the whole length. */
  private readonly starts: Float64Array;
  private readonly stretches: number;
  /** Each curved stretch's fit, or NaN. */
  private readonly fits: Float64Array;
  /** The length in equal parts, and for each the last stretch that starts before it. */
  private readonly index: Int32Array;
  private readonly partsPerUnit: number;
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
    const pieceCount = points.length - 1;
    this.stretches = isSmooth ? CURVED_STRETCHES : 1;
    this.terms = new Float64Array(PIECE * pieceCount);
    this.starts = new Float64Array(this.stretches * pieceCount + 1);
    this.fits = new Float64Array(isSmooth ? FIT * this.stretches * pieceCount : 0);
    for (let i = 0; i < pieceCount; i++) {
      const before = points[i - 1] ?? (isClosed ? points[pieceCount - 1] : undefined);
      const after = points[i + 2] ?? (isClosed ? points[1] : undefined);
      if (isSmooth) this.addCurve(i, before, points[i], points[i + 1], after);
      else this.addLine(i, points[i], points[i + 1]);
    }
    const count = this.stretches * pieceCount;
    this.length = this.starts[count];
    this.partsPerUnit = count / this.length;
    this.index = new Int32Array(count + 1);
    for (let part = 1, stretch = 0; part <= count; part++) {
      while (stretch + 1 < count && this.starts[stretch + 1] * this.partsPerUnit < part) stretch++;
      this.index[part] = stretch;
    }
  }

  /**
   * For each `i` from `first` up to `end`, sets the lanes to the place that lies `shares[i]` of the way along. Beyond an
   * end it carries straight on, or round again if it is closed. The length must not be 0.
   */
  place(shares: Float64Array, first: number, end: number, lanes: readonly Float64Array[], axes: number): void {
    this.locate(shares, first, end);
    const { terms } = this;
    for (let axis = 0; axis < axes; axis++) {
      const out = lanes[axis];
      for (let i = first; i < end; i++) {
        const at = pieces[i] + 4 * axis;
        const u = us[i];
        out[i] = terms[at] + u * (terms[at + 1] + u * (terms[at + 2] + u * terms[at + 3]));
      }
    }
    for (let i = first; !this.isClosed && i < end; i++)
      if (shares[i] < 0 || shares[i] > 1) this.overshoot(shares, i, lanes, axes);
  }

  /** After `place`: sets `out[i]` to the heading there, or to NaN where the path has none. */
  findHeadings(first: number, end: number, out: Float64Array): void {
    for (let i = first; i < end; i++) {
      this.speedAt(pieces[i], us[i]);
      trig[0] = tangent[1];
      trig[1] = tangent[0];
      pointsToAngles(1);
      out[i] = tangent[0] !== 0 || tangent[1] !== 0 ? trig[0] : NaN;
    }
  }

  /** Fills `pieces` and `us`. */
  private locate(shares: Float64Array, first: number, end: number): void {
    const { starts, fits, index, length, partsPerUnit, isClosed } = this;
    const last = starts.length - 2;
    for (let i = first; i < end; i++) {
      let share = shares[i];
      if (!(share >= 0 && share <= 1)) share = isClosed ? share - Math.floor(share) || 0 : +(share > 1);
      const gone = share * length;
      let stretch = index[(gone * partsPerUnit) | 0];
      // Without a branch, which would be mispredicted. Only very uneven points need the search.
      stretch += +(starts[stretch + 1] <= gone) & +(stretch < last);
      if (starts[stretch + 1] <= gone) stretch = findStretch(starts, 1, last + 1, gone);
      const t = (gone - starts[stretch]) / (starts[stretch + 1] - starts[stretch]) || 0;
      if (fits.length === 0) {
        pieces[i] = PIECE * stretch;
        us[i] = t;
        continue;
      }
      const at = FIT * stretch;
      const gain = t * (fits[at] + t * (fits[at + 1] + t * (fits[at + 2] + t * (fits[at + 3] + t * fits[at + 4]))));
      pieces[i] = PIECE * ((stretch / CURVED_STRETCHES) | 0);
      us[i] = (stretch % CURVED_STRETCHES) / CURVED_STRETCHES + gain;
      if (!Number.isNaN(gain)) continue;
      this.rest = gone - starts[stretch];
      this.solve(stretch);
      us[i] = this.u;
    }
  }

  private overshoot(shares: Float64Array, i: number, lanes: readonly Float64Array[], axes: number): void {
    const beyond = (shares[i] * this.length - +(shares[i] > 1) * this.length) / this.speedAt(pieces[i], us[i]) || 0;
    for (let axis = 0; axis < axes; axis++) lanes[axis][i] += beyond * tangent[axis];
  }

  /** The quintic that has the right slope and bend at both ends of the stretch that was last measured. */
  private fit(piece: number, stretch: number): void {
    const { fits, terms, low, high, measured: length } = this;
    for (let side = 0; side < 2; side++) {
      const u = side === 0 ? low : high;
      const speed = this.speedAt(piece, u);
      let pull = 0;
      for (let axis = 0, at = piece; axis < 3; axis++, at += 4)
        pull += tangent[axis] * (2 * terms[at + 2] + 6 * u * terms[at + 3]);
      slopes[side] = length / speed;
      bends[side] = (-slopes[side] * slopes[side] * pull) / (speed * speed);
    }
    const at = FIT * stretch;
    const width = high - low;
    fits[at] = slopes[0];
    fits[at + 1] = bends[0] / 2;
    fits[at + 2] = 10 * width - 6 * slopes[0] - 4 * slopes[1] - 1.5 * bends[0] + 0.5 * bends[1];
    fits[at + 3] = -15 * width + 8 * slopes[0] + 7 * slopes[1] + 1.5 * bends[0] - bends[1];
    fits[at + 4] = 6 * width - 3 * slopes[0] - 3 * slopes[1] - 0.5 * bends[0] + 0.5 * bends[1];
    for (const t of TRIALS) {
      let gain = 0;
      for (let term = FIT - 1; term >= 0; term--) gain = t * (fits[at + term] + gain);
      this.high = low + gain;
      this.measure(piece);
      if (!(Math.abs(this.measured / length - t) * width < WORST_FIT)) fits[at] = NaN;
    }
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
      this.fit(PIECE * i, at);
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
    const { terms } = this;
    let square = 0;
    for (let axis = 0, at = piece; axis < 3; axis++, at += 4) {
      tangent[axis] = terms[at + 1] + u * (2 * terms[at + 2] + 3 * u * terms[at + 3]);
      square += tangent[axis] * tangent[axis];
    }
    return Math.sqrt(square);
  }
}
