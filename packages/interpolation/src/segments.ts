/** The way from one sample of an entity to the next. It is kept in lanes: for each column its start and its end. */

import { scatter } from '../../ecs/src/bind/targets/access.js';
import type { ErrorSink } from '../../ecs/src/support/errors.js';
import { findSlerpShares } from '../../math/src/quat/blend.js';
import { trig } from '../../math/src/trig.js';
import type { KeyedColumn } from './columns.js';
import type { Settings } from './options.js';
import type { Roster } from './roster.js';

/** The lane of how much of the way is left, from 1 to 0. Two more lanes are the caller's. */
export const LEFT = 0;
export const startLane = (column: number): number => 3 + 2 * column;
export const endLane = (column: number): number => 4 + 2 * column;

/** For slots with new samples: takes angles the short way, and starts a jump at its end. Returns whether there was one. */
export function shorten({ lanes }: Roster, { snap, kinds }: Settings, first: number, end: number): boolean {
  for (let column = 0; column < kinds.length; column++) {
    const turn = kinds[column] === 'angle' ? 2 * Math.PI : kinds[column] === 'degrees' ? 360 : 0;
    for (let slot = first; turn > 0 && slot < end; slot++) {
      const starts = lanes[startLane(column)];
      starts[slot] += turn * Math.round((lanes[endLane(column)][slot] - starts[slot]) / turn);
    }
  }
  if (snap === Infinity) return false;
  const squares = lanes[LEFT].fill(0, first, end);
  for (let column = 0; column < kinds.length; column++) {
    if (kinds[column] !== 'number') continue;
    const starts = lanes[startLane(column)];
    const ends = lanes[endLane(column)];
    for (let slot = first; slot < end; slot++)
      squares[slot] += (ends[slot] - starts[slot]) * (ends[slot] - starts[slot]);
  }
  let hasJump = false;
  for (let slot = first; slot < end; slot++) {
    if (squares[slot] <= snap * snap) continue;
    hasJump = true;
    for (let column = 0; column < kinds.length; column++) lanes[startLane(column)][slot] = lanes[endLane(column)][slot];
  }
  return hasJump;
}

/** By slot from the first that is being shown: a column's values, and the shares of a rotation's two ends. */
let values = /* @__PURE__ */ new Float64Array(0);
let shares = /* @__PURE__ */ new Float64Array(0);

/** There is no step here that should be finished first. */
const THROW_AT_ONCE: ErrorSink = {
  fail(error) {
    throw error;
  },
};

/** Writes some slots to the columns, each by what it has `LEFT`. */
export function show(
  roster: Roster,
  { kinds }: Settings,
  columns: readonly KeyedColumn[],
  first: number,
  end: number,
): void {
  const { lanes } = roster;
  const left = lanes[LEFT];
  const count = end - first;
  if (values.length < count) values = new Float64Array(2 * count);
  for (let column = 0, rotationEnd = 0; column < columns.length; column++) {
    if (kinds[column] === 'quat' && column >= rotationEnd) {
      findShares(lanes, column, first, count);
      rotationEnd = column + 4;
    }
    const starts = lanes[startLane(column)];
    const ends = lanes[endLane(column)];
    const output = columns[column].column.refreshed();
    const places = roster.placesIn(output);
    const isRotation = column < rotationEnd;
    // Floats need no rounding, and a second pass over them would double the time.
    if (!isRotation && (output.kind === 'Float32Array' || output.kind === 'Float64Array')) {
      const { array } = output;
      for (let slot = first; slot < end; slot++)
        array[places[slot]] = ends[slot] - (ends[slot] - starts[slot]) * left[slot];
      continue;
    }
    if (isRotation) mixByShares(starts, ends, first, count);
    else mixEvenly(starts, ends, first, count, left);
    scatter(output, first === 0 ? places : places.subarray(first), values, count, THROW_AT_ONCE);
  }
}

function mixEvenly(starts: Float64Array, ends: Float64Array, first: number, count: number, left: Float64Array): void {
  const out = values;
  for (let i = 0, slot = first; i < count; i++, slot++) out[i] = ends[slot] - (ends[slot] - starts[slot]) * left[slot];
}

function mixByShares(starts: Float64Array, ends: Float64Array, first: number, count: number): void {
  for (let i = 0; i < count; i++) values[i] = starts[first + i] * shares[2 * i] + ends[first + i] * shares[2 * i + 1];
}

/** For the rotation whose four columns begin with `x`. It goes back from its end, so that the end shows with its own sign. */
function findShares(lanes: readonly Float64Array[], x: number, first: number, count: number): void {
  if (shares.length < 2 * count) shares = new Float64Array(4 * count);
  for (let i = 0, slot = first; i < count; i++, slot++) {
    let dot = 0;
    for (let column = x; column < x + 4; column++) dot += lanes[startLane(column)][slot] * lanes[endLane(column)][slot];
    trig[0] = dot;
    trig[1] = lanes[LEFT][slot];
    findSlerpShares();
    shares[2 * i] = trig[1];
    shares[2 * i + 1] = trig[0];
  }
}
