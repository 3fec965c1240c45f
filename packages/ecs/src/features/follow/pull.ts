/** The arithmetic of one step, on the axes of a span of followers. */

import {
  COASTING_MS,
  MOVE,
  NEW_VELOCITY,
  ROUNDING,
  STEP_MS,
  UNSEEN,
  UNSEEN_SHARE,
} from '../../kernel/follow-layout.js';
import { CHUNK_ROWS, FIELD } from '../../kernel/layout.js';
import { gains } from './law.js';
import { type Followed, type FollowedValue, LANDS, MOVES, STAYS } from './spaces.js';

const scales = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);

/** Sets a value's moves and its velocities, by the gains. */
export function pull({ cells, rows, count, gaps, travels, moves }: Followed, value: FollowedValue, at: number): void {
  const byGap = gains[MOVE];
  const byTravel = gains[MOVE + 1];
  const byVelocity = gains[MOVE + 2];
  const fromGap = gains[NEW_VELOCITY];
  const fromTravel = gains[NEW_VELOCITY + 1];
  const kept = gains[NEW_VELOCITY + 2];
  for (let axis = 0; axis < value.space.axes; axis++) {
    const gap = gaps[value.axis + axis];
    const travel = travels[value.axis + axis];
    const move = moves[value.axis + axis];
    for (let i = 0, cell = at + value.velocity + axis * FIELD; i < count; i++) {
      const velocity = cells[rows[i] + cell];
      move[i] = byGap * gap[i] + byTravel * travel[i] + byVelocity * velocity;
      cells[rows[i] + cell] = fromGap * gap[i] + fromTravel * travel[i] + kept * velocity;
    }
  }
}

/** Shortens the moves that are too long for a speed in units a second, along all the axes together. */
export function capMoves(
  span: Followed,
  values: readonly FollowedValue[],
  starts: readonly number[],
  speed: number,
): void {
  const { cells, rows, count, moves } = span;
  const last = values[values.length - 1];
  const most = (speed * gains[STEP_MS]) / 1000;
  for (let i = 0; i < count; i++) {
    let squares = 0;
    for (let axis = 0; axis < last.axis + last.space.axes; axis++) squares += moves[axis][i] * moves[axis][i];
    scales[i] = squares > most * most ? most / Math.sqrt(squares) : 1;
  }
  for (let number = 0; number < values.length; number++) {
    const { field, axis: first, velocity, space } = values[number];
    for (let axis = 0; axis < space.axes; axis++) {
      for (let i = 0, cell = starts[field] + velocity + axis * FIELD; i < count; i++) {
        moves[first + axis][i] *= scales[i];
        cells[rows[i] + cell] *= scales[i];
      }
    }
  }
}

/** Sets the fates. A value lands when its goal stands still and what is left of its gap is too small to see. */
export function decideFates(span: Followed, { axis: first, space, velocity, peak }: FollowedValue, at: number): void {
  const { cells, rows, count, gaps, travels, moves, fates } = span;
  const { axes } = space;
  for (let axis = 0; axis < axes; axis++) {
    const gap = gaps[first + axis];
    const travel = travels[first + axis];
    for (let i = 0, cell = at + peak; i < count; i++) {
      const width = Math.abs(gap[i]) + Math.abs(travel[i]);
      if (width > cells[rows[i] + cell]) cells[rows[i] + cell] = width;
      fates[i] = travel[i] !== 0 || (axis > 0 && fates[i] === MOVES) ? MOVES : STAYS;
    }
  }
  for (let i = 0; i < count; i++) {
    if (fates[i] === MOVES) continue;
    const run = rows[i] + at;
    let left = 0;
    for (let axis = 0; axis < axes; axis++)
      left +=
        Math.abs(gaps[first + axis][i] - moves[first + axis][i]) +
        COASTING_MS * Math.abs(cells[run + velocity + axis * FIELD]);
    if (left > Math.min(UNSEEN, UNSEEN_SHARE * cells[run + peak]) && left > ROUNDING * Math.abs(cells[run])) {
      fates[i] = MOVES;
      continue;
    }
    if (cells[run + peak] > 0) fates[i] = LANDS;
    for (let cell = velocity; cell <= peak; cell += FIELD) cells[run + cell] = 0;
  }
}
