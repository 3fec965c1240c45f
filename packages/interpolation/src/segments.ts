/** The way from one sample of an entity to the next. It is kept in lanes: for each column its start and its end. */

import type { Column, Numbers } from './columns.js';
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

/** Writes some slots to the columns, each by what it has `LEFT`. */
export function show(
  roster: Roster,
  { kinds }: Settings,
  columns: readonly Column[],
  first: number,
  end: number,
): void {
  const { lanes } = roster;
  const left = lanes[LEFT];
  for (let column = 0; column < columns.length; column++) {
    if (kinds[column] === 'quat') {
      showRotations(roster, columns, column, first, end);
      column += 3;
      continue;
    }
    const array = columns[column].array();
    const places = roster.placesIn(array);
    const starts = lanes[startLane(column)];
    const ends = lanes[endLane(column)];
    const rounds = holdsIntegers(array);
    for (let slot = first; slot < end; slot++) {
      const value = ends[slot] - (ends[slot] - starts[slot]) * left[slot];
      array[places[slot]] = rounds ? Math.round(value) : value;
    }
  }
}

const holdsIntegers = (array: Numbers): boolean =>
  (array as unknown as Int8Array)[Symbol.toStringTag]?.includes('nt') === true;

/** By slot, the shares of a rotation's two ends. */
let shares = /* @__PURE__ */ new Float64Array(0);

function showRotations(roster: Roster, columns: readonly Column[], x: number, first: number, end: number): void {
  const { lanes } = roster;
  if (shares.length < 2 * end) shares = new Float64Array(4 * end);
  for (let slot = first; slot < end; slot++) {
    let dot = 0;
    for (let column = x; column < x + 4; column++) dot += lanes[startLane(column)][slot] * lanes[endLane(column)][slot];
    // Each share is sin(tθ) / sin θ, as a series in cos θ − 1. The engine's way to those would not fit in this entry.
    const drop = Math.min(Math.abs(dot), 1) - 1;
    for (let side = 0; side < 2; side++) {
      const t = side ? 1 - lanes[LEFT][slot] : lanes[LEFT][slot];
      let sum = t;
      for (let i = 1, term = t; Math.abs(term) > 1e-14; i++) {
        term *= (drop * (t * t - i * i)) / (i * (2 * i + 1));
        sum += term;
      }
      shares[2 * slot + side] = dot < 0 && !side ? -sum : sum;
    }
  }
  for (let column = x; column < x + 4; column++) {
    const array = columns[column].array();
    const places = roster.placesIn(array);
    const starts = lanes[startLane(column)];
    const ends = lanes[endLane(column)];
    for (let slot = first; slot < end; slot++)
      array[places[slot]] = starts[slot] * shares[2 * slot] + ends[slot] * shares[2 * slot + 1];
  }
}
