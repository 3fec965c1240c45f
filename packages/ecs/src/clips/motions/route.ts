/** Measures a line through points in two or three dimensions, so that it can be walked at a constant speed. */
import {
  FIT,
  HEADER,
  ID,
  INDEX,
  IS_CLOSED,
  LENGTH,
  PARTS_PER_UNIT,
  PER_UNIT,
  PIECE,
  START,
  STRETCH,
  STRETCHES,
  TERMS,
} from '../../kernel/route-layout.js';
import { grown } from '../../support/int-list.js';
import { addCurve, addLine, distance, lengthOf, type Point, speedAt, tangent } from './cubics.js';

/** Laid out as `kernel/route-layout.ts` says. */
export type Route = Float64Array;

/** A curved piece starts as this many stretches. One whose fit misses u by more than `WORST_FIT` is halved. */
const CURVED_STRETCHES = 16;
const WORST_FIT = 1e-8;
const NARROWEST = 1 / 4096;
const TRIALS = [0.35, 0.65];
const PARTS_FOR_A_STRETCH = 2;

let routeCount = 0;

export function measureRoute(given: readonly Point[], isSmooth: boolean, isClosed: boolean): Route {
  // A repeated point has no direction.
  const points = [given[0]];
  for (const point of isClosed ? [...given, given[0]] : given)
    if (distance(points[points.length - 1], point) > 0) points.push(point);
  const pieceCount = points.length - 1;
  const builder = new RouteBuilder(pieceCount, isSmooth ? CURVED_STRETCHES * pieceCount : pieceCount);
  let length = 0;
  for (let i = 0, piece = HEADER; i < pieceCount; i++, piece += PIECE) {
    const before = points[i - 1] ?? (isClosed ? points[pieceCount - 1] : undefined);
    const after = points[i + 2] ?? (isClosed ? points[1] : undefined);
    if (isSmooth) addCurve(builder.terms, piece, before, points[i], points[i + 1], after);
    else addLine(builder.terms, piece, points[i], points[i + 1]);
    length = isSmooth
      ? builder.cutUp(piece, length)
      : builder.add(piece, length, distance(points[i], points[i + 1]), [0, 1]);
  }
  return builder.finish(length, isClosed);
}

class RouteBuilder {
  /** The route so far. */
  terms: Float64Array;
  private readonly first: number;
  private end: number;

  constructor(pieceCount: number, fewestStretches: number) {
    this.first = this.end = HEADER + PIECE * pieceCount;
    this.terms = new Float64Array(this.first + (STRETCH + PARTS_FOR_A_STRETCH) * fewestStretches + 2);
  }

  finish(length: number, isClosed: boolean): Route {
    const { first, end } = this;
    const parts = (PARTS_FOR_A_STRETCH * (end - first)) / STRETCH;
    const size = end + parts + 2;
    const route =
      size > this.terms.length
        ? grown(this.terms, size)
        : size < this.terms.length
          ? this.terms.slice(0, size)
          : this.terms;
    route[ID] = ++routeCount;
    route[LENGTH] = length;
    route[IS_CLOSED] = +isClosed;
    route[INDEX] = end + 1;
    route[PARTS_PER_UNIT] = Math.min(parts / length, Number.MAX_VALUE);
    route[STRETCHES] = first;
    route[end + START] = Infinity;
    for (let part = 0, stretch = first; part <= parts; part++) {
      while (stretch < end && route[stretch + STRETCH + START] * route[PARTS_PER_UNIT] < part) stretch += STRETCH;
      route[end + 1 + part] = stretch;
    }
    return route;
  }

  /** Each of the methods that add to the route returns the distance at which what it has added ends. */
  cutUp(piece: number, start: number): number {
    let end = start;
    for (let i = 0; i < CURVED_STRETCHES; i++) {
      const low = i / CURVED_STRETCHES;
      const high = (i + 1) / CURVED_STRETCHES;
      const own = lengthOf(this.terms, piece, low, high);
      end = this.fit(piece, low, high, end, own, own);
    }
    return end;
  }

  /**
   * Adds the part of a piece from u = `low` to `high`, by the quintic that has the right slope and bend at both ends.
   * `own` is its length as measured, and `length` its share of the stretch that it was cut from.
   */
  private fit(piece: number, low: number, high: number, start: number, own: number, length: number): number {
    const { terms } = this;
    const width = high - low;
    const slope = own / speedAt(terms, piece, low);
    const bend = -slope * slope * this.pullAt(piece, low);
    const endSlope = own / speedAt(terms, piece, high);
    const endBend = -endSlope * endSlope * this.pullAt(piece, high);
    const third = 10 * width - 6 * slope - 4 * endSlope - 1.5 * bend + 0.5 * endBend;
    const fourth = -15 * width + 8 * slope + 7 * endSlope + 1.5 * bend - endBend;
    const fifth = 6 * width - 3 * slope - 3 * endSlope - 0.5 * bend + 0.5 * endBend;
    let isClose = true;
    for (let i = 0; isClose && i < TRIALS.length; i++) {
      const t = TRIALS[i];
      const u = low + t * (slope + t * (bend / 2 + t * (third + t * (fourth + t * fifth))));
      isClose = u > low && u < high && Math.abs(lengthOf(terms, piece, low, u) / own - t) * width < WORST_FIT;
    }
    if (isClose) return this.add(piece, start, length, [low, slope, bend / 2, third, fourth, fifth]);
    // Where a path doubles back, its speed in u is 0 and no polynomial fits.
    if (width <= NARROWEST || !(own > 0 && own < Infinity)) return this.add(piece, start, length, [low, width]);
    const middle = low + width / 2;
    const former = lengthOf(terms, piece, low, middle);
    const latter = lengthOf(terms, piece, middle, high);
    const part = length * (former / (former + latter) || 0);
    this.fit(piece, middle, high, this.fit(piece, low, middle, start, former, part), latter, length - part);
    return start + length;
  }

  add(piece: number, start: number, length: number, fit: readonly number[]): number {
    const at = this.end;
    this.end += STRETCH;
    if (this.end > this.terms.length) this.terms = grown(this.terms, 2 * this.end);
    this.terms[at + START] = start;
    this.terms[at + PER_UNIT] = Math.min(1 / length, Number.MAX_VALUE);
    this.terms[at + TERMS] = piece;
    for (let term = 0; term < fit.length; term++) this.terms[at + FIT + term] = fit[term];
    return start + length;
  }

  /** How fast the speed grows, as a share of itself. Call it just after `speedAt` for the same place. */
  private pullAt(piece: number, u: number): number {
    let pull = 0;
    let square = 0;
    for (let axis = 0, at = piece; axis < 3; axis++, at += 4) {
      pull += tangent[axis] * (2 * this.terms[at + 2] + 6 * u * this.terms[at + 3]);
      square += tangent[axis] * tangent[axis];
    }
    return pull / square;
  }
}
